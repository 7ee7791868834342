<?xml version="1.0" encoding="UTF-8"?>
<export version="E">
  <design>
    <source>circulator-junctions.kicad_sch</source>
    <date>2026-12-21T05:25:46+0000</date>
    <tool>Eeschema 9.0.8+1</tool>
    <sheet number="1" name="/" tstamps="/">
      <title_block>
        <title>Circulator with three junctions</title>
        <company>kiquant</company>
        <rev>1</rev>
        <date/>
        <source>circulator-junctions.kicad_sch</source>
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
      <value>50 Ohm</value>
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
      <property name="Sheetfile" value="circulator-junctions.kicad_sch"/>
      <property name="ki_keywords" value="circulator nonreciprocal scattering multiport"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>cc8cc76a-5e4b-429c-b474-624ced30ccd1</tstamps>
    </comp>
    <comp ref="JJ1">
      <value>20GHz</value>
      <datasheet>~</datasheet>
      <description>Josephson junction. Value: EJ/h in Hz, Ic in A or LJ in H. Cj: parallel capacitance. Flux: bias in flux quanta. Harmonics: r2 r3 ... as fractions of EJ</description>
      <fields>
        <field name="Cj">100fF</field>
        <field name="Flux">0</field>
        <field name="Harmonics"/>
        <field name="KiQuant">JJ</field>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Josephson junction. Value: EJ/h in Hz, Ic in A or LJ in H. Cj: parallel capacitance. Flux: bias in flux quanta. Harmonics: r2 r3 ... as fractions of EJ</field>
      </fields>
      <libsource lib="KiQuant" part="JJ" description="Josephson junction. Value: EJ/h in Hz, Ic in A or LJ in H. Cj: parallel capacitance. Flux: bias in flux quanta. Harmonics: r2 r3 ... as fractions of EJ"/>
      <property name="Cj" value="100fF"/>
      <property name="Flux" value="0"/>
      <property name="Harmonics" value=""/>
      <property name="KiQuant" value="JJ"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="circulator-junctions.kicad_sch"/>
      <property name="ki_keywords" value="Josephson junction superconducting qubit transmon fluxonium"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>4b427b89-ee80-4af0-a8e3-b27918bf278c</tstamps>
    </comp>
    <comp ref="JJ2">
      <value>22GHz</value>
      <datasheet>~</datasheet>
      <description>Josephson junction. Value: EJ/h in Hz, Ic in A or LJ in H. Cj: parallel capacitance. Flux: bias in flux quanta. Harmonics: r2 r3 ... as fractions of EJ</description>
      <fields>
        <field name="Cj">107fF</field>
        <field name="Flux">0</field>
        <field name="Harmonics"/>
        <field name="KiQuant">JJ</field>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Josephson junction. Value: EJ/h in Hz, Ic in A or LJ in H. Cj: parallel capacitance. Flux: bias in flux quanta. Harmonics: r2 r3 ... as fractions of EJ</field>
      </fields>
      <libsource lib="KiQuant" part="JJ" description="Josephson junction. Value: EJ/h in Hz, Ic in A or LJ in H. Cj: parallel capacitance. Flux: bias in flux quanta. Harmonics: r2 r3 ... as fractions of EJ"/>
      <property name="Cj" value="107fF"/>
      <property name="Flux" value="0"/>
      <property name="Harmonics" value=""/>
      <property name="KiQuant" value="JJ"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="circulator-junctions.kicad_sch"/>
      <property name="ki_keywords" value="Josephson junction superconducting qubit transmon fluxonium"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>da59b172-18ea-49d3-b134-f85bf476c2d8</tstamps>
    </comp>
    <comp ref="JJ3">
      <value>24GHz</value>
      <datasheet>~</datasheet>
      <description>Josephson junction. Value: EJ/h in Hz, Ic in A or LJ in H. Cj: parallel capacitance. Flux: bias in flux quanta. Harmonics: r2 r3 ... as fractions of EJ</description>
      <fields>
        <field name="Cj">114fF</field>
        <field name="Flux">0</field>
        <field name="Harmonics"/>
        <field name="KiQuant">JJ</field>
        <field name="Footprint"/>
        <field name="Datasheet">~</field>
        <field name="Description">Josephson junction. Value: EJ/h in Hz, Ic in A or LJ in H. Cj: parallel capacitance. Flux: bias in flux quanta. Harmonics: r2 r3 ... as fractions of EJ</field>
      </fields>
      <libsource lib="KiQuant" part="JJ" description="Josephson junction. Value: EJ/h in Hz, Ic in A or LJ in H. Cj: parallel capacitance. Flux: bias in flux quanta. Harmonics: r2 r3 ... as fractions of EJ"/>
      <property name="Cj" value="114fF"/>
      <property name="Flux" value="0"/>
      <property name="Harmonics" value=""/>
      <property name="KiQuant" value="JJ"/>
      <property name="Sheetname" value=""/>
      <property name="Sheetfile" value="circulator-junctions.kicad_sch"/>
      <property name="ki_keywords" value="Josephson junction superconducting qubit transmon fluxonium"/>
      <sheetpath names="/" tstamps="/"/>
      <tstamps>76376b85-819c-44c3-859b-235b6b4f5347</tstamps>
    </comp>
  </components>
  <libparts>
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
      <node ref="CR1" pin="1" pinfunction="P1+" pintype="passive"/>
      <node ref="JJ1" pin="1" pintype="passive"/>
    </net>
    <net code="2" name="/qubit2" class="Default">
      <node ref="CR1" pin="3" pinfunction="P2+" pintype="passive"/>
      <node ref="JJ2" pin="1" pintype="passive"/>
    </net>
    <net code="3" name="/qubit3" class="Default">
      <node ref="CR1" pin="5" pinfunction="P3+" pintype="passive"/>
      <node ref="JJ3" pin="1" pintype="passive"/>
    </net>
    <net code="4" name="GND" class="Default">
      <node ref="CR1" pin="2" pinfunction="P1-" pintype="passive"/>
      <node ref="CR1" pin="4" pinfunction="P2-" pintype="passive"/>
      <node ref="CR1" pin="6" pinfunction="P3-" pintype="passive"/>
      <node ref="JJ1" pin="2" pintype="passive"/>
      <node ref="JJ2" pin="2" pintype="passive"/>
      <node ref="JJ3" pin="2" pintype="passive"/>
    </net>
  </nets>
</export>
