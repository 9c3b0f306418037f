<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="e2ap" other-protocols="sctp" title="E2AP: what O-RAN requires of set-up, subscriptions and indications">
  <description>
    An interface is told by its two addresses, and a subscription by its RIC request id and RAN function. A rule that
    needs a message from long ago fails only if the association, or its set-up, is seen to begin in the capture.
  </description>

  <param name="timeout" default="30s">how long a request waits for its outcome</param>
  <param name="late" default="2m">how late an outcome may still be matched</param>
  <param name="association" default="8760h">the longest that an association lasts</param>
  <param name="subscription" default="720h">the longest that a subscription lasts</param>

  <example-defaults>msg.sport=1 msg.dport=1</example-defaults>
  <example-defaults protocol="sctp">msg.sport=1 msg.dport=1</example-defaults>
  <example-defaults message="RIC-Subscription-Request RIC-Subscription-Response RIC-Subscription-Failure RIC-Indication
                             RIC-Subscription-Delete-Request RIC-Subscription-Delete-Response">
    Requestor=1 Instance=1 RAN-Function=2
  </example-defaults>

  <invariant id="e2ap.well-formed" severity="critical" source="O-RAN.WG3.E2AP §9.3, §9.4">
    <title>A message is valid aligned PER, as far as it is opened</title>
    <when/>
    <require as="a well-formed message">not msg.malformed and not msg.invalid</require>
    <example verdict="pass">node > ric E2-Setup-Request</example>
    <example verdict="fail">node > ric E2-Setup-Request msg.malformed="2 bytes are left over at the end"</example>
  </invariant>

  <invariant id="e2ap.has-mandatory-ies" severity="critical" source="O-RAN.WG3.E2AP §9.1">
    <title>A message has its mandatory IEs</title>
    <when/>
    <require as="every mandatory IE">not msg.missing</require>
    <example verdict="pass">ric > node E2-Setup-Failure</example>
    <example verdict="fail">ric > node E2-Setup-Failure msg.missing=Cause</example>
  </invariant>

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
    <title>After a set-up failure with a time to wait, set-up is not tried again at once</title>
    <!-- The shortest time on offer is 1 s, of which a tenth is allowed for the clocks. -->
    <when message="E2-Setup-Failure" where="e2ap.TimeToWait"/>
    <not-followed-by message="E2-Setup-Request"
                     same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="900ms"/>
    <example verdict="pass">
      ric > node E2-Setup-Failure e2ap.TimeToWait=0
      +1s node > ric E2-Setup-Request
    </example>
    <example verdict="fail">
      ! ric > node E2-Setup-Failure e2ap.TimeToWait=0
      node > ric E2-Setup-Request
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

  <invariant id="e2ap.response-keeps-request-id" severity="critical" source="O-RAN.WG3.E2AP §8.2">
    <title>An outcome has the RIC request id and the RAN function of its request</title>
    <when message="response" where="Requestor"/>
    <preceded-by message="request" as="a request with these ids"
                 same="Procedure Requestor Instance RAN-Function msg.src=msg.dst msg.dst=msg.src" within="$late">
      <started-by protocol="sctp" message="INIT INIT-ACK" where="msg.repeat == 0"
                  same="msg.src msg.dst msg.sport msg.dport" within="$association"/>
    </preceded-by>
    <example verdict="pass">
      ric > node RIC-Subscription-Request
      node > ric RIC-Subscription-Response
    </example>
    <example verdict="fail">
      ric > node RIC-Subscription-Request
      ! node > ric RIC-Subscription-Response Instance=9
    </example>
  </invariant>

  <invariant id="e2ap.subscription-gets-response" severity="critical" source="O-RAN.WG3.E2AP §8.2.1, §8.2.2">
    <title>A request to make, change or delete a subscription gets an outcome</title>
    <when message="RIC-Subscription-Request RIC-Subscription-Delete-Request RIC-Subscription-Modification-Request"/>
    <any-of>
      <followed-by message="response" as="an outcome"
                   same="Procedure Requestor Instance RAN-Function msg.src=msg.dst msg.dst=msg.src" within="$timeout"/>
      <followed-by message="Reset-Request Reset-Response E2-Setup-Request E2-Setup-Response Error-Indication"
                   as="a reset, a new set-up or an error indication" same="msg.src=msg.dst msg.dst=msg.src"
                   within="$timeout"/>
      <followed-by protocol="sctp" as="the peer's ending or restarting the association"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$timeout"/>
      <followed-by protocol="sctp" message="ABORT" same="msg.src msg.dst msg.sport msg.dport" within="$timeout"/>
    </any-of>
    <example verdict="pass">
      ric > node RIC-Subscription-Request
      node > ric RIC-Subscription-Failure
    </example>
    <example verdict="fail">
      ! ric > node RIC-Subscription-Request
      node > ric RIC-Subscription-Response RAN-Function=3
    </example>
  </invariant>

  <invariant id="e2ap.indication-has-subscription" severity="major" source="O-RAN.WG3.E2AP §8.2.3">
    <title>An indication belongs to a subscription that was accepted and not yet deleted</title>
    <when message="RIC-Indication"/>
    <preceded-by as="the acceptance of its subscription" message="RIC-Subscription-Response"
                 same="Requestor Instance RAN-Function msg.src msg.dst" within="$subscription">
      <since message="RIC-Subscription-Delete-Response"
             same="Requestor Instance RAN-Function msg.src msg.dst msg.sport msg.dport"/>
      <started-by message="E2-Setup-Request" same="msg.src msg.dst"/>
    </preceded-by>
    <example verdict="pass">
      ric > node RIC-Subscription-Request
      node > ric RIC-Subscription-Response
      ric > node RIC-Subscription-Delete-Request
      node > ric RIC-Indication
      node > ric RIC-Subscription-Delete-Response
    </example>
    <example verdict="fail" at-rest="false">
      node > ric RIC-Subscription-Response
      ric > node RIC-Subscription-Delete-Request
      node > ric RIC-Subscription-Delete-Response
      ! node > ric RIC-Indication
    </example>
    <example verdict="fail" at-rest="false">
      node > ric E2-Setup-Request
      ric > node RIC-Subscription-Request
      node > ric RIC-Subscription-Failure
      ! node > ric RIC-Indication
    </example>
    <example verdict="inconclusive" at-rest="false">node > ric RIC-Indication</example>
  </invariant>

  <invariant id="e2ap.indication-action-is-admitted" severity="major" source="O-RAN.WG3.E2AP §8.2.3">
    <title>An indication is for an action that its subscription admitted</title>
    <when message="RIC-Indication">
      <preceded-by message="RIC-Subscription-Response" same="Requestor Instance RAN-Function msg.src msg.dst"
                   within="$subscription"/>
    </when>
    <any-of>
      <preceded-by message="RIC-Subscription-Response" same="Requestor Instance RAN-Function msg.src msg.dst"
                   within="$subscription">
        <require as="this action among those admitted">Admitted-Actions == ${Action}</require>
      </preceded-by>
      <preceded-by message="RIC-Subscription-Modification-Response" same="Requestor Instance RAN-Function msg.src msg.dst"
                   within="$subscription">
        <since message="RIC-Subscription-Response" same="Requestor Instance RAN-Function msg.src msg.dst"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      node > ric RIC-Subscription-Response Admitted-Actions=1 Admitted-Actions=2
      node > ric RIC-Indication Action=2
    </example>
    <example verdict="fail">
      node > ric RIC-Subscription-Response Admitted-Actions=1
      ! node > ric RIC-Indication Action=2
    </example>
  </invariant>

  <invariant id="e2ap.admitted-action-was-requested" severity="major" source="O-RAN.WG3.E2AP §8.2.1">
    <title>A subscription admits only actions that were asked for</title>
    <when message="RIC-Subscription-Response" where="Admitted-Actions">
      <preceded-by message="RIC-Subscription-Request"
                   same="Requestor Instance RAN-Function msg.src=msg.dst msg.dst=msg.src" within="$late"/>
    </when>
    <preceded-by message="RIC-Subscription-Request" same="Requestor Instance RAN-Function msg.src=msg.dst msg.dst=msg.src"
                 within="$late">
      <require as="the first and last admitted action among those requested">
        Requested-Actions == first(${Admitted-Actions}) and Requested-Actions == last(${Admitted-Actions})
      </require>
    </preceded-by>
    <example verdict="pass">
      ric > node RIC-Subscription-Request Requested-Actions=1 Requested-Actions=2
      node > ric RIC-Subscription-Response Admitted-Actions=2
    </example>
    <example verdict="fail">
      ric > node RIC-Subscription-Request Requested-Actions=1
      ! node > ric RIC-Subscription-Response Admitted-Actions=1 Admitted-Actions=2
    </example>
  </invariant>

  <invariant id="e2ap.subscription-has-function" severity="critical" source="O-RAN.WG3.E2AP §8.2.1">
    <title>A node accepts a subscription only to a RAN function that it has offered</title>
    <when message="RIC-Subscription-Response"/>
    <preceded-by message="E2-Setup-Request RIC-Service-Update" as="an offer of this RAN function"
                 same="Offered-Functions=RAN-Function msg.src" within="$association">
      <started-by message="E2-Setup-Request" same="msg.src msg.dst"/>
    </preceded-by>
    <example verdict="pass">
      node > ric E2-Setup-Request Offered-Functions=2 Offered-Functions=3
      node > ric RIC-Subscription-Response
    </example>
    <example verdict="fail" at-rest="false">
      node > ric E2-Setup-Request Offered-Functions=3
      ! node > ric RIC-Subscription-Response
    </example>
  </invariant>

  <invariant id="e2ap.delete-has-subscription" severity="major" source="O-RAN.WG3.E2AP §8.2.2">
    <title>A node confirms the deletion only of a subscription that was requested</title>
    <when message="RIC-Subscription-Delete-Response"/>
    <preceded-by message="RIC-Subscription-Request" same="Requestor Instance RAN-Function msg.src=msg.dst msg.dst=msg.src"
                 within="$subscription">
      <started-by message="E2-Setup-Request" same="msg.src msg.dst"/>
    </preceded-by>
    <example verdict="pass">
      ric > node RIC-Subscription-Request
      node > ric RIC-Subscription-Response
      ric > node RIC-Subscription-Delete-Request
      node > ric RIC-Subscription-Delete-Response
    </example>
    <example verdict="fail">
      ric > node RIC-Subscription-Delete-Request
      ! node > ric RIC-Subscription-Delete-Response
    </example>
  </invariant>
</invariants>
