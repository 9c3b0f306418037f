<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="e2ap" other-protocols="sctp" has-parts="true"
            title="E2AP: what O-RAN requires of set-up, subscriptions and indications">
  <description>
    An interface is told by its two addresses, and a subscription by its RIC request id and RAN function. A rule that
    needs a message from long ago fails only if the association, or its set-up, is seen to begin in the capture.
  </description>

  <param name="timeout" default="30s">how long a request waits for its outcome</param>
  <param name="late" default="2m">how late an outcome may still be matched</param>
  <param name="association" default="8760h">the longest that an association lasts</param>
  <param name="subscription" default="8760h">the longest that a subscription lasts</param>

  <example-defaults>msg.sport=1 msg.dport=1</example-defaults>
  <example-defaults protocol="sctp">msg.sport=1 msg.dport=1</example-defaults>
  <example-defaults message="RIC-Subscription-Request RIC-Subscription-Response RIC-Subscription-Failure RIC-Indication
                             RIC-Subscription-Delete-Request RIC-Subscription-Delete-Response">
    Requestor=1 Instance=1 RAN-Function=2
  </example-defaults>
</invariants>
