<?xml version="1.0" encoding="UTF-8"?>
<export version="E">
  <design>
    <source>left-out.kicad_sch</source>
    <date>2026-12-21T05:25:53+0000</date>
    <tool>Eeschema 9.0.8+1</tool>
    <sheet number="1" name="/" tstamps="/">
      <title_block>
        <title>Parts that must not count</title>
        <company>kiquant</company>
        <rev>1</rev>
        <date/>
        <source>left-out.kicad_sch</source>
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
    <sheet number="2" name="/Unsimulated/" tstamps="/1fe65e2a-d744-4fb0-bf32-0e0abaef7b42/">
      <title_block>
        <title>Load</title>
        <company>kiquant</company>
        <rev>1</rev>
        <date/>
        <source>load.kicad_sch</source>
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
    <sheet number="3" name="/Unfitted/" tstamps="/66640473-646e-4b79-b0ef-bffcfaf20064/">
      <title_block>
        <title>Load</title>
        <company>kiquant</company>
        <rev>1</rev>
        <date/>
        <source>load.kicad_sch</source>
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
      <property name="Sheetfile" value="left-out.kicad_sch"/>
      <property name="ki_keywords" value="cap capacitor"/>
      <property name="ki_fp_filters" value="C_*"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>c2ad3e36-9256-4096-9299-18b3b8231ca1</tstamps>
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
      <property name="Sheetfile" value="left-out.kicad_sch"/>
      <property name="exclude_from_board"/>
      <property name="ki_keywords" value="cap capacitor"/>
      <property name="ki_fp_filters" value="C_*"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>44909fdd-134a-4080-8fd0-67c9b673e2b8</tstamps>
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
      <property name="Sheetfile" value="left-out.kicad_sch"/>
      <property name="ki_keywords" value="cap capacitor"/>
      <property name="ki_fp_filters" value="C_*"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>02549836-7d1e-4177-a2b7-8f01670c4f4c</tstamps>
    </comp>
    <comp ref="C4">
      <value>20fF</value>
      <datasheet>~</datasheet>
      <description>Unpolarized capacitor</description>
      <fields>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Unpolarized capacitor</field>
      </fields>
      <libsource lib="Device" part="C" description="Unpolarized capacitor"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="left-out.kicad_sch"/>
      <property name="dnp"/>
      <property name="ki_keywords" value="cap capacitor"/>
      <property name="ki_fp_filters" value="C_*"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>b88054c5-0c67-4a37-9c8d-f8e28f790ee0</tstamps>
    </comp>
    <comp ref="C5">
      <value>30fF</value>
      <datasheet>~</datasheet>
      <description>Unpolarized capacitor</description>
      <fields>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Unpolarized capacitor</field>
      </fields>
      <libsource lib="Device" part="C" description="Unpolarized capacitor"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="left-out.kicad_sch"/>
      <property name="ki_keywords" value="cap capacitor"/>
      <property name="ki_fp_filters" value="C_*"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>2a096f74-2a23-4d6f-b9c3-c6ec5fb0ad2d</tstamps>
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
      <property name="Sheetfile" value="left-out.kicad_sch"/>
      <property name="ki_keywords" value="Josephson junction superconducting qubit transmon fluxonium"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>d18fe402-722a-4dfb-9c1c-bf3f66f96a23</tstamps>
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
      <property name="Sheetfile" value="left-out.kicad_sch"/>
      <property name="ki_keywords" value="inductor choke coil reactor magnetic"/>
      <property name="ki_fp_filters" value="Choke_* *Coil* Inductor_* L_*"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>4356ec18-a9c1-4484-9a8a-5d9f5b4ae868</tstamps>
    </comp>
    <comp ref="TP1">
      <value>TestPoint</value>
      <datasheet>~</datasheet>
      <description>test point</description>
      <fields>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">test point</field>
      </fields>
      <libsource lib="Connector" part="TestPoint" description="test point"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="left-out.kicad_sch"/>
      <property name="ki_keywords" value="test point tp"/>
      <property name="ki_fp_filters" value="Pin* Test*"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>46e44967-92db-4931-8d52-afa5aeb837f7</tstamps>
    </comp>
    <comp ref="C6">
      <value>50fF</value>
      <datasheet>~</datasheet>
      <description>Unpolarized capacitor</description>
      <fields>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Unpolarized capacitor</field>
      </fields>
      <libsource lib="Device" part="C" description="Unpolarized capacitor"/>
      <property name="Sheetname" value="Unsimulated"/>
      <property name="Sheetfile" value="load.kicad_sch"/>
      <property name="ki_keywords" value="cap capacitor"/>
      <property name="ki_fp_filters" value="C_*"/>
      <sheetpath names="/Unsimulated/" tstamps="/1fe65e2a-d744-4fb0-bf32-0e0abaef7b42/"/>
      <tstamps>06db9580-acbd-49bb-8260-8b160ac5a292</tstamps>
    </comp>
    <comp ref="C7">
      <value>50fF</value>
      <datasheet>~</datasheet>
      <description>Unpolarized capacitor</description>
      <fields>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Unpolarized capacitor</field>
      </fields>
      <libsource lib="Device" part="C" description="Unpolarized capacitor"/>
      <property name="Sheetname" value="Unfitted"/>
      <property name="Sheetfile" value="load.kicad_sch"/>
      <property name="dnp"/>
      <property name="ki_keywords" value="cap capacitor"/>
      <property name="ki_fp_filters" value="C_*"/>
      <sheetpath names="/Unfitted/" tstamps="/66640473-646e-4b79-b0ef-bffcfaf20064/"/>
      <tstamps>06db9580-acbd-49bb-8260-8b160ac5a292</tstamps>
    </comp>
  </components>
  <libparts>
    <libpart lib="Connector" part="TestPoint">
      <description>test point</description>
      <docs>~</docs>
      <footprints>
        <fp>Pin*</fp>
        <fp>Test*</fp>
      </footprints>
      <fields>
        <field name="Reference">TP</field>
        <field name="Value">TestPoint</field>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">test point</field>
      </fields>
      <pins>
        <pin num="1" name="1" type="passive"/>
      </pins>
    </libpart>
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
    <library logical="Connector">
      <uri>${KICAD9_SYMBOL_DIR}/Connector.kicad_sym</uri>
    </library>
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
      <node ref="C4" pin="1" pintype="passive"/>
      <node ref="C5" pin="1" pintype="passive"/>
      <node ref="C6" pin="1" pintype="passive"/>
      <node ref="C7" pin="1" pintype="passive"/>
      <node ref="JJ1" pin="1" pintype="passive"/>
      <node ref="TP1" pin="1" pinfunction="1" pintype="passive"/>
    </net>
    <net code="2" name="/resonator" class="Default">
      <node ref="C2" pin="2" pintype="passive"/>
      <node ref="C3" pin="1" pintype="passive"/>
      <node ref="L1" pin="1" pinfunction="1" pintype="passive"/>
    </net>
    <net code="3" name="GND" class="Default">
      <node ref="C1" pin="2" pintype="passive"/>
      <node ref="C3" pin="2" pintype="passive"/>
      <node ref="C4" pin="2" pintype="passive"/>
      <node ref="C5" pin="2" pintype="passive"/>
      <node ref="C6" pin="2" pintype="passive"/>
      <node ref="C7" pin="2" pintype="passive"/>
      <node ref="JJ1" pin="2" pintype="passive"/>
      <node ref="L1" pin="2" pinfunction="2" pintype="passive"/>
    </net>
  </nets>
</export>
