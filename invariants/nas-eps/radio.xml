<?xml version="1.0" encoding="UTF-8"?>
<part title="The UE and its radio node are told the same">
  <invariant id="nas-eps.registered-where-it-is" severity="major" source="3GPP TS 24.301 §5.5.1.2.4, §5.5.3.2.2">
    <title>The TAI list of an acceptance has the tracking area that the UE is in, or the UE must register again at once</title>
    <when message="Attach-Accept Tracking-Area-Update-Accept" where="Connection and nas_eps.listed.tac and not msg.invalid">
      <preceded-by message="Attach-Request Tracking-Area-Update-Request" where="s1ap.tai.tac" same="Connection" within="$nas-timer"/>
    </when>
    <preceded-by message="Attach-Request Tracking-Area-Update-Request" where="s1ap.tai.tac" same="Connection" within="$nas-timer">
      <require as="the TAC of the UE's cell in the list">s1ap.tai.tac == ${nas_eps.listed.tac}</require>
    </preceded-by>
    <example verdict="pass">
      ue > mme Attach-Request s1ap.tai.tac=2
      mme > ue Attach-Accept nas_eps.listed.tac=1 nas_eps.listed.tac=2
    </example>
    <example verdict="fail">
      ue > mme Attach-Request s1ap.tai.tac=2
      ! mme > ue Attach-Accept nas_eps.listed.tac=1
    </example>
  </invariant>

  <invariant id="nas-eps.leaving-ends-connection" severity="minor" source="3GPP TS 23.401 §5.3.8.2.1">
    <title>The core releases the connection of a UE that switches off</title>
    <when message="Detach-Request" where="Connection and Copy == 0 and Switch-Off == 1 and nas_eps.emm.detach_type_ul != 2"/>
    <any-of>
      <followed-by protocol="s1ap" message="closing" as="the release of the connection" same="Connection" within="$nas-release"/>
      <followed-by protocol="s1ap" message="UE-Context-Release-Command" where="not Connection" as="a release by the core's id alone"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$nas-release"/>
      <followed-by message="Attach-Request" same="Connection" within="$nas-release"/>
      <followed-by protocol="s1ap" message="Reset Reset-Acknowledge S1-Setup-Response" as="a reset"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$nas-release"/>
      <followed-by protocol="sctp" message="ABORT SHUTDOWN" as="the end of the association" same="msg.src msg.dst"
                   within="$nas-release"/>
      <followed-by protocol="sctp" message="ABORT SHUTDOWN" as="the peer's ending it" same="msg.src=msg.dst msg.dst=msg.src"
                   within="$nas-release"/>
    </any-of>
    <example verdict="pass">
      ue > mme Detach-Request Switch-Off=1 nas_eps.emm.detach_type_ul=1
      mme > ue s1ap/UE-Context-Release-Command
    </example>
    <example verdict="fail">ue > mme Detach-Request Switch-Off=1 nas_eps.emm.detach_type_ul=1</example>
    <example verdict="pass" title="the association ends">
      ue > mme Detach-Request Switch-Off=1 nas_eps.emm.detach_type_ul=1
      ue > mme sctp/ABORT
    </example>
    <example verdict="fail" title="another association ends">
      ! ue > mme Detach-Request Switch-Off=1 nas_eps.emm.detach_type_ul=1
      other > mme sctp/ABORT
    </example>
  </invariant>
</part>
