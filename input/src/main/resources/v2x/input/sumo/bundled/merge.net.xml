<?xml version="1.0" encoding="UTF-8"?>

<!-- Made by netconvert -c merge.netccfg -->
<net version="1.9" junctionCornerDetail="5" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,90.00" convBoundary="0.00,0.00,1400.00,90.00" origBoundary="0.00,-90.00,1400.00,0.00" projParameter="!"/>

    <edge id=":drop_0" function="internal">
        <lane id=":drop_0_0" index="0" speed="27.78" length="8.00" shape="846.00,85.20 854.00,85.20"/>
        <lane id=":drop_0_1" index="1" speed="27.78" length="8.00" shape="846.00,88.40 854.00,88.40"/>
    </edge>
    <edge id=":join_0" function="internal">
        <lane id=":join_0_0" index="0" speed="25.00" length="3.00" shape="598.49,81.96 601.49,82.00"/>
    </edge>
    <edge id=":join_1" function="internal">
        <lane id=":join_1_0" index="0" speed="27.78" length="3.00" shape="598.49,85.20 601.49,85.20"/>
        <lane id=":join_1_1" index="1" speed="27.78" length="3.00" shape="598.49,88.40 601.49,88.40"/>
    </edge>

    <edge id="exit" from="drop" to="east" priority="2">
        <lane id="exit_0" index="0" speed="27.78" length="546.00" shape="854.00,85.20 1400.00,85.20"/>
        <lane id="exit_1" index="1" speed="27.78" length="546.00" shape="854.00,88.40 1400.00,88.40"/>
    </edge>
    <edge id="main" from="west" to="join" priority="2">
        <lane id="main_0" index="0" speed="27.78" length="598.49" shape="0.00,85.20 598.49,85.20"/>
        <lane id="main_1" index="1" speed="27.78" length="598.49" shape="0.00,88.40 598.49,88.40"/>
    </edge>
    <edge id="merging" from="join" to="drop" priority="2">
        <lane id="merging_0" index="0" speed="27.78" length="244.51" acceleration="1" shape="601.49,82.00 846.00,82.00"/>
        <lane id="merging_1" index="1" speed="27.78" length="244.51" shape="601.49,85.20 846.00,85.20"/>
        <lane id="merging_2" index="2" speed="27.78" length="244.51" shape="601.49,88.40 846.00,88.40"/>
    </edge>
    <edge id="ramp" from="south" to="join" priority="1" shape="200.00,0.00 300.00,35.00 400.00,62.00 480.00,76.00 540.00,82.00 600.00,83.60">
        <lane id="ramp_0" index="0" speed="22.22" length="409.02" shape="200.53,-1.51 300.47,33.47 400.35,60.44 480.22,74.41 540.10,80.40 598.49,81.96"/>
    </edge>

    <junction id="drop" type="priority" x="850.00" y="90.00" incLanes="merging_0 merging_1 merging_2" intLanes=":drop_0_0 :drop_0_1" shape="854.00,90.00 854.00,83.60 850.97,82.77 849.03,81.23 847.79,80.64 846.00,80.40 846.00,90.00">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="east" type="dead_end" x="1400.00" y="90.00" incLanes="exit_0 exit_1" intLanes="" shape="1400.00,83.60 1400.00,90.00"/>
    <junction id="join" type="priority" x="600.00" y="90.00" incLanes="ramp_0 main_0 main_1" intLanes=":join_0_0 :join_1_0 :join_1_1" shape="601.49,90.00 601.49,80.40 598.49,80.36 598.49,90.00">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="south" type="dead_end" x="200.00" y="0.00" incLanes="" intLanes="" shape="200.00,0.00 201.06,-3.02"/>
    <junction id="west" type="dead_end" x="0.00" y="90.00" incLanes="" intLanes="" shape="0.00,90.00 0.00,83.60"/>

    <connection from="main" to="merging" fromLane="0" toLane="1" via=":join_1_0" dir="s" state="M"/>
    <connection from="main" to="merging" fromLane="1" toLane="2" via=":join_1_1" dir="s" state="M"/>
    <connection from="merging" to="exit" fromLane="1" toLane="0" via=":drop_0_0" dir="s" state="M"/>
    <connection from="merging" to="exit" fromLane="2" toLane="1" via=":drop_0_1" dir="s" state="M"/>
    <connection from="ramp" to="merging" fromLane="0" toLane="0" via=":join_0_0" dir="s" state="M"/>

    <connection from=":drop_0" to="exit" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":drop_0" to="exit" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":join_0" to="merging" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":join_1" to="merging" fromLane="0" toLane="1" dir="s" state="M"/>
    <connection from=":join_1" to="merging" fromLane="1" toLane="2" dir="s" state="M"/>

</net>
