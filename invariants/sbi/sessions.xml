<?xml version="1.0" encoding="UTF-8"?>
<part title="PDU sessions">
  <example-defaults>
    sbi.body_form=multipart sbi.part_type=application/vnd.3gpp.ngap sbi.supi=imsi-00101 sbi.imsi=00101 sbi.dnn=internet
    sbi.callback_path=/status sbi.created=contexts/1
  </example-defaults>

  <invariant id="sbi.smf.create-names-the-session" severity="major" source="TS 29.502 §6.1.6.2.2">
    <title>A request for a new SM context names the UE, the PDU session and the DNN, and has the UE's NAS message</title>
    <when message="request" where='sbi.identified and sbi.operation == "Nsmf-CreateSMContext" and sbi.body_form in {"json", "multipart"} and not sbi.moved_context and not msg.malformed'/>
    <require as="a supi, or a pei for an emergency">sbi.supi or sbi.pei</require>
    <require as="a pduSessionId">sbi.pdu_session_id</require>
    <require as="a dnn">sbi.dnn</require>
    <require as="an n1SmMsg">sbi.n1</require>
    <example verdict="pass">amf > smf Request sbi.operation=Nsmf-CreateSMContext sbi.n1=n1 sbi.pdu_session_id=1</example>
    <example verdict="fail">amf > smf Request sbi.operation=Nsmf-CreateSMContext sbi.n1=n1</example>
  </invariant>

  <invariant id="sbi.smf.parts-are-described" severity="major" source="TS 29.502 §6.1.2.4, §6.1.6.2.4, §6.1.6.2.5; TS 29.518 §6.1.2.4, §6.1.6.2.27, §6.1.6.4">
    <title>N1 and N2 information comes in parts of its own media type, and N2 information says which IE it is</title>
    <when message="request response" where='(sbi.n1 or sbi.n2) and sbi.body_form == "multipart" and not msg.malformed and not msg.missing'/>
    <require as="a part of the type application/vnd.3gpp.5gnas">not sbi.n1 or sbi.part_type == "application/vnd.3gpp.5gnas"</require>
    <require as="a part of the type application/vnd.3gpp.ngap">not sbi.n2 or sbi.part_type == "application/vnd.3gpp.ngap"</require>
    <require as="an n2SmInfoType or ngapIeType">not sbi.n2 or sbi.n2_type</require>
    <example verdict="pass">amf > smf Request sbi.n2=n2 sbi.n2_type=PDU_RES_SETUP_RSP</example>
    <example verdict="fail">amf > smf Request sbi.n2=n2</example>
    <example verdict="fail">amf > smf Request sbi.n2=n2 sbi.n2_type=PDU_RES_SETUP_RSP sbi.n1=n1</example>
  </invariant>

  <invariant id="sbi.smf.user-plane-change-is-confirmed" severity="major" source="TS 29.502 §5.2.2.3.2.2, §5.2.2.3.2.3">
    <title>The SMF answers a request to activate the user plane with its state, and with the N2 information for the radio node</title>
    <when message="2xx" where='sbi.identified and sbi.operation == "Nsmf-UpdateSMContext" and not msg.malformed'>
      <preceded-by message="request" where='sbi.up_state == "ACTIVATING"' same="sbi.connection sbi.stream msg.src=msg.dst" within="$timeout"/>
    </when>
    <require as="an upCnxState">sbi.up_state</require>
    <require as="an n2SmInfo">sbi.up_state != "ACTIVATING" or sbi.n2</require>
    <example verdict="pass">
      amf > smf Request sbi.up_state=ACTIVATING
      smf > amf 200 sbi.operation=Nsmf-UpdateSMContext sbi.up_state=ACTIVATING sbi.n2=n2
    </example>
    <example verdict="fail">
      amf > smf Request sbi.up_state=ACTIVATING
      ! smf > amf 204 sbi.operation=Nsmf-UpdateSMContext
    </example>
  </invariant>

  <invariant id="sbi.smf.accepted-session-goes-on" severity="critical" source="TS 23.502 §4.3.2.2.1; TS 29.502 §5.2.2.5.1">
    <title>An SMF that has accepted a new SM context sends the UE its answer, or tells the AMF that the context is gone</title>
    <description>It applies only if the capture shows the subscriber's traffic with the UDM too, and so is not of one link alone.</description>
    <when message="request" where='sbi.identified and sbi.operation == "Nsmf-CreateSMContext" and sbi.n1 and not sbi.moved_context'>
      <preceded-by message="request" where='sbi.service in {"nudm-sdm", "nudm-uecm"}' same="sbi.imsi" within="1h"/>
    </when>
    <any-of>
      <followed-by message="request" where='sbi.operation == "Namf-N1N2MessageTransfer"' same="sbi.imsi" within="$timeout" as="an N1N2MessageTransfer"/>
      <followed-by message="request" same="sbi.path=sbi.callback_path" within="$timeout" as="a status notification"/>
      <followed-by message="response" where="sbi.status == 201" same="sbi.connection sbi.stream msg.src=msg.dst" within="$timeout" as="a 201 and a release">
        <then>
          <followed-by message="request" where='sbi.effect == "ends"' same="sbi.resource=sbi.created" within="$timeout" as="a release"/>
        </then>
      </followed-by>
      <not-followed-by message="response" where="sbi.status == 201" as="a 201" same="sbi.connection sbi.stream msg.src=msg.dst"
                       within="$timeout"/>
    </any-of>
    <example verdict="pass">
      amf > udm Request sbi.service=nudm-sdm
      amf > smf Request sbi.operation=Nsmf-CreateSMContext sbi.n1=n1
      smf > amf 201
      smf > amf Request sbi.operation=Namf-N1N2MessageTransfer
    </example>
    <example verdict="pass">
      amf > udm Request sbi.service=nudm-sdm
      amf > smf Request sbi.operation=Nsmf-CreateSMContext sbi.n1=n1
      smf > amf 403
    </example>
    <example verdict="fail">
      amf > udm Request sbi.service=nudm-sdm
      ! amf > smf Request sbi.operation=Nsmf-CreateSMContext sbi.n1=n1
      smf > amf 201
    </example>
  </invariant>

  <invariant id="sbi.smf.release-ends-policy" severity="major" source="TS 23.502 §4.2.2.3.2, §4.3.4.2">
    <title>An SMF that releases a PDU session deletes its SM policy association at the PCF</title>
    <when message="2xx" where='sbi.identified and sbi.operation == "Nsmf-ReleaseSMContext" and not sbi.release_only == "true"'>
      <preceded-by message="2xx" where='sbi.operation == "Npcf-CreateSMPolicy"' same="sbi.imsi sbi.pdu_session_id" within="$lifetime">
        <since message="Nsmf-CreateSMContext" same="sbi.imsi sbi.pdu_session_id"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="Npcf-DeleteSMPolicy" same="sbi.imsi sbi.pdu_session_id" within="$lifetime" as="the deletion of its SM policy">
        <since message="Npcf-CreateSMPolicy" same="sbi.imsi sbi.pdu_session_id"/>
      </preceded-by>
      <followed-by message="Npcf-DeleteSMPolicy" same="sbi.imsi sbi.pdu_session_id" within="$timeout" as="the deletion of its SM policy"/>
    </any-of>
    <example verdict="pass">
      pcf > smf 201 sbi.operation=Npcf-CreateSMPolicy sbi.pdu_session_id=1
      smf > amf 204 sbi.operation=Nsmf-ReleaseSMContext sbi.pdu_session_id=1
      smf > pcf Npcf-DeleteSMPolicy sbi.pdu_session_id=1
    </example>
    <example verdict="fail">
      pcf > smf 201 sbi.operation=Npcf-CreateSMPolicy sbi.pdu_session_id=1
      ! smf > amf 204 sbi.operation=Nsmf-ReleaseSMContext sbi.pdu_session_id=1
      smf > pcf Npcf-DeleteSMPolicy sbi.pdu_session_id=2
    </example>
  </invariant>

  <invariant id="sbi.smf.release-ends-registration" severity="minor" source="TS 23.502 §4.2.2.3.2, §4.3.4.2">
    <title>An SMF that releases a PDU session deregisters it at the UDM</title>
    <when message="2xx" where='sbi.identified and sbi.operation == "Nsmf-ReleaseSMContext" and not sbi.release_only == "true"'>
      <preceded-by message="2xx" where='sbi.operation == "Nudm-SmfRegistration"' same="sbi.imsi sbi.pdu_session_id" within="$lifetime">
        <since message="Nsmf-CreateSMContext" same="sbi.imsi sbi.pdu_session_id"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="Nudm-SmfDeregistration" same="sbi.imsi sbi.pdu_session_id" within="$lifetime" as="its deregistration at the UDM">
        <since message="Nudm-SmfRegistration" same="sbi.imsi sbi.pdu_session_id"/>
      </preceded-by>
      <followed-by message="Nudm-SmfDeregistration" same="sbi.imsi sbi.pdu_session_id" within="$timeout" as="its deregistration at the UDM"/>
    </any-of>
    <example verdict="pass">
      udm > smf 201 sbi.operation=Nudm-SmfRegistration sbi.pdu_session_id=1
      smf > amf 204 sbi.operation=Nsmf-ReleaseSMContext sbi.pdu_session_id=1
      smf > udm Nudm-SmfDeregistration sbi.pdu_session_id=1
    </example>
    <example verdict="fail">
      udm > smf 201 sbi.operation=Nudm-SmfRegistration sbi.pdu_session_id=1
      ! smf > amf 204 sbi.operation=Nsmf-ReleaseSMContext sbi.pdu_session_id=1
      smf > udm Nudm-SmfDeregistration sbi.pdu_session_id=2
    </example>
  </invariant>
</part>
