<?xml version="1.0" encoding="UTF-8"?>
<part title="The states of an M3UA ASP">
  <!-- Between two IPSPs either end may ask, and one exchange may serve both directions. So an acknowledgement counts in either. -->

  <invariant id="ss7.m3ua.asp-is-up" severity="major" source="RFC 4666 §4.3.4.1, §4.3.4.3">
    <title>An ASP asks to become active, or registers a routing key, only after its ASPUP is acknowledged</title>
    <when protocol="m3ua" message="ASPAC REG-REQ"/>
    <any-of>
      <preceded-by protocol="m3ua" message="ASPUP-ACK" same="msg.sport=msg.dport msg.dport=msg.sport" within="$association" as="an ASPUP-ACK on this association">
        <since protocol="sctp" message="INIT INIT-ACK" where="msg.repeat == 0" same="msg.src msg.dst msg.sport msg.dport"/>
        <started-by protocol="m3ua" message="ASPUP" same="msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
      <preceded-by protocol="m3ua" message="ASPUP-ACK" same="msg.sport msg.dport" within="$association" as="its own ASPUP-ACK">
        <since protocol="sctp" message="INIT INIT-ACK" where="msg.repeat == 0" same="msg.src msg.dst msg.sport msg.dport"/>
        <started-by protocol="m3ua" message="ASPUP" same="msg.src msg.dst msg.sport msg.dport"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      a > b ASPUP
      b > a ASPUP-ACK
      a > b ASPAC
    </example>
    <example verdict="fail" at-rest="false">
      a > b ASPUP
      ! a > b ASPAC
    </example>
    <example verdict="fail" at-rest="false">
      b > a ASPUP-ACK
      a > b sctp/INIT
      ! a > b ASPAC
    </example>
    <example verdict="inconclusive" at-rest="false">a > b ASPAC</example>
  </invariant>

  <invariant id="ss7.m3ua.asp-is-not-down" severity="major" source="RFC 4666 §4.3.4.2, §4.3.4.3">
    <title>An ASP that has gone down comes up again before it asks to become active</title>
    <when protocol="m3ua" message="ASPAC REG-REQ">
      <preceded-by protocol="m3ua" message="ASPDN-ACK" within="$association" same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport">
        <since protocol="m3ua" message="ASPUP-ACK" same="msg.sport msg.dport"/>
      </preceded-by>
    </when>
    <any-of>
      <preceded-by protocol="m3ua" message="ASPUP-ACK" same="msg.sport=msg.dport msg.dport=msg.sport" within="$association" as="an ASPUP-ACK">
        <since protocol="m3ua" message="ASPDN-ACK" same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
      </preceded-by>
      <preceded-by protocol="m3ua" message="ASPDN-ACK" within="$crossing" as="an ASPDN-ACK so recent that the two crossed"
                   same="msg.src=msg.dst msg.dst=msg.src msg.sport=msg.dport msg.dport=msg.sport"/>
    </any-of>
    <example verdict="pass">
      b > a ASPDN-ACK msg.dport=7
      a > b ASPUP msg.sport=7
      b > a ASPUP-ACK msg.dport=7
      a > b ASPAC msg.sport=7
    </example>
    <example verdict="fail" at-rest="false">
      b > a ASPDN-ACK
      ! +3s a > b ASPAC
    </example>
  </invariant>

  <!-- The ends of a DATA are point codes, so its association is told by the IP addresses, of either version. -->

  <invariant id="ss7.m3ua.data-needs-active-asp" severity="critical" source="RFC 4666 §4.3.1, §4.3.4.3">
    <title>DATA flows only while the ASP is active</title>
    <when protocol="m3ua" message="DATA">
      <any-of>
        <preceded-by protocol="m3ua" message="ASPUP-ACK ASPDN-ACK ASPIA-ACK" where="not m3ua.routing_context" within="$association"
                     same="min(ip.src,ipv6.src)=min(ip.dst,ipv6.dst) min(ip.dst,ipv6.dst)=min(ip.src,ipv6.src) msg.sport=msg.dport msg.dport=msg.sport"/>
        <preceded-by protocol="m3ua" message="ASPUP-ACK ASPDN-ACK ASPIA-ACK" where="not m3ua.routing_context" within="$association"
                     same="min(ip.src,ipv6.src) min(ip.dst,ipv6.dst) msg.sport msg.dport"/>
      </any-of>
    </when>
    <any-of>
      <preceded-by protocol="m3ua" message="ASPAC-ACK" within="$association" as="an ASPAC-ACK"
                   same="min(ip.src,ipv6.src)=min(ip.dst,ipv6.dst) min(ip.dst,ipv6.dst)=min(ip.src,ipv6.src) msg.sport=msg.dport msg.dport=msg.sport">
        <since protocol="m3ua" message="ASPUP-ACK ASPDN-ACK ASPIA-ACK" where="not m3ua.routing_context"
               same="min(ip.src,ipv6.src)=min(ip.dst,ipv6.dst) min(ip.dst,ipv6.dst)=min(ip.src,ipv6.src) msg.sport=msg.dport msg.dport=msg.sport"/>
        <started-by protocol="m3ua" message="ASPUP-ACK ASPDN-ACK ASPIA-ACK" same="min(ip.src,ipv6.src) min(ip.dst,ipv6.dst) msg.sport msg.dport"/>
      </preceded-by>
      <preceded-by protocol="m3ua" message="ASPAC-ACK" within="$association" as="its own ASPAC-ACK"
                   same="min(ip.src,ipv6.src) min(ip.dst,ipv6.dst) msg.sport msg.dport">
        <since protocol="m3ua" message="ASPUP-ACK ASPDN-ACK ASPIA-ACK" where="not m3ua.routing_context"
               same="min(ip.src,ipv6.src) min(ip.dst,ipv6.dst) msg.sport msg.dport"/>
        <started-by protocol="m3ua" message="ASPUP-ACK ASPDN-ACK ASPIA-ACK"
                    same="min(ip.src,ipv6.src)=min(ip.dst,ipv6.dst) min(ip.dst,ipv6.dst)=min(ip.src,ipv6.src) msg.sport=msg.dport msg.dport=msg.sport"/>
      </preceded-by>
      <!-- DATA may overtake the ASPAC-ACK on another stream, or cross an acknowledgement that came unasked. -->
      <preceded-by protocol="m3ua" message="ASPAC ASPDN-ACK ASPIA-ACK" within="$crossing" as="a change of state that is under way"
                   same="min(ip.src,ipv6.src)=min(ip.dst,ipv6.dst) min(ip.dst,ipv6.dst)=min(ip.src,ipv6.src) msg.sport=msg.dport msg.dport=msg.sport">
        <started-by protocol="m3ua" message="ASPUP ASPUP-ACK" same="min(ip.src,ipv6.src) min(ip.dst,ipv6.dst) msg.sport msg.dport"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      b > a ASPUP-ACK ip.src=10.0.0.2 ip.dst=10.0.0.1
      a > b ASPAC ip.src=10.0.0.1 ip.dst=10.0.0.2
      2 > 1 DATA ip.src=10.0.0.2 ip.dst=10.0.0.1
      b > a ASPAC-ACK ip.src=10.0.0.2 ip.dst=10.0.0.1
      +1m 1 > 2 DATA ip.src=10.0.0.1 ip.dst=10.0.0.2
    </example>
    <example verdict="pass" title="a double exchange between two IPSPs">
      b > a ASPUP-ACK ip.src=10.0.0.2 ip.dst=10.0.0.1
      b > a ASPAC-ACK ip.src=10.0.0.2 ip.dst=10.0.0.1
      a > b ASPUP-ACK ip.src=10.0.0.1 ip.dst=10.0.0.2
      2 > 1 DATA ip.src=10.0.0.2 ip.dst=10.0.0.1
    </example>
    <example verdict="fail" at-rest="false">
      a > b ASPUP ip.src=10.0.0.1 ip.dst=10.0.0.2
      b > a ASPUP-ACK ip.src=10.0.0.2 ip.dst=10.0.0.1
      ! 1 > 2 DATA ip.src=10.0.0.1 ip.dst=10.0.0.2
    </example>
    <example verdict="fail" at-rest="false">
      b > a ASPAC-ACK ipv6.src=::2 ipv6.dst=::1
      b > a ASPIA-ACK ipv6.src=::2 ipv6.dst=::1
      ! +3s 2 > 1 DATA ipv6.src=::2 ipv6.dst=::1
    </example>
  </invariant>

  <invariant id="ss7.m3ua.data-needs-active-context" severity="major" source="RFC 4666 §4.3.1, §4.3.4.4">
    <title>No DATA is sent for a routing context in which its sender has let the ASP become inactive</title>
    <when protocol="m3ua" message="DATA" where="m3ua.routing_context">
      <preceded-by protocol="m3ua" message="ASPIA-ACK" within="$association"
                   same="m3ua.routing_context min(ip.src,ipv6.src) min(ip.dst,ipv6.dst) msg.sport msg.dport"/>
    </when>
    <any-of>
      <preceded-by protocol="m3ua" message="ASPAC ASPAC-ACK" same="msg.sport=msg.dport msg.dport=msg.sport" within="$association" as="an ASPAC">
        <since protocol="m3ua" message="ASPIA-ACK" same="m3ua.routing_context min(ip.src,ipv6.src) min(ip.dst,ipv6.dst) msg.sport msg.dport"/>
      </preceded-by>
      <preceded-by protocol="m3ua" message="ASPAC-ACK" same="min(ip.src,ipv6.src) min(ip.dst,ipv6.dst) msg.sport msg.dport" within="$association" as="an ASPAC-ACK">
        <since protocol="m3ua" message="ASPIA-ACK" same="m3ua.routing_context min(ip.src,ipv6.src) min(ip.dst,ipv6.dst) msg.sport msg.dport"/>
      </preceded-by>
    </any-of>
    <example verdict="pass">
      b > a ASPIA-ACK m3ua.routing_context=5 ip.src=10.0.0.2 ip.dst=10.0.0.1
      b > a ASPAC-ACK m3ua.routing_context=5 ip.src=10.0.0.2 ip.dst=10.0.0.1
      2 > 1 DATA m3ua.routing_context=5 ip.src=10.0.0.2 ip.dst=10.0.0.1
    </example>
    <example verdict="fail" at-rest="false">
      b > a ASPIA-ACK m3ua.routing_context=5 ip.src=10.0.0.2 ip.dst=10.0.0.1
      ! 2 > 1 DATA m3ua.routing_context=5 ip.src=10.0.0.2 ip.dst=10.0.0.1
    </example>
  </invariant>
</part>
