<?xml version="1.0" encoding="UTF-8"?>
<scenario id="e2.subscription" protocol="e2ap">
  <title>An E2 node sets up, and reports on a subscription until it is deleted</title>

  <in-order>
    <expect message="E2-Setup-Request" from="@node" to="@ric" fields="Offered-Functions=@function"/>
    <expect message="E2-Setup-Response" from="@ric" to="@node" fields="Accepted-Functions=@function" within="1s"/>
    <in-order fields="RAN-Function=@function Requestor=@requestor Instance=@instance">
      <expect message="RIC-Subscription-Request" from="@ric" to="@node" fields="Requested-Actions=@action"/>
      <expect message="RIC-Subscription-Response" from="@node" to="@ric" fields="Admitted-Actions=@action" within="1s"/>
      <repeat timer="report" node="node">
        <expect message="RIC-Indication" from="@node" to="@ric" fields="Action=@action"/>
      </repeat>
      <expect message="RIC-Subscription-Delete-Request" from="@ric" to="@node"/>
      <expect message="RIC-Subscription-Delete-Response" from="@node" to="@ric" within="1s"/>
    </in-order>
  </in-order>
</scenario>
