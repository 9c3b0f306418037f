<?xml version="1.0" encoding="UTF-8"?>
<part title="Set-up, reset, and procedures of the whole interface">
  <invariant id="e2ap.setup-comes-first" severity="major" source="O-RAN.WG3.E2AP §8.3.1">
    <title>On a new association, nothing else is sent until set-up has succeeded</title>
    <!-- A further association of the same two nodes starts with a configuration update instead. -->
    <when message="initiating" where="not Procedure in {1, 2, 10}"/>
    <any-of>
      <preceded-by message="E2-Setup-Response E2-Node-Configuration-Update-Acknowledge"
                   as="the peer's acceptance of set-up" same="msg.src=msg.dst msg.dst=msg.src" within="$association">
        <since protocol="sctp" message="INIT INIT-ACK" where="msg.repeat == 0" same="msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
      <preceded-by message="E2-Setup-Response E2-Node-Configuration-Update-Acknowledge" as="its own acceptance of set-up"
                   same="msg.src msg.dst" within="$association">
        <since protocol="sctp" message="INIT INIT-ACK" where="msg.repeat == 0" same="msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      node > ric E2-Setup-Request
      ric > node E2-Setup-Response
      node > ric RIC-Service-Update
    </example>
    <example verdict="fail" at-rest="false">
      node > ric sctp/INIT
      node > ric E2-Setup-Request
      ric > node E2-Setup-Failure
      ! node > ric RIC-Service-Update
    </example>
    <example verdict="inconclusive" at-rest="false">node > ric RIC-Service-Update</example>
  </invariant>

  <invariant id="e2ap.response-has-request" severity="major" source="O-RAN.WG3.E2AP §8.1">
    <title>An outcome follows the message that starts its procedure</title>
    <when message="response"/>
    <preceded-by message="initiating" as="the start of this procedure" same="Procedure msg.src=msg.dst msg.dst=msg.src"
                 within="$late">
      <started-by protocol="sctp" message="INIT INIT-ACK" where="msg.repeat == 0"
                  same="msg.src msg.dst msg.sport msg.dport" within="$association"/>
    </preceded-by>
    <example verdict="pass">
      node > ric E2-Setup-Request
      ric > node E2-Setup-Response
    </example>
    <example verdict="fail" at-rest="false">
      node > ric sctp/INIT
      ! node > ric E2-Setup-Response
    </example>
  </invariant>

  <invariant id="e2ap.request-gets-response" severity="critical" source="O-RAN.WG3.E2AP §8.1">
    <title>A request gets an outcome, unless the interface is reset or lost</title>
    <when message="request" where="not Requestor"/>
    <any-of>
      <followed-by message="response" as="an outcome" same="Procedure msg.src=msg.dst msg.dst=msg.src" within="$timeout"/>
      <followed-by message="Reset-Request Reset-Response E2-Setup-Request E2-Setup-Response Error-Indication"
                   as="a reset, a new set-up or an error indication" same="msg.src=msg.dst msg.dst=msg.src"
                   within="$timeout"/>
      <followed-by protocol="sctp" as="the peer's ending or restarting the association"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$timeout"/>
      <followed-by protocol="sctp" message="ABORT" same="msg.src msg.dst msg.sport msg.dport" within="$timeout"/>
    </any-of>
    <example verdict="pass">
      node > ric E2-Setup-Request
      ric > node E2-Setup-Failure
    </example>
    <example verdict="pass">
      node > ric E2-Setup-Request
      ric > node sctp/ABORT
    </example>
    <example verdict="fail">node > ric E2-Setup-Request</example>
  </invariant>

  <invariant id="e2ap.setup-waits" severity="minor" source="O-RAN.WG3.E2AP §8.3.1">
    <title>After a failure with a Time to Wait, set-up is not tried again before that time</title>
    <when message="E2-Setup-Request">
      <preceded-by message="failure" where="e2ap.TimeToWait"
                   same="Procedure msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="60s"/>
    </when>
    <preceded-by message="failure" where="e2ap.TimeToWait"
                 same="Procedure msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="60s"
                 as="the failure">
      <!-- The values 0 to 5 stand for 1, 2, 5, 10, 20 and 60 s. A tenth is allowed for the clocks. -->
      <require as="that its Time to Wait has passed">
        ${msg.time} - msg.time ge 0.9
        and (e2ap.TimeToWait != 1 or ${msg.time} - msg.time ge 1.8)
        and (e2ap.TimeToWait != 2 or ${msg.time} - msg.time ge 4.5)
        and (e2ap.TimeToWait != 3 or ${msg.time} - msg.time ge 9)
        and (e2ap.TimeToWait != 4 or ${msg.time} - msg.time ge 18)
        and (e2ap.TimeToWait != 5 or ${msg.time} - msg.time ge 54)
      </require>
    </preceded-by>
    <example verdict="pass">
      ric > node E2-Setup-Failure e2ap.TimeToWait=2
      +5s node > ric E2-Setup-Request
    </example>
    <example verdict="fail">
      ric > node E2-Setup-Failure e2ap.TimeToWait=0
      ! node > ric E2-Setup-Request
    </example>
    <example verdict="fail">
      ric > node E2-Setup-Failure e2ap.TimeToWait=5
      ! +30s node > ric E2-Setup-Request
    </example>
  </invariant>

  <invariant id="e2ap.response-keeps-transaction" severity="critical" source="O-RAN.WG3.E2AP §9.2">
    <title>An outcome has the transaction id of its request</title>
    <when message="response" where="Transaction"/>
    <preceded-by message="initiating" as="a request with this transaction id"
                 same="Procedure Transaction msg.src=msg.dst msg.dst=msg.src" within="$late">
      <started-by protocol="sctp" message="INIT INIT-ACK" where="msg.repeat == 0"
                  same="msg.src msg.dst msg.sport msg.dport" within="$association"/>
    </preceded-by>
    <example verdict="pass">
      node > ric E2-Setup-Request Transaction=1
      ric > node E2-Setup-Response Transaction=1
    </example>
    <example verdict="fail">
      node > ric E2-Setup-Request Transaction=1
      ! ric > node E2-Setup-Response Transaction=2
    </example>
  </invariant>
</part>
