<?xml version="1.0" encoding="UTF-8"?>
<part title="Tunnels, addresses and filters">
  <invariant id="pfcp.endpoint-is-usable" severity="critical" source="TS 29.244 §7.2.2.4.2, §8.2.3, §8.2.37, §8.2.56; TS 29.281 §5.1">
    <title>An F-SEID or tunnel end has an address, and an id other than 0</title>
    <when message="Session-Establishment-Request Session-Establishment-Response Session-Modification-Request Session-Modification-Response" where="not Cause ge 64"/>
    <require as="an F-SEID with an address and a SEID other than 0">
      not Sender-SEID == 0 and not (pfcp.f_seid.ipv4 == 0.0.0.0 and not pfcp.f_seid.ipv6)
    </require>
    <require as="local F-TEIDs with an address and a TEID other than 0">
      not pfcp.local_tunnel.teid == 0 and not (pfcp.local_tunnel.ipv4 == 0.0.0.0 and not pfcp.local_tunnel.ipv6)
    </require>
    <require as="outer headers with an address and a TEID other than 0, where packets are forwarded">
      not (pfcp.forwarded.teid == 0 or pfcp.forwarded.nowhere)
    </require>
    <example verdict="pass">upf > smf Session-Establishment-Response Sender-SEID=9 pfcp.f_seid.ipv4=192.0.2.1</example>
    <example verdict="fail">upf > smf Session-Establishment-Response Sender-SEID=9 pfcp.f_seid.ipv4=0.0.0.0</example>
    <example verdict="fail">upf > smf Session-Establishment-Response pfcp.local_tunnel.teid=0</example>
    <example verdict="fail">smf > upf Session-Modification-Request pfcp.forwarded.teid=0</example>
  </invariant>

  <invariant id="pfcp.choice-is-answered" severity="critical" source="TS 29.244 §5.5.3, §7.5.3.1, §7.5.3.2, §7.5.5.1">
    <title>A UP function that is asked to choose an F-TEID or a UE address gives it in its acceptance</title>
    <when message="Session-Establishment-Response Session-Modification-Response" where="Cause == 1 and not msg.malformed">
      <preceded-by message="request" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
        <require>pfcp.choose.tunnel or pfcp.choose.address</require>
      </preceded-by>
    </when>
    <preceded-by message="request" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <require as="the chosen F-TEID and UE address, in Created PDRs with ids of the request">
        (not pfcp.choose.tunnel or ${pfcp.local_tunnel.teid})
        and (not pfcp.choose.address or ${pfcp.ue_ip_addr_ipv4} or ${pfcp.ue_ip_addr_ipv6})
        and not without(without(${pfcp.created.pdr_id}, pfcp.create.pdr_id), pfcp.change.pdr_id)
      </require>
    </preceded-by>
    <example verdict="pass">
      smf > upf Session-Establishment-Request pfcp.choose.tunnel=21 pfcp.create.pdr_id=1
      upf > smf Session-Establishment-Response pfcp.local_tunnel.teid=5 pfcp.created.pdr_id=1
    </example>
    <example verdict="fail">
      smf > upf Session-Establishment-Request pfcp.choose.tunnel=21 pfcp.create.pdr_id=1
      ! upf > smf Session-Establishment-Response
      ! upf > smf Session-Establishment-Response pfcp.local_tunnel.teid=5 pfcp.created.pdr_id=2
    </example>
  </invariant>

  <invariant id="pfcp.tunnel-is-unique" severity="critical" source="TS 29.244 §5.2.1, §5.5.3">
    <title>A UP function does not give two sessions the same F-TEID at once</title>
    <!-- A new association, and the deletion of a set of sessions, end sessions without a word. -->
    <when message="Session-Establishment-Response" where="Cause lt 64 and msg.repeat == 0 and pfcp.created.teid and pfcp.local_tunnel.address">
      <preceded-by message="Session-Establishment-Response" where="Cause lt 64 and pfcp.created.teid and pfcp.local_tunnel.address"
                   same="first(pfcp.created.teid) first(pfcp.local_tunnel.address) msg.src" within="$live">
        <since message="Association-Setup-Request Association-Setup-Response Session-Set-Deletion-Request Session-Set-Deletion-Response"
               same="msg.src"/>
        <require>Seq != ${Seq}</require>
      </preceded-by>
    </when>
    <any-of>
      <measure of="count" message="Session-Establishment-Response" where="Cause lt 64 and pfcp.created.teid and pfcp.local_tunnel.address" as="other live session"
               same="first(pfcp.created.teid) first(pfcp.local_tunnel.address) msg.src" within="$live" at-most="0">
        <since message="Session-Establishment-Response" where="Cause lt 64 and pfcp.created.teid and pfcp.local_tunnel.address"/>
        <ended-by message="Session-Deletion-Request Session-Modification-Request" as="a deletion or a change"
                  where="pfcp.msg_type == 54 or pfcp.change.pdr_id"
                  same="SEID=Sender-SEID msg.dst=msg.src"/>
      </measure>
      <measure of="count" message="Session-Establishment-Response" where="Cause lt 64 and pfcp.created.teid and pfcp.local_tunnel.address" as="other live session"
               same="first(pfcp.created.teid) first(pfcp.local_tunnel.address) msg.src" within="$live" at-most="0">
        <since message="Session-Establishment-Response" where="Cause lt 64 and pfcp.created.teid and pfcp.local_tunnel.address"/>
        <ended-by message="Session-Report-Request" as="a deletion by the UP function"
                  where="pfcp.srreq_flags.psdbu == 1" same="SEID msg.src"/>
      </measure>
    </any-of>
    <example verdict="pass">
      smf > upf Session-Establishment-Request
      upf > smf Session-Establishment-Response SEID=7 Sender-SEID=9 pfcp.created.teid=1 pfcp.local_tunnel.address=192.0.2.1
      smf > upf Session-Deletion-Request SEID=9 Seq=2
      smf > upf Session-Establishment-Request Seq=3
      upf > smf Session-Establishment-Response Seq=3 SEID=8 Sender-SEID=10 pfcp.created.teid=1 pfcp.local_tunnel.address=192.0.2.1
    </example>
    <example verdict="fail" at-rest="false">
      smf > upf Session-Establishment-Request
      upf > smf Session-Establishment-Response SEID=7 Sender-SEID=9 pfcp.created.teid=1 pfcp.local_tunnel.address=192.0.2.1
      smf > upf Session-Establishment-Request Seq=3
      ! upf > smf Session-Establishment-Response Seq=3 SEID=8 Sender-SEID=10 pfcp.created.teid=1 pfcp.local_tunnel.address=192.0.2.1
    </example>
  </invariant>

  <invariant id="pfcp.address-is-unique" severity="major" source="TS 29.244 §5.2.1">
    <title>Two sessions of one network instance do not both match downlink packets by the same UE address</title>
    <!-- A new association, and the deletion of a set of sessions, end sessions without a word. -->
    <when message="Session-Establishment-Response" where="Cause lt 64 and msg.repeat == 0 and pfcp.request.by_address in {1, 2}">
      <preceded-by message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.by_address in {1, 2}"
                   same="first(pfcp.request.downlink_ipv4) join(pfcp.request.network_instance) msg.src msg.dst" within="$live">
        <since message="Association-Setup-Request Association-Setup-Response Session-Set-Deletion-Request Session-Set-Deletion-Response"
               same="msg.src"/>
        <require>Seq != ${Seq}</require>
      </preceded-by>
    </when>
    <any-of>
      <measure of="count" message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.by_address in {1, 2}" as="other live session"
               same="first(pfcp.request.downlink_ipv4) join(pfcp.request.network_instance) msg.src msg.dst" within="$live" at-most="0">
        <since message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.by_address in {1, 2}"/>
        <ended-by message="Session-Deletion-Request Session-Modification-Request" as="a deletion or a change"
                  where="pfcp.msg_type == 54 or pfcp.remove.pdr_id"
                  same="SEID=Sender-SEID msg.dst=msg.src"/>
      </measure>
      <measure of="count" message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.by_address in {1, 2}" as="other live session"
               same="first(pfcp.request.downlink_ipv4) join(pfcp.request.network_instance) msg.src msg.dst" within="$live" at-most="0">
        <since message="Session-Establishment-Response" where="Cause lt 64 and pfcp.request.by_address in {1, 2}"/>
        <ended-by message="Session-Report-Request" as="a deletion by the UP function"
                  where="pfcp.srreq_flags.psdbu == 1" same="SEID msg.src"/>
      </measure>
    </any-of>
    <example verdict="pass">
      smf > upf Session-Establishment-Request pfcp.downlink.ipv4=10.45.0.2 pfcp.pdi.by_address=1 pfcp.network_instance_value=61
      upf > smf Session-Establishment-Response SEID=7 Sender-SEID=9
      smf > upf Session-Deletion-Request SEID=9 Seq=2
      smf > upf Session-Establishment-Request Seq=3 pfcp.downlink.ipv4=10.45.0.2 pfcp.pdi.by_address=1 pfcp.network_instance_value=61
      upf > smf Session-Establishment-Response Seq=3 SEID=8 Sender-SEID=10
    </example>
    <example verdict="fail" at-rest="false">
      smf > upf Session-Establishment-Request pfcp.downlink.ipv4=10.45.0.2 pfcp.pdi.by_address=1 pfcp.network_instance_value=61
      upf > smf Session-Establishment-Response SEID=7 Sender-SEID=9
      smf > upf Session-Establishment-Request Seq=3 pfcp.downlink.ipv4=10.45.0.2 pfcp.pdi.by_address=1 pfcp.network_instance_value=61
      ! upf > smf Session-Establishment-Response Seq=3 SEID=8 Sender-SEID=10
    </example>
  </invariant>

  <invariant id="pfcp.ue-address-fits-direction" severity="major" source="TS 29.244 §5.2.1, §8.2.62">
    <title>A PDR matches the UE's address as the source of uplink packets and the destination of downlink ones</title>
    <when message="Session-Establishment-Request Session-Modification-Request" where="pfcp.ue_ip_address_flag.sd"/>
    <require as="the S/D flag clear for the interface Access (0), and set for Core (1) and N6-LAN (2)">not pfcp.pdi.reversed</require>
    <example verdict="pass">smf > upf Session-Establishment-Request pfcp.ue_ip_address_flag.sd=1</example>
    <example verdict="fail">smf > upf Session-Establishment-Request pfcp.ue_ip_address_flag.sd=0 pfcp.pdi.reversed=1</example>
  </invariant>

  <invariant id="pfcp.pdr-identifies-session" severity="minor" source="TS 29.244 §5.2.1">
    <title>A PDR with a filter also has what identifies its session: a tunnel or the UE's address</title>
    <!-- A filter may name the UE itself. So may the IEs of Ethernet and framed routes, which only their own sessions have. -->
    <when message="Session-Establishment-Request Session-Modification-Request"
          where='all pfcp.flow_desc matches " to +(assigned|any)" and not pfcp.other_match'/>
    <require as="no PDI with only an SDF filter">not pfcp.pdi.filter_only</require>
    <example verdict="pass">smf > upf Session-Modification-Request pfcp.flow_desc="permit out 17 from any to assigned"</example>
    <example verdict="fail">
      smf > upf Session-Modification-Request pfcp.flow_desc="permit out 17 from any to assigned" pfcp.pdi.filter_only=1
    </example>
  </invariant>

  <invariant id="pfcp.flow-description-is-well-formed" severity="minor" source="TS 29.244 §5.2.1A.2A, §8.2.5; TS 29.212 §5.4.2">
    <title>A flow description reads "permit out", a protocol, a source and a destination, also for uplink packets</title>
    <when message="Session-Establishment-Request Session-Modification-Request" where="pfcp.flow_desc"/>
    <require as="permit out PROTOCOL from ADDRESS [PORTS] to ADDRESS [PORTS]">
      all pfcp.flow_desc matches
      "^permit +out +(ip|\\d+) +from +(any|assigned|[0-9a-f.:]+(/\\d+)?)( +\\d[0-9,-]*)? +to +(any|assigned|[0-9a-f.:]+(/\\d+)?)( +\\d[0-9,-]*)? *$"
    </require>
    <example verdict="pass">
      smf > upf Session-Establishment-Request pfcp.flow_desc="permit out 17 from 192.0.2.0/24 5000-5001 to assigned"
    </example>
    <example verdict="fail">smf > upf Session-Establishment-Request pfcp.flow_desc="permit in ip from any to any"</example>
    <example verdict="fail">smf > upf Session-Establishment-Request pfcp.flow_desc="permit out ip from to assigned"</example>
  </invariant>

  <invariant id="pfcp.chosen-address-is-shared" severity="critical" source="TS 29.244 §5.21.3.1">
    <title>A UP function that chooses the UE's address for several PDRs of one request gives them the same one</title>
    <!-- One PDR may get several addresses. -->
    <when message="Session-Establishment-Response Session-Modification-Response"
          where="count(pfcp.created.ipv4) ge 2 and count(pfcp.created.ipv4) le count(pfcp.created.pdr_id)"/>
    <require as="an address that the PDRs share">repeated(pfcp.created.ipv4)</require>
    <example verdict="pass">
      upf > smf Session-Establishment-Response pfcp.created.pdr_id=1 pfcp.created.pdr_id=2 pfcp.created.ipv4=10.45.0.2 pfcp.created.ipv4=10.45.0.2
    </example>
    <example verdict="fail">
      upf > smf Session-Establishment-Response pfcp.created.pdr_id=1 pfcp.created.pdr_id=2 pfcp.created.ipv4=10.45.0.2 pfcp.created.ipv4=10.45.0.3
    </example>
  </invariant>
</part>
