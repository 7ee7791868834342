<?xml version="1.0" encoding="UTF-8"?>
<export version="E">
  <design>
    <source>transmon-resonator.kicad_sch</source>
    <date>2026-12-21T05:25:43+0000</date>
    <tool>Eeschema 9.0.8+1</tool>
    <sheet number="1" name="/" tstamps="/">
      <title_block>
        <title>Transmon and readout resonator</title>
        <company>kiquant</company>
        <rev>1</rev>
        <date/>
        <source>transmon-resonator.kicad_sch</source>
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
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="transmon-resonator.kicad_sch"/>
      <property name="ki_keywords" value="cap capacitor"/>
      <property name="ki_fp_filters" value="C_*"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>303a99fc-24c9-4af4-ba31-dac880213110</tstamps>
    </comp>
    <comp ref="C2">
      <value>5fF</value>
      <datasheet>~</datasheet>
      <description>Unpolarized capacitor</description>
      <fields>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Unpolarized capacitor</field>
      </fields>
      <libsource lib="Device" part="C" description="Unpolarized capacitor"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="transmon-resonator.kicad_sch"/>
      <property name="ki_keywords" value="cap capacitor"/>
      <property name="ki_fp_filters" value="C_*"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>7f8fc6f8-55d2-4004-bece-5c24dd9e202b</tstamps>
    </comp>
    <comp ref="C3">
      <value>400fF</value>
      <datasheet>~</datasheet>
      <description>Unpolarized capacitor</description>
      <fields>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Unpolarized capacitor</field>
      </fields>
      <libsource lib="Device" part="C" description="Unpolarized capacitor"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="transmon-resonator.kicad_sch"/>
      <property name="ki_keywords" value="cap capacitor"/>
      <property name="ki_fp_filters" value="C_*"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>2bcee575-2570-4618-a8bf-052f42c5d83d</tstamps>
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
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="transmon-resonator.kicad_sch"/>
      <property name="ki_keywords" value="Josephson junction superconducting qubit transmon fluxonium"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>07275063-9c89-4fd9-88b2-914d0d7d3c41</tstamps>
    </comp>
    <comp ref="L1">
      <value>1.3nH</value>
      <datasheet>~</datasheet>
      <description>Inductor</description>
      <fields>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Inductor</field>
      </fields>
      <libsource lib="Device" part="L" description="Inductor"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="transmon-resonator.kicad_sch"/>
      <property name="ki_keywords" value="inductor choke coil reactor magnetic"/>
      <property name="ki_fp_filters" value="Choke_* *Coil* Inductor_* L_*"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>2d1c933a-f5ba-4d8b-b336-ba1885bdbfcd</tstamps>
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
    <libpart lib="Device" part="L">
      <description>Inductor</description>
      <docs>~</docs>
      <footprints>
        <fp>Choke_*</fp>
        <fp>*Coil*</fp>
        <fp>Inductor_*</fp>
        <fp>L_*</fp>
      </footprints>
      <fields>
        <field name="Reference">L</field>
        <field name="Value">L</field>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Inductor</field>
      </fields>
      <pins>
        <pin num="1" name="1" type="passive"/>
        <pin num="2" name="2" type="passive"/>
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
    <net code="1" name="/qubit" class="Default">
      <node ref="C1" pin="1" pintype="passive"/>
      <node ref="C2" pin="1" pintype="passive"/>
      <node ref="JJ1" pin="1" pintype="passive"/>
    </net>
    <net code="2" name="/resonator" class="Default">
      <node ref="C2" pin="2" pintype="passive"/>
      <node ref="C3" pin="1" pintype="passive"/>
      <node ref="L1" pin="1" pinfunction="1" pintype="passive"/>
    </net>
    <net code="3" name="GND" class="Default">
      <node ref="C1" pin="2" pintype="passive"/>
      <node ref="C3" pin="2" pintype="passive"/>
      <node ref="JJ1" pin="2" pintype="passive"/>
      <node ref="L1" pin="2" pinfunction="2" pintype="passive"/>
    </net>
  </nets>
</export>
