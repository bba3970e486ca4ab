<routes>
    <vType id="car"/>
    <vType id="truck" vClass="truck" length="16.5" maxSpeed="24"/>
    <route id="through" edges="main merging exit"/>
    <route id="joining" edges="ramp merging exit"/>

    <flow id="main" type="car" route="through" begin="0" end="3600" period="exp(0.6)" departLane="random" departSpeed="max"/>
    <flow id="trucks" type="truck" route="through" begin="0" end="3600" period="exp(0.04)" departLane="0" departSpeed="max"/>
    <flow id="ramp" type="car" route="joining" begin="0" end="3600" period="exp(0.17)" departSpeed="max"/>
</routes>
