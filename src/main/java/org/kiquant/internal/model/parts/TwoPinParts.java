package org.kiquant.internal.model.parts;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.circuit.Element;
import org.kiquant.internal.model.netlist.LoneJunctions;
import org.kiquant.internal.model.netlist.Netlist;
import org.kiquant.internal.model.netlist.Part;
import org.kiquant.internal.model.values.PlainNumbers.Typed;
import org.kiquant.internal.model.values.Unit;
import org.kiquant.internal.model.values.Value;

/** Capacitors, inductors, junctions, SQUIDs, junction arrays and phase slips. */
public final class TwoPinParts {
    private static final double REDUCED_FLUX_QUANTUM = Constants.FLUX_QUANTUM / Constants.TWO_PI;

    /** Each harmonic is one more cosine for every solver. */
    private static final int MOST_HARMONICS = 100;

    /** The modes of an array take dense matrices, at a cost of the cube of its length. */
    private static final int MOST_JUNCTIONS = 1000;

    private static final Field<Value> FARADS = Field.positive(Part.VALUE, Unit.FARAD);
    private static final Field<Value> HENRIES = Field.positive(Part.VALUE, Unit.HENRY);
    private static final Field<Value> JOSEPHSON = Field.positive(Part.VALUE, Unit.HERTZ, Unit.AMPERE, Unit.HENRY);
    private static final Field<Value> SLIP = Field.positive(Part.VALUE, Unit.HERTZ, Unit.VOLT);
    private static final Field<Value> CJ = Field.size(Netlist.CJ, Unit.FARAD);
    private static final Field<Value> CG = Field.size("Cg", Unit.FARAD);
    private static final Field<BigFraction> COUNT = Field.exact("Count")
            .refusing(
                    count -> count.doubleValue() % 1 != 0
                            || count.doubleValue() < 1
                            || count.doubleValue() > MOST_JUNCTIONS,
                    "is no whole number from 1 to " + MOST_JUNCTIONS + ". Give the number of junctions in series.")
            .required("100");
    private static final Field<Value> LS = Field.size(Netlist.LS, Unit.HENRY);
    private static final Field<BigFraction> FLUX = Field.plain("Flux");
    private static final Field<BigFraction> CHARGE = Field.plain("Charge");
    private static final Field<BigFraction> ASYMMETRY = Field.exact("Asymmetry")
            .refusing(
                    number -> Math.abs(number.doubleValue()) > 1,
                    "is not between -1 and 1. Give (E1 - E2)/(E1 + E2), as in 0.1.");
    private static final Field<List<Typed>> HARMONICS = Field.list("Harmonics")
            .refusing(
                    ratios -> ratios.size() > MOST_HARMONICS,
                    "has more than " + MOST_HARMONICS + " entries, which is the limit. Leave out the highest.");

    static final PartKind CAPACITOR = new PartKind("C", 2, List.of(FARADS), TwoPinParts::capacitor);
    static final PartKind INDUCTOR = new PartKind("L", 2, List.of(HENRIES, FLUX), TwoPinParts::inductor);
    static final PartKind JUNCTION =
            new PartKind("JJ", 2, List.of(JOSEPHSON, CJ, FLUX, HARMONICS), TwoPinParts::junction);
    static final PartKind SQUID = new PartKind("SQUID", 2, List.of(JOSEPHSON, ASYMMETRY, CJ, FLUX), TwoPinParts::squid);
    static final PartKind ARRAY =
            new PartKind("JJArray", 2, List.of(JOSEPHSON, COUNT, CJ, CG, FLUX), TwoPinParts::array);
    static final PartKind PHASE_SLIP = new PartKind("PhaseSlip", 2, List.of(SLIP, LS, CHARGE), TwoPinParts::phaseSlip);

    private TwoPinParts() {}

    /** Whether a junction's or a SQUID's own Cj is large enough to include its pads. A bad one has an error already. */
    public static boolean hasPads(TypedPart junction) {
        if (junction.kind().fields().contains(COUNT)) {
            return false;
        }
        if (!junction.kind().fields().contains(CJ)) {
            return true;
        }
        Field.Setting<Value> own = junction.setting(CJ);
        return own.value()
                .map(farads -> farads.toDouble() >= LoneJunctions.LEAST_SHUNT_FARADS)
                .orElse(own.given());
    }

    private static void capacitor(Placement part) {
        part.across("", Element.Linear.capacitor(part.amount(FARADS).toDouble()));
    }

    private static void inductor(Placement part) {
        Element inductor = Element.Linear.inductor(part.amount(HENRIES).toDouble(), part.number(FLUX));
        part.assembly().inductors.put(part.reference(), part.across("", inductor));
    }

    private static void junction(Placement part) {
        double energy = josephsonEnergyHz(part);
        List<Double> harmonics = new ArrayList<>(List.of(energy));
        for (Typed ratio : part.find(HARMONICS).orElse(List.of())) {
            harmonics.add(energy * ratio.value().doubleValue());
        }
        part.across("", Element.Tunnel.junction(harmonics, part.number(FLUX)));
        junctionCapacitance(part);
    }

    /** −E₁cos(φ + πFlux) − E₂cos(φ − πFlux), with E₁ + E₂ the value and (E₁ − E₂)/(E₁ + E₂) the asymmetry. */
    private static void squid(Placement part) {
        double energy = josephsonEnergyHz(part);
        double flux = part.number(FLUX);
        double asymmetry = part.number(ASYMMETRY);
        part.across(".J1", Element.Tunnel.junction(List.of(energy * (1 + asymmetry) / 2), flux / 2));
        part.across(".J2", Element.Tunnel.junction(List.of(energy * (1 - asymmetry) / 2), -flux / 2));
        junctionCapacitance(part);
    }

    /** Equal junctions from pin 1 to pin 2, of which the first carries the flux, with Cg on each island between. */
    private static void array(Placement part) {
        List<Double> energy = List.of(josephsonEnergyHz(part));
        int count = part.find(COUNT).map(number -> (int) number.doubleValue()).orElse(1);
        double flux = part.number(FLUX);
        double junctionFarads = stray(part, CJ, part.assembly().plan.junctionFarads());
        double islandFarads = stray(part, CG, 0);
        int tail = part.pin(1);
        for (int k = 1; k <= count; k++) {
            int head = k == count ? part.pin(2) : part.innerNode(String.valueOf(k));
            part.branch(".JJ" + k, tail, head, Element.Tunnel.junction(energy, k == 1 ? flux : 0));
            if (junctionFarads > 0) {
                part.branch(".Cj" + k, tail, head, Element.Linear.capacitor(junctionFarads));
            }
            if (islandFarads > 0 && k < count) {
                int ground = part.circuit().node(part.assembly().plan.ground());
                part.branch(".Cg" + k, head, ground, Element.Linear.capacitor(islandFarads));
            }
            tail = head;
        }
    }

    /** The value is E_S/h, or the critical voltage V_c = πE_S/e. */
    private static void phaseSlip(Placement part) {
        Value value = part.amount(SLIP);
        double energy = value.unit() == Unit.VOLT
                ? value.toDouble() * Constants.ELEMENTARY_CHARGE / Math.PI / Constants.PLANCK
                : value.toDouble();
        Element slip = Element.Tunnel.phaseSlip(energy, part.number(CHARGE));
        double henries = stray(part, LS, part.assembly().plan.slipHenries());
        if (henries == 0) {
            part.across("", slip);
        } else {
            int inner = part.innerNode("inner");
            part.branch("", part.pin(1), inner, slip);
            part.branch(".Ls", inner, part.pin(2), Element.Linear.inductor(henries, 0));
        }
    }

    /** The value is E_J/h, the critical current I_c = 2πE_J/Φ₀, or the inductance L_J = (Φ₀/2π)²/E_J. */
    private static double josephsonEnergyHz(Placement part) {
        Value value = part.amount(JOSEPHSON);
        return switch (value.unit()) {
            case AMPERE -> value.toDouble() * REDUCED_FLUX_QUANTUM / Constants.PLANCK;
            case HENRY -> REDUCED_FLUX_QUANTUM * REDUCED_FLUX_QUANTUM / value.toDouble() / Constants.PLANCK;
            default -> value.toDouble();
        };
    }

    private static void junctionCapacitance(Placement part) {
        double farads = stray(part, CJ, part.assembly().plan.junctionFarads());
        if (farads > 0) {
            part.across(".Cj", Element.Linear.capacitor(farads));
        }
    }

    private static double stray(Placement part, Field<Value> field, double fallback) {
        double own = part.has(field) ? part.amount(field).toDouble() : 0;
        if (own > 0 || fallback == 0) {
            return own;
        }
        part.note(Code.DEFAULT_STRAY, " takes the default " + field.name() + ".");
        return fallback;
    }
}
