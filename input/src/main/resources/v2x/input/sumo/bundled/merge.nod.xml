<!-- An invented on-ramp, in metres. After a change: netconvert -c merge.netccfg -->
<nodes>
    <node id="west" x="0" y="0"/>
    <node id="south" x="200" y="-90"/>
    <node id="join" x="600" y="0"/>
    <node id="drop" x="850" y="0"/>
    <node id="east" x="1400" y="0"/>
</nodes>
