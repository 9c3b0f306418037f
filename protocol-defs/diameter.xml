<?xml version="1.0" encoding="UTF-8"?>
<!--
  Diameter (RFC 6733) with credit control (RFC 8506), S6a (TS 29.272), Gx (TS 29.212), Rx (TS 29.214) and Cx (TS 29.229).
  To reach another AVP, add an <element> to the set "avp" in a file that extends this one.
-->
<protocol name="diameter" title="Diameter">
  <recognise tcp="3868" sctp="3868" ppid="46" tls="5658 5868" content="tcp sctp"/>

  <binary more="always">
    <int name="diameter.version" is="1" single="true"/>
    <int name="diameter.length" bits="24" role="length" single="true" varies="true"/>
    <check test="(diameter.length &amp; 3) == 0" says="its length is no multiple of 4"/>
    <int name="diameter.flags.request" bits="1" single="true"/>
    <int name="diameter.flags.proxyable" bits="1" single="true"/>
    <int name="diameter.flags.error" bits="1" single="true"/>
    <int name="diameter.flags.T" bits="1" single="true"/>
    <int name="diameter.flags.reserved" bits="4" single="true"/>
    <int name="diameter.cmd.code" bits="24" single="true"/>
    <int name="diameter.applicationId" alias="Application" bits="32" single="true"/>
    <int name="diameter.hopbyhopid" alias="Hop-by-Hop" bits="32" single="true" varies="true"/>
    <int name="diameter.endtoendid" alias="End-to-End" bits="32" single="true" varies="true"/>
    <elements of="avp"/>
  </binary>

  <element-set name="avp" length-counts="all" pad="4">
    <header>
      <int name="diameter.avp.code" bits="32" role="type"/>
      <int name="diameter.flags.vendorspecific" bits="1" role="has-vendor"/>
      <int name="diameter.flags.mandatory" bits="1" default="1"/> <int bits="6"/>
      <int name="diameter.avp.len" bits="24" role="length" varies="true"/>
      <if test="diameter.flags.vendorspecific"><int name="diameter.avp.vendorId" bits="32" role="vendor"/></if>
    </header>
    <element name="User-Name" type="1">
      <if test="diameter.applicationId == 16777251"><text name="diameter.User-Name e212.imsi" alias="User-Name" varies="true"/></if>
      <else><text name="diameter.User-Name" varies="true"/></else>
    </element>
    <element name="Framed-IP-Address" type="8"><address name="diameter.Framed-IP-Address.IPv4" size="4" varies="true"/><end/></element>
    <element name="Session-Timeout" type="27"><int name="diameter.Session-Timeout" bits="32"/><end/></element>
    <element name="Called-Station-Id" type="30"><text name="diameter.Called-Station-Id"/></element>
    <element name="Proxy-State" type="33"><bytes name="diameter.Proxy-State" varies="true"/></element>
    <element name="Framed-IPv6-Prefix" type="97">
      <int/> <int name="prefix_bits" valid="0..128"/> <bytes size="(prefix_bits + 7) / 8"/>
    </element>
    <element name="Digest-Realm" type="104"><text name="diameter.Digest-Realm"/></element>
    <element name="Digest-Qop" type="110"><text name="diameter.Digest-Qop"/></element>
    <element name="Digest-HA1" type="121"><text name="diameter.Digest-HA1"/></element>
    <element name="Host-IP-Address" type="257">
      <int name="diameter.Host-IP-Address.addr_family" bits="16" default="1"/>
      <if test="diameter.Host-IP-Address.addr_family == 1"><address name="diameter.Host-IP-Address.IPv4" size="4"/><end/></if>
      <if test="diameter.Host-IP-Address.addr_family == 2"><address name="diameter.Host-IP-Address.IPv6" size="16"/><end/></if>
    </element>
    <element name="Auth-Application-Id" type="258"><int name="diameter.Auth-Application-Id" bits="32"/><end/></element>
    <element name="Acct-Application-Id" type="259"><int name="diameter.Acct-Application-Id" bits="32"/><end/></element>
    <element name="Vendor-Specific-Application-Id" type="260"><elements of="avp"/></element>
    <element name="Session-Id" type="263"><text name="diameter.Session-Id" alias="Session-Id" varies="true"/></element>
    <element name="Origin-Host" type="264"><text name="diameter.Origin-Host" alias="Origin-Host"/></element>
    <element name="Supported-Vendor-Id" type="265"><int name="diameter.Supported-Vendor-Id" bits="32"/><end/></element>
    <element name="Vendor-Id" type="266"><int name="diameter.Vendor-Id" bits="32"/><end/></element>
    <element name="Firmware-Revision" type="267"><int name="diameter.Firmware-Revision" bits="32"/><end/></element>
    <element name="Result-Code" type="268"><int name="diameter.Result-Code" bits="32"/><end/></element>
    <element name="Product-Name" type="269"><text name="diameter.Product-Name"/></element>
    <element name="Disconnect-Cause" type="273"><int name="diameter.Disconnect-Cause" bits="32" valid="0..2"/><end/></element>
    <element name="Auth-Request-Type" type="274"><int name="diameter.Auth-Request-Type" bits="32" valid="1..3"/><end/></element>
    <element name="Auth-Session-State" type="277"><int name="diameter.Auth-Session-State" bits="32" alias="Auth-Session-State" valid="0 1"/><end/></element>
    <element name="Origin-State-Id" type="278"><int name="diameter.Origin-State-Id" bits="32" varies="true"/><end/></element>
    <element name="Failed-AVP" type="279"><elements of="avp"/></element>
    <element name="Proxy-Host" type="280"><text name="diameter.Proxy-Host"/></element>
    <element name="Error-Message" type="281"><text name="diameter.Error-Message"/></element>
    <element name="Route-Record" type="282"><text name="diameter.Route-Record"/></element>
    <element name="Destination-Realm" type="283"><text name="diameter.Destination-Realm" alias="Destination-Realm"/></element>
    <element name="Proxy-Info" type="284"><elements of="avp"/></element>
    <element name="Re-Auth-Request-Type" type="285"><int name="diameter.Re-Auth-Request-Type" bits="32" valid="0 1"/><end/></element>
    <element name="Authorization-Lifetime" type="291"><int name="diameter.Authorization-Lifetime" bits="32" signed="true"/><end/></element>
    <element name="Redirect-Host" type="292"><text name="diameter.Redirect-Host"/></element>
    <element name="Destination-Host" type="293"><text name="diameter.Destination-Host" alias="Destination-Host"/></element>
    <element name="Error-Reporting-Host" type="294"><text name="diameter.Error-Reporting-Host"/></element>
    <element name="Termination-Cause" type="295"><int name="diameter.Termination-Cause" bits="32"/><end/></element>
    <element name="Origin-Realm" type="296"><text name="diameter.Origin-Realm" alias="Origin-Realm"/></element>
    <element name="Experimental-Result" type="297"><elements of="avp"/></element>
    <element name="Experimental-Result-Code" type="298"><int name="diameter.Experimental-Result-Code" bits="32"/><end/></element>
    <element name="Inband-Security-Id" type="299"><int name="diameter.Inband-Security-Id" bits="32"/><end/></element>
    <element name="CC-Input-Octets" type="412"><int name="diameter.CC-Input-Octets" bits="64" varies="true"/><end/></element>
    <element name="CC-Money" type="413"><elements of="avp"/></element>
    <element name="CC-Output-Octets" type="414"><int name="diameter.CC-Output-Octets" bits="64" varies="true"/><end/></element>
    <element name="CC-Request-Number" type="415"><int name="diameter.CC-Request-Number" bits="32" alias="CC-Request-Number" varies="true"/><end/></element>
    <element name="CC-Request-Type" type="416"><int name="diameter.CC-Request-Type" bits="32" alias="CC-Request-Type" valid="1..4"/><end/></element>
    <element name="CC-Session-Failover" type="418"><int name="diameter.CC-Session-Failover" bits="32"/><end/></element>
    <element name="CC-Time" type="420"><int name="diameter.CC-Time" bits="32" varies="true"/><end/></element>
    <element name="CC-Total-Octets" type="421"><int name="diameter.CC-Total-Octets" bits="64" varies="true"/><end/></element>
    <element name="Cost-Information" type="423"><elements of="avp"/></element>
    <element name="Currency-Code" type="425"><int name="diameter.Currency-Code" bits="32"/><end/></element>
    <element name="Credit-Control-Failure-Handling" type="427"><int name="diameter.Credit-Control-Failure-Handling" bits="32"/><end/></element>
    <element name="Final-Unit-Indication" type="430"><elements of="avp"/></element>
    <element name="Granted-Service-Unit" type="431"><elements of="avp"/></element>
    <element name="Rating-Group" type="432"><int name="diameter.Rating-Group" bits="32"/><end/></element>
    <element name="Redirect-Address-Type" type="433"><int name="diameter.Redirect-Address-Type" bits="32"/><end/></element>
    <element name="Redirect-Server" type="434"><elements of="avp"/></element>
    <element name="Redirect-Server-Address" type="435"><text name="diameter.Redirect-Server-Address"/></element>
    <element name="Requested-Action" type="436"><int name="diameter.Requested-Action" bits="32"/><end/></element>
    <element name="Requested-Service-Unit" type="437"><elements of="avp"/></element>
    <element name="Service-Identifier" type="439"><int name="diameter.Service-Identifier" bits="32"/><end/></element>
    <element name="Service-Parameter-Info" type="440"><elements of="avp"/></element>
    <element name="Service-Parameter-Type" type="441"><int name="diameter.Service-Parameter-Type" bits="32"/><end/></element>
    <element name="Service-Parameter-Value" type="442"/>
    <element name="Subscription-Id" type="443">
      <!-- The data is an IMSI if the type before it says so. -->
      <peek>
        <int name="first" bits="32"/> <int bits="32"/> <int name="kind" bits="32"/>
        <int name="second" bits="32"/> <int/> <int name="size" bits="24"/>
        <if test="first == 450 and kind == 1 and second == 444"><text name="e212.imsi" alias="IMSI" size="size - 8" varies="true"/></if>
      </peek>
      <elements of="avp"/>
    </element>
    <element name="Subscription-Id-Data" type="444"><text name="diameter.Subscription-Id-Data" varies="true"/></element>
    <element name="Unit-Value" type="445"><elements of="avp"/></element>
    <element name="Used-Service-Unit" type="446"><elements of="avp"/></element>
    <element name="Value-Digits" type="447"/>
    <element name="Validity-Time" type="448"><int name="diameter.Validity-Time" bits="32"/><end/></element>
    <element name="Final-Unit-Action" type="449"><int name="diameter.Final-Unit-Action" bits="32"/><end/></element>
    <element name="Subscription-Id-Type" type="450"><int name="diameter.Subscription-Id-Type" bits="32"/><end/></element>
    <element name="G-S-U-Pool-Identifier" type="453"><int name="diameter.G-S-U-Pool-Identifier" bits="32"/><end/></element>
    <element name="CC-Unit-Type" type="454"><int name="diameter.CC-Unit-Type" bits="32"/><end/></element>
    <element name="Multiple-Services-Indicator" type="455"><int name="diameter.Multiple-Services-Indicator" bits="32"/><end/></element>
    <element name="Multiple-Services-Credit-Control" type="456"><elements of="avp"/></element>
    <element name="G-S-U-Pool-Reference" type="457"><elements of="avp"/></element>
    <element name="User-Equipment-Info" type="458"><elements of="avp"/></element>
    <element name="User-Equipment-Info-Type" type="459"><int name="diameter.User-Equipment-Info-Type" bits="32"/><end/></element>
    <element name="User-Equipment-Info-Value" type="460"/>
    <element name="Service-Context-Id" type="461"><text name="diameter.Service-Context-Id"/></element>
    <element name="Accounting-Record-Type" type="480"><int name="diameter.Accounting-Record-Type" bits="32" valid="1..4"/><end/></element>
    <element name="Accounting-Record-Number" type="485"><int name="diameter.Accounting-Record-Number" bits="32" varies="true"/><end/></element>
    <element name="MIP6-Agent-Info" type="486"><elements of="avp"/></element>
    <element name="Service-Selection" type="493"><text name="diameter.Service-Selection"/></element>
    <element name="3GPP-Charging-Characteristics" type="13" vendor="10415"><text name="diameter.3GPP-Charging-Characteristics"/></element>
    <element name="3GPP-SGSN-MCC-MNC" type="18" vendor="10415"><text name="diameter.3GPP-SGSN-MCC-MNC"/></element>
    <element name="Abort-Cause" type="500" vendor="10415"><int name="diameter.Abort-Cause" bits="32"/><end/></element>
    <element name="Access-Network-Charging-Identifier" type="502" vendor="10415"><elements of="avp"/></element>
    <element name="Access-Network-Charging-Identifier-Value" type="503" vendor="10415"/>
    <element name="AF-Application-Identifier" type="504" vendor="10415"><bytes name="diameter.AF-Application-Identifier"/></element>
    <element name="Flow-Description" type="507" vendor="10415"><text name="diameter.Flow-Description"/></element>
    <element name="Flow-Number" type="509" vendor="10415"><int name="diameter.Flow-Number" bits="32"/><end/></element>
    <element name="Flows" type="510" vendor="10415"><elements of="avp"/></element>
    <element name="Flow-Status" type="511" vendor="10415"><int name="diameter.Flow-Status" bits="32"/><end/></element>
    <element name="Specific-Action" type="513" vendor="10415"><int name="diameter.Specific-Action" bits="32"/><end/></element>
    <element name="Max-Requested-Bandwidth-DL" type="515" vendor="10415"><int name="diameter.Max-Requested-Bandwidth-DL" bits="32"/><end/></element>
    <element name="Max-Requested-Bandwidth-UL" type="516" vendor="10415"><int name="diameter.Max-Requested-Bandwidth-UL" bits="32"/><end/></element>
    <element name="Media-Component-Description" type="517" vendor="10415"><elements of="avp"/></element>
    <element name="Media-Component-Number" type="518" vendor="10415"><int name="diameter.Media-Component-Number" bits="32"/><end/></element>
    <element name="Media-Sub-Component" type="519" vendor="10415"><elements of="avp"/></element>
    <element name="Media-Type" type="520" vendor="10415"><int name="diameter.Media-Type" bits="32"/><end/></element>
    <element name="Visited-Network-Identifier" type="600" vendor="10415"><bytes name="diameter.Visited-Network-Identifier"/></element>
    <element name="Public-Identity" type="601" vendor="10415"><text name="diameter.Public-Identity" varies="true"/></element>
    <element name="Server-Name" type="602" vendor="10415"><text name="diameter.Server-Name"/></element>
    <element name="Server-Capabilities" type="603" vendor="10415"><elements of="avp"/></element>
    <element name="Cx-User-Data" type="606" vendor="10415"/>
    <element name="3GPP-SIP-Number-Auth-Items" type="607" vendor="10415"><int name="diameter.3GPP-SIP-Number-Auth-Items" bits="32"/><end/></element>
    <element name="3GPP-SIP-Auth-Data-Item" type="612" vendor="10415"><elements of="avp"/></element>
    <element name="Server-Assignment-Type" type="614" vendor="10415"><int name="diameter.Server-Assignment-Type" bits="32"/><end/></element>
    <element name="Deregistration-Reason" type="615" vendor="10415"><elements of="avp"/></element>
    <element name="Reason-Code" type="616" vendor="10415"><int name="diameter.Reason-Code" bits="32"/><end/></element>
    <element name="Charging-Information" type="618" vendor="10415"><elements of="avp"/></element>
    <element name="User-Data-Already-Available" type="624" vendor="10415"><int name="diameter.User-Data-Already-Available" bits="32"/><end/></element>
    <element name="Confidentiality-Key" type="625" vendor="10415"/>
    <element name="Integrity-Key" type="626" vendor="10415"/>
    <element name="Supported-Features" type="628" vendor="10415"><elements of="avp"/></element>
    <element name="Feature-List-ID" type="629" vendor="10415"><int name="diameter.Feature-List-ID" bits="32"/><end/></element>
    <element name="Feature-List" type="630" vendor="10415"><int name="diameter.Feature-List" bits="32"/><end/></element>
    <element name="SIP-Digest-Authenticate" type="635" vendor="10415"><elements of="avp"/></element>
    <element name="SCSCF-Restoration-Info" type="639" vendor="10415"><elements of="avp"/></element>
    <element name="Path" type="640" vendor="10415"/>
    <element name="Contact" type="641" vendor="10415"/>
    <element name="Subscription-Info" type="642" vendor="10415"><elements of="avp"/></element>
    <element name="Call-ID-SIP-Header" type="643" vendor="10415"/>
    <element name="From-SIP-Header" type="644" vendor="10415"/>
    <element name="To-SIP-Header" type="645" vendor="10415"/>
    <element name="Record-Route" type="646" vendor="10415"/>
    <element name="Restoration-Info" type="649" vendor="10415"><elements of="avp"/></element>
    <element name="Identity-with-Emergency-Registration" type="651" vendor="10415"><elements of="avp"/></element>
    <element name="User-Identity" type="700" vendor="10415"><elements of="avp"/></element>
    <element name="MSISDN" type="701" vendor="10415"><bytes name="diameter.MSISDN" varies="true"/></element>
    <element name="Sh-User-Data" type="702" vendor="10415"/>
    <element name="Data-Reference" type="703" vendor="10415"><int name="diameter.Data-Reference" bits="32"/><end/></element>
    <element name="Service-Indication" type="704" vendor="10415"/>
    <element name="Subs-Req-Type" type="705" vendor="10415"><int name="diameter.Subs-Req-Type" bits="32"/><end/></element>
    <element name="Repository-Data-ID" type="715" vendor="10415"><elements of="avp"/></element>
    <element name="Sequence-Number" type="716" vendor="10415"><int name="diameter.Sequence-Number" bits="32"/><end/></element>
    <element name="3GPP-Reporting-Reason" type="872" vendor="10415"><int name="diameter.3GPP-Reporting-Reason" bits="32"/><end/></element>
    <element name="Service-Information" type="873" vendor="10415"><elements of="avp"/></element>
    <element name="PS-Information" type="874" vendor="10415"><elements of="avp"/></element>
    <element name="IMS-Information" type="876" vendor="10415"><elements of="avp"/></element>
    <element name="Bearer-Usage" type="1000" vendor="10415"><int name="diameter.Bearer-Usage" bits="32"/><end/></element>
    <element name="Charging-Rule-Install" type="1001" vendor="10415"><elements of="avp"/></element>
    <element name="Charging-Rule-Remove" type="1002" vendor="10415"><elements of="avp"/></element>
    <element name="Charging-Rule-Definition" type="1003" vendor="10415"><elements of="avp"/></element>
    <element name="Charging-Rule-Base-Name" type="1004" vendor="10415"><text name="diameter.Charging-Rule-Base-Name"/></element>
    <element name="Charging-Rule-Name" type="1005" vendor="10415"><bytes name="diameter.Charging-Rule-Name"/></element>
    <element name="Event-Trigger" type="1006" vendor="10415"><int name="diameter.Event-Trigger" bits="32"/><end/></element>
    <element name="Offline" type="1008" vendor="10415"><int name="diameter.Offline" bits="32"/><end/></element>
    <element name="Online" type="1009" vendor="10415"><int name="diameter.Online" bits="32"/><end/></element>
    <element name="Precedence" type="1010" vendor="10415"><int name="diameter.Precedence" bits="32"/><end/></element>
    <element name="QoS-Information" type="1016" vendor="10415"><elements of="avp"/></element>
    <element name="Charging-Rule-Report" type="1018" vendor="10415"><elements of="avp"/></element>
    <element name="PCC-Rule-Status" type="1019" vendor="10415"><int name="diameter.PCC-Rule-Status" bits="32"/><end/></element>
    <element name="Access-Network-Charging-Identifier-Gx" type="1022" vendor="10415"><elements of="avp"/></element>
    <element name="Bearer-Control-Mode" type="1023" vendor="10415"><int name="diameter.Bearer-Control-Mode" bits="32"/><end/></element>
    <element name="Guaranteed-Bitrate-DL" type="1025" vendor="10415"><int name="diameter.Guaranteed-Bitrate-DL" bits="32"/><end/></element>
    <element name="Guaranteed-Bitrate-UL" type="1026" vendor="10415"><int name="diameter.Guaranteed-Bitrate-UL" bits="32"/><end/></element>
    <element name="IP-CAN-Type" type="1027" vendor="10415"><int name="diameter.IP-CAN-Type" bits="32"/><end/></element>
    <element name="QoS-Class-Identifier" type="1028" vendor="10415"><int name="diameter.QoS-Class-Identifier" bits="32"/><end/></element>
    <element name="Rule-Failure-Code" type="1031" vendor="10415"><int name="diameter.Rule-Failure-Code" bits="32"/><end/></element>
    <element name="RAT-Type" type="1032" vendor="10415"><int name="diameter.RAT-Type" bits="32"/><end/></element>
    <element name="Allocation-Retention-Priority" type="1034" vendor="10415"><elements of="avp"/></element>
    <element name="APN-Aggregate-Max-Bitrate-DL" type="1040" vendor="10415"><int name="diameter.APN-Aggregate-Max-Bitrate-DL" bits="32"/><end/></element>
    <element name="APN-Aggregate-Max-Bitrate-UL" type="1041" vendor="10415"><int name="diameter.APN-Aggregate-Max-Bitrate-UL" bits="32"/><end/></element>
    <element name="Session-Release-Cause" type="1045" vendor="10415"><int name="diameter.Session-Release-Cause" bits="32"/><end/></element>
    <element name="Priority-Level" type="1046" vendor="10415"><int name="diameter.Priority-Level" bits="32" valid="1..15"/><end/></element>
    <element name="Pre-emption-Capability" type="1047" vendor="10415"><int name="diameter.Pre-emption-Capability" bits="32"/><end/></element>
    <element name="Pre-emption-Vulnerability" type="1048" vendor="10415"><int name="diameter.Pre-emption-Vulnerability" bits="32"/><end/></element>
    <element name="Default-EPS-Bearer-QoS" type="1049" vendor="10415"><elements of="avp"/></element>
    <element name="QoS-Rule-Install" type="1051" vendor="10415"><elements of="avp"/></element>
    <element name="QoS-Rule-Definition" type="1053" vendor="10415"><elements of="avp"/></element>
    <element name="QoS-Rule-Name" type="1054" vendor="10415"/>
    <element name="Flow-Information" type="1058" vendor="10415"><elements of="avp"/></element>
    <element name="Monitoring-Key" type="1066" vendor="10415"><bytes name="diameter.Monitoring-Key"/></element>
    <element name="Usage-Monitoring-Information" type="1067" vendor="10415"><elements of="avp"/></element>
    <element name="Flow-Direction" type="1080" vendor="10415"><int name="diameter.Flow-Direction" bits="32"/><end/></element>
    <element name="TDF-Application-Identifier" type="1088" vendor="10415"/>
    <element name="ADC-Rule-Definition" type="1094" vendor="10415"><elements of="avp"/></element>
    <element name="ADC-Rule-Name" type="1096" vendor="10415"/>
    <element name="Application-Detection-Information" type="1098" vendor="10415"><elements of="avp"/></element>
    <element name="Subscription-Data" type="1400" vendor="10415"><elements of="avp"/></element>
    <element name="Terminal-Information" type="1401" vendor="10415"><elements of="avp"/></element>
    <element name="IMEI" type="1402" vendor="10415"><text name="diameter.IMEI" varies="true"/></element>
    <element name="QoS-Subscribed" type="1404" vendor="10415"/>
    <element name="ULR-Flags" type="1405" vendor="10415"><int name="diameter.ULR-Flags" bits="32"/><end/></element>
    <element name="ULA-Flags" type="1406" vendor="10415"><int name="diameter.ULA-Flags" bits="32"/><end/></element>
    <element name="Visited-PLMN-Id" type="1407" vendor="10415"><bytes name="diameter.Visited-PLMN-Id" length="3"/></element>
    <element name="Requested-EUTRAN-Authentication-Info" type="1408" vendor="10415"><elements of="avp"/></element>
    <element name="Requested-UTRAN-GERAN-Authentication-Info" type="1409" vendor="10415"><elements of="avp"/></element>
    <element name="Number-Of-Requested-Vectors" type="1410" vendor="10415"><int name="diameter.Number-Of-Requested-Vectors" bits="32"/><end/></element>
    <element name="Re-Synchronization-Info" type="1411" vendor="10415"><bytes name="diameter.Re-Synchronization-Info" varies="true"/></element>
    <element name="Authentication-Info" type="1413" vendor="10415"><elements of="avp"/></element>
    <element name="E-UTRAN-Vector" type="1414" vendor="10415"><elements of="avp"/></element>
    <element name="UTRAN-Vector" type="1415" vendor="10415"><elements of="avp"/></element>
    <element name="GERAN-Vector" type="1416" vendor="10415"><elements of="avp"/></element>
    <element name="Network-Access-Mode" type="1417" vendor="10415"><int name="diameter.Network-Access-Mode" bits="32"/><end/></element>
    <element name="Item-Number" type="1419" vendor="10415"><int name="diameter.Item-Number" bits="32"/><end/></element>
    <element name="Cancellation-Type" type="1420" vendor="10415"><int name="diameter.Cancellation-Type" bits="32"/><end/></element>
    <element name="DSR-Flags" type="1421" vendor="10415"><int name="diameter.DSR-Flags" bits="32"/><end/></element>
    <element name="Context-Identifier" type="1423" vendor="10415"><int name="diameter.Context-Identifier" bits="32"/><end/></element>
    <element name="Subscriber-Status" type="1424" vendor="10415"><int name="diameter.Subscriber-Status" bits="32"/><end/></element>
    <element name="Operator-Determined-Barring" type="1425" vendor="10415"><int name="diameter.Operator-Determined-Barring" bits="32"/><end/></element>
    <element name="Access-Restriction-Data" type="1426" vendor="10415"><int name="diameter.Access-Restriction-Data" bits="32"/><end/></element>
    <element name="All-APN-Configurations-Included-Indicator" type="1428" vendor="10415"><int name="diameter.All-APN-Configurations-Included-Indicator" bits="32"/><end/></element>
    <element name="APN-Configuration-Profile" type="1429" vendor="10415"><elements of="avp"/></element>
    <element name="APN-Configuration" type="1430" vendor="10415"><elements of="avp"/></element>
    <element name="EPS-Subscribed-QoS-Profile" type="1431" vendor="10415"><elements of="avp"/></element>
    <element name="AMBR" type="1435" vendor="10415"><elements of="avp"/></element>
    <element name="CSG-Subscription-Data" type="1436" vendor="10415"><elements of="avp"/></element>
    <element name="CSG-Id" type="1437" vendor="10415"><int name="diameter.CSG-Id" bits="32"/><end/></element>
    <element name="PUA-Flags" type="1442" vendor="10415"><int name="diameter.PUA-Flags" bits="32"/><end/></element>
    <element name="NOR-Flags" type="1443" vendor="10415"><int name="diameter.NOR-Flags" bits="32"/><end/></element>
    <element name="Equipment-Status" type="1445" vendor="10415"><int name="diameter.Equipment-Status" bits="32"/><end/></element>
    <element name="RAND" type="1447" vendor="10415"><bytes name="diameter.RAND" varies="true"/></element>
    <element name="XRES" type="1448" vendor="10415"><bytes name="diameter.XRES" varies="true"/></element>
    <element name="AUTN" type="1449" vendor="10415"><bytes name="diameter.AUTN" varies="true"/></element>
    <element name="KASME" type="1450" vendor="10415"><bytes name="diameter.KASME" varies="true"/></element>
    <element name="Trace-Collection-Entity" type="1452" vendor="10415"/>
    <element name="Kc" type="1453" vendor="10415"/>
    <element name="SRES" type="1454" vendor="10415"/>
    <element name="PDN-Type" type="1456" vendor="10415"><int name="diameter.PDN-Type" bits="32"/><end/></element>
    <element name="Trace-Data" type="1458" vendor="10415"><elements of="avp"/></element>
    <element name="Trace-Reference" type="1459" vendor="10415"/>
    <element name="Trace-Depth" type="1462" vendor="10415"><int name="diameter.Trace-Depth" bits="32"/><end/></element>
    <element name="Trace-NE-Type-List" type="1463" vendor="10415"/>
    <element name="Trace-Event-List" type="1465" vendor="10415"/>
    <element name="GPRS-Subscription-Data" type="1467" vendor="10415"><elements of="avp"/></element>
    <element name="Complete-Data-List-Included-Indicator" type="1468" vendor="10415"><int name="diameter.Complete-Data-List-Included-Indicator" bits="32"/><end/></element>
    <element name="PDP-Context" type="1469" vendor="10415"><elements of="avp"/></element>
    <element name="PDP-Type" type="1470" vendor="10415"/>
    <element name="Specific-APN-Info" type="1472" vendor="10415"><elements of="avp"/></element>
    <element name="LCS-Info" type="1473" vendor="10415"><elements of="avp"/></element>
    <element name="LCS-PrivacyException" type="1475" vendor="10415"><elements of="avp"/></element>
    <element name="SS-Code" type="1476" vendor="10415"/>
    <element name="SS-Status" type="1477" vendor="10415"/>
    <element name="External-Client" type="1479" vendor="10415"><elements of="avp"/></element>
    <element name="Client-Identity" type="1480" vendor="10415"/>
    <element name="3GPP-Service-Type" type="1483" vendor="10415"><elements of="avp"/></element>
    <element name="ServiceTypeIdentity" type="1484" vendor="10415"><int name="diameter.ServiceTypeIdentity" bits="32"/><end/></element>
    <element name="MO-LR" type="1485" vendor="10415"><elements of="avp"/></element>
    <element name="Teleservice-List" type="1486" vendor="10415"><elements of="avp"/></element>
    <element name="TS-Code" type="1487" vendor="10415"/>
    <element name="IDR-Flags" type="1490" vendor="10415"><int name="diameter.IDR-Flags" bits="32"/><end/></element>
    <element name="Remaining-Balance" type="2021" vendor="10415"><elements of="avp"/></element>
  </element-set>

  <field name="diameter.message.result" alias="Result" path="Result-Code" of="diameter.Result-Code" single="true"/>
  <field name="diameter.message.experimental_result" alias="Experimental-Result" path="Experimental-Result/Experimental-Result-Code"
         of="diameter.Experimental-Result-Code" single="true"/>
  <field name="diameter.message.application" path="Auth-Application-Id" of="diameter.Auth-Application-Id"/>
  <field name="diameter.message.session" path="Session-Id"/>
  <field name="diameter.message.origin_host" path="Origin-Host"/>
  <field name="diameter.message.origin_realm" path="Origin-Realm"/>
  <field name="diameter.message.destination_realm" path="Destination-Realm"/>
  <field name="diameter.message.failed_avp" path="Failed-AVP"/>
  <field name="diameter.message.subscription" path="Subscription-Data"/>
  <field name="diameter.granted.octets" alias="Granted-Octets" of="diameter.CC-Total-Octets"
         path="Granted-Service-Unit/CC-Total-Octets Multiple-Services-Credit-Control/Granted-Service-Unit/CC-Total-Octets"/>
  <field name="diameter.used.octets" alias="Used-Octets" of="diameter.CC-Total-Octets"
         path="Used-Service-Unit/CC-Total-Octets Multiple-Services-Credit-Control/Used-Service-Unit/CC-Total-Octets"/>
  <field name="diameter.vectors" path="Authentication-Info/E-UTRAN-Vector|UTRAN-Vector|GERAN-Vector"/>
  <field name="diameter.message.destination" path="Destination-Host|Destination-Realm"/>
  <field name="diameter.message.origin" path="Origin-Host" of="diameter.Origin-Host" single="true"/>
  <field name="diameter.message.proxy_host" path="Proxy-Info/Proxy-Host" of="diameter.Proxy-Host"/>
  <field name="diameter.message.proxy_state" path="Proxy-Info/Proxy-State" of="diameter.Proxy-State" varies="true"/>
  <field name="diameter.message.vendor_application" path="Vendor-Specific-Application-Id/Auth-Application-Id"
         of="diameter.Auth-Application-Id"/>
  <field name="diameter.message.result_vendor" path="Experimental-Result/Vendor-Id" of="diameter.Vendor-Id" single="true"/>
  <field name="diameter.message.subscriber" path="Subscription-Id|User-Equipment-Info"/>
  <field name="diameter.message.user_data" path="Cx-User-Data"/>
  <field name="diameter.wanted_vectors" path="Requested-EUTRAN-Authentication-Info|Requested-UTRAN-GERAN-Authentication-Info"/>
  <field name="diameter.default_context" path="Subscription-Data/APN-Configuration-Profile/Context-Identifier"
         of="diameter.Context-Identifier"/>
  <field name="diameter.apn_context" path="Subscription-Data/APN-Configuration-Profile/APN-Configuration/Context-Identifier"
         of="diameter.Context-Identifier"/>
  <field name="diameter.ue_ambr.ul" path="Subscription-Data/AMBR/Max-Requested-Bandwidth-UL" of="diameter.Max-Requested-Bandwidth-UL"/>
  <field name="diameter.ue_ambr.dl" path="Subscription-Data/AMBR/Max-Requested-Bandwidth-DL" of="diameter.Max-Requested-Bandwidth-DL"/>
  <field name="diameter.directed_flow" of="diameter.Flow-Description"
         path="Charging-Rule-Install/Charging-Rule-Definition/Flow-Information/Flow-Description"/>

  <names by="diameter.cmd.code diameter.flags.request" otherwise="Command-">
    <name is="Capabilities-Exchange-Request" value="257 1" also="CER"/>
    <name is="Capabilities-Exchange-Answer" value="257 0" also="CEA"/>
    <name is="Re-Auth-Request" value="258 1" also="RAR"/>
    <name is="Re-Auth-Answer" value="258 0" also="RAA"/>
    <name is="AA-Request" value="265 1" also="AAR"/>
    <name is="AA-Answer" value="265 0" also="AAA"/>
    <name is="Diameter-EAP-Request" value="268 1" also="DER"/>
    <name is="Diameter-EAP-Answer" value="268 0" also="DEA"/>
    <name is="Accounting-Request" value="271 1" also="ACR"/>
    <name is="Accounting-Answer" value="271 0" also="ACA"/>
    <name is="Credit-Control-Request" value="272 1" also="CCR"/>
    <name is="Credit-Control-Answer" value="272 0" also="CCA"/>
    <name is="Abort-Session-Request" value="274 1" also="ASR"/>
    <name is="Abort-Session-Answer" value="274 0" also="ASA"/>
    <name is="Session-Termination-Request" value="275 1" also="STR"/>
    <name is="Session-Termination-Answer" value="275 0" also="STA"/>
    <name is="Device-Watchdog-Request" value="280 1" also="DWR"/>
    <name is="Device-Watchdog-Answer" value="280 0" also="DWA"/>
    <name is="Disconnect-Peer-Request" value="282 1" also="DPR"/>
    <name is="Disconnect-Peer-Answer" value="282 0" also="DPA"/>
    <name is="User-Authorization-Request" value="300 1" also="UAR Cx-request"/>
    <name is="User-Authorization-Answer" value="300 0" also="UAA Cx-answer"/>
    <name is="Server-Assignment-Request" value="301 1" also="SAR Cx-request"/>
    <name is="Server-Assignment-Answer" value="301 0" also="SAA Cx-answer"/>
    <name is="Location-Info-Request" value="302 1" also="LIR Cx-request"/>
    <name is="Location-Info-Answer" value="302 0" also="LIA Cx-answer"/>
    <name is="Multimedia-Auth-Request" value="303 1" also="MAR Cx-request"/>
    <name is="Multimedia-Auth-Answer" value="303 0" also="MAA Cx-answer"/>
    <name is="Registration-Termination-Request" value="304 1" also="RTR Cx-request"/>
    <name is="Registration-Termination-Answer" value="304 0" also="RTA Cx-answer"/>
    <name is="Push-Profile-Request" value="305 1" also="PPR Cx-request"/>
    <name is="Push-Profile-Answer" value="305 0" also="PPA Cx-answer"/>
    <name is="User-Data-Request" value="306 1" also="UDR"/>
    <name is="User-Data-Answer" value="306 0" also="UDA"/>
    <name is="Profile-Update-Request" value="307 1"/>
    <name is="Profile-Update-Answer" value="307 0"/>
    <name is="Subscribe-Notifications-Request" value="308 1" also="SNR"/>
    <name is="Subscribe-Notifications-Answer" value="308 0" also="SNA"/>
    <name is="Push-Notification-Request" value="309 1" also="PNR"/>
    <name is="Push-Notification-Answer" value="309 0" also="PNA"/>
    <name is="Update-Location-Request" value="316 1" also="ULR S6a-request"/>
    <name is="Update-Location-Answer" value="316 0" also="ULA S6a-answer"/>
    <name is="Cancel-Location-Request" value="317 1" also="CLR S6a-request"/>
    <name is="Cancel-Location-Answer" value="317 0" also="CLA S6a-answer"/>
    <name is="Authentication-Information-Request" value="318 1" also="AIR S6a-request"/>
    <name is="Authentication-Information-Answer" value="318 0" also="AIA S6a-answer"/>
    <name is="Insert-Subscriber-Data-Request" value="319 1" also="IDR S6a-request"/>
    <name is="Insert-Subscriber-Data-Answer" value="319 0" also="IDA S6a-answer"/>
    <name is="Delete-Subscriber-Data-Request" value="320 1" also="DSR S6a-request"/>
    <name is="Delete-Subscriber-Data-Answer" value="320 0" also="DSA S6a-answer"/>
    <name is="Purge-UE-Request" value="321 1" also="PUR S6a-request"/>
    <name is="Purge-UE-Answer" value="321 0" also="PUA S6a-answer"/>
    <name is="Reset-Request" value="322 1" also="RSR S6a-request"/>
    <name is="Reset-Answer" value="322 0" also="RSA S6a-answer"/>
    <name is="Notify-Request" value="323 1" also="NOR S6a-request"/>
    <name is="Notify-Answer" value="323 0" also="NOA S6a-answer"/>
    <name is="ME-Identity-Check-Request" value="324 1" also="ECR"/>
    <name is="ME-Identity-Check-Answer" value="324 0" also="ECA"/>
    <name is="Spending-Limit-Request" value="8388635 1" also="SLR"/>
    <name is="Spending-Limit-Answer" value="8388635 0" also="SLA"/>
    <name is="Spending-Status-Notification-Request" value="8388636 1"/>
    <name is="Spending-Status-Notification-Answer" value="8388636 0"/>
    <class is="request" value="* 1"/>
    <class is="answer" value="* 0" also="response"/>
  </names>

  <!-- Codes from 3000 on are errors (RFC 6733 §7.1), also where they refuse only one service of a request (RFC 8506 §8.16). -->
  <recall request="Authentication-Information-Request Update-Location-Request"
          answer="Authentication-Information-Answer Update-Location-Answer" same="diameter.hopbyhopid" within="60s">
    <field name="diameter.request.imsi" of="e212.imsi"/>
  </recall>

  <procedures endings="Request Answer 0 1">
    <!-- An agent gives a request a new hop-by-hop id, and keeps its end-to-end id (§3). -->
    <procedure id="request" request="request" timeout="30s"
               same="diameter.hopbyhopid diameter.endtoendid msg.sport=msg.dport msg.dport=msg.sport"
               across="diameter.endtoendid diameter.cmd.code first(diameter.Session-Id)">
      <!-- Another round of authentication, and a redirection. -->
      <answer message="answer" where="diameter.message.result in {1001, 3006}" outcome="normal"/>
      <answer message="answer" outcome="rejected"
              where="diameter.Result-Code >= 3000 or diameter.message.experimental_result >= 3000
                     or (diameter.flags.error == 1 and (diameter.Result-Code or diameter.Session-Id))"/>
      <answer message="answer" where="diameter.Rule-Failure-Code" outcome="rejected" text="a PCC rule failed"/>
      <answer message="answer" outcome="succeeded"/>
      <!-- An answer on another connection, or with a wrong hop-by-hop id. -->
      <stray message="answer" same="diameter.endtoendid diameter.cmd.code"/>
    </procedure>
    <title is="Re-Auth" message="RAR RAA"/>
    <cause field="diameter.message.experimental_result">
      4100 USER_DATA_NOT_AVAILABLE; 4101 PRIOR_UPDATE_IN_PROGRESS; 4141 PCC_BEARER_EVENT; 4142 BEARER_EVENT;
      4143 AN_GW_FAILED; 4144 PENDING_TRANSACTION; 4181 AUTHENTICATION_DATA_UNAVAILABLE;
      4182 ERROR_CAMEL_SUBSCRIPTION_PRESENT; 5001 ERROR_USER_UNKNOWN; 5002 ERROR_IDENTITIES_DONT_MATCH;
      5003 ERROR_IDENTITY_NOT_REGISTERED; 5004 ERROR_ROAMING_NOT_ALLOWED; 5005 ERROR_IDENTITY_ALREADY_REGISTERED;
      5006 ERROR_AUTH_SCHEME_NOT_SUPPORTED; 5007 ERROR_IN_ASSIGNMENT_TYPE; 5008 ERROR_TOO_MUCH_DATA;
      5009 ERROR_NOT_SUPPORTED_USER_DATA; 5011 ERROR_FEATURE_UNSUPPORTED; 5012 ERROR_SERVING_NODE_FEATURE_UNSUPPORTED;
      5061 INVALID_SERVICE_INFORMATION; 5062 FILTER_RESTRICTIONS; 5063 REQUESTED_SERVICE_NOT_AUTHORIZED;
      5064 DUPLICATED_AF_SESSION; 5065 IP-CAN_SESSION_NOT_AVAILABLE; 5066 UNAUTHORIZED_NON_EMERGENCY_SESSION;
      5067 UNAUTHORIZED_SPONSORED_DATA_CONNECTIVITY; 5068 TEMPORARY_NETWORK_FAILURE; 5100 ERROR_USER_DATA_NOT_RECOGNIZED;
      5101 ERROR_OPERATION_NOT_ALLOWED; 5102 ERROR_USER_DATA_CANNOT_BE_READ; 5103 ERROR_USER_DATA_CANNOT_BE_MODIFIED;
      5104 ERROR_USER_DATA_CANNOT_BE_NOTIFIED; 5105 ERROR_TRANSPARENT_DATA_OUT_OF_SYNC; 5106 ERROR_SUBS_DATA_ABSENT;
      5107 ERROR_NO_SUBSCRIPTION_TO_DATA; 5108 ERROR_DSAI_NOT_AVAILABLE; 5140 ERROR_INITIAL_PARAMETERS;
      5141 ERROR_TRIGGER_EVENT; 5142 PCC_RULE_EVENT; 5143 ERROR_BEARER_NOT_AUTHORIZED;
      5144 ERROR_TRAFFIC_MAPPING_INFO_REJECTED; 5147 ERROR_CONFLICTING_REQUEST; 5148 ADC_RULE_EVENT;
      5420 ERROR_UNKNOWN_EPS_SUBSCRIPTION; 5421 ERROR_RAT_NOT_ALLOWED; 5422 ERROR_EQUIPMENT_UNKNOWN;
      5423 ERROR_UNKNOWN_SERVING_NODE; 5450 ERROR_USER_NO_NON_3GPP_SUBSCRIPTION; 5451 ERROR_USER_NO_APN_SUBSCRIPTION;
      5452 ERROR_RAT_TYPE_NOT_ALLOWED; 5453 ERROR_LATE_OVERLAPPING_REQUEST; 5454 ERROR_TIMED_OUT_REQUEST
    </cause>
    <cause field="max(diameter.Result-Code)">
      3001 COMMAND_UNSUPPORTED; 3002 UNABLE_TO_DELIVER; 3003 REALM_NOT_SERVED; 3004 TOO_BUSY; 3005 LOOP_DETECTED;
      3006 REDIRECT_INDICATION; 3007 APPLICATION_UNSUPPORTED; 3008 INVALID_HDR_BITS; 3009 INVALID_AVP_BITS;
      3010 UNKNOWN_PEER; 4001 AUTHENTICATION_REJECTED; 4002 OUT_OF_SPACE; 4003 ELECTION_LOST; 4010 END_USER_SERVICE_DENIED;
      4011 CREDIT_CONTROL_NOT_APPLICABLE; 4012 CREDIT_LIMIT_REACHED; 5001 AVP_UNSUPPORTED; 5002 UNKNOWN_SESSION_ID;
      5003 AUTHORIZATION_REJECTED; 5004 INVALID_AVP_VALUE; 5005 MISSING_AVP; 5006 RESOURCES_EXCEEDED;
      5007 CONTRADICTING_AVPS; 5008 AVP_NOT_ALLOWED; 5009 AVP_OCCURS_TOO_MANY_TIMES; 5010 NO_COMMON_APPLICATION;
      5011 UNSUPPORTED_VERSION; 5012 UNABLE_TO_COMPLY; 5013 INVALID_BIT_IN_HEADER; 5014 INVALID_AVP_LENGTH;
      5015 INVALID_MESSAGE_LENGTH; 5016 INVALID_AVP_BIT_COMBO; 5017 NO_COMMON_SECURITY; 5030 USER_UNKNOWN;
      5031 RATING_FAILED
    </cause>
    <after-answer message="ULR"/>
    <after-answer message="CCR" where="diameter.CC-Request-Number > 0"/>
    <detail is="to realm" value="diameter.Destination-Realm"/> <detail is="to host" value="diameter.Destination-Host"/>
    <detail is="error message" value="diameter.Error-Message"/>
  </procedures>

  <!-- The AVPs that a command's format requires. An answer with the E bit needs only those of RFC 6733 §7.2. -->
  <mandatory message="request answer" elements="Origin-Host Origin-Realm"/>
  <mandatory message="Capabilities-Exchange-Request" elements="Host-IP-Address Vendor-Id Product-Name"/>
  <mandatory message="Capabilities-Exchange-Answer" elements="Result-Code Host-IP-Address Vendor-Id Product-Name"/>
  <mandatory message="Disconnect-Peer-Request" elements="Disconnect-Cause"/>
  <mandatory message="Device-Watchdog-Answer Disconnect-Peer-Answer" elements="Result-Code"/>
  <mandatory message="Re-Auth-Request Abort-Session-Request" elements="Session-Id Destination-Realm Destination-Host Auth-Application-Id"/>
  <mandatory message="Session-Termination-Request" elements="Session-Id Destination-Realm Auth-Application-Id Termination-Cause"/>
  <mandatory message="Re-Auth-Answer Abort-Session-Answer Session-Termination-Answer" elements="Session-Id"/>
  <mandatory message="AA-Request" elements="Session-Id Destination-Realm Auth-Application-Id"/>
  <mandatory message="AA-Answer" elements="Session-Id Auth-Application-Id"/>
  <mandatory message="Accounting-Request" elements="Session-Id Destination-Realm Accounting-Record-Type Accounting-Record-Number"/>
  <mandatory message="Accounting-Answer" elements="Session-Id Result-Code Accounting-Record-Type Accounting-Record-Number"/>
  <mandatory message="Credit-Control-Request" elements="Session-Id Destination-Realm Auth-Application-Id CC-Request-Type CC-Request-Number"/>
  <mandatory message="Credit-Control-Answer" elements="Session-Id Auth-Application-Id CC-Request-Type CC-Request-Number"/>
  <mandatory message="S6a-request Cx-request" elements="Session-Id Auth-Session-State Destination-Realm"/>
  <mandatory message="S6a-answer Cx-answer" elements="Session-Id Auth-Session-State"/>
  <mandatory message="Update-Location-Request" elements="User-Name RAT-Type ULR-Flags Visited-PLMN-Id"/>
  <mandatory message="Authentication-Information-Request" elements="User-Name Visited-PLMN-Id"/>
  <mandatory message="Cancel-Location-Request" elements="Destination-Host User-Name Cancellation-Type"/>
  <mandatory message="Insert-Subscriber-Data-Request" elements="Destination-Host User-Name Subscription-Data"/>
  <mandatory message="Delete-Subscriber-Data-Request" elements="Destination-Host User-Name DSR-Flags"/>
  <mandatory message="Purge-UE-Request Notify-Request" elements="User-Name"/>
  <mandatory message="Reset-Request" elements="Destination-Host"/>
  <mandatory message="ME-Identity-Check-Request" elements="Session-Id Auth-Session-State Destination-Realm Terminal-Information"/>
  <mandatory message="ME-Identity-Check-Answer" elements="Session-Id Auth-Session-State"/>

  <!-- Other applications give these command codes other formats. 16777216 is Cx, 16777217 Sh, 16777236 Rx and 16777238 Gx. -->
  <mandatory message="Cx-request Cx-answer"
             elements="Vendor-Specific-Application-Id"
             if="Origin-Host" where="diameter.applicationId == 16777216"/>
  <mandatory message="User-Authorization-Request"
             elements="User-Name Public-Identity Visited-Network-Identifier"
             if="Origin-Host" where="diameter.applicationId == 16777216"/>
  <mandatory message="Server-Assignment-Request"
             elements="Server-Name Server-Assignment-Type User-Data-Already-Available"
             if="Origin-Host" where="diameter.applicationId == 16777216"/>
  <mandatory message="Location-Info-Request"
             elements="Public-Identity"
             if="Origin-Host" where="diameter.applicationId == 16777216"/>
  <mandatory message="Multimedia-Auth-Request"
             elements="User-Name Public-Identity 3GPP-SIP-Auth-Data-Item 3GPP-SIP-Number-Auth-Items Server-Name"
             if="Origin-Host" where="diameter.applicationId == 16777216"/>
  <mandatory message="Registration-Termination-Request"
             elements="Destination-Host User-Name Deregistration-Reason"
             if="Origin-Host" where="diameter.applicationId == 16777216"/>
  <mandatory message="Push-Profile-Request"
             elements="Destination-Host User-Name"
             if="Origin-Host" where="diameter.applicationId == 16777216"/>
  <mandatory message="User-Data-Request"
             elements="Session-Id Vendor-Specific-Application-Id Auth-Session-State Destination-Realm User-Identity
                       Data-Reference"
             if="Origin-Host" where="diameter.applicationId == 16777217"/>
  <mandatory message="Profile-Update-Request"
             elements="Session-Id Vendor-Specific-Application-Id Auth-Session-State Destination-Realm User-Identity
                       Data-Reference Sh-User-Data"
             if="Origin-Host" where="diameter.applicationId == 16777217"/>
  <mandatory message="Subscribe-Notifications-Request"
             elements="Session-Id Vendor-Specific-Application-Id Auth-Session-State Destination-Realm User-Identity
                       Subs-Req-Type Data-Reference"
             if="Origin-Host" where="diameter.applicationId == 16777217"/>
  <mandatory message="Push-Notification-Request"
             elements="Session-Id Vendor-Specific-Application-Id Auth-Session-State Destination-Realm User-Identity
                       Destination-Host Sh-User-Data"
             if="Origin-Host" where="diameter.applicationId == 16777217"/>
  <mandatory message="User-Data-Answer Profile-Update-Answer Subscribe-Notifications-Answer Push-Notification-Answer"
             elements="Session-Id Vendor-Specific-Application-Id Auth-Session-State"
             if="Origin-Host" where="diameter.applicationId == 16777217"/>
  <mandatory message="Re-Auth-Request" elements="Specific-Action" if="Origin-Host" where="diameter.applicationId == 16777236"/>
  <mandatory message="Abort-Session-Request"
             elements="Abort-Cause"
             if="Origin-Host" where="diameter.applicationId == 16777236"/>
  <mandatory message="Re-Auth-Request" elements="Re-Auth-Request-Type" if="Origin-Host" where="diameter.applicationId in {4, 16777238}"/>

  <!-- The members that a grouped AVP requires. -->
  <mandatory in="Proxy-Info" elements="Proxy-Host Proxy-State"/>
  <mandatory in="Vendor-Specific-Application-Id" elements="Vendor-Id Auth-Application-Id|Acct-Application-Id"/>
  <mandatory in="Experimental-Result" elements="Vendor-Id Experimental-Result-Code"/>
  <mandatory in="Cost-Information" elements="Unit-Value Currency-Code"/>
  <mandatory in="Unit-Value" elements="Value-Digits"/>
  <mandatory in="CC-Money" elements="Unit-Value"/>
  <mandatory in="G-S-U-Pool-Reference" elements="G-S-U-Pool-Identifier CC-Unit-Type Unit-Value"/>
  <mandatory in="Final-Unit-Indication" elements="Final-Unit-Action"/>
  <mandatory in="Redirect-Server" elements="Redirect-Address-Type Redirect-Server-Address"/>
  <mandatory in="Service-Parameter-Info" elements="Service-Parameter-Type Service-Parameter-Value"/>
  <mandatory in="Subscription-Id" elements="Subscription-Id-Type Subscription-Id-Data"/>
  <mandatory in="User-Equipment-Info" elements="User-Equipment-Info-Type User-Equipment-Info-Value"/>
  <mandatory in="E-UTRAN-Vector" elements="RAND XRES AUTN KASME"/>
  <mandatory in="UTRAN-Vector" elements="RAND XRES AUTN Confidentiality-Key Integrity-Key"/>
  <mandatory in="GERAN-Vector" elements="RAND SRES Kc"/>
  <mandatory in="APN-Configuration-Profile"
             elements="Context-Identifier All-APN-Configurations-Included-Indicator APN-Configuration"/>
  <mandatory in="APN-Configuration" elements="Context-Identifier PDN-Type Service-Selection"/>
  <mandatory in="EPS-Subscribed-QoS-Profile" elements="QoS-Class-Identifier Allocation-Retention-Priority"/>
  <mandatory in="Allocation-Retention-Priority" elements="Priority-Level"/>
  <mandatory in="AMBR" elements="Max-Requested-Bandwidth-UL Max-Requested-Bandwidth-DL"/>
  <mandatory in="Trace-Data"
             elements="Trace-Reference Trace-Depth Trace-NE-Type-List Trace-Event-List Trace-Collection-Entity"/>
  <mandatory in="GPRS-Subscription-Data" elements="Complete-Data-List-Included-Indicator PDP-Context"/>
  <mandatory in="PDP-Context" elements="Context-Identifier PDP-Type QoS-Subscribed Service-Selection"/>
  <mandatory in="CSG-Subscription-Data" elements="CSG-Id"/>
  <mandatory in="Specific-APN-Info" elements="Service-Selection MIP6-Agent-Info"/>
  <mandatory in="LCS-PrivacyException MO-LR" elements="SS-Code SS-Status"/>
  <mandatory in="External-Client" elements="Client-Identity"/>
  <mandatory in="3GPP-Service-Type" elements="ServiceTypeIdentity"/>
  <mandatory in="Teleservice-List" elements="TS-Code"/>
  <mandatory in="Charging-Rule-Definition" elements="Charging-Rule-Name"/>
  <mandatory in="Access-Network-Charging-Identifier-Gx Access-Network-Charging-Identifier"
             elements="Access-Network-Charging-Identifier-Value"/>
  <mandatory in="Application-Detection-Information" elements="TDF-Application-Identifier"/>
  <mandatory in="QoS-Rule-Definition" elements="QoS-Rule-Name"/>
  <mandatory in="ADC-Rule-Definition" elements="ADC-Rule-Name"/>
  <mandatory in="Flows Media-Component-Description" elements="Media-Component-Number"/>
  <mandatory in="Media-Sub-Component" elements="Flow-Number"/>
  <mandatory in="Deregistration-Reason" elements="Reason-Code"/>
  <mandatory in="Supported-Features" elements="Vendor-Id Feature-List-ID Feature-List"/>
  <mandatory in="SIP-Digest-Authenticate" elements="Digest-Realm Digest-Qop Digest-HA1"/>
  <mandatory in="SCSCF-Restoration-Info" elements="User-Name Restoration-Info"/>
  <mandatory in="Subscription-Info" elements="Call-ID-SIP-Header From-SIP-Header To-SIP-Header Record-Route Contact"/>
  <mandatory in="Restoration-Info" elements="Path Contact"/>
  <mandatory in="Identity-with-Emergency-Registration" elements="User-Name Public-Identity"/>
  <mandatory in="Repository-Data-ID" elements="Service-Indication Sequence-Number"/>

  <!-- What the text of TS 29.272 §5.2.1.1.3 and TS 29.228 §6.3 adds to the formats. -->
  <conditional message="Update-Location-Answer" elements="Subscription-Data/AMBR" if="APN-Configuration-Profile"
               because="it has APN configurations"/>
  <conditional message="Update-Location-Answer" if="Service-Selection" because="it is sent in a ULA"
               elements="Subscription-Data/APN-Configuration-Profile/APN-Configuration/EPS-Subscribed-QoS-Profile
                         Subscription-Data/APN-Configuration-Profile/APN-Configuration/AMBR"/>
  <conditional message="Update-Location-Answer" elements="Subscription-Data/Subscriber-Status" if="APN-Configuration-Profile"
               because="it is sent in a ULA"/>
  <conditional message="Multimedia-Auth-Answer" elements="User-Name 3GPP-SIP-Number-Auth-Items" because="it is a success on Cx"
               if="Result-Code" where="diameter.Result-Code == 2001 and diameter.applicationId == 16777216"/>

  <!-- The AVPs that may be there once in every format of their command or group. -->
  <once message="request answer"
        elements="Destination-Host Destination-Realm Experimental-Result Origin-Host Origin-Realm Result-Code Session-Id"/>
  <once message="Capabilities-Exchange-Request Capabilities-Exchange-Answer" elements="Vendor-Id Product-Name"/>
  <once message="Disconnect-Peer-Request" elements="Disconnect-Cause"/>
  <once message="Re-Auth-Request" elements="Auth-Application-Id Re-Auth-Request-Type"/>
  <once message="Session-Termination-Request" elements="Auth-Application-Id Termination-Cause"/>
  <once message="Abort-Session-Request AA-Request AA-Answer" elements="Auth-Application-Id"/>
  <once message="Accounting-Request Accounting-Answer" elements="Accounting-Record-Type Accounting-Record-Number"/>
  <once message="Credit-Control-Request" elements="Auth-Application-Id Service-Context-Id CC-Request-Type CC-Request-Number"/>
  <once message="Credit-Control-Answer" elements="Auth-Application-Id CC-Request-Type CC-Request-Number"/>
  <once message="Update-Location-Request" elements="Auth-Session-State User-Name RAT-Type ULR-Flags Visited-PLMN-Id"/>
  <once message="Update-Location-Answer Authentication-Information-Answer Cancel-Location-Answer
                 Insert-Subscriber-Data-Answer Delete-Subscriber-Data-Answer Purge-UE-Answer Reset-Request Reset-Answer Notify-Answer
                 ME-Identity-Check-Answer"
        elements="Auth-Session-State"/>
  <once message="Authentication-Information-Request" elements="Auth-Session-State User-Name Visited-PLMN-Id"/>
  <once message="Cancel-Location-Request" elements="Auth-Session-State User-Name Cancellation-Type"/>
  <once message="Insert-Subscriber-Data-Request" elements="Auth-Session-State User-Name Subscription-Data"/>
  <once message="Delete-Subscriber-Data-Request" elements="Auth-Session-State User-Name DSR-Flags"/>
  <once message="Purge-UE-Request Notify-Request" elements="Auth-Session-State User-Name"/>
  <once message="ME-Identity-Check-Request" elements="Auth-Session-State Terminal-Information"/>
  <once message="User-Authorization-Request Multimedia-Auth-Request Registration-Termination-Request
                 Push-Profile-Request"
        elements="Vendor-Specific-Application-Id Auth-Session-State User-Name"/>
  <once message="User-Authorization-Answer Server-Assignment-Request Server-Assignment-Answer Location-Info-Request
                 Location-Info-Answer Multimedia-Auth-Answer Registration-Termination-Answer Push-Profile-Answer User-Data-Request
                 User-Data-Answer Profile-Update-Request Profile-Update-Answer Subscribe-Notifications-Request
                 Subscribe-Notifications-Answer Push-Notification-Request Push-Notification-Answer"
        elements="Vendor-Specific-Application-Id Auth-Session-State"/>
  <once in="Proxy-Info" elements="Proxy-Host Proxy-State"/>
  <once in="Vendor-Specific-Application-Id" elements="Auth-Application-Id|Acct-Application-Id"/>
  <once in="Experimental-Result" elements="Vendor-Id Experimental-Result-Code"/>
  <once in="Cost-Information" elements="Unit-Value Currency-Code"/>
  <once in="Unit-Value" elements="Value-Digits"/>
  <once in="CC-Money" elements="Unit-Value"/>
  <once in="G-S-U-Pool-Reference" elements="G-S-U-Pool-Identifier CC-Unit-Type Unit-Value"/>
  <once in="Final-Unit-Indication" elements="Final-Unit-Action"/>
  <once in="Redirect-Server" elements="Redirect-Address-Type Redirect-Server-Address"/>
  <once in="Service-Parameter-Info" elements="Service-Parameter-Type Service-Parameter-Value"/>
  <once in="Subscription-Id" elements="Subscription-Id-Type Subscription-Id-Data"/>
  <once in="User-Equipment-Info" elements="User-Equipment-Info-Type User-Equipment-Info-Value"/>
  <once in="E-UTRAN-Vector" elements="RAND XRES AUTN KASME"/>
  <once in="UTRAN-Vector" elements="RAND XRES AUTN Confidentiality-Key Integrity-Key"/>
  <once in="GERAN-Vector" elements="RAND SRES Kc"/>
  <once in="APN-Configuration-Profile" elements="Context-Identifier All-APN-Configurations-Included-Indicator"/>
  <once in="APN-Configuration" elements="Context-Identifier PDN-Type Service-Selection"/>
  <once in="EPS-Subscribed-QoS-Profile" elements="QoS-Class-Identifier Allocation-Retention-Priority"/>
  <once in="Allocation-Retention-Priority" elements="Priority-Level"/>
  <once in="AMBR" elements="Max-Requested-Bandwidth-UL Max-Requested-Bandwidth-DL"/>
  <once in="Trace-Data" elements="Trace-Reference Trace-Depth Trace-NE-Type-List Trace-Event-List Trace-Collection-Entity"/>
  <once in="GPRS-Subscription-Data" elements="Complete-Data-List-Included-Indicator"/>
  <once in="PDP-Context" elements="Context-Identifier PDP-Type QoS-Subscribed Service-Selection"/>
  <once in="CSG-Subscription-Data" elements="CSG-Id"/>
  <once in="Specific-APN-Info" elements="Service-Selection MIP6-Agent-Info"/>
  <once in="LCS-PrivacyException MO-LR" elements="SS-Code SS-Status"/>
  <once in="External-Client" elements="Client-Identity"/>
  <once in="3GPP-Service-Type" elements="ServiceTypeIdentity"/>
  <once in="Charging-Rule-Definition" elements="Charging-Rule-Name"/>
  <once in="Access-Network-Charging-Identifier-Gx Access-Network-Charging-Identifier"
        elements="Access-Network-Charging-Identifier-Value"/>
  <once in="Application-Detection-Information" elements="TDF-Application-Identifier"/>
  <once in="QoS-Rule-Definition" elements="QoS-Rule-Name"/>
  <once in="ADC-Rule-Definition" elements="ADC-Rule-Name"/>
  <once in="Flows Media-Component-Description" elements="Media-Component-Number"/>
  <once in="Media-Sub-Component" elements="Flow-Number"/>
  <once in="Deregistration-Reason" elements="Reason-Code"/>
  <once in="Supported-Features" elements="Vendor-Id Feature-List-ID Feature-List"/>
  <once in="SIP-Digest-Authenticate" elements="Digest-Realm Digest-Qop Digest-HA1"/>
  <once in="SCSCF-Restoration-Info" elements="User-Name"/>
  <once in="Subscription-Info" elements="Call-ID-SIP-Header From-SIP-Header To-SIP-Header Record-Route Contact"/>
  <once in="Restoration-Info" elements="Path Contact"/>
  <once in="Identity-with-Emergency-Registration" elements="User-Name Public-Identity"/>
  <once in="Repository-Data-ID" elements="Service-Indication Sequence-Number"/>

  <sessions kind="session">
    <kind is="subscriber" where="diameter.Framed-IP-Address.IPv4 or diameter.Subscription-Id-Data"/>
    <id name="imsi" title="IMSI" role="subject" value="e212.imsi" none="000000000000000" where="len(e212.imsi) in {6..15}"/>
    <!-- A private identity or an EAP name that is made from the IMSI (TS 23.003 §13.3, §19.3.2). -->
    <id name="imsi" title="IMSI" role="subject"
        value='extract(diameter.User-Name, "^(\\d{14,15})@ims\\.mnc\\d+\\.mcc\\d+\\.3gppnetwork\\.org$")'/>
    <id name="imsi" title="IMSI" role="subject"
        value='extract(diameter.User-Name, "^[016]?(\\d{15})@nai\\.epc\\.mnc\\d+\\.mcc\\d+\\.3gppnetwork\\.org$")'/>
    <transaction value="diameter.hopbyhopid" request="request" answer="answer"/>
    <id name="session-id" title="Session-Id" value="diameter.Session-Id"/>
    <!-- On Gx the gateway reports the address that it gives out. Elsewhere, as on Rx, the address finds the subscriber. -->
    <id name="address" role="link" value="diameter.Framed-IP-Address.IPv4" none="0.0.0.0"
        where="Application == 16777238" assigned-by="Credit-Control-Request"/>
    <id name="address" role="reference" value="diameter.Framed-IP-Address.IPv4"/>
    <id name="address" role="label" value="diameter.Framed-IP-Address.IPv4" none="0.0.0.0"/>
    <id name="number" role="label" value="diameter.Subscription-Id-Data" where="diameter.Subscription-Id-Type === 0"/>
    <id name="user" role="label" value="diameter.Public-Identity"/>
    <release ids="session-id" message="Session-Termination-Answer S6a-answer Cx-answer"/>
    <release ids="session-id" message="Credit-Control-Answer" where="CC-Request-Type in {3, 4}"/>
    <release ids="address" message="Credit-Control-Answer" where="CC-Request-Type == 3 and Application == 16777238"/>
  </sessions>
</protocol>
