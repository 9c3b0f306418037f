<?xml version="1.0" encoding="UTF-8"?>
<part title="Session timers">
  <invariant id="sip.session-interval-is-long-enough" severity="major" source="RFC 4028 §5, §7.1, §9">
    <title>Min-SE is at least 90 s, and Session-Expires is not below it</title>
    <when message="INVITE UPDATE 2xx 422" where="Min-SE or Session-Expires"/>
    <require as="a Min-SE of at least 90">not Min-SE lt 90</require>
    <require as="a Session-Expires of at least Min-SE">Status == 422 or not Session-Expires lt Min-SE</require>
    <require as="a Session-Expires of at least 90 in a 2xx">not (Status lt 300 and Session-Expires lt 90)</require>
    <example verdict="pass">a > b INVITE Session-Expires=1800 Min-SE=90</example>
    <example verdict="fail" at-rest="false">
      ! a > b INVITE Min-SE=30
      ! a > b INVITE Session-Expires=90 Min-SE=600
      ! b > a OK Session-Expires=60
    </example>
  </invariant>

  <invariant id="sip.session-interval-fits-request" severity="major" source="RFC 4028 §9">
    <title>The session interval of a 2xx lies between its request's Min-SE and Session-Expires</title>
    <description>A proxy may raise the interval of a caller that does not support timers (§8.1).</description>
    <when message="2xx" where="Session-Expires and CSeq-method in {INVITE, UPDATE}">
      <preceded-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst" within="$late"/>
    </when>
    <preceded-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst" within="$late">
      <require as="a Session-Expires from the request's Min-SE to its Session-Expires">
        not Min-SE gt ${Session-Expires}
        and (not Session-Expires lt ${Session-Expires} or not Supported == timer)
      </require>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE Supported=timer Session-Expires=1800
      b > a OK Session-Expires=900
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE Supported=timer Session-Expires=900
      ! b > a OK Session-Expires=1800
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE Min-SE=600
      ! b > a OK Session-Expires=90
    </example>
  </invariant>

  <invariant id="sip.answer-names-refresher" severity="major" source="RFC 4028 §9">
    <title>A 2xx with Session-Expires names a refresher that its request allows</title>
    <when message="2xx" where="Session-Expires and CSeq-method in {INVITE, UPDATE}">
      <preceded-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst" within="$late"/>
    </when>
    <require as="refresher=uac or refresher=uas">Refresher in {uac, uas}</require>
    <preceded-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst" within="$late">
      <require as="the refresher that the request chose, and uas if it does not support timers">
        (Supported == timer or Require == timer or not ${Refresher} == uac)
        and (not Supported == timer or not Refresher != ${Refresher})
      </require>
    </preceded-by>
    <example verdict="pass">
      a > b INVITE Supported=timer
      b > a OK Session-Expires=900 Refresher=uac
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE Supported=timer
      ! b > a OK Session-Expires=900
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      ! b > a OK Session-Expires=900 Refresher=uac
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE Supported=timer Refresher=uas
      ! b > a OK Session-Expires=900 Refresher=uac
    </example>
  </invariant>

  <invariant id="sip.refresher-is-told" severity="minor" source="RFC 4028 §7.2, §8.2, §9">
    <title>A 2xx that makes the client refresh has Require: timer, and one with Require: timer has Session-Expires</title>
    <when message="2xx" where="CSeq-method in {INVITE, UPDATE} and (Refresher == uac or Require == timer)"/>
    <require as="Require: timer">Require == timer</require>
    <require as="a Session-Expires">Session-Expires</require>
    <example verdict="pass">b > a OK Session-Expires=900 Refresher=uac Require=timer</example>
    <example verdict="fail" at-rest="false">
      ! b > a OK Session-Expires=900 Refresher=uac
      ! b > a OK Require=timer
    </example>
  </invariant>

  <invariant id="sip.retry-meets-min-se" severity="major" source="RFC 4028 §7.1, §7.4">
    <title>A request that follows a 422 has at least its Min-SE</title>
    <when message="INVITE UPDATE" where="Session-Expires and count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="422" where="Min-SE" same="Call-ID lower(From-tag) msg.dst=msg.src" within="$timeout">
        <require>CSeq + 1 == ${CSeq}</require>
      </preceded-by>
    </when>
    <preceded-by message="422" where="Min-SE" same="Call-ID lower(From-tag) msg.dst=msg.src" within="$timeout">
      <require as="a Min-SE and a Session-Expires no lower than the Min-SE of the 422">
        ${Min-SE} ge Min-SE and ${Session-Expires} ge Min-SE
      </require>
    </preceded-by>
    <example verdict="pass">
      b > a 422 Min-SE=600
      a > b INVITE CSeq=2 Session-Expires=600 Min-SE=600
    </example>
    <example verdict="fail" at-rest="false">
      b > a 422 Min-SE=600
      ! a > b INVITE CSeq=2 Session-Expires=600
    </example>
  </invariant>

  <invariant id="sip.session-is-refreshed" severity="critical" source="RFC 4028 §7.2, §9, §10">
    <title>A session with a timer is refreshed before it runs out</title>
    <description>
      The side that does not refresh gives up 32 s, or a third of the interval, before the end. Its BYE from then on shows
      that the refresh was missed.
    </description>
    <when message="2xx" where="Session-Expires ge 90 and CSeq-method in {INVITE, UPDATE} and count(branch) == 1 and msg.repeat == 0">
      <not-preceded-by message="1xx 2xx" where="count(branch) gt 1 and not Record-Route" same="Call-ID lower(To-tag)" within="1s">
        <started-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst"
                    within="$timeout"/>
      </not-preceded-by>
      <not-preceded-by message="BYE" same="Call-ID" within="$prompt">
        <started-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst"
                    within="$timeout"/>
      </not-preceded-by>
      <!-- An UPDATE in an early dialog starts no timer, as the call may fail. -->
      <any-of>
        <preceded-by message="request" where="not Method in {ACK, CANCEL}" same="lower(first(branch)) msg.src=msg.dst" within="$late">
          <require>Method == INVITE</require>
        </preceded-by>
        <preceded-by message="2xx" where="CSeq-method == INVITE" as="a 2xx to INVITE" same="Call-ID min(lower(tag)) max(lower(tag))"
                     within="$dialog"/>
      </any-of>
    </when>
    <followed-by message="INVITE UPDATE BYE" where="To-tag and msg.repeat == 0" as="a refresh or a BYE"
                 same="Call-ID min(lower(tag)) max(lower(tag))" within="(${Session-Expires} + 2) s">
      <require as="a re-INVITE or an UPDATE before the session is given up">
        Method != BYE
        or (msg.time - ${msg.time} + 1 lt ${Session-Expires}
            and (msg.time - ${msg.time} + 1 lt ${Session-Expires} - min(32, ${Session-Expires} / 3)
                 or (${Refresher} == uac and Sender-tag != ${Sender-tag}) or (${Refresher} == uas and Sender-tag == ${Sender-tag})))
      </require>
    </followed-by>
    <example verdict="pass">
      a > b INVITE
      b > a OK Session-Expires=90 Refresher=uac
      +45s a > b UPDATE CSeq=2
    </example>
    <example verdict="pass">
      a > b INVITE
      b > a OK Session-Expires=90 Refresher=uac
      +50s b > a BYE From-tag=b To-tag=a
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      ! b > a OK Session-Expires=90 Refresher=uac
      +60s b > a BYE From-tag=b To-tag=a
    </example>
    <example verdict="fail" at-rest="false">
      a > b INVITE
      ! b > a OK Session-Expires=90 Refresher=uac
      +5m a > b BYE CSeq=2
    </example>
  </invariant>

  <invariant id="sip.failed-refresh-ends-session" severity="major" source="RFC 4028 §10; RFC 3261 §12.2.1.2">
    <title>A session whose refresh times out is ended with BYE</title>
    <description>The BYE is due at once. Some stacks wait until the session runs out, which is allowed for.</description>
    <when message="INVITE UPDATE" where="To-tag and Session-Expires ge 90 and count(branch) == 1 and msg.repeat == 0">
      <preceded-by message="2xx" where="CSeq-method == INVITE" same="Call-ID min(lower(tag)) max(lower(tag))" within="$dialog"/>
      <not-preceded-by message="BYE" same="Call-ID" within="$prompt">
        <started-by message="2xx" where="CSeq-method == INVITE" same="Call-ID min(lower(tag)) max(lower(tag))" within="$dialog"/>
      </not-preceded-by>
    </when>
    <any-of>
      <followed-by message="INVITE UPDATE BYE" where="msg.repeat == 0 and (Method == BYE or count(branch) == 1)"
                   as="a BYE or another refresh" same="Call-ID min(lower(tag)) max(lower(tag))"
                   within="(${Session-Expires} / 2 + 64) s"/>
      <followed-by message="final" where="Status != 408" as="a final response other than 408"
                   same="Call-ID CSeq CSeq-method lower(From-tag)"
                   within="$late"/>
    </any-of>
    <example verdict="pass">
      b > a OK
      +45s a > b UPDATE CSeq=2 Session-Expires=90
      +32s a > b BYE CSeq=3
    </example>
    <example verdict="fail">
      b > a OK
      ! +45s a > b UPDATE CSeq=2 Session-Expires=90
      +32s b > a 408 CSeq=2 CSeq-method=UPDATE
    </example>
  </invariant>
</part>
