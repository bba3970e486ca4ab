<edges>
    <edge id="main" from="west" to="join" numLanes="2" speed="27.78" priority="2"/>
    <edge id="ramp" from="south" to="join" numLanes="1" speed="22.22" priority="1"
          shape="200,-90 300,-55 400,-28 480,-14 540,-8 600,-6.4"/>
    <edge id="merging" from="join" to="drop" numLanes="3" speed="27.78" priority="2">
        <lane index="0" acceleration="true"/>
    </edge>
    <edge id="exit" from="drop" to="east" numLanes="2" speed="27.78" priority="2"/>
</edges>
