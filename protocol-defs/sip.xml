<?xml version="1.0" encoding="UTF-8"?>
<!--
  SIP (RFC 3261) with SDP (RFC 8866), multipart bodies (RFC 5621) and resource lists (RFC 5366).
  To reach another header, add a line such as:  <field name="sip.X-Tenant" header="X-Tenant"/>
-->
<protocol name="sip" title="Session Initiation Protocol">
  <recognise udp="5060" tcp="5060" sctp="5060" tls="5061" content="udp tcp sctp" wireshark="sip sip.udp"/>

  <!-- A retransmission is the same request of a transaction, or the same response to it (RFC 3261 §17). -->
  <repeat within="64s" same="sip.Call-ID sip.CSeq.seq sip.CSeq.method sip.Via.branch sip.from.tag sip.to.tag
                             sip.Method sip.Status-Code sip.RSeq sip.Content-Length"/>

  <text version="SIP/2.0" method-repeated-in="CSeq" target-is-uri="true">
    <grammar header="From To Refer-To" is="address"/>
    <grammar header="Contact Route Record-Route Path Service-Route P-Asserted-Identity" is="addresses"/>
    <grammar header="Via" is="hops"/>
    <grammar header="Event Subscription-State Session-Expires Min-SE" is="token"/>
    <grammar header="Allow Allow-Events Supported Unsupported Require Proxy-Require" is="tokens"/>
    <grammar header="Content-Type" is="media-type"/>
    <grammar header="Call-ID" is="word"/>
    <grammar header="WWW-Authenticate Proxy-Authenticate Authorization Proxy-Authorization" is="authentication"/>
    <compact header="Accept-Contact" is="a"/>
    <compact header="Referred-By" is="b"/>
    <compact header="Content-Type" is="c"/>
    <compact header="Request-Disposition" is="d"/>
    <compact header="Content-Encoding" is="e"/>
    <compact header="From" is="f"/>
    <compact header="Call-ID" is="i"/>
    <compact header="Reject-Contact" is="j"/>
    <compact header="Supported" is="k"/>
    <compact header="Content-Length" is="l"/>
    <compact header="Contact" is="m"/>
    <compact header="Event" is="o"/>
    <compact header="Refer-To" is="r"/>
    <compact header="Subject" is="s"/>
    <compact header="To" is="t"/>
    <compact header="Allow-Events" is="u"/>
    <compact header="Via" is="v"/>
    <compact header="Session-Expires" is="x"/>
    <compact header="Identity" is="y"/>
  </text>

  <names by="sip.Method" classes="request">
    <name is="INVITE"/>
    <name is="ACK"/>
    <name is="BYE"/>
    <name is="CANCEL"/>
    <name is="OPTIONS"/>
    <name is="REGISTER"/>
    <name is="PRACK"/>
    <name is="UPDATE"/>
    <name is="INFO"/>
    <name is="SUBSCRIBE"/>
    <name is="NOTIFY"/>
    <name is="REFER"/>
    <name is="MESSAGE"/>
    <name is="PUBLISH"/>
  </names>
  <names by="sip.Status-Code" classes="response" numbered="true">
    <name is="Trying" value="100"/>
    <name is="Ringing" value="180"/>
    <name is="Call-Is-Being-Forwarded" value="181"/>
    <name is="Queued" value="182"/>
    <name is="Session-Progress" value="183"/>
    <name is="Early-Dialog-Terminated" value="199"/>
    <name is="OK" value="200"/>
    <name is="Accepted" value="202"/>
    <name is="No-Notification" value="204"/>
    <name is="Multiple-Choices" value="300"/>
    <name is="Moved-Permanently" value="301"/>
    <name is="Moved-Temporarily" value="302"/>
    <name is="Use-Proxy" value="305"/>
    <name is="Alternative-Service" value="380"/>
    <name is="Bad-Request" value="400"/>
    <name is="Unauthorized" value="401"/>
    <name is="Payment-Required" value="402"/>
    <name is="Forbidden" value="403"/>
    <name is="Not-Found" value="404"/>
    <name is="Method-Not-Allowed" value="405"/>
    <name is="Not-Acceptable" value="406"/>
    <name is="Proxy-Authentication-Required" value="407"/>
    <name is="Request-Timeout" value="408"/>
    <name is="Gone" value="410"/>
    <name is="Conditional-Request-Failed" value="412"/>
    <name is="Request-Entity-Too-Large" value="413"/>
    <name is="Request-URI-Too-Long" value="414"/>
    <name is="Unsupported-Media-Type" value="415"/>
    <name is="Unsupported-URI-Scheme" value="416"/>
    <name is="Bad-Extension" value="420"/>
    <name is="Extension-Required" value="421"/>
    <name is="Session-Interval-Too-Small" value="422"/>
    <name is="Interval-Too-Brief" value="423"/>
    <name is="Temporarily-Unavailable" value="480"/>
    <name is="Call-Does-Not-Exist" value="481"/>
    <name is="Loop-Detected" value="482"/>
    <name is="Too-Many-Hops" value="483"/>
    <name is="Address-Incomplete" value="484"/>
    <name is="Ambiguous" value="485"/>
    <name is="Busy-Here" value="486"/>
    <name is="Request-Terminated" value="487"/>
    <name is="Not-Acceptable-Here" value="488"/>
    <name is="Bad-Event" value="489"/>
    <name is="Request-Pending" value="491"/>
    <name is="Undecipherable" value="493"/>
    <name is="Security-Agreement-Required" value="494"/>
    <name is="Server-Internal-Error" value="500"/>
    <name is="Not-Implemented" value="501"/>
    <name is="Bad-Gateway" value="502"/>
    <name is="Service-Unavailable" value="503"/>
    <name is="Server-Time-out" value="504"/>
    <name is="Version-Not-Supported" value="505"/>
    <name is="Message-Too-Large" value="513"/>
    <name is="Precondition-Failure" value="580"/>
    <name is="Busy-Everywhere" value="600"/>
    <name is="Decline" value="603"/>
    <name is="Does-Not-Exist-Anywhere" value="604"/>
    <name is="Not-Acceptable-Anywhere" value="606"/>
    <class is="1xx" value="100..199" also="provisional"/>
    <class is="2xx" value="200..299"/>
    <class is="3xx" value="300..399"/>
    <class is="4xx" value="400..499"/>
    <class is="5xx" value="500..599"/>
    <class is="6xx" value="600..699"/>
    <class is="final" value="200..699"/>
    <class is="failure" value="300..699"/>
  </names>

  <!-- Timers B and F are 32 s, in which UDP carries 7 and 11 transmissions (RFC 3261 §17.1). -->
  <procedures named-by="sip.CSeq.method">
    <procedure id="invite" request="INVITE" timeout="32s" transmissions="7" resent-within="2s" acknowledged="true" prompt="sip.to.tag"
               same="sip.Call-ID sip.CSeq.seq sip.CSeq.method lower(first(sip.Via.branch))"
               across="sip.Call-ID sip.CSeq.seq sip.CSeq.method lower(sip.from.tag)">
      <answer message="1xx" outcome="open"/>
    </procedure>
    <!-- Nobody in a multicast group has to answer. -->
    <procedure id="multicast" request="SUBSCRIBE REGISTER OPTIONS" where="msg.dst in {224.0.0.0/4, ff00::/8}" timeout="32s"
               optional="true" same="sip.Call-ID sip.CSeq.seq sip.CSeq.method lower(first(sip.Via.branch))"
               across="sip.Call-ID sip.CSeq.seq sip.CSeq.method lower(sip.from.tag)"/>
    <!-- A nonce count of 1 answers a fresh challenge, so another challenge refuses the credentials (RFC 2617 §3.2.1). -->
    <procedure id="authenticated-register" request="REGISTER" timeout="32s" transmissions="11" resent-within="2s"
               where='sip.credentials.nc == "00000001" and not sip.Proxy-Authorization and not sip.credentials.auts'
               same="sip.Call-ID sip.CSeq.seq sip.CSeq.method lower(first(sip.Via.branch))"
               across="sip.Call-ID sip.CSeq.seq sip.CSeq.method lower(sip.from.tag)">
      <answer message="401" where='not sip.challenge.stale == "true"' outcome="rejected"/>
    </procedure>
    <procedure id="non-invite" request="request" where='sip.Method != "ACK"' timeout="32s" transmissions="11" resent-within="2s"
               same="sip.Call-ID sip.CSeq.seq sip.CSeq.method lower(first(sip.Via.branch))"
               across="sip.Call-ID sip.CSeq.seq sip.CSeq.method lower(sip.from.tag)"/>
    <!-- Over UDP a request is repeated after T1 until it is answered, and so is a final response to INVITE until its ACK
         comes (§13.3.1.4, §17.1.1.2, §17.1.2.2, §17.2.1). T1 is 500 ms, unless the network is known to be slower. -->
    <procedure id="ack-of-failure" request="3xx 4xx 5xx 6xx" where='sip.CSeq.method == "INVITE"' timeout="32s"
               resent-within="2s" counted="false" same="sip.Call-ID sip.CSeq.seq lower(first(sip.Via.branch))">
      <answer message="ACK" outcome="succeeded"/>
      <stray message="ACK" same="sip.Call-ID sip.CSeq.seq msg.src=msg.dst"/>
    </procedure>
    <procedure id="ack" request="2xx" where='sip.CSeq.method == "INVITE"' timeout="32s" resent-within="2s" counted="false"
               same="sip.Call-ID sip.CSeq.seq lower(sip.to.tag)">
      <answer message="ACK" outcome="succeeded"/>
      <stray message="ACK" same="sip.Call-ID"/>
    </procedure>
    <after-answer message="PRACK"/>
    <answer message="2xx" outcome="succeeded"/>
    <!-- Redirections, challenges, a cancelled request, and answers that ask for a retry with other terms or a moment later. -->
    <answer message="3xx 401 407 422 423 487 491 494" outcome="normal"/>
    <!-- Without the retry they are failures (§8.1.3.5). It may have another Call-ID. An OPTIONS often only tests the path. -->
    <retry message="401 407" where='not sip.challenge.stale == "true"' same="sip.CSeq.method sip.from.addr sip.to.addr" within="8s"
           request-where='sip.credentials.response != "" and not sip.credentials.auts' rejected-at-end="true"
           text="the credentials were refused"/>
    <retry message="401 407 422 423 494" request-where='sip.Method != "OPTIONS"' same="sip.CSeq.method sip.from.addr sip.to.addr"
           within="8s" text="the request was not sent again"/>
    <!-- The CANCEL crossed the final answer (§9.2). -->
    <answer message="481" where='sip.CSeq.method == "CANCEL"' outcome="normal"/>
    <answer message="4xx 5xx 6xx" outcome="rejected"/>
    <!-- An answer with a changed Via, or one that a probe with a faster clock saw. -->
    <stray message="final" same="sip.Call-ID sip.CSeq.seq sip.CSeq.method"/>
    <!-- A BYE says why the call ends (RFC 3326). These causes are no faults: somebody hung up, or did not pick up. -->
    <fault message="BYE" name="Dropped Call" where="sip.reason_cause_q850 in {1..15, 22..25, 27..30, 32..126} and count(sip.Via.branch) == 1"/>
    <fault message="BYE" name="Dropped Call" text="the BYE gives an error as its reason"
           where="sip.reason_cause_sip in {400..479, 481..485, 488..599, 606} and count(sip.Via.branch) == 1"/>
    <fault message="NOTIFY" name="Transfer" text="the call to the new party failed"
           where='sip.sipfrag.status in {400, 402..406, 408..486, 488..699} and count(sip.Via.branch) == 1'/>
    <!-- A request may pass a proxy twice, but then with another Request-URI or Route (§6, "Loop" and "Spiral"). -->
    <fault message="request" where="count(sip.Via.branch) in {4..9}" name="Loop" text="the request has come round, and is sent the same way again">
      <after message="request" where="count(sip.Via.branch) in {3..8}" same="sip.Call-ID sip.r-uri msg.src msg.dst msg.dport" within="2s"
             require="count(branch) lt count(${branch}) and first(branch) == ${branch}
                      and (join(Route-URI) == join(${Route-URI}) or (not Route-URI and not ${Route-URI}))"/>
    </fault>
    <!-- A line with port 0 needs no keys, and DTLS or MIKEY may give them instead. -->
    <fault message="INVITE" name="SRTP Keys" text="the offer has lost the crypto lines that it had just before"
           where='not sdp.crypto.tag and sdp.media contains " RTP/SAVP " and sdp.media matches " [1-9][0-9/]* RTP/SAVP "
                  and not sdp.media_attr matches "^(fingerprint|key-mgmt):"'>
      <after message="INVITE" where="sdp.crypto.tag" same="sip.Call-ID" within="2s"/>
    </fault>
    <!-- RFC 3264 §6.1 allows it, but in the middle of a call many nodes go on with the other number. -->
    <fault message="2xx" where="number(last(Formats)) in {96..127} and count(sdp.media) == 1 and count(sip.Via.branch) == 1" name="Payload Type"
           text="a new answer has a dynamic payload type that its offer has not, which may break DTMF">
      <after message="INVITE UPDATE" where="sip.to.tag and number(last(Formats)) in {96..127}" same="sip.Call-ID sip.CSeq.seq sip.CSeq.method sip.from.tag"
             within="2s" require="not Formats == last(${Formats})"/>
    </fault>
    <title is="re-INVITE" message="INVITE" where="sip.to.tag"/>
    <title is="Call" message="INVITE"/>
    <title is="Call" message="response" where='sip.CSeq.method == "INVITE"'/>
    <title is="Registration" message="REGISTER response" where='sip.CSeq.method == "REGISTER"'/>
    <title is="Subscription" message="SUBSCRIBE response" where='sip.CSeq.method == "SUBSCRIBE"'/>
    <cause field="sip.Status-Code"/>
    <cause field="sip.reason_cause_q850" group="Q.850">
      1 Unallocated (unassigned) number; 3 No route to destination; 27 Destination out of order; 34 No circuit/channel
      available; 38 Network out of order; 41 Temporary failure; 42 Switching equipment congestion; 44 Requested
      circuit/channel not available; 47 Resources unavailable, unspecified; 58 Bearer capability not presently available; 63
      Service or option not available, unspecified; 65 Bearer capability not implemented; 79 Service or option not
      implemented, unspecified; 88 Incompatible destination; 95 Invalid message, unspecified; 102 Recovery on timer expiry;
      111 Protocol error, unspecified
    </cause>
    <detail is="to" value="sip.r-uri" message="INVITE SUBSCRIBE MESSAGE" where="not sip.to.tag"/>
    <detail is="offer" value="sdp.media" causes="415 488 606"/>
    <detail is="the host that refuses it is in its Via, so it has come back to where it was" message="4xx 5xx" causes="404 481 482 483"
            where="count(sip.Via.branch) gt 1 and ip.src != ip.dst and ip.src == sip.Via.sent-by.address"/>
    <detail is="it has no offer" message="INVITE" where="not sdp.media" causes="488 606"/>
    <detail is="Reason:" value="sip.Reason"/> <detail is="Warning:" value="sip.Warning"/>
    <detail is="result" value="sip.sipfrag.line"/>
    <detail is="it goes from a public address to a private one, which NAT may hide" message="request"
            where="ip.dst in {10.0.0.0/8, 172.16.0.0/12, 192.168.0.0/16, 100.64.0.0/10}
                   and not ip.src in {10.0.0.0/8, 172.16.0.0/12, 192.168.0.0/16, 100.64.0.0/10}"/>
  </procedures>

  <!-- The start line -->
  <field name="sip.Request-Line" start="request" varies="true"/>
  <field name="sip.Method" start="request" part="word:1" alias="Method"/>
  <field name="sip.r-uri" start="request" part="word:2" alias="Request-URI" varies="true"/>
  <field name="sip.r-uri.user" start="request" part="word:2 user"/>
  <field name="sip.r-uri.host" start="request" part="word:2 hostport host" varies="true"/>
  <field name="sip.r-uri.port" start="request" part="word:2 hostport port" varies="true"/>
  <field name="sip.Status-Line" start="response"/>
  <field name="sip.Status-Code" start="response" part="word:2" type="number" alias="Status"/>

  <!-- Dialogs and transactions -->
  <field name="sip.Call-ID" header="Call-ID" single="true" alias="Call-ID" varies="true"/>
  <field name="sip.CSeq" header="CSeq" single="true" varies="true"/>
  <field name="sip.CSeq.seq" header="CSeq" part="word:1" type="number" single="true" alias="CSeq" varies="true"/>
  <field name="sip.CSeq.method" header="CSeq" part="word:2" single="true" alias="CSeq-method"/>
  <field name="sip.From" header="From" single="true" varies="true"/>
  <field name="sip.from.addr" header="From" part="uri" single="true" alias="From"/>
  <field name="sip.from.user" header="From" part="uri user" single="true"/>
  <field name="sip.from.host" header="From" part="uri hostport host" single="true"/>
  <field name="sip.from.port" header="From" part="uri hostport port" single="true"/>
  <field name="sip.from.tag" header="From" part="param:tag" single="true" alias="From-tag" varies="true"/>
  <field name="sip.To" header="To" single="true" varies="true"/>
  <field name="sip.to.addr" header="To" part="uri" single="true" alias="To"/>
  <field name="sip.to.user" header="To" part="uri user" single="true"/>
  <field name="sip.to.host" header="To" part="uri hostport host" single="true"/>
  <field name="sip.to.port" header="To" part="uri hostport port" single="true"/>
  <field name="sip.to.tag" header="To" part="param:tag" single="true" alias="To-tag" varies="true"/>
  <field name="sip.tag" header="From To" part="param:tag" alias="tag" varies="true"/>
  <field name="sip.Via" header="Via" varies="true"/>
  <field name="sip.Via.transport" header="Via" part="items after:/ after:/ word:1"/>
  <field name="sip.Via.sent-by.address" header="Via" part="items after:/ after:/ from-word:2 host bare" alias="Via-host" varies="true"/>
  <field name="sip.Via.sent-by.port" header="Via" part="items after:/ after:/ from-word:2 port" type="number" alias="Via-port" varies="true"/>
  <field name="sip.Via.branch" header="Via" part="items param:branch" alias="branch" varies="true"/>
  <field name="sip.Via.received" header="Via" part="items param:received" varies="true"/>
  <field name="sip.Max-Forwards" header="Max-Forwards" type="number" single="true" alias="Max-Forwards"/>
  <field name="sip.RSeq" header="RSeq" type="number" single="true" alias="RSeq" varies="true"/>
  <field name="sip.RAck" header="RAck" single="true" alias="RAck" varies="true"/>
  <field name="sip.RAck.RSeq.seq" header="RAck" part="word:1" type="number" single="true" alias="RAck-RSeq" varies="true"/>
  <field name="sip.RAck.CSeq.seq" header="RAck" part="word:2" type="number" single="true" alias="RAck-CSeq" varies="true"/>
  <field name="sip.RAck.CSeq.method" header="RAck" part="word:3" single="true"/>

  <!-- Routing -->
  <field name="sip.Contact" header="Contact" alias="Contact" varies="true"/>
  <field name="sip.contact.uri" header="Contact" part="items uri" varies="true"/>
  <field name="sip.contact.user" header="Contact" part="items uri user" varies="true"/>
  <field name="sip.contact.host" header="Contact" part="items uri hostport host" varies="true"/>
  <field name="sip.contact.port" header="Contact" part="items uri hostport port" varies="true"/>
  <field name="sip.Route" header="Route" varies="true"/>
  <field name="sip.Route.uri" header="Route" part="items uri" alias="Route" varies="true"/>
  <field name="sip.Record-Route" header="Record-Route" varies="true"/>
  <field name="sip.Record-Route.uri" header="Record-Route" part="items uri" alias="Record-Route" varies="true"/>

  <!-- Authentication -->
  <field name="sip.WWW-Authenticate" header="WWW-Authenticate" varies="true"/>
  <field name="sip.Proxy-Authenticate" header="Proxy-Authenticate" varies="true"/>
  <field name="sip.Authorization" header="Authorization" varies="true"/>
  <field name="sip.Proxy-Authorization" header="Proxy-Authorization" varies="true"/>

  <!-- Events, expiry and other headers -->
  <field name="sip.Event" header="Event" single="true"/>
  <field name="sip.Subscription-State" header="Subscription-State" single="true" varies="true"/>
  <field name="sip.Refer-To" header="Refer-To" alias="Refer-To"/>
  <field name="sip.Refer-Sub" header="Refer-Sub" single="true"/>
  <field name="sip.Expires" header="Expires" type="number" single="true" alias="Expires"/>
  <field name="sip.Min-Expires" header="Min-Expires" single="true"/>
  <field name="sip.Retry-After" header="Retry-After" part="before:(; word:1" type="number" single="true" alias="Retry-After" varies="true"/>
  <field name="sip.Content-Type" header="Content-Type" single="true" alias="Content-Type"/>
  <field name="sip.Content-Length" header="Content-Length" type="number" single="true" alias="Content-Length" varies="true"/>
  <field name="sip.Accept" header="Accept"/>
  <field name="sip.Accept-Contact" header="Accept-Contact"/>
  <field name="sip.Accept-Encoding" header="Accept-Encoding"/>
  <field name="sip.Accept-Language" header="Accept-Language"/>
  <field name="sip.Allow" header="Allow"/>
  <field name="sip.Allow-Events" header="Allow-Events"/>
  <field name="sip.Content-Disposition" header="Content-Disposition"/>
  <field name="sip.Content-Encoding" header="Content-Encoding"/>
  <field name="sip.Min-SE" header="Min-SE"/>
  <field name="sip.P-Asserted-Identity" header="P-Asserted-Identity"/>
  <field name="sip.P-Preferred-Identity" header="P-Preferred-Identity"/>
  <field name="sip.Path" header="Path"/>
  <field name="sip.Privacy" header="Privacy"/>
  <field name="sip.Proxy-Require" header="Proxy-Require"/>
  <field name="sip.Reason" header="Reason"/>
  <field name="sip.reason_cause_q850" header="Reason" part="items prefix:Q.850 param:cause number" type="number"/>
  <field name="sip.reason_cause_sip" header="Reason" part="items prefix:SIP param:cause number" type="number"/>
  <field name="sip.Referred-By" header="Referred-By"/>
  <field name="sip.Require" header="Require"/>
  <field name="sip.Security-Verify" header="Security-Verify" varies="true"/>
  <field name="sip.ETag" header="SIP-ETag" varies="true"/>
  <field name="sip.Server" header="Server"/>
  <field name="sip.Service-Route" header="Service-Route"/>
  <field name="sip.Session-Expires" header="Session-Expires"/>
  <field name="sip.Subject" header="Subject"/>
  <field name="sip.Supported" header="Supported"/>
  <field name="sip.Unsupported" header="Unsupported"/>
  <field name="sip.User-Agent" header="User-Agent"/>
  <field name="sip.Warning" header="Warning"/>

  <!-- SDP -->
  <field name="sdp.version" body="application/sdp" line="v"/>
  <field name="sdp.owner" body="application/sdp" line="o" varies="true"/>
  <field name="sdp.owner.username" body="application/sdp" line="o" part="word:1" varies="true"/>
  <field name="sdp.owner.sessionid" body="application/sdp" line="o" part="word:2" varies="true"/>
  <field name="sdp.owner.version" body="application/sdp" line="o" part="word:3" varies="true"/>
  <field name="sdp.owner.address" body="application/sdp" line="o" part="word:6" varies="true"/>
  <field name="sdp.session_name" body="application/sdp" line="s"/>
  <field name="sdp.connection_info.address" body="application/sdp" line="c" part="word:3 before:/" varies="true"/>
  <field name="sdp.time" body="application/sdp" line="t" varies="true"/>
  <field name="sdp.media" body="application/sdp" line="m" varies="true"/>
  <field name="sdp.media.media" body="application/sdp" line="m" part="word:1" alias="Media"/>
  <field name="sdp.media.port" body="application/sdp" line="m" part="word:2 before:/" type="number" alias="Media-port" varies="true"/>
  <field name="sdp.media.proto" body="application/sdp" line="m" part="word:3"/>
  <field name="sdp.crypto.tag" body="application/sdp" line="a" part="prefix:crypto: word:1 number" type="number"/>
  <field name="sdp.media_attr" body="application/sdp" line="a" varies="true"/>
  <field name="sdp.text" body="application/sdp" line="*" alias="SDP" varies="true"/>

  <!-- What follows from the offers and answers of a call. Each dialog and each hop has its own. -->
  <offer-answer flows="media">
    <!-- offer; answer; preview (an answer in an unreliable response); copy (of an earlier one); or ignored. -->
    <field name="sdp.role" is="role" varies="true"/>
    <!-- "offer" or "answer", in a message that must carry one, whether or not it does. -->
    <field name="sdp.due" is="due" varies="true"/>
    <!-- Its sender has sent SDP before: in an earlier "exchange", or in an earlier "response" to the same INVITE. -->
    <field name="sdp.follows" is="follows" varies="true"/>
    <!-- In a final response: the CSeq number of its sender's own offer or INVITE, which was waiting when the request came and still is. -->
    <field name="sdp.crossed" is="crossed" varies="true"/>
    <!-- In an offer: the CSeq number of an earlier offer that its sender knows to be waiting. -->
    <field name="sdp.unanswered" is="unanswered" varies="true"/>

    <!-- One value for each media line, with what it inherits from the session. "-" stands for none. -->
    <field name="sdp.line.direction" is="direction" varies="true"/>
    <field name="sdp.line.socket" is="socket" varies="true"/>
    <field name="sdp.line.codecs" is="codecs" varies="true"/>

    <!-- What is wrong with the description itself, in words. Like all below, each is absent if nothing is. -->
    <field name="sdp.fault.grammar" is="grammar" varies="true"/>
    <field name="sdp.fault.form" is="form" varies="true"/>
    <field name="sdp.fault.no_address" is="no-address" varies="true"/>
    <field name="sdp.fault.no_rtpmap" is="no-rtpmap" varies="true"/>
    <field name="sdp.fault.clock_rate" is="clock-rate" varies="true"/>
    <field name="sdp.fault.crypto" is="crypto" varies="true"/>
    <field name="sdp.fault.no_keys" is="no-keys" varies="true"/>
    <field name="sdp.fault.ice" is="ice" varies="true"/>

    <!-- Where an answer does not fit its offer. -->
    <field name="sdp.mismatch.lines" is="answer-lines" varies="true"/>
    <field name="sdp.mismatch.port" is="answer-port" varies="true"/>
    <field name="sdp.mismatch.direction" is="answer-direction" varies="true"/>
    <field name="sdp.mismatch.codecs" is="answer-codecs" varies="true"/>
    <field name="sdp.mismatch.parameters" is="answer-parameters" varies="true"/>
    <field name="sdp.mismatch.transport" is="answer-transport" varies="true"/>
    <field name="sdp.mismatch.address" is="answer-address" varies="true"/>
    <field name="sdp.mismatch.crypto" is="answer-crypto" varies="true"/>
    <field name="sdp.mismatch.mux" is="answer-mux" varies="true"/>
    <field name="sdp.mismatch.setup" is="answer-setup" varies="true"/>
    <field name="sdp.mismatch.time" is="answer-time" varies="true"/>
    <field name="sdp.mismatch.origin" is="answer-origin" varies="true"/>

    <!-- Where it breaks with what its sender has said before. -->
    <field name="sdp.fault.changed_answer" is="changed-answer" varies="true"/>
    <field name="sdp.fault.changed_origin" is="changed-origin" varies="true"/>
    <field name="sdp.fault.stale_version" is="stale-version" varies="true"/>
    <field name="sdp.fault.skipped_version" is="skipped-version" varies="true"/>
    <field name="sdp.fault.dropped_lines" is="dropped-lines" varies="true"/>
    <field name="sdp.fault.remapped" is="remapped" varies="true"/>
    <field name="sdp.fault.reused_key" is="reused-key" varies="true"/>
  </offer-answer>
  <sessions> <id name="media" role="label" value="sdp.line.socket" none="-" message="INVITE 2xx"/> </sessions>

  <!-- Fields that Wireshark lacks -->
  <field name="sip.body.type" body="*" lower-case="true" alias="Body"/>
  <field name="sdp" body="application/sdp" lower-case="true"/>
  <field name="sdp.media.payload" body="application/sdp" line="m" part="words:4" alias="Formats"/>
  <field name="sip.Require.tag" header="Require" part="items" lower-case="true" alias="Require"/>
  <field name="sip.Supported.tag" header="Supported" part="items" lower-case="true" alias="Supported"/>
  <field name="sip.Event.package" header="Event" part="before:;" single="true" alias="Event"/>
  <field name="sip.Subscription-State.state" header="Subscription-State" part="before:;" lower-case="true" single="true" alias="State"/>
  <field name="sip.Subscription-State.expires" header="Subscription-State" part="param:expires" type="number" single="true" varies="true"/>
  <field name="sip.recipient" body="application/resource-lists+xml" element="entry" attribute="uri" alias="Invitees"/>

  <!-- URIs and tags in the spelling in which they are compared (RFC 3261 §7.3.1, §19.1.4). Wireshark lacks these too. -->
  <field name="sip.sender.tag" header="From" response-header="To" part="param:tag" lower-case="true" single="true" alias="Sender-tag" varies="true"/>
  <field name="sip.receiver.tag" header="To" response-header="From" part="param:tag" lower-case="true" single="true" alias="Receiver-tag" varies="true"/>
  <field name="sip.from.party" header="From" part="uri party" single="true" alias="From-party" varies="true"/>
  <field name="sip.to.party" header="To" part="uri party" single="true" alias="To-party" varies="true"/>
  <field name="sip.r-uri.base" start="request" part="word:2 base" alias="Request-URI-base" varies="true"/>
  <field name="sip.r-uri.params" start="request" part="word:2 uri-params" alias="Request-URI-params" varies="true"/>
  <field name="sip.r-uri.node" start="request" part="word:2 hostport host bare" lower-case="true" alias="Request-URI-host" varies="true"/>
  <field name="sip.contact.base" header="Contact" part="items uri base" alias="Contact-base" varies="true"/>
  <field name="sip.contact.params" header="Contact" part="items uri uri-params" alias="Contact-params" varies="true"/>
  <field name="sip.Route.normal" header="Route" part="items uri normal" alias="Route-URI" varies="true"/>
  <field name="sip.Route.node" header="Route" part="items uri hostport host bare" lower-case="true" alias="Route-host" varies="true"/>
  <field name="sip.Route.port.number" header="Route" part="items uri hostport port number" type="number" alias="Route-port" varies="true"/>
  <field name="sip.Record-Route.normal" header="Record-Route" part="items uri normal" alias="Record-Route-URI" varies="true"/>
  <field name="sip.Record-Route.node" header="Record-Route" part="items uri hostport host bare" lower-case="true" alias="Record-Route-host" varies="true"/>

  <!-- Further parts of headers -->
  <field name="sip.Record-Route.port.number" header="Record-Route" part="items uri hostport port number" type="number" alias="Record-Route-port" varies="true"/>
  <field name="sip.Via.rport.number" header="Via" part="items param:rport number" type="number" alias="Via-rport" varies="true"/>
  <field name="sip.Via.maddr" header="Via" part="items param:maddr" varies="true"/>
  <field name="sip.Event.id" header="Event" part="param:id" single="true" alias="Event-id" varies="true"/>
  <field name="sip.Accept.type" header="Accept" part="items before:;" lower-case="true" alias="Accept"/>
  <field name="sip.Session-Expires.refresher" header="Session-Expires" part="param:refresher" lower-case="true" single="true" alias="Refresher"/>
  <field name="sip.Replaces.call-id" header="Replaces" part="before:;" alias="Replaces-Call-ID" varies="true"/>
  <field name="sip.Replaces.from-tag" header="Replaces" part="param:from-tag" lower-case="true" alias="Replaces-from-tag" varies="true"/>
  <field name="sip.Replaces.to-tag" header="Replaces" part="param:to-tag" lower-case="true" alias="Replaces-to-tag" varies="true"/>
  <field name="sip.Timestamp.sent" header="Timestamp" part="word:1" single="true" varies="true"/>
  <field name="sip.sipfrag.line" body="message/sipfrag" line="1" alias="Sipfrag"/>
  <field name="sip.sipfrag.status" body="message/sipfrag" line="1" part="prefix:SIP/2.0 word:1 number" type="number"/>

  <!-- Digest authentication. A field whose name ends in "written" keeps its quotes. -->
  <field name="sip.challenge.scheme" header="WWW-Authenticate Proxy-Authenticate" part="word:1" lower-case="true"/>
  <field name="sip.challenge.realm" header="WWW-Authenticate Proxy-Authenticate" part="auth:realm bare"/>
  <field name="sip.challenge.nonce" header="WWW-Authenticate Proxy-Authenticate" part="auth:nonce bare" varies="true"/>
  <field name="sip.challenge.opaque" header="WWW-Authenticate Proxy-Authenticate" part="auth:opaque bare" varies="true"/>
  <field name="sip.challenge.qop" header="WWW-Authenticate Proxy-Authenticate" part="auth:qop bare items" lower-case="true"/>
  <field name="sip.challenge.algorithm" header="WWW-Authenticate Proxy-Authenticate" part="auth:algorithm bare" lower-case="true"/>
  <field name="sip.challenge.stale" header="WWW-Authenticate Proxy-Authenticate" part="auth:stale bare" lower-case="true"/>
  <field name="sip.credentials.scheme" header="Authorization Proxy-Authorization" part="word:1" lower-case="true"/>
  <field name="sip.credentials.username" header="Authorization Proxy-Authorization" part="auth:username bare" varies="true"/>
  <field name="sip.credentials.realm" header="Authorization Proxy-Authorization" part="auth:realm bare" varies="true"/>
  <field name="sip.credentials.nonce" header="Authorization Proxy-Authorization" part="auth:nonce bare" varies="true"/>
  <field name="sip.credentials.cnonce" header="Authorization Proxy-Authorization" part="auth:cnonce bare" varies="true"/>
  <field name="sip.credentials.opaque" header="Authorization Proxy-Authorization" part="auth:opaque bare" varies="true"/>
  <field name="sip.credentials.response" header="Authorization Proxy-Authorization" part="auth:response bare" varies="true"/>
  <field name="sip.credentials.auts" header="Authorization Proxy-Authorization" part="auth:auts bare" varies="true"/>
  <field name="sip.credentials.nc" header="Authorization Proxy-Authorization" part="auth:nc bare" lower-case="true" varies="true"/>
  <field name="sip.credentials.qop" header="Authorization Proxy-Authorization" part="auth:qop bare" lower-case="true"/>
  <field name="sip.credentials.algorithm" header="Authorization Proxy-Authorization" part="auth:algorithm bare" lower-case="true"/>
  <field name="sip.credentials.uri" header="Authorization Proxy-Authorization" part="auth:uri bare base" varies="true"/>
  <field name="sip.credentials.uri.written" header="Authorization Proxy-Authorization" part="auth:uri" varies="true"/>
  <field name="sip.credentials.qop.written" header="Authorization Proxy-Authorization" part="auth:qop"/>
  <field name="sip.credentials.nc.written" header="Authorization Proxy-Authorization" part="auth:nc" varies="true"/>
  <field name="sip.authentication-info.cnonce" header="Authentication-Info" part="items prefix:cnonce= bare" varies="true"/>
  <field name="sip.authentication-info.nc" header="Authentication-Info" part="items prefix:nc= bare" lower-case="true" varies="true"/>

  <!-- Numbers that Wireshark has as text, or not at all. Warnings about the text field NAME point to NAME.number. -->
  <field name="sip.Session-Expires.number" header="Session-Expires" part="number" type="number" single="true" alias="Session-Expires" varies="true"/>
  <field name="sip.Min-SE.number" header="Min-SE" part="number" type="number" single="true" alias="Min-SE" varies="true"/>
  <field name="sip.Min-Expires.number" header="Min-Expires" part="number" type="number" single="true" alias="Min-Expires" varies="true"/>
  <field name="sip.contact.expires.number" header="Contact" part="items param:expires bare number" type="number" alias="Contact-expires" varies="true"/>
  <field name="sip.contact.port.number" header="Contact" part="items uri hostport port number" type="number" alias="Contact-port" varies="true"/>
  <field name="sip.r-uri.port.number" start="request" part="word:2 hostport port number" type="number" alias="Request-URI-port" varies="true"/>
  <field name="sip.from.port.number" header="From" part="uri hostport port number" type="number" single="true" alias="From-port" varies="true"/>
  <field name="sip.to.port.number" header="To" part="uri hostport port number" type="number" single="true" alias="To-port" varies="true"/>
  <field name="sdp.owner.sessionid.number" body="application/sdp" line="o" part="word:2 number" type="number" alias="SDP-session" varies="true"/>
  <field name="sdp.owner.version.number" body="application/sdp" line="o" part="word:3 number" type="number" alias="SDP-version" varies="true"/>
  <field name="sdp.bandwidth.value.number" body="application/sdp" line="b" part="after:: number" type="number" alias="Bandwidth" varies="true"/>
  <field name="sdp.ptime.number" body="application/sdp" line="a" part="prefix:ptime: number" type="number" alias="Ptime" varies="true"/>
  <field name="sdp.maxptime.number" body="application/sdp" line="a" part="prefix:maxptime: number" type="number" alias="Maxptime" varies="true"/>

  <!-- What ties the legs of a call together, and a registration to its subscriber. -->
  <field name="sip.icid_value" header="P-Charging-Vector" part="prefix:icid-value= before:; bare" single="true" varies="true"/>
  <field name="sip.session_uuid" header="Session-ID" part="before:;" lower-case="true" single="true" varies="true"/>
  <field name="sip.related_call_id" header="Replaces Join Target-Dialog X-Call-ID X-CID" part="before:;" varies="true"/>
  <field name="sip.private_identity" header="Authorization" part="auth:username bare" varies="true"/>
  <field name="sip.contact.address" header="Contact" part="items uri hostport host bare" type="address" varies="true"/>

  <!-- A call has two subscribers, so it joins neither. It lists the IMSI of each party whose address is known. -->
  <sessions kind="exchange">
    <kind is="registration" where='CSeq-method == "REGISTER"'/>
    <kind is="subscription" where='CSeq-method in {"SUBSCRIBE", "NOTIFY"}'/>
    <kind is="call" where='CSeq-method in {"INVITE", "ACK", "BYE", "CANCEL", "PRACK", "UPDATE", "INFO", "REFER"}'/>
    <!-- The identities that are made from the IMSI (TS 23.003 §13.3, §13.4B). -->
    <id name="imsi" title="IMSI" role="subject" message="REGISTER"
        value='extract(sip.private_identity, "^(\\d{14,15})@ims\\.mnc\\d+\\.mcc\\d+\\.3gppnetwork\\.org$")'/>
    <id name="imsi" title="IMSI" role="subject" message="REGISTER"
        value='extract(To, "^sip:(\\d{15})@ims\\.mnc\\d+\\.mcc\\d+\\.3gppnetwork\\.org$")'/>
    <id name="call-id" title="Call-ID" value="Call-ID" idle="5m"/>
    <id name="call-id" title="Call-ID" value="Call-ID" idle="12h" message="2xx"
        where='CSeq-method in {"INVITE", "REGISTER", "SUBSCRIBE", "NOTIFY", "UPDATE"}'/>
    <id name="icid" role="link" value="sip.icid_value" message="INVITE" where="not To-tag" idle="30s"/>
    <id name="session-uuid" title="Session-ID" role="link" value="sip.session_uuid" message="INVITE" where="not To-tag"
        none="00000000000000000000000000000000" idle="30s"/>
    <id name="call-id" title="Call-ID" role="reference" value="sip.related_call_id" message="INVITE REFER"/>
    <id name="address" role="reference" value="sip.contact.address" message="REGISTER"/>
    <id name="address" role="label" value="sip.contact.address" where='CSeq-method != "REGISTER"'/>
    <id name="from" role="label" value="sip.from.user" message="request" where="not To-tag"/>
    <id name="to" role="label" value="sip.to.user" message="request" where="not To-tag"/>
    <release ids="call-id" message="2xx 481" where='CSeq-method == "BYE"'/>
  </sessions>
</protocol>
