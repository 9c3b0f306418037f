<?xml version="1.0" encoding="UTF-8"?>
<part title="S1AP with S11 and S1-U">
  <invariant id="user-plane.s1u-address-is-reachable" severity="critical" source="RFC 1122 §3.2.1.3; TS 29.281 §5.1">
    <title>A tunnel end on S1-U has a TEID other than 0, and an address that a peer on another host can send to</title>
    <when protocol="s1ap" where="s1ap.uplink.teid or s1ap.downlink.teid"/>
    <require as="no TEID 0">not s1ap.uplink.teid == 0 and not s1ap.downlink.teid == 0</require>
    <!-- A node may fill the half of a dual address that it does not use with zeros. -->
    <require as="an address other than 0.0.0.0 and ::">
      not (all s1ap.uplink.address in {0.0.0.0, ::} or all s1ap.downlink.address in {0.0.0.0, ::})
    </require>
    <require as="no loopback address between two hosts">
      not (s1ap.uplink.address in {127.0.0.0/8, ::1} or s1ap.downlink.address in {127.0.0.0/8, ::1})
      or not (ip.src or ipv6.src) or ip.src == ip.dst or ipv6.src == ipv6.dst or ip.addr in {127.0.0.0/8, 0.0.0.0} or ipv6.addr == ::1
    </require>
    <example verdict="pass">
      mme > enb s1ap/E-RAB-Setup-Request s1ap.uplink.teid=5 s1ap.uplink.address=127.0.0.7 ip.src=192.0.2.1 ip.dst=192.0.2.1
    </example>
    <example verdict="fail">
      mme > enb s1ap/E-RAB-Setup-Request s1ap.uplink.teid=5 s1ap.uplink.address=127.0.0.7 ip.src=192.0.2.2 ip.dst=192.0.2.1
    </example>
    <example verdict="fail">enb > mme s1ap/E-RAB-Setup-Response s1ap.downlink.teid=8 s1ap.downlink.address=0.0.0.0</example>
    <example verdict="fail">enb > mme s1ap/E-RAB-Setup-Response s1ap.downlink.teid=8 s1ap.downlink.address=::</example>
    <example verdict="pass">
      enb > mme s1ap/E-RAB-Setup-Response s1ap.downlink.teid=8 s1ap.downlink.address=0.0.0.0 s1ap.downlink.address=2001:db8::1
    </example>
    <example verdict="fail">
      mme > enb s1ap/E-RAB-Setup-Request s1ap.uplink.teid=5 s1ap.uplink.address=::1 ipv6.src=2001:db8::2 ipv6.dst=2001:db8::1
    </example>
  </invariant>

  <invariant id="user-plane.s1u-uplink-was-set-up" severity="critical" source="TS 23.401 §5.3.2.1">
    <title>The uplink tunnel that the eNB is told is one that was set up on S11</title>
    <!-- The address or the TEID was just on S11, which shows that the capture has that interface of this SGW. -->
    <when protocol="s1ap" message="E-RAB-Setup-Request Initial-Context-Setup-Request Handover-Request" where="s1ap.uplink.address">
      <any-of>
        <preceded-by protocol="gtpv2" same="gtpv2.core_tunnel.address=last(s1ap.uplink.address)" within="$step"/>
        <preceded-by protocol="gtpv2" same="gtpv2.core_tunnel.teid=last(s1ap.uplink.teid)" within="$step"/>
      </any-of>
    </when>
    <preceded-by protocol="gtpv2" same="gtpv2.core_tunnel.teid=last(s1ap.uplink.teid) gtpv2.core_tunnel.address=s1ap.uplink.address"
                 within="$session" as="this TEID and address on S11">
      <started-by protocol="nas-eps" message="PDN-Connectivity-Request" same="s1ap.MME_UE_S1AP_ID" within="$step"/>
      <started-by protocol="nas-eps" message="Attach-Request" same="s1ap.ENB_UE_S1AP_ID msg.src=msg.dst" within="$step"/>
    </preceded-by>
    <example verdict="pass">
      sgw > mme gtpv2/CSResp gtpv2.core_tunnel.teid=5 gtpv2.core_tunnel.address=192.0.2.2
      mme > enb s1ap/E-RAB-Setup-Request s1ap.MME_UE_S1AP_ID=1 s1ap.uplink.teid=5 s1ap.uplink.address=192.0.2.2
    </example>
    <example verdict="fail" at-rest="false">
      enb > mme nas-eps/PDN-Connectivity-Request s1ap.MME_UE_S1AP_ID=1
      sgw > mme gtpv2/CSResp gtpv2.core_tunnel.teid=5 gtpv2.core_tunnel.address=192.0.2.2
      ! mme > enb s1ap/E-RAB-Setup-Request s1ap.MME_UE_S1AP_ID=1 s1ap.uplink.teid=6 s1ap.uplink.address=192.0.2.2
    </example>
    <example verdict="fail" at-rest="false" title="IPv6">
      enb > mme nas-eps/PDN-Connectivity-Request s1ap.MME_UE_S1AP_ID=1
      sgw > mme gtpv2/CSResp gtpv2.core_tunnel.teid=5 gtpv2.core_tunnel.address=2001:db8::2
      ! mme > enb s1ap/E-RAB-Setup-Request s1ap.MME_UE_S1AP_ID=1 s1ap.uplink.teid=6 s1ap.uplink.address=2001:db8::2
    </example>
  </invariant>

  <invariant id="user-plane.s1u-downlink-is-passed-on" severity="critical" source="TS 23.401 §5.3.2.1, §5.5.1.1.2">
    <title>The downlink tunnel that the eNB gives is passed on to the SGW</title>
    <when protocol="s1ap" message="E-RAB-Setup-Response Initial-Context-Setup-Response Path-Switch-Request" where="s1ap.downlink.address">
      <preceded-by protocol="s1ap" message="E-RAB-Setup-Request Initial-Context-Setup-Request Handover-Request" where="s1ap.uplink.address"
                   same="s1ap.MME_UE_S1AP_ID msg.src=msg.dst" within="$session">
        <preceded-by protocol="gtpv2" same="gtpv2.core_tunnel.teid=s1ap.uplink.teid gtpv2.core_tunnel.address=s1ap.uplink.address" within="$session"/>
      </preceded-by>
    </when>
    <any-of>
      <followed-by protocol="gtpv2" same="gtpv2.bearer.teid=last(s1ap.downlink.teid) gtpv2.bearer.address=s1ap.downlink.address"
                   within="$step" as="this TEID and address on S11"/>
      <!-- The UE is let go, or its handover is refused, first. -->
      <followed-by protocol="s1ap" same="s1ap.MME_UE_S1AP_ID" within="$step" as="a release"
                   message="UE-Context-Release-Request UE-Context-Release-Command E-RAB-Release-Command Path-Switch-Request-Failure"/>
      <!-- In an attach, the MME waits for the UE to complete it as well. -->
      <followed-by protocol="nas-eps" message="Attach-Reject Attach-Accept Activate-Default-EPS-Bearer-Context-Reject Activate-Dedicated-EPS-Bearer-Context-Reject"
                   same="s1ap.MME_UE_S1AP_ID" within="$step" as="a rejection"/>
    </any-of>
    <example verdict="pass">
      sgw > mme gtpv2/CSResp gtpv2.core_tunnel.teid=5 gtpv2.core_tunnel.address=192.0.2.2
      mme > enb s1ap/E-RAB-Setup-Request s1ap.MME_UE_S1AP_ID=1 s1ap.uplink.teid=5 s1ap.uplink.address=192.0.2.2
      enb > mme s1ap/E-RAB-Setup-Response s1ap.MME_UE_S1AP_ID=1 s1ap.downlink.teid=8 s1ap.downlink.address=192.0.2.1
      mme > sgw gtpv2/MBReq gtpv2.bearer.teid=8 gtpv2.bearer.address=192.0.2.1
    </example>
    <example verdict="fail">
      sgw > mme gtpv2/CSResp gtpv2.core_tunnel.teid=5 gtpv2.core_tunnel.address=192.0.2.2
      mme > enb s1ap/E-RAB-Setup-Request s1ap.MME_UE_S1AP_ID=1 s1ap.uplink.teid=5 s1ap.uplink.address=192.0.2.2
      ! enb > mme s1ap/E-RAB-Setup-Response s1ap.MME_UE_S1AP_ID=1 s1ap.downlink.teid=8 s1ap.downlink.address=192.0.2.1
      mme > sgw gtpv2/MBReq gtpv2.bearer.teid=134217728 gtpv2.bearer.address=192.0.2.1
    </example>
    <example verdict="fail" title="IPv6">
      sgw > mme gtpv2/CSResp gtpv2.core_tunnel.teid=5 gtpv2.core_tunnel.address=2001:db8::2
      mme > enb s1ap/E-RAB-Setup-Request s1ap.MME_UE_S1AP_ID=1 s1ap.uplink.teid=5 s1ap.uplink.address=2001:db8::2
      ! enb > mme s1ap/E-RAB-Setup-Response s1ap.MME_UE_S1AP_ID=1 s1ap.downlink.teid=8 s1ap.downlink.address=2001:db8::1
      mme > sgw gtpv2/MBReq gtpv2.bearer.teid=134217728 gtpv2.bearer.address=2001:db8::1
    </example>
    <example verdict="pass" title="the core takes one of two addresses">
      sgw > mme gtpv2/CSResp gtpv2.core_tunnel.teid=5 gtpv2.core_tunnel.address=192.0.2.2
      mme > enb s1ap/E-RAB-Setup-Request s1ap.MME_UE_S1AP_ID=1 s1ap.uplink.teid=5 s1ap.uplink.address=192.0.2.2
      enb > mme s1ap/E-RAB-Setup-Response s1ap.MME_UE_S1AP_ID=1 s1ap.downlink.teid=8 s1ap.downlink.address=192.0.2.1 s1ap.downlink.address=2001:db8::1
      mme > sgw gtpv2/MBReq gtpv2.bearer.teid=8 gtpv2.bearer.address=2001:db8::1
    </example>
  </invariant>

  <invariant id="user-plane.s1u-uplink-data-has-tunnel" severity="critical" source="TS 29.281 §4.2, §5.1">
    <title>An eNB sends uplink data on S1-U only to a TEID that was given out in S1AP</title>
    <when message="Data-Starts">
      <preceded-by protocol="s1ap" same="s1ap.uplink.address=gtpu.outer_dst" within="$session"/>
      <preceded-by protocol="s1ap" same="s1ap.downlink.address=gtpu.outer_src" within="$session"/>
    </when>
    <preceded-by protocol="s1ap" same="number(s1ap.gTP_TEID)=gtpu.teid" within="$session" as="this TEID in S1AP">
      <started-by protocol="nas-eps" message="Activate-Default-EPS-Bearer-Context-Request" same="nas_eps.esm.pdn_ipv4=gtpu.inner_src"/>
      <started-by protocol="gtpv2" message="CSResp" same="gtpv2.pdn_addr_and_prefix.ipv6[0:8]=gtpu.inner_src[0:8]"/>
    </preceded-by>
    <example verdict="pass">
      mme > enb s1ap/E-RAB-Setup-Request s1ap.uplink.address=192.0.2.2 s1ap.gTP_TEID=00:00:00:05
      enb > mme s1ap/E-RAB-Setup-Response s1ap.downlink.address=192.0.2.1 s1ap.gTP_TEID=00:00:00:08
      a > b gtpu/Data-Starts gtpu.outer_src=192.0.2.1 gtpu.outer_dst=192.0.2.2 gtpu.teid=5
    </example>
    <example verdict="fail">
      mme > enb s1ap/E-RAB-Setup-Request s1ap.uplink.address=192.0.2.2 s1ap.gTP_TEID=00:00:00:05
      enb > mme s1ap/E-RAB-Setup-Response s1ap.downlink.address=192.0.2.1 s1ap.gTP_TEID=00:00:00:08
      ! a > b gtpu/Data-Starts gtpu.outer_src=192.0.2.1 gtpu.outer_dst=192.0.2.2 gtpu.teid=83886080
    </example>
    <example verdict="fail" at-rest="false" title="IPv6">
      sgw > mme gtpv2/CSResp gtpv2.pdn_addr_and_prefix.ipv6=2001:db8:45:2::1
      mme > enb s1ap/E-RAB-Setup-Request s1ap.uplink.address=2001:db8::2 s1ap.gTP_TEID=00:00:00:05
      enb > mme s1ap/E-RAB-Setup-Response s1ap.downlink.address=2001:db8::1 s1ap.gTP_TEID=00:00:00:08
      ! a > b gtpu/Data-Starts gtpu.outer_src=2001:db8::1 gtpu.outer_dst=2001:db8::2 gtpu.teid=83886080 gtpu.inner_src=2001:db8:45:2::abcd
    </example>
  </invariant>

  <invariant id="user-plane.s1u-downlink-data-has-tunnel" severity="critical" source="TS 29.281 §4.2, §5.1">
    <title>An SGW sends downlink data on S1-U only to a TEID that was given out in S1AP</title>
    <when message="Data-Starts">
      <preceded-by protocol="s1ap" same="s1ap.downlink.address=gtpu.outer_dst" within="$session"/>
      <preceded-by protocol="s1ap" same="s1ap.uplink.address=gtpu.outer_src" within="$session"/>
    </when>
    <preceded-by protocol="s1ap" same="number(s1ap.gTP_TEID)=gtpu.teid" within="$session" as="this TEID in S1AP">
      <started-by protocol="nas-eps" message="Activate-Default-EPS-Bearer-Context-Request" same="nas_eps.esm.pdn_ipv4=gtpu.inner_dst"/>
      <started-by protocol="gtpv2" message="CSResp" same="gtpv2.pdn_addr_and_prefix.ipv6[0:8]=gtpu.inner_dst[0:8]"/>
    </preceded-by>
    <example verdict="pass">
      mme > enb s1ap/E-RAB-Setup-Request s1ap.uplink.address=192.0.2.2 s1ap.gTP_TEID=00:00:00:05
      enb > mme s1ap/E-RAB-Setup-Response s1ap.downlink.address=192.0.2.1 s1ap.gTP_TEID=00:00:00:08
      a > b gtpu/Data-Starts gtpu.outer_src=192.0.2.2 gtpu.outer_dst=192.0.2.1 gtpu.teid=8
    </example>
    <example verdict="fail">
      mme > enb s1ap/E-RAB-Setup-Request s1ap.uplink.address=192.0.2.2 s1ap.gTP_TEID=00:00:00:05
      enb > mme s1ap/E-RAB-Setup-Response s1ap.downlink.address=192.0.2.1 s1ap.gTP_TEID=00:00:00:08
      ! a > b gtpu/Data-Starts gtpu.outer_src=192.0.2.2 gtpu.outer_dst=192.0.2.1 gtpu.teid=83886080
    </example>
    <example verdict="fail" at-rest="false" title="IPv6">
      sgw > mme gtpv2/CSResp gtpv2.pdn_addr_and_prefix.ipv6=2001:db8:45:2::1
      mme > enb s1ap/E-RAB-Setup-Request s1ap.uplink.address=2001:db8::2 s1ap.gTP_TEID=00:00:00:05
      enb > mme s1ap/E-RAB-Setup-Response s1ap.downlink.address=2001:db8::1 s1ap.gTP_TEID=00:00:00:08
      ! a > b gtpu/Data-Starts gtpu.outer_src=2001:db8::2 gtpu.outer_dst=2001:db8::1 gtpu.teid=83886080 gtpu.inner_dst=2001:db8:45:2::abcd
    </example>
  </invariant>
</part>
