<?xml version="1.0" encoding="UTF-8"?>
<part title="Authentication">
  <example-defaults>sbi.resource=auth/1 sbi.auth.type=5G_AKA sbi.auth.autn=bb sbi.auth.hxres_star=cc</example-defaults>

  <invariant id="sbi.auth.challenge-is-complete" severity="major" source="TS 29.509 §5.2.2.2.2, §6.1.6.2.3">
    <title>A 5G AKA challenge has RAND, AUTN, HXRES* and the link "5g-aka" for the confirmation</title>
    <when message="201" where='sbi.identified and sbi.operation == "Nausf-Authenticate" and sbi.auth.type == "5G_AKA"'/>
    <require as="rand, autn and hxresStar">sbi.auth.rand and sbi.auth.autn and sbi.auth.hxres_star</require>
    <require as="a link named 5g-aka">sbi.auth.link</require>
    <example verdict="pass">ausf > amf 201 sbi.operation=Nausf-Authenticate sbi.auth.rand=aa sbi.auth.link=http://ausf/x</example>
    <example verdict="fail">ausf > amf 201 sbi.operation=Nausf-Authenticate sbi.auth.rand=aa</example>
  </invariant>

  <invariant id="sbi.auth.success-gives-key-and-supi" severity="critical" source="TS 29.509 §6.1.6.2.8">
    <title>A successful 5G AKA gives the AMF the anchor key, and the SUPI if the AMF knew only the SUCI</title>
    <when message="response" where='sbi.identified and sbi.operation == "Nausf-Confirm5gAka" and sbi.auth.result == "AUTHENTICATION_SUCCESS"'/>
    <require as="a kseaf">sbi.auth.kseaf</require>
    <any-of>
      <require as="a supi">sbi.supi</require>
      <preceded-by message="response" where="sbi.status == 201 and not sbi.suci" same="sbi.created=sbi.resource" within="5m"
                   as="a start of this authentication with a SUPI"/>
    </any-of>
    <example verdict="pass">ausf > amf 200 sbi.operation=Nausf-Confirm5gAka sbi.auth.result=AUTHENTICATION_SUCCESS sbi.auth.kseaf=aa sbi.supi=imsi-00101</example>
    <example verdict="fail">ausf > amf 200 sbi.operation=Nausf-Confirm5gAka sbi.auth.result=AUTHENTICATION_SUCCESS sbi.supi=imsi-00101</example>
    <example verdict="fail">
      ausf > amf 201 sbi.created=auth/1 sbi.suci=suci-0-001-01-0-0-0-1
      ! ausf > amf 200 sbi.operation=Nausf-Confirm5gAka sbi.auth.result=AUTHENTICATION_SUCCESS sbi.auth.kseaf=aa
    </example>
  </invariant>

  <invariant id="sbi.auth.success-needs-right-response" severity="critical" source="TS 29.509 §5.2.2.2.2">
    <title>The AUSF accepts only a RES* that equals the XRES* from the UDM</title>
    <when message="response" where='sbi.identified and sbi.operation == "Nausf-Confirm5gAka" and sbi.auth.result == "AUTHENTICATION_SUCCESS"'>
      <preceded-by message="response" where="sbi.status == 201" same="sbi.created=sbi.resource msg.src" within="60s">
        <preceded-by message="response" where="sbi.auth.xres_star" same="lower(sbi.auth.rand)" within="30s"/>
      </preceded-by>
    </when>
    <require as="a RES*">sbi.auth.res_star</require>
    <preceded-by message="response" same="lower(sbi.auth.xres_star)=lower(sbi.auth.res_star)" within="90s" as="a vector with this value as its XRES*">
      <started-by message="response" where="sbi.status == 201" same="sbi.created=sbi.resource" within="60s"/>
    </preceded-by>
    <example verdict="pass">
      udm > ausf 200 sbi.auth.rand=aa sbi.auth.xres_star=bb
      ausf > amf 201 sbi.auth.rand=aa sbi.created=auth/1
      ausf > amf 200 sbi.operation=Nausf-Confirm5gAka sbi.auth.result=AUTHENTICATION_SUCCESS sbi.auth.res_star=BB
    </example>
    <example verdict="fail">
      udm > ausf 200 sbi.auth.rand=aa sbi.auth.xres_star=bb
      ausf > amf 201 sbi.auth.rand=aa sbi.created=auth/1
      ! ausf > amf 200 sbi.operation=Nausf-Confirm5gAka sbi.auth.result=AUTHENTICATION_SUCCESS sbi.auth.res_star=cc
    </example>
  </invariant>
</part>
