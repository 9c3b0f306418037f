<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="wimaxasncp" title="WiMAX R6: transactions, and the order of initial network entry">
  <description>
    The header and the order of network entry are those of the WiMAX Forum NWG Stage 3, Release 1.0, as Lee et al. give
    them in "ITRI-WiMAXT: A WiMAX conformance testing tool". A transaction is told by the MS, the function, the
    transaction id and its two ends. Authentication and data paths also occur after entry, so their order is checked
    only after a pre-attachment.
  </description>

  <param name="timeout" default="10s">how long a message waits for its answer, retransmissions included</param>
  <param name="late" default="30s">how late an answer may still be matched</param>
  <param name="entry" default="2m">the longest that network entry takes</param>

  <example-defaults>MSID=020000000001 Transaction=1 Flags=0 wimaxasncp.reserved1=0 wimaxasncp.reserved2=0</example-defaults>

  <invariant id="wimax.well-formed" severity="critical" source="Lee et al. §2, after WiMAX Forum NWG Stage 3">
    <title>The lengths of a message and of its TLVs agree</title>
    <when/>
    <require as="a well-formed message">not msg.malformed and not msg.invalid</require>
    <example verdict="pass">bs > gw MS-PreAttachment-Req OpID=1</example>
    <example verdict="fail">bs > gw MS-PreAttachment-Req OpID=1 msg.invalid=MS-Info</example>
  </invariant>

  <invariant id="wimax.header-is-valid" severity="minor" source="Lee et al. §2, after WiMAX Forum NWG Stage 3">
    <title>The OpID is one of the four, and the reserved fields are 0</title>
    <when/>
    <require as="an OpID from 1 to 4">OpID in {1..4}</require>
    <require as="0 in the reserved fields">wimaxasncp.reserved1 == 0 and wimaxasncp.reserved2 == 0</require>
    <example verdict="pass">bs > gw MS-PreAttachment-Req OpID=1</example>
    <example verdict="fail">bs > gw MS-PreAttachment-Req OpID=0</example>
    <example verdict="fail">bs > gw MS-PreAttachment-Req OpID=1 wimaxasncp.reserved2=1</example>
  </invariant>

  <invariant id="wimax.opid-fits-message" severity="major" source="Lee et al. §2, after WiMAX Forum NWG Stage 3">
    <title>In pre-attachment and attachment, Req, Rsp and Ack have the OpIDs 1, 2 and 3</title>
    <when where="Function == 9 and Type in {1..6}"/>
    <require as="the OpID of this message">(Type le 3 and OpID == Type) or OpID + 3 == Type</require>
    <example verdict="pass">gw > bs MS-Attachment-Rsp OpID=2</example>
    <example verdict="fail">bs > gw MS-Attachment-Req OpID=4</example>
  </invariant>

  <invariant id="wimax.has-mandatory-tlvs" severity="critical" source="Lee et al. §2, after WiMAX Forum NWG Stage 3">
    <title>A message has its mandatory TLVs, and with the T flag its source and destination</title>
    <when/>
    <require as="every mandatory TLV">not msg.missing</require>
    <require as="the identifiers that the T flag announces">Flags &amp; 2 == 0 or (TLV == 271 and TLV == 272)</require>
    <example verdict="pass">bs > gw MS-PreAttachment-Req OpID=1 Flags=2 TLV=271 TLV=272</example>
    <example verdict="fail">bs > gw MS-PreAttachment-Req OpID=1 msg.missing=MS-Info</example>
    <example verdict="fail">bs > gw MS-PreAttachment-Req OpID=1 Flags=2 TLV=271</example>
  </invariant>

  <invariant id="wimax.response-has-request" severity="major" source="Lee et al. §2, after WiMAX Forum NWG Stage 3">
    <title>A response follows the request of its transaction</title>
    <when where="OpID == 2 or (Function == 9 and Type == 9)"/>
    <preceded-by where="OpID in {1, 4} or (Function == 9 and Type == 8)" as="the request"
                 same="MSID Function Transaction msg.src=msg.dst msg.dst=msg.src" within="$late">
      <started-by message="MS-PreAttachment-Req" where="msg.repeat == 0" same="MSID" within="$entry"/>
      <require as="a request of the same procedure">
        not ${Function} == 9 or not ${Type} in {2, 5, 9} or Type + 1 == ${Type} or (Type == 7 and ${Type} == 9)
      </require>
    </preceded-by>
    <example verdict="pass">
      bs > gw MS-PreAttachment-Req OpID=1
      gw > bs MS-PreAttachment-Rsp OpID=2
      gw > bs Key-Change-Directive OpID=1
      bs > gw Key-Change-Ack OpID=3
    </example>
    <example verdict="fail" at-rest="false">
      bs > gw MS-PreAttachment-Req OpID=1
      ! gw > bs MS-PreAttachment-Rsp OpID=2 Transaction=2
    </example>
    <example verdict="fail">
      bs > gw MS-PreAttachment-Req OpID=1
      ! gw > bs MS-PreAttachment-Rsp OpID=2 MSID=020000000002
    </example>
    <example verdict="fail">
      bs > gw MS-PreAttachment-Req OpID=1
      ! gw > bs MS-Attachment-Rsp OpID=2
    </example>
  </invariant>

  <invariant id="wimax.ack-has-response" severity="major" source="Lee et al. §2, after WiMAX Forum NWG Stage 3">
    <title>The Ack of a three-way transaction follows its response</title>
    <when message="MS-PreAttachment-Ack MS-Attachment-Ack Path-Reg-Ack Path-Prereg-Ack Path-Modification-Ack
                   Path-Dereg-Ack RR-Ack"/>
    <preceded-by message="response" as="the response" same="MSID Function Transaction msg.src=msg.dst msg.dst=msg.src"
                 within="$late">
      <started-by message="MS-PreAttachment-Req" where="msg.repeat == 0" same="MSID" within="$entry"/>
      <require as="a response of the same procedure">Type + 1 == ${Type}</require>
    </preceded-by>
    <example verdict="pass">
      gw > bs MS-PreAttachment-Rsp OpID=2
      bs > gw MS-PreAttachment-Ack OpID=3
    </example>
    <example verdict="fail" at-rest="false">
      bs > gw MS-PreAttachment-Req OpID=1
      ! bs > gw MS-PreAttachment-Ack OpID=3
    </example>
  </invariant>

  <invariant id="wimax.request-gets-response" severity="critical" source="Lee et al. §2, after WiMAX Forum NWG Stage 3">
    <title>A request of network entry is answered</title>
    <when message="MS-PreAttachment-Req MS-Attachment-Req Key-Change-Directive Path-Reg-Req" where="msg.repeat == 0"/>
    <followed-by as="an answer" same="MSID Function Transaction msg.src=msg.dst msg.dst=msg.src" within="$timeout"/>
    <example verdict="pass">
      gw > bs Key-Change-Directive OpID=1
      bs > gw Key-Change-Ack OpID=3
    </example>
    <example verdict="fail">
      ! bs > gw MS-PreAttachment-Req OpID=1
      gw > bs MS-PreAttachment-Rsp OpID=2 Transaction=2
    </example>
  </invariant>

  <invariant id="wimax.response-gets-ack" severity="critical" source="Lee et al. §2, after WiMAX Forum NWG Stage 3">
    <title>A successful response to pre-attachment or attachment is acknowledged</title>
    <when message="MS-PreAttachment-Rsp MS-Attachment-Rsp" where="msg.repeat == 0 and not Failure"/>
    <followed-by message="MS-PreAttachment-Ack MS-Attachment-Ack" as="an Ack"
                 same="MSID Function Transaction msg.src=msg.dst msg.dst=msg.src" within="$timeout"/>
    <example verdict="pass">
      gw > bs MS-PreAttachment-Rsp OpID=2
      bs > gw MS-PreAttachment-Ack OpID=3
    </example>
    <example verdict="fail">gw > bs MS-PreAttachment-Rsp OpID=2</example>
  </invariant>

  <invariant id="wimax.authentication-follows-preattachment" severity="major" source="Lee et al. §2, after WiMAX Forum NWG Stage 3">
    <title>On entry, authentication starts after pre-attachment is acknowledged</title>
    <when message="AR-EAP-Transfer Key-Change-Directive" where="msg.repeat == 0">
      <preceded-by message="MS-PreAttachment-Req" where="msg.repeat == 0" same="MSID" within="$entry"/>
    </when>
    <preceded-by message="MS-PreAttachment-Ack" same="MSID" within="$entry">
      <since message="MS-PreAttachment-Req" where="msg.repeat == 0" same="MSID"/>
    </preceded-by>
    <example verdict="pass">
      bs > gw MS-PreAttachment-Req OpID=1
      gw > bs MS-PreAttachment-Rsp OpID=2
      bs > gw MS-PreAttachment-Ack OpID=3
      bs > gw AR-EAP-Transfer OpID=4
    </example>
    <example verdict="fail">
      bs > gw MS-PreAttachment-Req OpID=1
      gw > bs MS-PreAttachment-Rsp OpID=2
      ! bs > gw AR-EAP-Transfer OpID=4
    </example>
  </invariant>

  <invariant id="wimax.key-change-follows-authentication" severity="critical" source="Lee et al. §2, after WiMAX Forum NWG Stage 3">
    <title>A key change is directed only after an EAP exchange</title>
    <when message="Key-Change-Directive" where="msg.repeat == 0"/>
    <preceded-by message="AR-EAP-Transfer" same="MSID" within="$entry">
      <since message="MS-PreAttachment-Req" where="msg.repeat == 0" same="MSID"/>
    </preceded-by>
    <example verdict="pass">
      bs > gw MS-PreAttachment-Req OpID=1
      bs > gw AR-EAP-Transfer OpID=4
      gw > bs Key-Change-Directive OpID=1
    </example>
    <example verdict="fail" at-rest="false">
      bs > gw MS-PreAttachment-Req OpID=1
      bs > gw MS-PreAttachment-Ack OpID=3
      ! gw > bs Key-Change-Directive OpID=1
    </example>
  </invariant>

  <invariant id="wimax.attachment-follows-preattachment" severity="major" source="Lee et al. §2, after WiMAX Forum NWG Stage 3">
    <title>An MS attaches only after its pre-attachment is acknowledged</title>
    <when message="MS-Attachment-Req" where="msg.repeat == 0"/>
    <preceded-by message="MS-PreAttachment-Ack" same="MSID" within="$entry">
      <since message="MS-PreAttachment-Req" where="msg.repeat == 0" same="MSID"/>
    </preceded-by>
    <example verdict="pass">
      bs > gw MS-PreAttachment-Req OpID=1
      bs > gw MS-PreAttachment-Ack OpID=3
      bs > gw MS-Attachment-Req OpID=1
    </example>
    <example verdict="fail">bs > gw MS-Attachment-Req OpID=1</example>
    <example verdict="inconclusive" at-rest="false">bs > gw MS-Attachment-Req OpID=1</example>
  </invariant>

  <invariant id="wimax.attachment-follows-key-change" severity="critical" source="Lee et al. §2, after WiMAX Forum NWG Stage 3">
    <title>An MS that is being authenticated attaches only after the key change is acknowledged</title>
    <when message="MS-Attachment-Req" where="msg.repeat == 0">
      <preceded-by message="AR-EAP-Transfer Key-Change-Directive" same="MSID" within="$entry">
        <since message="MS-PreAttachment-Req" where="msg.repeat == 0" same="MSID"/>
      </preceded-by>
    </when>
    <preceded-by message="Key-Change-Ack" same="MSID" within="$entry">
      <since message="MS-PreAttachment-Req" where="msg.repeat == 0" same="MSID"/>
    </preceded-by>
    <example verdict="pass">
      bs > gw AR-EAP-Transfer OpID=4
      gw > bs Key-Change-Directive OpID=1
      bs > gw Key-Change-Ack OpID=3
      bs > gw MS-Attachment-Req OpID=1
    </example>
    <example verdict="fail" at-rest="false">
      bs > gw MS-PreAttachment-Req OpID=1
      bs > gw AR-EAP-Transfer OpID=4
      ! bs > gw MS-Attachment-Req OpID=1
    </example>
  </invariant>

  <invariant id="wimax.path-follows-attachment" severity="major" source="Lee et al. §2, after WiMAX Forum NWG Stage 3">
    <title>On entry, the data path is set up after attachment</title>
    <when message="Path-Reg-Req" where="msg.repeat == 0">
      <preceded-by message="MS-PreAttachment-Req" where="msg.repeat == 0" same="MSID" within="$entry"/>
    </when>
    <preceded-by message="MS-Attachment-Rsp" same="MSID" within="$entry">
      <since message="MS-PreAttachment-Req" where="msg.repeat == 0" same="MSID"/>
    </preceded-by>
    <example verdict="pass">
      bs > gw MS-PreAttachment-Req OpID=1
      gw > bs MS-Attachment-Rsp OpID=2
      gw > bs Path-Reg-Req OpID=1
    </example>
    <example verdict="fail">
      bs > gw MS-PreAttachment-Req OpID=1
      bs > gw MS-Attachment-Req OpID=1
      ! gw > bs Path-Reg-Req OpID=1
    </example>
  </invariant>
</invariants>
