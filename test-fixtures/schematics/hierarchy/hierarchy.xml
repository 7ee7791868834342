<?xml version="1.0" encoding="UTF-8"?>
<export version="E">
  <design>
    <source>hierarchy.kicad_sch</source>
    <date>2026-12-21T05:25:51+0000</date>
    <tool>Eeschema 9.0.8+1</tool>
    <textvar name="EJ">15GHz</textvar>
    <sheet number="1" name="/" tstamps="/">
      <title_block>
        <title>One qubit sheet placed twice</title>
        <company>kiquant</company>
        <rev>1</rev>
        <date/>
        <source>hierarchy.kicad_sch</source>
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
    <sheet number="2" name="/Qubit1/" tstamps="/71006466-3536-4ce6-bc0b-0f2c722ed9ae/">
      <title_block>
        <title>Transmon</title>
        <company>kiquant</company>
        <rev>1</rev>
        <date/>
        <source>qubit.kicad_sch</source>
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
    <sheet number="3" name="/Qubit2/" tstamps="/8365a7db-d0b2-44b9-8c49-b6fd0a5fdef6/">
      <title_block>
        <title>Transmon</title>
        <company>kiquant</company>
        <rev>1</rev>
        <date/>
        <source>qubit.kicad_sch</source>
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
    <comp ref="C3">
      <value>3fF</value>
      <datasheet>~</datasheet>
      <description>Unpolarized capacitor</description>
      <fields>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Unpolarized capacitor</field>
      </fields>
      <libsource lib="Device" part="C" description="Unpolarized capacitor"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="hierarchy.kicad_sch"/>
      <property name="ki_keywords" value="cap capacitor"/>
      <property name="ki_fp_filters" value="C_*"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>bec047b7-f3ee-42ab-aaf6-71eab902fd49</tstamps>
    </comp>
    <comp ref="C1">
      <value>70fF</value>
      <datasheet>~</datasheet>
      <description>Unpolarized capacitor</description>
      <fields>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Unpolarized capacitor</field>
      </fields>
      <libsource lib="Device" part="C" description="Unpolarized capacitor"/>
      <property name="Sheetname" value="Qubit1"/>
      <property name="Sheetfile" value="qubit.kicad_sch"/>
      <property name="ki_keywords" value="cap capacitor"/>
      <property name="ki_fp_filters" value="C_*"/>
      <sheetpath names="/Qubit1/" tstamps="/71006466-3536-4ce6-bc0b-0f2c722ed9ae/"/>
      <tstamps>0f588471-d01a-47bc-86b4-ade96d153f93</tstamps>
    </comp>
    <comp ref="JJ1">
      <value>15GHz</value>
      <datasheet>~</datasheet>
      <description>Josephson junction. Value: EJ/h in Hz, Ic in A or LJ in H. Cj: parallel capacitance. Flux: bias in flux quanta. Harmonics: r2 r3 ... as fractions of EJ</description>
      <fields>
        <field name="Cj">2fF</field>
        <field name="Flux">0</field>
        <field name="Harmonics"/>
        <field name="KiQuant">JJ</field>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Josephson junction. Value: EJ/h in Hz, Ic in A or LJ in H. Cj: parallel capacitance. Flux: bias in flux quanta. Harmonics: r2 r3 ... as fractions of EJ</field>
      </fields>
      <libsource lib="KiQuant" part="JJ" description="Josephson junction. Value: EJ/h in Hz, Ic in A or LJ in H. Cj: parallel capacitance. Flux: bias in flux quanta. Harmonics: r2 r3 ... as fractions of EJ"/>
      <property name="Cj" value="2fF"/>
      <property name="Flux" value="0"/>
      <property name="Harmonics" value=""/>
      <property name="KiQuant" value="JJ"/>
      <property name="Sheetname" value="Qubit1"/>
      <property name="Sheetfile" value="qubit.kicad_sch"/>
      <property name="ki_keywords" value="Josephson junction superconducting qubit transmon fluxonium"/>
      <sheetpath names="/Qubit1/" tstamps="/71006466-3536-4ce6-bc0b-0f2c722ed9ae/"/>
      <tstamps>f314cb86-4b01-4bfb-b452-5d867640d646</tstamps>
    </comp>
    <comp ref="C2">
      <value>70fF</value>
      <datasheet>~</datasheet>
      <description>Unpolarized capacitor</description>
      <fields>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Unpolarized capacitor</field>
      </fields>
      <libsource lib="Device" part="C" description="Unpolarized capacitor"/>
      <property name="Sheetname" value="Qubit2"/>
      <property name="Sheetfile" value="qubit.kicad_sch"/>
      <property name="ki_keywords" value="cap capacitor"/>
      <property name="ki_fp_filters" value="C_*"/>
      <sheetpath names="/Qubit2/" tstamps="/8365a7db-d0b2-44b9-8c49-b6fd0a5fdef6/"/>
      <tstamps>0f588471-d01a-47bc-86b4-ade96d153f93</tstamps>
    </comp>
    <comp ref="JJ2">
      <value>15GHz</value>
      <datasheet>~</datasheet>
      <description>Josephson junction. Value: EJ/h in Hz, Ic in A or LJ in H. Cj: parallel capacitance. Flux: bias in flux quanta. Harmonics: r2 r3 ... as fractions of EJ</description>
      <fields>
        <field name="Cj">2fF</field>
        <field name="Flux">0</field>
        <field name="Harmonics"/>
        <field name="KiQuant">JJ</field>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Josephson junction. Value: EJ/h in Hz, Ic in A or LJ in H. Cj: parallel capacitance. Flux: bias in flux quanta. Harmonics: r2 r3 ... as fractions of EJ</field>
      </fields>
      <libsource lib="KiQuant" part="JJ" description="Josephson junction. Value: EJ/h in Hz, Ic in A or LJ in H. Cj: parallel capacitance. Flux: bias in flux quanta. Harmonics: r2 r3 ... as fractions of EJ"/>
      <property name="Cj" value="2fF"/>
      <property name="Flux" value="0"/>
      <property name="Harmonics" value=""/>
      <property name="KiQuant" value="JJ"/>
      <property name="Sheetname" value="Qubit2"/>
      <property name="Sheetfile" value="qubit.kicad_sch"/>
      <property name="ki_keywords" value="Josephson junction superconducting qubit transmon fluxonium"/>
      <sheetpath names="/Qubit2/" tstamps="/8365a7db-d0b2-44b9-8c49-b6fd0a5fdef6/"/>
      <tstamps>f314cb86-4b01-4bfb-b452-5d867640d646</tstamps>
    </comp>
  </components>
  <libparts>
    <libpart lib="Device" part="C">
      <description>Unpolarized capacitor</description>
      <docs>~</docs>
      <footprints>
        <fp>C_*</fp>
      </footprints>
      <fields>
        <field name="Reference">C</field>
        <field name="Value">C</field>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Unpolarized capacitor</field>
      </fields>
      <pins>
        <pin num="1" name="" type="passive"/>
        <pin num="2" name="" type="passive"/>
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
    <library logical="Device">
      <uri>${KICAD9_SYMBOL_DIR}/Device.kicad_sym</uri>
    </library>
    <library logical="KiQuant">
      <uri>${KIPRJMOD}/../../../kicad-symbols/KiQuant.kicad_sym</uri>
    </library>
  </libraries>
  <nets>
    <net code="1" name="/Qubit1/island" class="Default">
      <node ref="C1" pin="1" pintype="passive"/>
      <node ref="C3" pin="1" pintype="passive"/>
      <node ref="JJ1" pin="1" pintype="passive"/>
    </net>
    <net code="2" name="/Qubit2/island" class="Default">
      <node ref="C2" pin="1" pintype="passive"/>
      <node ref="C3" pin="2" pintype="passive"/>
      <node ref="JJ2" pin="1" pintype="passive"/>
    </net>
    <net code="3" name="GND" class="Default">
      <node ref="C1" pin="2" pintype="passive"/>
      <node ref="C2" pin="2" pintype="passive"/>
      <node ref="JJ1" pin="2" pintype="passive"/>
      <node ref="JJ2" pin="2" pintype="passive"/>
    </net>
  </nets>
</export>
