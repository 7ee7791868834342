<?xml version="1.0" encoding="UTF-8"?>
<export version="E">
  <design>
    <source>gkp-qubit.kicad_sch</source>
    <date>2026-12-25T00:09:24+0000</date>
    <tool>Eeschema 9.0.8+1</tool>
    <sheet number="1" name="/" tstamps="/">
      <title_block>
        <title>GKP qubit</title>
        <company>kiquant</company>
        <rev>1</rev>
        <date/>
        <source>gkp-qubit.kicad_sch</source>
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
    <comp ref="G1">
      <value>12.9064kOhm</value>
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
      <property name="Sheetfile" value="gkp-qubit.kicad_sch"/>
      <property name="ki_keywords" value="gyrator nonreciprocal Tellegen two-port"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>5c898069-fd42-46ac-a9b2-b2e8baf14016</tstamps>
    </comp>
    <comp ref="JJ1">
      <value>3.5GHz</value>
      <datasheet>~</datasheet>
      <description>Josephson junction. Value: EJ/h in Hz, Ic in A or LJ in H. Cj: parallel capacitance. Flux: bias in flux quanta. Harmonics: r2 r3 ... as fractions of EJ</description>
      <fields>
        <field name="Cj">1.435fF</field>
        <field name="Flux">0</field>
        <field name="Harmonics"/>
        <field name="KiQuant">JJ</field>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Josephson junction. Value: EJ/h in Hz, Ic in A or LJ in H. Cj: parallel capacitance. Flux: bias in flux quanta. Harmonics: r2 r3 ... as fractions of EJ</field>
      </fields>
      <libsource lib="KiQuant" part="JJ" description="Josephson junction. Value: EJ/h in Hz, Ic in A or LJ in H. Cj: parallel capacitance. Flux: bias in flux quanta. Harmonics: r2 r3 ... as fractions of EJ"/>
      <property name="Cj" value="1.435fF"/>
      <property name="Flux" value="0"/>
      <property name="Harmonics" value=""/>
      <property name="KiQuant" value="JJ"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="gkp-qubit.kicad_sch"/>
      <property name="ki_keywords" value="Josephson junction superconducting qubit transmon fluxonium"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>76848a81-7d50-448d-b8d9-8e8b48da8005</tstamps>
    </comp>
    <comp ref="JJ2">
      <value>3.5GHz</value>
      <datasheet>~</datasheet>
      <description>Josephson junction. Value: EJ/h in Hz, Ic in A or LJ in H. Cj: parallel capacitance. Flux: bias in flux quanta. Harmonics: r2 r3 ... as fractions of EJ</description>
      <fields>
        <field name="Cj">1.435fF</field>
        <field name="Flux">0</field>
        <field name="Harmonics"/>
        <field name="KiQuant">JJ</field>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Josephson junction. Value: EJ/h in Hz, Ic in A or LJ in H. Cj: parallel capacitance. Flux: bias in flux quanta. Harmonics: r2 r3 ... as fractions of EJ</field>
      </fields>
      <libsource lib="KiQuant" part="JJ" description="Josephson junction. Value: EJ/h in Hz, Ic in A or LJ in H. Cj: parallel capacitance. Flux: bias in flux quanta. Harmonics: r2 r3 ... as fractions of EJ"/>
      <property name="Cj" value="1.435fF"/>
      <property name="Flux" value="0"/>
      <property name="Harmonics" value=""/>
      <property name="KiQuant" value="JJ"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="gkp-qubit.kicad_sch"/>
      <property name="ki_keywords" value="Josephson junction superconducting qubit transmon fluxonium"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>b0d52132-e917-4054-b70b-f5d50f947ce4</tstamps>
    </comp>
    <comp ref="L1">
      <value>2.335uH</value>
      <datasheet>~</datasheet>
      <description>Inductor</description>
      <fields>
        <field name="Flux">0</field>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Inductor</field>
      </fields>
      <libsource lib="Device" part="L" description="Inductor"/>
      <property name="Flux" value="0"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="gkp-qubit.kicad_sch"/>
      <property name="ki_keywords" value="inductor choke coil reactor magnetic"/>
      <property name="ki_fp_filters" value="Choke_* *Coil* Inductor_* L_*"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>a5fe0b18-4b09-41f5-97b3-3b174eadf7bc</tstamps>
    </comp>
    <comp ref="L2">
      <value>2.335uH</value>
      <datasheet>~</datasheet>
      <description>Inductor</description>
      <fields>
        <field name="Flux">0</field>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Inductor</field>
      </fields>
      <libsource lib="Device" part="L" description="Inductor"/>
      <property name="Flux" value="0"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="gkp-qubit.kicad_sch"/>
      <property name="ki_keywords" value="inductor choke coil reactor magnetic"/>
      <property name="ki_fp_filters" value="Choke_* *Coil* Inductor_* L_*"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>4a759e4e-264d-42b6-ba02-58a15a1bb84e</tstamps>
    </comp>
  </components>
  <libparts>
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
        <field name="Footprint">KiQuant:Gyrator</field>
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
        <field name="Footprint">KiQuant:JJ</field>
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
    <net code="1" name="/left" class="Default">
      <node ref="G1" pin="1" pinfunction="P1+" pintype="passive"/>
      <node ref="JJ1" pin="1" pintype="passive"/>
      <node ref="L1" pin="1" pinfunction="1" pintype="passive"/>
    </net>
    <net code="2" name="/right" class="Default">
      <node ref="G1" pin="3" pinfunction="P2+" pintype="passive"/>
      <node ref="JJ2" pin="1" pintype="passive"/>
      <node ref="L2" pin="1" pinfunction="1" pintype="passive"/>
    </net>
    <net code="3" name="GND" class="Default">
      <node ref="G1" pin="2" pinfunction="P1-" pintype="passive"/>
      <node ref="G1" pin="4" pinfunction="P2-" pintype="passive"/>
      <node ref="JJ1" pin="2" pintype="passive"/>
      <node ref="JJ2" pin="2" pintype="passive"/>
      <node ref="L1" pin="2" pinfunction="2" pintype="passive"/>
      <node ref="L2" pin="2" pinfunction="2" pintype="passive"/>
    </net>
  </nets>
</export>
