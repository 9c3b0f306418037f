<?xml version="1.0" encoding="UTF-8"?>
<invariants protocol="ngap" other-protocols="f1ap s1ap" opt-in="true"
            title="NGAP, S1AP and F1AP: what the standards recommend, or require and most peers put up without">
  <param name="connection" default="8760h">the longest that a UE stays connected</param>

  <example-defaults>AMF-UE-ID=7 RAN-UE-ID=1</example-defaults>

  <invariant id="access-advice.ngap-criticality" severity="minor" source="3GPP TS 38.413 §9.4.3, §9.4.4">
    <title>An NGAP message and each of its IEs have the specified criticality</title>
    <when protocol="ngap"/>
    <require as="the specified criticality of each IE">not msg.misflagged</require>
    <require as="the specified criticality of the procedure">not ngap.procedure_criticality_due</require>
    <example verdict="pass">a > b NG-Setup-Request</example>
    <example verdict="fail">a > b NG-Setup-Request msg.misflagged=Cause</example>
    <example verdict="fail">a > b NG-Setup-Request ngap.procedure_criticality_due=0</example>
  </invariant>

  <invariant id="access-advice.s1ap-criticality" severity="minor" source="3GPP TS 36.413 §9.3.2, §9.3.3">
    <title>An S1AP message and each of its IEs have the specified criticality</title>
    <when protocol="s1ap"/>
    <require as="the specified criticality of each IE">not msg.misflagged</require>
    <require as="the specified criticality of the procedure">not s1ap.procedure_criticality_due</require>
    <example verdict="pass">a > b S1-Setup-Request</example>
    <example verdict="fail">a > b S1-Setup-Request msg.misflagged=Cause</example>
    <example verdict="fail">a > b S1-Setup-Request s1ap.procedure_criticality_due=0</example>
  </invariant>

  <invariant id="access-advice.f1ap-criticality" severity="minor" source="3GPP TS 38.473 §9.4.3, §9.4.4">
    <title>An F1AP message and each of its IEs have the specified criticality</title>
    <when protocol="f1ap"/>
    <require as="the specified criticality of each IE">not msg.misflagged</require>
    <require as="the specified criticality of the procedure">not f1ap.procedure_criticality_due</require>
    <example verdict="pass">a > b F1-Setup-Request</example>
    <example verdict="fail">a > b F1-Setup-Request msg.misflagged=Cause</example>
    <example verdict="fail">a > b F1-Setup-Request f1ap.procedure_criticality_due=0</example>
  </invariant>

  <invariant id="access-advice.context-rate-needs-sessions" severity="minor" source="3GPP TS 38.413 §9.2.2.1, §10.3.3">
    <title>Initial Context Setup Request has a UE Aggregate Maximum Bit Rate only if it sets up PDU sessions</title>
    <when message="Initial-Context-Setup-Request" where="IE == 110"/>
    <require as="PDU sessions to set up">Requested-Sessions</require>
    <example verdict="pass">amf > gnb Initial-Context-Setup-Request IE=110 Requested-Sessions=5</example>
    <example verdict="fail">amf > gnb Initial-Context-Setup-Request IE=110</example>
  </invariant>

  <invariant id="access-advice.session-has-ue-rate" severity="major" source="3GPP TS 38.413 §8.2.1.2">
    <title>The RAN node gets the UE Aggregate Maximum Bit Rate no later than the UE's first PDU session</title>
    <when message="PDU-Session-Resource-Setup-Request" where="not IE == 110">
      <preceded-by message="Initial-UE-Message" same="RAN-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$connection">
        <since message="Path-Switch-Request Handover-Request-Acknowledge" same="RAN-UE-ID msg.src=msg.dst msg.dst=msg.src"/>
      </preceded-by>
    </when>
    <preceded-by message="initiating" where="IE == 110" as="a message with the UE Aggregate Maximum Bit Rate"
                 same="RAN-UE-ID msg.src msg.dst" within="$connection">
      <since message="Initial-UE-Message" same="RAN-UE-ID msg.src=msg.dst msg.dst=msg.src"/>
    </preceded-by>
    <example verdict="pass">
      gnb > amf Initial-UE-Message
      amf > gnb Downlink-NAS-Transport IE=110
      amf > gnb PDU-Session-Resource-Setup-Request
    </example>
    <example verdict="fail">
      gnb > amf Initial-UE-Message
      ! amf > gnb PDU-Session-Resource-Setup-Request
    </example>
  </invariant>

  <invariant id="access-advice.ngap-streams" severity="minor" source="3GPP TS 38.412 §7">
    <title>A node does not send messages about a UE on the SCTP stream that it used for set-up, if its peer keeps them apart</title>
    <!-- Where all is on stream 0, the capture may come from a log that does not know the streams. -->
    <when protocol="ngap" message="Downlink-NAS-Transport Uplink-NAS-Transport" where="sctp.data_sid == 0">
      <preceded-by protocol="ngap" message="Initial-UE-Message Downlink-NAS-Transport" where="sctp.data_sid != 0"
                   same="RAN-UE-ID msg.src=msg.dst msg.dst=msg.src" within="30s"/>
      <preceded-by protocol="ngap" message="NG-Setup-Request NG-Setup-Response" same="msg.src msg.dst msg.sport msg.dport" within="$connection"/>
    </when>
    <preceded-by protocol="ngap" message="NG-Setup-Request NG-Setup-Response" same="msg.src msg.dst msg.sport msg.dport" within="$connection">
      <require as="another stream than that of set-up">sctp.data_sid != ${sctp.data_sid}</require>
    </preceded-by>
    <example verdict="pass">
      amf > gnb NG-Setup-Response msg.sport=1 msg.dport=1 sctp.data_sid=2
      gnb > amf Initial-UE-Message RAN-UE-ID=1 sctp.data_sid=1
      amf > gnb Downlink-NAS-Transport RAN-UE-ID=1 msg.sport=1 msg.dport=1 sctp.data_sid=0
    </example>
    <example verdict="fail">
      amf > gnb NG-Setup-Response msg.sport=1 msg.dport=1 sctp.data_sid=0
      gnb > amf Initial-UE-Message RAN-UE-ID=1 sctp.data_sid=1
      ! amf > gnb Downlink-NAS-Transport RAN-UE-ID=1 msg.sport=1 msg.dport=1 sctp.data_sid=0
    </example>
  </invariant>

  <invariant id="access-advice.s1ap-streams" severity="minor" source="3GPP TS 36.412 §7">
    <title>A node does not send messages about a UE on the SCTP stream that it used for set-up, if its peer keeps them apart</title>
    <!-- Where all is on stream 0, the capture may come from a log that does not know the streams. -->
    <when protocol="s1ap" message="Downlink-NAS-Transport Uplink-NAS-Transport" where="sctp.data_sid == 0">
      <preceded-by protocol="s1ap" message="Initial-UE-Message Downlink-NAS-Transport" where="sctp.data_sid != 0"
                   same="eNB-UE-ID msg.src=msg.dst msg.dst=msg.src" within="30s"/>
      <preceded-by protocol="s1ap" message="S1-Setup-Request S1-Setup-Response" same="msg.src msg.dst msg.sport msg.dport" within="$connection"/>
    </when>
    <preceded-by protocol="s1ap" message="S1-Setup-Request S1-Setup-Response" same="msg.src msg.dst msg.sport msg.dport" within="$connection">
      <require as="another stream than that of set-up">sctp.data_sid != ${sctp.data_sid}</require>
    </preceded-by>
    <example verdict="pass">
      mme > enb S1-Setup-Response msg.sport=1 msg.dport=1 sctp.data_sid=2
      enb > mme Initial-UE-Message eNB-UE-ID=1 sctp.data_sid=1
      mme > enb Downlink-NAS-Transport eNB-UE-ID=1 msg.sport=1 msg.dport=1 sctp.data_sid=0
    </example>
    <example verdict="fail">
      mme > enb S1-Setup-Response msg.sport=1 msg.dport=1 sctp.data_sid=0
      enb > mme Initial-UE-Message eNB-UE-ID=1 sctp.data_sid=1
      ! mme > enb Downlink-NAS-Transport eNB-UE-ID=1 msg.sport=1 msg.dport=1 sctp.data_sid=0
    </example>
  </invariant>
</invariants>
