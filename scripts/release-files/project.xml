<lookback>
  <option name="fail-on" value="critical"/>
  <waive invariant="sip.cseq-above-initial" from="127.0.0.11" where="sip.CSeq.method == BYE"
         until="2099-12-31" reason="a known fault"/>
</lookback>
