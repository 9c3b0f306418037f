<?xml version="1.0" encoding="UTF-8"?>
<part title="NGAP with N4 and N3">
  <invariant id="user-plane.n3-address-is-reachable" severity="critical" source="RFC 1122 §3.2.1.3; TS 29.281 §5.1">
    <title>A tunnel end on N3 has a TEID other than 0, and an address that a peer on another host can send to</title>
    <when protocol="ngap" where="ngap.uplink.teid or ngap.downlink.teid"/>
    <require as="no TEID 0">not ngap.uplink.teid == 0 and not ngap.downlink.teid == 0</require>
    <!-- A node may fill the half of a dual address that it does not use with zeros. -->
    <require as="an address other than 0.0.0.0 and ::">
      not (all ngap.uplink.address in {0.0.0.0, ::} or all ngap.downlink.address in {0.0.0.0, ::})
    </require>
    <require as="no loopback address between two hosts">
      not (ngap.uplink.address in {127.0.0.0/8, ::1} or ngap.downlink.address in {127.0.0.0/8, ::1})
      or not (ip.src or ipv6.src) or ip.src == ip.dst or ipv6.src == ipv6.dst or ip.addr in {127.0.0.0/8, 0.0.0.0} or ipv6.addr == ::1
    </require>
    <example verdict="pass">
      amf > gnb ngap/PDU-Session-Resource-Setup-Request ngap.uplink.teid=5 ngap.uplink.address=127.0.0.7 ip.src=192.0.2.1 ip.dst=192.0.2.1
    </example>
    <example verdict="fail">
      amf > gnb ngap/PDU-Session-Resource-Setup-Request ngap.uplink.teid=5 ngap.uplink.address=127.0.0.7 ip.src=192.0.2.2 ip.dst=192.0.2.1
    </example>
    <example verdict="fail">gnb > amf ngap/PDU-Session-Resource-Setup-Response ngap.downlink.teid=8 ngap.downlink.address=0.0.0.0</example>
    <example verdict="fail">gnb > amf ngap/PDU-Session-Resource-Setup-Response ngap.downlink.teid=8 ngap.downlink.address=::</example>
    <example verdict="pass">
      gnb > amf ngap/PDU-Session-Resource-Setup-Response ngap.downlink.teid=8 ngap.downlink.address=0.0.0.0 ngap.downlink.address=2001:db8::1
    </example>
    <example verdict="fail">
      amf > gnb ngap/PDU-Session-Resource-Setup-Request ngap.uplink.teid=5 ngap.uplink.address=::1 ipv6.src=2001:db8::2 ipv6.dst=2001:db8::1
    </example>
  </invariant>

  <invariant id="user-plane.n3-uplink-was-set-up" severity="critical" source="TS 23.502 §4.3.2.2.1">
    <title>The uplink tunnel that the gNB is told is one that was set up on N4</title>
    <!-- The address or the TEID was just on N4, which shows that the capture has that interface of this UPF. -->
    <when protocol="ngap" message="PDU-Session-Resource-Setup-Request Initial-Context-Setup-Request Handover-Request" where="ngap.uplink.address">
      <any-of>
        <preceded-by protocol="pfcp" same="pfcp.local_tunnel.address=last(ngap.uplink.address)" within="$step"/>
        <preceded-by protocol="pfcp" same="pfcp.local_tunnel.teid=last(ngap.uplink.teid)" within="$step"/>
      </any-of>
    </when>
    <preceded-by protocol="pfcp" same="pfcp.local_tunnel.teid=last(ngap.uplink.teid) pfcp.local_tunnel.address=ngap.uplink.address"
                 within="$session" as="this TEID and address on N4">
      <started-by protocol="nas-5gs" message="PDU-Session-Establishment-Request" same="ngap.AMF_UE_NGAP_ID" within="$step"/>
    </preceded-by>
    <example verdict="pass">
      upf > smf pfcp/Session-Establishment-Response pfcp.local_tunnel.teid=5 pfcp.local_tunnel.address=192.0.2.2
      amf > gnb ngap/PDU-Session-Resource-Setup-Request ngap.AMF_UE_NGAP_ID=1 ngap.uplink.teid=5 ngap.uplink.address=192.0.2.2
    </example>
    <example verdict="fail" at-rest="false">
      gnb > amf nas-5gs/PDU-Session-Establishment-Request ngap.AMF_UE_NGAP_ID=1
      upf > smf pfcp/Session-Establishment-Response pfcp.local_tunnel.teid=5 pfcp.local_tunnel.address=192.0.2.2
      ! amf > gnb ngap/PDU-Session-Resource-Setup-Request ngap.AMF_UE_NGAP_ID=1 ngap.uplink.teid=6 ngap.uplink.address=192.0.2.2
    </example>
    <example verdict="fail" at-rest="false" title="IPv6">
      gnb > amf nas-5gs/PDU-Session-Establishment-Request ngap.AMF_UE_NGAP_ID=1
      upf > smf pfcp/Session-Establishment-Response pfcp.local_tunnel.teid=5 pfcp.local_tunnel.address=2001:db8::2
      ! amf > gnb ngap/PDU-Session-Resource-Setup-Request ngap.AMF_UE_NGAP_ID=1 ngap.uplink.teid=6 ngap.uplink.address=2001:db8::2
    </example>
  </invariant>

  <invariant id="user-plane.n3-downlink-is-passed-on" severity="critical" source="TS 23.502 §4.3.2.2.1, §4.9.1.2.2">
    <title>The downlink tunnel that the gNB gives is passed on to the UPF</title>
    <when protocol="ngap" message="PDU-Session-Resource-Setup-Response Initial-Context-Setup-Response Path-Switch-Request" where="ngap.downlink.address">
      <preceded-by protocol="ngap" message="PDU-Session-Resource-Setup-Request Initial-Context-Setup-Request Handover-Request" where="ngap.uplink.address"
                   same="ngap.AMF_UE_NGAP_ID msg.src=msg.dst" within="$session">
        <preceded-by protocol="pfcp" same="pfcp.local_tunnel.teid=ngap.uplink.teid pfcp.local_tunnel.address=ngap.uplink.address" within="$session"/>
      </preceded-by>
    </when>
    <any-of>
      <followed-by protocol="pfcp" same="pfcp.outer_hdr_creation.teid=last(ngap.downlink.teid) pfcp.outer_hdr_creation.address=ngap.downlink.address"
                   within="$step" as="this TEID and address on N4"/>
      <!-- The UE is let go, or its handover is refused, first. -->
      <followed-by protocol="ngap" same="ngap.AMF_UE_NGAP_ID" within="$step" as="a release"
                   message="UE-Context-Release-Request UE-Context-Release-Command PDU-Session-Resource-Release-Command Path-Switch-Request-Failure"/>
    </any-of>
    <example verdict="pass">
      upf > smf pfcp/Session-Establishment-Response pfcp.local_tunnel.teid=5 pfcp.local_tunnel.address=192.0.2.2
      amf > gnb ngap/PDU-Session-Resource-Setup-Request ngap.AMF_UE_NGAP_ID=1 ngap.uplink.teid=5 ngap.uplink.address=192.0.2.2
      gnb > amf ngap/PDU-Session-Resource-Setup-Response ngap.AMF_UE_NGAP_ID=1 ngap.downlink.teid=8 ngap.downlink.address=192.0.2.1
      smf > upf pfcp/Session-Modification-Request pfcp.outer_hdr_creation.teid=8 pfcp.outer_hdr_creation.address=192.0.2.1
    </example>
    <example verdict="fail">
      upf > smf pfcp/Session-Establishment-Response pfcp.local_tunnel.teid=5 pfcp.local_tunnel.address=192.0.2.2
      amf > gnb ngap/PDU-Session-Resource-Setup-Request ngap.AMF_UE_NGAP_ID=1 ngap.uplink.teid=5 ngap.uplink.address=192.0.2.2
      ! gnb > amf ngap/PDU-Session-Resource-Setup-Response ngap.AMF_UE_NGAP_ID=1 ngap.downlink.teid=8 ngap.downlink.address=192.0.2.1
      smf > upf pfcp/Session-Modification-Request pfcp.outer_hdr_creation.teid=134217728 pfcp.outer_hdr_creation.address=192.0.2.1
    </example>
    <example verdict="fail" title="IPv6">
      upf > smf pfcp/Session-Establishment-Response pfcp.local_tunnel.teid=5 pfcp.local_tunnel.address=2001:db8::2
      amf > gnb ngap/PDU-Session-Resource-Setup-Request ngap.AMF_UE_NGAP_ID=1 ngap.uplink.teid=5 ngap.uplink.address=2001:db8::2
      ! gnb > amf ngap/PDU-Session-Resource-Setup-Response ngap.AMF_UE_NGAP_ID=1 ngap.downlink.teid=8 ngap.downlink.address=2001:db8::1
      smf > upf pfcp/Session-Modification-Request pfcp.outer_hdr_creation.teid=134217728 pfcp.outer_hdr_creation.address=2001:db8::1
    </example>
    <example verdict="pass" title="the core takes one of two addresses">
      upf > smf pfcp/Session-Establishment-Response pfcp.local_tunnel.teid=5 pfcp.local_tunnel.address=192.0.2.2
      amf > gnb ngap/PDU-Session-Resource-Setup-Request ngap.AMF_UE_NGAP_ID=1 ngap.uplink.teid=5 ngap.uplink.address=192.0.2.2
      gnb > amf ngap/PDU-Session-Resource-Setup-Response ngap.AMF_UE_NGAP_ID=1 ngap.downlink.teid=8 ngap.downlink.address=192.0.2.1 ngap.downlink.address=2001:db8::1
      smf > upf pfcp/Session-Modification-Request pfcp.outer_hdr_creation.teid=8 pfcp.outer_hdr_creation.address=2001:db8::1
    </example>
  </invariant>

  <invariant id="user-plane.n3-uplink-data-has-tunnel" severity="critical" source="TS 29.281 §4.2, §5.1">
    <title>A gNB sends uplink data on N3 only to a TEID that was given out in NGAP</title>
    <when message="Data-Starts">
      <preceded-by protocol="ngap" same="ngap.uplink.address=gtpu.outer_dst" within="$session"/>
      <preceded-by protocol="ngap" same="ngap.downlink.address=gtpu.outer_src" within="$session"/>
    </when>
    <preceded-by protocol="ngap" same="number(ngap.gTP_TEID)=gtpu.teid" within="$session" as="this TEID in NGAP">
      <started-by protocol="nas-5gs" message="PDU-Session-Establishment-Accept" same="nas_5gs.sm.pdu_addr_inf_ipv4=gtpu.inner_src"/>
      <started-by protocol="pfcp" message="Session-Establishment-Request Session-Establishment-Response" where="not pfcp.ue_ip_address_flag.v6pl == 1"
                  same="pfcp.ue_ip_addr_ipv6[0:8]=gtpu.inner_src[0:8] pfcp.local_tunnel.address=gtpu.outer_dst"/>
    </preceded-by>
    <example verdict="pass">
      amf > gnb ngap/PDU-Session-Resource-Setup-Request ngap.uplink.address=192.0.2.2 ngap.gTP_TEID=00:00:00:05
      gnb > amf ngap/PDU-Session-Resource-Setup-Response ngap.downlink.address=192.0.2.1 ngap.gTP_TEID=00:00:00:08
      a > b gtpu/Data-Starts gtpu.outer_src=192.0.2.1 gtpu.outer_dst=192.0.2.2 gtpu.teid=5
    </example>
    <example verdict="fail">
      amf > gnb ngap/PDU-Session-Resource-Setup-Request ngap.uplink.address=192.0.2.2 ngap.gTP_TEID=00:00:00:05
      gnb > amf ngap/PDU-Session-Resource-Setup-Response ngap.downlink.address=192.0.2.1 ngap.gTP_TEID=00:00:00:08
      ! a > b gtpu/Data-Starts gtpu.outer_src=192.0.2.1 gtpu.outer_dst=192.0.2.2 gtpu.teid=83886080
    </example>
    <example verdict="fail" at-rest="false" title="IPv6">
      smf > upf pfcp/Session-Establishment-Request pfcp.ue_ip_addr_ipv6=2001:db8:45:2::1 pfcp.local_tunnel.address=2001:db8::2
      amf > gnb ngap/PDU-Session-Resource-Setup-Request ngap.uplink.address=2001:db8::2 ngap.gTP_TEID=00:00:00:05
      gnb > amf ngap/PDU-Session-Resource-Setup-Response ngap.downlink.address=2001:db8::1 ngap.gTP_TEID=00:00:00:08
      ! a > b gtpu/Data-Starts gtpu.outer_src=2001:db8::1 gtpu.outer_dst=2001:db8::2 gtpu.teid=83886080 gtpu.inner_src=2001:db8:45:2::abcd
    </example>
  </invariant>

  <invariant id="user-plane.n3-downlink-data-has-tunnel" severity="critical" source="TS 29.281 §4.2, §5.1">
    <title>A UPF sends downlink data on N3 only to a TEID that was given out in NGAP</title>
    <when message="Data-Starts">
      <preceded-by protocol="ngap" same="ngap.downlink.address=gtpu.outer_dst" within="$session"/>
      <preceded-by protocol="ngap" same="ngap.uplink.address=gtpu.outer_src" within="$session"/>
    </when>
    <preceded-by protocol="ngap" same="number(ngap.gTP_TEID)=gtpu.teid" within="$session" as="this TEID in NGAP">
      <started-by protocol="nas-5gs" message="PDU-Session-Establishment-Accept" same="nas_5gs.sm.pdu_addr_inf_ipv4=gtpu.inner_dst"/>
      <started-by protocol="pfcp" message="Session-Establishment-Request Session-Establishment-Response" where="not pfcp.ue_ip_address_flag.v6pl == 1"
                  same="pfcp.ue_ip_addr_ipv6[0:8]=gtpu.inner_dst[0:8] pfcp.local_tunnel.address=gtpu.outer_src"/>
    </preceded-by>
    <example verdict="pass">
      amf > gnb ngap/PDU-Session-Resource-Setup-Request ngap.uplink.address=192.0.2.2 ngap.gTP_TEID=00:00:00:05
      gnb > amf ngap/PDU-Session-Resource-Setup-Response ngap.downlink.address=192.0.2.1 ngap.gTP_TEID=00:00:00:08
      a > b gtpu/Data-Starts gtpu.outer_src=192.0.2.2 gtpu.outer_dst=192.0.2.1 gtpu.teid=8
    </example>
    <example verdict="fail">
      amf > gnb ngap/PDU-Session-Resource-Setup-Request ngap.uplink.address=192.0.2.2 ngap.gTP_TEID=00:00:00:05
      gnb > amf ngap/PDU-Session-Resource-Setup-Response ngap.downlink.address=192.0.2.1 ngap.gTP_TEID=00:00:00:08
      ! a > b gtpu/Data-Starts gtpu.outer_src=192.0.2.2 gtpu.outer_dst=192.0.2.1 gtpu.teid=83886080
    </example>
    <example verdict="fail" at-rest="false" title="IPv6">
      smf > upf pfcp/Session-Establishment-Request pfcp.ue_ip_addr_ipv6=2001:db8:45:2::1 pfcp.local_tunnel.address=2001:db8::2
      amf > gnb ngap/PDU-Session-Resource-Setup-Request ngap.uplink.address=2001:db8::2 ngap.gTP_TEID=00:00:00:05
      gnb > amf ngap/PDU-Session-Resource-Setup-Response ngap.downlink.address=2001:db8::1 ngap.gTP_TEID=00:00:00:08
      ! a > b gtpu/Data-Starts gtpu.outer_src=2001:db8::2 gtpu.outer_dst=2001:db8::1 gtpu.teid=83886080 gtpu.inner_dst=2001:db8:45:2::abcd
    </example>
  </invariant>

  <invariant id="user-plane.n3-uplink-data-has-container" severity="major" source="TS 29.281 §5.2.2.7">
    <title>Uplink data on N3 has a PDU Session Container for that direction, which holds its QFI</title>
    <when message="Data-Header" where="gtpu.container">
      <preceded-by protocol="ngap" same="ngap.uplink.teid=gtpu.teid ngap.uplink.address=gtpu.outer_dst" within="$session">
        <!-- A node of both 4G and 5G may have given the TEID out again. -->
        <since protocol="s1ap" same="s1ap.uplink.teid=gtpu.teid s1ap.uplink.address=gtpu.outer_dst"/>
      </preceded-by>
    </when>
    <require as="a PDU Session Container of the type 1 (-1 is none)">gtpu.container == 1</require>
    <example verdict="pass">
      amf > gnb ngap/PDU-Session-Resource-Setup-Request ngap.uplink.teid=5 ngap.uplink.address=192.0.2.2 ngap.AMF_UE_NGAP_ID=1 ngap.qosFlowIdentifier=1
      gnb > amf ngap/PDU-Session-Resource-Setup-Response ngap.downlink.teid=8 ngap.downlink.address=192.0.2.1 ngap.AMF_UE_NGAP_ID=1
      gnb > upf gtpu/Data-Header gtpu.outer_dst=192.0.2.2 gtpu.teid=5 gtpu.container=1
    </example>
    <example verdict="fail">
      amf > gnb ngap/PDU-Session-Resource-Setup-Request ngap.uplink.teid=5 ngap.uplink.address=192.0.2.2 ngap.AMF_UE_NGAP_ID=1 ngap.qosFlowIdentifier=1
      gnb > amf ngap/PDU-Session-Resource-Setup-Response ngap.downlink.teid=8 ngap.downlink.address=192.0.2.1 ngap.AMF_UE_NGAP_ID=1
      ! gnb > upf gtpu/Data-Header gtpu.outer_dst=192.0.2.2 gtpu.teid=5 gtpu.container=-1
    </example>
  </invariant>

  <invariant id="user-plane.n3-downlink-data-has-container" severity="major" source="TS 29.281 §5.2.2.7">
    <title>Downlink data on N3 has a PDU Session Container for that direction, which holds its QFI</title>
    <when message="Data-Header" where="gtpu.container">
      <preceded-by protocol="ngap" same="ngap.downlink.teid=gtpu.teid ngap.downlink.address=gtpu.outer_dst" within="$session">
        <!-- A node of both 4G and 5G may have given the TEID out again. -->
        <since protocol="s1ap" same="s1ap.downlink.teid=gtpu.teid s1ap.downlink.address=gtpu.outer_dst"/>
      </preceded-by>
    </when>
    <require as="a PDU Session Container of the type 0 (-1 is none)">gtpu.container == 0</require>
    <example verdict="pass">
      amf > gnb ngap/PDU-Session-Resource-Setup-Request ngap.uplink.teid=5 ngap.uplink.address=192.0.2.2 ngap.AMF_UE_NGAP_ID=1 ngap.qosFlowIdentifier=1
      gnb > amf ngap/PDU-Session-Resource-Setup-Response ngap.downlink.teid=8 ngap.downlink.address=192.0.2.1 ngap.AMF_UE_NGAP_ID=1
      upf > gnb gtpu/Data-Header gtpu.outer_dst=192.0.2.1 gtpu.teid=8 gtpu.container=0
    </example>
    <example verdict="fail">
      amf > gnb ngap/PDU-Session-Resource-Setup-Request ngap.uplink.teid=5 ngap.uplink.address=192.0.2.2 ngap.AMF_UE_NGAP_ID=1 ngap.qosFlowIdentifier=1
      gnb > amf ngap/PDU-Session-Resource-Setup-Response ngap.downlink.teid=8 ngap.downlink.address=192.0.2.1 ngap.AMF_UE_NGAP_ID=1
      ! upf > gnb gtpu/Data-Header gtpu.outer_dst=192.0.2.1 gtpu.teid=8 gtpu.container=-1
    </example>
  </invariant>

  <invariant id="user-plane.n3-uplink-data-has-known-qfi" severity="major" source="TS 23.501 §5.7.1.7; TS 38.413 §8.2.1.2; TS 29.281 §5.2.2.7">
    <title>Uplink data on N3 has the QFI of a QoS flow that was set up</title>
    <when message="Data-Header" where="gtpu.qfi">
      <preceded-by protocol="ngap" same="ngap.uplink.teid=gtpu.teid ngap.uplink.address=gtpu.outer_dst" within="$session">
        <require>ngap.qosFlowIdentifier</require>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by protocol="ngap" same="ngap.uplink.teid=gtpu.teid ngap.uplink.address=gtpu.outer_dst" within="$session">
        <require as="a QFI of the tunnel's set-up">ngap.qosFlowIdentifier == ${gtpu.qfi}</require>
      </preceded-by>
      <!-- A flow that is added later comes without the tunnel, so any such flow with this QFI will do. -->
      <preceded-by protocol="ngap" message="PDU-Session-Resource-Modify-Request" same="ngap.qosFlowIdentifier=gtpu.qfi" within="$session"
                   as="a modification that adds it">
        <since protocol="ngap" same="ngap.uplink.teid=gtpu.teid ngap.uplink.address=gtpu.outer_dst"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      amf > gnb ngap/PDU-Session-Resource-Setup-Request ngap.uplink.teid=5 ngap.uplink.address=192.0.2.2 ngap.AMF_UE_NGAP_ID=1 ngap.qosFlowIdentifier=1
      gnb > amf ngap/PDU-Session-Resource-Setup-Response ngap.downlink.teid=8 ngap.downlink.address=192.0.2.1 ngap.AMF_UE_NGAP_ID=1
      gnb > upf gtpu/Data-Header gtpu.outer_dst=192.0.2.2 gtpu.teid=5 gtpu.qfi=1
    </example>
    <example verdict="fail" at-rest="false">
      amf > gnb ngap/PDU-Session-Resource-Setup-Request ngap.uplink.teid=5 ngap.uplink.address=192.0.2.2 ngap.AMF_UE_NGAP_ID=1 ngap.qosFlowIdentifier=1
      gnb > amf ngap/PDU-Session-Resource-Setup-Response ngap.downlink.teid=8 ngap.downlink.address=192.0.2.1 ngap.AMF_UE_NGAP_ID=1
      ! gnb > upf gtpu/Data-Header gtpu.outer_dst=192.0.2.2 gtpu.teid=5 gtpu.qfi=9
    </example>
  </invariant>

  <invariant id="user-plane.n3-downlink-data-has-known-qfi" severity="major" source="TS 23.501 §5.7.1.6; TS 38.413 §8.2.1.2; TS 29.281 §5.2.2.7">
    <title>Downlink data on N3 has the QFI of a QoS flow that was set up</title>
    <when message="Data-Header" where="gtpu.qfi">
      <preceded-by protocol="ngap" same="ngap.downlink.teid=gtpu.teid ngap.downlink.address=gtpu.outer_dst" within="$session">
        <require>ngap.qosFlowIdentifier</require>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by protocol="ngap" same="ngap.downlink.teid=gtpu.teid ngap.downlink.address=gtpu.outer_dst" within="$session">
        <require as="a QFI of the tunnel's set-up">ngap.qosFlowIdentifier == ${gtpu.qfi}</require>
      </preceded-by>
      <!-- A flow that is added later comes without the tunnel, so any such flow with this QFI will do. -->
      <preceded-by protocol="ngap" message="PDU-Session-Resource-Modify-Request" same="ngap.qosFlowIdentifier=gtpu.qfi" within="$session"
                   as="a modification that adds it">
        <since protocol="ngap" same="ngap.downlink.teid=gtpu.teid ngap.downlink.address=gtpu.outer_dst"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      gnb > amf ngap/PDU-Session-Resource-Setup-Response ngap.downlink.teid=8 ngap.downlink.address=192.0.2.1 ngap.qosFlowIdentifier=1
      upf > gnb gtpu/Data-Header gtpu.outer_dst=192.0.2.1 gtpu.teid=8 gtpu.qfi=1
    </example>
    <example verdict="fail" at-rest="false">
      gnb > amf ngap/PDU-Session-Resource-Setup-Response ngap.downlink.teid=8 ngap.downlink.address=192.0.2.1 ngap.qosFlowIdentifier=1
      ! upf > gnb gtpu/Data-Header gtpu.outer_dst=192.0.2.1 gtpu.teid=8 gtpu.qfi=9
    </example>
  </invariant>
</part>
