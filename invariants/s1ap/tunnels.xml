<?xml version="1.0" encoding="UTF-8"?>
<part title="The ends of user-plane tunnels">
  <invariant id="s1ap.tunnel-has-address" severity="critical" source="3GPP TS 36.413 §9.2.2.1, §9.2.2.2">
    <title>The end of a tunnel has an IP address to which packets can be sent</title>
    <when where="s1ap.tunnel.address_bits"/>
    <require as="an IPv4 address, an IPv6 address or both">not s1ap.tunnel.address_bits in {1..31, 33..127, 129..159, 161..256}</require>
    <require as="an address other than 0.0.0.0">
      not (s1ap.uplink.ipv4 == 0.0.0.0 and not s1ap.uplink.ipv6)
      and not (s1ap.downlink.ipv4 == 0.0.0.0 and not s1ap.downlink.ipv6)
    </require>
    <require as="an address other than ::">
      not (s1ap.uplink.ipv6 == :: and not s1ap.uplink.ipv4)
      and not (s1ap.downlink.ipv6 == :: and not s1ap.downlink.ipv4)
    </require>
    <example verdict="pass">mme > enb E-RAB-Setup-Request s1ap.tunnel.address_bits=32 s1ap.uplink.ipv4=10.0.0.7</example>
    <example verdict="fail">mme > enb E-RAB-Setup-Request s1ap.tunnel.address_bits=32 s1ap.uplink.ipv4=0.0.0.0</example>
    <example verdict="fail">enb > mme E-RAB-Setup-Response s1ap.tunnel.address_bits=128 s1ap.downlink.ipv6=::</example>
    <example verdict="fail">enb > mme E-RAB-Setup-Response s1ap.tunnel.address_bits=4</example>
  </invariant>

  <invariant id="s1ap.tunnel-is-not-loopback" severity="major"
             source="3GPP TS 36.413 §9.2.2.1, §9.2.2.2; RFC 1122 §3.2.1.3">
    <title>A loopback address is not given to another host as the end of a tunnel</title>
    <when where="s1ap.tunnel.address_bits and ip.src != ip.dst and not ip.addr == 127.0.0.0/8"/>
    <require as="an address outside 127.0.0.0/8">not s1ap.uplink.ipv4 == 127.0.0.0/8 and not s1ap.downlink.ipv4 == 127.0.0.0/8</require>
    <example verdict="pass">mme > enb E-RAB-Setup-Request s1ap.tunnel.address_bits=32 ip.src=10.0.0.5 ip.dst=10.0.0.9 s1ap.uplink.ipv4=10.0.0.7</example>
    <example verdict="fail">mme > enb E-RAB-Setup-Request s1ap.tunnel.address_bits=32 ip.src=10.0.0.5 ip.dst=10.0.0.9 s1ap.uplink.ipv4=127.0.0.7</example>
  </invariant>

  <invariant id="s1ap.teid-is-not-zero" severity="minor" source="3GPP TS 36.413 §9.2.2.1, §9.2.2.2; TS 29.281 §5.1">
    <title>The eNB does not choose the TEID 0</title>
    <when where="s1ap.downlink.teid"/>
    <require as="a TEID other than 0">s1ap.downlink.teid != 0</require>
    <example verdict="pass">enb > mme E-RAB-Setup-Response s1ap.downlink.teid=1</example>
    <example verdict="fail">enb > mme E-RAB-Setup-Response s1ap.downlink.teid=0</example>
  </invariant>

  <invariant id="s1ap.teid-is-unique" severity="critical"
             source="3GPP TS 36.413 §9.2.2.1, §9.2.2.2; TS 29.281 §4.2.1, §5.1">
    <title>The eNB does not give the TEID of a live tunnel to another E-RAB</title>
    <when message="Initial-Context-Setup-Response E-RAB-Setup-Response Handover-Request-Acknowledge"
          where="count(s1ap.downlink.teid) == 1">
      <preceded-by message="Initial-Context-Setup-Response E-RAB-Setup-Response Handover-Request-Acknowledge"
                   where="count(s1ap.downlink.teid) == 1"
                   same="s1ap.downlink.teid s1ap.downlink.address msg.src msg.dst msg.sport msg.dport" within="$timeout">
        <require>eNB-UE-ID != ${eNB-UE-ID} or Established-Bearers != ${Established-Bearers}</require>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="E-RAB-Release-Response E-RAB-Release-Indication UE-Context-Resume-Request
                            UE-Context-Release-Request UE-Context-Release-Complete Error-Indication Path-Switch-Request
                            Reset Reset-Acknowledge S1-Setup-Request S1-Setup-Response"
                   as="a release that may have freed it" same="msg.src msg.dst" within="$timeout">
        <since message="Initial-Context-Setup-Response E-RAB-Setup-Response Handover-Request-Acknowledge"
               where="count(s1ap.downlink.teid) == 1"
               same="s1ap.downlink.teid s1ap.downlink.address msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
      <preceded-by message="E-RAB-Release-Command UE-Context-Release-Command Error-Indication
                            Path-Switch-Request-Acknowledge" as="an order or a handover that may have freed it"
                   same="msg.src=msg.dst" within="$timeout">
        <since message="Initial-Context-Setup-Response E-RAB-Setup-Response Handover-Request-Acknowledge"
               where="count(s1ap.downlink.teid) == 1"
               same="s1ap.downlink.teid s1ap.downlink.address msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
      <!-- A UE that connects again before it is released has the same tunnel, as its uplink end shows. -->
      <preceded-by message="Initial-Context-Setup-Request" where="s1ap.uplink.address" as="a request for the same tunnel"
                   same="MME-UE-ID eNB-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <started-by message="request" same="MME-UE-ID msg.src=msg.dst msg.dst=msg.src"/>
        <preceded-by message="Initial-Context-Setup-Request E-RAB-Setup-Request" as="one with this uplink end"
                     same="s1ap.uplink.teid s1ap.uplink.address msg.src msg.dst msg.sport msg.dport" within="$late">
          <started-by message="Initial-UE-Message"
                      same="eNB-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
        </preceded-by>
      </preceded-by>
    </any-of>
    <example verdict="pass" title="the same UE again">
      mme > enb E-RAB-Setup-Request MME-UE-ID=7 eNB-UE-ID=1 s1ap.uplink.teid=9 s1ap.uplink.address=10.0.0.7
      enb > mme E-RAB-Setup-Response MME-UE-ID=7 eNB-UE-ID=1 s1ap.downlink.teid=1 s1ap.downlink.address=10.0.0.9
      mme > enb Initial-Context-Setup-Request MME-UE-ID=8 eNB-UE-ID=2 s1ap.uplink.teid=9 s1ap.uplink.address=10.0.0.7
      enb > mme Initial-Context-Setup-Response MME-UE-ID=8 eNB-UE-ID=2 s1ap.downlink.teid=1 s1ap.downlink.address=10.0.0.9
    </example>
    <example verdict="pass">
      enb > mme E-RAB-Setup-Response MME-UE-ID=7 eNB-UE-ID=1 s1ap.downlink.teid=1 s1ap.downlink.address=10.0.0.9
      enb > mme UE-Context-Release-Complete MME-UE-ID=7 eNB-UE-ID=1
      enb > mme E-RAB-Setup-Response MME-UE-ID=8 eNB-UE-ID=2 s1ap.downlink.teid=1 s1ap.downlink.address=10.0.0.9
    </example>
    <example verdict="fail" at-rest="false">
      enb > mme E-RAB-Setup-Response MME-UE-ID=7 eNB-UE-ID=1 s1ap.downlink.teid=1 s1ap.downlink.address=2001:db8::9
      mme > enb E-RAB-Setup-Request MME-UE-ID=8 eNB-UE-ID=2
      ! enb > mme E-RAB-Setup-Response MME-UE-ID=8 eNB-UE-ID=2 s1ap.downlink.teid=1 s1ap.downlink.address=2001:db8::9
    </example>
  </invariant>
</part>
