<?xml version="1.0" encoding="UTF-8"?>
<part title="Session management">
  <invariant id="nas-eps.pti-is-valid" severity="critical" source="3GPP TS 24.301 §6.3.2, §7.3.1">
    <title>A request of the UE and its answer have an assigned PTI, and no message has the reserved one</title>
    <when message="esm" where="SM-Type and not SM-Type == 0xe8"/>
    <require as="a PTI other than 255">PTI != 255</require>
    <require as="an assigned PTI">PTI != 0 or not SM-Type in {0xc1, 0xd0..0xd7, 0xd9, 0xda}</require>
    <example verdict="pass">mme > ue PDN-Connectivity-Reject PTI=1</example>
    <example verdict="fail">mme > ue PDN-Connectivity-Reject PTI=0</example>
  </invariant>

  <invariant id="nas-eps.bearer-id-is-valid" severity="critical" source="3GPP TS 24.301 §6.3.2, §7.3.2">
    <title>A message about a bearer names one, and a message of a transaction names none</title>
    <when message="esm" where="SM-Type in {0xc1..0xce, 0xd0..0xda} and Copy == 0 and not SM-Cause == 43"/>
    <require as="a bearer id that fits the message">
      (SM-Type le 0xce and Bearer != 0) or (SM-Type ge 0xd0 and Bearer == 0)
    </require>
    <require as="a linked bearer other than itself">
      not Linked-Bearer or (Linked-Bearer != 0 and Linked-Bearer != Bearer)
    </require>
    <example verdict="pass">mme > ue PDN-Connectivity-Reject Bearer=0</example>
    <example verdict="fail">mme > ue PDN-Connectivity-Reject Bearer=5</example>
    <example verdict="fail">mme > ue Activate-Dedicated-EPS-Bearer-Context-Request Bearer=6 Linked-Bearer=6</example>
  </invariant>

  <invariant id="nas-eps.answer-has-pti-of-request" severity="critical" source="3GPP TS 24.301 §6.3.2, §7.3.1">
    <title>A PTI from the network is that of a request of the UE</title>
    <when message="esm" where="Connection and Copy == 0 and Uplink == 0 and PTI in {1..254} and not SM-Type in {0xe8, 0xdc}">
      <preceded-by where="Initial == 1 and MM-Type == 0x41" same="Connection" within="$nas-history">
        <since protocol="s1ap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <preceded-by message="PDN-Connectivity-Request PDN-Disconnect-Request Bearer-Resource-Allocation-Request
                          Bearer-Resource-Modification-Request Remote-UE-Report" as="a request with this PTI"
                 same="Connection PTI" within="$nas-history">
      <since protocol="s1ap" message="opening" same="Connection"/>
    </preceded-by>
    <example verdict="pass">
      ue > mme Attach-Request Initial=1
      ue > mme PDN-Disconnect-Request PTI=3
      mme > ue PDN-Disconnect-Reject PTI=3
    </example>
    <example verdict="fail">
      ue > mme Attach-Request Initial=1
      ue > mme PDN-Disconnect-Request PTI=3
      ! mme > ue PDN-Disconnect-Reject PTI=4
    </example>
  </invariant>

  <invariant id="nas-eps.answer-fits-request" severity="critical" source="3GPP TS 24.301 §6.3.2, §7.3.2">
    <title>An answer has the bearer id or the PTI of its request</title>
    <when message="esm" where="Connection and Copy == 0 and Answers and (Bearer != 0 or PTI != 0)">
      <preceded-by where="Copy == 0" same="Connection SM-Type=Answers" within="$nas-procedure">
        <since protocol="s1ap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by where="Uplink == 0 and Bearer != 0" as="a request for this bearer"
                   same="Connection SM-Type=Answers Bearer" within="$nas-procedure">
        <since protocol="s1ap" message="opening" same="Connection"/>
      </preceded-by>
      <preceded-by where="Bearer == 0" as="a request with this PTI" same="Connection SM-Type=Answers PTI"
                   within="$nas-procedure">
        <since protocol="s1ap" message="opening" same="Connection"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      mme > ue Modify-EPS-Bearer-Context-Request Bearer=6
      ue > mme Modify-EPS-Bearer-Context-Accept Answers=0xc9 Bearer=6
    </example>
    <example verdict="fail">
      mme > ue Modify-EPS-Bearer-Context-Request Bearer=6
      ! ue > mme Modify-EPS-Bearer-Context-Accept Answers=0xc9 Bearer=5
    </example>
  </invariant>

  <invariant id="nas-eps.session-request-is-answered" severity="critical"
             source="3GPP TS 24.301 §6.5.1, §6.5.2, §6.5.3, §6.5.4, §10.3">
    <title>The network answers a request of session management before the UE's timer runs out</title>
    <when message="PDN-Connectivity-Request PDN-Disconnect-Request Bearer-Resource-Allocation-Request
                   Bearer-Resource-Modification-Request" where="Connection and Copy == 0 and Uplink == 1 and not Outer"/>
    <any-of>
      <followed-by message="esm" where="Uplink == 0" as="an answer" same="Connection PTI msg.src=msg.dst msg.dst=msg.src"
                   within="$nas-timer"/>
      <followed-by message="Detach-Request EMM-Status ESM-Status" as="the UE's leaving, or a status" same="Connection"
                   within="$nas-timer"/>
      <followed-by protocol="s1ap" message="closing" as="the end of the connection" same="Connection" within="$nas-timer"/>
      <followed-by protocol="s1ap" message="Path-Switch-Request" as="a move to another radio node" same="MME-UE-ID"
                   within="$nas-timer"/>
      <followed-by protocol="s1ap" message="Reset Reset-Acknowledge S1-Setup-Request S1-Setup-Response" as="a reset"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$nas-timer"/>
      <followed-by protocol="sctp" as="the end of the association"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$nas-timer"/>
      <followed-by protocol="sctp" message="ABORT" same="msg.src msg.dst msg.sport msg.dport" within="$nas-timer"/>
    </any-of>
    <example verdict="pass">
      ue > mme PDN-Connectivity-Request
      mme > ue PDN-Connectivity-Reject
    </example>
    <example verdict="fail">ue > mme PDN-Connectivity-Request</example>
  </invariant>

  <invariant id="nas-eps.session-command-is-answered" severity="major"
             source="3GPP TS 24.301 §6.4.1, §6.4.2, §6.4.3, §6.4.4, §6.6.1.2, §10.3">
    <title>The UE answers a request of session management before the network gives up</title>
    <when message="Activate-Default-EPS-Bearer-Context-Request Activate-Dedicated-EPS-Bearer-Context-Request
                   Modify-EPS-Bearer-Context-Request Deactivate-EPS-Bearer-Context-Request ESM-Information-Request"
          where="Connection and Copy == 0 and msg.repeat == 0 and not Outer"/>
    <any-of>
      <followed-by message="esm" where="Uplink == 1" as="an answer" same="Connection Bearer msg.src=msg.dst msg.dst=msg.src"
                   within="$nas-retries"/>
      <followed-by message="Detach-Request EMM-Status ESM-Status PDN-Disconnect-Request" as="the UE's leaving, or a status"
                   same="Connection" within="$nas-retries"/>
      <followed-by protocol="s1ap" message="closing" as="the end of the connection" same="Connection" within="$nas-retries"/>
      <followed-by protocol="s1ap" message="Path-Switch-Request" as="a move to another radio node" same="MME-UE-ID"
                   within="$nas-retries"/>
      <followed-by protocol="s1ap" message="Reset Reset-Acknowledge S1-Setup-Request S1-Setup-Response" as="a reset"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$nas-retries"/>
      <followed-by protocol="sctp" as="the end of the association"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport" within="$nas-retries"/>
      <followed-by protocol="sctp" message="ABORT" same="msg.src msg.dst msg.sport msg.dport" within="$nas-retries"/>
    </any-of>
    <example verdict="pass">
      mme > ue Modify-EPS-Bearer-Context-Request Bearer=5
      ue > mme Modify-EPS-Bearer-Context-Accept Bearer=5
    </example>
    <example verdict="fail">mme > ue Modify-EPS-Bearer-Context-Request Bearer=5</example>
  </invariant>

  <invariant id="nas-eps.bearer-is-the-one-set-up" severity="critical" source="3GPP TS 23.401 §5.2.1">
    <title>A new bearer has the same id in NAS and in the S1AP request that carries it</title>
    <when message="Activate-Default-EPS-Bearer-Context-Request Activate-Dedicated-EPS-Bearer-Context-Request"
          where="Connection and msg.repeat == 0">
      <preceded-by protocol="s1ap" message="Initial-Context-Setup-Request E-RAB-Setup-Request" where="E-RAB-ID"
                   same="Connection" within="0s"/>
    </when>
    <preceded-by protocol="s1ap" message="Initial-Context-Setup-Request E-RAB-Setup-Request" as="a request for this bearer"
                 same="Connection E-RAB-ID=Bearer" within="$nas-procedure">
      <since protocol="s1ap" message="opening" same="Connection"/>
    </preceded-by>
    <example verdict="pass">
      mme > ue s1ap/E-RAB-Setup-Request E-RAB-ID=6
      +0s mme > ue Activate-Dedicated-EPS-Bearer-Context-Request Bearer=6
    </example>
    <example verdict="fail">
      mme > ue s1ap/E-RAB-Setup-Request E-RAB-ID=7
      ! +0s mme > ue Activate-Dedicated-EPS-Bearer-Context-Request Bearer=6
    </example>
  </invariant>

  <invariant id="nas-eps.session-is-the-one-asked-for" severity="critical" source="3GPP TS 24.301 §6.2.2, §6.5.1.3">
    <title>A default bearer has the PDN type that the UE asked for</title>
    <when message="Activate-Default-EPS-Bearer-Context-Request" where="Connection and PDN-Type">
      <preceded-by message="PDN-Connectivity-Request" same="Connection PTI" within="$nas-procedure">
        <since protocol="s1ap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <preceded-by message="PDN-Connectivity-Request" same="Connection PTI" within="$nas-procedure">
      <require as="the requested type, or one half of IPv4v6">
        PDN-Type == ${PDN-Type} or (PDN-Type == 3 and ${PDN-Type} in {1, 2}) or PDN-Type == 4
      </require>
    </preceded-by>
    <example verdict="pass">
      ue > mme PDN-Connectivity-Request PDN-Type=3
      mme > ue Activate-Default-EPS-Bearer-Context-Request PDN-Type=1
    </example>
    <example verdict="fail">
      ue > mme PDN-Connectivity-Request PDN-Type=1
      ! mme > ue Activate-Default-EPS-Bearer-Context-Request PDN-Type=3
    </example>
  </invariant>

  <invariant id="nas-eps.narrowed-session-has-cause" severity="minor" source="3GPP TS 24.301 §6.5.1.3, §8.3.6.8">
    <title>A UE that asked for IPv4v6 and gets one of them is told why</title>
    <when message="Activate-Default-EPS-Bearer-Context-Request"
          where="Connection and PDN-Type in {1, 2} and not msg.malformed">
      <preceded-by message="PDN-Connectivity-Request" where="PDN-Type == 3" same="Connection PTI" within="$nas-procedure">
        <since message="PDN-Connectivity-Request" same="Connection PTI"/>
      </preceded-by>
    </when>
    <require as="a cause">SM-Cause</require>
    <example verdict="pass">
      ue > mme PDN-Connectivity-Request PDN-Type=3
      mme > ue Activate-Default-EPS-Bearer-Context-Request PDN-Type=1 SM-Cause=50
    </example>
    <example verdict="fail">
      ue > mme PDN-Connectivity-Request PDN-Type=3
      ! mme > ue Activate-Default-EPS-Bearer-Context-Request PDN-Type=1
    </example>
  </invariant>

  <invariant id="nas-eps.held-back-information-is-fetched" severity="minor" source="3GPP TS 24.301 §6.5.1.3, §6.6.1.2.2">
    <title>The MME asks for ESM information if the UE held some back, and only then</title>
    <when message="Activate-Default-EPS-Bearer-Context-Request ESM-Information-Request"
          where="Connection and (Outer or SM-Type == 0xd9)">
      <preceded-by message="PDN-Connectivity-Request" where="Outer" same="Connection PTI" within="$nas-procedure">
        <since protocol="s1ap" message="opening" same="Connection"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by message="PDN-Connectivity-Request" same="Connection PTI" within="$nas-procedure">
        <require as="the transfer flag before a request for information, and else none">
          (Information-Held-Back == 1 and not ${Outer}) or (not Information-Held-Back == 1 and ${Outer})
        </require>
      </preceded-by>
      <preceded-by message="ESM-Information-Response" same="Connection" within="$nas-procedure">
        <since protocol="s1ap" message="opening" same="Connection"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      ue > mme PDN-Connectivity-Request Outer=0x41 Information-Held-Back=1
      mme > ue ESM-Information-Request
      ue > mme ESM-Information-Response Uplink=1
      mme > ue Activate-Default-EPS-Bearer-Context-Request Outer=0x42
    </example>
    <example verdict="fail">
      ue > mme PDN-Connectivity-Request Outer=0x41 Information-Held-Back=1
      ! mme > ue Activate-Default-EPS-Bearer-Context-Request Outer=0x42
    </example>
    <example verdict="fail">
      ue > mme PDN-Connectivity-Request Outer=0x41
      ! mme > ue ESM-Information-Request
    </example>
  </invariant>

  <invariant id="nas-eps.dedicated-bearer-has-sound-tft" severity="critical" source="3GPP TS 24.301 §6.4.2.4">
    <title>A dedicated bearer comes with a new TFT, whose packet filters differ and include one for the uplink</title>
    <when message="Activate-Dedicated-EPS-Bearer-Context-Request" where="TFT-Operation and not msg.incorrect"/>
    <require as="the operation that creates a TFT">TFT-Operation == 1</require>
    <require as="different identifiers and precedences">not repeated(Filter-ID) and not repeated(Filter-Precedence)</require>
    <require as="a filter for the uplink">Filter-Direction in {0, 2, 3}</require>
    <example verdict="pass">
      mme > ue Activate-Dedicated-EPS-Bearer-Context-Request TFT-Operation=1 Filter-ID=1 Filter-Direction=3
    </example>
    <example verdict="fail">
      mme > ue Activate-Dedicated-EPS-Bearer-Context-Request TFT-Operation=1 Filter-ID=1 Filter-Direction=1
    </example>
    <example verdict="fail">
      mme > ue Activate-Dedicated-EPS-Bearer-Context-Request TFT-Operation=1 Filter-ID=1 Filter-ID=1 Filter-Direction=3
    </example>
  </invariant>
</part>
