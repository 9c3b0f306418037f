<?xml version="1.0" encoding="UTF-8"?>
<scenario id="wimax.initial-entry" protocol="wimaxasncp" trace="../sample-traces/wimax-entry.pcap">
  <title>Mobile stations enter the network over R6</title>
  <param name="stations" default="4">how many stations enter</param>
  <param name="guard" default="5s">how long one entry may take</param>
  <ignore where="msg.repeat == 1"/>

  <for-each var="station" in="1..$stations">
    <expect message="MS-PreAttachment-Req" from="@bs" to="@gateway" fields="MSID=@ms Transaction=@pre">
      <guard name="entry" within="$guard">
        <in-order fields="MSID=@ms">
          <expect message="MS-PreAttachment-Rsp" from="@gateway" to="@bs" fields="Transaction=@pre"/>
          <expect message="MS-PreAttachment-Ack" from="@bs" to="@gateway" fields="Transaction=@pre"/>
          <expect message="AR-EAP-Transfer" from="@gateway" to="@bs"/>
          <expect message="AR-EAP-Transfer" from="@bs" to="@gateway"/>
          <expect message="Key-Change-Directive" from="@gateway" to="@bs"/>
          <expect message="Key-Change-Ack" from="@bs" to="@gateway"/>
          <expect message="MS-Attachment-Req" from="@bs" to="@gateway" fields="Transaction=@attach"/>
          <expect message="MS-Attachment-Rsp" from="@gateway" to="@bs" fields="Transaction=@attach"/>
          <expect message="MS-Attachment-Ack" from="@bs" to="@gateway" fields="Transaction=@attach"/>
          <expect message="Path-Reg-Req" from="@gateway" to="@bs" fields="Transaction=@path"/>
          <expect message="Path-Reg-Rsp" from="@bs" to="@gateway" fields="Transaction=@path"/>
          <expect message="Path-Reg-Ack" from="@gateway" to="@bs" fields="Transaction=@path"/>
        </in-order>
      </guard>
    </expect>
  </for-each>

  <!-- The number of further EAP rounds depends on the method. -->
  <allow message="AR-EAP-Transfer"/>
</scenario>
