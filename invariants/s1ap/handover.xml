<?xml version="1.0" encoding="UTF-8"?>
<part title="Handover">
  <invariant id="s1ap.path-switch-keeps-ue-id" severity="critical" source="3GPP TS 36.413 §8.4.4">
    <title>The outcome of a path switch has the eNB-UE-ID of its request</title>
    <when message="Path-Switch-Request-Acknowledge Path-Switch-Request-Failure"/>
    <preceded-by message="Path-Switch-Request" same="eNB-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$late">
      <started-by protocol="sctp" message="INIT INIT-ACK" where="msg.repeat == 0"
                  same="msg.src msg.dst msg.sport msg.dport" within="$association"/>
      <started-by message="S1-Setup-Response" where="not IE == 228" same="msg.src msg.dst" within="$association"/>
    </preceded-by>
    <example verdict="pass">
      enb > mme Path-Switch-Request MME-UE-ID=7 eNB-UE-ID=1
      mme > enb Path-Switch-Request-Acknowledge MME-UE-ID=8 eNB-UE-ID=1
    </example>
    <example verdict="fail">
      enb > mme Path-Switch-Request MME-UE-ID=7 eNB-UE-ID=1
      ! mme > enb Path-Switch-Request-Acknowledge MME-UE-ID=7 eNB-UE-ID=2
    </example>
  </invariant>

  <invariant id="s1ap.one-handover-at-a-time" severity="major" source="3GPP TS 36.413 §8.4.1.1">
    <title>A handover is not asked for while another is being prepared for the UE</title>
    <when message="Handover-Required">
      <preceded-by message="Handover-Required" same="MME-UE-ID eNB-UE-ID msg.src msg.dst" within="$timeout"/>
    </when>
    <any-of>
      <preceded-by message="Handover-Command Handover-Preparation-Failure Handover-Cancel-Acknowledge Error-Indication"
                   as="the outcome of the earlier one" same="MME-UE-ID msg.src=msg.dst msg.dst=msg.src" within="$timeout">
        <since message="Handover-Required" same="MME-UE-ID eNB-UE-ID msg.src msg.dst"/>
      </preceded-by>
      <preceded-by message="Handover-Cancel UE-Context-Release-Complete" as="its cancellation"
                   same="MME-UE-ID msg.src msg.dst" within="$timeout">
        <since message="Handover-Required" same="MME-UE-ID eNB-UE-ID msg.src msg.dst"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      enb > mme Handover-Required MME-UE-ID=7 eNB-UE-ID=1
      mme > enb Handover-Preparation-Failure MME-UE-ID=7 eNB-UE-ID=1
      enb > mme Handover-Required MME-UE-ID=7 eNB-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      enb > mme Handover-Required MME-UE-ID=7 eNB-UE-ID=1
      ! enb > mme Handover-Required MME-UE-ID=7 eNB-UE-ID=1
    </example>
  </invariant>

  <invariant id="s1ap.notify-follows-handover" severity="major" source="3GPP TS 36.413 §8.4.3">
    <title>Handover Notify has the UE ids of a handover that its sender accepted</title>
    <when message="Handover-Notify"/>
    <preceded-by message="Handover-Request-Acknowledge" same="MME-UE-ID eNB-UE-ID msg.src msg.dst" within="$late">
      <started-by message="Handover-Request" same="MME-UE-ID msg.src=msg.dst msg.dst=msg.src"/>
      <started-by message="S1-Setup-Response" where="not IE == 228" same="msg.src=msg.dst msg.dst=msg.src"
                  within="$association"/>
    </preceded-by>
    <example verdict="pass">
      mme > enb Handover-Request MME-UE-ID=7
      enb > mme Handover-Request-Acknowledge MME-UE-ID=7 eNB-UE-ID=1
      enb > mme Handover-Notify MME-UE-ID=7 eNB-UE-ID=1
    </example>
    <example verdict="fail" at-rest="false">
      mme > enb Handover-Request MME-UE-ID=7
      enb > mme Handover-Request-Acknowledge MME-UE-ID=7 eNB-UE-ID=1
      ! enb > mme Handover-Notify MME-UE-ID=7 eNB-UE-ID=2
    </example>
  </invariant>

  <invariant id="s1ap.configuration-is-transferred" severity="major" source="3GPP TS 36.413 §8.15.2">
    <title>The MME passes a configuration transfer on to its target, which the eNBs need to find each other</title>
    <when message="ENB-Configuration-Transfer" where="s1ap.node.target">
      <preceded-by message="S1-Setup-Request" same="s1ap.node.own=s1ap.node.target msg.dst" within="$association"/>
    </when>
    <any-of>
      <followed-by message="MME-Configuration-Transfer" same="msg.src=msg.dst" within="$timeout"/>
      <preceded-by message="S1-Setup-Failure" as="a refusal of the target's set-up" same="msg.src=msg.dst" within="$association">
        <since message="S1-Setup-Request" same="s1ap.node.own=s1ap.node.target msg.dst"/>
      </preceded-by>
      <preceded-by protocol="sctp" message="ABORT SHUTDOWN" as="the end of an association" within="$association">
        <since protocol="s1ap" message="S1-Setup-Request" same="s1ap.node.own=s1ap.node.target msg.dst"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      other > mme S1-Setup-Request s1ap.node.own=2
      enb > mme ENB-Configuration-Transfer s1ap.node.target=2
      mme > other MME-Configuration-Transfer
    </example>
    <example verdict="fail">
      other > mme S1-Setup-Request s1ap.node.own=2
      ! enb > mme ENB-Configuration-Transfer s1ap.node.target=2
    </example>
  </invariant>
</part>
