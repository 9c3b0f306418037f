<?xml version="1.0" encoding="UTF-8"?>
<part title="The content of a message">
  <invariant id="sbi.well-formed" severity="critical" source="TS 29.500 §5.4; TS 29.501 §6.2">
    <title>JSON content is valid and has no member twice, and a multipart body has its boundaries</title>
    <when message="request response"/>
    <require as="a well-formed message">not msg.malformed</require>
    <example verdict="pass">amf > ausf Nausf-Authenticate</example>
    <example verdict="fail">amf > ausf Nausf-Authenticate msg.malformed="the JSON content is incomplete"</example>
  </invariant>

  <invariant id="sbi.required-members-present" severity="critical" source="TS 29.500 §5.2.7.2; the OpenAPI file of each service">
    <title>A message has the members, query parameters and body parts that its operation requires</title>
    <when message="request response"/>
    <require as="every required member">not msg.missing</require>
    <example verdict="pass">amf > ausf Nausf-Authenticate</example>
    <example verdict="fail">amf > ausf Nausf-Authenticate msg.missing=servingNetworkName</example>
  </invariant>

  <invariant id="sbi.required-members-correct" severity="major" source="TS 29.500 §5.2.7.2; TS 29.571 §5">
    <title>Every required member has its type and form</title>
    <when message="request response"/>
    <require as="a valid value in every required member">not msg.incorrect</require>
    <example verdict="pass">amf > ausf Nausf-Authenticate msg.invalid=pei</example>
    <example verdict="fail">amf > ausf Nausf-Authenticate msg.incorrect=servingNetworkName</example>
  </invariant>

  <invariant id="sbi.other-members-correct" severity="minor" source="TS 29.500 §5.2.7.2; TS 29.571 §5">
    <title>Every conditional and optional member has its type and form</title>
    <when message="request response" where="not msg.incorrect"/>
    <!-- No 201 has a member "cause", and a receiver ignores a member that it does not know. -->
    <require as="a valid value in every other member">not msg.invalid or (sbi.status == 201 and msg.invalid === "cause")</require>
    <example verdict="pass">amf > smf Nsmf-CreateSMContext</example>
    <example verdict="pass">smf > amf 201 sbi.status=201 msg.invalid=cause</example>
    <example verdict="fail">smf > amf 200 sbi.status=200 msg.invalid=cause</example>
    <example verdict="fail">amf > smf Nsmf-CreateSMContext msg.invalid=sNssai.sd</example>
  </invariant>

  <invariant id="sbi.supi-has-its-form" severity="minor" source="TS 29.571 §5.3.2">
    <title>An IMSI is written as imsi- and its digits</title>
    <when message="request"/>
    <require as="imsi- before the digits">not sbi.supi matches "^\d+$"</require>
    <require as="5 to 15 digits after imsi-">not sbi.supi matches "^imsi-" or sbi.supi matches "^imsi-\d{5,15}$"</require>
    <example verdict="pass">amf > udm Nudm-GetAmData sbi.supi=imsi-001010000000001</example>
    <example verdict="fail">amf > udm Nudm-GetAmData sbi.supi=001010000000001</example>
    <example verdict="fail">amf > udm Nudm-GetAmData sbi.supi=imsi-00101000000000f</example>
  </invariant>

  <invariant id="sbi.content-length-is-right" severity="major" source="RFC 9113 §8.1.1">
    <title>In HTTP/2, a Content-Length is the length of the content</title>
    <when message="request response" where="sbi.http_version == 2 and sbi.content_length and not sbi.status == 304"/>
    <require as="as many bytes as Content-Length says">sbi.body_length == sbi.content_length</require>
    <example verdict="pass">nrf > amf 200 sbi.http_version=2 sbi.content_length=18 sbi.body_length=18</example>
    <example verdict="fail">nrf > amf 200 sbi.http_version=2 sbi.content_length=19 sbi.body_length=18</example>
  </invariant>

  <invariant id="sbi.ok-has-content" severity="minor" source="TS 29.500 §5.2.7.1">
    <title>A 200 has content</title>
    <when message="200"/>
    <require as="content, or else the status 204">sbi.body_form != "empty"</require>
    <example verdict="pass">udm > amf 200 sbi.body_form=json</example>
    <example verdict="fail">udm > amf 200 sbi.body_form=empty</example>
  </invariant>

  <invariant id="sbi.no-content-where-forbidden" severity="major" source="TS 29.501 §4.6.1.1.2.1, §4.6.1.1.4, §4.6.2.3">
    <title>A GET, a DELETE and a 204 have no content</title>
    <when message="request 204" where='sbi.kind == "response" or (sbi.identified and sbi.method in {"GET", "DELETE"})'/>
    <require as="no content">sbi.body_form == "empty" and (sbi.http_version == 2 or not sbi.content_length gt 0)</require>
    <example verdict="pass">nrf > amf 204 sbi.kind=response sbi.body_form=empty</example>
    <example verdict="fail">nrf > amf 204 sbi.kind=response sbi.body_form=json</example>
    <example verdict="fail">amf > nrf GET sbi.kind=request sbi.method=GET sbi.body_form=json</example>
  </invariant>

  <invariant id="sbi.content-has-its-type" severity="minor" source="TS 29.500 §5.2.2.2, §5.4">
    <title>The Content-Type says what the content is</title>
    <when message="request response" where='sbi.body_form in {"json", "multipart"}'/>
    <require as="a JSON type for JSON content">sbi.body_form != "json" or sbi.media_type == "application/json" or sbi.media_type matches "json$"</require>
    <require as="a multipart type for multipart content">sbi.body_form != "multipart" or sbi.media_type matches "^multipart/"</require>
    <example verdict="pass">udm > amf 200 sbi.body_form=json sbi.media_type=application/json</example>
    <example verdict="fail">udm > amf 200 sbi.body_form=json</example>
    <example verdict="fail">amf > smf POST sbi.body_form=multipart sbi.media_type=application/json</example>
  </invariant>

  <invariant id="sbi.patch-has-its-format" severity="minor" source="TS 29.501 §4.6.1.1.3.2">
    <title>A PATCH has the media type of its operation: JSON Patch or JSON Merge Patch</title>
    <when message="request" where='sbi.identified and sbi.method == "PATCH" and sbi.operation.media_types'/>
    <require as="the operation's media type">sbi.media_type == sbi.operation.media_types</require>
    <example verdict="pass">amf > nrf Nnrf-NFUpdate sbi.method=PATCH sbi.media_type=application/json-patch+json sbi.operation.media_types=application/json-patch+json</example>
    <example verdict="fail">amf > nrf Nnrf-NFUpdate sbi.method=PATCH sbi.media_type=application/json sbi.operation.media_types=application/json-patch+json</example>
  </invariant>

  <invariant id="sbi.content-is-json" severity="minor" source="TS 29.500 §5.4; TS 29.501 §4.8.2">
    <title>The content of a response is JSON or multipart, also that of an error</title>
    <when message="response" where="not msg.malformed"/>
    <require as="JSON, multipart or no content">sbi.body_form != "other" or sbi.media_type matches "json$"</require>
    <example verdict="pass">udm > amf 404 sbi.body_form=json</example>
    <example verdict="fail">udm > amf 404 sbi.body_form=other sbi.media_type=text/plain</example>
  </invariant>

  <invariant id="sbi.problem-details-fit" severity="minor" source="TS 29.501 §4.8.2; TS 29.571 §5.2.4.1">
    <title>ProblemDetails has the type application/problem+json, and the status of its response</title>
    <when message="4xx 5xx" where='sbi.body_form in {"json", "multipart"} and (sbi.problem.status or sbi.problem.title)'/>
    <require as="application/problem+json">sbi.problem.wrapper or sbi.body_form != "json" or sbi.media_type == "application/problem+json"</require>
    <require as="the response's status in the content">not sbi.problem.status or number(sbi.problem.status) == sbi.status</require>
    <example verdict="pass">udm > amf 404 sbi.body_form=json sbi.problem.status=404 sbi.media_type=application/problem+json</example>
    <example verdict="fail">udm > amf 404 sbi.body_form=json sbi.problem.status=404 sbi.media_type=application/json</example>
    <example verdict="fail">udm > amf 404 sbi.body_form=json sbi.problem.status=500 sbi.media_type=application/problem+json</example>
  </invariant>
</part>
