package org.kiquant.testing;

import java.util.Locale;
import java.util.SplittableRandom;
import java.util.regex.Pattern;

/** Seeded circuits from the families that people build, with values at random. */
public final class RandomQubits {
    /** One paragraph for each family, whose first line says what it is. A pair in angle brackets is a range. */
    private static final String[] FAMILIES = """
            A chain of transmons with an offset charge
            JJ1 JJ <8 25>GHz a GND | Cj=<40 90>fF; JJ2 JJ <8 25>GHz b GND | Cj=<40 90>fF; C1 C <1 12>fF a b
            SQ1 SQUID <15 30>GHz c GND | Cj=70fF | Asymmetry=0.3 | Flux=<0 1>; C2 C <1 12>fF b c
            NG1 OffsetCharge <0 1> a

            Fluxoniums that share an inductor
            JJ1 JJ <2 8>GHz a GND | Cj=<12 40>fF | Flux=<0.3 0.5>; JJ2 JJ <2 8>GHz b GND | Cj=<12 40>fF | Flux=<0 1>
            L1 L <100 300>nH a m; L2 L <100 300>nH b m; L3 L <1 200>nH m GND

            Fluxoniums that are tied by an inductor
            JJ1 JJ <3 12>GHz a GND | Cj=<12 40>fF | Flux=<0 1>; JJ2 JJ <3 12>GHz b GND | Cj=<12 40>fF
            L1 L <200 1000>nH a GND; L2 L <200 1000>nH b GND; L3 L <20 1500>nH a b

            Boxes that are tied by a capacitor
            JJ1 JJ <0.1 12>GHz a GND | Cj=<2 20>fF; JJ2 JJ <0.1 12>GHz b GND | Cj=<2 20>fF; C1 C <2 80>fF a b
            NG1 OffsetCharge <0 1> b

            A flux qubit
            JJ1 JJ <30 90>GHz a GND | Cj=<4 12>fF; JJ2 JJ <30 90>GHz b GND | Cj=<4 12>fF
            JJ3 JJ <20 50>GHz a b | Cj=<3 30>fF | Flux=<0.45 0.55>; NG1 OffsetCharge <0 1> a

            A transmon with a stray inductance and a resonator
            JJ1 JJ <10 25>GHz a GND | Cj=<1 8>fF; L1 L <10 500>pH a b; C1 C <50 90>fF b GND; C2 C <2 10>fF b r
            C3 C 400fF r GND; L2 L <1 2>nH r GND

            Junctions joined by an inductor
            JJ1 JJ <2 10>GHz a GND | Cj=<10 40>fF; JJ2 JJ <2 10>GHz b GND | Cj=<10 40>fF | Flux=<0 1>
            L1 L <5 100>nH a b

            A fluxonium gyrated to a transmon
            JJ1 JJ <2 8>GHz a GND | Cj=<12 40>fF | Flux=<0 1>; L1 L <60 300>nH a GND
            JJ2 JJ <8 25>GHz b GND | Cj=<40 90>fF; G1 Gyrator <2 20>k a GND b GND

            Deep transmons on a gyrator
            JJ1 JJ <25 35>GHz a GND | Cj=<120 160>fF; JJ2 JJ <25 35>GHz b GND | Cj=<120 160>fF
            G1 Gyrator <50 2000> a GND b GND

            A junction and a phase slip
            JJ1 JJ <3 8>GHz a GND | Cj=<15 30>fF | Flux=<0 1>; L1 L <30 80>nH a GND; L2 L <200 500>nH a b
            PS1 PhaseSlip <1 5>GHz b c | Charge=<0 1>; C1 C <1 4>fF c GND

            A junction with harmonics, and a resonator that is coupled both ways
            JJ1 JJ <3 9>GHz a GND | Cj=<15 40>fF | Harmonics=<-0.2 0.2> 0.01 | Flux=<0 1>; L1 L <80 400>nH a GND
            C1 C <1 10>fF a r; C2 C <100 400>fF r GND; L2 L <2 9>nH r GND; K1 Mutual <-0.3 0.3> | Inductors=L1 L2
            """.split("\n\n");

    private RandomQubits() {}

    public static Sketch of(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String circuit = Pattern.compile("<(\\S+) (\\S+)>")
                .matcher(FAMILIES[seed % FAMILIES.length].split("\n", 2)[1])
                .replaceAll(range -> String.format(
                        Locale.ROOT,
                        "%.4f",
                        random.nextDouble(Double.parseDouble(range.group(1)), Double.parseDouble(range.group(2)))));
        return Sketch.of(circuit.split("; |\n"));
    }
}
