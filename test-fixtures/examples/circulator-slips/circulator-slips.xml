<?xml version="1.0" encoding="UTF-8"?>
<export version="E">
  <design>
    <source>circulator-slips.kicad_sch</source>
    <date>2026-12-21T05:25:48+0000</date>
    <tool>Eeschema 9.0.8+1</tool>
    <sheet number="1" name="/" tstamps="/">
      <title_block>
        <title>Circulator with three phase slips</title>
        <company>kiquant</company>
        <rev>1</rev>
        <date/>
        <source>circulator-slips.kicad_sch</source>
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
    <comp ref="CR1">
      <value>20 kOhm</value>
      <datasheet>~</datasheet>
      <description>Ideal 3-port circulator. Value: reference resistance. Signs: the k-th is the sign of S[k+1,k], cyclically</description>
      <fields>
        <field name="Signs">---</field>
        <field name="FrozenFlux"/>
        <field name="FrozenCharge"/>
        <field name="KiQuant">Circulator3</field>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Ideal 3-port circulator. Value: reference resistance. Signs: the k-th is the sign of S[k+1,k], cyclically</field>
      </fields>
      <libsource lib="KiQuant" part="Circulator3" description="Ideal 3-port circulator. Value: reference resistance. Signs: the k-th is the sign of S[k+1,k], cyclically"/>
      <property name="Signs" value="---"/>
      <property name="FrozenFlux" value=""/>
      <property name="FrozenCharge" value=""/>
      <property name="KiQuant" value="Circulator3"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="circulator-slips.kicad_sch"/>
      <property name="ki_keywords" value="circulator nonreciprocal scattering multiport"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>bb945016-c815-449c-ad95-adbecb2d7bd2</tstamps>
    </comp>
    <comp ref="L1">
      <value>4uH</value>
      <datasheet>~</datasheet>
      <description>Inductor</description>
      <fields>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Inductor</field>
      </fields>
      <libsource lib="Device" part="L" description="Inductor"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="circulator-slips.kicad_sch"/>
      <property name="ki_keywords" value="inductor choke coil reactor magnetic"/>
      <property name="ki_fp_filters" value="Choke_* *Coil* Inductor_* L_*"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>9c4b6a4f-5ae7-4021-b4c3-2f39c2adc3d7</tstamps>
    </comp>
    <comp ref="L2">
      <value>4.3uH</value>
      <datasheet>~</datasheet>
      <description>Inductor</description>
      <fields>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Inductor</field>
      </fields>
      <libsource lib="Device" part="L" description="Inductor"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="circulator-slips.kicad_sch"/>
      <property name="ki_keywords" value="inductor choke coil reactor magnetic"/>
      <property name="ki_fp_filters" value="Choke_* *Coil* Inductor_* L_*"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>24bc112b-41f3-478c-87ff-6f820556a27d</tstamps>
    </comp>
    <comp ref="L3">
      <value>4.6uH</value>
      <datasheet>~</datasheet>
      <description>Inductor</description>
      <fields>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Inductor</field>
      </fields>
      <libsource lib="Device" part="L" description="Inductor"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="circulator-slips.kicad_sch"/>
      <property name="ki_keywords" value="inductor choke coil reactor magnetic"/>
      <property name="ki_fp_filters" value="Choke_* *Coil* Inductor_* L_*"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>c4d2874e-64f0-4bc7-9bf3-25f181f60886</tstamps>
    </comp>
    <comp ref="PS1">
      <value>20GHz</value>
      <datasheet>~</datasheet>
      <description>Quantum phase-slip junction. Value: ES/h in Hz or Vc in V. Ls: series inductance. Charge: bias in units of 2e</description>
      <fields>
        <field name="Ls"/>
        <field name="Charge">0</field>
        <field name="KiQuant">PhaseSlip</field>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Quantum phase-slip junction. Value: ES/h in Hz or Vc in V. Ls: series inductance. Charge: bias in units of 2e</field>
      </fields>
      <libsource lib="KiQuant" part="PhaseSlip" description="Quantum phase-slip junction. Value: ES/h in Hz or Vc in V. Ls: series inductance. Charge: bias in units of 2e"/>
      <property name="Ls" value=""/>
      <property name="Charge" value="0"/>
      <property name="KiQuant" value="PhaseSlip"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="circulator-slips.kicad_sch"/>
      <property name="ki_keywords" value="quantum phase slip QPS nanowire junction superconducting"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>374159d9-c564-401a-b3a4-3388eed71edb</tstamps>
    </comp>
    <comp ref="PS2">
      <value>22GHz</value>
      <datasheet>~</datasheet>
      <description>Quantum phase-slip junction. Value: ES/h in Hz or Vc in V. Ls: series inductance. Charge: bias in units of 2e</description>
      <fields>
        <field name="Ls"/>
        <field name="Charge">0</field>
        <field name="KiQuant">PhaseSlip</field>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Quantum phase-slip junction. Value: ES/h in Hz or Vc in V. Ls: series inductance. Charge: bias in units of 2e</field>
      </fields>
      <libsource lib="KiQuant" part="PhaseSlip" description="Quantum phase-slip junction. Value: ES/h in Hz or Vc in V. Ls: series inductance. Charge: bias in units of 2e"/>
      <property name="Ls" value=""/>
      <property name="Charge" value="0"/>
      <property name="KiQuant" value="PhaseSlip"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="circulator-slips.kicad_sch"/>
      <property name="ki_keywords" value="quantum phase slip QPS nanowire junction superconducting"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>78091886-57d7-4973-8a14-43d51b9991a3</tstamps>
    </comp>
    <comp ref="PS3">
      <value>24GHz</value>
      <datasheet>~</datasheet>
      <description>Quantum phase-slip junction. Value: ES/h in Hz or Vc in V. Ls: series inductance. Charge: bias in units of 2e</description>
      <fields>
        <field name="Ls"/>
        <field name="Charge">0</field>
        <field name="KiQuant">PhaseSlip</field>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Quantum phase-slip junction. Value: ES/h in Hz or Vc in V. Ls: series inductance. Charge: bias in units of 2e</field>
      </fields>
      <libsource lib="KiQuant" part="PhaseSlip" description="Quantum phase-slip junction. Value: ES/h in Hz or Vc in V. Ls: series inductance. Charge: bias in units of 2e"/>
      <property name="Ls" value=""/>
      <property name="Charge" value="0"/>
      <property name="KiQuant" value="PhaseSlip"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="circulator-slips.kicad_sch"/>
      <property name="ki_keywords" value="quantum phase slip QPS nanowire junction superconducting"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>ddf9703e-8ce4-435b-8bbe-edb994f0ee92</tstamps>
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
    <libpart lib="KiQuant" part="Circulator3">
      <description>Ideal 3-port circulator. Value: reference resistance. Signs: the k-th is the sign of S[k+1,k], cyclically</description>
      <docs>~</docs>
      <fields>
        <field name="Reference">CR</field>
        <field name="Value">50 Ohm</field>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Ideal 3-port circulator. Value: reference resistance. Signs: the k-th is the sign of S[k+1,k], cyclically</field>
        <field name="Signs">+++</field>
        <field name="FrozenFlux"/>
        <field name="FrozenCharge"/>
        <field name="KiQuant">Circulator3</field>
      </fields>
      <pins>
        <pin num="1" name="P1+" type="passive"/>
        <pin num="2" name="P1-" type="passive"/>
        <pin num="3" name="P2+" type="passive"/>
        <pin num="4" name="P2-" type="passive"/>
        <pin num="5" name="P3+" type="passive"/>
        <pin num="6" name="P3-" type="passive"/>
      </pins>
    </libpart>
    <libpart lib="KiQuant" part="PhaseSlip">
      <description>Quantum phase-slip junction. Value: ES/h in Hz or Vc in V. Ls: series inductance. Charge: bias in units of 2e</description>
      <docs>~</docs>
      <fields>
        <field name="Reference">PS</field>
        <field name="Value">10GHz</field>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Quantum phase-slip junction. Value: ES/h in Hz or Vc in V. Ls: series inductance. Charge: bias in units of 2e</field>
        <field name="Ls">1uH</field>
        <field name="Charge">0</field>
        <field name="KiQuant">PhaseSlip</field>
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
    <net code="1" name="/port1" class="Default">
      <node ref="CR1" pin="1" pinfunction="P1+" pintype="passive"/>
      <node ref="PS1" pin="1" pintype="passive"/>
    </net>
    <net code="2" name="/port2" class="Default">
      <node ref="CR1" pin="3" pinfunction="P2+" pintype="passive"/>
      <node ref="PS2" pin="1" pintype="passive"/>
    </net>
    <net code="3" name="/port3" class="Default">
      <node ref="CR1" pin="5" pinfunction="P3+" pintype="passive"/>
      <node ref="PS3" pin="1" pintype="passive"/>
    </net>
    <net code="4" name="GND" class="Default">
      <node ref="CR1" pin="2" pinfunction="P1-" pintype="passive"/>
      <node ref="CR1" pin="4" pinfunction="P2-" pintype="passive"/>
      <node ref="CR1" pin="6" pinfunction="P3-" pintype="passive"/>
      <node ref="L1" pin="2" pinfunction="2" pintype="passive"/>
      <node ref="L2" pin="2" pinfunction="2" pintype="passive"/>
      <node ref="L3" pin="2" pinfunction="2" pintype="passive"/>
    </net>
    <net code="5" name="Net-(L1-Pad1)" class="Default">
      <node ref="L1" pin="1" pinfunction="1" pintype="passive"/>
      <node ref="PS1" pin="2" pintype="passive"/>
    </net>
    <net code="6" name="Net-(L2-Pad1)" class="Default">
      <node ref="L2" pin="1" pinfunction="1" pintype="passive"/>
      <node ref="PS2" pin="2" pintype="passive"/>
    </net>
    <net code="7" name="Net-(L3-Pad1)" class="Default">
      <node ref="L3" pin="1" pinfunction="1" pintype="passive"/>
      <node ref="PS3" pin="2" pintype="passive"/>
    </net>
  </nets>
</export>
