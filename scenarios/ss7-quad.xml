<?xml version="1.0" encoding="UTF-8"?>
<scenario id="ss7.link-failure" protocol="mtp3mg" trace="ss7-quad/east.pcap ss7-quad/west.pcap"
          network="ss7-quad/network.xml" actions="ss7-quad/actions.csv">
  <title>Both links of each exchange fail and come back</title>
  <param name="rounds" default="1">how often the test is run in one trace</param>

  <for-each var="round" in="1..$rounds">
    <for-each var="ssp" in="SSPS">
      <!-- A now reaches the exchange only through its mate, and says so once the failure has lasted. -->
      <action name="fail-link" link="STP_A $ssp">
        <wait timer="T11" node="STP_A">
          <for-each var="peer" in="STP_B END_POINTS" except="$ssp">
            <expect message="TFR" from="STP_A" to="$peer" where="apc == $ssp"/>
          </for-each>
          <for-each var="stp" in="FAR_PAIR">
            <expect message="TFR" from="STP_A" to="$stp" where="apc == $ssp">
              <repeat timer="T10" node="$stp">
                <expect message="RSR" from="$stp" to="STP_A" where="apc == $ssp"/>
              </repeat>
            </expect>
          </for-each>
        </wait>
      </action>

      <!-- The exchange is cut off. A learns that from its mate. -->
      <action name="fail-link" link="STP_B $ssp">
        <expect message="TFP" from="STP_B" to="STP_A" where="apc == $ssp">
          <for-each var="peer" in="END_POINTS" except="$ssp">
            <expect message="TFP" from="STP_A" to="$peer" where="apc == $ssp"/>
          </for-each>
          <for-each var="stp" in="FAR_PAIR">
            <expect message="TFP" from="STP_A" to="$stp" where="apc == $ssp">
              <repeat timer="T10" node="$stp">
                <expect message="RSP" from="$stp" to="STP_A" where="apc == $ssp"/>
              </repeat>
            </expect>
          </for-each>
        </expect>
        <for-each var="peer" in="END_POINTS" except="$ssp">
          <expect message="TFP" from="STP_B" to="$peer" where="apc == $ssp"/>
        </for-each>
        <for-each var="stp" in="FAR_PAIR">
          <expect message="TFP" from="STP_B" to="$stp" where="apc == $ssp">
            <repeat timer="T10" node="$stp">
              <expect message="RSP" from="$stp" to="STP_B" where="apc == $ssp"/>
            </repeat>
          </expect>
        </for-each>
      </action>

      <action name="restore-link" link="STP_B $ssp">
        <expect message="TFA" from="STP_B" to="STP_A" where="apc == $ssp">
          <for-each var="peer" in="NEIGHBOURS" except="$ssp">
            <expect message="TFR" from="STP_A" to="$peer" where="apc == $ssp"/>
          </for-each>
        </expect>
        <for-each var="peer" in="NEIGHBOURS" except="$ssp">
          <expect message="TFA" from="STP_B" to="$peer" where="apc == $ssp"/>
        </for-each>
      </action>

      <action name="restore-link" link="STP_A $ssp">
        <for-each var="peer" in="STP_B NEIGHBOURS" except="$ssp">
          <expect message="TFA" from="STP_A" to="$peer" where="apc == $ssp"/>
        </for-each>
      </action>
    </for-each>
  </for-each>

  <allow message="SLTM SLTA"/>
</scenario>
