package org.kiquant.internal.solve.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kiquant.internal.solve.Setting;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.spectrum.Labels;
import org.kiquant.internal.solve.spectrum.Spectrum;
import org.kiquant.testing.Sketch;
import org.kiquant.testing.SolvedChip;

/**
 * The levels of a whole circuit, which are found in other coordinates and bases than a chip's figures, and are the
 * measure of those. A pure figure is held to the levels that bear its names. Only a mixed one may take the nearest.
 */
final class WholeSpectrum {
    private final double[] levels;
    private final Labels labels;

    /** What the sum of three levels may be off by. */
    private final double slack;

    WholeSpectrum(Sketch sketch, int count, double toleranceHz) {
        this(
                sketch.levels(count, request -> request.withHertz(Setting.TOLERANCE, toleranceHz + "Hz"))
                        .spectrum(),
                toleranceHz);
    }

    WholeSpectrum(Spectrum spectrum, double toleranceHz) {
        levels = spectrum.levelsHz();
        labels = Labels.of(spectrum);
        slack = 2 * toleranceHz;
    }

    /** Requires each figure that lies among the levels to be settled, and right to its error. Returns their number. */
    int check(String place, SolvedChip chip) {
        int compared = 0;
        for (Figures.Qubit qubit : chip.qubits()) {
            List<String> own = qubit.references();
            Estimate f01 = qubit.f01().orElseThrow();
            Estimate anharmonicity = qubit.anharmonicity().orElseThrow();
            OptionalDouble one = level(f01.value(), f01.mixed(), List.of(own));
            compared += check(place + " f01 " + own, f01, one, 0, 1e5);
            double twice = 2 * one.orElse(f01.value());
            OptionalDouble two = level(twice + anharmonicity.value(), anharmonicity.mixed(), List.of(own, own));
            compared += check(place + " anharmonicity " + own, anharmonicity, two, twice, 5e5);
        }
        for (Figures.Resonator resonator : chip.resonators()) {
            Estimate frequency = resonator.frequency().orElseThrow();
            OptionalDouble one = level(frequency.value(), frequency.mixed(), List.of(resonator.references()));
            compared += check(place + " " + resonator.name(), frequency, one, 0, 1e5);
            for (Figures.Pair pair : chip.shiftsOf(resonator)) {
                Figures.Qubit qubit = chip.qubits().get(pair.first());
                compared += checkJoint(
                        place + " shift",
                        pair.shift().orElseThrow(),
                        List.of(frequency, qubit.f01().orElseThrow()),
                        List.of(resonator.references(), qubit.references()));
            }
        }
        for (Figures.Pair pair : chip.pairs()) {
            Figures.Qubit first = chip.qubits().get(pair.first());
            Figures.Qubit second = chip.qubits().get(pair.second());
            compared += checkJoint(
                    place + " ZZ",
                    pair.shift().orElseThrow(),
                    List.of(first.f01().orElseThrow(), second.f01().orElseThrow()),
                    List.of(first.references(), second.references()));
        }
        return compared;
    }

    private int checkJoint(String what, Estimate joint, List<Estimate> singles, List<List<String>> parts) {
        double[] own = IntStream.range(0, 2)
                .mapToDouble(k -> level(singles.get(k).value(), singles.get(k).mixed(), List.of(parts.get(k)))
                        .orElse(singles.get(k).value()))
                .toArray();
        // Two qubits may both be most like one level, but their ZZ takes two.
        if (own[0] == own[1]) {
            return 0;
        }
        // Where a single quantum is mixed with a third party's, the figure is of either of those levels.
        double sum = choices(own[0], joint.mixed() && singles.get(0).mixed())
                .flatMap(
                        first -> choices(own[1], joint.mixed() && singles.get(1).mixed())
                                .filter(second -> second != first)
                                .map(second -> first + second))
                .boxed()
                .min(Comparator.comparingDouble(each -> Math.abs(
                        level(each + joint.value(), true, parts).orElse(each + joint.value()) - each - joint.value())))
                .orElseThrow();
        OptionalDouble both = level(sum + joint.value(), joint.mixed(), parts);
        return check(what + " " + parts, joint, both, sum, 1e3 + 0.02 * Math.abs(both.orElse(sum) - sum));
    }

    private DoubleStream choices(double hertz, boolean mixed) {
        return mixed && hertz <= levels[levels.length - 1] - 1e6
                ? Arrays.stream(levels).filter(level -> Math.abs(level - hertz) < 5e7)
                : DoubleStream.of(hertz);
    }

    private int check(String what, Estimate estimate, OptionalDouble level, double origin, double aim) {
        assertThat(estimate.settled()).as("%s %s", what, estimate).isTrue();
        level.ifPresent(hertz -> assertThat(estimate.value())
                .as("%s %s", what, estimate)
                .isCloseTo(hertz - origin, within(Math.min(aim, estimate.error() + slack))));
        return level.isPresent() ? 1 : 0;
    }

    /**
     * The level with a quantum in each of some parts; none if it is expected above the levels that were found.
     *
     * @param hertz where it is expected, which chooses it only if it is mixed
     */
    OptionalDouble level(double hertz, boolean mixed, List<List<String>> excited) {
        if (hertz > levels[levels.length - 1] - 1e6) {
            return OptionalDouble.empty();
        }
        int nearest = IntStream.range(0, levels.length)
                .boxed()
                .min(Comparator.comparingDouble(k -> Math.abs(levels[k] - hertz)))
                .orElseThrow();
        if (!mixed) {
            int[] quanta = labels.labels().get(nearest).quanta();
            // A gyrator mixes its resonators, so only the qubits' quanta and the sum of all are sure.
            assertThat(Arrays.stream(quanta).sum()).as("quanta of %s", excited).isEqualTo(excited.size());
            for (int k = 0; k < quanta.length; k++) {
                Labels.Subsystem subsystem = labels.subsystems().get(k);
                boolean isExcited = quanta[k] > 0;
                long wanted = excited.stream()
                        .filter(parts -> holds(subsystem, parts, isExcited))
                        .count();
                if (subsystem.nonlinear() || labels.labels().get(nearest).weight() > 0.95) {
                    assertThat(quanta[k])
                            .as("quanta of %s in the level of %s", subsystem.name(), excited)
                            .isEqualTo(wanted);
                }
            }
        }
        return OptionalDouble.of(levels[nearest]);
    }

    /** A line has a subsystem for each of its tanks, of which any may have the quantum of the line. */
    private static boolean holds(Labels.Subsystem subsystem, List<String> parts, boolean isExcited) {
        return parts.stream()
                .anyMatch(part -> subsystem.references().contains(part)
                        || (isExcited && subsystem.name().startsWith(part + ".")));
    }
}
