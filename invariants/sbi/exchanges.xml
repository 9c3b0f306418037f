<?xml version="1.0" encoding="UTF-8"?>
<part title="Requests, statuses and headers">
  <invariant id="sbi.request-is-answered" severity="critical" source="TS 29.500 §5.2.6; RFC 9113 §8.1">
    <title>A request gets a response, before the server closes the connection or the client gives up</title>
    <description>A reset stream and a GOAWAY are answers too. A server that closes the connection instead has often crashed.</description>
    <when message="request"/>
    <any-of>
      <followed-by message="response refusal" same="sbi.connection sbi.stream msg.src=msg.dst msg.dst=msg.src" within="$timeout" as="a response">
        <until message="Connection-Closed Cancel" same="sbi.connection sbi.stream"/>
      </followed-by>
      <followed-by message="Cancel" same="sbi.connection sbi.stream msg.src msg.dst" within="$patience" as="an early cancellation">
        <until message="response refusal Connection-Closed" same="sbi.connection sbi.stream"/>
      </followed-by>
    </any-of>
    <example verdict="pass">
      amf > ausf Nausf-Authenticate
      +10s ausf > amf 504
    </example>
    <example verdict="pass">
      amf > ausf Nausf-Authenticate
      +1s amf > ausf Cancel
    </example>
    <example verdict="fail">
      ! amf > ausf Nausf-Authenticate
      ausf > amf 201 sbi.stream=3
    </example>
    <example verdict="fail" at-rest="false">
      ! amf > ausf Nausf-Authenticate
      ausf > amf Connection-Closed
    </example>
    <example verdict="fail" at-rest="false">
      ! amf > ausf Nausf-Authenticate
      +10s amf > ausf Cancel
    </example>
  </invariant>

  <invariant id="sbi.request-has-pseudo-headers" severity="critical" source="RFC 9113 §8.3.1">
    <title>A request has a method, and a path that starts with a slash</title>
    <when message="request" where="sbi.http_version == 2"/>
    <require as="a :method">sbi.method</require>
    <require as="a :path that starts with /">sbi.uri[0] == "/" or sbi.uri == "*"</require>
    <example verdict="pass">amf > nrf GET sbi.http_version=2 sbi.method=GET sbi.uri=/nnrf-disc/v1/nf-instances</example>
    <example verdict="fail">amf > nrf GET sbi.http_version=2 sbi.method=GET sbi.uri=nnrf-disc/v1/nf-instances</example>
  </invariant>

  <invariant id="sbi.uri-is-encoded" severity="minor" source="TS 29.500 §5.2.10.2">
    <title>Quotation marks, braces and spaces in a URI are percent-encoded</title>
    <when message="request"/>
    <require as="a percent-encoded URI">not (sbi.uri contains "\x22" or sbi.uri contains "{" or sbi.uri contains "}" or sbi.uri contains " ")</require>
    <example verdict="pass">amf > udm GET sbi.uri=/nudm-sdm/v2/imsi-1/nssai?plmn-id=%7B%7D</example>
    <example verdict="fail">amf > udm GET sbi.uri=/nudm-sdm/v2/imsi-1/nssai?plmn-id={}</example>
  </invariant>

  <invariant id="sbi.operation-exists" severity="major" source="TS 29.501 §4.4.1; TS 29.500 §5.2.7.2">
    <title>A request that is refused for its path or method names an operation of its service</title>
    <description>A later release may add operations, so this needs the server's word too. A POST may be a callback.</description>
    <when message="400 404 405 501" where='sbi.identified and sbi.method != "POST" and sbi.service'/>
    <require as="a method and a path that the service has">sbi.lookup != "unknown-operation"</require>
    <example verdict="pass">udm > amf 404 sbi.method=GET sbi.service=nudm-sdm sbi.lookup=operation</example>
    <example verdict="fail">udm > amf 404 sbi.method=GET sbi.service=nudm-sdm sbi.lookup=unknown-operation</example>
  </invariant>

  <invariant id="sbi.success-status-fits-operation" severity="major" source="TS 29.500 §5.2.7.1; TS 29.501 §4.6">
    <title>A successful response has one of the statuses of its operation</title>
    <when message="2xx" where="sbi.operation.statuses"/>
    <require as="a status that the operation has">sbi.status == sbi.operation.statuses</require>
    <example verdict="pass">smf > amf 204 sbi.operation.statuses=200 sbi.operation.statuses=204</example>
    <example verdict="fail">smf > amf 200 sbi.operation.statuses=201</example>
  </invariant>

  <invariant id="sbi.status-has-its-header" severity="minor" source="TS 29.500 §5.2.2.2, §5.2.7.2, §6.10.9.1">
    <title>A redirection has a Location, a 405 has an Allow, and a 401 has a WWW-Authenticate</title>
    <when message="303 307 308 401 405"/>
    <require as="a Location, unless the content names another SCP">sbi.status ge 400 or sbi.location or sbi.body_form == "json"</require>
    <require as="an Allow header">sbi.status != 405 or sbi.allow</require>
    <require as="a WWW-Authenticate header">sbi.status != 401 or sbi.www_authenticate or not sbi.service</require>
    <example verdict="pass">smf > amf 307 sbi.location=http://smf2/nsmf-pdusession/v1/sm-contexts</example>
    <example verdict="fail">smf > amf 307</example>
    <example verdict="fail">smf > amf 405</example>
    <example verdict="fail">smf > amf 401 sbi.service=nsmf-pdusession</example>
  </invariant>

  <invariant id="sbi.cause-fits-status" severity="minor" source="TS 29.500 §5.2.7.2">
    <title>A cause that all services share comes with its own status</title>
    <when message="4xx 5xx" where="sbi.cause"/>
    <require as="400 for this cause">
      sbi.status == 400 or not sbi.cause in {"INVALID_API", "INVALID_MSG_FORMAT", "INVALID_QUERY_PARAM", "MANDATORY_QUERY_PARAM_INCORRECT",
        "OPTIONAL_QUERY_PARAM_INCORRECT", "MANDATORY_QUERY_PARAM_MISSING", "MANDATORY_IE_INCORRECT", "OPTIONAL_IE_INCORRECT",
        "MANDATORY_IE_MISSING", "UNSPECIFIED_MSG_FAILURE"}
    </require>
    <require as="404 for this cause">sbi.status == 404 or not sbi.cause in {"SUBSCRIPTION_NOT_FOUND", "RESOURCE_URI_STRUCTURE_NOT_FOUND"}</require>
    <require as="500 for this cause">sbi.status == 500 or not sbi.cause in {"UNSPECIFIED_NF_FAILURE", "SYSTEM_FAILURE", "NF_FAILOVER"}</require>
    <require as="503 for this cause">sbi.status == 503 or not sbi.cause in {"NF_CONGESTION", "NF_SERVICE_CONGESTION"}</require>
    <require as="504 for this cause">sbi.status == 504 or not sbi.cause in {"TARGET_NF_NOT_REACHABLE", "TIMED_OUT_REQUEST"}</require>
    <example verdict="pass">udm > amf 400 sbi.cause=MANDATORY_IE_MISSING</example>
    <example verdict="fail">udm > amf 500 sbi.cause=MANDATORY_IE_MISSING</example>
  </invariant>

  <invariant id="sbi.custom-headers-are-valid" severity="major" source="TS 29.500 §5.2.3.2, §5.2.3.3">
    <title>The 3gpp-Sbi headers for the target, the callback, the priority and the times have their syntax</title>
    <when message="request response"/>
    <require as="a scheme and an authority in 3gpp-Sbi-Target-apiRoot">not sbi.target_apiroot or sbi.target_apiroot matches "^https?://[^/ ]"</require>
    <require as="a name in 3gpp-Sbi-Callback">not sbi.callback or sbi.callback matches "^[\w-]+ *(;|$)"</require>
    <require as="0 to 31 in 3gpp-Sbi-Message-Priority">not sbi.message_priority or sbi.message_priority matches "^([12]?\d|3[01])$"</require>
    <require as="up to five digits in 3gpp-Sbi-Max-Rsp-Time">not sbi.max_rsp_time or sbi.max_rsp_time matches "^\d{1,5}$"</require>
    <require as="a date with milliseconds in 3gpp-Sbi-Sender-Timestamp">
      not sbi.sender_timestamp or sbi.sender_timestamp matches "^\w{3}, \d\d \w{3} \d{4} \d\d:\d\d:\d\d\.\d{3} GMT$"
    </require>
    <example verdict="pass">amf > scp GET sbi.target_apiroot=http://udm:80 sbi.sender_timestamp="Mon, 05 Jan 2026 10:00:00.120 GMT"</example>
    <example verdict="fail">amf > scp GET sbi.target_apiroot=udm:80</example>
    <example verdict="fail">amf > scp GET sbi.message_priority=32</example>
  </invariant>

  <invariant id="sbi.callback-through-scp-is-marked" severity="minor" source="TS 29.500 §6.10.7">
    <title>A callback that is sent through an SCP has a 3gpp-Sbi-Callback header</title>
    <when message="request" where='sbi.identified and sbi.lookup == "callback"'/>
    <require as="a 3gpp-Sbi-Callback header">sbi.callback or not sbi.target_apiroot</require>
    <example verdict="pass">smf > scp Nsmf-StatusNotify sbi.lookup=callback sbi.target_apiroot=http://amf sbi.callback=Nsmf_PDUSession_smContextStatusNotification</example>
    <example verdict="fail">smf > scp Nsmf-StatusNotify sbi.lookup=callback sbi.target_apiroot=http://amf</example>
  </invariant>

  <invariant id="sbi.only-callback-is-marked" severity="minor" source="TS 29.500 §5.2.3.2.3, §6.10.7">
    <title>A request that registers or subscribes has no 3gpp-Sbi-Callback header</title>
    <description>An SCP takes any request with that header for a callback, and then gets no access token for it.</description>
    <when message="request" where="sbi.operation.needs_location == 1"/>
    <require as="no 3gpp-Sbi-Callback header">not sbi.callback</require>
    <example verdict="pass">smf > scp Nudm-SdmSubscribe sbi.operation.needs_location=1</example>
    <example verdict="fail">smf > scp Nudm-SdmSubscribe sbi.operation.needs_location=1 sbi.callback=Nudm_SDM_Notification</example>
  </invariant>

  <invariant id="sbi.delegated-discovery-names-client" severity="major" source="TS 29.500 §5.2.2.2">
    <title>A request that leaves the choice of its server to an SCP has a User-Agent</title>
    <when message="request" where='sbi.http_version == 2'/>
    <require as="a User-Agent">sbi.user_agent or sbi.target_apiroot or not sbi.discovery.target_nf_type</require>
    <example verdict="pass">amf > scp GET sbi.http_version=2 sbi.discovery.target_nf_type=UDM sbi.user_agent=AMF</example>
    <example verdict="fail">amf > scp GET sbi.http_version=2 sbi.discovery.target_nf_type=UDM</example>
  </invariant>
</part>
