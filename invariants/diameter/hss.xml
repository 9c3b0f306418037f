<?xml version="1.0" encoding="UTF-8"?>
<part title="The HSS, on S6a and Cx">
  <invariant id="diameter.s6a-keeps-no-state" severity="minor" source="TS 29.272 §7.1.4">
    <title>Auth-Session-State on S6a is NO_STATE_MAINTAINED</title>
    <when where="Application == 16777251 and Auth-Session-State"/>
    <require as="NO_STATE_MAINTAINED (1)">Auth-Session-State == 1</require>
    <example verdict="pass">mme > hss ULR Application=16777251 Auth-Session-State=1</example>
    <example verdict="fail">mme > hss ULR Application=16777251 Auth-Session-State=0</example>
  </invariant>

  <invariant id="diameter.s6a-user-name-is-imsi" severity="critical" source="TS 29.272 §5.2.1.1.1, §5.2.3.1.1">
    <title>User-Name on S6a is an IMSI: at most 15 digits, and nothing else</title>
    <when message="S6a-request" where="Application == 16777251 and User-Name"/>
    <require as="an IMSI of 6 to 15 digits">first(User-Name) matches "^[0-9]{6,15}$"</require>
    <example verdict="pass">mme > hss AIR Application=16777251 User-Name=001010000000001</example>
    <example verdict="fail">mme > hss AIR Application=16777251 User-Name=imsi-001010000000001</example>
  </invariant>

  <invariant id="diameter.s6a-location-answer-is-complete" severity="critical" source="TS 29.272 §5.2.1.1">
    <title>A successful ULA has ULA-Flags, and the subscription unless the request said to skip it</title>
    <when message="ULA" where="Result == 2001 and Application == 16777251 and not msg.malformed">
      <preceded-by message="request" same="Hop-by-Hop msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late"/>
    </when>
    <require as="ULA-Flags">diameter.ULA-Flags</require>
    <preceded-by message="request" same="Hop-by-Hop msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <require as="Subscription-Data, or Skip Subscriber Data in the request">${diameter.message.subscription} or diameter.ULR-Flags &amp; 4</require>
    </preceded-by>
    <example verdict="pass">
      mme > hss ULR diameter.ULR-Flags=6
      hss > mme ULA Application=16777251 diameter.ULA-Flags=1
    </example>
    <example verdict="fail">
      mme > hss ULR diameter.ULR-Flags=2
      ! hss > mme ULA Application=16777251 diameter.ULA-Flags=1
      ! hss > mme ULA Application=16777251 diameter.message.subscription=1400
    </example>
  </invariant>

  <invariant id="diameter.s6a-subscription-is-usable" severity="major" source="TS 29.272 §7.3.2, §7.3.34, §7.3.35">
    <title>A ULA's default APN is among its APN configurations, whose ids differ and are not 0, and the UE's bit rates are not both 0</title>
    <when message="ULA" where="diameter.apn_context and not msg.malformed"/>
    <require as="an APN configuration with the default's Context-Identifier">not without(diameter.default_context, diameter.apn_context)</require>
    <require as="Context-Identifiers that differ and are not 0">not repeated(diameter.apn_context) and not diameter.apn_context == 0</require>
    <require as="a UE-AMBR above 0">not (diameter.ue_ambr.ul == 0 and diameter.ue_ambr.dl == 0)</require>
    <example verdict="pass">hss > mme ULA diameter.default_context=2 diameter.apn_context=1 diameter.apn_context=2</example>
    <example verdict="fail">hss > mme ULA diameter.default_context=1 diameter.apn_context=2</example>
    <example verdict="fail">hss > mme ULA diameter.default_context=0 diameter.apn_context=0</example>
  </invariant>

  <invariant id="diameter.s6a-vectors-fit-request" severity="critical" source="TS 29.272 §5.2.3.1">
    <title>A successful AIA has a vector, and no more than the request asked for</title>
    <when message="AIA" where="Result == 2001 and Application == 16777251 and not msg.malformed">
      <preceded-by message="request" same="Hop-by-Hop msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
        <require>count(diameter.Number-Of-Requested-Vectors) == 1</require>
      </preceded-by>
    </when>
    <!-- An HSS may give only the UE-Usage-Type (1680), unless the vectors are wanted at once (1412). -->
    <require as="an authentication vector">diameter.vectors or diameter.avp.code == 1680</require>
    <preceded-by message="request" same="Hop-by-Hop msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <require as="no more vectors than were requested, and one if it is wanted at once">
        diameter.Number-Of-Requested-Vectors ge count(${diameter.vectors}) and (${diameter.vectors} or not diameter.avp.code == 1412)
      </require>
    </preceded-by>
    <example verdict="pass">
      mme > hss AIR diameter.Number-Of-Requested-Vectors=2
      hss > mme AIA Application=16777251 diameter.vectors=1414
    </example>
    <example verdict="fail">
      mme > hss AIR diameter.Number-Of-Requested-Vectors=1
      ! hss > mme AIA Application=16777251
      ! hss > mme AIA Application=16777251 diameter.vectors=1414 diameter.vectors=1414
    </example>
    <example verdict="pass" title="only the usage type is given">
      mme > hss AIR diameter.Number-Of-Requested-Vectors=1 diameter.avp.code=1679
      hss > mme AIA Application=16777251 diameter.avp.code=1680
    </example>
    <example verdict="fail" title="a vector is wanted at once">
      mme > hss AIR diameter.Number-Of-Requested-Vectors=1 diameter.avp.code=1679 diameter.avp.code=1412
      ! hss > mme AIA Application=16777251 diameter.avp.code=1680
    </example>
  </invariant>

  <invariant id="diameter.s6a-vectors-are-of-the-kind-asked-for" severity="critical" source="TS 29.272 §5.2.3.1">
    <title>A successful AIA has vectors for the kind of access that the request named</title>
    <when message="AIA" where="Result == 2001 and Application == 16777251 and diameter.vectors">
      <preceded-by message="AIR" same="Hop-by-Hop msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
        <require>count(diameter.wanted_vectors) == 1</require>
      </preceded-by>
    </when>
    <preceded-by message="AIR" same="Hop-by-Hop msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
      <require as="E-UTRAN vectors (1414) if those were asked for (1408), and else others">
        (diameter.wanted_vectors == 1408 and ${diameter.vectors} == 1414) or (diameter.wanted_vectors == 1409 and ${diameter.vectors} gt 1414)
      </require>
    </preceded-by>
    <example verdict="pass">
      mme > hss AIR diameter.wanted_vectors=1408
      hss > mme AIA Application=16777251 diameter.vectors=1414
    </example>
    <example verdict="fail">
      sgsn > hss AIR diameter.wanted_vectors=1409
      ! hss > sgsn AIA Application=16777251 diameter.vectors=1414
    </example>
  </invariant>

  <invariant id="diameter.s6a-vectors-have-their-size" severity="critical" source="TS 29.272 §7.3.15, §7.3.18; TS 29.274 §8.38; TS 24.301 §9.9.3.4">
    <title>RAND and AUTN have 16 bytes, XRES 4 to 16, KASME 32, and Re-Synchronization-Info 30</title>
    <when message="AIR AIA" where="Application == 16777251 and (diameter.RAND or diameter.Re-Synchronization-Info)"/>
    <require as="16 bytes of RAND and of AUTN">not len(diameter.RAND) !== 16 and not len(diameter.AUTN) !== 16</require>
    <require as="4 to 16 bytes of XRES">not len(diameter.XRES) lt 4 and not len(diameter.XRES) gt 16</require>
    <require as="32 bytes of KASME">not len(diameter.KASME) !== 32</require>
    <require as="16 bytes of RAND and 14 of AUTS">not len(diameter.Re-Synchronization-Info) !== 30</require>
    <example verdict="pass">hss > mme AIA Application=16777251 diameter.RAND=a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1</example>
    <example verdict="fail">hss > mme AIA Application=16777251 diameter.RAND=a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1</example>
    <example verdict="fail">mme > hss AIR Application=16777251 diameter.Re-Synchronization-Info=a1a1a1a1a1a1a1a1a1a1a1a1a1a1</example>
  </invariant>

  <invariant id="diameter.cx-keeps-no-state" severity="minor" source="TS 29.229 §5.3">
    <title>Auth-Session-State on Cx is NO_STATE_MAINTAINED</title>
    <when where="Application == 16777216 and Auth-Session-State"/>
    <require as="NO_STATE_MAINTAINED (1)">Auth-Session-State == 1</require>
    <example verdict="pass">cscf > hss UAR Application=16777216 Auth-Session-State=1</example>
    <example verdict="fail">cscf > hss UAR Application=16777216 Auth-Session-State=0</example>
  </invariant>

  <invariant id="diameter.cx-registration-gets-profile" severity="critical" source="TS 29.228 §6.1.2, §6.6">
    <title>A successful SAA for a registration has the user profile, unless the S-CSCF said that it has it</title>
    <when message="SAA" where="Result == 2001 and Application == 16777216 and not msg.malformed">
      <preceded-by message="request" same="Hop-by-Hop msg.src=msg.dst msg.sport=msg.dport msg.dst=msg.src" within="$late">
        <require>diameter.Server-Assignment-Type in {0..3} and diameter.User-Data-Already-Available == 0</require>
      </preceded-by>
    </when>
    <require as="User-Data">diameter.message.user_data</require>
    <example verdict="pass">
      cscf > hss SAR diameter.Server-Assignment-Type=1 diameter.User-Data-Already-Available=0
      hss > cscf SAA Application=16777216 diameter.message.user_data=606
    </example>
    <example verdict="fail">
      cscf > hss SAR diameter.Server-Assignment-Type=1 diameter.User-Data-Already-Available=0
      ! hss > cscf SAA Application=16777216
    </example>
  </invariant>
</part>
