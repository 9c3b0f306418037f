<?xml version="1.0" encoding="UTF-8"?>
<protocol name="sbi" title="5G service-based interface (3GPP TS 29.500)">
  <recognise wireshark="http.api" tls="7777"/>
  <http part-reference="contentId">
    <part type="application/vnd.3gpp.5gnas" protocol="nas-5gs"/>
  </http>

  <!-- What tells SBI from other HTTP, apart from the services below. -->
  <sign header="3gpp-sbi-" proxy-header="3gpp-sbi-target-apiroot 3gpp-sbi-discovery-"/>
  <sign path="/(n(5g-eir|af|amf|ausf|bsf|chf|lmf|nef|nrf|nsacf|nssaaf|nssf|nwdaf|pcf|smf|smsf|udm|udr|udsf|upf)|n32[cf])-([\w-]+/(v\d+|callback)|callback)(/|$)"/>
  <sign text='"nfInstanceId" "nfInstanceUri" "nfStatusNotificationUri" "/nfStatus" "supiOrSuci" "servingNetworkName" "n2SmInfoType"
              "deregReason" "smPolicyDecision" &amp;nfInstanceId= targetNfType= application/vnd.3gpp.5gnas application/vnd.3gpp.ngap'/>

  <!-- The exchange. An answer has the fields of its request's method and path too. -->
  <field name="sbi.kind" is="kind" single="true"/>
  <field name="sbi.http_version" is="version" type="number" single="true"/>
  <field name="sbi.connection" is="connection" type="number" single="true" varies="true"/>
  <field name="sbi.stream" is="stream" type="number" single="true" varies="true"/>
  <field name="sbi.relay" is="relay" type="number" single="true" varies="true"/>
  <field name="sbi.method" is="method" single="true"/>
  <field name="sbi.uri" is="uri" single="true" varies="true"/>
  <field name="sbi.path" is="path" single="true" varies="true"/>
  <field name="sbi.status" header=":status" type="number" single="true"/>
  <field name="sbi.error_code" is="error-code" type="number" single="true"/>

  <!-- What the services below say of it -->
  <field name="sbi.service" is="service" single="true"/>
  <field name="sbi.api_version" is="api-version" single="true"/>
  <field name="sbi.operation" is="operation" single="true"/>
  <field name="sbi.identified" is="identified" type="number" single="true"/>
  <field name="sbi.request" is="request" single="true"/>
  <field name="sbi.lookup" is="lookup" single="true"/>
  <field name="sbi.other_methods" is="other-methods" single="true"/>
  <field name="sbi.operation.statuses" is="statuses" type="number"/>
  <field name="sbi.operation.media_types" is="media-types"/>
  <field name="sbi.operation.needs_location" is="needs-location" type="number" single="true"/>
  <field name="sbi.effect" is="effect" single="true"/>
  <field name="sbi.resource" is="resource" single="true" varies="true"/>
  <field name="sbi.created" is="created" single="true" varies="true"/>

  <!-- Headers -->
  <field name="sbi.header.*" header="*"/>
  <field name="sbi.authority" header=":authority host" single="true"/>
  <field name="sbi.location" header="location" single="true" varies="true"/>
  <field name="sbi.location.authority" header="location" match="^https?://([^/]+)" single="true"/>
  <field name="sbi.content_type" header="content-type" single="true" varies="true"/>
  <field name="sbi.media_type" is="media-type" single="true"/>
  <field name="sbi.content_length" header="content-length" type="number" single="true" varies="true"/>
  <field name="sbi.user_agent" header="user-agent" single="true"/>
  <field name="sbi.server" header="server" single="true"/>
  <field name="sbi.via" header="via"/>
  <field name="sbi.allow" header="allow" single="true"/>
  <field name="sbi.www_authenticate" header="www-authenticate" single="true"/>
  <field name="sbi.retry_after" header="retry-after" single="true"/>
  <field name="sbi.target_apiroot" header="3gpp-Sbi-Target-apiRoot" single="true"/>
  <field name="sbi.callback" header="3gpp-Sbi-Callback" single="true"/>
  <field name="sbi.message_priority" header="3gpp-Sbi-Message-Priority" single="true"/>
  <field name="sbi.max_rsp_time" header="3gpp-Sbi-Max-Rsp-Time" single="true"/>
  <field name="sbi.sender_timestamp" header="3gpp-Sbi-Sender-Timestamp" single="true" varies="true"/>
  <field name="sbi.producer_id" header="3gpp-Sbi-Producer-Id" single="true" varies="true"/>
  <field name="sbi.binding" header="3gpp-Sbi-Binding" varies="true"/>
  <field name="sbi.routing_binding" header="3gpp-Sbi-Routing-Binding" single="true" varies="true"/>
  <field name="sbi.correlation_info" header="3gpp-Sbi-Correlation-Info" single="true" varies="true"/>
  <field name="sbi.discovery.target_nf_type" header="3gpp-Sbi-Discovery-target-nf-type" single="true"/>
  <field name="sbi.discovery.service_names" header="3gpp-Sbi-Discovery-service-names" single="true"/>
  <!-- The server that a request is meant for, also where it goes through an SCP. -->
  <field name="sbi.producer" header="3gpp-Sbi-Target-apiRoot :authority host" match="^(?:https?://)?([^/]+)" single="true" inherited="true"/>

  <!-- The query and the content -->
  <field name="sbi.query.*" query="*"/>
  <field name="sbi.json.*" member="*"/>
  <field name="sbi.json" is="json" single="true" varies="true"/>
  <field name="sbi.body_length" is="body-length" type="number" single="true" varies="true"/>
  <field name="sbi.body_form" is="body-form" single="true"/>
  <field name="sbi.part_type" is="part-type"/>

  <!-- ProblemDetails, alone or inside an error of the service -->
  <field name="sbi.cause" member="cause error.cause" single="true"/>
  <field name="sbi.problem.status" member="status error.status" single="true"/>
  <field name="sbi.problem.wrapper" member="error" single="true"/>
  <field name="sbi.problem.title" member="title error.title" single="true" varies="true"/>
  <field name="sbi.problem.detail" member="detail error.detail" single="true" varies="true"/>
  <field name="sbi.problem.invalid_param" member="invalidParams.param error.invalidParams.param"/>
  <!-- The cause and the title as far as they have no identifiers, so that equal troubles are counted together. -->
  <field name="sbi.reason" member="cause error.cause title error.title"
         match="^(?:\[[^]]*\] *)?([a-z].{0,99}?) *(?:[\[(:]? *[\w-]*\d{4}.*|\[\d+\].*)?$"/>

  <!-- The subscriber and the session -->
  <field name="sbi.supi" variable="supi ueId supiOrSuci ueContextId" query="supi" member="supi supiOrSuci" single="true" inherited="true"/>
  <field name="sbi.imsi" is="path" variable="supi ueId supiOrSuci ueContextId" query="supi" member="supi supiOrSuci ascReqData.supi" single="true"
         remembered="true" match="(?:^|/)imsi-(\d{5,15})\b|^suci-0-(\d{3})-(\d{2,3})-\d{1,4}-0-0-(\d+)$|^(\d{14,15})$"/>
  <field name="sbi.suci" variable="supiOrSuci" member="supiOrSuci suci" match="^(suci-.+)" single="true" inherited="true" varies="true"/>
  <field name="sbi.msisdn" member="gpsi gpsis" match="^msisdn-(\d+)$"/>
  <field name="sbi.pei" member="pei" single="true"/>
  <field name="sbi.pdu_session_id" variable="pduSessionId" member="pduSessionId" type="number" single="true" remembered="true"/>
  <field name="sbi.dnn" query="dnn" member="dnn" single="true" remembered="true"/>
  <field name="sbi.sst" member="sNssai.sst sliceInfo.sst singleNssai.sst snssai.sst" type="number" single="true"/>
  <field name="sbi.ue_address" member="ipv4Address ipv4Addr ueIpv4Address ascReqData.ueIpv4" type="address" single="true" varies="true"/>
  <field name="sbi.up_state" member="upCnxState" single="true"/>
  <field name="sbi.n1" member="n1SmMsg.contentId n1MessageContainer.n1MessageContent.contentId" single="true"/>
  <field name="sbi.n2" member="n2SmInfo.contentId n2InfoContainer.smInfo.n2InfoContent.ngapData.contentId" single="true"/>
  <field name="sbi.n2_type" member="n2SmInfoType n2InfoContainer.smInfo.n2InfoContent.ngapIeType" single="true"/>
  <field name="sbi.moved_context" member="ueEpsPdnConnection smContextRef oldSmContextRef" single="true" varies="true"/>
  <field name="sbi.release_only" member="vsmfReleaseOnly ismfReleaseOnly" single="true" inherited="true"/>
  <field name="sbi.resource_status" member="statusInfo.resourceStatus" single="true"/>

  <!-- Authentication -->
  <field name="sbi.auth.type" member="authType" single="true"/>
  <field name="sbi.auth.result" member="authResult" single="true"/>
  <field name="sbi.auth.rand" member="5gAuthData.rand authenticationVector.rand" single="true" varies="true"/>
  <field name="sbi.auth.autn" member="5gAuthData.autn authenticationVector.autn" single="true" varies="true"/>
  <field name="sbi.auth.hxres_star" member="5gAuthData.hxresStar" single="true" varies="true"/>
  <field name="sbi.auth.xres_star" member="authenticationVector.xresStar" single="true" varies="true"/>
  <field name="sbi.auth.res_star" member="resStar" single="true" inherited="true" varies="true"/>
  <field name="sbi.auth.network" member="servingNetworkName" match="^5G:mnc([0-9]{3})\.mcc([0-9]{3})\." single="true"/>
  <field name="sbi.auth.link" member="_links.5g-aka.href _links.eap-session.href" single="true" varies="true"/>
  <field name="sbi.auth.kseaf" member="kseaf kSeaf" single="true" varies="true"/>

  <!-- The NRF and callbacks -->
  <field name="sbi.nf.uri_id" variable="nfInstanceID" single="true" varies="true"/>
  <field name="sbi.nf.id" member="nfInstanceId nfProfile.nfInstanceId" single="true" varies="true"/>
  <field name="sbi.nf.type" member="nfType nfProfile.nfType" single="true"/>
  <field name="sbi.nf.status" member="nfStatus nfProfile.nfStatus" single="true"/>
  <field name="sbi.nf.address" member="fqdn ipv4Addresses ipv6Addresses"/>
  <field name="sbi.nf.heartbeat" member="heartBeatTimer" type="number" single="true"/>
  <field name="sbi.nf.event" member="event" single="true"/>
  <field name="sbi.nf.change" member="nfProfile profileChanges completeNfProfile" single="true"/>
  <field name="sbi.nf.target_type" query="target-nf-type" single="true"/>
  <field name="sbi.link" member="_links.*.href" varies="true"/>
  <field name="sbi.list_link" varies="true"
         member="_links.item.href _links.self.href _links.first.href _links.previous.href _links.next.href _links.last.href"/>
  <field name="sbi.nf.found_type" member="nfInstances.nfType"/>
  <field name="sbi.nf.found_status" member="nfInstances.nfStatus"/>
  <field name="sbi.nf.found_id" member="nfInstances.nfInstanceId" varies="true"/>
  <field name="sbi.nf.found" member="nfInstances nfInstanceList" single="true"/>
  <field name="sbi.callback_uri" varies="true"
         member="nfStatusNotificationUri smContextStatusUri vsmfPduSessionUri ismfPduSessionUri callbackReference deregCallbackUri notificationUri
                 n1n2FailureTxfNotifURI n1NotifyCallbackUri n2NotifyCallbackUri amfStatusUri notifUri ascReqData.notifUri subscription.eventNotifyUri"/>
  <field name="sbi.callback_path" single="true" inherited="true" varies="true" match="^(?:https?://)?[^/]*(/[^?]*)"
         member="nfStatusNotificationUri smContextStatusUri vsmfPduSessionUri ismfPduSessionUri callbackReference deregCallbackUri notificationUri
                 n1n2FailureTxfNotifURI n1NotifyCallbackUri n2NotifyCallbackUri amfStatusUri notifUri ascReqData.notifUri subscription.eventNotifyUri"/>

  <names by="sbi.status" classes="response" numbered="true">
    <name is="OK" value="200"/>
    <name is="Created" value="201"/>
    <name is="Accepted" value="202"/>
    <name is="No-Content" value="204"/>
    <name is="See-Other" value="303"/>
    <name is="Not-Modified" value="304"/>
    <name is="Temporary-Redirect" value="307"/>
    <name is="Permanent-Redirect" value="308"/>
    <name is="Bad-Request" value="400"/>
    <name is="Unauthorized" value="401"/>
    <name is="Forbidden" value="403"/>
    <name is="Not-Found" value="404"/>
    <name is="Method-Not-Allowed" value="405"/>
    <name is="Not-Acceptable" value="406"/>
    <name is="Request-Timeout" value="408"/>
    <name is="Conflict" value="409"/>
    <name is="Gone" value="410"/>
    <name is="Length-Required" value="411"/>
    <name is="Precondition-Failed" value="412"/>
    <name is="Content-Too-Large" value="413"/>
    <name is="URI-Too-Long" value="414"/>
    <name is="Unsupported-Media-Type" value="415"/>
    <name is="Too-Many-Requests" value="429"/>
    <name is="Internal-Server-Error" value="500"/>
    <name is="Not-Implemented" value="501"/>
    <name is="Bad-Gateway" value="502"/>
    <name is="Service-Unavailable" value="503"/>
    <name is="Gateway-Timeout" value="504"/>
    <class is="2xx" value="200..299"/>
    <class is="3xx" value="300..399"/>
    <class is="4xx" value="400..499"/>
    <class is="5xx" value="500..599"/>
  </names>
  <!-- A request has the name of its operation or callback, or else that of its method. -->
  <names by="sbi.request" classes="request">
    <name is="GET"/> <name is="POST"/> <name is="PUT"/> <name is="PATCH"/> <name is="DELETE"/> <name is="OPTIONS"/>
  </names>
  <names by="sbi.kind">
    <name is="Request" value="request" also="request"/>
    <name is="Response" value="response" also="response"/>
    <name is="RST_STREAM" value="reset" also="refusal"/>
    <name is="GOAWAY" value="goaway" also="refusal"/>
    <name is="Connection-Already-Closed" value="crossed" also="refusal"/>
    <name is="Connection-Closed" value="close"/>
    <name is="Cancel" value="cancel"/>
  </names>

  <procedures named-by="sbi.operation">
    <procedure id="request" request="request" timeout="30s" same="sbi.connection sbi.stream msg.src=msg.dst msg.dst=msg.src" across="sbi.relay"/>
    <answer message="200" where='sbi.auth.result == "AUTHENTICATION_FAILURE"' outcome="rejected" text="AUTHENTICATION_FAILURE"/>
    <answer message="200" where='sbi.operation == "Nnrf-NFDiscover" and sbi.body_form == "json" and not sbi.nf.found' outcome="rejected"
            text="no NF instance was found"/>
    <answer message="2xx" outcome="succeeded"/>
    <answer message="3xx" outcome="normal"/>
    <answer message="4xx 5xx" outcome="rejected"/>
    <!-- Its status is in a part of the HPACK table that the capture does not show. ProblemDetails may repeat it. -->
    <answer message="Response" where='sbi.problem.status matches "^[45]\d\d$"' outcome="rejected" text="an error response"/>
    <answer message="response" where="sbi.status" outcome="normal"/>
    <answer message="GOAWAY" where="sbi.error_code == 0" outcome="normal"/>
    <answer message="RST_STREAM GOAWAY" outcome="rejected"/>
    <answer message="Connection-Closed Connection-Already-Closed" outcome="rejected" text="the server closed the connection without an answer"/>
    <answer message="Cancel" same="sbi.connection sbi.stream msg.dst=msg.dst msg.src=msg.src" outcome="rejected" text="the client gave up without an answer"/>
    <cause field="sbi.status" detail="sbi.reason"/>
    <cause field="number(sbi.problem.status)" detail="sbi.reason"/>
    <!-- RFC 9113 §7 -->
    <cause field="sbi.error_code" group="HTTP/2">
      0 NO_ERROR; 1 PROTOCOL_ERROR; 2 INTERNAL_ERROR; 3 FLOW_CONTROL_ERROR; 4 SETTINGS_TIMEOUT; 5 STREAM_CLOSED; 6 FRAME_SIZE_ERROR;
      7 REFUSED_STREAM; 8 CANCEL, given up without an answer; 9 COMPRESSION_ERROR; 10 CONNECT_ERROR; 11 ENHANCE_YOUR_CALM;
      12 INADEQUATE_SECURITY; 13 HTTP_1_1_REQUIRED
    </cause>
    <detail is="method" value="sbi.method"/> <detail is="URI" value="sbi.uri"/>
    <detail is="invalid" value="sbi.problem.invalid_param"/>
    <!-- A later release may add a method, so this breaks no rule. -->
    <fault message="request" where="sbi.other_methods" name="Method" text="the service has this path, but not with this method"/>
    <detail is="the path takes" value="sbi.other_methods"/>
  </procedures>

  <sessions kind="subscriber">
    <id name="imsi" title="IMSI" role="subject" value="sbi.imsi"/>
    <transaction value="sbi.stream" request="request" answer="response refusal Connection-Closed"/>
    <!-- A resource belongs to the server that its URI names. That name may be unknown, or differ from the one that a client uses. -->
    <id name="resource" value="sbi.resource" at="sbi.producer" where='sbi.service != "nnrf-nfm" and sbi.effect != "none"'/>
    <id name="resource" value="sbi.resource" scope="receiver" message="request Cancel" where='sbi.service != "nnrf-nfm" and sbi.effect != "none"'/>
    <id name="resource" value="sbi.created" at="sbi.location.authority" message="response" where='sbi.service != "nnrf-nfm"' assigned-by="response"/>
    <id name="resource" value="sbi.created" scope="sender" message="response" where='sbi.service != "nnrf-nfm"' assigned-by="response"/>
    <id name="suci" title="SUCI" role="link" value='lower(extract(sbi.suci, "^suci-0-(?:\d+-){3}[1-9a-f]-\d+-([0-9a-f]+)$"))' idle="2m"/>
    <!-- These two tie a request to others where the capture lacks the creation of its resource. -->
    <id name="res-star" title="RES*" role="reference" value="lower(sbi.auth.res_star)" message="request"/>
    <id name="relay" title="relayed request" role="link" value="sbi.relay" message="request" none="0" listed="false" idle="5s"
        where='sbi.resource and sbi.service != "nnrf-nfm" and sbi.effect != "none"'/>
    <id name="address" role="link" value="sbi.ue_address" none="0.0.0.0" where='sbi.service in {"npcf-smpolicycontrol", "nsmf-pdusession"}'/>
    <id name="address" role="reference" value="sbi.ue_address" where='sbi.service in {"nbsf-management", "npcf-policyauthorization"}'/>
    <id name="number" role="label" value="sbi.msisdn"/>
    <release ids="resource" message="response" where='sbi.effect == "ends" and sbi.status in {200..299}'/>
    <release ids="address" message="Npcf-DeleteSMPolicy Nsmf-ReleaseSMContext Nsmf-ReleasePduSession"/>
  </sessions>

  <!-- Callbacks. The first whose members a POST has applies, if its path is no operation. -->
  <callback is="Nnrf-NFStatusNotify" known-by="nfInstanceUri" requires="event" status="204"/>
  <callback is="Nnrf-NFStatusNotify" known-by="event nfProfile" requires="nfInstanceUri" status="204"/>
  <callback is="Nsmf-StatusNotify" known-by="statusInfo" status="204"/>
  <callback is="Nsmf-UpdateVsmf" known-by="requestIndication" status="200 204"/>
  <callback is="Nsmf-EventNotify" known-by="notifId eventNotifs"/>
  <callback is="Nudm-DeregistrationNotification" known-by="deregReason" status="200 204"/>
  <callback is="Nudm-DataChangeNotification" known-by="notifyItems" status="204"/>
  <callback is="Namf-N1N2TransferFailureNotification" known-by="n1n2MsgDataUri" requires="cause" status="204"/>
  <callback is="Namf-N2InfoNotify" known-by="n2NotifySubscriptionId" status="200 204"/>
  <callback is="Namf-N1MessageNotify" known-by="n1MessageContainer" status="204"/>
  <callback is="Namf-AMFStatusChangeNotify" known-by="amfStatusInfoList" status="204"/>
  <callback is="Namf-EventNotify" known-by="reportList"/>
  <callback is="Npcf-TerminationNotify" known-by="resourceUri cause" status="204"/>
  <callback is="Npcf-UpdateNotify" known-by="resourceUri" status="200 204"/>
  <callback is="Npcf-UpdateNotify" known-by="smPolicyDecision" status="200 204"/>
  <callback is="Npcf-AppSessionTermination" known-by="termCause" requires="resUri" status="204"/>
  <callback is="Npcf-EventNotification" known-by="evSubsUri" requires="evNotifs" status="204"/>

  <!-- Members that have one type in all services below, from Release 15 to 18. Most types are in TS 29.571. -->
  <!-- What a vendor adds has no type that 3GPP defines (TS 29.500 §6.6.3). -->
  <member is="customInfo vendorSpecific-*" type="any"/>
  <member is="mcc" pattern="\d{3}" as="three digits"/>
  <member is="mnc" pattern="\d{2,3}" as="two or three digits"/>
  <member is="sd guami.amfId guamiList.amfId" pattern="[A-Fa-f0-9]{6}" as="six hexadecimal digits"/>
  <member is="amfRegionId" pattern="[A-Fa-f0-9]{2}" as="two hexadecimal digits"/>
  <member is="amfInfo.amfSetId" pattern="[0-3][A-Fa-f0-9]{2}" as="three hexadecimal digits, up to 3ff"/>
  <member is="tac" pattern="[A-Fa-f0-9]{4}|[A-Fa-f0-9]{6}" as="four or six hexadecimal digits"/>
  <member is="nrCellId" pattern="[A-Fa-f0-9]{9}" as="nine hexadecimal digits"/>
  <member is="eutraCellId" pattern="[A-Fa-f0-9]{7}" as="seven hexadecimal digits"/>
  <member is="gtpTeid" pattern="[A-Fa-f0-9]{8}" as="eight hexadecimal digits"/>
  <member is="rand autn resStar hxresStar xresStar" pattern="[A-Fa-f0-9]{32}" as="32 hexadecimal digits"/>
  <member is="auts" pattern="[A-Fa-f0-9]{28}" as="28 hexadecimal digits"/>
  <member is="kausf kseaf" pattern="[A-Fa-f0-9]{64}" as="64 hexadecimal digits"/>
  <member is="sqn" pattern="[A-Fa-f0-9]{12}" as="12 hexadecimal digits"/>
  <member is="authenticationManagementField" pattern="[A-Fa-f0-9]{4}" as="four hexadecimal digits"/>
  <member is="supportedFeatures suppFeat" pattern="[A-Fa-f0-9]*" as="hexadecimal digits"/>
  <member is="nfInstanceId amfInstanceId smfInstanceId ausfInstanceId servingNfId reqNfInstanceId"
          pattern="[A-Fa-f0-9]{8}(-[A-Fa-f0-9]{4}){3}-[A-Fa-f0-9]{12}" as="a UUID"/>
  <member is="servingNetworkName" pattern="5G:mnc\d{3}\.mcc\d{3}\.3gppnetwork\.org(:[A-F0-9]{11})?|5G:NSWO" as="of the form 5G:mnc001.mcc001.3gppnetwork.org"/>
  <member is="uplink downlink maxbrUl maxbrDl gbrUl gbrDl" pattern="\d+(\.\d+)? (bps|Kbps|Mbps|Gbps|Tbps)" as="a bit rate such as 100 Mbps"/>
  <member is="timeStamp ueLocationTimestamp" pattern="\d{4}-\d\d-\d\d[Tt]\d\d:\d\d:\d\d(\.\d+)?([Zz]|[+-]\d\d:\d\d)" as="a date and time of RFC 3339"/>
  <member is="ipv4Address ipv4Addr ueIpv4Address" pattern="((\d|[1-9]\d|1\d\d|2[0-4]\d|25[0-5])\.){3}(\d|[1-9]\d|1\d\d|2[0-4]\d|25[0-5])" as="an IPv4 address"/>
  <member is="ipv4Addresses" list="some" pattern="((\d|[1-9]\d|1\d\d|2[0-4]\d|25[0-5])\.){3}(\d|[1-9]\d|1\d\d|2[0-4]\d|25[0-5])" as="an IPv4 address"/>
  <member is="ausfInfo.routingIndicators udmInfo.routingIndicators" list="some" pattern="\d{1,4}" as="one to four digits"/>
  <member is="supi supiOrSuci pei gpsi" pattern=".+" as="an identity"/>
  <member is="nfType authType cause upCnxState hoState n2SmInfoType contentId preemptCap preemptVuln serviceName apiVersionInUri fqdn"/>
  <member is="anType" pattern="3GPP_ACCESS|NON_3GPP_ACCESS" as="3GPP_ACCESS or NON_3GPP_ACCESS"/>
  <member is="authResult" pattern="AUTHENTICATION_(SUCCESS|FAILURE|ONGOING)" as="AUTHENTICATION_SUCCESS, _FAILURE or _ONGOING"/>
  <member is="ipv6Addresses allowedNfTypes reqNotifEvents" list="some"/>
  <member is="nsiList" list="some"/>
  <member is="subscrCond.nsiList" list="any"/>
  <!-- The other lists of an NF profile or a search result that no service or release allows to be empty. -->
  <member list="some" type="string" is="addressDomains afEvents afIds consumerNfTypes gmIpv4Addresses gmIpv6Addresses
          hniList ignoredQueryParams ipv4EndpointAddress ipv6EndpointAddress ipv6Prefixes mbSmfServingArea
          mediaCapabilityList mlAnalyticsIds mwIpv4Addresses mwIpv6Addresses n32Purposes nfDomains nfGroupIdList
          nfInstanceIdList nfServiceSetIdList nfTypeList nfTypes nsacSaiList nwdafEvents peiList pgwFqdnList
          servedFqdnList servedNfSetIdList serviceNameList servingAccessTypes servingAnNodeTypes servingRatTypes
          smfServingArea unmonitoredAttributes vendorList"/>
  <member list="some" type="object" is="additionalDiamAddresses addlLocDescrItems allowedSnpns callbackUriPrefixList
          collocatedNfInstances completeNfInstances dnnEasdfInfoList dnnInfoList easdfN6IpAddressList impiRangeList
          impuRangeList imsPrivateIdentityRanges imsPublicIdentityRanges imsiRanges interfaceMbUpfInfoList
          interfaceUpfInfoList ipv4AddrRanges mlAnalyticsList msisdnRanges natedIpv4AddressRanges
          natedIpv6PrefixRanges nssais oauth2NotRequiredPlmnIdList oauth2RequiredPlmnIdList perPlmnSnssaiList
          pgwIpAddrList plmns preferredEpdgInfoList preferredTngfInfoList preferredTwifInfoList preferredWAgfInfoList
          profileChanges queryParamCombinationList queryParams remotePlmnList remotePlmnRangeList remoteSnpnList
          reqPerPlmnSnssais reqPlmnList reqSnpnList reqSnssais sNssaiEasdfInfoList sNssaiList sNssaiMbUpfInfoList
          scpIpEndPoints servedIpv4AddressRanges servedIpv6PrefixRanges snpnList snpns snssaiListForEntirePlmn
          suciInfos tacRangeList unTrustAfInfoList unsatisfiedTaiList upfN6IpAddressList"/>
  <member is="success" type="boolean"/>
  <member is="sst pduSessionId 5qi" least="0" most="255"/>
  <member is="qfi" least="0" most="63"/>
  <member is="load" least="0" most="100"/>
  <member is="capacity ipEndPoints.port" least="0" most="65535"/>
  <member is="arp.priorityLevel" least="1" most="15"/>
  <member is="heartBeatTimer precedence" type="integer"/>
  <member is="plmnId" requires="mcc mnc"/>
  <member is="plmnList" list="some" requires="mcc mnc"/>
  <member is="guami" requires="plmnId amfId"/>
  <member is="guamiList" list="any" requires="plmnId amfId"/>
  <member is="tai" requires="plmnId tac"/>
  <member is="taiList" list="any" requires="plmnId tac"/>
  <member is="ncgi" requires="plmnId nrCellId"/>
  <member is="nrLocation" requires="tai ncgi"/>
  <member is="eutraLocation" requires="tai ecgi"/>
  <member is="sNssai snssai singleNssai sliceInfo" requires="sst"/>
  <member is="sNssais defaultSingleNssais singleNssais" list="some" requires="sst"/>
  <member is="nssai" requires="defaultSingleNssais"/>
  <member is="sessionAmbr subscribedUeAmbr subsSessAmbr authSessAmbr" requires="uplink downlink"/>
  <member is="arp" requires="priorityLevel preemptCap preemptVuln"/>
  <member is="5gQosProfile" requires="5qi arp"/>
  <member is="n1MessageContainer" requires="n1MessageClass n1MessageContent"/>
  <member is="n2InfoContainer" requires="n2InformationClass"/>
  <member is="smInfo" requires="pduSessionId"/>
  <member is="n2InfoContent" requires="ngapData"/>
  <member is="n1SmMsg n2SmInfo" requires="contentId"/>
  <member is="ngApCause" requires="group value"/>
  <member is="statusInfo" requires="resourceStatus"/>
  <member is="resynchronizationInfo" requires="rand auts"/>
  <member is="invalidParams" list="some" requires="param"/>
  <member is="nfProfile" requires="nfInstanceId nfType nfStatus"/>
  <member is="nfServices" list="any" requires="serviceInstanceId serviceName versions scheme nfServiceStatus"/>
  <member is="nfServiceList" list="map" requires="serviceInstanceId serviceName versions scheme nfServiceStatus"/>
  <member is="scpPorts" list="map" least="0" most="65535"/>
  <member is="nfServices.versions nfServiceList.versions" list="some" requires="apiVersionInUri apiFullVersion"/>
  <member is="ipEndPoints supiRanges" list="some" type="object"/>
  <member is="smfInfo" requires="sNssaiSmfInfoList"/>
  <member is="sNssaiSmfInfoList" list="some" requires="sNssai dnnSmfInfoList"/>
  <member is="sNssaiUpfInfoList" list="some" requires="sNssai dnnUpfInfoList"/>
  <member is="dnnSmfInfoList dnnUpfInfoList" list="some" requires="dnn"/>

  <!--
    The services of Release 18. Where Releases 15 to 17 have the same version of one, their statuses and media types are
    allowed too, and only what all of them require is required.
  -->
  <service>
    <operation is="Nnrf-AccessToken" method="POST" path="/oauth2/token" status="200" media="x-www-form-urlencoded" requires="grant_type nfInstanceId scope"
        returns="200:access_token,token_type"/>
    <operation is="Nnrf-Bootstrapping" method="GET" path="/bootstrapping" status="200" returns="200:_links"/>
  </service>
  <service name="namf-comm" version="v1">
    <operation is="Namf-CreateUEContext" method="PUT" path="/ue-contexts/{ueContextId}" status="201" location="true" media="multipart/related"
        requires="ueContext targetId sourceToTargetData pduSessionList" returns="201:ueContext,targetToSourceData,pduSessionList"/>
    <operation is="Namf-ReleaseUEContext" method="POST" path="/ue-contexts/{ueContextId}/release" status="204" media="json" requires="ngapCause"/>
    <operation is="Namf-EBIAssignment" method="POST" path="/ue-contexts/{ueContextId}/assign-ebi" status="200" media="json" requires="pduSessionId"
        returns="200:pduSessionId,assignedEbiList"/>
    <operation is="Namf-UEContextTransfer" method="POST" path="/ue-contexts/{ueContextId}/transfer" status="200" media="json multipart/related"
        requires="reason accessType" returns="200:ueContext"/>
    <operation is="Namf-RegistrationStatusUpdate" method="POST" path="/ue-contexts/{ueContextId}/transfer-update" status="200" media="json"
        requires="transferStatus" returns="200:regStatusTransferComplete"/>
    <operation is="Namf-RelocateUEContext" method="POST" path="/ue-contexts/{ueContextId}/relocate" status="201" location="true" media="multipart/related"
        requires="ueContext targetId sourceToTargetData forwardRelocationRequest" returns="201:ueContext"/>
    <operation is="Namf-CancelRelocateUEContext" method="POST" path="/ue-contexts/{ueContextId}/cancel-relocate" status="204" media="multipart/related"
        requires="relocationCancelRequest"/>
    <operation is="Namf-N1N2MessageTransfer" method="POST" path="/ue-contexts/{ueContextId}/n1-n2-messages" status="200 202" media="json multipart/related"
        returns="200:cause 202:cause"/>
    <operation is="Namf-N1N2MessageSubscribe" method="POST" path="/ue-contexts/{ueContextId}/n1-n2-messages/subscriptions" status="201" location="true"
        media="json" returns="201:n1n2NotifySubscriptionId"/>
    <operation is="Namf-N1N2MessageUnSubscribe" method="DELETE" path="/ue-contexts/{ueContextId}/n1-n2-messages/subscriptions/{subscriptionId}" effect="ends"
        status="204"/>
    <operation is="Namf-NonUeN2MessageTransfer" method="POST" path="/non-ue-n2-messages/transfer" status="200" media="json multipart/related"
        requires="n2Information" returns="200:result"/>
    <operation is="Namf-NonUeN2InfoSubscribe" method="POST" path="/non-ue-n2-messages/subscriptions" status="201" location="true" media="json"
        requires="n2InformationClass n2NotifyCallbackUri" returns="201:n2NotifySubscriptionId"/>
    <operation is="Namf-NonUeN2InfoUnSubscribe" method="DELETE" path="/non-ue-n2-messages/subscriptions/{n2NotifySubscriptionId}" effect="ends" status="204"/>
    <operation is="Namf-AMFStatusChangeSubscribe" method="POST" path="/subscriptions" status="201" location="true" media="json" requires="amfStatusUri"
        returns="201:amfStatusUri"/>
    <operation is="Namf-AMFStatusChangeUnSubscribe" method="DELETE" path="/subscriptions/{subscriptionId}" effect="ends" status="204"/>
    <operation is="Namf-AMFStatusChangeSubscribeModfy" method="PUT" path="/subscriptions/{subscriptionId}" effect="uses" status="200 202 204" media="json"
        requires="amfStatusUri" returns="200:amfStatusUri"/>
  </service>
  <service name="namf-evts" version="v1">
    <operation is="Namf-CreateSubscription" method="POST" path="/subscriptions" status="201" location="true" media="json" requires="subscription"
        returns="201:subscription,subscriptionId"/>
    <operation is="Namf-ModifySubscription" method="PATCH" path="/subscriptions/{subscriptionId}" effect="uses" status="200" media="json-patch+json"
        returns="200:subscription"/>
    <operation is="Namf-DeleteSubscription" method="DELETE" path="/subscriptions/{subscriptionId}" effect="ends" status="204"/>
  </service>
  <service name="namf-loc" version="v1">
    <operation is="Namf-ProvidePositioningInfo" method="POST" path="/{ueContextId}/provide-pos-info" status="200 204" media="json"
        requires="lcsClientType lcsLocation"/>
    <operation is="Namf-ProvideLocationInfo" method="POST" path="/{ueContextId}/provide-loc-info" status="200" media="json"/>
    <operation is="Namf-CancelLocation" method="POST" path="/{ueContextId}/cancel-pos-info" status="204" media="json"
        requires="supi hgmlcCallBackURI ldrReference"/>
  </service>
  <service name="namf-mbs-bc" version="v1">
    <operation is="Namf-ContextCreate" method="POST" path="/mbs-contexts" status="201" location="true" media="multipart/related"
        requires="mbsSessionId n2MbsSmInfo notifyUri snssai" returns="201:mbsSessionId"/>
    <operation is="Namf-ContextDelete" method="DELETE" path="/mbs-contexts/{mbsContextRef}" effect="ends" status="204"/>
    <operation is="Namf-ContextUpdate" method="POST" path="/mbs-contexts/{mbsContextRef}/update" effect="uses" status="200 204" media="multipart/related"/>
  </service>
  <service name="namf-mbs-comm" version="v1">
    <operation is="Namf-N2MessageTransfer" method="POST" path="/n2-messages/transfer" status="200" media="multipart/related"
        requires="mbsSessionId n2MbsSmInfo" returns="200:result"/>
  </service>
  <service name="namf-mt" version="v1">
    <operation is="Namf-ProvideDomainSelectionInfo" method="GET" path="/ue-contexts/{ueContextId}" status="200"/>
    <operation is="Namf-EnableUeReachability" method="PUT" path="/ue-contexts/{ueContextId}/ue-reachind" status="200" media="json" requires="reachability"
        returns="200:reachability"/>
    <operation is="Namf-EnableGroupReachability" method="POST" path="/ue-contexts/enable-group-reachability" status="200" media="json"
        requires="ueInfoList tmgi"/>
  </service>
  <service name="nausf-auth" version="v1">
    <operation is="Nausf-Authenticate" method="POST" path="/ue-authentications" status="201" location="true" media="json"
        requires="supiOrSuci servingNetworkName" returns="201:authType,5gAuthData,_links"/>
    <operation is="Nausf-Deregister" method="POST" path="/ue-authentications/deregister" status="204" media="json" requires="supi"/>
    <operation is="Nausf-Confirm5gAka" method="PUT" path="/ue-authentications/{authCtxId}/5g-aka-confirmation" effect="uses" status="200" media="json"
        requires="resStar" body="false" returns="200:authResult"/>
    <operation is="Nausf-Delete5gAkaAuthenticationResult" method="DELETE" path="/ue-authentications/{authCtxId}/5g-aka-confirmation" effect="uses"
        status="204"/>
    <operation is="Nausf-EapAuthMethod" method="POST" path="/ue-authentications/{authCtxId}/eap-session" effect="uses" status="200" media="json"
        requires="eapPayload" body="false" returns="200:eapPayload"/>
    <operation is="Nausf-DeleteEapAuthenticationResult" method="DELETE" path="/ue-authentications/{authCtxId}/eap-session" effect="uses" status="204"/>
    <operation is="Nausf-AuthenticateRg" method="POST" path="/rg-authentications" status="201" location="true" media="json" requires="suci authenticatedInd"
        returns="201:authResult"/>
    <operation is="Nausf-ProseAuthenticate" method="POST" path="/prose-authentications" status="200 201" location="true" media="json"
        requires="relayServiceCode nonce1 servingNetworkName" returns="201:authType,_links,proSeAuthData"/>
    <operation is="Nausf-ProseAuth" method="POST" path="/prose-authentications/{authCtxId}/prose-auth" effect="uses" status="200" media="json"
        requires="eapPayload" body="false" returns="200:eapPayload"/>
    <operation is="Nausf-DeleteProSeAuthenticationResult" method="DELETE" path="/prose-authentications/{authCtxId}/prose-auth" effect="uses" status="204"/>
  </service>
  <service name="nausf-sorprotection" version="v1">
    <operation is="Nausf-UeSor" method="POST" path="/{supi}/ue-sor" status="200" media="json" requires="ackInd" returns="200:sorMacIausf,counterSor"/>
  </service>
  <service name="nausf-upuprotection" version="v1">
    <operation is="Nausf-UeUpu" method="POST" path="/{supi}/ue-upu" status="200" media="json" requires="upuDataList upuAckInd"
        returns="200:upuMacIausf,counterUpu"/>
  </service>
  <service name="nbsf-management" version="v1">
    <operation is="Nbsf-CreatePCFBinding" method="POST" path="/pcfBindings" status="201" location="true" media="json" requires="dnn snssai"
        returns="201:dnn,snssai"/>
    <operation is="Nbsf-GetPCFBindings" method="GET" path="/pcfBindings" status="200 204" returns="200:dnn,snssai"/>
    <operation is="Nbsf-DeleteIndPCFBinding" method="DELETE" path="/pcfBindings/{bindingId}" effect="ends" status="204"/>
    <operation is="Nbsf-UpdateIndPCFBinding" method="PATCH" path="/pcfBindings/{bindingId}" effect="uses" status="200" media="merge-patch+json"
        returns="200:dnn,snssai"/>
    <operation is="Nbsf-CreateIndividualSubcription" method="POST" path="/subscriptions" status="201" location="true" media="json"
        requires="events notifUri notifCorreId supi"/>
    <operation is="Nbsf-ReplaceIndividualSubcription" method="PUT" path="/subscriptions/{subId}" effect="uses" status="200 204" media="json"
        requires="events notifUri notifCorreId supi"/>
    <operation is="Nbsf-DeleteIndividualSubcription" method="DELETE" path="/subscriptions/{subId}" effect="ends" status="204"/>
    <operation is="Nbsf-CreatePCFforUEBinding" method="POST" path="/pcf-ue-bindings" status="201" location="true" media="json" requires="supi"
        returns="201:supi"/>
    <operation is="Nbsf-GetPCFForUeBindings" method="GET" path="/pcf-ue-bindings" status="200" returns="200:[].supi"/>
    <operation is="Nbsf-DeleteIndPCFforUEBinding" method="DELETE" path="/pcf-ue-bindings/{bindingId}" effect="ends" status="204"/>
    <operation is="Nbsf-UpdateIndPCFforUEBinding" method="PATCH" path="/pcf-ue-bindings/{bindingId}" effect="uses" status="200" media="merge-patch+json"
        returns="200:supi"/>
    <operation is="Nbsf-CreatePCFMbsBinding" method="POST" path="/pcf-mbs-bindings" status="201" location="true" media="json" requires="mbsSessionId"
        returns="201:mbsSessionId"/>
    <operation is="Nbsf-GetPCFMbsBinding" method="GET" path="/pcf-mbs-bindings" status="200" query="mbs-session-id" returns="200:[].mbsSessionId"/>
    <operation is="Nbsf-ModifyIndPCFMbsBinding" method="PATCH" path="/pcf-mbs-bindings/{bindingId}" effect="uses" status="200 204" media="merge-patch+json"
        returns="200:mbsSessionId"/>
    <operation is="Nbsf-DeleteIndPCFMbsBinding" method="DELETE" path="/pcf-mbs-bindings/{bindingId}" effect="ends" status="204"/>
  </service>
  <service name="nchf-convergedcharging" version="v3">
    <operation is="Nchf-CreateChargingdata" method="POST" path="/chargingdata" status="201" media="json"
        requires="nfConsumerIdentification invocationTimeStamp invocationSequenceNumber" returns="201:invocationTimeStamp,invocationSequenceNumber"/>
    <operation is="Nchf-Update" method="POST" path="/chargingdata/{ChargingDataRef}/update" status="200" media="json"
        requires="nfConsumerIdentification invocationTimeStamp invocationSequenceNumber" returns="200:invocationTimeStamp,invocationSequenceNumber"/>
    <operation is="Nchf-Release" method="POST" path="/chargingdata/{ChargingDataRef}/release" status="204" media="json"
        requires="nfConsumerIdentification invocationTimeStamp invocationSequenceNumber"/>
  </service>
  <service name="nchf-offlineonlycharging" version="v1">
    <operation is="Nchf-CreateOfflinechargingdata" method="POST" path="/offlinechargingdata" status="201" media="json"
        requires="nfConsumerIdentification invocationTimeStamp invocationSequenceNumber" returns="201:invocationTimeStamp,invocationSequenceNumber"/>
    <operation is="Nchf-Offlineonlycharging-Update" method="POST" path="/offlinechargingdata/{OfflineChargingDataRef}/update" status="200" media="json"
        requires="nfConsumerIdentification invocationTimeStamp invocationSequenceNumber" returns="200:invocationTimeStamp,invocationSequenceNumber"/>
    <operation is="Nchf-Offlineonlycharging-Release" method="POST" path="/offlinechargingdata/{OfflineChargingDataRef}/release" status="204" media="json"
        requires="nfConsumerIdentification invocationTimeStamp invocationSequenceNumber"/>
  </service>
  <service name="nchf-spendinglimitcontrol" version="v1">
    <operation is="Nchf-CreateSubscriptions" method="POST" path="/subscriptions" status="201" location="true" media="json"/>
    <operation is="Nchf-PutSubscriptions" method="PUT" path="/subscriptions/{subscriptionId}" effect="uses" status="200" media="json"/>
    <operation is="Nchf-DeleteSubscriptions" method="DELETE" path="/subscriptions/{subscriptionId}" effect="ends" status="204"/>
  </service>
  <service name="nnrf-disc" version="v1">
    <operation is="Nnrf-NFDiscover" method="GET" path="/nf-instances" status="200" query="target-nf-type requester-nf-type" returns="200:nfInstances"/>
    <operation is="Nnrf-RetrieveStoredSearch" method="GET" path="/searches/{searchId}" status="200" returns="200:nfInstances"/>
    <operation is="Nnrf-RetrieveCompleteSearch" method="GET" path="/searches/{searchId}/complete" status="200" returns="200:nfInstances"/>
    <operation is="Nnrf-SCPDomainRoutingInfoGet" method="GET" path="/scp-domain-routing-info" status="200" returns="200:scpDomainList"/>
    <operation is="Nnrf-ScpDomainRoutingInfoSubscribe" method="POST" path="/scp-domain-routing-info-subs" status="201" location="true" media="json"
        requires="callbackUri" returns="201:callbackUri"/>
    <operation is="Nnrf-ScpDomainRoutingInfoUnsubscribe" method="DELETE" path="/scp-domain-routing-info-subs/{subscriptionID}" effect="ends" status="204"/>
  </service>
  <service name="nnrf-nfm" version="v1">
    <operation is="Nnrf-NFListRetrieval" method="GET" path="/nf-instances" status="200"/>
    <operation is="Nnrf-OptionsNFInstances" method="OPTIONS" path="/nf-instances" status="200 204"/>
    <operation is="Nnrf-NFProfileRetrieval" method="GET" path="/nf-instances/{nfInstanceID}" status="200" returns="200:nfInstanceId,nfType,nfStatus"/>
    <operation is="Nnrf-NFRegister" method="PUT" path="/nf-instances/{nfInstanceID}" status="200 201" location="true" media="json"
        requires="nfInstanceId nfType nfStatus" returns="200:nfInstanceId,nfType,nfStatus 201:nfInstanceId,nfType,nfStatus"/>
    <operation is="Nnrf-NFUpdate" method="PATCH" path="/nf-instances/{nfInstanceID}" effect="uses" status="200 204" media="json-patch+json"
        requires="[].op [].path" returns="200:nfInstanceId,nfType,nfStatus"/>
    <operation is="Nnrf-NFDeregister" method="DELETE" path="/nf-instances/{nfInstanceID}" effect="ends" status="204"/>
    <operation is="Nnrf-NFStatusSubscribe" method="POST" path="/subscriptions" status="201" location="true" media="json" requires="nfStatusNotificationUri"
        returns="201:nfStatusNotificationUri,subscriptionId"/>
    <operation is="Nnrf-UpdateSubscription" method="PATCH" path="/subscriptions/{subscriptionID}" effect="uses" status="200 204" media="json-patch+json"
        requires="[].op [].path" returns="200:nfStatusNotificationUri,subscriptionId"/>
    <operation is="Nnrf-NFStatusUnSubscribe" method="DELETE" path="/subscriptions/{subscriptionID}" effect="ends" status="204"/>
  </service>
  <service name="nnssf-nssaiavailability" version="v1">
    <operation is="Nnssf-NSSAIAvailabilityPut" method="PUT" path="/nssai-availability/{nfId}" status="200 204" media="json"
        requires="supportedNssaiAvailabilityData" returns="200:authorizedNssaiAvailabilityData"/>
    <operation is="Nnssf-NSSAIAvailabilityPatch" method="PATCH" path="/nssai-availability/{nfId}" status="200 204" media="json-patch+json"
        requires="[].op [].path" returns="200:authorizedNssaiAvailabilityData"/>
    <operation is="Nnssf-NSSAIAvailabilityDelete" method="DELETE" path="/nssai-availability/{nfId}" status="204"/>
    <operation is="Nnssf-NSSAIAvailabilityPost" method="POST" path="/nssai-availability/subscriptions" status="201" location="true" media="json"
        requires="nfNssaiAvailabilityUri event" returns="201:subscriptionId"/>
    <operation is="Nnssf-NSSAIAvailabilityUnsubscribe" method="DELETE" path="/nssai-availability/subscriptions/{subscriptionId}" effect="ends" status="204"/>
    <operation is="Nnssf-NSSAIAvailabilitySubModifyPatch" method="PATCH" path="/nssai-availability/subscriptions/{subscriptionId}" effect="uses" status="200"
        media="json-patch+json" requires="[].op [].path" returns="200:subscriptionId"/>
    <operation is="Nnssf-NSSAIAvailabilityOptions" method="OPTIONS" path="/nssai-availability" status="200"/>
  </service>
  <service name="nnssf-nsselection" version="v2">
    <operation is="Nnssf-NSSelectionGet" method="GET" path="/network-slice-information" status="200" query="nf-type nf-id"/>
  </service>
  <service name="npcf-am-policy-control" version="v1">
    <operation is="Npcf-CreateAMPolicy" method="POST" path="/policies" status="201" location="true" media="json" requires="notificationUri suppFeat supi"
        returns="201:suppFeat"/>
    <operation is="Npcf-GetAMPolicy" method="GET" path="/policies/{polAssoId}" effect="uses" status="200" returns="200:suppFeat"/>
    <operation is="Npcf-DeleteAMPolicy" method="DELETE" path="/policies/{polAssoId}" effect="ends" status="204"/>
    <operation is="Npcf-UpdateAMPolicy" method="POST" path="/policies/{polAssoId}/update" effect="uses" status="200" media="json" returns="200:resourceUri"/>
  </service>
  <service name="npcf-am-policyauthorization" version="v1">
    <operation is="Npcf-PostAppAmContexts" method="POST" path="/app-am-contexts" status="201" location="true" media="json" requires="supi termNotifUri"/>
    <operation is="Npcf-GetAppAmContext" method="GET" path="/app-am-contexts/{appAmContextId}" effect="uses" status="200" returns="200:supi,termNotifUri"/>
    <operation is="Npcf-ModAppAmContext" method="PATCH" path="/app-am-contexts/{appAmContextId}" effect="uses" status="200 204" media="merge-patch+json"/>
    <operation is="Npcf-DeleteAppAmContext" method="DELETE" path="/app-am-contexts/{appAmContextId}" effect="ends" status="204"/>
    <operation is="Npcf-UpdateAmEventsSubsc" method="PUT" path="/app-am-contexts/{appAmContextId}/events-subscription" effect="uses" status="200 201 204"
        location="true" media="json" requires="eventNotifUri"/>
    <operation is="Npcf-DeleteAmEventsSubsc" method="DELETE" path="/app-am-contexts/{appAmContextId}/events-subscription" effect="uses" status="204"/>
  </service>
  <service name="npcf-bdtpolicycontrol" version="v1">
    <operation is="Npcf-CreateBDTPolicy" method="POST" path="/bdtpolicies" status="201" location="true" media="json"
        requires="aspId desTimeInt numOfUes volPerUe"/>
    <operation is="Npcf-GetBDTPolicy" method="GET" path="/bdtpolicies/{bdtPolicyId}" effect="uses" status="200"/>
    <operation is="Npcf-UpdateBDTPolicy" method="PATCH" path="/bdtpolicies/{bdtPolicyId}" effect="uses" status="200 204" media="merge-patch+json"/>
  </service>
  <service name="npcf-eventexposure" version="v1">
    <operation is="Npcf-PostPcEventExposureSubsc" method="POST" path="/subscriptions" status="201" location="true" media="json"
        requires="eventSubs notifId notifUri" returns="201:eventSubs,notifId,notifUri"/>
    <operation is="Npcf-GetPcEventExposureSubsc" method="GET" path="/subscriptions/{subscriptionId}" effect="uses" status="200"
        returns="200:eventSubs,notifId,notifUri"/>
    <operation is="Npcf-PutPcEventExposureSubsc" method="PUT" path="/subscriptions/{subscriptionId}" effect="uses" status="200 204" media="json"
        requires="eventSubs notifId notifUri" returns="200:eventSubs,notifId,notifUri"/>
    <operation is="Npcf-DeletePcEventExposureSubsc" method="DELETE" path="/subscriptions/{subscriptionId}" effect="ends" status="204"/>
  </service>
  <service name="npcf-mbspolicyauth" version="v1">
    <operation is="Npcf-CreateMBSAppSessionCtxt" method="POST" path="/contexts" status="201" location="true" media="json" requires="mbsSessionId"
        returns="201:mbsSessionId"/>
    <operation is="Npcf-GetMBSAppSessionCtxt" method="GET" path="/contexts/{contextId}" effect="uses" status="200" returns="200:mbsSessionId"/>
    <operation is="Npcf-ModifyMBSAppSessionCtxt" method="PATCH" path="/contexts/{contextId}" effect="uses" status="200 204" media="merge-patch+json"
        returns="200:mbsSessionId"/>
    <operation is="Npcf-DeleteMBSAppSessionCtxt" method="DELETE" path="/contexts/{contextId}" effect="ends" status="204"/>
  </service>
  <service name="npcf-mbspolicycontrol" version="v1">
    <operation is="Npcf-CreateMBSPolicy" method="POST" path="/mbs-policies" status="201" location="true" media="json" requires="mbsSessionId"
        returns="201:mbsPolicyCtxtData"/>
    <operation is="Npcf-GetIndMBSPolicy" method="GET" path="/mbs-policies/{mbsPolicyId}" effect="uses" status="200" returns="200:mbsPolicyCtxtData"/>
    <operation is="Npcf-DeleteIndMBSPolicy" method="DELETE" path="/mbs-policies/{mbsPolicyId}" effect="ends" status="204"/>
    <operation is="Npcf-UpdateIndMBSPolicy" method="POST" path="/mbs-policies/{mbsPolicyId}/update" effect="uses" status="200" media="json"
        returns="200:mbsPolicyCtxtData"/>
  </service>
  <service name="npcf-pdtq-policy-control" version="v1">
    <operation is="Npcf-CreatePDTQPolicy" method="POST" path="/pdtq-policies" status="201" location="true" media="json" requires="aspId desTimeInts numOfUes"
        returns="201:aspId,desTimeInts,numOfUes"/>
    <operation is="Npcf-GetIndPDTQPolicy" method="GET" path="/pdtq-policies/{pdtqPolicyId}" effect="uses" status="200"
        returns="200:aspId,desTimeInts,numOfUes"/>
    <operation is="Npcf-ModifyIndPDTQPolicy" method="PATCH" path="/pdtq-policies/{pdtqPolicyId}" effect="uses" status="200 204" media="merge-patch+json"
        returns="200:aspId,desTimeInts,numOfUes"/>
  </service>
  <service name="npcf-policyauthorization" version="v1">
    <operation is="Npcf-PostAppSessions" method="POST" path="/app-sessions" status="201" location="true" media="json"/>
    <operation is="Npcf-PcscfRestoration" method="POST" path="/app-sessions/pcscf-restoration" status="204" media="json"/>
    <operation is="Npcf-GetAppSession" method="GET" path="/app-sessions/{appSessionId}" effect="uses" status="200"/>
    <operation is="Npcf-ModAppSession" method="PATCH" path="/app-sessions/{appSessionId}" effect="uses" status="200 204" media="merge-patch+json"/>
    <operation is="Npcf-DeleteAppSession" method="POST" path="/app-sessions/{appSessionId}/delete" effect="ends" status="200 204" media="json"
        requires="events" body="false"/>
    <operation is="Npcf-UpdateEventsSubsc" method="PUT" path="/app-sessions/{appSessionId}/events-subscription" effect="uses" status="200 201 204"
        location="true" media="json" requires="events"/>
    <operation is="Npcf-DeleteEventsSubsc" method="DELETE" path="/app-sessions/{appSessionId}/events-subscription" effect="uses" status="204"/>
  </service>
  <service name="npcf-smpolicycontrol" version="v1">
    <operation is="Npcf-CreateSMPolicy" method="POST" path="/sm-policies" status="201" location="true" media="json"
        requires="supi pduSessionId pduSessionType dnn notificationUri sliceInfo"/>
    <operation is="Npcf-GetSMPolicy" method="GET" path="/sm-policies/{smPolicyId}" effect="uses" status="200" returns="200:context,policy"/>
    <operation is="Npcf-UpdateSMPolicy" method="POST" path="/sm-policies/{smPolicyId}/update" effect="uses" status="200" media="json"/>
    <operation is="Npcf-DeleteSMPolicy" method="POST" path="/sm-policies/{smPolicyId}/delete" effect="ends" status="204" media="json"/>
  </service>
  <service name="npcf-ue-policy-control" version="v1">
    <operation is="Npcf-CreateUEPolicy" method="POST" path="/policies" status="201" location="true" media="json" requires="notificationUri suppFeat supi"
        returns="201:suppFeat"/>
    <operation is="Npcf-GetUEPolicy" method="GET" path="/policies/{polAssoId}" effect="uses" status="200" returns="200:suppFeat"/>
    <operation is="Npcf-DeleteUEPolicy" method="DELETE" path="/policies/{polAssoId}" effect="ends" status="204"/>
    <operation is="Npcf-UpdateUEPolicy" method="POST" path="/policies/{polAssoId}/update" effect="uses" status="200" media="json" returns="200:resourceUri"/>
  </service>
  <service name="nsmf-event-exposure" version="v1">
    <operation is="Nsmf-CreateIndividualSubcription" method="POST" path="/subscriptions" status="201" location="true" media="json"
        requires="notifId notifUri eventSubs" returns="201:notifId,notifUri,eventSubs"/>
    <operation is="Nsmf-GetIndividualSubcription" method="GET" path="/subscriptions/{subId}" effect="uses" status="200"
        returns="200:notifId,notifUri,eventSubs"/>
    <operation is="Nsmf-ReplaceIndividualSubcription" method="PUT" path="/subscriptions/{subId}" effect="uses" status="200 204" media="json"
        requires="notifId notifUri eventSubs" returns="200:notifId,notifUri,eventSubs"/>
    <operation is="Nsmf-DeleteIndividualSubcription" method="DELETE" path="/subscriptions/{subId}" effect="ends" status="204"/>
  </service>
  <service name="nsmf-nidd" version="v1">
    <operation is="Nsmf-Deliver" method="POST" path="/pdu-sessions/{pduSessionRef}/deliver" status="204" media="multipart/related" requires="mtData"/>
  </service>
  <service name="nsmf-pdusession" version="v1">
    <operation is="Nsmf-CreateSMContext" method="POST" path="/sm-contexts" status="201" location="true" media="multipart/related"
        requires="servingNfId servingNetwork anType smContextStatusUri"/>
    <operation is="Nsmf-RetrieveSMContext" method="POST" path="/sm-contexts/{smContextRef}/retrieve" effect="uses" status="200" media="json"
        returns="200:ueEpsPdnConnection"/>
    <operation is="Nsmf-UpdateSMContext" method="POST" path="/sm-contexts/{smContextRef}/modify" effect="uses" status="200 204" media="json multipart/related"/>
    <operation is="Nsmf-ReleaseSMContext" method="POST" path="/sm-contexts/{smContextRef}/release" effect="ends" status="200 204"
        media="json multipart/related"/>
    <operation is="Nsmf-SendMoData" method="POST" path="/sm-contexts/{smContextRef}/send-mo-data" effect="uses" status="204" media="multipart/related"
        requires="moData"/>
    <operation is="Nsmf-CreatePduSession" method="POST" path="/pdu-sessions" status="201" location="true" media="json multipart/related"
        requires="dnn servingNetwork anType" returns="201:pduSessionType,sscMode"/>
    <operation is="Nsmf-UpdatePduSession" method="POST" path="/pdu-sessions/{pduSessionRef}/modify" effect="uses" status="200 204"
        media="json multipart/related" requires="requestIndication"/>
    <operation is="Nsmf-ReleasePduSession" method="POST" path="/pdu-sessions/{pduSessionRef}/release" effect="ends" status="200 204"
        media="json multipart/related"/>
    <operation is="Nsmf-RetrievePduSession" method="POST" path="/pdu-sessions/{pduSessionRef}/retrieve" effect="uses" status="200" media="json"/>
    <operation is="Nsmf-TransferMoData" method="POST" path="/pdu-sessions/{pduSessionRef}/transfer-mo-data" effect="uses" status="204"
        media="multipart/related" requires="moData"/>
  </service>
  <service name="nudm-ee" version="v1">
    <operation is="Nudm-CreateEeSubscription" method="POST" path="/{ueIdentity}/ee-subscriptions" status="201" location="true" media="json"
        requires="callbackReference monitoringConfigurations" returns="201:eeSubscription"/>
    <operation is="Nudm-DeleteEeSubscription" method="DELETE" path="/{ueIdentity}/ee-subscriptions/{subscriptionId}" effect="ends" status="204"/>
    <operation is="Nudm-UpdateEeSubscription" method="PATCH" path="/{ueIdentity}/ee-subscriptions/{subscriptionId}" effect="uses" status="200 204"
        media="json-patch+json" requires="[].op [].path" returns="200:report"/>
  </service>
  <service name="nudm-mt" version="v1">
    <operation is="Nudm-QueryUeInfo" method="GET" path="/{supi}" status="200" query="fields"/>
    <operation is="Nudm-ProvideLocationInfo" method="POST" path="/{supi}/loc-info/provide-loc-info" status="200" media="json"/>
  </service>
  <service name="nudm-niddau" version="v1">
    <operation is="Nudm-AuthorizeNiddData" method="POST" path="/{ueIdentity}/authorize" status="200" media="json"
        requires="snssai dnn mtcProviderInformation authUpdateCallbackUri" returns="200:authorizationData"/>
  </service>
  <service name="nudm-pp" version="v1">
    <operation is="Nudm-Update" method="PATCH" path="/{ueId}/pp-data" status="200 204" media="merge-patch+json" returns="200:report"/>
    <operation is="Nudm-Create5GVNGroup" method="PUT" path="/5g-vn-groups/{extGroupId}" status="201" media="json"/>
    <operation is="Nudm-Delete5GVNGroup" method="DELETE" path="/5g-vn-groups/{extGroupId}" status="204"/>
    <operation is="Nudm-Modify5GVNGroup" method="PATCH" path="/5g-vn-groups/{extGroupId}" status="200 204" media="merge-patch+json" returns="200:report"/>
    <operation is="Nudm-Get5GVNGroup" method="GET" path="/5g-vn-groups/{extGroupId}" status="200"/>
    <operation is="Nudm-CreatePPDataEntry" method="PUT" path="/{ueId}/pp-data-store/{afInstanceId}" status="201 204" media="json"/>
    <operation is="Nudm-DeletePPDataEntry" method="DELETE" path="/{ueId}/pp-data-store/{afInstanceId}" status="204"/>
    <operation is="Nudm-GetPPDataEntry" method="GET" path="/{ueId}/pp-data-store/{afInstanceId}" status="200"/>
    <operation is="Nudm-Create5GMBSGroup" method="PUT" path="/mbs-group-membership/{extGroupId}" status="201" media="json" requires="multicastGroupMemb"/>
    <operation is="Nudm-Delete5GMBSGroup" method="DELETE" path="/mbs-group-membership/{extGroupId}" status="204"/>
    <operation is="Nudm-Modify5GMBSGroup" method="PATCH" path="/mbs-group-membership/{extGroupId}" status="200 204" media="merge-patch+json"
        requires="multicastGroupMemb" returns="200:report"/>
    <operation is="Nudm-Get5GMBSGroup" method="GET" path="/mbs-group-membership/{extGroupId}" status="200" returns="200:multicastGroupMemb"/>
  </service>
  <service name="nudm-rsds" version="v1">
    <operation is="Nudm-ReportSMDeliveryStatus" method="POST" path="/{ueIdentity}/sm-delivery-status" status="204" media="json" requires="gpsi smStatusReport"/>
  </service>
  <service name="nudm-sdm" version="v2">
    <operation is="Nudm-GetDataSets" method="GET" path="/{supi}" status="200" query="dataset-names"/>
    <operation is="Nudm-GetNSSAI" method="GET" path="/{supi}/nssai" status="200" returns="200:defaultSingleNssais"/>
    <operation is="Nudm-GetUeCtxInAmfData" method="GET" path="/{supi}/ue-context-in-amf-data" status="200"/>
    <operation is="Nudm-GetAmData" method="GET" path="/{supi}/am-data" status="200"/>
    <operation is="Nudm-GetEcrData" method="GET" path="/{supi}/am-data/ecr-data" status="200"/>
    <operation is="Nudm-GetSmfSelData" method="GET" path="/{supi}/smf-select-data" status="200"/>
    <operation is="Nudm-GetUeCtxInSmfData" method="GET" path="/{supi}/ue-context-in-smf-data" status="200"/>
    <operation is="Nudm-GetUeCtxInSmsfData" method="GET" path="/{supi}/ue-context-in-smsf-data" status="200"/>
    <operation is="Nudm-GetTraceConfigData" method="GET" path="/{supi}/trace-data" status="200"/>
    <operation is="Nudm-GetSmData" method="GET" path="/{supi}/sm-data" status="200"/>
    <operation is="Nudm-GetSmsData" method="GET" path="/{supi}/sms-data" status="200"/>
    <operation is="Nudm-GetSmsMngtData" method="GET" path="/{supi}/sms-mng-data" status="200"/>
    <operation is="Nudm-GetLcsPrivacyData" method="GET" path="/{ueId}/lcs-privacy-data" status="200"/>
    <operation is="Nudm-GetLcsMoData" method="GET" path="/{supi}/lcs-mo-data" status="200" returns="200:allowedServiceClasses"/>
    <operation is="Nudm-GetLcsBcaData" method="GET" path="/{supi}/lcs-bca-data" status="200" returns="200:locationAssistanceType"/>
    <operation is="Nudm-GetLcsSubscriptionData" method="GET" path="/{supi}/lcs-subscription-data" status="200"/>
    <operation is="Nudm-GetV2xData" method="GET" path="/{supi}/v2x-data" status="200"/>
    <operation is="Nudm-GetProseData" method="GET" path="/{supi}/prose-data" status="200"/>
    <operation is="Nudm-GetMbsData" method="GET" path="/{supi}/5mbs-data" status="200"/>
    <operation is="Nudm-GetUcData" method="GET" path="/{supi}/uc-data" status="200"/>
    <operation is="Nudm-SdmSubscribe" method="POST" path="/{ueId}/sdm-subscriptions" status="201" location="true" media="json"
        requires="nfInstanceId callbackReference monitoredResourceUris" returns="201:nfInstanceId,callbackReference,monitoredResourceUris"/>
    <operation is="Nudm-SdmUnsubscribe" method="DELETE" path="/{ueId}/sdm-subscriptions/{subscriptionId}" effect="ends" status="204"/>
    <operation is="Nudm-Modify" method="PATCH" path="/{ueId}/sdm-subscriptions/{subscriptionId}" effect="uses" status="200" media="merge-patch+json"/>
    <operation is="Nudm-GetSupiOrGpsi" method="GET" path="/{ueId}/id-translation-result" status="200" returns="200:supi"/>
    <operation is="Nudm-SorAckInfo" method="PUT" path="/{supi}/am-data/sor-ack" status="204" media="json" requires="provisioningTime" body="false"/>
    <operation is="Nudm-UpuAck" method="PUT" path="/{supi}/am-data/upu-ack" status="204" media="json" requires="provisioningTime" body="false"/>
    <operation is="Nudm-SNSSAIsAck" method="PUT" path="/{supi}/am-data/subscribed-snssais-ack" status="204" media="json" requires="provisioningTime"
        body="false"/>
    <operation is="Nudm-CAGAck" method="PUT" path="/{supi}/am-data/cag-ack" status="204" media="json" requires="provisioningTime" body="false"/>
    <operation is="Nudm-UpdateSORInfo" method="POST" path="/{supi}/am-data/update-sor" status="200" media="json" requires="vplmnId" body="false"
        returns="200:ackInd,provisioningTime"/>
    <operation is="Nudm-GetSharedData" method="GET" path="/shared-data" status="200" query="shared-data-ids" returns="200:[].sharedDataId"/>
    <operation is="Nudm-SubscribeToSharedData" method="POST" path="/shared-data-subscriptions" status="201" location="true" media="json"
        requires="nfInstanceId callbackReference monitoredResourceUris" returns="201:nfInstanceId,callbackReference,monitoredResourceUris"/>
    <operation is="Nudm-UnsubscribeForSharedData" method="DELETE" path="/shared-data-subscriptions/{subscriptionId}" effect="ends" status="204"/>
    <operation is="Nudm-ModifySharedDataSubs" method="PATCH" path="/shared-data-subscriptions/{subscriptionId}" effect="uses" status="200"
        media="merge-patch+json"/>
    <operation is="Nudm-GetGroupIdentifiers" method="GET" path="/group-data/group-identifiers" status="200"/>
    <operation is="Nudm-GetIndividualSharedData" method="GET" path="/shared-data/{sharedDataId}" status="200" returns="200:sharedDataId"/>
    <operation is="Nudm-GetMultipleIdentifiers" method="GET" path="/multiple-identifiers" status="200" query="gpsi-list"/>
    <operation is="Nudm-GetTimeSyncSubscriptionData" method="GET" path="/{supi}/time-sync-data" status="200" returns="200:afReqAuthorizations,serviceIds"/>
    <operation is="Nudm-GetRangingSlPosData" method="GET" path="/{supi}/ranging-slpos-data" status="200"/>
    <operation is="Nudm-GetA2xData" method="GET" path="/{supi}/a2x-data" status="200"/>
  </service>
  <service name="nudm-ssau" version="v1">
    <operation is="Nudm-ServiceSpecificAuthorization" method="POST" path="/{ueIdentity}/{serviceType}/authorize" status="200" media="json"/>
    <operation is="Nudm-ServiceSpecificAuthorizationRemoval" method="POST" path="/{ueIdentity}/{serviceType}/remove" status="204" media="json"
        requires="authId"/>
  </service>
  <service name="nudm-ueau" version="v1">
    <operation is="Nudm-GenerateAuthData" method="POST" path="/{supiOrSuci}/security-information/generate-auth-data" status="200" media="json"
        requires="servingNetworkName ausfInstanceId" returns="200:authType"/>
    <operation is="Nudm-GetRgAuthData" method="GET" path="/{supiOrSuci}/security-information-rg" status="200" query="authenticated-ind" returns="200:authInd"/>
    <operation is="Nudm-ConfirmAuth" method="POST" path="/{supi}/auth-events" status="201" location="true" media="json"
        requires="nfInstanceId success timeStamp authType servingNetworkName" returns="201:nfInstanceId,success,timeStamp,authType,servingNetworkName"/>
    <operation is="Nudm-GenerateAv" method="POST" path="/{supi}/hss-security-information/{hssAuthType}/generate-av" status="200" media="json"
        requires="hssAuthType numOfRequestedVectors" returns="200:hssAuthenticationVectors"/>
    <operation is="Nudm-DeleteAuth" method="PUT" path="/{supi}/auth-events/{authEventId}" effect="uses" status="204" media="json"
        requires="nfInstanceId success timeStamp authType servingNetworkName"/>
    <operation is="Nudm-GenerateGbaAv" method="POST" path="/{supi}/gba-security-information/generate-av" status="200" media="json" requires="authType"/>
    <operation is="Nudm-GenerateProseAV" method="POST" path="/{supiOrSuci}/prose-security-information/generate-av" status="200" media="json"
        requires="servingNetworkName relayServiceCode" returns="200:authType"/>
  </service>
  <service name="nudm-uecm" version="v1">
    <operation is="Nudm-GetRegistrations" method="GET" path="/{ueId}/registrations" status="200" query="registration-dataset-names"/>
    <operation is="Nudm-SendRoutingInfoSm" method="POST" path="/{ueId}/registrations/send-routing-info-sm" status="200" media="json"/>
    <operation is="Nudm-Amf3GppRegistration" method="PUT" path="/{ueId}/registrations/amf-3gpp-access" status="200 201 204" location="true" media="json"
        requires="amfInstanceId deregCallbackUri guami ratType"
        returns="200:amfInstanceId,deregCallbackUri,guami,ratType 201:amfInstanceId,deregCallbackUri,guami,ratType"/>
    <operation is="Nudm-Update3GppRegistration" method="PATCH" path="/{ueId}/registrations/amf-3gpp-access" status="200 204" media="merge-patch+json"
        requires="guami" returns="200:report"/>
    <operation is="Nudm-Get3GppRegistration" method="GET" path="/{ueId}/registrations/amf-3gpp-access" status="200"
        returns="200:amfInstanceId,deregCallbackUri,guami,ratType"/>
    <operation is="Nudm-DeregAMF" method="POST" path="/{ueId}/registrations/amf-3gpp-access/dereg-amf" status="204" media="json" requires="deregReason"/>
    <operation is="Nudm-PeiUpdate" method="POST" path="/{ueId}/registrations/amf-3gpp-access/pei-update" status="204" media="json" requires="pei"/>
    <operation is="Nudm-UpdateRoamingInformation" method="POST" path="/{ueId}/registrations/amf-3gpp-access/roaming-info-update" status="201 204"
        location="true" media="json" requires="servingPlmn" returns="201:servingPlmn"/>
    <operation is="Nudm-Non3GppRegistration" method="PUT" path="/{ueId}/registrations/amf-non-3gpp-access" status="200 201 204" location="true" media="json"
        requires="amfInstanceId imsVoPs deregCallbackUri guami ratType"
        returns="200:amfInstanceId,imsVoPs,deregCallbackUri,guami,ratType 201:amfInstanceId,imsVoPs,deregCallbackUri,guami,ratType"/>
    <operation is="Nudm-UpdateNon3GppRegistration" method="PATCH" path="/{ueId}/registrations/amf-non-3gpp-access" status="200 204" media="merge-patch+json"
        requires="guami" returns="200:report"/>
    <operation is="Nudm-GetNon3GppRegistration" method="GET" path="/{ueId}/registrations/amf-non-3gpp-access" status="200"
        returns="200:amfInstanceId,imsVoPs,deregCallbackUri,guami,ratType"/>
    <operation is="Nudm-GetSmfRegistration" method="GET" path="/{ueId}/registrations/smf-registrations" status="200" returns="200:smfRegistrationList"/>
    <operation is="Nudm-SmfRegistration" method="PUT" path="/{ueId}/registrations/smf-registrations/{pduSessionId}" status="200 201 204" location="true"
        media="json" requires="smfInstanceId pduSessionId singleNssai plmnId"
        returns="200:smfInstanceId,pduSessionId,singleNssai,plmnId 201:smfInstanceId,pduSessionId,singleNssai,plmnId"/>
    <operation is="Nudm-SmfDeregistration" method="DELETE" path="/{ueId}/registrations/smf-registrations/{pduSessionId}" status="204"/>
    <operation is="Nudm-RetrieveSmfRegistration" method="GET" path="/{ueId}/registrations/smf-registrations/{pduSessionId}" status="200"
        returns="200:smfInstanceId,pduSessionId,singleNssai,plmnId"/>
    <operation is="Nudm-UpdateSmfRegistration" method="PATCH" path="/{ueId}/registrations/smf-registrations/{pduSessionId}" status="200 204"
        media="merge-patch+json" requires="smfInstanceId" returns="200:report"/>
    <operation is="Nudm-3GppSmsfRegistration" method="PUT" path="/{ueId}/registrations/smsf-3gpp-access" status="200 201 204" location="true" media="json"
        requires="smsfInstanceId plmnId" returns="200:smsfInstanceId,plmnId 201:smsfInstanceId,plmnId"/>
    <operation is="Nudm-3GppSmsfDeregistration" method="DELETE" path="/{ueId}/registrations/smsf-3gpp-access" status="204"/>
    <operation is="Nudm-Get3GppSmsfRegistration" method="GET" path="/{ueId}/registrations/smsf-3gpp-access" status="200" returns="200:smsfInstanceId,plmnId"/>
    <operation is="Nudm-UpdateSmsf3GppRegistration" method="PATCH" path="/{ueId}/registrations/smsf-3gpp-access" status="200 204" media="merge-patch+json"
        requires="smsfInstanceId" returns="200:report"/>
    <operation is="Nudm-Non3GppSmsfRegistration" method="PUT" path="/{ueId}/registrations/smsf-non-3gpp-access" status="200 201 204" location="true"
        media="json" requires="smsfInstanceId plmnId" returns="200:smsfInstanceId,plmnId 201:smsfInstanceId,plmnId"/>
    <operation is="Nudm-Non3GppSmsfDeregistration" method="DELETE" path="/{ueId}/registrations/smsf-non-3gpp-access" status="204"/>
    <operation is="Nudm-GetNon3GppSmsfRegistration" method="GET" path="/{ueId}/registrations/smsf-non-3gpp-access" status="200"
        returns="200:smsfInstanceId,plmnId"/>
    <operation is="Nudm-UpdateSmsfNon3GppRegistration" method="PATCH" path="/{ueId}/registrations/smsf-non-3gpp-access" status="200 204"
        media="merge-patch+json" requires="smsfInstanceId" returns="200:report"/>
    <operation is="Nudm-IpSmGwRegistration" method="PUT" path="/{ueId}/registrations/ip-sm-gw" status="200 201 204" location="true" media="json"/>
    <operation is="Nudm-IpSmGwDeregistration" method="DELETE" path="/{ueId}/registrations/ip-sm-gw" status="204"/>
    <operation is="Nudm-GetIpSmGwRegistration" method="GET" path="/{ueId}/registrations/ip-sm-gw" status="200"/>
    <operation is="Nudm-TriggerPCSCFRestoration" method="POST" path="/restore-pcscf" status="204" media="json" requires="supi"/>
    <operation is="Nudm-GetLocationInfo" method="GET" path="/{ueId}/registrations/location" status="200" returns="200:registrationLocationInfoList"/>
    <operation is="Nudm-GetNwdafRegistration" method="GET" path="/{ueId}/registrations/nwdaf-registrations" status="200"
        returns="200:[].nwdafInstanceId,[].analyticsIds"/>
    <operation is="Nudm-NwdafRegistration" method="PUT" path="/{ueId}/registrations/nwdaf-registrations/{nwdafRegistrationId}" status="200 201 204"
        media="json" requires="nwdafInstanceId analyticsIds" returns="200:nwdafInstanceId,analyticsIds 201:nwdafInstanceId,analyticsIds"/>
    <operation is="Nudm-NwdafDeregistration" method="DELETE" path="/{ueId}/registrations/nwdaf-registrations/{nwdafRegistrationId}" status="204"/>
    <operation is="Nudm-UpdateNwdafRegistration" method="PATCH" path="/{ueId}/registrations/nwdaf-registrations/{nwdafRegistrationId}" status="200 204"
        media="merge-patch+json" requires="nwdafInstanceId"/>
    <operation is="Nudm-AuthTrigger" method="GET" path="/{ueId}/registrations/auth-trigger" status="204" media="json"/>
  </service>
  <service name="nudm-ueid" version="v1">
    <operation is="Nudm-Deconceal" method="POST" path="/deconceal" status="200" media="json" requires="suci" returns="200:supi"/>
  </service>
  <service name="nudr-dr" version="v2">
    <operation is="Nudr-QueryAuthSubsData" method="GET" path="/subscription-data/{ueId}/authentication-data/authentication-subscription" status="200"
        returns="200:authenticationMethod"/>
    <operation is="Nudr-ModifyAuthenticationSubscription" method="PATCH" path="/subscription-data/{ueId}/authentication-data/authentication-subscription"
        status="200 204" media="json-patch+json" requires="[].op [].path" returns="200:report"/>
    <operation is="Nudr-CreateAuthenticationStatus" method="PUT" path="/subscription-data/{ueId}/authentication-data/authentication-status" status="204"
        media="json" requires="nfInstanceId success timeStamp authType servingNetworkName" body="false"/>
    <operation is="Nudr-QueryAuthenticationStatus" method="GET" path="/subscription-data/{ueId}/authentication-data/authentication-status" status="200"
        returns="200:nfInstanceId,success,timeStamp,authType,servingNetworkName"/>
    <operation is="Nudr-DeleteAuthenticationStatus" method="DELETE" path="/subscription-data/{ueId}/authentication-data/authentication-status" status="204"/>
    <operation is="Nudr-CreateIndividualAuthenticationStatus" method="PUT"
        path="/subscription-data/{ueId}/authentication-data/authentication-status/{servingNetworkName}" status="204" media="json"
        requires="nfInstanceId success timeStamp authType servingNetworkName"/>
    <operation is="Nudr-QueryIndividualAuthenticationStatus" method="GET"
        path="/subscription-data/{ueId}/authentication-data/authentication-status/{servingNetworkName}" status="200"
        returns="200:nfInstanceId,success,timeStamp,authType,servingNetworkName"/>
    <operation is="Nudr-DeleteIndividualAuthenticationStatus" method="DELETE"
        path="/subscription-data/{ueId}/authentication-data/authentication-status/{servingNetworkName}" status="204"/>
    <operation is="Nudr-QueryUeUpdConf" method="GET" path="/subscription-data/{ueId}/ue-update-confirmation-data" status="200"/>
    <operation is="Nudr-CreateAuthenticationSoR" method="PUT" path="/subscription-data/{ueId}/ue-update-confirmation-data/sor-data" status="204" media="json"
        requires="provisioningTime ueUpdateStatus" body="false"/>
    <operation is="Nudr-QueryAuthSoR" method="GET" path="/subscription-data/{ueId}/ue-update-confirmation-data/sor-data" status="200"
        returns="200:provisioningTime,ueUpdateStatus"/>
    <operation is="Nudr-UpdateAuthenticationSoR" method="PATCH" path="/subscription-data/{ueId}/ue-update-confirmation-data/sor-data" status="200 204"
        media="json-patch+json" requires="[].op [].path" returns="200:report"/>
    <operation is="Nudr-CreateAuthenticationUPU" method="PUT" path="/subscription-data/{ueId}/ue-update-confirmation-data/upu-data" status="204" media="json"
        requires="provisioningTime ueUpdateStatus" body="false"/>
    <operation is="Nudr-QueryAuthUPU" method="GET" path="/subscription-data/{ueId}/ue-update-confirmation-data/upu-data" status="200"
        returns="200:provisioningTime,ueUpdateStatus"/>
    <operation is="Nudr-CreateOrUpdateNssaiAck" method="PUT" path="/subscription-data/{ueId}/ue-update-confirmation-data/subscribed-snssais" status="204"
        media="json" requires="provisioningTime ueUpdateStatus"/>
    <operation is="Nudr-QueryNssaiAck" method="GET" path="/subscription-data/{ueId}/ue-update-confirmation-data/subscribed-snssais" status="200"
        returns="200:provisioningTime,ueUpdateStatus"/>
    <operation is="Nudr-CreateCagUpdateAck" method="PUT" path="/subscription-data/{ueId}/ue-update-confirmation-data/subscribed-cag" status="204" media="json"
        requires="provisioningTime ueUpdateStatus"/>
    <operation is="Nudr-QueryCagAck" method="GET" path="/subscription-data/{ueId}/ue-update-confirmation-data/subscribed-cag" status="200"
        returns="200:provisioningTime,ueUpdateStatus"/>
    <operation is="Nudr-QueryProvisionedData" method="GET" path="/subscription-data/{ueId}/{servingPlmnId}/provisioned-data" status="200"/>
    <operation is="Nudr-QueryAmData" method="GET" path="/subscription-data/{ueId}/{servingPlmnId}/provisioned-data/am-data" status="200"/>
    <operation is="Nudr-QuerySmfSelectData" method="GET" path="/subscription-data/{ueId}/{servingPlmnId}/provisioned-data/smf-selection-subscription-data"
        status="200"/>
    <operation is="Nudr-QuerySmData" method="GET" path="/subscription-data/{ueId}/{servingPlmnId}/provisioned-data/sm-data" status="200"/>
    <operation is="Nudr-QueryAmfContext3gpp" method="GET" path="/subscription-data/{ueId}/context-data/amf-3gpp-access" status="200"
        returns="200:amfInstanceId,deregCallbackUri,guami,ratType"/>
    <operation is="Nudr-CreateAmfContext3gpp" method="PUT" path="/subscription-data/{ueId}/context-data/amf-3gpp-access" status="201 204" location="true"
        media="json" requires="amfInstanceId deregCallbackUri guami ratType" body="false" returns="201:amfInstanceId,deregCallbackUri,guami,ratType"/>
    <operation is="Nudr-AmfContext3gpp" method="PATCH" path="/subscription-data/{ueId}/context-data/amf-3gpp-access" status="200 204" media="json-patch+json"
        requires="[].op [].path" returns="200:report"/>
    <operation is="Nudr-QueryAmfContextNon3gpp" method="GET" path="/subscription-data/{ueId}/context-data/amf-non-3gpp-access" status="200"
        returns="200:amfInstanceId,imsVoPs,deregCallbackUri,guami,ratType"/>
    <operation is="Nudr-CreateAmfContextNon3gpp" method="PUT" path="/subscription-data/{ueId}/context-data/amf-non-3gpp-access" status="201 204"
        location="true" media="json" requires="amfInstanceId imsVoPs deregCallbackUri guami ratType" body="false"
        returns="201:amfInstanceId,deregCallbackUri,guami,ratType"/>
    <operation is="Nudr-AmfContextNon3gpp" method="PATCH" path="/subscription-data/{ueId}/context-data/amf-non-3gpp-access" status="200 204"
        media="json-patch+json" requires="[].op [].path" returns="200:report"/>
    <operation is="Nudr-QuerySmfRegList" method="GET" path="/subscription-data/{ueId}/context-data/smf-registrations" status="200"
        returns="200:[].smfInstanceId,[].pduSessionId,[].singleNssai,[].plmnId"/>
    <operation is="Nudr-QuerySmfRegistration" method="GET" path="/subscription-data/{ueId}/context-data/smf-registrations/{pduSessionId}" status="200"
        returns="200:smfInstanceId,pduSessionId,singleNssai,plmnId"/>
    <operation is="Nudr-CreateOrUpdateSmfRegistration" method="PUT" path="/subscription-data/{ueId}/context-data/smf-registrations/{pduSessionId}"
        status="201 204" location="true" media="json" requires="smfInstanceId pduSessionId singleNssai plmnId" body="false"
        returns="201:smfInstanceId,pduSessionId,singleNssai,plmnId"/>
    <operation is="Nudr-DeleteSmfRegistration" method="DELETE" path="/subscription-data/{ueId}/context-data/smf-registrations/{pduSessionId}" status="204"/>
    <operation is="Nudr-UpdateSmfContext" method="PATCH" path="/subscription-data/{ueId}/context-data/smf-registrations/{pduSessionId}" status="200 204"
        media="json-patch+json" requires="[].op [].path" returns="200:report"/>
    <operation is="Nudr-QueryOperSpecData" method="GET" path="/subscription-data/{ueId}/operator-specific-data" status="200"/>
    <operation is="Nudr-ModifyOperSpecData" method="PATCH" path="/subscription-data/{ueId}/operator-specific-data" status="200 204" media="json-patch+json"
        requires="[].op [].path" returns="200:report"/>
    <operation is="Nudr-CreateOperSpecData" method="PUT" path="/subscription-data/{ueId}/operator-specific-data" status="201 204" location="true" media="json"/>
    <operation is="Nudr-DeleteOperSpecData" method="DELETE" path="/subscription-data/{ueId}/operator-specific-data" status="204"/>
    <operation is="Nudr-CreateSmsfContext3gpp" method="PUT" path="/subscription-data/{ueId}/context-data/smsf-3gpp-access" status="200 201 204"
        location="true" media="json" requires="smsfInstanceId plmnId" body="false" returns="200:smsfInstanceId,plmnId 201:smsfInstanceId,plmnId"/>
    <operation is="Nudr-DeleteSmsfContext3gpp" method="DELETE" path="/subscription-data/{ueId}/context-data/smsf-3gpp-access" status="204"/>
    <operation is="Nudr-QuerySmsfContext3gpp" method="GET" path="/subscription-data/{ueId}/context-data/smsf-3gpp-access" status="200"
        returns="200:smsfInstanceId,plmnId"/>
    <operation is="Nudr-CreateSmsfContextNon3gpp" method="PUT" path="/subscription-data/{ueId}/context-data/smsf-non-3gpp-access" status="200 201 204"
        location="true" media="json" requires="smsfInstanceId plmnId" body="false" returns="200:smsfInstanceId,plmnId 201:smsfInstanceId,plmnId"/>
    <operation is="Nudr-DeleteSmsfContextNon3gpp" method="DELETE" path="/subscription-data/{ueId}/context-data/smsf-non-3gpp-access" status="204"/>
    <operation is="Nudr-QuerySmsfContextNon3gpp" method="GET" path="/subscription-data/{ueId}/context-data/smsf-non-3gpp-access" status="200"
        returns="200:smsfInstanceId,plmnId"/>
    <operation is="Nudr-CreateIpSmGwContext" method="PUT" path="/subscription-data/{ueId}/context-data/ip-sm-gw" status="204" media="json"/>
    <operation is="Nudr-DeleteIpSmGwContext" method="DELETE" path="/subscription-data/{ueId}/context-data/ip-sm-gw" status="204"/>
    <operation is="Nudr-ModifyIpSmGwContext" method="PATCH" path="/subscription-data/{ueId}/context-data/ip-sm-gw" status="204" media="json-patch+json"
        requires="[].op [].path"/>
    <operation is="Nudr-QueryIpSmGwContext" method="GET" path="/subscription-data/{ueId}/context-data/ip-sm-gw" status="200"/>
    <operation is="Nudr-CreateMessageWaitingData" method="PUT" path="/subscription-data/{ueId}/context-data/mwd" status="201 204" location="true" media="json"/>
    <operation is="Nudr-DeleteMessageWaitingData" method="DELETE" path="/subscription-data/{ueId}/context-data/mwd" status="204"/>
    <operation is="Nudr-ModifyMessageWaitingData" method="PATCH" path="/subscription-data/{ueId}/context-data/mwd" status="204" media="json-patch+json"
        requires="[].op [].path"/>
    <operation is="Nudr-QueryMessageWaitingData" method="GET" path="/subscription-data/{ueId}/context-data/mwd" status="200"/>
    <operation is="Nudr-QuerySmsMngData" method="GET" path="/subscription-data/{ueId}/{servingPlmnId}/provisioned-data/sms-mng-data" status="200"/>
    <operation is="Nudr-QuerySmsData" method="GET" path="/subscription-data/{ueId}/{servingPlmnId}/provisioned-data/sms-data" status="200"/>
    <operation is="Nudr-GetppData" method="GET" path="/subscription-data/{ueId}/pp-data" status="200"/>
    <operation is="Nudr-ModifyPpData" method="PATCH" path="/subscription-data/{ueId}/pp-data" status="200 204" media="json-patch+json"
        requires="[].op [].path" returns="200:report"/>
    <operation is="Nudr-QueryPPData" method="GET" path="/subscription-data/{ueId}/pp-profile-data" status="200"/>
    <operation is="Nudr-CreatePPDataEntry" method="PUT" path="/subscription-data/{ueId}/pp-data-store/{afInstanceId}" status="201 204" media="json"/>
    <operation is="Nudr-DeletePPDataEntry" method="DELETE" path="/subscription-data/{ueId}/pp-data-store/{afInstanceId}" status="204"/>
    <operation is="Nudr-GetPPDataEntry" method="GET" path="/subscription-data/{ueId}/pp-data-store/{afInstanceId}" status="200"/>
    <operation is="Nudr-GetMultiplePPDataEntries" method="GET" path="/subscription-data/{ueId}/pp-data-store" status="200"/>
    <operation is="Nudr-Queryeesubscriptions" method="GET" path="/subscription-data/{ueId}/context-data/ee-subscriptions" status="200"
        returns="200:[].callbackReference,[].monitoringConfigurations"/>
    <operation is="Nudr-CreateEeSubscriptions" method="POST" path="/subscription-data/{ueId}/context-data/ee-subscriptions" status="201" location="true"
        media="json" requires="callbackReference monitoringConfigurations" returns="201:callbackReference,monitoringConfigurations"/>
    <operation is="Nudr-UpdateEesubscriptions" method="PUT" path="/subscription-data/{ueId}/context-data/ee-subscriptions/{subsId}" effect="uses" status="204"
        media="json" requires="callbackReference monitoringConfigurations" body="false"/>
    <operation is="Nudr-RemoveeeSubscriptions" method="DELETE" path="/subscription-data/{ueId}/context-data/ee-subscriptions/{subsId}" effect="ends"
        status="204"/>
    <operation is="Nudr-ModifyEesubscription" method="PATCH" path="/subscription-data/{ueId}/context-data/ee-subscriptions/{subsId}" effect="uses"
        status="200 204" media="json-patch+json" requires="[].op [].path" returns="200:report"/>
    <operation is="Nudr-QueryeeSubscription" method="GET" path="/subscription-data/{ueId}/context-data/ee-subscriptions/{subsId}" effect="uses" status="200"/>
    <operation is="Nudr-CreateAMFSubscriptions" method="PUT" path="/subscription-data/{ueId}/context-data/ee-subscriptions/{subsId}/amf-subscriptions"
        effect="uses" status="201 204" media="json" requires="[].amfInstanceId [].subscriptionId" returns="201:[].amfInstanceId,[].subscriptionId"/>
    <operation is="Nudr-RemoveAmfSubscriptionsInfo" method="DELETE" path="/subscription-data/{ueId}/context-data/ee-subscriptions/{subsId}/amf-subscriptions"
        effect="uses" status="204"/>
    <operation is="Nudr-ModifyAmfSubscriptionInfo" method="PATCH" path="/subscription-data/{ueId}/context-data/ee-subscriptions/{subsId}/amf-subscriptions"
        effect="uses" status="200 204" media="json-patch+json" requires="[].op [].path" returns="200:report"/>
    <operation is="Nudr-GetAmfSubscriptionInfo" method="GET" path="/subscription-data/{ueId}/context-data/ee-subscriptions/{subsId}/amf-subscriptions"
        effect="uses" status="200" returns="200:[].amfInstanceId,[].subscriptionId"/>
    <operation is="Nudr-CreateSMFSubscriptions" method="PUT" path="/subscription-data/{ueId}/context-data/ee-subscriptions/{subsId}/smf-subscriptions"
        effect="uses" status="201 204" media="json" requires="smfSubscriptionList" returns="201:smfSubscriptionList"/>
    <operation is="Nudr-RemoveSmfSubscriptionsInfo" method="DELETE" path="/subscription-data/{ueId}/context-data/ee-subscriptions/{subsId}/smf-subscriptions"
        effect="uses" status="204"/>
    <operation is="Nudr-ModifySmfSubscriptionInfo" method="PATCH" path="/subscription-data/{ueId}/context-data/ee-subscriptions/{subsId}/smf-subscriptions"
        effect="uses" status="200 204" media="json-patch+json" requires="[].op [].path" returns="200:report"/>
    <operation is="Nudr-GetSmfSubscriptionInfo" method="GET" path="/subscription-data/{ueId}/context-data/ee-subscriptions/{subsId}/smf-subscriptions"
        effect="uses" status="200" returns="200:smfSubscriptionList"/>
    <operation is="Nudr-CreateHSSSubscriptions" method="PUT" path="/subscription-data/{ueId}/context-data/ee-subscriptions/{subsId}/hss-subscriptions"
        effect="uses" status="201 204" media="json" requires="hssSubscriptionList" returns="201:hssSubscriptionList"/>
    <operation is="Nudr-RemoveHssSubscriptionsInfo" method="DELETE" path="/subscription-data/{ueId}/context-data/ee-subscriptions/{subsId}/hss-subscriptions"
        effect="uses" status="204"/>
    <operation is="Nudr-ModifyHssSubscriptionInfo" method="PATCH" path="/subscription-data/{ueId}/context-data/ee-subscriptions/{subsId}/hss-subscriptions"
        effect="uses" status="200 204" media="json-patch+json" requires="[].op [].path" returns="200:report"/>
    <operation is="Nudr-GetHssSubscriptionInfo" method="GET" path="/subscription-data/{ueId}/context-data/ee-subscriptions/{subsId}/hss-subscriptions"
        effect="uses" status="200" returns="200:smfSubscriptionList"/>
    <operation is="Nudr-QueryEeGroupSubscriptions" method="GET" path="/subscription-data/group-data/{ueGroupId}/ee-subscriptions" status="200"
        returns="200:[].callbackReference,[].monitoringConfigurations"/>
    <operation is="Nudr-CreateEeGroupSubscriptions" method="POST" path="/subscription-data/group-data/{ueGroupId}/ee-subscriptions" status="201"
        location="true" media="json" requires="callbackReference monitoringConfigurations" returns="201:callbackReference,monitoringConfigurations"/>
    <operation is="Nudr-UpdateEeGroupSubscriptions" method="PUT" path="/subscription-data/group-data/{ueGroupId}/ee-subscriptions/{subsId}" effect="uses"
        status="204" media="json" requires="callbackReference monitoringConfigurations" body="false"/>
    <operation is="Nudr-RemoveEeGroupSubscriptions" method="DELETE" path="/subscription-data/group-data/{ueGroupId}/ee-subscriptions/{subsId}" effect="ends"
        status="204"/>
    <operation is="Nudr-ModifyEeGroupSubscription" method="PATCH" path="/subscription-data/group-data/{ueGroupId}/ee-subscriptions/{subsId}" effect="uses"
        status="200 204" media="json-patch+json" requires="[].op [].path" returns="200:report"/>
    <operation is="Nudr-QueryEeGroupSubscription" method="GET" path="/subscription-data/group-data/{ueGroupId}/ee-subscriptions/{subsId}" effect="uses"
        status="200"/>
    <operation is="Nudr-QueryGroupEEData" method="GET" path="/subscription-data/group-data/{ueGroupId}/ee-profile-data" status="200"/>
    <operation is="Nudr-QueryEEData" method="GET" path="/subscription-data/{ueId}/ee-profile-data" status="200"/>
    <operation is="Nudr-Querysdmsubscriptions" method="GET" path="/subscription-data/{ueId}/context-data/sdm-subscriptions" status="200"
        returns="200:[].nfInstanceId,[].callbackReference,[].monitoredResourceUris"/>
    <operation is="Nudr-CreateSdmSubscriptions" method="POST" path="/subscription-data/{ueId}/context-data/sdm-subscriptions" status="201" location="true"
        media="json" requires="nfInstanceId callbackReference monitoredResourceUris" returns="201:nfInstanceId,callbackReference,monitoredResourceUris"/>
    <operation is="Nudr-Updatesdmsubscriptions" method="PUT" path="/subscription-data/{ueId}/context-data/sdm-subscriptions/{subsId}" effect="uses"
        status="204" media="json" requires="nfInstanceId callbackReference monitoredResourceUris" body="false"/>
    <operation is="Nudr-RemovesdmSubscriptions" method="DELETE" path="/subscription-data/{ueId}/context-data/sdm-subscriptions/{subsId}" effect="ends"
        status="204"/>
    <operation is="Nudr-ModifysdmSubscription" method="PATCH" path="/subscription-data/{ueId}/context-data/sdm-subscriptions/{subsId}" effect="uses"
        status="200 204" media="json-patch+json" requires="[].op [].path" returns="200:report"/>
    <operation is="Nudr-QuerysdmSubscription" method="GET" path="/subscription-data/{ueId}/context-data/sdm-subscriptions/{subsId}" effect="uses" status="200"/>
    <operation is="Nudr-CreateHSSSDMSubscriptions" method="PUT" path="/subscription-data/{ueId}/context-data/sdm-subscriptions/{subsId}/hss-sdm-subscriptions"
        effect="uses" status="204" media="json" requires="hssSubscriptionList"/>
    <operation is="Nudr-RemoveHssSDMSubscriptionsInfo" method="DELETE"
        path="/subscription-data/{ueId}/context-data/sdm-subscriptions/{subsId}/hss-sdm-subscriptions" effect="uses" status="204"/>
    <operation is="Nudr-ModifyHssSDMSubscriptionInfo" method="PATCH"
        path="/subscription-data/{ueId}/context-data/sdm-subscriptions/{subsId}/hss-sdm-subscriptions" effect="uses" status="200 204" media="json-patch+json"
        requires="[].op [].path" returns="200:report"/>
    <operation is="Nudr-GetHssSDMSubscriptionInfo" method="GET" path="/subscription-data/{ueId}/context-data/sdm-subscriptions/{subsId}/hss-sdm-subscriptions"
        effect="uses" status="200" returns="200:smfSubscriptionList"/>
    <operation is="Nudr-GetSharedData" method="GET" path="/subscription-data/shared-data" status="200" query="shared-data-ids" returns="200:[].sharedDataId"/>
    <operation is="Nudr-GetIndividualSharedData" method="GET" path="/subscription-data/shared-data/{sharedDataId}" status="200" returns="200:sharedDataId"/>
    <operation is="Nudr-SubscriptionDataSubscriptions" method="POST" path="/subscription-data/subs-to-notify" status="201" location="true" media="json"
        requires="monitoredResourceUris callbackReference" returns="201:monitoredResourceUris,callbackReference"/>
    <operation is="Nudr-QuerySubsToNotify" method="GET" path="/subscription-data/subs-to-notify" status="200" query="ue-id"
        returns="200:[].monitoredResourceUris,[].callbackReference"/>
    <operation is="Nudr-RemoveMultipleSubscriptionDataSubscriptions" method="DELETE" path="/subscription-data/subs-to-notify" status="204" query="ue-id"/>
    <operation is="Nudr-RemovesubscriptionDataSubscriptions" method="DELETE" path="/subscription-data/subs-to-notify/{subsId}" effect="ends" status="204"/>
    <operation is="Nudr-ModifysubscriptionDataSubscription" method="PATCH" path="/subscription-data/subs-to-notify/{subsId}" effect="uses" status="200 204"
        media="json-patch+json" requires="[].op [].path"/>
    <operation is="Nudr-QuerySubscriptionDataSubscriptions" method="GET" path="/subscription-data/subs-to-notify/{subsId}" effect="uses" status="200"/>
    <operation is="Nudr-QueryTraceData" method="GET" path="/subscription-data/{ueId}/{servingPlmnId}/provisioned-data/trace-data" status="200"/>
    <operation is="Nudr-GetIdentityData" method="GET" path="/subscription-data/{ueId}/identity-data" status="200"/>
    <operation is="Nudr-GetOdbData" method="GET" path="/subscription-data/{ueId}/operator-determined-barring-data" status="200"/>
    <operation is="Nudr-QueryContextData" method="GET" path="/subscription-data/{ueId}/context-data" status="200" query="context-dataset-names"/>
    <operation is="Nudr-GetGroupIdentifiers" method="GET" path="/subscription-data/group-data/group-identifiers" status="200"/>
    <operation is="Nudr-Query5GVnGroup" method="GET" path="/subscription-data/group-data/5g-vn-groups" status="200"/>
    <operation is="Nudr-Create5GVnGroup" method="PUT" path="/subscription-data/group-data/5g-vn-groups/{externalGroupId}" status="201" media="json"/>
    <operation is="Nudr-Delete5GVnGroup" method="DELETE" path="/subscription-data/group-data/5g-vn-groups/{externalGroupId}" status="204"/>
    <operation is="Nudr-Modify5GVnGroup" method="PATCH" path="/subscription-data/group-data/5g-vn-groups/{externalGroupId}" status="200 204"
        media="json-patch+json" requires="[].op [].path" returns="200:report"/>
    <operation is="Nudr-Get5GVnGroupConfiguration" method="GET" path="/subscription-data/group-data/5g-vn-groups/{externalGroupId}" status="200"/>
    <operation is="Nudr-QueryLcsPrivacyData" method="GET" path="/subscription-data/{ueId}/lcs-privacy-data" status="200"/>
    <operation is="Nudr-QueryLcsSubscriptionData" method="GET" path="/subscription-data/{ueId}/lcs-subscription-data" status="200"/>
    <operation is="Nudr-QueryLcsMoData" method="GET" path="/subscription-data/{ueId}/lcs-mo-data" status="200" returns="200:allowedServiceClasses"/>
    <operation is="Nudr-GetNiddAuData" method="GET" path="/subscription-data/{ueId}/nidd-authorization-data" status="200"
        query="single-nssai dnn mtc-provider-information" returns="200:authorizationData"/>
    <operation is="Nudr-QueryCoverageRestrictionData" method="GET" path="/subscription-data/{ueId}/coverage-restriction-data" status="200"/>
    <operation is="Nudr-QueryUeLocation" method="GET" path="/subscription-data/{ueId}/context-data/location" status="200"
        returns="200:registrationLocationInfoList"/>
    <operation is="Nudr-QueryV2xData" method="GET" path="/subscription-data/{ueId}/v2x-data" status="200"/>
    <operation is="Nudr-QueryPorseData" method="GET" path="/subscription-data/{ueId}/prose-data" status="200"/>
    <operation is="Nudr-QueryLcsBcaData" method="GET" path="/subscription-data/{ueId}/{servingPlmnId}/provisioned-data/lcs-bca-data" status="200"
        returns="200:locationAssistanceType"/>
    <operation is="Nudr-Query5GVnGroupInternal" method="GET" path="/subscription-data/group-data/5g-vn-groups/internal" status="200"
        query="internal-group-ids"/>
    <operation is="Nudr-Query5GVNGroupPPData" method="GET" path="/subscription-data/group-data/5g-vn-groups/pp-profile-data" status="200"/>
    <operation is="Nudr-CreateNIDDAuthorizationInfo" method="PUT" path="/subscription-data/{ueId}/context-data/nidd-authorizations" status="201 204"
        media="json" requires="niddAuthorizationList" returns="201:niddAuthorizationList"/>
    <operation is="Nudr-RemoveNiddAuthorizationInfo" method="DELETE" path="/subscription-data/{ueId}/context-data/nidd-authorizations" status="204"/>
    <operation is="Nudr-ModifyNiddAuthorizationInfo" method="PATCH" path="/subscription-data/{ueId}/context-data/nidd-authorizations" status="200 204"
        media="json-patch+json" requires="[].op [].path" returns="200:report"/>
    <operation is="Nudr-GetNiddAuthorizationInfo" method="GET" path="/subscription-data/{ueId}/context-data/nidd-authorizations" status="200"
        returns="200:niddAuthorizationList"/>
    <operation is="Nudr-Query5mbsData" method="GET" path="/subscription-data/{ueId}/5mbs-data" status="200"/>
    <operation is="Nudr-QueryUeSubscribedData" method="GET" path="/subscription-data/{ueId}" status="200"/>
    <operation is="Nudr-GetSSAuData" method="GET" path="/subscription-data/{ueId}/service-specific-authorization-data/{serviceType}" status="200"
        query="single-nssai dnn" returns="200:authorizationData"/>
    <operation is="Nudr-CreateServiceSpecificAuthorizationInfo" method="PUT"
        path="/subscription-data/{ueId}/context-data/service-specific-authorizations/{serviceType}" status="201 204" media="json"
        requires="serviceSpecificAuthorizationList" returns="201:serviceSpecificAuthorizationList"/>
    <operation is="Nudr-RemoveServiceSpecificAuthorizationInfo" method="DELETE"
        path="/subscription-data/{ueId}/context-data/service-specific-authorizations/{serviceType}" status="204"/>
    <operation is="Nudr-ModifyServiceSpecificAuthorizationInfo" method="PATCH"
        path="/subscription-data/{ueId}/context-data/service-specific-authorizations/{serviceType}" status="200 204" media="json-patch+json"
        requires="[].op [].path" returns="200:report"/>
    <operation is="Nudr-GetServiceSpecificAuthorizationInfo" method="GET"
        path="/subscription-data/{ueId}/context-data/service-specific-authorizations/{serviceType}" status="200"
        returns="200:serviceSpecificAuthorizationList"/>
    <operation is="Nudr-UpdateRoamingInformation" method="PUT" path="/subscription-data/{ueId}/context-data/roaming-information" status="201 204"
        location="true" media="json" requires="servingPlmn" returns="201:servingPlmn"/>
    <operation is="Nudr-QueryRoamingInformation" method="GET" path="/subscription-data/{ueId}/context-data/roaming-information" status="200"
        returns="200:servingPlmn"/>
    <operation is="Nudr-CreateOrUpdatePeiInformation" method="PUT" path="/subscription-data/{ueId}/context-data/pei-info" status="201 204" location="true"
        media="json" requires="pei" returns="201:pei"/>
    <operation is="Nudr-QueryPeiInformation" method="GET" path="/subscription-data/{ueId}/context-data/pei-info" status="200" returns="200:pei"/>
    <operation is="Nudr-CreateAmfGroupSubscriptions" method="PUT" path="/subscription-data/group-data/{ueGroupId}/ee-subscriptions/{subsId}/amf-subscriptions"
        effect="uses" status="201 204" media="json" requires="[].amfInstanceId [].subscriptionId" returns="201:[].amfInstanceId,[].subscriptionId"/>
    <operation is="Nudr-RemoveAmfGroupSubscriptions" method="DELETE"
        path="/subscription-data/group-data/{ueGroupId}/ee-subscriptions/{subsId}/amf-subscriptions" effect="uses" status="204"/>
    <operation is="Nudr-ModifyAmfGroupSubscriptions" method="PATCH"
        path="/subscription-data/group-data/{ueGroupId}/ee-subscriptions/{subsId}/amf-subscriptions" effect="uses" status="200 204" media="json-patch+json"
        requires="[].op [].path" returns="200:report"/>
    <operation is="Nudr-GetAmfGroupSubscriptions" method="GET" path="/subscription-data/group-data/{ueGroupId}/ee-subscriptions/{subsId}/amf-subscriptions"
        effect="uses" status="200" returns="200:[].amfInstanceId,[].subscriptionId"/>
    <operation is="Nudr-CreateSmfGroupSubscriptions" method="PUT" path="/subscription-data/group-data/{ueGroupId}/ee-subscriptions/{subsId}/smf-subscriptions"
        effect="uses" status="201 204" media="json" requires="smfSubscriptionList" returns="201:smfSubscriptionList"/>
    <operation is="Nudr-RemoveSmfGroupSubscriptions" method="DELETE"
        path="/subscription-data/group-data/{ueGroupId}/ee-subscriptions/{subsId}/smf-subscriptions" effect="uses" status="204"/>
    <operation is="Nudr-ModifySmfGroupSubscriptions" method="PATCH"
        path="/subscription-data/group-data/{ueGroupId}/ee-subscriptions/{subsId}/smf-subscriptions" effect="uses" status="200 204" media="json-patch+json"
        requires="[].op [].path" returns="200:report"/>
    <operation is="Nudr-GetSmfGroupSubscriptions" method="GET" path="/subscription-data/group-data/{ueGroupId}/ee-subscriptions/{subsId}/smf-subscriptions"
        effect="uses" status="200" returns="200:smfSubscriptionList"/>
    <operation is="Nudr-CreateHssGroupSubscriptions" method="PUT" path="/subscription-data/group-data/{ueGroupId}/ee-subscriptions/{subsId}/hss-subscriptions"
        effect="uses" status="201 204" media="json" requires="hssSubscriptionList" returns="201:hssSubscriptionList"/>
    <operation is="Nudr-RemoveHssGroupSubscriptions" method="DELETE"
        path="/subscription-data/group-data/{ueGroupId}/ee-subscriptions/{subsId}/hss-subscriptions" effect="uses" status="204"/>
    <operation is="Nudr-ModifyHssGroupSubscriptions" method="PATCH"
        path="/subscription-data/group-data/{ueGroupId}/ee-subscriptions/{subsId}/hss-subscriptions" effect="uses" status="200 204" media="json-patch+json"
        requires="[].op [].path" returns="200:report"/>
    <operation is="Nudr-GetHssGroupSubscriptions" method="GET" path="/subscription-data/group-data/{ueGroupId}/ee-subscriptions/{subsId}/hss-subscriptions"
        effect="uses" status="200" returns="200:hssSubscriptionList"/>
    <operation is="Nudr-QueryUserConsentData" method="GET" path="/subscription-data/{ueId}/uc-data" status="200"/>
    <operation is="Nudr-QueryTimeSyncSubscriptionData" method="GET" path="/subscription-data/{ueId}/time-sync-data" status="200"
        returns="200:afReqAuthorizations,serviceIds"/>
    <operation is="Nudr-Query5GmbsGroup" method="GET" path="/subscription-data/group-data/mbs-group-membership" status="200"/>
    <operation is="Nudr-Create5GmbsGroup" method="PUT" path="/subscription-data/group-data/mbs-group-membership/{externalGroupId}" status="201" media="json"
        requires="multicastGroupMemb" returns="201:multicastGroupMemb"/>
    <operation is="Nudr-Delete5GmbsGroup" method="DELETE" path="/subscription-data/group-data/mbs-group-membership/{externalGroupId}" status="204"/>
    <operation is="Nudr-Modify5GmbsGroup" method="PATCH" path="/subscription-data/group-data/mbs-group-membership/{externalGroupId}" status="200 204"
        media="json-patch+json" requires="[].op [].path" returns="200:report"/>
    <operation is="Nudr-GetMulticastMbsGroupMemb" method="GET" path="/subscription-data/group-data/mbs-group-membership/{externalGroupId}" status="200"
        returns="200:multicastGroupMemb"/>
    <operation is="Nudr-Query5GMbsGroupInternal" method="GET" path="/subscription-data/group-data/mbs-group-membership/internal" status="200"
        query="internal-group-ids"/>
    <operation is="Nudr-Query5GMbsGroupPPData" method="GET" path="/subscription-data/group-data/mbs-group-membership/pp-profile-data" status="200"/>
    <operation is="Nudr-QueryRangingSlPosData" method="GET" path="/subscription-data/{ueId}/ranging-slpos-data" status="200"/>
    <operation is="Nudr-QueryA2xData" method="GET" path="/subscription-data/{ueId}/a2x-data" status="200"/>
    <operation is="Nudr-ReadPolicyData" method="GET" path="/policy-data/ues/{ueId}" status="200"/>
    <operation is="Nudr-ReadAccessAndMobilityPolicyData" method="GET" path="/policy-data/ues/{ueId}/am-data" status="200"/>
    <operation is="Nudr-ReadUEPolicySet" method="GET" path="/policy-data/ues/{ueId}/ue-policy-set" status="200"/>
    <operation is="Nudr-CreateOrReplaceUEPolicySet" method="PUT" path="/policy-data/ues/{ueId}/ue-policy-set" status="200 201 204" location="true"
        media="json"/>
    <operation is="Nudr-UpdateUEPolicySet" method="PATCH" path="/policy-data/ues/{ueId}/ue-policy-set" status="204" media="merge-patch+json"/>
    <operation is="Nudr-ReadSessionManagementPolicyData" method="GET" path="/policy-data/ues/{ueId}/sm-data" status="200" returns="200:smPolicySnssaiData"/>
    <operation is="Nudr-UpdateSessionManagementPolicyData" method="PATCH" path="/policy-data/ues/{ueId}/sm-data" status="200 204" media="merge-patch+json"
        returns="200:smPolicySnssaiData"/>
    <operation is="Nudr-ReadUsageMonitoringInformation" method="GET" path="/policy-data/ues/{ueId}/sm-data/{usageMonId}" status="200 204"
        returns="200:limitId"/>
    <operation is="Nudr-CreateUsageMonitoringResource" method="PUT" path="/policy-data/ues/{ueId}/sm-data/{usageMonId}" status="201" location="true"
        media="json" requires="limitId" body="false" returns="201:limitId"/>
    <operation is="Nudr-DeleteUsageMonitoringInformation" method="DELETE" path="/policy-data/ues/{ueId}/sm-data/{usageMonId}" status="204"/>
    <operation is="Nudr-ReadSponsorConnectivityData" method="GET" path="/policy-data/sponsor-connectivity-data/{sponsorId}" status="200 204"
        returns="200:aspIds"/>
    <operation is="Nudr-ReadBdtData" method="GET" path="/policy-data/bdt-data" status="200" returns="200:[].aspId,[].transPolicy"/>
    <operation is="Nudr-ReadIndividualBdtData" method="GET" path="/policy-data/bdt-data/{bdtReferenceId}" status="200" returns="200:aspId,transPolicy"/>
    <operation is="Nudr-CreateIndividualBdtData" method="PUT" path="/policy-data/bdt-data/{bdtReferenceId}" status="201" location="true" media="json"
        requires="aspId transPolicy" body="false" returns="201:aspId,transPolicy"/>
    <operation is="Nudr-UpdateIndividualBdtData" method="PATCH" path="/policy-data/bdt-data/{bdtReferenceId}" status="200 204" media="merge-patch+json"
        returns="200:aspId,transPolicy"/>
    <operation is="Nudr-DeleteIndividualBdtData" method="DELETE" path="/policy-data/bdt-data/{bdtReferenceId}" status="204"/>
    <operation is="Nudr-ReadPolicyDataSubscriptions" method="GET" path="/policy-data/subs-to-notify" status="200"
        returns="200:[].notificationUri,[].monitoredResourceUris"/>
    <operation is="Nudr-CreateIndividualPolicyDataSubscription" method="POST" path="/policy-data/subs-to-notify" status="201" location="true" media="json"
        requires="notificationUri monitoredResourceUris" body="false" returns="201:notificationUri,monitoredResourceUris"/>
    <operation is="Nudr-ReadIndividualPolicySubscriptionData" method="GET" path="/policy-data/subs-to-notify/{subsId}" effect="uses" status="200"
        returns="200:notificationUri,monitoredResourceUris"/>
    <operation is="Nudr-ReplaceIndividualPolicyDataSubscription" method="PUT" path="/policy-data/subs-to-notify/{subsId}" effect="uses" status="200 204"
        media="json" requires="notificationUri monitoredResourceUris" body="false" returns="200:notificationUri,monitoredResourceUris"/>
    <operation is="Nudr-DeleteIndividualPolicyDataSubscription" method="DELETE" path="/policy-data/subs-to-notify/{subsId}" effect="ends" status="204"/>
    <operation is="Nudr-ReadOperatorSpecificData" method="GET" path="/policy-data/ues/{ueId}/operator-specific-data" status="200"/>
    <operation is="Nudr-UpdateOperatorSpecificData" method="PATCH" path="/policy-data/ues/{ueId}/operator-specific-data" status="200 204"
        media="json-patch+json" requires="[].op [].path" returns="200:report"/>
    <operation is="Nudr-ReplaceOperatorSpecificData" method="PUT" path="/policy-data/ues/{ueId}/operator-specific-data" status="200 201 204" location="true"
        media="json"/>
    <operation is="Nudr-DeleteOperatorSpecificData" method="DELETE" path="/policy-data/ues/{ueId}/operator-specific-data" status="204"/>
    <operation is="Nudr-ReadPlmnUePolicySet" method="GET" path="/policy-data/plmns/{plmnId}/ue-policy-set" status="200"/>
    <operation is="Nudr-ReadSlicePolicyControlData" method="GET" path="/policy-data/slice-control-data/{snssai}" status="200"/>
    <operation is="Nudr-UpdateSlicePolicyControlData" method="PATCH" path="/policy-data/slice-control-data/{snssai}" status="200 204" media="merge-patch+json"/>
    <operation is="Nudr-GetMBSSessPolCtrlData" method="GET" path="/policy-data/mbs-session-pol-data/{polSessionId}" status="200"/>
    <operation is="Nudr-ReadPdtqData" method="GET" path="/policy-data/pdtq-data" status="200" returns="200:[].aspId,[].pdtqPolicy"/>
    <operation is="Nudr-ReadIndividualPdtqData" method="GET" path="/policy-data/pdtq-data/{pdtqReferenceId}" status="200" returns="200:aspId,pdtqPolicy"/>
    <operation is="Nudr-CreateIndividualPdtqData" method="PUT" path="/policy-data/pdtq-data/{pdtqReferenceId}" status="201" location="true" media="json"
        requires="aspId pdtqPolicy" returns="201:aspId,pdtqPolicy"/>
    <operation is="Nudr-UpdateIndividualPdtqData" method="PATCH" path="/policy-data/pdtq-data/{pdtqReferenceId}" status="200 204" media="merge-patch+json"
        returns="200:aspId,pdtqPolicy"/>
    <operation is="Nudr-DeleteIndividualPdtqData" method="DELETE" path="/policy-data/pdtq-data/{pdtqReferenceId}" status="204"/>
    <operation is="Nudr-ReadGroupPolCtrlData" method="GET" path="/policy-data/group-control-data/{intGroupId}" status="200"/>
    <operation is="Nudr-ModifyGroupPolCtrlData" method="PATCH" path="/policy-data/group-control-data/{intGroupId}" status="200 204" media="merge-patch+json"/>
  </service>
  <service name="nudr-group-id-map" version="v1">
    <operation is="Nudr-GetNfGroupIDs" method="GET" path="/nf-group-ids" status="200" query="nf-type subscriberId"/>
    <operation is="Nudr-GetRoutingIDs" method="GET" path="/routing-ids" status="200" query="nf-type nf-group-id"/>
  </service>
</protocol>
