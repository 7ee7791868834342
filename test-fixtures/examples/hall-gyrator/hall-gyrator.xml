<?xml version="1.0" encoding="UTF-8"?>
<export version="E">
  <design>
    <source>hall-gyrator.kicad_sch</source>
    <date>2026-12-21T05:25:45+0000</date>
    <tool>Eeschema 9.0.8+1</tool>
    <sheet number="1" name="/" tstamps="/">
      <title_block>
        <title>Two junctions and a Hall gyrator</title>
        <company>kiquant</company>
        <rev>1</rev>
        <date/>
        <source>hall-gyrator.kicad_sch</source>
        <comment number="1" value=""/>
        <comment number="2" value=""/>
        <comment number="3" value=""/>
        <comment number="4" value=""/>
        <comment number="5" value=""/>
        <comment number="6" value=""/>
        <comment number="7" value=""/>
        <comment number="8" value=""/>
        <comment number="9" value=""/>
      </title_block>
    </sheet>
  </design>
  <components>
    <comp ref="HG1">
      <value>12.906 kOhm</value>
      <datasheet>~</datasheet>
      <description>Hall-effect gyrator with capacitive contacts. Value: Hall resistance 1/sigma. CL: contact capacitance. Modes: number of LC tanks kept on each side</description>
      <fields>
        <field name="CL">10fF</field>
        <field name="Modes">2</field>
        <field name="KiQuant">HallGyrator</field>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Hall-effect gyrator with capacitive contacts. Value: Hall resistance 1/sigma. CL: contact capacitance. Modes: number of LC tanks kept on each side</field>
      </fields>
      <libsource lib="KiQuant" part="HallGyrator" description="Hall-effect gyrator with capacitive contacts. Value: Hall resistance 1/sigma. CL: contact capacitance. Modes: number of LC tanks kept on each side"/>
      <property name="CL" value="10fF"/>
      <property name="Modes" value="2"/>
      <property name="KiQuant" value="HallGyrator"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="hall-gyrator.kicad_sch"/>
      <property name="ki_keywords" value="Hall effect gyrator nonreciprocal edge magnetoplasmon"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>037313ad-4620-435c-90a1-8a7bd41665b9</tstamps>
    </comp>
    <comp ref="JJ1">
      <value>20GHz</value>
      <datasheet>~</datasheet>
      <description>Josephson junction. Value: EJ/h in Hz, Ic in A or LJ in H. Cj: parallel capacitance. Flux: bias in flux quanta. Harmonics: r2 r3 ... as fractions of EJ</description>
      <fields>
        <field name="Cj">90fF</field>
        <field name="Flux">0</field>
        <field name="Harmonics"/>
        <field name="KiQuant">JJ</field>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Josephson junction. Value: EJ/h in Hz, Ic in A or LJ in H. Cj: parallel capacitance. Flux: bias in flux quanta. Harmonics: r2 r3 ... as fractions of EJ</field>
      </fields>
      <libsource lib="KiQuant" part="JJ" description="Josephson junction. Value: EJ/h in Hz, Ic in A or LJ in H. Cj: parallel capacitance. Flux: bias in flux quanta. Harmonics: r2 r3 ... as fractions of EJ"/>
      <property name="Cj" value="90fF"/>
      <property name="Flux" value="0"/>
      <property name="Harmonics" value=""/>
      <property name="KiQuant" value="JJ"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="hall-gyrator.kicad_sch"/>
      <property name="ki_keywords" value="Josephson junction superconducting qubit transmon fluxonium"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>40ff936d-2466-43e9-b870-24505087cf54</tstamps>
    </comp>
    <comp ref="JJ2">
      <value>17GHz</value>
      <datasheet>~</datasheet>
      <description>Josephson junction. Value: EJ/h in Hz, Ic in A or LJ in H. Cj: parallel capacitance. Flux: bias in flux quanta. Harmonics: r2 r3 ... as fractions of EJ</description>
      <fields>
        <field name="Cj">95fF</field>
        <field name="Flux">0</field>
        <field name="Harmonics"/>
        <field name="KiQuant">JJ</field>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Josephson junction. Value: EJ/h in Hz, Ic in A or LJ in H. Cj: parallel capacitance. Flux: bias in flux quanta. Harmonics: r2 r3 ... as fractions of EJ</field>
      </fields>
      <libsource lib="KiQuant" part="JJ" description="Josephson junction. Value: EJ/h in Hz, Ic in A or LJ in H. Cj: parallel capacitance. Flux: bias in flux quanta. Harmonics: r2 r3 ... as fractions of EJ"/>
      <property name="Cj" value="95fF"/>
      <property name="Flux" value="0"/>
      <property name="Harmonics" value=""/>
      <property name="KiQuant" value="JJ"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="hall-gyrator.kicad_sch"/>
      <property name="ki_keywords" value="Josephson junction superconducting qubit transmon fluxonium"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>01be3316-adb6-4397-9641-8140a14cbcf7</tstamps>
    </comp>
  </components>
  <libparts>
    <libpart lib="KiQuant" part="HallGyrator">
      <description>Hall-effect gyrator with capacitive contacts. Value: Hall resistance 1/sigma. CL: contact capacitance. Modes: number of LC tanks kept on each side</description>
      <docs>~</docs>
      <fields>
        <field name="Reference">HG</field>
        <field name="Value">12.906 kOhm</field>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Hall-effect gyrator with capacitive contacts. Value: Hall resistance 1/sigma. CL: contact capacitance. Modes: number of LC tanks kept on each side</field>
        <field name="CL">10fF</field>
        <field name="Modes">5</field>
        <field name="KiQuant">HallGyrator</field>
      </fields>
      <pins>
        <pin num="1" name="P1+" type="passive"/>
        <pin num="2" name="P1-" type="passive"/>
        <pin num="3" name="P2+" type="passive"/>
        <pin num="4" name="P2-" type="passive"/>
      </pins>
    </libpart>
    <libpart lib="KiQuant" part="JJ">
      <description>Josephson junction. Value: EJ/h in Hz, Ic in A or LJ in H. Cj: parallel capacitance. Flux: bias in flux quanta. Harmonics: r2 r3 ... as fractions of EJ</description>
      <docs>~</docs>
      <fields>
        <field name="Reference">JJ</field>
        <field name="Value">15GHz</field>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Josephson junction. Value: EJ/h in Hz, Ic in A or LJ in H. Cj: parallel capacitance. Flux: bias in flux quanta. Harmonics: r2 r3 ... as fractions of EJ</field>
        <field name="Cj">2fF</field>
        <field name="Flux">0</field>
        <field name="Harmonics"/>
        <field name="KiQuant">JJ</field>
      </fields>
      <pins>
        <pin num="1" name="" type="passive"/>
        <pin num="2" name="" type="passive"/>
      </pins>
    </libpart>
  </libparts>
  <libraries>
    <library logical="KiQuant">
      <uri>${KIPRJMOD}/../../../kicad-symbols/KiQuant.kicad_sym</uri>
    </library>
  </libraries>
  <nets>
    <net code="1" name="/qubit1" class="Default">
      <node ref="HG1" pin="1" pinfunction="P1+" pintype="passive"/>
      <node ref="JJ1" pin="1" pintype="passive"/>
    </net>
    <net code="2" name="/qubit2" class="Default">
      <node ref="HG1" pin="3" pinfunction="P2+" pintype="passive"/>
      <node ref="JJ2" pin="1" pintype="passive"/>
    </net>
    <net code="3" name="GND" class="Default">
      <node ref="HG1" pin="2" pinfunction="P1-" pintype="passive"/>
      <node ref="HG1" pin="4" pinfunction="P2-" pintype="passive"/>
      <node ref="JJ1" pin="2" pintype="passive"/>
      <node ref="JJ2" pin="2" pintype="passive"/>
    </net>
  </nets>
</export>
