<?xml version="1.0" encoding="UTF-8"?>
<part title="Subscriptions and indications">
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
      <require as="each admitted action among those requested">not without(${Admitted-Actions}, Requested-Actions)</require>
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

  <invariant id="e2ap.accepted-function-was-offered" severity="major" source="O-RAN.WG3.E2AP §9.3">
    <title>The RIC accepts only RAN functions that the node offered</title>
    <when message="E2-Setup-Response" where="Accepted-Functions">
      <preceded-by message="E2-Setup-Request"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$timeout"/>
    </when>
    <preceded-by message="E2-Setup-Request" same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                 within="$timeout" as="the request">
      <require as="each accepted function among those offered">not without(${Accepted-Functions}, Offered-Functions)</require>
    </preceded-by>
    <example verdict="pass">
      node > ric E2-Setup-Request Offered-Functions=2 Offered-Functions=3
      ric > node E2-Setup-Response Accepted-Functions=2
    </example>
    <example verdict="fail">
      node > ric E2-Setup-Request Offered-Functions=2
      ! ric > node E2-Setup-Response Accepted-Functions=3
    </example>
  </invariant>
</part>
