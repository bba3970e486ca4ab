<?xml version="1.0" encoding="UTF-8"?>

<!-- Made by netconvert -c motorway.netccfg -->
<net version="1.9" junctionCornerDetail="5" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="-568649.70,-5761510.32" convBoundary="0.00,0.00,4795.53,735.72" origBoundary="10.000000,52.000000,10.070000,52.006000" projParameter="+proj=utm +zone=32 +ellps=WGS84 +datum=WGS84 +units=m +no_defs"/>

    <edge id=":a_0" function="internal">
        <lane id=":a_0_0" index="0" speed="36.11" length="0.16" shape="1002.37,5.89 1002.64,5.90"/>
        <lane id=":a_0_1" index="1" speed="36.11" length="0.16" shape="1002.33,9.09 1002.49,9.09"/>
        <lane id=":a_0_2" index="2" speed="36.11" length="0.16" shape="1002.28,12.29 1002.34,12.29"/>
    </edge>
    <edge id=":b_0" function="internal">
        <lane id=":b_0_0" index="0" speed="36.11" length="0.30" shape="2949.27,367.44 2949.57,367.53"/>
        <lane id=":b_0_1" index="1" speed="36.11" length="0.30" shape="2948.34,370.50 2948.62,370.59"/>
        <lane id=":b_0_2" index="2" speed="36.11" length="0.30" shape="2947.41,373.56 2947.68,373.64"/>
    </edge>

    <edge id="bend" from="a" to="b" priority="-1" shape="1002.26,13.89 1338.48,29.71 1674.38,67.81 2003.10,128.07 2324.79,199.38 2639.45,281.73 2947.07,375.13">
        <lane id="bend_0" index="0" speed="36.11" length="1986.14" shape="1002.64,5.90 1339.12,21.74 1675.56,59.89 2004.69,120.23 2326.67,191.60 2641.63,274.03 2949.27,367.44"/>
        <lane id="bend_1" index="1" speed="36.11" length="1986.14" shape="1002.49,9.09 1338.86,24.93 1675.09,63.06 2004.06,123.37 2325.92,194.71 2640.76,277.11 2948.34,370.50"/>
        <lane id="bend_2" index="2" speed="36.11" length="1986.14" shape="1002.34,12.29 1338.61,28.12 1674.62,66.22 2003.42,126.50 2325.17,197.82 2639.89,280.19 2947.41,373.56"/>
    </edge>
    <edge id="end" from="b" to="east" priority="-1" shape="2947.07,375.13 3247.82,468.45 3548.72,550.66 3856.63,621.87 4164.70,681.98 4479.95,719.96 4795.53,735.72">
        <lane id="end_0" index="0" speed="36.11" length="1888.90" shape="2949.57,367.53 3250.06,460.77 3550.68,542.90 3858.30,614.05 4165.95,674.07 4480.63,711.98 4795.93,727.73"/>
        <lane id="end_1" index="1" speed="36.11" length="1888.90" shape="2948.62,370.59 3249.17,463.84 3549.89,546.01 3857.63,617.18 4165.45,677.23 4480.36,715.17 4795.77,730.93"/>
        <lane id="end_2" index="2" speed="36.11" length="1888.90" shape="2947.68,373.64 3248.27,466.91 3549.11,549.11 3856.97,620.31 4164.95,680.40 4480.09,718.37 4795.61,734.12"/>
    </edge>
    <edge id="start" from="west" to="a" priority="-1">
        <lane id="start_0" index="0" speed="36.11" length="1002.36" shape="0.11,-8.00 1002.37,5.89"/>
        <lane id="start_1" index="1" speed="36.11" length="1002.36" shape="0.07,-4.80 1002.33,9.09"/>
        <lane id="start_2" index="2" speed="36.11" length="1002.36" shape="0.02,-1.60 1002.28,12.29"/>
    </edge>

    <junction id="a" type="priority" x="1002.26" y="13.89" incLanes="start_0 start_1 start_2" intLanes=":a_0_0 :a_0_1 :a_0_2" shape="1002.35,13.89 1002.80,4.30 1002.30,4.29 1002.17,13.89">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="b" type="priority" x="2947.07" y="375.13" incLanes="bend_0 bend_1 bend_2" intLanes=":b_0_0 :b_0_1 :b_0_2" shape="2947.20,375.17 2950.05,366.00 2949.73,365.91 2946.94,375.09">
        <request index="0" response="000" foes="000" cont="0"/>
        <request index="1" response="000" foes="000" cont="0"/>
        <request index="2" response="000" foes="000" cont="0"/>
    </junction>
    <junction id="east" type="dead_end" x="4795.53" y="735.72" incLanes="end_0 end_1 end_2" intLanes="" shape="4796.01,726.13 4795.53,735.72"/>
    <junction id="west" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.13,-9.60"/>

    <connection from="bend" to="end" fromLane="0" toLane="0" via=":b_0_0" dir="s" state="M"/>
    <connection from="bend" to="end" fromLane="1" toLane="1" via=":b_0_1" dir="s" state="M"/>
    <connection from="bend" to="end" fromLane="2" toLane="2" via=":b_0_2" dir="s" state="M"/>
    <connection from="start" to="bend" fromLane="0" toLane="0" via=":a_0_0" dir="s" state="M"/>
    <connection from="start" to="bend" fromLane="1" toLane="1" via=":a_0_1" dir="s" state="M"/>
    <connection from="start" to="bend" fromLane="2" toLane="2" via=":a_0_2" dir="s" state="M"/>

    <connection from=":a_0" to="bend" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":a_0" to="bend" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":a_0" to="bend" fromLane="2" toLane="2" dir="s" state="M"/>
    <connection from=":b_0" to="end" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":b_0" to="end" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":b_0" to="end" fromLane="2" toLane="2" dir="s" state="M"/>

</net>
