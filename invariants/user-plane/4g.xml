<?xml version="1.0" encoding="UTF-8"?>
<part title="S1AP with S11 and S1-U">
  <invariant id="user-plane.s1u-address-is-reachable" severity="critical" source="RFC 1122 §3.2.1.3; TS 29.281 §5.1">
    <title>A tunnel end on S1-U has a TEID other than 0, and an address that a peer on another host can send to</title>
    <when protocol="s1ap" where="s1ap.uplink.teid or s1ap.downlink.teid"/>
    <require as="no TEID 0">not s1ap.uplink.teid == 0 and not s1ap.downlink.teid == 0</require>
    <require as="no address 0.0.0.0">not s1ap.uplink.ipv4 == 0.0.0.0 and not s1ap.downlink.ipv4 == 0.0.0.0</require>
    <require as="no loopback address between two hosts">
      not (s1ap.uplink.ipv4 == 127.0.0.0/8 or s1ap.downlink.ipv4 == 127.0.0.0/8)
      or not ip.src or ip.src == ip.dst or ip.addr == 127.0.0.0/8 or ip.addr == 0.0.0.0
    </require>
    <example verdict="pass">
      mme > enb s1ap/E-RAB-Setup-Request s1ap.uplink.teid=5 s1ap.uplink.ipv4=127.0.0.7 ip.src=192.0.2.1 ip.dst=192.0.2.1
    </example>
    <example verdict="fail">
      mme > enb s1ap/E-RAB-Setup-Request s1ap.uplink.teid=5 s1ap.uplink.ipv4=127.0.0.7 ip.src=192.0.2.2 ip.dst=192.0.2.1
    </example>
    <example verdict="fail">enb > mme s1ap/E-RAB-Setup-Response s1ap.downlink.teid=8 s1ap.downlink.ipv4=0.0.0.0</example>
  </invariant>

  <invariant id="user-plane.s1u-uplink-was-set-up" severity="critical" source="TS 23.401 §5.3.2.1">
    <title>The uplink tunnel that the eNB is told is one that was set up on S11</title>
    <!-- The address or the TEID was just on S11, which shows that the capture has that interface of this SGW. -->
    <when protocol="s1ap" message="E-RAB-Setup-Request Initial-Context-Setup-Request Handover-Request" where="s1ap.uplink.ipv4">
      <any-of>
        <preceded-by protocol="gtpv2" same="gtpv2.core_tunnel.ipv4=last(s1ap.uplink.ipv4)" within="$step"/>
        <preceded-by protocol="gtpv2" same="gtpv2.core_tunnel.teid=last(s1ap.uplink.teid)" within="$step"/>
      </any-of>
    </when>
    <preceded-by protocol="gtpv2" same="gtpv2.core_tunnel.teid=last(s1ap.uplink.teid) gtpv2.core_tunnel.ipv4=last(s1ap.uplink.ipv4)"
                 within="$session" as="this TEID and address on S11">
      <started-by protocol="nas-eps" message="PDN-Connectivity-Request" same="s1ap.MME_UE_S1AP_ID" within="$step"/>
      <started-by protocol="nas-eps" message="Attach-Request" same="s1ap.ENB_UE_S1AP_ID msg.src=msg.dst" within="$step"/>
    </preceded-by>
    <example verdict="pass">
      sgw > mme gtpv2/CSResp gtpv2.core_tunnel.teid=5 gtpv2.core_tunnel.ipv4=192.0.2.2
      mme > enb s1ap/E-RAB-Setup-Request s1ap.MME_UE_S1AP_ID=1 s1ap.uplink.teid=5 s1ap.uplink.ipv4=192.0.2.2
    </example>
    <example verdict="fail" at-rest="false">
      enb > mme nas-eps/PDN-Connectivity-Request s1ap.MME_UE_S1AP_ID=1
      sgw > mme gtpv2/CSResp gtpv2.core_tunnel.teid=5 gtpv2.core_tunnel.ipv4=192.0.2.2
      ! mme > enb s1ap/E-RAB-Setup-Request s1ap.MME_UE_S1AP_ID=1 s1ap.uplink.teid=6 s1ap.uplink.ipv4=192.0.2.2
    </example>
  </invariant>

  <invariant id="user-plane.s1u-downlink-is-passed-on" severity="critical" source="TS 23.401 §5.3.2.1, §5.5.1.1.2">
    <title>The downlink tunnel that the eNB gives is passed on to the SGW</title>
    <when protocol="s1ap" message="E-RAB-Setup-Response Initial-Context-Setup-Response Path-Switch-Request" where="s1ap.downlink.ipv4">
      <preceded-by protocol="s1ap" message="E-RAB-Setup-Request Initial-Context-Setup-Request Handover-Request" where="s1ap.uplink.ipv4"
                   same="s1ap.MME_UE_S1AP_ID msg.src=msg.dst" within="$session">
        <preceded-by protocol="gtpv2" same="gtpv2.core_tunnel.teid=s1ap.uplink.teid gtpv2.core_tunnel.ipv4=s1ap.uplink.ipv4" within="$session"/>
      </preceded-by>
    </when>
    <any-of>
      <followed-by protocol="gtpv2" same="gtpv2.bearer.teid=last(s1ap.downlink.teid) gtpv2.bearer.ipv4=last(s1ap.downlink.ipv4)"
                   within="$step" as="this TEID and address on S11"/>
      <!-- The UE is let go, or its handover is refused, first. -->
      <followed-by protocol="s1ap" same="s1ap.MME_UE_S1AP_ID" within="$step" as="a release"
                   message="UE-Context-Release-Request UE-Context-Release-Command E-RAB-Release-Command Path-Switch-Request-Failure"/>
      <!-- In an attach, the MME waits for the UE to complete it as well. -->
      <followed-by protocol="nas-eps" message="Attach-Reject Attach-Accept Activate-Default-EPS-Bearer-Context-Reject Activate-Dedicated-EPS-Bearer-Context-Reject"
                   same="s1ap.MME_UE_S1AP_ID" within="$step" as="a rejection"/>
    </any-of>
    <example verdict="pass">
      sgw > mme gtpv2/CSResp gtpv2.core_tunnel.teid=5 gtpv2.core_tunnel.ipv4=192.0.2.2
      mme > enb s1ap/E-RAB-Setup-Request s1ap.MME_UE_S1AP_ID=1 s1ap.uplink.teid=5 s1ap.uplink.ipv4=192.0.2.2
      enb > mme s1ap/E-RAB-Setup-Response s1ap.MME_UE_S1AP_ID=1 s1ap.downlink.teid=8 s1ap.downlink.ipv4=192.0.2.1
      mme > sgw gtpv2/MBReq gtpv2.bearer.teid=8 gtpv2.bearer.ipv4=192.0.2.1
    </example>
    <example verdict="fail">
      sgw > mme gtpv2/CSResp gtpv2.core_tunnel.teid=5 gtpv2.core_tunnel.ipv4=192.0.2.2
      mme > enb s1ap/E-RAB-Setup-Request s1ap.MME_UE_S1AP_ID=1 s1ap.uplink.teid=5 s1ap.uplink.ipv4=192.0.2.2
      ! enb > mme s1ap/E-RAB-Setup-Response s1ap.MME_UE_S1AP_ID=1 s1ap.downlink.teid=8 s1ap.downlink.ipv4=192.0.2.1
      mme > sgw gtpv2/MBReq gtpv2.bearer.teid=134217728 gtpv2.bearer.ipv4=192.0.2.1
    </example>
  </invariant>

  <invariant id="user-plane.s1u-uplink-data-has-tunnel" severity="critical" source="TS 29.281 §4.2, §5.1">
    <title>An eNB sends uplink data on S1-U only to a TEID that was given out in S1AP</title>
    <when message="Data-Starts">
      <preceded-by protocol="s1ap" same="s1ap.uplink.ipv4=ip.dst" within="$session"/>
      <preceded-by protocol="s1ap" same="s1ap.downlink.ipv4=ip.src" within="$session"/>
    </when>
    <preceded-by protocol="s1ap" same="number(s1ap.gTP_TEID)=gtpu.teid" within="$session" as="this TEID in S1AP">
      <started-by protocol="nas-eps" message="Activate-Default-EPS-Bearer-Context-Request" same="nas_eps.esm.pdn_ipv4=gtpu.inner_src"/>
    </preceded-by>
    <example verdict="pass">
      mme > enb s1ap/E-RAB-Setup-Request s1ap.uplink.ipv4=192.0.2.2 s1ap.gTP_TEID=00:00:00:05
      enb > mme s1ap/E-RAB-Setup-Response s1ap.downlink.ipv4=192.0.2.1 s1ap.gTP_TEID=00:00:00:08
      a > b gtpu/Data-Starts ip.src=192.0.2.1 ip.dst=192.0.2.2 gtpu.teid=5
    </example>
    <example verdict="fail">
      mme > enb s1ap/E-RAB-Setup-Request s1ap.uplink.ipv4=192.0.2.2 s1ap.gTP_TEID=00:00:00:05
      enb > mme s1ap/E-RAB-Setup-Response s1ap.downlink.ipv4=192.0.2.1 s1ap.gTP_TEID=00:00:00:08
      ! a > b gtpu/Data-Starts ip.src=192.0.2.1 ip.dst=192.0.2.2 gtpu.teid=83886080
    </example>
  </invariant>

  <invariant id="user-plane.s1u-downlink-data-has-tunnel" severity="critical" source="TS 29.281 §4.2, §5.1">
    <title>An SGW sends downlink data on S1-U only to a TEID that was given out in S1AP</title>
    <when message="Data-Starts">
      <preceded-by protocol="s1ap" same="s1ap.downlink.ipv4=ip.dst" within="$session"/>
      <preceded-by protocol="s1ap" same="s1ap.uplink.ipv4=ip.src" within="$session"/>
    </when>
    <preceded-by protocol="s1ap" same="number(s1ap.gTP_TEID)=gtpu.teid" within="$session" as="this TEID in S1AP">
      <started-by protocol="nas-eps" message="Activate-Default-EPS-Bearer-Context-Request" same="nas_eps.esm.pdn_ipv4=gtpu.inner_dst"/>
    </preceded-by>
    <example verdict="pass">
      mme > enb s1ap/E-RAB-Setup-Request s1ap.uplink.ipv4=192.0.2.2 s1ap.gTP_TEID=00:00:00:05
      enb > mme s1ap/E-RAB-Setup-Response s1ap.downlink.ipv4=192.0.2.1 s1ap.gTP_TEID=00:00:00:08
      a > b gtpu/Data-Starts ip.src=192.0.2.2 ip.dst=192.0.2.1 gtpu.teid=8
    </example>
    <example verdict="fail">
      mme > enb s1ap/E-RAB-Setup-Request s1ap.uplink.ipv4=192.0.2.2 s1ap.gTP_TEID=00:00:00:05
      enb > mme s1ap/E-RAB-Setup-Response s1ap.downlink.ipv4=192.0.2.1 s1ap.gTP_TEID=00:00:00:08
      ! a > b gtpu/Data-Starts ip.src=192.0.2.2 ip.dst=192.0.2.1 gtpu.teid=83886080
    </example>
  </invariant>
</part>
