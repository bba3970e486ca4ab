<routes>
    <vType id="car" speedFactor="normc(0.95,0.1,0.7,1.2)"/>
    <vType id="truck" vClass="truck" length="16.5" maxSpeed="24"/>
    <route id="through" edges="start bend end"/>

    <!-- Already on the road. The right lane of the first edge is left free for the platoons. -->
    <flow id="middle" type="car" route="through" begin="0" end="0.01" number="10" departLane="1" departPos="random_free" departSpeed="desired"/>
    <flow id="left" type="car" route="through" begin="0" end="0.01" number="7" departLane="2" departPos="random_free" departSpeed="desired"/>
    <flow id="ahead" type="car" route="through" begin="0" end="0.01" number="30" departEdge="1" departLane="random" departPos="random_free" departSpeed="desired"/>
    <vehicle id="slow" type="truck" route="through" depart="0" departEdge="1" departLane="0" departPos="0" departSpeed="max"/>

    <flow id="cars" type="car" route="through" begin="1" end="3600" vehsPerHour="3000" departLane="best" departSpeed="max"/>
    <flow id="trucks" type="truck" route="through" begin="1" end="3600" vehsPerHour="300" departLane="0" departSpeed="max"/>
</routes>
