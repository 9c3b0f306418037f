<?xml version="1.0" encoding="UTF-8"?>
<part title="Data leaves its old path after a handover">
  <invariant id="user-plane.data-moves-with-far" severity="critical" source="TS 29.244 §5.2.3.1, §8.2.56">
    <title>A UP function that is given a tunnel at another node does not send its data to the earlier node</title>
    <!-- The address was in a FAR too, so it is not that of a NAT. -->
    <when message="Data-Starts">
      <preceded-by protocol="pfcp" same="pfcp.local_tunnel.ipv4=ip.src" within="$session"/>
      <preceded-by protocol="pfcp" same="pfcp.outer_hdr_creation.teid=gtpu.teid" within="$step"/>
      <preceded-by protocol="pfcp" same="pfcp.outer_hdr_creation.ipv4=ip.dst" within="$session"/>
    </when>
    <preceded-by protocol="pfcp" same="pfcp.outer_hdr_creation.teid=gtpu.teid pfcp.outer_hdr_creation.ipv4=ip.dst" within="$session"
                 as="an Outer Header Creation with this TEID and address">
      <started-by protocol="pfcp" message="Session-Establishment-Request Session-Establishment-Response"
                  same="pfcp.ue_ip_addr_ipv4=gtpu.inner_dst"/>
    </preceded-by>
    <example verdict="pass">
      smf > upf pfcp/Session-Establishment-Request pfcp.local_tunnel.ipv4=192.0.2.2 pfcp.outer_hdr_creation.teid=8 pfcp.outer_hdr_creation.ipv4=192.0.2.1
      smf > upf pfcp/Session-Modification-Request pfcp.outer_hdr_creation.teid=9 pfcp.outer_hdr_creation.ipv4=192.0.2.3
      upf > gnb gtpu/Data-Starts ip.src=192.0.2.2 ip.dst=192.0.2.3 gtpu.teid=9
    </example>
    <example verdict="fail">
      smf > upf pfcp/Session-Establishment-Request pfcp.local_tunnel.ipv4=192.0.2.2 pfcp.outer_hdr_creation.teid=8 pfcp.outer_hdr_creation.ipv4=192.0.2.1
      smf > upf pfcp/Session-Modification-Request pfcp.outer_hdr_creation.teid=9 pfcp.outer_hdr_creation.ipv4=192.0.2.3
      ! upf > gnb gtpu/Data-Starts ip.src=192.0.2.2 ip.dst=192.0.2.1 gtpu.teid=9
    </example>
  </invariant>

  <invariant id="user-plane.n3-data-stops-at-end-marker" severity="critical" source="TS 29.281 §7.3.2.1">
    <title>No data follows the End Marker of a tunnel to a gNB, which may discard it</title>
    <when protocol="gtp" message="End-Marker">
      <!-- If a modification moves some QoS flows to another node, the others stay in the tunnel (§7.3.2.3). -->
      <any-of>
        <preceded-by protocol="ngap" same="ngap.downlink.teid=gtp.header.teid ngap.downlink.address=ip.dst" within="$session">
          <require>not ngap.procedureCode in {26, 27}</require>
        </preceded-by>
        <preceded-by protocol="ngap" same="ngap.downlink.teid=gtp.header.teid ngap.downlink.address=ipv6.dst" within="$session">
          <require>not ngap.procedureCode in {26, 27}</require>
        </preceded-by>
      </any-of>
    </when>
    <!-- A flow that goes on is heard of every five minutes. Packets that were on their way get a second. -->
    <not-followed-by message="Data-Starts Data-Goes-On Data-Ends" as="data in this tunnel" same="gtpu.teid=gtp.header.teid msg.src msg.dst"
                     after="1s" within="6m">
      <until protocol="ngap" same="number(ngap.gTP_TEID)=gtp.header.teid"/>
    </not-followed-by>
    <example verdict="pass" title="the UE comes back, and gets the same TEID">
      ran > core ngap/PDU-Session-Resource-Setup-Response ngap.downlink.teid=8 ngap.downlink.address=192.0.2.1
      upf > ran gtp/End-Marker gtp.header.teid=8 ip.dst=192.0.2.1
      +5s ran > core ngap/Path-Switch-Request ngap.gTP_TEID=00:00:00:08
      +5s upf > ran gtpu/Data-Ends gtpu.teid=8
    </example>
    <example verdict="fail">
      ran > core ngap/PDU-Session-Resource-Setup-Response ngap.downlink.teid=8 ngap.downlink.address=192.0.2.1
      ! upf > ran gtp/End-Marker gtp.header.teid=8 ip.dst=192.0.2.1
      +5s upf > ran gtpu/Data-Ends gtpu.teid=8
    </example>
    <example verdict="inconclusive" title="a forwarding tunnel to another node has the same TEID">
      ran > core ngap/PDU-Session-Resource-Setup-Response ngap.downlink.teid=8 ngap.downlink.address=192.0.2.1
      ran > other gtp/End-Marker gtp.header.teid=8 ip.dst=192.0.2.3
      +5s ran > other gtpu/Data-Starts gtpu.teid=8
    </example>
    <example verdict="fail" title="IPv6">
      ran > core ngap/PDU-Session-Resource-Setup-Response ngap.downlink.teid=8 ngap.downlink.address=2001:db8::1
      ! upf > ran gtp/End-Marker gtp.header.teid=8 ipv6.dst=2001:db8::1
      +5s upf > ran gtpu/Data-Ends gtpu.teid=8
    </example>
    <example verdict="inconclusive" title="dual connectivity">
      ran > core ngap/PDU-Session-Resource-Setup-Response ngap.downlink.teid=8 ngap.downlink.address=192.0.2.1
      ran > core ngap/PDU-Session-Resource-Modify-Indication ngap.downlink.teid=8 ngap.downlink.address=192.0.2.1
      upf > ran gtp/End-Marker gtp.header.teid=8 ip.dst=192.0.2.1
      +5s upf > ran gtpu/Data-Ends gtpu.teid=8
    </example>
  </invariant>

  <invariant id="user-plane.s1u-data-stops-at-end-marker" severity="critical" source="TS 29.281 §7.3.2.1">
    <title>No data follows the End Marker of a tunnel to an eNB, which may discard it</title>
    <when protocol="gtp" message="End-Marker">
      <any-of>
        <preceded-by protocol="s1ap" same="s1ap.downlink.teid=gtp.header.teid s1ap.downlink.address=ip.dst" within="$session"/>
        <preceded-by protocol="s1ap" same="s1ap.downlink.teid=gtp.header.teid s1ap.downlink.address=ipv6.dst" within="$session"/>
      </any-of>
    </when>
    <!-- A flow that goes on is heard of every five minutes. Packets that were on their way get a second. -->
    <not-followed-by message="Data-Starts Data-Goes-On Data-Ends" as="data in this tunnel" same="gtpu.teid=gtp.header.teid msg.src msg.dst"
                     after="1s" within="6m">
      <until protocol="s1ap" same="number(s1ap.gTP_TEID)=gtp.header.teid"/>
    </not-followed-by>
    <example verdict="pass" title="the UE comes back, and gets the same TEID">
      ran > core s1ap/E-RAB-Setup-Response s1ap.downlink.teid=8 s1ap.downlink.address=192.0.2.1
      sgw > ran gtp/End-Marker gtp.header.teid=8 ip.dst=192.0.2.1
      +5s ran > core s1ap/Path-Switch-Request s1ap.gTP_TEID=00:00:00:08
      +5s sgw > ran gtpu/Data-Ends gtpu.teid=8
    </example>
    <example verdict="fail">
      ran > core s1ap/E-RAB-Setup-Response s1ap.downlink.teid=8 s1ap.downlink.address=192.0.2.1
      ! sgw > ran gtp/End-Marker gtp.header.teid=8 ip.dst=192.0.2.1
      +5s sgw > ran gtpu/Data-Ends gtpu.teid=8
    </example>
    <example verdict="inconclusive" title="a forwarding tunnel to another node has the same TEID">
      ran > core s1ap/E-RAB-Setup-Response s1ap.downlink.teid=8 s1ap.downlink.address=192.0.2.1
      ran > other gtp/End-Marker gtp.header.teid=8 ip.dst=192.0.2.3
      +5s ran > other gtpu/Data-Starts gtpu.teid=8
    </example>
    <example verdict="fail" title="IPv6">
      ran > core s1ap/E-RAB-Setup-Response s1ap.downlink.teid=8 s1ap.downlink.address=2001:db8::1
      ! sgw > ran gtp/End-Marker gtp.header.teid=8 ipv6.dst=2001:db8::1
      +5s sgw > ran gtpu/Data-Ends gtpu.teid=8
    </example>
  </invariant>
</part>
