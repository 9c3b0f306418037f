<?xml version="1.0" encoding="UTF-8"?>
<part title="Associations and heartbeats">
  <invariant id="pfcp.session-needs-association" severity="major" source="TS 29.244 §5.8, §6.2.6">
    <title>A UP function accepts a session only once it has set up an association</title>
    <when message="Session-Establishment-Response" where="Cause in {1..63} and pfcp.sender.node_type">
      <!-- Heartbeats with no set-up tell of an association from before the capture, which even a system at rest keeps. -->
      <any-of>
        <preceded-by message="Association-Setup-Request Association-Setup-Response Association-Release-Response" same="msg.src"
                     within="$association"/>
        <not-preceded-by message="Heartbeat-Request Heartbeat-Response" same="msg.src" within="$association"/>
      </any-of>
    </when>
    <!-- A node is known by its Node ID, which has three forms, since sessions may use another of its addresses. -->
    <any-of>
      <all-of>
        <require as="an IPv4 address as Node ID">pfcp.node_id_ipv4</require>
        <preceded-by message="Association-Setup-Request Association-Setup-Response" where="not Cause ge 64"
                     same="pfcp.node_id_ipv4" within="$association" as="an association set-up by this node">
          <since message="Association-Release-Response" where="Cause == 1" same="pfcp.node_id_ipv4 msg.dst"/>
        </preceded-by>
      </all-of>
      <all-of>
        <require as="an IPv6 address as Node ID">pfcp.node_id_ipv6</require>
        <preceded-by message="Association-Setup-Request Association-Setup-Response" where="not Cause ge 64"
                     same="pfcp.node_id_ipv6" within="$association" as="an association set-up by this node">
          <since message="Association-Release-Response" where="Cause == 1" same="pfcp.node_id_ipv6 msg.dst"/>
        </preceded-by>
      </all-of>
      <all-of>
        <require as="a name as Node ID">pfcp.node_id_fqdn</require>
        <preceded-by message="Association-Setup-Request Association-Setup-Response" where="not Cause ge 64"
                     same="pfcp.node_id_fqdn" within="$association" as="an association set-up by this node">
          <since message="Association-Release-Response" where="Cause == 1" same="pfcp.node_id_fqdn msg.dst"/>
        </preceded-by>
      </all-of>
    </any-of>
    <example verdict="pass">
      upf > smf Association-Setup-Response pfcp.sender.node_type=0 pfcp.node_id_ipv4=192.0.2.1
      upf > smf Session-Establishment-Response pfcp.sender.node_type=0 pfcp.node_id_ipv4=192.0.2.1
      upf2 > smf Session-Establishment-Response pfcp.sender.node_type=0 pfcp.node_id_ipv4=192.0.2.1
    </example>
    <example verdict="fail">upf > smf Session-Establishment-Response pfcp.sender.node_type=0 pfcp.node_id_ipv4=192.0.2.1</example>
    <example verdict="fail" at-rest="false">
      upf > smf Association-Setup-Response pfcp.sender.node_type=0 pfcp.node_id_ipv4=192.0.2.1
      upf > smf Association-Release-Response pfcp.sender.node_type=0 pfcp.node_id_ipv4=192.0.2.1
      ! upf > smf Session-Establishment-Response pfcp.sender.node_type=0 pfcp.node_id_ipv4=192.0.2.1
    </example>
  </invariant>

  <invariant id="pfcp.session-waits-for-association" severity="major" source="TS 29.244 §5.8.1, §6.2.6.2.1">
    <title>A CP function that asks for an association sends no session request before it is accepted</title>
    <when message="Session-Establishment-Request" where="msg.repeat == 0">
      <preceded-by message="Association-Setup-Request" where="msg.repeat == 0" same="msg.src msg.dst" within="$late"/>
    </when>
    <any-of>
      <preceded-by message="Association-Setup-Response" where="Cause lt 64" same="msg.src=msg.dst msg.dst=msg.src" within="$association"
                   as="an accepted association">
        <started-by message="Association-Setup-Request" same="msg.src msg.dst"/>
      </preceded-by>
      <preceded-by message="Association-Setup-Response" where="Cause lt 64" same="msg.src msg.dst" within="$association"
                   as="an association that it accepted itself">
        <started-by message="Association-Setup-Request" same="msg.src msg.dst"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      smf > upf Association-Setup-Request
      upf > smf Association-Setup-Response
      smf > upf Session-Establishment-Request
    </example>
    <example verdict="fail" at-rest="false">
      smf > upf Association-Setup-Request
      upf > smf Association-Setup-Response Cause=64
      ! smf > upf Session-Establishment-Request
    </example>
  </invariant>

  <invariant id="pfcp.node-id-stays" severity="major" source="TS 29.244 §5.8.1, §6.2.6, §7.5.2.1">
    <title>A node keeps the Node ID with which it set up its association</title>
    <when message="Session-Establishment-Request Session-Establishment-Response Association-Update-Request Association-Release-Request Node-Report-Request"
          where="pfcp.sender.node_type and not msg.incorrect and not Cause ge 64">
      <preceded-by message="Association-Setup-Request Association-Setup-Response" where="pfcp.sender.node_type and not Cause ge 64"
                   same="msg.src msg.sport msg.dst" within="$association">
        <!-- One association may serve a whole set of SMFs (§5.22.2). -->
        <require>not msg.incorrect and not pfcp.node_id_fqdn contains "smfset"</require>
      </preceded-by>
    </when>
    <any-of>
      <all-of>
        <require as="an IPv4 address as Node ID">pfcp.sender.node_type == 0</require>
        <preceded-by message="Association-Setup-Request Association-Setup-Response" where="pfcp.sender.node_type and not Cause ge 64"
                     same="first(pfcp.node_id_ipv4) msg.src msg.sport msg.dst" within="$association" as="an association set-up with this Node ID">
          <started-by message="Association-Setup-Request Association-Setup-Response" same="msg.src msg.sport msg.dst"/>
        </preceded-by>
      </all-of>
      <all-of>
        <require as="an IPv6 address as Node ID">pfcp.sender.node_type == 1</require>
        <preceded-by message="Association-Setup-Request Association-Setup-Response" where="pfcp.sender.node_type and not Cause ge 64"
                     same="first(pfcp.node_id_ipv6) msg.src msg.sport msg.dst" within="$association" as="an association set-up with this Node ID">
          <started-by message="Association-Setup-Request Association-Setup-Response" same="msg.src msg.sport msg.dst"/>
        </preceded-by>
      </all-of>
      <all-of>
        <require as="a name as Node ID">pfcp.sender.node_type == 2</require>
        <preceded-by message="Association-Setup-Request Association-Setup-Response" where="pfcp.sender.node_type and not Cause ge 64"
                     same="lower(pfcp.node_id_fqdn) msg.src msg.sport msg.dst" within="$association" as="an association set-up with this Node ID">
          <started-by message="Association-Setup-Request Association-Setup-Response" same="msg.src msg.sport msg.dst"/>
        </preceded-by>
      </all-of>
    </any-of>
    <example verdict="pass">
      smf > upf Association-Setup-Request pfcp.sender.node_type=2 pfcp.node_id_fqdn=smf
      smf > upf Session-Establishment-Request pfcp.sender.node_type=2 pfcp.node_id_fqdn=smf
    </example>
    <example verdict="fail" at-rest="false">
      smf > upf Association-Setup-Request pfcp.sender.node_type=2 pfcp.node_id_fqdn=smf
      ! smf > upf Session-Establishment-Request pfcp.sender.node_type=0 pfcp.node_id_ipv4=192.0.2.1
    </example>
  </invariant>

  <invariant id="pfcp.recovery-time-does-not-go-back" severity="major" source="TS 23.007 §19A; TS 29.244 §8.2.65">
    <title>A node's Recovery Time Stamp stays, or after a restart grows</title>
    <when message="Heartbeat-Request Heartbeat-Response" where="pfcp.recovery_seconds and msg.repeat == 0">
      <preceded-by message="Heartbeat-Request Heartbeat-Response" where="pfcp.recovery_seconds" same="pfcp.msg_type msg.src msg.sport msg.dst" within="$live"/>
    </when>
    <preceded-by message="Heartbeat-Request Heartbeat-Response" where="pfcp.recovery_seconds" same="pfcp.msg_type msg.src msg.sport msg.dst" within="$live">
      <!-- The count of seconds starts again at 0 in 2036. -->
      <require as="a Recovery Time Stamp no older than the last">
        pfcp.recovery_seconds le ${pfcp.recovery_seconds} or pfcp.recovery_seconds - ${pfcp.recovery_seconds} gt 0xf0000000
      </require>
    </preceded-by>
    <example verdict="pass">
      upf > smf Heartbeat-Response pfcp.msg_type=2 pfcp.recovery_seconds=3900000000
      upf > smf Heartbeat-Response pfcp.msg_type=2 pfcp.recovery_seconds=4294967000
      upf > smf Heartbeat-Response pfcp.msg_type=2 pfcp.recovery_seconds=500
    </example>
    <example verdict="fail">
      upf > smf Heartbeat-Response pfcp.msg_type=2 pfcp.recovery_seconds=3900000500
      ! upf > smf Heartbeat-Response pfcp.msg_type=2 pfcp.recovery_seconds=3900000000
    </example>
  </invariant>

  <invariant id="pfcp.heartbeats-share-stamp" severity="major" source="TS 23.007 §19A; TS 29.244 §8.2.65">
    <title>A node's Heartbeat Responses have no older Recovery Time Stamp than its Requests</title>
    <when message="Heartbeat-Response" where="pfcp.recovery_seconds and msg.repeat == 0">
      <preceded-by message="Heartbeat-Request" where="pfcp.recovery_seconds" same="msg.src msg.sport msg.dst" within="$live"/>
    </when>
    <preceded-by message="Heartbeat-Request" where="pfcp.recovery_seconds" same="msg.src msg.sport msg.dst" within="$live">
      <!-- The count of seconds starts again at 0 in 2036. -->
      <require as="a Recovery Time Stamp no older than that of its last request">
        pfcp.recovery_seconds le ${pfcp.recovery_seconds} or pfcp.recovery_seconds - ${pfcp.recovery_seconds} gt 0xf0000000
      </require>
    </preceded-by>
    <example verdict="pass">
      upf > smf Heartbeat-Request pfcp.recovery_seconds=3900000000
      upf > smf Heartbeat-Response pfcp.recovery_seconds=3900000000
    </example>
    <example verdict="fail">
      upf > smf Heartbeat-Request pfcp.recovery_seconds=3900000500
      ! upf > smf Heartbeat-Response pfcp.recovery_seconds=3900000000
    </example>
  </invariant>

  <invariant id="pfcp.stamp-is-start-time" severity="major" source="TS 23.007 §19A; TS 29.244 §8.2.65">
    <title>The Recovery Time Stamp is when the node started, so it does not follow the clock from heartbeat to heartbeat</title>
    <!-- The stamp has just grown, and now grows again by as much as the clock. -->
    <when message="Heartbeat-Request Heartbeat-Response" where="pfcp.recovery_seconds and msg.repeat == 0">
      <preceded-by message="Heartbeat-Request Heartbeat-Response" where="pfcp.recovery_seconds and msg.repeat == 0"
                   same="pfcp.msg_type msg.src msg.sport msg.dst" within="$live">
        <since message="Heartbeat-Request Heartbeat-Response" where="pfcp.recovery_seconds and msg.repeat == 0"
               same="pfcp.msg_type msg.src msg.sport msg.dst"/>
        <preceded-by message="Heartbeat-Request Heartbeat-Response" where="pfcp.recovery_seconds and msg.repeat == 0"
                     same="pfcp.msg_type msg.src msg.sport msg.dst" within="$live">
          <require>pfcp.recovery_seconds lt ${pfcp.recovery_seconds}</require>
        </preceded-by>
      </preceded-by>
    </when>
    <preceded-by message="Heartbeat-Request Heartbeat-Response" where="pfcp.recovery_seconds and msg.repeat == 0"
                 same="pfcp.msg_type msg.src msg.sport msg.dst" within="$live">
      <require as="a stamp that stays, for each new one tells the peer of a restart">
        pfcp.recovery_seconds == ${pfcp.recovery_seconds}
        or abs(${pfcp.recovery_seconds} - pfcp.recovery_seconds - (${msg.time} - msg.time)) gt 1
      </require>
    </preceded-by>
    <example verdict="pass">
      +10s upf > smf Heartbeat-Response pfcp.recovery_seconds=3900000000
      +10s upf > smf Heartbeat-Response pfcp.recovery_seconds=3900000500
      +10s upf > smf Heartbeat-Response pfcp.recovery_seconds=3900000500 Seq=2
    </example>
    <example verdict="fail">
      +10s upf > smf Heartbeat-Response pfcp.recovery_seconds=3900000000
      +10s upf > smf Heartbeat-Response pfcp.recovery_seconds=3900000010
      ! +10s upf > smf Heartbeat-Response pfcp.recovery_seconds=3900000020
    </example>
  </invariant>

  <invariant id="pfcp.recovery-time-counts-from-1900" severity="minor" source="TS 29.244 §8.2.65">
    <title>The Recovery Time Stamp counts seconds from 1900, and not from 1970</title>
    <when where="pfcp.recovery_seconds and msg.repeat == 0"/>
    <!-- Counted from 1900, these values would be from 1931 to 1969, or after 2067. -->
    <require as="an NTP time, and no Unix time">not pfcp.recovery_seconds in {1000000000..2177452800}</require>
    <example verdict="pass">upf > smf Heartbeat-Response pfcp.recovery_seconds=3900000000</example>
    <example verdict="fail">upf > smf Heartbeat-Response pfcp.recovery_seconds=1700000000</example>
  </invariant>
</part>
