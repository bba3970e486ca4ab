<?xml version="1.0" encoding="UTF-8"?>
<fcd-export xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/fcd_file.xsd">
    <timestep time="0">
        <vehicle id="main-1" x="-200" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="0" lane="main_0" slope="0" acceleration="0" distance="0"/>
    </timestep>
    <timestep time="1">
        <vehicle id="main-1" x="-175" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="25" lane="main_0" slope="0" acceleration="0" distance="25"/>
    </timestep>
    <timestep time="2">
        <vehicle id="main-1" x="-150" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="50" lane="main_0" slope="0" acceleration="0" distance="50"/>
        <vehicle id="main-2" x="-200" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="0" lane="main_0" slope="0" acceleration="0" distance="0"/>
        <vehicle id="ramp-1" x="-198.669" y="-19.933" angle="78.54" type="DEFAULT_VEHTYPE" speed="25" pos="0" lane="ramp_0" slope="0" acceleration="0" distance="0"/>
    </timestep>
    <timestep time="3">
        <vehicle id="main-1" x="-125" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="75" lane="main_0" slope="0" acceleration="0" distance="75"/>
        <vehicle id="main-2" x="-175" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="25" lane="main_0" slope="0" acceleration="0" distance="25"/>
        <vehicle id="ramp-1" x="-174.573" y="-15.356" angle="79.95" type="DEFAULT_VEHTYPE" speed="23.461" pos="24.528" lane="ramp_0" slope="0" acceleration="-2.412" distance="24.528"/>
    </timestep>
    <timestep time="4">
        <vehicle id="main-1" x="-100" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="100" lane="main_0" slope="0" acceleration="0" distance="100"/>
        <vehicle id="main-2" x="-150" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="50" lane="main_0" slope="0" acceleration="0" distance="50"/>
        <vehicle id="ramp-1" x="-152.502" y="-11.697" angle="81.23" type="DEFAULT_VEHTYPE" speed="21.385" pos="46.9" lane="ramp_0" slope="0" acceleration="-1.802" distance="46.9"/>
    </timestep>
    <timestep time="5">
        <vehicle id="main-1" x="-75" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="125" lane="main_0" slope="0" acceleration="0" distance="125"/>
        <vehicle id="main-2" x="-125" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="75" lane="main_0" slope="0" acceleration="0" distance="75"/>
        <vehicle id="ramp-1" x="-132.111" y="-8.765" angle="82.41" type="DEFAULT_VEHTYPE" speed="19.917" pos="67.501" lane="ramp_0" slope="0" acceleration="-1.194" distance="67.501"/>
    </timestep>
    <timestep time="6">
        <vehicle id="main-1" x="-50" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="150" lane="main_0" slope="0" acceleration="0" distance="150"/>
        <vehicle id="main-2" x="-100" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="100" lane="main_0" slope="0" acceleration="0" distance="100"/>
        <vehicle id="ramp-1" x="-112.82" y="-6.385" angle="83.52" type="DEFAULT_VEHTYPE" speed="19.058" pos="86.939" lane="ramp_0" slope="0" acceleration="-0.586" distance="86.939"/>
        <vehicle id="main-3" x="-200" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="0" lane="main_0" slope="0" acceleration="0" distance="0"/>
    </timestep>
    <timestep time="7">
        <vehicle id="main-1" x="-25" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="175" lane="main_0" slope="0" acceleration="0" distance="175"/>
        <vehicle id="main-2" x="-75" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="125" lane="main_0" slope="0" acceleration="0" distance="125"/>
        <vehicle id="ramp-1" x="-94.041" y="-4.432" angle="84.6" type="DEFAULT_VEHTYPE" speed="18.804" pos="105.82" lane="ramp_0" slope="0" acceleration="0.019" distance="105.82"/>
        <vehicle id="main-3" x="-175" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="25" lane="main_0" slope="0" acceleration="0" distance="25"/>
        <vehicle id="ramp-2" x="-186.442" y="-17.534" angle="79.25" type="DEFAULT_VEHTYPE" speed="24.608" pos="12.461" lane="ramp_0" slope="0" acceleration="-1.935" distance="12.461"/>
    </timestep>
    <timestep time="8">
        <vehicle id="main-1" x="0" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="200" lane="main_0" slope="0" acceleration="0" distance="200"/>
        <vehicle id="main-2" x="-50" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="150" lane="main_0" slope="0" acceleration="0" distance="150"/>
        <vehicle id="ramp-1" x="-75.179" y="-2.83" angle="85.69" type="DEFAULT_VEHTYPE" speed="19.154" pos="124.75" lane="ramp_0" slope="0" acceleration="0.621" distance="124.75"/>
        <vehicle id="main-3" x="-150" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="50" lane="main_0" slope="0" acceleration="0" distance="50"/>
        <vehicle id="ramp-2" x="-163.077" y="-13.387" angle="80.61" type="DEFAULT_VEHTYPE" speed="22.929" pos="36.191" lane="ramp_0" slope="0" acceleration="-1.469" distance="36.191"/>
    </timestep>
    <timestep time="9">
        <vehicle id="main-1" x="25" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="225" lane="main_0" slope="0" acceleration="0" distance="225"/>
        <vehicle id="main-2" x="-25" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="175" lane="main_0" slope="0" acceleration="0" distance="175"/>
        <vehicle id="ramp-1" x="-55.641" y="-1.549" angle="86.81" type="DEFAULT_VEHTYPE" speed="20.104" pos="144.33" lane="ramp_0" slope="0" acceleration="1.218" distance="144.33"/>
        <vehicle id="main-3" x="-125" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="75" lane="main_0" slope="0" acceleration="0" distance="75"/>
        <vehicle id="ramp-2" x="-141.053" y="-9.998" angle="81.89" type="DEFAULT_VEHTYPE" speed="21.716" pos="58.475" lane="ramp_0" slope="0" acceleration="-1.004" distance="58.475"/>
    </timestep>
    <timestep time="10">
        <vehicle id="main-1" x="50" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="250" lane="main_0" slope="0" acceleration="0" distance="250"/>
        <vehicle id="main-2" x="0" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="200" lane="main_0" slope="0" acceleration="0" distance="200"/>
        <vehicle id="ramp-1" x="-34.779" y="-0.605" angle="88.01" type="DEFAULT_VEHTYPE" speed="22.022" pos="165.214" lane="ramp_0" slope="0" acceleration="3" distance="165.214"/>
        <vehicle id="main-3" x="-100" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="100" lane="main_0" slope="0" acceleration="0" distance="100"/>
        <vehicle id="ramp-2" x="-119.932" y="-7.218" angle="83.11" type="DEFAULT_VEHTYPE" speed="20.967" pos="79.779" lane="ramp_0" slope="0" acceleration="-0.54" distance="79.779"/>
    </timestep>
    <timestep time="11">
        <vehicle id="main-1" x="75" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="275" lane="main_0" slope="0" acceleration="0" distance="275"/>
        <vehicle id="main-2" x="25" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="225" lane="main_0" slope="0" acceleration="0" distance="225"/>
        <vehicle id="ramp-1" x="-11.265" y="-0.063" angle="89.35" type="DEFAULT_VEHTYPE" speed="25" pos="188.734" lane="ramp_0" slope="0" acceleration="2.784" distance="188.734"/>
        <vehicle id="main-3" x="-75" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="125" lane="main_0" slope="0" acceleration="0" distance="125"/>
        <vehicle id="ramp-2" x="-99.272" y="-4.94" angle="84.3" type="DEFAULT_VEHTYPE" speed="20.681" pos="100.564" lane="ramp_0" slope="0" acceleration="-0.078" distance="100.564"/>
    </timestep>
    <timestep time="12">
        <vehicle id="main-1" x="100" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="300" lane="main_0" slope="0" acceleration="0" distance="300"/>
        <vehicle id="main-2" x="50" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="250" lane="main_0" slope="0" acceleration="0" distance="250"/>
        <vehicle id="ramp-1" x="13.734" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="213.734" lane="main_0" slope="0" acceleration="0" distance="213.734"/>
        <vehicle id="main-3" x="-50" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="150" lane="main_0" slope="0" acceleration="0" distance="150"/>
        <vehicle id="ramp-2" x="-78.624" y="-3.096" angle="85.49" type="DEFAULT_VEHTYPE" speed="20.856" pos="121.295" lane="ramp_0" slope="0" acceleration="0.382" distance="121.295"/>
    </timestep>
    <timestep time="13">
        <vehicle id="main-1" x="125" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="325" lane="main_0" slope="0" acceleration="0" distance="325"/>
        <vehicle id="main-2" x="75" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="275" lane="main_0" slope="0" acceleration="0" distance="275"/>
        <vehicle id="ramp-1" x="38.734" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="238.734" lane="main_0" slope="0" acceleration="0" distance="238.734"/>
        <vehicle id="main-3" x="-25" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="175" lane="main_0" slope="0" acceleration="0" distance="175"/>
        <vehicle id="ramp-2" x="-57.538" y="-1.657" angle="86.7" type="DEFAULT_VEHTYPE" speed="21.49" pos="142.431" lane="ramp_0" slope="0" acceleration="0.838" distance="142.431"/>
    </timestep>
    <timestep time="14">
        <vehicle id="main-1" x="150" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="350" lane="main_0" slope="0" acceleration="0" distance="350"/>
        <vehicle id="main-2" x="100" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="300" lane="main_0" slope="0" acceleration="0" distance="300"/>
        <vehicle id="ramp-1" x="63.734" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="263.734" lane="main_0" slope="0" acceleration="0" distance="263.734"/>
        <vehicle id="main-3" x="0" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="200" lane="main_0" slope="0" acceleration="0" distance="200"/>
        <vehicle id="ramp-2" x="-35.532" y="-0.631" angle="87.96" type="DEFAULT_VEHTYPE" speed="22.922" pos="164.461" lane="ramp_0" slope="0" acceleration="3" distance="164.461"/>
    </timestep>
    <timestep time="15">
        <vehicle id="main-1" x="175" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="375" lane="main_0" slope="0" acceleration="0" distance="375"/>
        <vehicle id="main-2" x="125" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="325" lane="main_0" slope="0" acceleration="0" distance="325"/>
        <vehicle id="ramp-1" x="88.734" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="288.734" lane="main_0" slope="0" acceleration="0" distance="288.734"/>
        <vehicle id="main-3" x="25" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="225" lane="main_0" slope="0" acceleration="0" distance="225"/>
        <vehicle id="ramp-2" x="-11.259" y="-0.063" angle="89.35" type="DEFAULT_VEHTYPE" speed="25" pos="188.74" lane="ramp_0" slope="0" acceleration="0" distance="188.74"/>
    </timestep>
    <timestep time="16">
        <vehicle id="main-1" x="200" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="400" lane="main_0" slope="0" acceleration="0" distance="400"/>
        <vehicle id="main-2" x="150" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="350" lane="main_0" slope="0" acceleration="0" distance="350"/>
        <vehicle id="ramp-1" x="113.734" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="313.734" lane="main_0" slope="0" acceleration="0" distance="313.734"/>
        <vehicle id="main-3" x="50" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="250" lane="main_0" slope="0" acceleration="0" distance="250"/>
        <vehicle id="ramp-2" x="13.74" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="213.74" lane="main_0" slope="0" acceleration="0" distance="213.74"/>
    </timestep>
    <timestep time="17">
        <vehicle id="main-2" x="175" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="375" lane="main_0" slope="0" acceleration="0" distance="375"/>
        <vehicle id="ramp-1" x="138.734" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="338.734" lane="main_0" slope="0" acceleration="0" distance="338.734"/>
        <vehicle id="main-3" x="75" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="275" lane="main_0" slope="0" acceleration="0" distance="275"/>
        <vehicle id="ramp-2" x="38.74" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="238.74" lane="main_0" slope="0" acceleration="0" distance="238.74"/>
    </timestep>
    <timestep time="18">
        <vehicle id="main-2" x="200" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="400" lane="main_0" slope="0" acceleration="0" distance="400"/>
        <vehicle id="ramp-1" x="163.734" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="363.734" lane="main_0" slope="0" acceleration="0" distance="363.734"/>
        <vehicle id="main-3" x="100" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="300" lane="main_0" slope="0" acceleration="0" distance="300"/>
        <vehicle id="ramp-2" x="63.74" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="25" pos="263.74" lane="main_0" slope="0" acceleration="0" distance="263.74"/>
    </timestep>
</fcd-export>
