<?xml version="1.0" encoding="UTF-8"?>
<part title="The ids of a UE's connection">
  <description>
    An uplink message with IE 219 gives the connection a new DU-UE-ID (§8.4.3.2). A release with IE 375 or 723 only cancels
    candidate cells, and the connection stays (§8.3.3.2).
  </description>

  <invariant id="f1ap.uplink-has-connection" severity="major" source="3GPP TS 38.473 §10; TS 38.413 §10.6">
    <title>The DU uses a UE id only between opening its connection and completing its release</title>
    <when message="UL-RRC-Message-Transfer UE-Context-Modification-Response UE-Context-Modification-Required
                   UE-Context-Release-Request UE-Inactivity-Notification"/>
    <preceded-by message="Initial-UL-RRC-Message-Transfer UE-Context-Setup-Response UL-RRC-Message-Transfer"
                 where="not Procedure == 13 or IE == 219"
                 as="the opening of this UE's connection" same="DU-UE-ID msg.src" within="$connection">
      <since message="UE-Context-Release-Complete" where="not f1ap.command.id in {375, 723}" same="DU-UE-ID CU-UE-ID msg.src msg.dst"/>
      <started-by message="F1-Setup-Response" same="msg.src=msg.dst msg.dst=msg.src" within="$association"/>
    </preceded-by>
    <example verdict="pass">
      du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=1
      +25h du > cu UL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=1
      du > cu UE-Context-Release-Complete CU-UE-ID=7 DU-UE-ID=1
      ! du > cu UL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
    </example>
    <example verdict="inconclusive" at-rest="false">du > cu UL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1</example>
    <example verdict="pass" title="the DU gives a new id">
      du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=1
      du > cu UL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1 DU-UE-ID=2 IE=219
      du > cu UL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=2
    </example>
    <example verdict="pass" title="a conditional handover is cancelled">
      du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=1
      cu > du UE-Context-Release-Command CU-UE-ID=7 DU-UE-ID=1 IE=375
      du > cu UE-Context-Release-Complete CU-UE-ID=7 DU-UE-ID=1
      du > cu UL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
    </example>
  </invariant>

  <invariant id="f1ap.downlink-has-connection" severity="critical" source="3GPP TS 38.473 §10; TS 38.413 §10.6">
    <title>The CU addresses a UE by an id that the DU gave out since the last set-up</title>
    <when message="DL-RRC-Message-Transfer UE-Context-Modification-Request"/>
    <preceded-by message="Initial-UL-RRC-Message-Transfer UE-Context-Setup-Response UL-RRC-Message-Transfer"
                 where="not Procedure == 13 or IE == 219"
                 as="the opening of this UE's connection" same="DU-UE-ID msg.src=msg.dst" within="$connection">
      <since message="F1-Setup-Response" same="msg.src msg.dst msg.sport msg.dport"/>
    </preceded-by>
    <example verdict="pass">
      du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=1
      cu > du DL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      cu > du F1-Setup-Response
      du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=2
      ! cu > du DL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=1
      cu > du F1-Setup-Response
      ! cu > du DL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
    </example>
    <example verdict="pass" title="the DU gives a new id">
      du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=1
      du > cu UL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1 DU-UE-ID=2 IE=219
      cu > du DL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=2
    </example>
  </invariant>

  <invariant id="f1ap.downlink-stops-at-release" severity="major" source="3GPP TS 38.473 §10; TS 38.413 §10.6">
    <title>The CU sends nothing on a connection whose release is complete</title>
    <when message="DL-RRC-Message-Transfer UE-Context-Modification-Request">
      <preceded-by message="UE-Context-Release-Complete" where="not f1ap.command.id in {375, 723}"
                   same="CU-UE-ID DU-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$late"/>
    </when>
    <preceded-by message="Initial-UL-RRC-Message-Transfer UE-Context-Setup-Response"
                 as="the opening of a new connection with this id" same="DU-UE-ID msg.src=msg.dst" within="$late">
      <since message="UE-Context-Release-Complete" where="not f1ap.command.id in {375, 723}"
             same="CU-UE-ID DU-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
    </preceded-by>
    <example verdict="pass">
      du > cu UE-Context-Release-Complete CU-UE-ID=7 DU-UE-ID=1
      du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=1
      cu > du DL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      du > cu UE-Context-Release-Complete CU-UE-ID=7 DU-UE-ID=1
      ! cu > du DL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
    </example>
    <example verdict="inconclusive" title="a conditional handover is cancelled">
      du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=1
      cu > du UE-Context-Release-Command CU-UE-ID=7 DU-UE-ID=1 IE=375
      du > cu UE-Context-Release-Complete CU-UE-ID=7 DU-UE-ID=1
      cu > du DL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
    </example>
  </invariant>

  <invariant id="f1ap.uplink-stops-at-reset" severity="major" source="3GPP TS 38.473 §8.2.1.2, §8.2.3.1">
    <title>After a full reset or a new set-up, the DU uses no connection from before it</title>
    <when message="UL-RRC-Message-Transfer UE-Context-Modification-Required UE-Context-Release-Request
                   UE-Inactivity-Notification">
      <preceded-by message="Reset-Acknowledge F1-Setup-Response" where="not CU-UE-ID and not DU-UE-ID"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$connection">
        <preceded-by message="Reset F1-Setup-Request" where="not f1ap.ResetType == 1"
                     same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$timeout">
          <since message="Reset" same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
        </preceded-by>
      </preceded-by>
    </when>
    <preceded-by message="Initial-UL-RRC-Message-Transfer UE-Context-Setup-Response UL-RRC-Message-Transfer"
                 where="not Procedure == 13 or IE == 219"
                 as="the opening of this UE's connection" same="DU-UE-ID msg.src" within="$connection">
      <since message="Reset F1-Setup-Request" where="not f1ap.ResetType == 1" same="msg.src msg.dst msg.sport msg.dport"/>
    </preceded-by>
    <example verdict="pass">
      du > cu Reset
      du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=1
      cu > du Reset-Acknowledge
      du > cu UL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=1
      du > cu Reset
      cu > du Reset-Acknowledge
      ! du > cu UL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
    </example>
    <example verdict="pass" title="the DU gives a new id">
      du > cu F1-Setup-Request
      cu > du F1-Setup-Response
      du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=1
      du > cu UL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1 DU-UE-ID=2 IE=219
      du > cu UL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=2
    </example>
  </invariant>

  <invariant id="f1ap.uplink-stops-at-core-reset" severity="major" source="3GPP TS 38.473 §8.2.1.2">
    <title>Once it has acknowledged a full reset, the DU uses no connection from before it</title>
    <when message="UL-RRC-Message-Transfer UE-Context-Modification-Required UE-Context-Release-Request
                   UE-Inactivity-Notification">
      <preceded-by message="Reset-Acknowledge" same="msg.src msg.dst msg.sport msg.dport" within="$connection">
        <preceded-by message="Reset" where="f1ap.ResetType == 0"
                     same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$timeout">
          <since message="Reset" same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
        </preceded-by>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="Initial-UL-RRC-Message-Transfer UE-Context-Setup-Response UL-RRC-Message-Transfer"
                   where="not Procedure == 13 or IE == 219"
                   as="the opening of this UE's connection" same="DU-UE-ID msg.src" within="$connection">
        <since message="Reset" where="f1ap.ResetType == 0"
               same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
      </preceded-by>
      <preceded-by message="Reset" as="a further reset that is under way" where="f1ap.ResetType == 0"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$timeout">
        <since message="Reset-Acknowledge" same="msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      cu > du Reset f1ap.ResetType=0
      du > cu Reset-Acknowledge
      du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=1
      du > cu UL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=1
      cu > du Reset f1ap.ResetType=0
      du > cu Reset-Acknowledge
      ! du > cu UL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
    </example>
  </invariant>

  <invariant id="f1ap.uplink-keeps-ue-ids" severity="critical" source="3GPP TS 38.473 §10; TS 38.413 §10.6">
    <title>The DU pairs its UE id with the one that the CU gave</title>
    <when message="UL-RRC-Message-Transfer UE-Context-Modification-Required UE-Context-Release-Request
                   UE-Inactivity-Notification">
      <preceded-by message="initiating" where="CU-UE-ID and DU-UE-ID"
                   same="DU-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <since message="Initial-UL-RRC-Message-Transfer UE-Context-Setup-Response" same="DU-UE-ID msg.src"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="initiating" where="CU-UE-ID and DU-UE-ID" as="the last message for this UE"
                   same="DU-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <require as="the CU-UE-ID that came with it">CU-UE-ID == ${CU-UE-ID}</require>
      </preceded-by>
      <!-- That message may itself be wrong, or be late for an earlier connection with this DU-UE-ID. -->
      <preceded-by message="initiating" where="CU-UE-ID and DU-UE-ID" as="an earlier one with this pair of ids"
                   same="CU-UE-ID DU-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$late">
        <since message="Initial-UL-RRC-Message-Transfer UE-Context-Setup-Response" same="DU-UE-ID msg.src"/>
        <started-by message="initiating" where="CU-UE-ID and DU-UE-ID"
                    same="DU-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                    within="$timeout"/>
      </preceded-by>
      <preceded-by message="UE-Context-Release-Command" as="the release of an earlier connection with this DU-UE-ID"
                   same="DU-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <since message="initiating" where="CU-UE-ID and DU-UE-ID"
               same="DU-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      cu > du DL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
      du > cu UL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
    </example>
    <example verdict="pass" title="a late message for an earlier connection">
      du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=1
      cu > du DL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
      cu > du DL-RRC-Message-Transfer CU-UE-ID=6 DU-UE-ID=1
      du > cu UL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      cu > du DL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
      ! du > cu UL-RRC-Message-Transfer CU-UE-ID=8 DU-UE-ID=1
    </example>
  </invariant>

  <invariant id="f1ap.downlink-keeps-ue-ids" severity="critical" source="3GPP TS 38.473 §10; TS 38.413 §10.6">
    <title>The CU keeps its UE id for as long as the connection lasts</title>
    <when message="DL-RRC-Message-Transfer UE-Context-Modification-Request" where="not IE == 47">
      <preceded-by message="UL-RRC-Message-Transfer"
                   same="DU-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <since message="Initial-UL-RRC-Message-Transfer UE-Context-Setup-Response" same="DU-UE-ID msg.src=msg.dst"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="UL-RRC-Message-Transfer" as="the UE's last message"
                   same="DU-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <require as="the CU-UE-ID that it has">CU-UE-ID == ${CU-UE-ID}</require>
      </preceded-by>
      <!-- The DU may be the one that is wrong, or the CU may have announced a new id. -->
      <preceded-by message="initiating" where="CU-UE-ID and DU-UE-ID" as="an earlier message with this pair of ids"
                   same="CU-UE-ID DU-UE-ID msg.src msg.dst msg.sport msg.dport" within="$late">
        <started-by message="UL-RRC-Message-Transfer"
                    same="DU-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                    within="$timeout"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      du > cu UL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
      cu > du DL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
    </example>
    <example verdict="pass" title="the fault is in the uplink">
      cu > du DL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
      du > cu UL-RRC-Message-Transfer CU-UE-ID=8 DU-UE-ID=1
      cu > du DL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      du > cu UL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
      ! cu > du DL-RRC-Message-Transfer CU-UE-ID=8 DU-UE-ID=1
    </example>
  </invariant>

  <invariant id="f1ap.radio-id-is-unique" severity="critical" source="3GPP TS 38.473 §8.4.1; TS 38.401 §6.2.1">
    <title>The DU does not open a connection with a UE id that is in use</title>
    <when message="Initial-UL-RRC-Message-Transfer">
      <preceded-by message="Initial-UL-RRC-Message-Transfer" same="DU-UE-ID msg.src msg.dst msg.sport msg.dport"
                   within="$late"/>
      <preceded-by message="DL-RRC-Message-Transfer" where="count(DU-UE-ID) == 1"
                   same="DU-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <since message="Initial-UL-RRC-Message-Transfer" same="DU-UE-ID msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="UE-Context-Release-Request UE-Context-Release-Complete Error-Indication
                            UE-Context-Setup-Failure" as="the release of that connection" same="DU-UE-ID msg.src msg.dst"
                   within="$late">
        <since message="Initial-UL-RRC-Message-Transfer" same="DU-UE-ID msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
      <preceded-by message="initiating" where="msg.name in {UE-Context-Release-Command, Error-Indication} or IE == 47"
                   as="the CU's ending it" same="DU-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$late">
        <since message="Initial-UL-RRC-Message-Transfer" same="DU-UE-ID msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
      <preceded-by message="Reset Reset-Acknowledge F1-Setup-Request F1-Setup-Response" as="a reset or a new set-up"
                   same="msg.src msg.dst" within="$late">
        <since message="Initial-UL-RRC-Message-Transfer" same="DU-UE-ID msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=1
      cu > du DL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
      du > cu UE-Context-Release-Complete CU-UE-ID=7 DU-UE-ID=1
      du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=1
      cu > du DL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
      ! du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=1
    </example>
  </invariant>

  <invariant id="f1ap.core-id-is-unique" severity="critical" source="3GPP TS 38.473 §8.4.2; TS 38.401 §6.2.1">
    <title>The CU does not give a UE id that is in use to a second connection</title>
    <when message="DL-RRC-Message-Transfer" where="not IE == 47">
      <preceded-by message="DL-RRC-Message-Transfer" same="CU-UE-ID msg.src msg.dst msg.sport msg.dport" within="$timeout">
        <require>DU-UE-ID != ${DU-UE-ID}</require>
      </preceded-by>
      <preceded-by message="Initial-UL-RRC-Message-Transfer"
                   same="DU-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <since message="DL-RRC-Message-Transfer" same="CU-UE-ID DU-UE-ID msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="UE-Context-Release-Command UE-Context-Release-Complete Error-Indication
                            UE-Context-Setup-Response" as="the release of the other connection" same="CU-UE-ID"
                   within="$late">
        <since message="DL-RRC-Message-Transfer" same="CU-UE-ID msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
      <preceded-by message="Reset Reset-Acknowledge F1-Setup-Request F1-Setup-Response" as="a reset or a new set-up"
                   same="msg.src msg.dst" within="$late">
        <since message="DL-RRC-Message-Transfer" same="CU-UE-ID msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      cu > du DL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
      du > cu UE-Context-Release-Complete CU-UE-ID=7 DU-UE-ID=1
      du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=2
      cu > du DL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=2
    </example>
    <example verdict="fail" at-rest="false">
      cu > du DL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
      du > cu Initial-UL-RRC-Message-Transfer DU-UE-ID=2
      ! cu > du DL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=2
    </example>
  </invariant>

  <invariant id="f1ap.error-names-the-ue" severity="minor" source="3GPP TS 38.473 §8.2.2.2, §10; TS 38.413 §10.6">
    <title>An Error Indication about a wrong UE id has the ids that were received</title>
    <when message="Error-Indication" where="f1ap.radioNetwork in {2..4}"/>
    <require as="a UE id">CU-UE-ID or DU-UE-ID</require>
    <!-- A few messages have only one id, and so has an error about them. -->
    <any-of>
      <require as="both UE ids">CU-UE-ID and DU-UE-ID</require>
      <preceded-by where="CU-UE-ID xor DU-UE-ID" as="a message with only one id" same="msg.src=msg.dst msg.dst=msg.src"
                   within="$reaction">
        <started-by where="CU-UE-ID and DU-UE-ID" same="msg.src=msg.dst msg.dst=msg.src"/>
      </preceded-by>
      <preceded-by message="UE-Context-Release-Command" as="a message that names an id alone"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$reaction">
        <started-by where="CU-UE-ID and DU-UE-ID" same="msg.src=msg.dst msg.dst=msg.src"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      du > cu UL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
      cu > du Error-Indication CU-UE-ID=7 DU-UE-ID=1 f1ap.radioNetwork=2
    </example>
    <example verdict="fail">cu > du Error-Indication f1ap.radioNetwork=2</example>
    <example verdict="fail" at-rest="false">
      du > cu UL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
      ! cu > du Error-Indication DU-UE-ID=1 f1ap.radioNetwork=2
    </example>
  </invariant>

  <invariant id="f1ap.wrong-id-gets-error" severity="minor" source="3GPP TS 38.473 §10; TS 38.413 §10.6">
    <title>The CU answers an uplink message that has a wrong DU-UE-ID with an Error Indication</title>
    <when message="UL-RRC-Message-Transfer">
      <preceded-by message="initiating" where="CU-UE-ID and DU-UE-ID"
                   same="CU-UE-ID msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"
                   within="$timeout">
        <since message="Initial-UL-RRC-Message-Transfer UE-Context-Setup-Response UE-Context-Release-Complete"
               same="DU-UE-ID msg.src msg.dst"/>
        <require>DU-UE-ID != ${DU-UE-ID}</require>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="Initial-UL-RRC-Message-Transfer UE-Context-Setup-Response UL-RRC-Message-Transfer"
                   where="not Procedure == 13 or IE == 219"
                   as="the opening of this UE's connection" same="DU-UE-ID msg.src" within="$connection">
        <started-by message="F1-Setup-Response" same="msg.src=msg.dst msg.dst=msg.src" within="$association"/>
      </preceded-by>
      <followed-by message="Error-Indication" same="msg.src=msg.dst msg.dst=msg.src" within="$timeout"/>
      <followed-by message="Reset Reset-Acknowledge F1-Setup-Request F1-Setup-Response" as="a reset or a new set-up"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$timeout"/>
      <followed-by message="Reset-Acknowledge" as="the end of a reset that crossed it" same="msg.src msg.dst"
                   within="$timeout"/>
      <followed-by protocol="sctp" as="the peer's ending or restarting the association"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$timeout"/>
      <followed-by protocol="sctp" message="ABORT INIT" same="msg.src msg.dst msg.sport msg.dport" within="$timeout"/>
    </any-of>
    <example verdict="pass">
      cu > du DL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
      du > cu UL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=2
      cu > du Error-Indication CU-UE-ID=7 DU-UE-ID=2
    </example>
    <example verdict="fail">
      cu > du DL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
      ! du > cu UL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=2
      cu > du DL-RRC-Message-Transfer CU-UE-ID=7 DU-UE-ID=1
    </example>
  </invariant>
</part>
