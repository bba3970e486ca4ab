<?xml version="1.0" encoding="UTF-8"?>
<fcd-export xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/fcd_file.xsd">
    <timestep time="0">
        <vehicle id="m1" x="-600" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="9" lane="main_0" slope="0" acceleration="0" distance="0"/>
        <vehicle id="m2" x="-608" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="1" lane="main_0" slope="0" acceleration="0" distance="-8"/>
        <vehicle id="r1" x="-566.292" y="-175.795" angle="55.51" type="DEFAULT_VEHTYPE" speed="20" pos="7" lane="ramp_0" slope="0" acceleration="0" distance="-2"/>
        <vehicle id="r2" x="-572.048" y="-179.78" angle="55.11" type="DEFAULT_VEHTYPE" speed="20" pos="0" lane="ramp_0" slope="0" acceleration="0" distance="-9"/>
    </timestep>
    <timestep time="0.1">
        <vehicle id="m1" x="-598" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="11" lane="main_0" slope="0" acceleration="0" distance="2"/>
        <vehicle id="m2" x="-606.015" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="19.7" pos="2.985" lane="main_0" slope="0" acceleration="-3" distance="-6.015"/>
        <vehicle id="r1" x="-564.655" y="-174.673" angle="55.62" type="DEFAULT_VEHTYPE" speed="19.7" pos="8.985" lane="ramp_0" slope="0" acceleration="-3" distance="-0.015"/>
        <vehicle id="r2" x="-570.418" y="-178.646" angle="55.22" type="DEFAULT_VEHTYPE" speed="19.7" pos="1.985" lane="ramp_0" slope="0" acceleration="-3" distance="-7.015"/>
    </timestep>
    <timestep time="0.2">
        <vehicle id="m1" x="-596" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="13" lane="main_0" slope="0" acceleration="0" distance="4"/>
        <vehicle id="m2" x="-604.06" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="19.4" pos="4.94" lane="main_0" slope="0" acceleration="-3" distance="-4.06"/>
        <vehicle id="r1" x="-563.04" y="-173.571" angle="55.73" type="DEFAULT_VEHTYPE" speed="19.4" pos="10.94" lane="ramp_0" slope="0" acceleration="-3" distance="1.94"/>
        <vehicle id="r2" x="-568.811" y="-177.532" angle="55.33" type="DEFAULT_VEHTYPE" speed="19.4" pos="3.94" lane="ramp_0" slope="0" acceleration="-3" distance="-5.06"/>
    </timestep>
    <timestep time="0.3">
        <vehicle id="m1" x="-594" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="15" lane="main_0" slope="0" acceleration="0" distance="6"/>
        <vehicle id="m2" x="-602.135" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="19.1" pos="6.865" lane="main_0" slope="0" acceleration="-3" distance="-2.135"/>
        <vehicle id="r1" x="-561.448" y="-172.488" angle="55.84" type="DEFAULT_VEHTYPE" speed="19.1" pos="12.865" lane="ramp_0" slope="0" acceleration="-3" distance="3.865"/>
        <vehicle id="r2" x="-567.227" y="-176.439" angle="55.44" type="DEFAULT_VEHTYPE" speed="19.1" pos="5.865" lane="ramp_0" slope="0" acceleration="-3" distance="-3.135"/>
    </timestep>
    <timestep time="0.4">
        <vehicle id="m1" x="-592" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="17" lane="main_0" slope="0" acceleration="0" distance="8"/>
        <vehicle id="m2" x="-600.24" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="18.8" pos="8.76" lane="main_0" slope="0" acceleration="-3" distance="-0.24"/>
        <vehicle id="r1" x="-559.879" y="-171.426" angle="55.95" type="DEFAULT_VEHTYPE" speed="18.8" pos="14.76" lane="ramp_0" slope="0" acceleration="-3" distance="5.76"/>
        <vehicle id="r2" x="-565.665" y="-175.365" angle="55.55" type="DEFAULT_VEHTYPE" speed="18.8" pos="7.76" lane="ramp_0" slope="0" acceleration="-3" distance="-1.24"/>
    </timestep>
    <timestep time="0.5">
        <vehicle id="m1" x="-590" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="19" lane="main_0" slope="0" acceleration="0" distance="10"/>
        <vehicle id="m2" x="-598.375" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="18.5" pos="10.625" lane="main_0" slope="0" acceleration="-3" distance="1.625"/>
        <vehicle id="r1" x="-558.333" y="-170.383" angle="56.06" type="DEFAULT_VEHTYPE" speed="18.5" pos="16.625" lane="ramp_0" slope="0" acceleration="-3" distance="7.625"/>
        <vehicle id="r2" x="-564.127" y="-174.312" angle="55.66" type="DEFAULT_VEHTYPE" speed="18.5" pos="9.625" lane="ramp_0" slope="0" acceleration="-3" distance="0.625"/>
    </timestep>
    <timestep time="0.6">
        <vehicle id="m1" x="-588" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="21" lane="main_0" slope="0" acceleration="0" distance="12"/>
        <vehicle id="m2" x="-596.54" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="18.2" pos="12.46" lane="main_0" slope="0" acceleration="-3" distance="3.46"/>
        <vehicle id="r1" x="-556.81" y="-169.36" angle="56.16" type="DEFAULT_VEHTYPE" speed="18.2" pos="18.46" lane="ramp_0" slope="0" acceleration="-3" distance="9.46"/>
        <vehicle id="r2" x="-562.61" y="-173.278" angle="55.76" type="DEFAULT_VEHTYPE" speed="18.2" pos="11.46" lane="ramp_0" slope="0" acceleration="-3" distance="2.46"/>
    </timestep>
    <timestep time="0.7">
        <vehicle id="m1" x="-586" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="23" lane="main_0" slope="0" acceleration="0" distance="14"/>
        <vehicle id="m2" x="-594.735" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="17.9" pos="14.265" lane="main_0" slope="0" acceleration="-3" distance="5.265"/>
        <vehicle id="r1" x="-555.309" y="-168.356" angle="56.27" type="DEFAULT_VEHTYPE" speed="17.9" pos="20.265" lane="ramp_0" slope="0" acceleration="-3" distance="11.265"/>
        <vehicle id="r2" x="-561.117" y="-172.264" angle="55.87" type="DEFAULT_VEHTYPE" speed="17.9" pos="13.265" lane="ramp_0" slope="0" acceleration="-3" distance="4.265"/>
    </timestep>
    <timestep time="0.8">
        <vehicle id="m1" x="-584" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="25" lane="main_0" slope="0" acceleration="0" distance="16"/>
        <vehicle id="m2" x="-592.96" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="17.6" pos="16.04" lane="main_0" slope="0" acceleration="-3" distance="7.04"/>
        <vehicle id="r1" x="-553.832" y="-167.372" angle="56.37" type="DEFAULT_VEHTYPE" speed="17.6" pos="22.04" lane="ramp_0" slope="0" acceleration="-3" distance="13.04"/>
        <vehicle id="r2" x="-559.647" y="-171.269" angle="55.97" type="DEFAULT_VEHTYPE" speed="17.6" pos="15.04" lane="ramp_0" slope="0" acceleration="-3" distance="6.04"/>
    </timestep>
    <timestep time="0.9">
        <vehicle id="m1" x="-582" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="27" lane="main_0" slope="0" acceleration="0" distance="18"/>
        <vehicle id="m2" x="-591.215" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="17.3" pos="17.785" lane="main_0" slope="0" acceleration="-3" distance="8.785"/>
        <vehicle id="r1" x="-552.379" y="-166.407" angle="56.47" type="DEFAULT_VEHTYPE" speed="17.3" pos="23.785" lane="ramp_0" slope="0" acceleration="-3" distance="14.785"/>
        <vehicle id="r2" x="-558.2" y="-170.294" angle="56.07" type="DEFAULT_VEHTYPE" speed="17.3" pos="16.785" lane="ramp_0" slope="0" acceleration="-3" distance="7.785"/>
    </timestep>
    <timestep time="1">
        <vehicle id="m1" x="-580" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="29" lane="main_0" slope="0" acceleration="0" distance="20"/>
        <vehicle id="m2" x="-589.5" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="17" pos="19.5" lane="main_0" slope="0" acceleration="-3" distance="10.5"/>
        <vehicle id="r1" x="-550.948" y="-165.461" angle="56.57" type="DEFAULT_VEHTYPE" speed="17" pos="25.5" lane="ramp_0" slope="0" acceleration="-3" distance="16.5"/>
        <vehicle id="r2" x="-556.776" y="-169.338" angle="56.17" type="DEFAULT_VEHTYPE" speed="17" pos="18.5" lane="ramp_0" slope="0" acceleration="-3" distance="9.5"/>
    </timestep>
    <timestep time="1.1">
        <vehicle id="m1" x="-578" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="31" lane="main_0" slope="0" acceleration="0" distance="22"/>
        <vehicle id="m2" x="-587.815" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="16.7" pos="21.185" lane="main_0" slope="0" acceleration="-3" distance="12.185"/>
        <vehicle id="r1" x="-549.541" y="-164.533" angle="56.66" type="DEFAULT_VEHTYPE" speed="16.7" pos="27.185" lane="ramp_0" slope="0" acceleration="-3" distance="18.185"/>
        <vehicle id="r2" x="-555.376" y="-168.401" angle="56.26" type="DEFAULT_VEHTYPE" speed="16.7" pos="20.185" lane="ramp_0" slope="0" acceleration="-3" distance="11.185"/>
    </timestep>
    <timestep time="1.2">
        <vehicle id="m1" x="-576" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="33" lane="main_0" slope="0" acceleration="0" distance="24"/>
        <vehicle id="m2" x="-586.16" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="16.4" pos="22.84" lane="main_0" slope="0" acceleration="-3" distance="13.84"/>
        <vehicle id="r1" x="-548.158" y="-163.625" angle="56.76" type="DEFAULT_VEHTYPE" speed="16.4" pos="28.84" lane="ramp_0" slope="0" acceleration="-3" distance="19.84"/>
        <vehicle id="r2" x="-553.999" y="-167.483" angle="56.36" type="DEFAULT_VEHTYPE" speed="16.4" pos="21.84" lane="ramp_0" slope="0" acceleration="-3" distance="12.84"/>
    </timestep>
    <timestep time="1.3">
        <vehicle id="m1" x="-574" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="35" lane="main_0" slope="0" acceleration="0" distance="26"/>
        <vehicle id="m2" x="-584.535" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="16.1" pos="24.465" lane="main_0" slope="0" acceleration="-3" distance="15.465"/>
        <vehicle id="r1" x="-546.798" y="-162.735" angle="56.85" type="DEFAULT_VEHTYPE" speed="16.1" pos="30.465" lane="ramp_0" slope="0" acceleration="-3" distance="21.465"/>
        <vehicle id="r2" x="-552.645" y="-166.583" angle="56.45" type="DEFAULT_VEHTYPE" speed="16.1" pos="23.465" lane="ramp_0" slope="0" acceleration="-3" distance="14.465"/>
    </timestep>
    <timestep time="1.4">
        <vehicle id="m1" x="-572" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="37" lane="main_0" slope="0" acceleration="0" distance="28"/>
        <vehicle id="m2" x="-582.94" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="15.8" pos="26.06" lane="main_0" slope="0" acceleration="-3" distance="17.06"/>
        <vehicle id="r1" x="-545.462" y="-161.864" angle="56.94" type="DEFAULT_VEHTYPE" speed="15.8" pos="32.06" lane="ramp_0" slope="0" acceleration="-3" distance="23.06"/>
        <vehicle id="r2" x="-551.315" y="-165.703" angle="56.54" type="DEFAULT_VEHTYPE" speed="15.8" pos="25.06" lane="ramp_0" slope="0" acceleration="-3" distance="16.06"/>
    </timestep>
    <timestep time="1.5">
        <vehicle id="m1" x="-570" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="39" lane="main_0" slope="0" acceleration="0" distance="30"/>
        <vehicle id="m2" x="-581.375" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="15.5" pos="27.625" lane="main_0" slope="0" acceleration="-3" distance="18.625"/>
        <vehicle id="r1" x="-544.149" y="-161.012" angle="57.03" type="DEFAULT_VEHTYPE" speed="15.5" pos="33.625" lane="ramp_0" slope="0" acceleration="-3" distance="24.625"/>
        <vehicle id="r2" x="-550.009" y="-164.841" angle="56.63" type="DEFAULT_VEHTYPE" speed="15.5" pos="26.625" lane="ramp_0" slope="0" acceleration="-3" distance="17.625"/>
    </timestep>
    <timestep time="1.6">
        <vehicle id="m1" x="-568" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="41" lane="main_0" slope="0" acceleration="0" distance="32"/>
        <vehicle id="m2" x="-579.84" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="15.2" pos="29.16" lane="main_0" slope="0" acceleration="-3" distance="20.16"/>
        <vehicle id="r1" x="-542.861" y="-160.177" angle="57.12" type="DEFAULT_VEHTYPE" speed="15.2" pos="35.16" lane="ramp_0" slope="0" acceleration="-3" distance="26.16"/>
        <vehicle id="r2" x="-548.726" y="-163.998" angle="56.72" type="DEFAULT_VEHTYPE" speed="15.2" pos="28.16" lane="ramp_0" slope="0" acceleration="-3" distance="19.16"/>
    </timestep>
    <timestep time="1.7">
        <vehicle id="m1" x="-566" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="43" lane="main_0" slope="0" acceleration="0" distance="34"/>
        <vehicle id="m2" x="-578.335" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="14.9" pos="30.665" lane="main_0" slope="0" acceleration="-3" distance="21.665"/>
        <vehicle id="r1" x="-541.596" y="-159.361" angle="57.21" type="DEFAULT_VEHTYPE" speed="14.9" pos="36.665" lane="ramp_0" slope="0" acceleration="-3" distance="27.665"/>
        <vehicle id="r2" x="-547.468" y="-163.173" angle="56.81" type="DEFAULT_VEHTYPE" speed="14.9" pos="29.665" lane="ramp_0" slope="0" acceleration="-3" distance="20.665"/>
    </timestep>
    <timestep time="1.8">
        <vehicle id="m1" x="-564" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="45" lane="main_0" slope="0" acceleration="0" distance="36"/>
        <vehicle id="m2" x="-576.86" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="14.6" pos="32.14" lane="main_0" slope="0" acceleration="-3" distance="23.14"/>
        <vehicle id="r1" x="-540.356" y="-158.563" angle="57.29" type="DEFAULT_VEHTYPE" speed="14.6" pos="38.14" lane="ramp_0" slope="0" acceleration="-3" distance="29.14"/>
        <vehicle id="r2" x="-546.233" y="-162.366" angle="56.89" type="DEFAULT_VEHTYPE" speed="14.6" pos="31.14" lane="ramp_0" slope="0" acceleration="-3" distance="22.14"/>
    </timestep>
    <timestep time="1.9">
        <vehicle id="m1" x="-562" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="47" lane="main_0" slope="0" acceleration="0" distance="38"/>
        <vehicle id="m2" x="-575.415" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="14.3" pos="33.585" lane="main_0" slope="0" acceleration="-3" distance="24.585"/>
        <vehicle id="r1" x="-539.139" y="-157.783" angle="57.37" type="DEFAULT_VEHTYPE" speed="14.3" pos="39.585" lane="ramp_0" slope="0" acceleration="-3" distance="30.585"/>
        <vehicle id="r2" x="-545.022" y="-161.578" angle="56.97" type="DEFAULT_VEHTYPE" speed="14.3" pos="32.585" lane="ramp_0" slope="0" acceleration="-3" distance="23.585"/>
    </timestep>
    <timestep time="2">
        <vehicle id="m1" x="-560" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="49" lane="main_0" slope="0" acceleration="0" distance="40"/>
        <vehicle id="m2" x="-574" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="14" pos="35" lane="main_0" slope="0" acceleration="-3" distance="26"/>
        <vehicle id="r1" x="-537.947" y="-157.021" angle="57.46" type="DEFAULT_VEHTYPE" speed="14" pos="41" lane="ramp_0" slope="0" acceleration="-3" distance="32"/>
        <vehicle id="r2" x="-543.835" y="-160.808" angle="57.05" type="DEFAULT_VEHTYPE" speed="14" pos="34" lane="ramp_0" slope="0" acceleration="-3" distance="25"/>
    </timestep>
    <timestep time="2.1">
        <vehicle id="m1" x="-558" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="51" lane="main_0" slope="0" acceleration="0" distance="42"/>
        <vehicle id="m2" x="-572.615" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="13.7" pos="36.385" lane="main_0" slope="0" acceleration="-3" distance="27.385"/>
        <vehicle id="r1" x="-536.779" y="-156.277" angle="57.54" type="DEFAULT_VEHTYPE" speed="13.7" pos="42.385" lane="ramp_0" slope="0" acceleration="-3" distance="33.385"/>
        <vehicle id="r2" x="-542.672" y="-160.055" angle="57.13" type="DEFAULT_VEHTYPE" speed="13.7" pos="35.385" lane="ramp_0" slope="0" acceleration="-3" distance="26.385"/>
    </timestep>
    <timestep time="2.2">
        <vehicle id="m1" x="-556" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="53" lane="main_0" slope="0" acceleration="0" distance="44"/>
        <vehicle id="m2" x="-571.26" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="13.4" pos="37.74" lane="main_0" slope="0" acceleration="-3" distance="28.74"/>
        <vehicle id="r1" x="-535.635" y="-155.551" angle="57.61" type="DEFAULT_VEHTYPE" speed="13.4" pos="43.74" lane="ramp_0" slope="0" acceleration="-3" distance="34.74"/>
        <vehicle id="r2" x="-541.533" y="-159.321" angle="57.21" type="DEFAULT_VEHTYPE" speed="13.4" pos="36.74" lane="ramp_0" slope="0" acceleration="-3" distance="27.74"/>
    </timestep>
    <timestep time="2.3">
        <vehicle id="m1" x="-554" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="55" lane="main_0" slope="0" acceleration="0" distance="46"/>
        <vehicle id="m2" x="-569.935" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="13.1" pos="39.065" lane="main_0" slope="0" acceleration="-3" distance="30.065"/>
        <vehicle id="r1" x="-534.516" y="-154.842" angle="57.69" type="DEFAULT_VEHTYPE" speed="13.1" pos="45.065" lane="ramp_0" slope="0" acceleration="-3" distance="36.065"/>
        <vehicle id="r2" x="-540.419" y="-158.604" angle="57.29" type="DEFAULT_VEHTYPE" speed="13.1" pos="38.065" lane="ramp_0" slope="0" acceleration="-3" distance="29.065"/>
    </timestep>
    <timestep time="2.4">
        <vehicle id="m1" x="-552" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="57" lane="main_0" slope="0" acceleration="0" distance="48"/>
        <vehicle id="m2" x="-568.64" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="12.8" pos="40.36" lane="main_0" slope="0" acceleration="-3" distance="31.36"/>
        <vehicle id="r1" x="-533.421" y="-154.15" angle="57.76" type="DEFAULT_VEHTYPE" speed="12.8" pos="46.36" lane="ramp_0" slope="0" acceleration="-3" distance="37.36"/>
        <vehicle id="r2" x="-539.329" y="-157.905" angle="57.36" type="DEFAULT_VEHTYPE" speed="12.8" pos="39.36" lane="ramp_0" slope="0" acceleration="-3" distance="30.36"/>
    </timestep>
    <timestep time="2.5">
        <vehicle id="m1" x="-550" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="59" lane="main_0" slope="0" acceleration="0" distance="50"/>
        <vehicle id="m2" x="-567.375" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="12.5" pos="41.625" lane="main_0" slope="0" acceleration="-3" distance="32.625"/>
        <vehicle id="r1" x="-532.351" y="-153.476" angle="57.84" type="DEFAULT_VEHTYPE" speed="12.5" pos="47.625" lane="ramp_0" slope="0" acceleration="-3" distance="38.625"/>
        <vehicle id="r2" x="-538.263" y="-157.223" angle="57.43" type="DEFAULT_VEHTYPE" speed="12.5" pos="40.625" lane="ramp_0" slope="0" acceleration="-3" distance="31.625"/>
    </timestep>
    <timestep time="2.6">
        <vehicle id="m1" x="-548" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="61" lane="main_0" slope="0" acceleration="0" distance="52"/>
        <vehicle id="m2" x="-566.14" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="12.2" pos="42.86" lane="main_0" slope="0" acceleration="-3" distance="33.86"/>
        <vehicle id="r1" x="-531.305" y="-152.819" angle="57.91" type="DEFAULT_VEHTYPE" speed="12.2" pos="48.86" lane="ramp_0" slope="0" acceleration="-3" distance="39.86"/>
        <vehicle id="r2" x="-537.222" y="-156.559" angle="57.51" type="DEFAULT_VEHTYPE" speed="12.2" pos="41.86" lane="ramp_0" slope="0" acceleration="-3" distance="32.86"/>
    </timestep>
    <timestep time="2.7">
        <vehicle id="m1" x="-546" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="63" lane="main_0" slope="0" acceleration="0" distance="54"/>
        <vehicle id="m2" x="-564.935" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="11.9" pos="44.065" lane="main_0" slope="0" acceleration="-3" distance="35.065"/>
        <vehicle id="r1" x="-530.284" y="-152.18" angle="57.98" type="DEFAULT_VEHTYPE" speed="11.9" pos="50.065" lane="ramp_0" slope="0" acceleration="-3" distance="41.065"/>
        <vehicle id="r2" x="-536.205" y="-155.912" angle="57.57" type="DEFAULT_VEHTYPE" speed="11.9" pos="43.065" lane="ramp_0" slope="0" acceleration="-3" distance="34.065"/>
    </timestep>
    <timestep time="2.8">
        <vehicle id="m1" x="-544" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="65" lane="main_0" slope="0" acceleration="0" distance="56"/>
        <vehicle id="m2" x="-563.76" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="11.6" pos="45.24" lane="main_0" slope="0" acceleration="-3" distance="36.24"/>
        <vehicle id="r1" x="-529.287" y="-151.557" angle="58.04" type="DEFAULT_VEHTYPE" speed="11.6" pos="51.24" lane="ramp_0" slope="0" acceleration="-3" distance="42.24"/>
        <vehicle id="r2" x="-535.213" y="-155.283" angle="57.64" type="DEFAULT_VEHTYPE" speed="11.6" pos="44.24" lane="ramp_0" slope="0" acceleration="-3" distance="35.24"/>
    </timestep>
    <timestep time="2.9">
        <vehicle id="m1" x="-542" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="67" lane="main_0" slope="0" acceleration="0" distance="58"/>
        <vehicle id="m2" x="-562.615" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="11.3" pos="46.385" lane="main_0" slope="0" acceleration="-3" distance="37.385"/>
        <vehicle id="r1" x="-528.315" y="-150.952" angle="58.11" type="DEFAULT_VEHTYPE" speed="11.3" pos="52.385" lane="ramp_0" slope="0" acceleration="-3" distance="43.385"/>
        <vehicle id="r2" x="-534.246" y="-154.671" angle="57.71" type="DEFAULT_VEHTYPE" speed="11.3" pos="45.385" lane="ramp_0" slope="0" acceleration="-3" distance="36.385"/>
    </timestep>
    <timestep time="3">
        <vehicle id="m1" x="-540" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="20" pos="69" lane="main_0" slope="0" acceleration="0" distance="60"/>
        <vehicle id="m2" x="-561.5" y="0" angle="90" type="DEFAULT_VEHTYPE" speed="11" pos="47.5" lane="main_0" slope="0" acceleration="-3" distance="38.5"/>
        <vehicle id="r1" x="-527.368" y="-150.363" angle="58.17" type="DEFAULT_VEHTYPE" speed="11" pos="53.5" lane="ramp_0" slope="0" acceleration="-3" distance="44.5"/>
        <vehicle id="r2" x="-533.303" y="-154.076" angle="57.77" type="DEFAULT_VEHTYPE" speed="11" pos="46.5" lane="ramp_0" slope="0" acceleration="-3" distance="37.5"/>
    </timestep>
</fcd-export>
