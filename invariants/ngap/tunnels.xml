<?xml version="1.0" encoding="UTF-8"?>
<part title="The ends of user-plane tunnels">
  <invariant id="ngap.tunnel-has-address" severity="critical" source="3GPP TS 38.413 §9.3.2.2, §9.3.2.4">
    <title>The end of a tunnel has an IP address to which packets can be sent</title>
    <when where="ngap.tunnel.address_bits"/>
    <require as="an IPv4 address, an IPv6 address or both">not ngap.tunnel.address_bits in {1..31, 33..127, 129..159, 161..256}</require>
    <require as="an address other than 0.0.0.0">
      not (ngap.uplink.ipv4 == 0.0.0.0 and not ngap.uplink.ipv6)
      and not (ngap.downlink.ipv4 == 0.0.0.0 and not ngap.downlink.ipv6)
    </require>
    <require as="an address other than ::">
      not (ngap.uplink.ipv6 == :: and not ngap.uplink.ipv4)
      and not (ngap.downlink.ipv6 == :: and not ngap.downlink.ipv4)
    </require>
    <example verdict="pass">amf > gnb PDU-Session-Resource-Setup-Request ngap.tunnel.address_bits=32 ngap.uplink.ipv4=10.0.0.7</example>
    <example verdict="fail">amf > gnb PDU-Session-Resource-Setup-Request ngap.tunnel.address_bits=32 ngap.uplink.ipv4=0.0.0.0</example>
    <example verdict="fail">gnb > amf PDU-Session-Resource-Setup-Response ngap.tunnel.address_bits=128 ngap.downlink.ipv6=::</example>
    <example verdict="fail">gnb > amf PDU-Session-Resource-Setup-Response ngap.tunnel.address_bits=4</example>
  </invariant>

  <invariant id="ngap.tunnel-is-not-loopback" severity="major"
             source="3GPP TS 38.413 §9.3.2.2, §9.3.2.4; RFC 1122 §3.2.1.3">
    <title>A loopback address is not given to another host as the end of a tunnel</title>
    <when where="ngap.tunnel.address_bits and ip.src != ip.dst and not ip.addr == 127.0.0.0/8"/>
    <require as="an address outside 127.0.0.0/8">not ngap.uplink.ipv4 == 127.0.0.0/8 and not ngap.downlink.ipv4 == 127.0.0.0/8</require>
    <example verdict="pass">amf > gnb PDU-Session-Resource-Setup-Request ngap.tunnel.address_bits=32 ip.src=10.0.0.5 ip.dst=10.0.0.9 ngap.uplink.ipv4=10.0.0.7</example>
    <example verdict="fail">amf > gnb PDU-Session-Resource-Setup-Request ngap.tunnel.address_bits=32 ip.src=10.0.0.5 ip.dst=10.0.0.9 ngap.uplink.ipv4=127.0.0.7</example>
  </invariant>

  <invariant id="ngap.teid-is-not-zero" severity="minor" source="3GPP TS 38.413 §9.3.2.2, §9.3.2.4; TS 29.281 §5.1">
    <title>The RAN node does not choose the TEID 0</title>
    <when where="ngap.downlink.teid"/>
    <require as="a TEID other than 0">ngap.downlink.teid != 0</require>
    <example verdict="pass">gnb > amf PDU-Session-Resource-Setup-Response ngap.downlink.teid=1</example>
    <example verdict="fail">gnb > amf PDU-Session-Resource-Setup-Response ngap.downlink.teid=0</example>
  </invariant>

  <invariant id="ngap.teid-is-unique" severity="critical"
             source="3GPP TS 38.413 §9.3.2.2, §9.3.2.4; TS 29.281 §4.2.1, §5.1">
    <title>The RAN node does not give the TEID of a live tunnel to another PDU session</title>
    <when message="Initial-Context-Setup-Response PDU-Session-Resource-Setup-Response Handover-Request-Acknowledge"
          where="count(ngap.downlink.teid) == 1">
      <preceded-by message="Initial-Context-Setup-Response PDU-Session-Resource-Setup-Response
                            Handover-Request-Acknowledge" where="count(ngap.downlink.teid) == 1"
                   same="ngap.downlink.teid ngap.downlink.address msg.src msg.dst msg.sport msg.dport" within="$timeout">
        <require>RAN-UE-ID != ${RAN-UE-ID} or Established-Sessions != ${Established-Sessions}</require>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="PDU-Session-Resource-Release-Response PDU-Session-Resource-Notify UE-Context-Resume-Request
                            UE-Context-Release-Request UE-Context-Release-Complete Error-Indication Path-Switch-Request
                            NG-Reset NG-Reset-Acknowledge NG-Setup-Request NG-Setup-Response"
                   as="a release that may have freed it" same="msg.src msg.dst" within="$timeout">
        <since message="Initial-Context-Setup-Response PDU-Session-Resource-Setup-Response Handover-Request-Acknowledge"
               where="count(ngap.downlink.teid) == 1"
               same="ngap.downlink.teid ngap.downlink.address msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
      <preceded-by message="PDU-Session-Resource-Release-Command UE-Context-Release-Command Error-Indication
                            Path-Switch-Request-Acknowledge" as="an order or a handover that may have freed it"
                   same="msg.src=msg.dst" within="$timeout">
        <since message="Initial-Context-Setup-Response PDU-Session-Resource-Setup-Response Handover-Request-Acknowledge"
               where="count(ngap.downlink.teid) == 1"
               same="ngap.downlink.teid ngap.downlink.address msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
      <!-- A UE that connects again before it is released has the same tunnel, as its uplink end shows. -->
      <preceded-by message="Initial-Context-Setup-Request" where="ngap.uplink.address" as="a request for the same tunnel"
                   same="AMF-UE-ID RAN-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <started-by message="request" same="AMF-UE-ID msg.src=msg.dst msg.dst=msg.src"/>
        <preceded-by message="Initial-Context-Setup-Request PDU-Session-Resource-Setup-Request"
                     as="one with this uplink end"
                     same="ngap.uplink.teid ngap.uplink.address msg.src msg.dst msg.sport msg.dport" within="$late">
          <started-by message="Initial-UE-Message"
                      same="RAN-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
        </preceded-by>
      </preceded-by>
      <!-- A session that was not asked for is no new one, and ngap.result-for-each-session reports it. -->
      <preceded-by message="Initial-Context-Setup-Request" where="not Requested-Sessions" as="a request for no session"
                   same="Procedure AMF-UE-ID RAN-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$timeout">
        <started-by message="request" same="AMF-UE-ID msg.src=msg.dst msg.dst=msg.src"/>
      </preceded-by>
    </any-of>
    <example verdict="pass" title="an old session, which the request did not name">
      gnb > amf PDU-Session-Resource-Setup-Response AMF-UE-ID=7 RAN-UE-ID=1 ngap.downlink.teid=1 ngap.downlink.address=10.0.0.9
      amf > gnb Initial-Context-Setup-Request AMF-UE-ID=8 RAN-UE-ID=2
      gnb > amf Initial-Context-Setup-Response AMF-UE-ID=8 RAN-UE-ID=2 ngap.downlink.teid=1 ngap.downlink.address=10.0.0.9
    </example>
    <example verdict="pass" title="the same UE again">
      amf > gnb PDU-Session-Resource-Setup-Request AMF-UE-ID=7 RAN-UE-ID=1 ngap.uplink.teid=9 ngap.uplink.address=10.0.0.7
      gnb > amf PDU-Session-Resource-Setup-Response AMF-UE-ID=7 RAN-UE-ID=1 ngap.downlink.teid=1 ngap.downlink.address=10.0.0.9
      amf > gnb Initial-Context-Setup-Request AMF-UE-ID=8 RAN-UE-ID=2 Requested-Sessions=5 ngap.uplink.teid=9 ngap.uplink.address=10.0.0.7
      gnb > amf Initial-Context-Setup-Response AMF-UE-ID=8 RAN-UE-ID=2 ngap.downlink.teid=1 ngap.downlink.address=10.0.0.9
    </example>
    <example verdict="pass">
      gnb > amf PDU-Session-Resource-Setup-Response AMF-UE-ID=7 RAN-UE-ID=1 ngap.downlink.teid=1 ngap.downlink.address=10.0.0.9
      gnb > amf UE-Context-Release-Complete AMF-UE-ID=7 RAN-UE-ID=1
      gnb > amf PDU-Session-Resource-Setup-Response AMF-UE-ID=8 RAN-UE-ID=2 ngap.downlink.teid=1 ngap.downlink.address=10.0.0.9
    </example>
    <example verdict="fail" at-rest="false">
      gnb > amf PDU-Session-Resource-Setup-Response AMF-UE-ID=7 RAN-UE-ID=1 ngap.downlink.teid=1 ngap.downlink.address=2001:db8::9
      amf > gnb PDU-Session-Resource-Setup-Request AMF-UE-ID=8 RAN-UE-ID=2
      ! gnb > amf PDU-Session-Resource-Setup-Response AMF-UE-ID=8 RAN-UE-ID=2 ngap.downlink.teid=1 ngap.downlink.address=2001:db8::9
    </example>
  </invariant>
</part>
