<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="gtp" title="GTPv1-C and the signalling of GTP-U: what 3GPP TS 29.060 and TS 29.281 require">
  <description>
    A transaction is told by its sequence number, its two nodes and the requester's port. Which IEs a message must have, and
    what form each must take, is in the protocol definition.
  </description>

  <param name="timeout" default="30s">how long a request may wait for its response, with all retransmissions</param>
  <param name="late" default="60s">how late a response may still be matched</param>
  <param name="t3" default="3s">T3-RESPONSE: how long a request is outstanding for certain</param>
  <param name="held" default="15s">how long a node surely remembers its response, to send it again</param>
  <param name="session" default="720h">the longest that a PDP context lasts</param>

  <example-defaults>Seq=1 gtp.flags.s=1 msg.sport=2123 msg.dport=2123</example-defaults>
  <example-defaults message="outcome">Cause=128</example-defaults>

  <invariant id="gtp.well-formed" severity="critical" source="TS 29.060 §6, §7.7.0, §11.1.2, §11.1.9; TS 29.281 §5.1">
    <title>A message's length and the lengths of its IEs agree with its bytes</title>
    <when/>
    <require as="a well-formed message">not msg.malformed</require>
    <example verdict="pass">sgsn > ggsn CPCReq</example>
    <example verdict="fail">sgsn > ggsn CPCReq msg.malformed="its length says 20 bytes, and it has 16"</example>
  </invariant>

  <invariant id="gtp.mandatory-ies-present" severity="critical" source="TS 29.060 §7, §11.1.5; TS 29.281 §7">
    <title>A message has every mandatory IE, and an acceptance of a PDP context its tunnel</title>
    <when/>
    <require as="every mandatory IE">not msg.missing</require>
    <require as="every conditional IE that it needs">not msg.omitted</require>
    <example verdict="pass">sgsn > ggsn CPCReq</example>
    <example verdict="fail">sgsn > ggsn CPCReq msg.missing=NSAPI</example>
    <example verdict="fail">ggsn > sgsn CPCResp msg.omitted=TEID-Data-I</example>
  </invariant>

  <invariant id="gtp.ies-correct" severity="major" source="TS 29.060 §7.7, §11.1.6, §11.1.7">
    <title>Every IE has its length and a legal value</title>
    <when/>
    <require as="a valid form in every IE">not msg.invalid</require>
    <example verdict="pass">sgsn > ggsn CPCReq</example>
    <example verdict="fail">sgsn > ggsn CPCReq msg.invalid=End-User-Address</example>
  </invariant>

  <invariant id="gtp.ies-are-sorted" severity="major" source="TS 29.060 §7.7.0, §11.1.10">
    <title>The IEs are in the order of their types, or the receiver discards the message</title>
    <when where="gtp.ie_type and not msg.malformed"/>
    <require as="no IE after one of a higher type">not gtp.unsorted_ie</require>
    <example verdict="pass">sgsn > ggsn CPCReq gtp.ie_type=2 gtp.ie_type=16</example>
    <example verdict="fail">sgsn > ggsn CPCReq gtp.ie_type=16 gtp.ie_type=2 gtp.unsorted_ie=2</example>
  </invariant>

  <invariant id="gtp.header-fits-message" severity="major" source="TS 29.060 §8.2; TS 29.281 §5.1">
    <title>Signalling has a sequence number, except in an End Marker or Tunnel Status; Echo and Error Indication have the TEID 0</title>
    <when message="request response indication" where="gtp.message lt 253"/>
    <require as="the S flag set">gtp.flags.s == 1</require>
    <require as="the TEID 0 in a message about a path or an unknown tunnel">not (gtp.message in {1..3, 26, 31} and TEID != 0)</require>
    <example verdict="pass">gnb > upf Echo-Request TEID=0</example>
    <example verdict="fail">gnb > upf Echo-Request gtp.flags.s=0</example>
    <example verdict="fail">upf > gnb Error-Indication TEID=5</example>
  </invariant>

  <invariant id="gtp.message-fits-port" severity="major" source="TS 29.281 §4.4.2, §6.1; TS 29.060 §7.1">
    <title>Error Indication and End Marker go to the port of GTP-U, and requests for PDP contexts to that of GTP-C</title>
    <when message="Error-Indication End-Marker CPCReq UPCReq DPCReq"/>
    <require as="the port 2152 for the user plane, and not for the control plane">
      (gtp.message in {26, 254} and msg.dport == 2152) or (gtp.message lt 26 and msg.dport != 2152)
    </require>
    <example verdict="pass">upf > gnb Error-Indication msg.dport=2152</example>
    <example verdict="fail">upf > gnb Error-Indication msg.dport=40000</example>
  </invariant>

  <invariant id="gtp.response-has-request" severity="major" source="TS 29.060 §7.6, §10.1; TS 29.281 §4.4.2.2, §4.4.3.2">
    <title>A response answers a request of its kind, with that sequence number, from the address and port it goes to</title>
    <!-- Another SGSN of the pool may send the responses 49, 51 and 52. -->
    <when message="response" where="Seq and not gtp.message in {49, 51, 52}"/>
    <preceded-by message="request" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late" as="a request">
      <started-by message="CPCReq" where="TEID == 0" same="Sender-TEID=TEID msg.src=msg.dst"/>
      <require as="a request of the kind that this answers">
        gtp.message + 1 == ${gtp.message} or (gtp.message in {55, 58} and ${gtp.message} in {59, 60})
      </require>
    </preceded-by>
    <example verdict="pass">
      sgsn > ggsn CPCReq
      ggsn > sgsn CPCResp
    </example>
    <example verdict="fail">
      sgsn > ggsn CPCReq
      ! ggsn > sgsn CPCResp Seq=2
      ! ggsn > sgsn DPCResp
    </example>
    <example verdict="inconclusive" at-rest="false">ggsn > sgsn UPCResp</example>
  </invariant>

  <invariant id="gtp.request-gets-response" severity="critical" source="TS 29.060 §7.2.1, §7.6; TS 29.281 §7.2.1">
    <title>A request, also an Echo Request on the user plane, gets a response</title>
    <when message="request" where="Seq and msg.repeat == 0 and not msg.malformed and not gtp.message in {48, 50}"/>
    <followed-by message="response Version-Not-Supported" same="Seq msg.dst=msg.src msg.dport=msg.sport msg.src=msg.dst"
                 within="$timeout" as="a response"/>
    <example verdict="pass">
      gnb > upf Echo-Request
      upf > gnb Echo-Response
    </example>
    <example verdict="fail">
      ! gnb > upf Echo-Request
      upf > gnb Echo-Response Seq=0
    </example>
  </invariant>

  <invariant id="gtp.sequence-number-is-unique" severity="critical" source="TS 29.060 §7.6">
    <title>While a request is outstanding, its sequence number is used only to send the same bytes again</title>
    <when message="request" where="Seq and msg.repeat == 0"/>
    <not-preceded-by message="request" same="Seq msg.src msg.sport msg.dst msg.dport" within="$t3" as="other outstanding request with this number">
      <since message="response" same="Seq msg.dst=msg.src msg.dport=msg.sport"/>
    </not-preceded-by>
    <example verdict="pass">
      sgsn > ggsn CPCReq
      ggsn > sgsn CPCResp
      sgsn > ggsn DPCReq
    </example>
    <example verdict="fail">
      sgsn > ggsn CPCReq
      ! sgsn > ggsn DPCReq
    </example>
  </invariant>

  <invariant id="gtp.one-response" severity="major" source="TS 29.060 §7.6">
    <title>A request, also when it is sent again, gets responses that say the same</title>
    <when message="outcome" where="msg.repeat == 0 and Cause">
      <preceded-by message="outcome" where="Cause" same="Seq gtp.message msg.src msg.dst msg.dport" within="$held">
        <since message="request SGSN-Context-Response" where="msg.repeat == 0" same="Seq msg.src=msg.dst msg.dst=msg.src"/>
      </preceded-by>
    </when>
    <preceded-by message="outcome" where="Cause" same="Seq gtp.message msg.src msg.dst msg.dport" within="$held">
      <require as="the cause and the TEID of the first response">Cause == ${Cause} and not Sender-TEID != ${Sender-TEID}</require>
    </preceded-by>
    <example verdict="pass">
      sgsn > ggsn DPCReq
      ggsn > sgsn DPCResp
      ggsn > sgsn DPCResp gtp.recovery=1
    </example>
    <example verdict="fail">
      sgsn > ggsn DPCReq
      ggsn > sgsn DPCResp
      ! ggsn > sgsn DPCResp Cause=192
    </example>
  </invariant>

  <invariant id="gtp.invalid-request-is-not-accepted" severity="major" source="TS 29.060 §11.1.5 to §11.1.7">
    <title>A request that is malformed, or has a mandatory IE missing or incorrect, is not accepted</title>
    <when message="outcome" where="Cause in {128..191}">
      <preceded-by message="request" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late"/>
    </when>
    <preceded-by message="request" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <require as="a valid request behind an acceptance">not msg.missing and not msg.incorrect and not msg.malformed</require>
    </preceded-by>
    <example verdict="pass">
      sgsn > ggsn CPCReq
      ggsn > sgsn CPCResp
    </example>
    <example verdict="fail">
      sgsn > ggsn CPCReq msg.missing=QoS-Profile
      ! ggsn > sgsn CPCResp
    </example>
  </invariant>

  <invariant id="gtp.response-cause-is-outcome" severity="major" source="TS 29.060 §7.7.1">
    <title>A response's cause accepts or rejects; the values below 128 are for requests</title>
    <when message="outcome" where="Cause"/>
    <require as="a cause of 128 or more">Cause ge 128</require>
    <example verdict="pass">ggsn > sgsn DPCResp Cause=192</example>
    <example verdict="fail">ggsn > sgsn DPCResp Cause=0</example>
  </invariant>

  <invariant id="gtp.context-request-is-complete" severity="critical" source="TS 29.060 §7.3.1">
    <title>A request for a PDP context has both addresses of the SGSN and, if it is a primary one, a TEID and an End User Address</title>
    <when message="CPCReq" where="not msg.malformed and not msg.missing and not msg.invalid"/>
    <require as="a GSN Address for signalling and one for user traffic">count(gtp.gsn_address) ge 2</require>
    <!-- A secondary context has a second NSAPI, that of the context which it joins. -->
    <require as="an End User Address">count(NSAPI) gt 1 or gtp.user_addr_pdp_type</require>
    <require as="a TEID for the control plane">TEID != 0 or Sender-TEID</require>
    <example verdict="pass">
      sgsn > ggsn CPCReq TEID=0 Sender-TEID=7 NSAPI=5 gtp.gsn_address=192.0.2.1 gtp.gsn_address=192.0.2.1 gtp.user_addr_pdp_type=33
    </example>
    <example verdict="fail">sgsn > ggsn CPCReq TEID=0 Sender-TEID=7 NSAPI=5 gtp.gsn_address=192.0.2.1 gtp.user_addr_pdp_type=33</example>
    <example verdict="fail">sgsn > ggsn CPCReq TEID=0 Sender-TEID=7 NSAPI=5 gtp.gsn_address=192.0.2.1 gtp.gsn_address=192.0.2.1</example>
  </invariant>

  <invariant id="gtp.context-response-is-complete" severity="critical" source="TS 29.060 §7.3.2">
    <title>The acceptance of a primary PDP context has the GGSN's TEID and both its addresses, and an address for a UE that asked for one</title>
    <when message="CPCResp" where="Cause in {128..191} and not msg.malformed and not msg.omitted and not msg.invalid">
      <preceded-by message="request" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
        <require>gtp.message == 16 and TEID == 0 and count(NSAPI) == 1</require>
      </preceded-by>
    </when>
    <require as="a TEID for the control plane">Sender-TEID</require>
    <require as="a GSN Address for signalling and one for user traffic">count(gtp.gsn_address) ge 2</require>
    <preceded-by message="request" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <require as="an End User Address with the address that the request left open">
        not gtp.user_addr_pdp_org == 1 or gtp.user_ipv4 or gtp.user_ipv6 or ${gtp.user_ipv4} or ${gtp.user_ipv6}
      </require>
    </preceded-by>
    <example verdict="pass">
      sgsn > ggsn CPCReq TEID=0 NSAPI=5 gtp.user_addr_pdp_org=1
      ggsn > sgsn CPCResp Sender-TEID=9 gtp.gsn_address=192.0.2.2 gtp.gsn_address=192.0.2.2 gtp.user_ipv4=10.45.0.2
    </example>
    <example verdict="fail">
      sgsn > ggsn CPCReq TEID=0 NSAPI=5 gtp.user_addr_pdp_org=1
      ! ggsn > sgsn CPCResp Sender-TEID=9 gtp.gsn_address=192.0.2.2 gtp.gsn_address=192.0.2.2
    </example>
  </invariant>

  <invariant id="gtp.tunnel-end-is-usable" severity="critical" source="TS 29.060 §7.7.32, §8.2; TS 29.281 §5.1">
    <title>A GSN gives an address other than 0.0.0.0, and TEIDs other than 0</title>
    <when message="CPCReq CPCResp UPCReq UPCResp" where="gtp.gsn_address and not Cause ge 192"/>
    <require as="no address 0.0.0.0">not gtp.gsn_address == 0.0.0.0</require>
    <require as="no TEID 0">gtp.message gt 17 or (not Sender-TEID == 0 and not gtp.teid_data == 0)</require>
    <example verdict="pass">ggsn > sgsn CPCResp gtp.gsn_address=192.0.2.2 Sender-TEID=9</example>
    <example verdict="fail">ggsn > sgsn CPCResp gtp.gsn_address=0.0.0.0</example>
    <example verdict="fail">ggsn > sgsn CPCResp gtp.gsn_address=192.0.2.2 gtp.teid_data=0</example>
  </invariant>

  <invariant id="gtp.context-response-fits-request" severity="critical" source="TS 29.060 §7.3.1, §8.2">
    <title>The acceptance of a PDP context, or of its update, has the TEID that the request gave</title>
    <when message="CPCResp UPCResp" where="Cause in {128..191}">
      <preceded-by message="request" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
        <require>Sender-TEID</require>
      </preceded-by>
    </when>
    <preceded-by message="request" same="Seq msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <require as="the TEID of the request">Sender-TEID == ${TEID}</require>
    </preceded-by>
    <example verdict="pass">
      sgsn > ggsn CPCReq Sender-TEID=7
      ggsn > sgsn CPCResp TEID=7
    </example>
    <example verdict="fail">
      sgsn > ggsn CPCReq Sender-TEID=7
      ! ggsn > sgsn CPCResp TEID=0
    </example>
  </invariant>

  <invariant id="gtp.teid-was-assigned" severity="critical" source="TS 29.060 §8.2">
    <title>A message about a PDP context goes to a TEID that its receiver gave out</title>
    <when message="UPCReq DPCReq UPCResp DPCResp" where="TEID != 0 and not Cause ge 192"/>
    <any-of>
      <preceded-by same="Sender-TEID=TEID msg.src=msg.dst" within="$session" as="this TEID from the receiver"/>
      <preceded-by same="Sender-TEID=TEID gtp.gsn_address=msg.dst" within="$session" as="this TEID with the receiver's address"/>
      <preceded-by message="SGSN-Context-Response Forward-Relocation-Request" same="msg.dst=msg.src" within="$session"
                   as="a context from another SGSN"/>
    </any-of>
    <example verdict="pass">
      ggsn > sgsn CPCResp Sender-TEID=9
      sgsn > ggsn DPCReq TEID=9
    </example>
    <example verdict="fail">
      ggsn > sgsn CPCResp TEID=7 Sender-TEID=9
      ! sgsn > ggsn DPCReq TEID=7
    </example>
    <example verdict="inconclusive" at-rest="false">sgsn > ggsn DPCReq TEID=7</example>
  </invariant>

  <invariant id="gtp.context-message-has-teid" severity="critical" source="TS 29.060 §8.2">
    <title>A request to delete a PDP context, and an acceptance of an update or deletion, has a TEID other than 0</title>
    <when message="DPCReq UPCResp DPCResp" where="gtp.message == 20 or Cause in {128..191}"/>
    <require as="a TEID other than 0">TEID != 0</require>
    <example verdict="pass">ggsn > sgsn DPCResp TEID=7</example>
    <example verdict="fail">ggsn > sgsn DPCResp TEID=0</example>
  </invariant>

  <invariant id="gtp.response-goes-to-its-context" severity="critical" source="TS 29.060 §8.2">
    <title>A GGSN's response has the TEID that the SGSN gave for the request's context</title>
    <when message="UPCResp DPCResp" where="Cause in {128..191} and TEID != 0 and gtp.request.teid != 0">
      <preceded-by message="CPCResp" where="Cause in {128..191}" same="Sender-TEID=gtp.request.teid msg.src msg.dst" within="$session"/>
    </when>
    <any-of>
      <preceded-by message="CPCResp" where="Cause in {128..191}" same="Sender-TEID=gtp.request.teid msg.src msg.dst" within="$session">
        <require as="the TEID that the context began with">TEID == ${TEID}</require>
      </preceded-by>
      <preceded-by message="CPCReq UPCReq" same="TEID=gtp.request.teid Sender-TEID=TEID msg.dst=msg.src" within="$session"
                   as="a request that changes the TEID">
        <since message="CPCResp" same="Sender-TEID=gtp.request.teid msg.src msg.dst"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      ggsn > sgsn CPCResp TEID=7 Sender-TEID=9
      sgsn > ggsn DPCReq TEID=9
      ggsn > sgsn DPCResp TEID=7
    </example>
    <example verdict="fail" at-rest="false">
      ggsn > sgsn CPCResp TEID=7 Sender-TEID=9
      sgsn > ggsn DPCReq TEID=9
      ! ggsn > sgsn DPCResp TEID=9
    </example>
  </invariant>
</invariants>
