<?xml version="1.0" encoding="UTF-8"?>
<part title="The NRF">
  <example-defaults>sbi.nf.uri_id=a1</example-defaults>

  <invariant id="sbi.nrf.profile-is-complete" severity="major" source="TS 29.510 §5.2.2.2.2, §6.1.6.2.2">
    <title>An NF registers under its own instance id, and with an address or an FQDN</title>
    <when message="request" where='sbi.identified and sbi.operation == "Nnrf-NFRegister" and sbi.nf.id'/>
    <require as="the same instance id in the URI and in the profile">lower(sbi.nf.id) == lower(sbi.nf.uri_id)</require>
    <require as="an fqdn, ipv4Addresses or ipv6Addresses">sbi.nf.address matches "."</require>
    <example verdict="pass">amf > nrf Request sbi.operation=Nnrf-NFRegister sbi.nf.id=A1 sbi.nf.address=10.0.0.1</example>
    <example verdict="fail">amf > nrf Request sbi.operation=Nnrf-NFRegister sbi.nf.id=a2 sbi.nf.address=10.0.0.1</example>
    <example verdict="fail">amf > nrf Request sbi.operation=Nnrf-NFRegister sbi.nf.id=a1</example>
  </invariant>

  <invariant id="sbi.nrf.registration-gives-heartbeat" severity="major" source="TS 29.510 §5.2.2.2.2, §6.1.6.2.2">
    <title>The NRF answers a registration with the heart-beat timer</title>
    <when message="201" where='sbi.identified and sbi.operation == "Nnrf-NFRegister"'/>
    <require as="a heartBeatTimer">sbi.nf.heartbeat</require>
    <example verdict="pass">nrf > amf 201 sbi.operation=Nnrf-NFRegister sbi.nf.heartbeat=10</example>
    <example verdict="fail">nrf > amf 201 sbi.operation=Nnrf-NFRegister</example>
  </invariant>

  <invariant id="sbi.nrf.heartbeat-starts" severity="major" source="TS 29.510 §5.2.2.3.2">
    <title>A registered NF sends its first heart-beat within twice the time that the NRF gave it</title>
    <when message="200 201" where='sbi.identified and sbi.operation == "Nnrf-NFRegister" and sbi.nf.heartbeat gt 0'/>
    <followed-by message="request" where='sbi.operation in {"Nnrf-NFUpdate", "Nnrf-NFRegister", "Nnrf-NFDeregister"}' same="sbi.nf.uri_id"
                 within="(${sbi.nf.heartbeat} * 2) s" as="a heart-beat"/>
    <example verdict="pass">
      nrf > amf 201 sbi.operation=Nnrf-NFRegister sbi.nf.heartbeat=10
      +11s amf > nrf Request sbi.operation=Nnrf-NFUpdate
    </example>
    <example verdict="fail">
      ! nrf > amf 201 sbi.operation=Nnrf-NFRegister sbi.nf.heartbeat=10
      +50s amf > nrf Request sbi.operation=Nnrf-NFUpdate
    </example>
  </invariant>

  <invariant id="sbi.nrf.no-update-after-deregistration" severity="major" source="TS 29.510 §5.2.2.3.2, §5.2.2.4.1">
    <title>The NRF accepts no update of an NF that has deregistered</title>
    <when message="2xx" where='sbi.identified and sbi.operation == "Nnrf-NFUpdate"'>
      <preceded-by message="2xx" where='sbi.operation == "Nnrf-NFDeregister"' same="sbi.nf.uri_id msg.src" after="1s" within="$deleted"/>
    </when>
    <preceded-by message="request" where='sbi.operation == "Nnrf-NFRegister"' same="sbi.nf.uri_id" within="$deleted"
                 as="a new registration">
      <since message="request" where='sbi.operation == "Nnrf-NFDeregister"' same="sbi.nf.uri_id"/>
    </preceded-by>
    <example verdict="pass">
      amf > nrf Request sbi.operation=Nnrf-NFDeregister
      nrf > amf 204 sbi.operation=Nnrf-NFDeregister
      amf > nrf Request sbi.operation=Nnrf-NFRegister
      +10s nrf > amf 204 sbi.operation=Nnrf-NFUpdate
    </example>
    <example verdict="fail">
      amf > nrf Request sbi.operation=Nnrf-NFDeregister
      nrf > amf 204 sbi.operation=Nnrf-NFDeregister
      ! +10s nrf > amf 204 sbi.operation=Nnrf-NFUpdate
    </example>
  </invariant>

  <invariant id="sbi.nrf.discovery-fits-query" severity="major" source="TS 29.510 §5.3.2.2.2, §6.1.6.3.7, §6.2.3.2.3.1">
    <title>Discovery finds only NFs of the type that was asked for, and none that is undiscoverable</title>
    <when message="200" where='sbi.identified and sbi.operation == "Nnrf-NFDiscover" and sbi.nf.target_type and sbi.nf.found_type'/>
    <require as="only the target NF type">not without(sbi.nf.found_type, sbi.nf.target_type)</require>
    <require as="no UNDISCOVERABLE NF">not sbi.nf.found_status == "UNDISCOVERABLE"</require>
    <example verdict="pass">nrf > amf 200 sbi.operation=Nnrf-NFDiscover sbi.nf.target_type=SMF sbi.nf.found_type=SMF</example>
    <example verdict="fail">nrf > amf 200 sbi.operation=Nnrf-NFDiscover sbi.nf.target_type=SMF sbi.nf.found_type=SMF sbi.nf.found_type=UDM</example>
  </invariant>

  <invariant id="sbi.nrf.discovery-omits-deregistered" severity="major" source="TS 29.510 §5.2.2.4.1, §5.3.2.2.2">
    <title>Discovery does not find an NF that has deregistered</title>
    <when message="200" where='sbi.identified and sbi.operation == "Nnrf-NFDiscover" and count(sbi.nf.found_id) gt 0'>
      <preceded-by message="2xx" where='sbi.operation == "Nnrf-NFDeregister"' same="sbi.nf.uri_id=sbi.nf.found_id msg.src" after="1s" within="$deleted"/>
    </when>
    <preceded-by message="request" where='sbi.operation == "Nnrf-NFRegister"' same="sbi.nf.uri_id=sbi.nf.found_id" within="$deleted"
                 as="a new registration">
      <since message="request" where='sbi.operation == "Nnrf-NFDeregister"' same="sbi.nf.uri_id=sbi.nf.found_id"/>
    </preceded-by>
    <example verdict="pass">
      smf > nrf Request sbi.operation=Nnrf-NFDeregister
      nrf > smf 204 sbi.operation=Nnrf-NFDeregister
      smf > nrf Request sbi.operation=Nnrf-NFRegister
      +5s nrf > amf 200 sbi.operation=Nnrf-NFDiscover sbi.nf.found_id=a1
    </example>
    <example verdict="fail">
      smf > nrf Request sbi.operation=Nnrf-NFDeregister
      nrf > smf 204 sbi.operation=Nnrf-NFDeregister
      ! +5s nrf > amf 200 sbi.operation=Nnrf-NFDiscover sbi.nf.found_id=a2 sbi.nf.found_id=a1
    </example>
  </invariant>

  <invariant id="sbi.nrf.notification-has-profile" severity="major" source="TS 29.510 §5.2.2.6.2, §6.1.6.2.17">
    <title>The notice of a new or changed NF has its profile or the changes</title>
    <when message="request" where='sbi.identified and sbi.operation == "Nnrf-NFStatusNotify" and sbi.nf.event in {"NF_REGISTERED", "NF_PROFILE_CHANGED"}'/>
    <require as="an nfProfile or profileChanges">sbi.nf.change</require>
    <example verdict="pass">nrf > smf Request sbi.operation=Nnrf-NFStatusNotify sbi.nf.event=NF_REGISTERED sbi.nf.change={}</example>
    <example verdict="fail">nrf > smf Request sbi.operation=Nnrf-NFStatusNotify sbi.nf.event=NF_REGISTERED</example>
  </invariant>

  <invariant id="sbi.nrf.list-has-items" severity="major" source="TS 29.510 §6.1.6.2.25; TS 29.501 §4.9.4">
    <title>A list of NF instances has their links under the name "item", where its client looks for them</title>
    <when message="200" where='sbi.identified and sbi.operation == "Nnrf-NFListRetrieval" and sbi.link'/>
    <require as='each link under "item" or "self"'>not without(sbi.link, sbi.list_link)</require>
    <example verdict="pass">nrf > amf 200 sbi.operation=Nnrf-NFListRetrieval sbi.link=/a sbi.list_link=/a</example>
    <example verdict="fail">nrf > amf 200 sbi.operation=Nnrf-NFListRetrieval sbi.link=/a sbi.link=/b sbi.list_link=/a</example>
  </invariant>
</part>
