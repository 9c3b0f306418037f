<?xml version="1.0" encoding="UTF-8"?>
<part title="The UE and its radio node are told the same">
  <invariant id="nas-5gs.registered-where-it-is" severity="major" source="3GPP TS 24.501 §5.5.1.2.4, §5.5.1.3.2">
    <title>The TAI list of an acceptance has the tracking area that the UE is in, or the UE must register again at once</title>
    <when message="Registration-Accept" where="Connection and nas_5gs.listed.tac and not msg.invalid">
      <preceded-by message="Registration-Request" where="ngap.tai.tac" same="Connection" within="$nas-timer"/>
    </when>
    <preceded-by message="Registration-Request" where="ngap.tai.tac" same="Connection" within="$nas-timer">
      <require as="the TAC of the UE's cell in the list">ngap.tai.tac == ${nas_5gs.listed.tac}</require>
    </preceded-by>
    <example verdict="pass">
      ue > amf Registration-Request ngap.tai.tac=2
      amf > ue Registration-Accept nas_5gs.listed.tac=1 nas_5gs.listed.tac=2
    </example>
    <example verdict="fail">
      ue > amf Registration-Request ngap.tai.tac=2
      ! amf > ue Registration-Accept nas_5gs.listed.tac=1
    </example>
  </invariant>

  <invariant id="nas-5gs.leaving-ends-connection" severity="minor" source="3GPP TS 23.502 §4.2.2.3.2">
    <title>The core releases the connection of a UE that switches off</title>
    <when message="Deregistration-Request" where="Connection and Copy == 0 and Switch-Off == 1 and nas_5gs.mm.acc_type != 2"/>
    <any-of>
      <followed-by protocol="ngap" message="closing" as="the release of the connection" same="Connection" within="$nas-release"/>
      <followed-by protocol="ngap" message="UE-Context-Release-Command" where="not Connection" as="a release by the core's id alone"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$nas-release"/>
      <followed-by message="Registration-Request" same="Connection" within="$nas-release"/>
      <followed-by protocol="ngap" message="NG-Reset NG-Reset-Acknowledge NG-Setup-Response" as="a reset"
                   same="msg.src=msg.dst msg.dst=msg.src" within="$nas-release"/>
      <followed-by protocol="sctp" message="ABORT SHUTDOWN" as="the end of the association" same="msg.src msg.dst"
                   within="$nas-release"/>
      <followed-by protocol="sctp" message="ABORT SHUTDOWN" as="the peer's ending it" same="msg.src=msg.dst msg.dst=msg.src"
                   within="$nas-release"/>
    </any-of>
    <example verdict="pass">
      ue > amf Deregistration-Request Switch-Off=1 nas_5gs.mm.acc_type=1
      amf > ue ngap/UE-Context-Release-Command
    </example>
    <example verdict="fail">ue > amf Deregistration-Request Switch-Off=1 nas_5gs.mm.acc_type=1</example>
    <example verdict="pass" title="the association ends">
      ue > amf Deregistration-Request Switch-Off=1 nas_5gs.mm.acc_type=1
      ue > amf sctp/ABORT
    </example>
    <example verdict="fail" title="another association ends">
      ! ue > amf Deregistration-Request Switch-Off=1 nas_5gs.mm.acc_type=1
      other > amf sctp/ABORT
    </example>
  </invariant>

  <invariant id="nas-5gs.released-session-frees-resources" severity="major" source="3GPP TS 23.502 §4.3.4.2">
    <title>When a session with an active user plane is released, the radio node is told to release it too</title>
    <when message="PDU-Session-Release-Command" where="Connection and Copy == 0">
      <preceded-by protocol="ngap" message="PDU-Session-Resource-Setup-Response Initial-Context-Setup-Response"
                   same="Connection Established-Sessions=Session" within="$nas-history">
        <since protocol="ngap" message="PDU-Session-Resource-Release-Command PDU-Session-Resource-Notify" same="Connection"/>
      </preceded-by>
    </when>
    <any-of>
      <followed-by protocol="ngap" message="PDU-Session-Resource-Release-Command PDU-Session-Resource-Release-Response closing"
                   as="the release of its resources" same="Connection" within="$nas-release"/>
      <followed-by protocol="sctp" message="ABORT SHUTDOWN" as="the end of the association" same="msg.src msg.dst"
                   within="$nas-release"/>
      <followed-by protocol="sctp" message="ABORT SHUTDOWN" as="the peer's ending it" same="msg.src=msg.dst msg.dst=msg.src"
                   within="$nas-release"/>
    </any-of>
    <example verdict="pass">
      ue > amf ngap/PDU-Session-Resource-Setup-Response Established-Sessions=1
      amf > ue PDU-Session-Release-Command
      amf > ue ngap/PDU-Session-Resource-Release-Command
    </example>
    <example verdict="fail">
      ue > amf ngap/PDU-Session-Resource-Setup-Response Established-Sessions=1
      ! amf > ue PDU-Session-Release-Command
      ue > amf PDU-Session-Release-Complete
    </example>
    <example verdict="fail" title="another association ends">
      ue > amf ngap/PDU-Session-Resource-Setup-Response Established-Sessions=1
      ! amf > ue PDU-Session-Release-Command
      other > amf sctp/ABORT
    </example>
  </invariant>

  <invariant id="nas-5gs.session-rate-is-agreed" severity="minor" source="3GPP TS 23.501 §5.7.2.6; TS 24.501 §9.11.4.14">
    <title>The UE and the radio node are given the same Session-AMBR</title>
    <description>NAS rounds the rate, so only one that is less than half or more than twice the other fails.</description>
    <when message="PDU-Session-Establishment-Accept" where="Connection and nas_5gs.session_rate.downlink and nas_5gs.session_rate.uplink">
      <preceded-by protocol="ngap" where="count(ngap.session_rate.uplink) == 1 and count(Requested-Sessions) == 1"
                   same="Connection Requested-Sessions=Session" within="1ms"/>
    </when>
    <preceded-by protocol="ngap" where="count(ngap.session_rate.uplink) == 1 and count(Requested-Sessions) == 1"
                 same="Connection Requested-Sessions=Session" within="1ms">
      <require as="the same bits per second in NGAP and in NAS">
        ngap.session_rate.downlink le 2 * ${nas_5gs.session_rate.downlink} and ngap.session_rate.uplink le 2 * ${nas_5gs.session_rate.uplink}
        and 2 * ngap.session_rate.downlink ge ${nas_5gs.session_rate.downlink} and 2 * ngap.session_rate.uplink ge ${nas_5gs.session_rate.uplink}
      </require>
    </preceded-by>
    <example verdict="pass">
      amf > ue ngap/PDU-Session-Resource-Setup-Request Requested-Sessions=1 ngap.session_rate.downlink=1024000 ngap.session_rate.uplink=5000
      +0s amf > ue PDU-Session-Establishment-Accept nas_5gs.session_rate.downlink=1000000 nas_5gs.session_rate.uplink=5000
    </example>
    <example verdict="fail">
      amf > ue ngap/PDU-Session-Resource-Setup-Request Requested-Sessions=1 ngap.session_rate.downlink=1000 ngap.session_rate.uplink=5000
      ! +0s amf > ue PDU-Session-Establishment-Accept nas_5gs.session_rate.downlink=1000000 nas_5gs.session_rate.uplink=5000
    </example>
  </invariant>

  <invariant id="nas-5gs.session-slice-is-agreed" severity="major" source="3GPP TS 23.502 §4.3.2.2.1">
    <title>The UE and the radio node are given the same slice for a session, with the same SD</title>
    <when message="PDU-Session-Establishment-Accept" where="Connection and count(SST) == 1">
      <preceded-by protocol="ngap" where="count(ngap.session_rate.uplink) == 1 and count(Requested-Sessions) == 1"
                   same="Connection Requested-Sessions=Session" within="1ms">
        <require>ngap.sessions.slice</require>
      </preceded-by>
    </when>
    <preceded-by protocol="ngap" where="count(ngap.session_rate.uplink) == 1 and count(Requested-Sessions) == 1"
                 same="Connection Requested-Sessions=Session" within="1ms">
      <require as="the same SST and SD in NGAP and in NAS">
        ngap.sessions.slice == ${SST} * 0x1000000 + ${SD} or (not ${SD} and ngap.sessions.slice == ${SST} * 0x1000000 + 0xffffff)
      </require>
    </preceded-by>
    <example verdict="pass">
      amf > ue ngap/PDU-Session-Resource-Setup-Request Requested-Sessions=1 ngap.session_rate.uplink=5000 ngap.sessions.slice=0x1ffffff
      +0s amf > ue PDU-Session-Establishment-Accept SST=1
    </example>
    <example verdict="pass">
      amf > ue ngap/PDU-Session-Resource-Setup-Request Requested-Sessions=1 ngap.session_rate.uplink=5000 ngap.sessions.slice=0x1000007
      +0s amf > ue PDU-Session-Establishment-Accept SST=1 SD=7
    </example>
    <example verdict="fail">
      amf > ue ngap/PDU-Session-Resource-Setup-Request Requested-Sessions=1 ngap.session_rate.uplink=5000 ngap.sessions.slice=0x1ffffff
      ! +0s amf > ue PDU-Session-Establishment-Accept SST=1 SD=7
    </example>
  </invariant>

  <invariant id="nas-5gs.no-service-after-deregistration" severity="major" source="3GPP TS 24.501 §5.1.3.2.3.2">
    <title>A UE that has been deregistered gets no service until it registers again</title>
    <description>
      The network's request does not name the UE. So it is judged only if it is on the connection on which the UE registered,
      and no UE has registered through that radio node since.
    </description>
    <when message="Service-Accept" where="Connection and Copy == 0">
      <preceded-by message="Service-Request" same="Connection" within="$nas-timer"/>
    </when>
    <not-preceded-by message="Service-Request" as="request of a deregistered UE" same="Connection" within="$nas-timer">
      <any-of>
        <preceded-by message="Deregistration-Request" where="Copy == 0 and Protection != 0 and nas_5gs.mm.acc_type != 2"
                     same="S-TMSI msg.src msg.dst" within="$nas-procedure">
          <since message="Registration-Request" same="msg.dst"/>
        </preceded-by>
        <all-of>
          <preceded-by message="Registration-Accept" where="Copy == 0" same="msg.src=msg.dst msg.dst=msg.src" within="$nas-history">
            <require>S-TMSI == ${S-TMSI}</require>
          </preceded-by>
          <preceded-by message="Network-Deregistration-Request" where="Copy == 0 and nas_5gs.mm.acc_type != 2"
                       same="msg.src=msg.dst msg.dst=msg.src" within="$nas-procedure">
            <since message="Registration-Accept" same="msg.src=msg.dst"/>
            <preceded-by message="Registration-Accept" where="Copy == 0" same="msg.src msg.dst" within="$nas-history">
              <require>Connection == ${Connection}</require>
            </preceded-by>
          </preceded-by>
        </all-of>
      </any-of>
    </not-preceded-by>
    <example verdict="fail">
      ue > amf Deregistration-Request S-TMSI=5 nas_5gs.mm.acc_type=1
      ue > amf Service-Request S-TMSI=5 Connection=2/2
      ! amf > ue Service-Accept Connection=2/2
    </example>
    <example verdict="fail">
      amf > ue Registration-Accept S-TMSI=5
      amf > ue Network-Deregistration-Request nas_5gs.mm.acc_type=1
      ue > amf Service-Request S-TMSI=5 Connection=2/2
      ! amf > ue Service-Accept Connection=2/2
    </example>
    <example verdict="pass" title="another UE was deregistered">
      amf > ue Registration-Accept S-TMSI=6 Connection=3/3
      amf > ue Registration-Accept S-TMSI=5
      amf > ue Network-Deregistration-Request nas_5gs.mm.acc_type=1 Connection=3/3
      ue > amf Service-Request S-TMSI=5 Connection=2/2
      amf > ue Service-Accept Connection=2/2
    </example>
    <example verdict="pass">
      ue > amf Deregistration-Request S-TMSI=5 nas_5gs.mm.acc_type=1
      ue > amf Registration-Request S-TMSI=5 Connection=3/3
      ue > amf Service-Request S-TMSI=5 Connection=2/2
      amf > ue Service-Accept Connection=2/2
    </example>
  </invariant>
</part>
