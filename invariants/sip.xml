<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="sip" other-protocols="media" title="SIP: what RFC 3261 and its common extensions require" has-parts="true">
  <description>
    These hold wherever the capture was made. A transaction is told by its top Via branch and not by addresses, so
    several hops, forks and nodes on one address stay apart. Rules about what a user agent does in order look only at
    messages with one Via, since a proxy may reorder or re-send what it forwards. Rules that wait for a message in the
    dialog leave out responses that passed a proxy which does not record-route, since the dialog then goes around it.
  </description>

  <param name="timeout" default="32s">64 times T1: how long a transaction waits</param>
  <param name="prompt" default="4s">how long something may take that is due at once</param>
  <param name="late" default="64s">how late a response or an ACK may still be matched</param>
  <param name="setup" default="4m">how far back an INVITE is compared with what follows from it</param>
  <param name="ringing" default="1h">the longest that an INVITE stays unanswered</param>
  <param name="dialog" default="24h">the longest that a call or subscription goes without a refresh</param>
  <param name="private" default="^(0|10|127|192\.168|169\.254|172\.(1[6-9]|2\d|3[01])|100\.(6[4-9]|[7-9]\d|1[01]\d|12[0-7]))\.">
    a regular expression for the addresses that a public peer cannot reach
  </param>

  <example-defaults>
    Call-ID=c From-tag=a CSeq=1 branch=z9hG4bK1 tag=@From-tag tag=@To-tag msg.sport=5060 msg.dport=5060
    sip.Via=v sip.From=f sip.To=t sip.CSeq=n From=sip:a To=sip:b
  </example-defaults>
  <example-defaults message="request">CSeq-method=@msg.name Max-Forwards=70 Request-URI=sip:b Sender-tag=@From-tag Receiver-tag=@To-tag</example-defaults>
  <example-defaults message="ACK BYE PRACK UPDATE INFO">To-tag=b</example-defaults>
  <example-defaults message="response">CSeq-method=INVITE To-tag=b Sender-tag=@To-tag Receiver-tag=@From-tag</example-defaults>
</invariants>
