<?xml version="1.0" encoding="UTF-8"?>
<part title="Resources and subscriptions">
  <example-defaults>sbi.resource=pcf/policies/1 sbi.producer=pcf sbi.service=npcf-am-policy-control</example-defaults>

  <invariant id="sbi.created-has-location" severity="major" source="TS 29.501 §4.6.1.1.1.2, §4.6.1.1.1.3">
    <title>A 201 gives the URI of the new resource in Location</title>
    <when message="201" where="sbi.operation.needs_location == 1"/>
    <require as="a Location">sbi.location matches "."</require>
    <example verdict="pass">smf > amf 201 sbi.operation.needs_location=1 sbi.location=/nsmf-pdusession/v1/sm-contexts/1</example>
    <example verdict="fail">smf > amf 201 sbi.operation.needs_location=1</example>
  </invariant>

  <invariant id="sbi.location-is-a-uri" severity="minor" source="TS 29.501 §4.4.1, §4.6.1.1.1.2">
    <title>The Location of a new resource is a URI of its service, absolute or relative</title>
    <description>A host without a scheme, or a bare id after a POST, is read as a relative path, and then names something else.</description>
    <when message="201" where='sbi.identified and sbi.service and sbi.location matches "."'/>
    <require as="a scheme, or a path">
      sbi.location matches "^(https?://[^/]+/|/|\.\.?/|[\w-]+/)" or (sbi.method == "PUT" and sbi.location matches "^[\w-]+$")
    </require>
    <require as="the name and the version of the service in the path">sbi.created</require>
    <example verdict="pass">smf > amf 201 sbi.location=http://smf/nsmf-pdusession/v1/sm-contexts/1 sbi.created=nsmf-pdusession/sm-contexts/1</example>
    <example verdict="fail">smf > amf 201 sbi.location=10.0.0.4:80/nsmf-pdusession/v1/sm-contexts/1 sbi.created=nsmf-pdusession/sm-contexts/1</example>
    <example verdict="fail">smf > amf 201 sbi.location=http://smf/sm-contexts/1</example>
  </invariant>

  <invariant id="sbi.resource-is-not-deleted" severity="major" source="TS 29.501 §4.6.1.1.4; TS 29.500 §5.2.7.2">
    <title>A client does not use a resource that it has deleted or released</title>
    <when message="request" where='sbi.identified and sbi.effect in {"uses", "ends"} and sbi.operation != "Nnrf-NFUpdate" and sbi.operation != "Nnrf-NFDeregister"'/>
    <not-preceded-by message="response" where='sbi.effect == "ends" and sbi.status in {200..299}' within="$deleted"
                     same="sbi.resource sbi.producer msg.src=msg.dst msg.dst=msg.src" as="end of this resource">
      <since message="response" where="sbi.status == 201" same="sbi.created=sbi.resource"/>
    </not-preceded-by>
    <example verdict="pass">
      pcf > amf 204 sbi.effect=ends
      pcf > amf 201 sbi.created=pcf/policies/1
      amf > pcf Npcf-UpdateAMPolicy sbi.effect=uses sbi.operation=Npcf-UpdateAMPolicy
    </example>
    <example verdict="fail">
      pcf > amf 204 sbi.effect=ends
      ! amf > pcf Npcf-DeleteAMPolicy sbi.effect=ends sbi.operation=Npcf-DeleteAMPolicy
    </example>
  </invariant>

  <invariant id="sbi.resource-was-created" severity="major" source="TS 29.501 §4.6.1.1.1.2; TS 29.500 §5.2.7.2">
    <title>A client uses only a resource whose URI the server gave out</title>
    <description>A client names its own NF profile, and what it PUTs. The links of an authentication may lead anywhere.</description>
    <when message="request" where='sbi.identified and sbi.effect in {"uses", "ends"} and sbi.method != "PUT" and sbi.service != "nausf-auth"
                                   and not sbi.operation in {"Nnrf-NFUpdate", "Nnrf-NFDeregister"}'/>
    <preceded-by message="response" where="sbi.status == 201" same="sbi.created=sbi.resource" within="$lifetime" as="the creation of this resource"/>
    <example verdict="pass">
      pcf > amf 201 sbi.created=pcf/policies/1
      amf > pcf Request sbi.effect=uses sbi.method=POST
    </example>
    <example verdict="fail">
      pcf > amf 201 sbi.created=pcf/policies/2
      ! amf > pcf Request sbi.effect=uses sbi.method=POST
    </example>
  </invariant>

  <invariant id="sbi.resource-id-is-real" severity="major" source="TS 29.501 §4.4.1">
    <title>A path has a value for each of its variables, and no placeholder of a program</title>
    <when message="request" where="sbi.identified and sbi.service"/>
    <require as="an identifier in each segment of the path">
      not (sbi.path contains "//" or sbi.path contains "null" or sbi.path contains "nil" or sbi.path contains "undefined")
      or not sbi.path matches "/v\d+(/.*)?/(/|(\(null\)|null|undefined|&lt;nil>|%3Cnil%3E)(/|$))"
    </require>
    <example verdict="pass">amf > smf POST sbi.path=/nsmf-pdusession/v1/sm-contexts/1/release</example>
    <example verdict="fail">amf > smf POST sbi.path=/nsmf-pdusession/v1/sm-contexts//release</example>
    <example verdict="fail">amf > smf POST sbi.path=/nsmf-pdusession/v1/sm-contexts/(null)/release</example>
  </invariant>

  <invariant id="sbi.callback-uri-is-absolute" severity="minor" source="TS 29.501 §4.4.3">
    <title>A callback URI has a scheme, a host and a path</title>
    <when message="request" where="sbi.callback_uri"/>
    <require as="http:// or https://, a host and a path">all sbi.callback_uri matches "^https?://[^/: ][^/]*/"</require>
    <example verdict="pass">smf > nrf Nnrf-NFStatusSubscribe sbi.callback_uri=http://10.0.0.4/notify</example>
    <example verdict="fail">smf > nrf Nnrf-NFStatusSubscribe sbi.callback_uri=10.0.0.4:80/notify</example>
    <example verdict="fail">smf > nrf Nnrf-NFStatusSubscribe sbi.callback_uri=http://10.0.0.4:80</example>
  </invariant>

  <invariant id="sbi.notification-has-subscription" severity="major" source="TS 29.501 §4.6.2.3; TS 29.510 §5.2.2.6.2; TS 29.502 §5.2.2.5.1">
    <title>A notification goes to a path that a subscriber gave</title>
    <when message="request" where='sbi.identified and sbi.operation in {"Nnrf-NFStatusNotify", "Nsmf-StatusNotify", "Nudm-DeregistrationNotification",
                                                     "Namf-N1N2TransferFailureNotification", "Namf-AMFStatusChangeNotify"}'/>
    <preceded-by message="request" same="sbi.callback_path=sbi.path" within="$lifetime" as="a request with this callback URI"/>
    <example verdict="pass">
      smf > nrf Nnrf-NFStatusSubscribe sbi.callback_path=/notify
      nrf > smf Nnrf-NFStatusNotify sbi.operation=Nnrf-NFStatusNotify sbi.path=/notify
    </example>
    <example verdict="fail">
      smf > nrf Nnrf-NFStatusSubscribe sbi.callback_path=/notify
      ! nrf > smf Nnrf-NFStatusNotify sbi.operation=Nnrf-NFStatusNotify sbi.path=/other
    </example>
  </invariant>

  <invariant id="sbi.location-names-new-resource" severity="major" source="TS 29.501 §4.6.1.1.1.2">
    <title>The Location of a resource that a POST has created is not that of its parent</title>
    <when message="201" where='sbi.method == "POST" and sbi.operation.needs_location == 1 and sbi.location and sbi.path'/>
    <require as="the id of the new resource after the path of the request">
      not extract(sbi.location, "^(?:https?://[^/]+)?(/.*?)/?$") == sbi.path
    </require>
    <example verdict="pass">nrf > amf 201 sbi.method=POST sbi.operation.needs_location=1 sbi.path=/s sbi.location=http://nrf/s/7</example>
    <example verdict="fail">nrf > amf 201 sbi.method=POST sbi.operation.needs_location=1 sbi.path=/s sbi.location=http://nrf/s/</example>
  </invariant>
</part>
