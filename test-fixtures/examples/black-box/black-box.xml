<?xml version="1.0" encoding="UTF-8"?>
<export version="E">
  <design>
    <source>black-box.kicad_sch</source>
    <date>2026-12-21T05:25:49+0000</date>
    <tool>Eeschema 9.0.8+1</tool>
    <sheet number="1" name="/" tstamps="/">
      <title_block>
        <title>Two qubits and a nonreciprocal black box</title>
        <company>kiquant</company>
        <rev>1</rev>
        <date/>
        <source>black-box.kicad_sch</source>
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
      <value>8fF</value>
      <datasheet>~</datasheet>
      <description>Unpolarized capacitor</description>
      <fields>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Unpolarized capacitor</field>
      </fields>
      <libsource lib="Device" part="C" description="Unpolarized capacitor"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="black-box.kicad_sch"/>
      <property name="ki_keywords" value="cap capacitor"/>
      <property name="ki_fp_filters" value="C_*"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>8bd6a059-bc49-4cf7-9522-281cb7660a02</tstamps>
    </comp>
    <comp ref="C2">
      <value>8fF</value>
      <datasheet>~</datasheet>
      <description>Unpolarized capacitor</description>
      <fields>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Unpolarized capacitor</field>
      </fields>
      <libsource lib="Device" part="C" description="Unpolarized capacitor"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="black-box.kicad_sch"/>
      <property name="ki_keywords" value="cap capacitor"/>
      <property name="ki_fp_filters" value="C_*"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>1c479c81-3e00-4aec-86fc-1486770edc8d</tstamps>
    </comp>
    <comp ref="C3">
      <value>420fF</value>
      <datasheet>~</datasheet>
      <description>Unpolarized capacitor</description>
      <fields>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Unpolarized capacitor</field>
      </fields>
      <libsource lib="Device" part="C" description="Unpolarized capacitor"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="black-box.kicad_sch"/>
      <property name="ki_keywords" value="cap capacitor"/>
      <property name="ki_fp_filters" value="C_*"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>f667f4f7-7e12-4459-b306-912568d5775a</tstamps>
    </comp>
    <comp ref="C4">
      <value>380fF</value>
      <datasheet>~</datasheet>
      <description>Unpolarized capacitor</description>
      <fields>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Unpolarized capacitor</field>
      </fields>
      <libsource lib="Device" part="C" description="Unpolarized capacitor"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="black-box.kicad_sch"/>
      <property name="ki_keywords" value="cap capacitor"/>
      <property name="ki_fp_filters" value="C_*"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>c1e4ad9a-0e9f-4964-9f4d-863fe62dcd5e</tstamps>
    </comp>
    <comp ref="C5">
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
      <property name="Sheetfile" value="black-box.kicad_sch"/>
      <property name="ki_keywords" value="cap capacitor"/>
      <property name="ki_fp_filters" value="C_*"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>43d19f71-ca1a-4808-8599-4fa379606330</tstamps>
    </comp>
    <comp ref="G1">
      <value>500 Ohm</value>
      <datasheet>~</datasheet>
      <description>Ideal gyrator. Value: gyration resistance R, with I1 = V2/R and I2 = -V1/R</description>
      <fields>
        <field name="KiQuant">Gyrator</field>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Ideal gyrator. Value: gyration resistance R, with I1 = V2/R and I2 = -V1/R</field>
      </fields>
      <libsource lib="KiQuant" part="Gyrator" description="Ideal gyrator. Value: gyration resistance R, with I1 = V2/R and I2 = -V1/R"/>
      <property name="KiQuant" value="Gyrator"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="black-box.kicad_sch"/>
      <property name="ki_keywords" value="gyrator nonreciprocal Tellegen two-port"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>b89eb5fa-9d5b-4f54-a1a6-fc42d8f41786</tstamps>
    </comp>
    <comp ref="G2">
      <value>50 Ohm</value>
      <datasheet>~</datasheet>
      <description>Ideal gyrator. Value: gyration resistance R, with I1 = V2/R and I2 = -V1/R</description>
      <fields>
        <field name="KiQuant">Gyrator</field>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Ideal gyrator. Value: gyration resistance R, with I1 = V2/R and I2 = -V1/R</field>
      </fields>
      <libsource lib="KiQuant" part="Gyrator" description="Ideal gyrator. Value: gyration resistance R, with I1 = V2/R and I2 = -V1/R"/>
      <property name="KiQuant" value="Gyrator"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="black-box.kicad_sch"/>
      <property name="ki_keywords" value="gyrator nonreciprocal Tellegen two-port"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>fdbfe659-7ca4-4cb2-a4f8-d9ee5bfc4cf5</tstamps>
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
      <property name="Sheetfile" value="black-box.kicad_sch"/>
      <property name="ki_keywords" value="Josephson junction superconducting qubit transmon fluxonium"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>8779f082-ace4-4b0d-87da-8efec134a29e</tstamps>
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
      <property name="Sheetfile" value="black-box.kicad_sch"/>
      <property name="ki_keywords" value="Josephson junction superconducting qubit transmon fluxonium"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>4f6b8be4-1651-491d-8797-0fb79d8206bf</tstamps>
    </comp>
    <comp ref="L1">
      <value>1.4nH</value>
      <datasheet>~</datasheet>
      <description>Inductor</description>
      <fields>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Inductor</field>
      </fields>
      <libsource lib="Device" part="L" description="Inductor"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="black-box.kicad_sch"/>
      <property name="ki_keywords" value="inductor choke coil reactor magnetic"/>
      <property name="ki_fp_filters" value="Choke_* *Coil* Inductor_* L_*"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>0413c603-4cb0-40b2-bba3-d4d309b2935a</tstamps>
    </comp>
    <comp ref="T1">
      <value>Belevitch</value>
      <datasheet>~</datasheet>
      <description>Ideal Belevitch transformer, 6 left ports and 3 right ports. Turns: matrix N of 3 rows by 6 columns, with Vleft = transpose(N) Vright and Iright = -N Ileft</description>
      <fields>
        <field name="Turns">0.9 0 0 0.3 0 0; 0 -0.2 0 0 1.1 0; 0 0 0.7 0 0 -0.6</field>
        <field name="KiQuant">Transformer_6x3</field>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Ideal Belevitch transformer, 6 left ports and 3 right ports. Turns: matrix N of 3 rows by 6 columns, with Vleft = transpose(N) Vright and Iright = -N Ileft</field>
      </fields>
      <libsource lib="KiQuant" part="Transformer_6x3" description="Ideal Belevitch transformer, 6 left ports and 3 right ports. Turns: matrix N of 3 rows by 6 columns, with Vleft = transpose(N) Vright and Iright = -N Ileft"/>
      <property name="Turns" value="0.9 0 0 0.3 0 0; 0 -0.2 0 0 1.1 0; 0 0 0.7 0 0 -0.6"/>
      <property name="KiQuant" value="Transformer_6x3"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="black-box.kicad_sch"/>
      <property name="ki_keywords" value="ideal transformer Belevitch turns ratio multiport"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>ca231b02-6546-43c8-89e0-830eaec471a5</tstamps>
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
    <libpart lib="KiQuant" part="Gyrator">
      <description>Ideal gyrator. Value: gyration resistance R, with I1 = V2/R and I2 = -V1/R</description>
      <docs>~</docs>
      <fields>
        <field name="Reference">G</field>
        <field name="Value">50 Ohm</field>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Ideal gyrator. Value: gyration resistance R, with I1 = V2/R and I2 = -V1/R</field>
        <field name="KiQuant">Gyrator</field>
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
    <libpart lib="KiQuant" part="Transformer_6x3">
      <description>Ideal Belevitch transformer, 6 left ports and 3 right ports. Turns: matrix N of 3 rows by 6 columns, with Vleft = transpose(N) Vright and Iright = -N Ileft</description>
      <docs>~</docs>
      <fields>
        <field name="Reference">T</field>
        <field name="Value">Belevitch</field>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Ideal Belevitch transformer, 6 left ports and 3 right ports. Turns: matrix N of 3 rows by 6 columns, with Vleft = transpose(N) Vright and Iright = -N Ileft</field>
        <field name="Turns">1 0 0 1 0 0; 0 1 0 0 1 0; 0 0 1 0 0 1</field>
        <field name="KiQuant">Transformer_6x3</field>
      </fields>
      <pins>
        <pin num="1" name="P1+" type="passive"/>
        <pin num="2" name="P1-" type="passive"/>
        <pin num="3" name="P2+" type="passive"/>
        <pin num="4" name="P2-" type="passive"/>
        <pin num="5" name="P3+" type="passive"/>
        <pin num="6" name="P3-" type="passive"/>
        <pin num="7" name="P4+" type="passive"/>
        <pin num="8" name="P4-" type="passive"/>
        <pin num="9" name="P5+" type="passive"/>
        <pin num="10" name="P5-" type="passive"/>
        <pin num="11" name="P6+" type="passive"/>
        <pin num="12" name="P6-" type="passive"/>
        <pin num="13" name="P7+" type="passive"/>
        <pin num="14" name="P7-" type="passive"/>
        <pin num="15" name="P8+" type="passive"/>
        <pin num="16" name="P8-" type="passive"/>
        <pin num="17" name="P9+" type="passive"/>
        <pin num="18" name="P9-" type="passive"/>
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
    <net code="1" name="/qubit1" class="Default">
      <node ref="C1" pin="1" pintype="passive"/>
      <node ref="JJ1" pin="1" pintype="passive"/>
    </net>
    <net code="2" name="/qubit2" class="Default">
      <node ref="C2" pin="1" pintype="passive"/>
      <node ref="JJ2" pin="1" pintype="passive"/>
    </net>
    <net code="3" name="/stage1a" class="Default">
      <node ref="C3" pin="1" pintype="passive"/>
      <node ref="G2" pin="1" pinfunction="P1+" pintype="passive"/>
      <node ref="T1" pin="13" pinfunction="P7+" pintype="passive"/>
    </net>
    <net code="4" name="/stage1b" class="Default">
      <node ref="C4" pin="1" pintype="passive"/>
      <node ref="G2" pin="3" pinfunction="P2+" pintype="passive"/>
      <node ref="T1" pin="15" pinfunction="P8+" pintype="passive"/>
    </net>
    <net code="5" name="/stage2" class="Default">
      <node ref="C5" pin="1" pintype="passive"/>
      <node ref="L1" pin="1" pinfunction="1" pintype="passive"/>
      <node ref="T1" pin="17" pinfunction="P9+" pintype="passive"/>
    </net>
    <net code="6" name="GND" class="Default">
      <node ref="C3" pin="2" pintype="passive"/>
      <node ref="C4" pin="2" pintype="passive"/>
      <node ref="C5" pin="2" pintype="passive"/>
      <node ref="G1" pin="2" pinfunction="P1-" pintype="passive"/>
      <node ref="G1" pin="4" pinfunction="P2-" pintype="passive"/>
      <node ref="G2" pin="2" pinfunction="P1-" pintype="passive"/>
      <node ref="G2" pin="4" pinfunction="P2-" pintype="passive"/>
      <node ref="JJ1" pin="2" pintype="passive"/>
      <node ref="JJ2" pin="2" pintype="passive"/>
      <node ref="L1" pin="2" pinfunction="2" pintype="passive"/>
      <node ref="T1" pin="14" pinfunction="P7-" pintype="passive"/>
      <node ref="T1" pin="16" pinfunction="P8-" pintype="passive"/>
      <node ref="T1" pin="18" pinfunction="P9-" pintype="passive"/>
    </net>
    <net code="7" name="Net-(G1-P1+)" class="Default">
      <node ref="G1" pin="1" pinfunction="P1+" pintype="passive"/>
      <node ref="T1" pin="6" pinfunction="P3-" pintype="passive"/>
    </net>
    <net code="8" name="Net-(G1-P2+)" class="Default">
      <node ref="G1" pin="3" pinfunction="P2+" pintype="passive"/>
      <node ref="T1" pin="12" pinfunction="P6-" pintype="passive"/>
    </net>
    <net code="9" name="Net-(T1-P1+)" class="Default">
      <node ref="C1" pin="2" pintype="passive"/>
      <node ref="T1" pin="1" pinfunction="P1+" pintype="passive"/>
    </net>
    <net code="10" name="Net-(T1-P1-)" class="Default">
      <node ref="T1" pin="2" pinfunction="P1-" pintype="passive"/>
      <node ref="T1" pin="3" pinfunction="P2+" pintype="passive"/>
    </net>
    <net code="11" name="Net-(T1-P2-)" class="Default">
      <node ref="T1" pin="4" pinfunction="P2-" pintype="passive"/>
      <node ref="T1" pin="5" pinfunction="P3+" pintype="passive"/>
    </net>
    <net code="12" name="Net-(T1-P4+)" class="Default">
      <node ref="C2" pin="2" pintype="passive"/>
      <node ref="T1" pin="7" pinfunction="P4+" pintype="passive"/>
    </net>
    <net code="13" name="Net-(T1-P4-)" class="Default">
      <node ref="T1" pin="8" pinfunction="P4-" pintype="passive"/>
      <node ref="T1" pin="9" pinfunction="P5+" pintype="passive"/>
    </net>
    <net code="14" name="Net-(T1-P5-)" class="Default">
      <node ref="T1" pin="10" pinfunction="P5-" pintype="passive"/>
      <node ref="T1" pin="11" pinfunction="P6+" pintype="passive"/>
    </net>
  </nets>
</export>
