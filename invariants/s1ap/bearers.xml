<?xml version="1.0" encoding="UTF-8"?>
<part title="E-RABs">
  <invariant id="s1ap.result-for-each-bearer" severity="critical"
             source="3GPP TS 36.413 §8.2.1.2, §8.2.2.2, §8.2.3.2, §8.3.1.2, §8.4.2.2">
    <title>An outcome reports on each E-RAB of its request, and on no other</title>
    <when message="Initial-Context-Setup-Response E-RAB-Setup-Response E-RAB-Modify-Response E-RAB-Release-Response
                   Handover-Request-Acknowledge">
      <preceded-by message="request" same="Procedure MME-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$timeout">
        <since message="Initial-UE-Message" same="eNB-UE-ID msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="request" as="the request" same="Procedure MME-UE-ID msg.src=msg.dst msg.dst=msg.src"
                   within="$timeout">
        <require as="the same E-RAB ids">not without(Requested-Bearers, ${Reported-Bearers}) and not without(${Reported-Bearers}, Requested-Bearers)</require>
      </preceded-by>
      <!-- Requests may overlap. -->
      <all-of>
        <require>Reported-Bearers</require>
        <preceded-by message="request" as="an earlier request for them"
                     same="Procedure MME-UE-ID Requested-Bearers=first(Reported-Bearers) msg.src=msg.dst msg.dst=msg.src"
                     within="$timeout">
          <started-by message="request" same="Procedure MME-UE-ID msg.src=msg.dst msg.dst=msg.src"/>
          <require as="the same E-RAB ids">not without(Requested-Bearers, ${Reported-Bearers}) and not without(${Reported-Bearers}, Requested-Bearers)</require>
        </preceded-by>
      </all-of>
      <all-of>
        <require>not Reported-Bearers</require>
        <preceded-by message="request" where="not Requested-Bearers" as="an earlier request for none"
                     same="Procedure MME-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$timeout">
          <since message="response" same="Procedure MME-UE-ID msg.src msg.dst"/>
          <started-by message="request" same="Procedure MME-UE-ID msg.src=msg.dst msg.dst=msg.src"/>
        </preceded-by>
      </all-of>
    </any-of>
    <example verdict="pass" title="requests that overlap">
      mme > enb E-RAB-Setup-Request MME-UE-ID=7 eNB-UE-ID=1 Requested-Bearers=5
      mme > enb E-RAB-Setup-Request MME-UE-ID=7 eNB-UE-ID=1 Requested-Bearers=6
      enb > mme E-RAB-Setup-Response MME-UE-ID=7 eNB-UE-ID=1 Reported-Bearers=5
      enb > mme E-RAB-Setup-Response MME-UE-ID=7 eNB-UE-ID=1 Reported-Bearers=6
    </example>
    <example verdict="fail" at-rest="false">
      mme > enb E-RAB-Setup-Request MME-UE-ID=7 eNB-UE-ID=1 Requested-Bearers=5 Requested-Bearers=6
      ! enb > mme E-RAB-Setup-Response MME-UE-ID=7 eNB-UE-ID=1 Reported-Bearers=5
    </example>
    <example verdict="fail" at-rest="false">
      mme > enb E-RAB-Setup-Request MME-UE-ID=7 eNB-UE-ID=1 Requested-Bearers=5
      ! enb > mme E-RAB-Setup-Response MME-UE-ID=7 eNB-UE-ID=1 Reported-Bearers=6
    </example>
    <example verdict="fail" at-rest="false">
      mme > enb E-RAB-Setup-Request MME-UE-ID=7 eNB-UE-ID=1 Requested-Bearers=5
      ! enb > mme E-RAB-Setup-Response MME-UE-ID=7 eNB-UE-ID=1
    </example>
    <example verdict="inconclusive" title="the id of an earlier connection">
      mme > enb Initial-Context-Setup-Request MME-UE-ID=7 eNB-UE-ID=1 Requested-Bearers=5
      enb > mme Initial-UE-Message eNB-UE-ID=2
      mme > enb Initial-Context-Setup-Request MME-UE-ID=8 eNB-UE-ID=2 Requested-Bearers=6
      enb > mme Initial-Context-Setup-Response MME-UE-ID=7 eNB-UE-ID=2 Reported-Bearers=6
    </example>
  </invariant>

  <invariant id="s1ap.bearer-ids-differ" severity="major"
             source="3GPP TS 36.413 §8.2.1.4, §8.2.2.4, §8.3.1.4, §8.4.2.4, §8.4.4.4">
    <title>A request does not list an E-RAB twice</title>
    <when message="request" where="Requested-Bearers and not msg.name == E-RAB-Release-Command"/>
    <require as="each E-RAB id once">not repeated(Requested-Bearers)</require>
    <example verdict="pass">mme > enb E-RAB-Setup-Request Requested-Bearers=5 Requested-Bearers=6</example>
    <example verdict="fail">mme > enb E-RAB-Setup-Request Requested-Bearers=5 Requested-Bearers=5</example>
  </invariant>

  <invariant id="s1ap.active-bearer-is-refused" severity="major" source="3GPP TS 36.413 §8.2.1.4">
    <title>The eNB does not set up an E-RAB whose id is active</title>
    <when message="E-RAB-Setup-Response" where="Established-Bearers">
      <preceded-by message="Initial-Context-Setup-Response E-RAB-Setup-Response Handover-Request-Acknowledge"
                   same="MME-UE-ID eNB-UE-ID Established-Bearers msg.src msg.dst" within="$connection">
        <since message="Initial-UE-Message Path-Switch-Request" same="eNB-UE-ID msg.src msg.dst"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="E-RAB-Release-Response E-RAB-Release-Indication UE-Context-Resume-Request
                            UE-Context-Release-Complete" as="its release" same="MME-UE-ID eNB-UE-ID msg.src msg.dst"
                   within="$connection">
        <since message="Initial-Context-Setup-Response E-RAB-Setup-Response Handover-Request-Acknowledge"
               same="MME-UE-ID eNB-UE-ID Established-Bearers msg.src msg.dst"/>
      </preceded-by>
      <preceded-by message="E-RAB-Release-Command E-RAB-Modification-Confirm" as="an order to release it"
                   same="MME-UE-ID eNB-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$connection">
        <since message="Initial-Context-Setup-Response E-RAB-Setup-Response Handover-Request-Acknowledge"
               same="MME-UE-ID eNB-UE-ID Established-Bearers msg.src msg.dst"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      enb > mme E-RAB-Setup-Response MME-UE-ID=7 eNB-UE-ID=1 Established-Bearers=5
      mme > enb E-RAB-Release-Command MME-UE-ID=7 eNB-UE-ID=1
      enb > mme E-RAB-Setup-Response MME-UE-ID=7 eNB-UE-ID=1 Established-Bearers=5
    </example>
    <example verdict="fail" at-rest="false">
      enb > mme E-RAB-Setup-Response MME-UE-ID=7 eNB-UE-ID=1 Established-Bearers=5
      ! enb > mme E-RAB-Setup-Response MME-UE-ID=7 eNB-UE-ID=1 Established-Bearers=5
    </example>
  </invariant>

  <invariant id="s1ap.guaranteed-rate-is-given" severity="critical" source="3GPP TS 36.413 §8.2.1.4, §8.3.1.4, §8.4.2.4">
    <title>A bearer with a GBR QCI comes with its bit rates</title>
    <when message="request" where="s1ap.qCI"/>
    <require as="GBR QoS information">not s1ap.qos.without_rates</require>
    <example verdict="pass">mme > enb E-RAB-Setup-Request s1ap.qCI=1</example>
    <example verdict="fail">mme > enb E-RAB-Setup-Request s1ap.qCI=1 s1ap.qos.without_rates=1</example>
  </invariant>
</part>
