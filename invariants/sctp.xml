<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="sctp" title="SCTP: how RFC 9260 starts and ends an association">
  <description>
    An endpoint may have several addresses and answer from any of them, so most rules tell an association by its ports.
  </description>

  <param name="late" default="2m">how late an answer may still be matched: twice RTO.Max</param>

  <example-defaults>msg.sport=1 msg.dport=1</example-defaults>

  <invariant id="sctp.init-is-valid" severity="critical" source="RFC 9260 §3.3.2, §3.3.3">
    <title>INIT and INIT ACK have a tag, and streams in both directions</title>
    <when message="INIT INIT-ACK"/>
    <require as="an initiate tag other than 0">sctp.initiate_tag != 0</require>
    <require as="at least one stream in each direction">
      (sctp.init_nr_out_streams gt 0 and sctp.init_nr_in_streams gt 0)
      or (sctp.initack_nr_out_streams gt 0 and sctp.initack_nr_in_streams gt 0)
    </require>
    <example verdict="pass">
      a > b INIT sctp.initiate_tag=5 sctp.init_nr_out_streams=1 sctp.init_nr_in_streams=1
    </example>
    <example verdict="fail">
      a > b INIT sctp.initiate_tag=0 sctp.init_nr_out_streams=1 sctp.init_nr_in_streams=1
    </example>
    <example verdict="fail">
      b > a INIT-ACK sctp.initiate_tag=5 sctp.initack_nr_out_streams=0 sctp.initack_nr_in_streams=1
    </example>
  </invariant>

  <invariant id="sctp.response-has-request" severity="major" source="RFC 9260 §5.1">
    <title>An INIT ACK goes to the sender of an INIT</title>
    <when message="INIT-ACK" where="msg.repeat == 0"/>
    <preceded-by message="INIT" same="msg.src=msg.dst msg.sport=msg.dport msg.dport=msg.sport" within="$late"/>
    <example verdict="pass">
      a > b INIT
      b > a INIT-ACK
    </example>
    <example verdict="fail">
      a > b INIT msg.sport=2
      ! b > a INIT-ACK
    </example>
  </invariant>

  <invariant id="sctp.cookie-follows-init-ack" severity="major" source="RFC 9260 §5.1">
    <title>A COOKIE ECHO follows an INIT ACK</title>
    <when message="COOKIE-ECHO" where="msg.repeat == 0"/>
    <preceded-by message="INIT-ACK" same="msg.sport=msg.dport msg.dport=msg.sport" within="$late">
      <started-by message="INIT INIT-ACK" same="msg.src msg.dst msg.sport msg.dport"/>
    </preceded-by>
    <example verdict="pass">
      a > b INIT-ACK
      b > a COOKIE-ECHO
    </example>
    <example verdict="fail">
      a > b INIT-ACK msg.sport=2
      ! b > a COOKIE-ECHO
    </example>
  </invariant>

  <invariant id="sctp.cookie-ack-follows-cookie" severity="major" source="RFC 9260 §5.1">
    <title>A COOKIE ACK follows a COOKIE ECHO</title>
    <when message="COOKIE-ACK" where="msg.repeat == 0"/>
    <preceded-by message="COOKIE-ECHO" same="msg.sport=msg.dport msg.dport=msg.sport" within="$late">
      <started-by message="INIT INIT-ACK" same="msg.src msg.dst msg.sport msg.dport"/>
    </preceded-by>
    <example verdict="pass">
      a > b COOKIE-ECHO
      b > a COOKIE-ACK
    </example>
    <example verdict="fail">
      a > b COOKIE-ECHO msg.sport=2
      ! b > a COOKIE-ACK
    </example>
  </invariant>

  <invariant id="sctp.shutdown-ack-follows-shutdown" severity="major" source="RFC 9260 §9.2">
    <title>A SHUTDOWN ACK follows a SHUTDOWN</title>
    <when message="SHUTDOWN-ACK" where="msg.repeat == 0"/>
    <preceded-by message="SHUTDOWN" same="msg.sport=msg.dport msg.dport=msg.sport" within="$late">
      <started-by message="INIT INIT-ACK" same="msg.src msg.dst msg.sport msg.dport"/>
    </preceded-by>
    <example verdict="pass">
      a > b SHUTDOWN
      b > a SHUTDOWN-ACK
    </example>
    <example verdict="fail">
      a > b SHUTDOWN msg.sport=2
      ! b > a SHUTDOWN-ACK
    </example>
  </invariant>

  <invariant id="sctp.complete-follows-shutdown-ack" severity="major" source="RFC 9260 §8.4, §9.2">
    <title>A SHUTDOWN COMPLETE follows a SHUTDOWN ACK</title>
    <when message="SHUTDOWN-COMPLETE" where="msg.repeat == 0"/>
    <preceded-by message="SHUTDOWN-ACK" same="msg.sport=msg.dport msg.dport=msg.sport" within="$late">
      <started-by message="INIT INIT-ACK" same="msg.src msg.dst msg.sport msg.dport"/>
    </preceded-by>
    <example verdict="pass">
      a > b SHUTDOWN-ACK
      b > a SHUTDOWN-COMPLETE
    </example>
    <example verdict="fail">
      a > b SHUTDOWN-ACK msg.sport=2
      ! b > a SHUTDOWN-COMPLETE
    </example>
  </invariant>
</invariants>
