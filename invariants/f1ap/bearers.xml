<?xml version="1.0" encoding="UTF-8"?>
<part title="Radio bearers">
  <invariant id="f1ap.result-for-each-bearer" severity="critical" source="3GPP TS 38.473 §8.3.1.2, §8.3.4.2">
    <title>An outcome reports on each DRB of its request, and on no other</title>
    <when message="UE-Context-Setup-Response UE-Context-Modification-Response">
      <preceded-by message="request" same="Procedure CU-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$timeout"/>
    </when>
    <any-of>
      <preceded-by message="request" as="the request" same="Procedure CU-UE-ID msg.src=msg.dst msg.dst=msg.src"
                   within="$timeout">
        <require as="the same DRB ids">not without(Requested-Bearers, ${Reported-Bearers}) and not without(${Reported-Bearers}, Requested-Bearers)</require>
      </preceded-by>
      <!-- Requests may overlap. -->
      <all-of>
        <require>Reported-Bearers</require>
        <preceded-by message="request" as="an earlier request for them"
                     same="Procedure CU-UE-ID Requested-Bearers=first(Reported-Bearers) msg.src=msg.dst msg.dst=msg.src"
                     within="$timeout">
          <started-by message="request" same="Procedure CU-UE-ID msg.src=msg.dst msg.dst=msg.src"/>
          <require as="the same DRB ids">not without(Requested-Bearers, ${Reported-Bearers}) and not without(${Reported-Bearers}, Requested-Bearers)</require>
        </preceded-by>
      </all-of>
      <all-of>
        <require>not Reported-Bearers</require>
        <preceded-by message="request" where="not Requested-Bearers" as="an earlier request for none"
                     same="Procedure CU-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$timeout">
          <since message="response" same="Procedure CU-UE-ID msg.src msg.dst"/>
          <started-by message="request" same="Procedure CU-UE-ID msg.src=msg.dst msg.dst=msg.src"/>
        </preceded-by>
      </all-of>
    </any-of>
    <example verdict="pass" title="requests that overlap">
      cu > du UE-Context-Setup-Request CU-UE-ID=7 DU-UE-ID=1 Requested-Bearers=5
      cu > du UE-Context-Setup-Request CU-UE-ID=7 DU-UE-ID=1 Requested-Bearers=6
      du > cu UE-Context-Setup-Response CU-UE-ID=7 DU-UE-ID=1 Reported-Bearers=5
      du > cu UE-Context-Setup-Response CU-UE-ID=7 DU-UE-ID=1 Reported-Bearers=6
    </example>
    <example verdict="fail" at-rest="false">
      cu > du UE-Context-Setup-Request CU-UE-ID=7 DU-UE-ID=1 Requested-Bearers=5 Requested-Bearers=6
      ! du > cu UE-Context-Setup-Response CU-UE-ID=7 DU-UE-ID=1 Reported-Bearers=5
    </example>
    <example verdict="fail" at-rest="false">
      cu > du UE-Context-Setup-Request CU-UE-ID=7 DU-UE-ID=1 Requested-Bearers=5
      ! du > cu UE-Context-Setup-Response CU-UE-ID=7 DU-UE-ID=1 Reported-Bearers=6
    </example>
    <example verdict="fail" at-rest="false">
      cu > du UE-Context-Setup-Request CU-UE-ID=7 DU-UE-ID=1 Requested-Bearers=5
      ! du > cu UE-Context-Setup-Response CU-UE-ID=7 DU-UE-ID=1
    </example>
  </invariant>
</part>
