<!-- An invented motorway, in degrees of longitude and latitude. After a change: netconvert -c motorway.netccfg -->
<nodes>
    <node id="west" x="10.0000" y="52.0000"/>
    <node id="a" x="10.0146" y="52.0000"/>
    <node id="b" x="10.0430" y="52.0030"/>
    <node id="east" x="10.0700" y="52.0060"/>
</nodes>
