package org.kiquant.internal.study.quantities;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Line;
import org.kiquant.internal.solve.Model;
import org.kiquant.internal.solve.Setting;
import org.kiquant.internal.solve.chip.ChipLoss;
import org.kiquant.internal.solve.figures.Entry;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.figures.Kind;
import org.kiquant.internal.solve.loss.SteadyState;

/** Finds the figures of a model by the names of parts. The names have been {@link Argument#fault checked}. */
final class Lookup {
    /** The error of a mode's frequency, as a fraction of it: that of a line's model, which is above the rounding. */
    private static final double MODE_ERROR = Math.pow(10, -Line.digits(false));

    /** The parts turn out not to be what the quantity needs. The message says why. */
    static final class Unsuitable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unsuitable(String why) {
            super(why, null, false, false);
        }
    }

    private final Model model;
    private final Figures figures;
    private Optional<PartModes> modes = Optional.empty();

    Lookup(Model model, Figures figures) {
        this.model = model;
        this.figures = figures;
    }

    /** A figure of the qubit or the resonator of one part, or of the pair of two. */
    Entry figure(Kind kind, List<String> parts) {
        List<Figures.Owner> owners = parts.stream()
                .<Figures.Owner>flatMap(part -> ownerOf(part).stream())
                .toList();
        if (owners.size() < parts.size()) {
            return Entry.lacking(Entry.Reason.NOT_SOLVED);
        }
        Entry entry = owners.size() == 1
                ? owners.get(0).entries().byKind().getOrDefault(kind, Entry.lacking(Entry.Reason.NOT_SOLVED))
                : ofPair(kind, owners.get(0), owners.get(1), parts);
        boolean shared = !isChip() && parts.stream().anyMatch(part -> !isJunction(part) && modes().isShared(part));
        return new Entry(entry.estimate().map(figure -> figure.mixedIf(shared)), entry.reason());
    }

    /** Without a junction nothing dresses a resonator, and its frequency is its mode's. */
    Entry frequency(String part) {
        return model.drawn().tunnels().isEmpty()
                ? ofMode(modes().modeOf(part).orElseThrow(), modes().isShared(part))
                : figure(Kind.FREQUENCY, List.of(part));
    }

    /** That of its pole, with each qubit as an oscillator at its own f01. */
    Entry linewidth(String part) {
        Entry frequency = frequency(part);
        if (frequency.estimate().isEmpty()) {
            return frequency;
        }
        Estimate known = frequency.estimate().get();
        if (!model.drawn().tunnels().isEmpty()) {
            Circuit biased = isChip() ? SteadyState.of(model.drawn(), new Findings()) : model.circuit();
            return Entry.of(
                    ChipLoss.linewidthOf(biased, figures, resonatorOf(part).orElseThrow())
                            .map(width -> width.mixedIf(known.mixed())));
        }
        double width = model.modes().decayRateHz(modes().modeOf(part).orElseThrow());
        // The pole is as good in any direction.
        return Entry.of(Optional.of(new Estimate(width, 2 * known.error(), known.mixed(), known.method())));
    }

    Entry level(int number) {
        return number < figures.levels().size()
                ? Entry.of(Optional.of(figures.levels().get(number))
                        .map(level -> new Estimate(level.value(), level.error(), false, level.method())))
                : Entry.lacking(Entry.Reason.TOO_FEW_LEVELS);
    }

    /** By its number, from 1. */
    Entry mode(int number) {
        return ofMode(number - 1, false);
    }

    private Entry ofMode(int mode, boolean mixed) {
        double hertz = model.modes().frequenciesHz()[mode];
        double cut = model.circuit().cutSeries().isEmpty()
                ? 0
                : Math.abs(model.truncation().shiftsHz()[mode]);
        double error = MODE_ERROR * hertz + cut;
        return Entry.of(Optional.of(
                new Estimate(hertz, error, mixed, cut > 0 ? Estimate.Method.APPROXIMATE : Estimate.Method.EXACT)));
    }

    /** The exact levels lack a pair that nothing couples until they have its level. The chip's solver has none. */
    private Entry ofPair(Kind kind, Figures.Owner one, Figures.Owner other, List<String> parts) {
        int first = placeOf(one, figures.qubits());
        int second = placeOf(other, kind == Kind.ZZ ? figures.qubits() : figures.resonators());
        if (kind == Kind.ZZ && first == second) {
            throw new Unsuitable(String.join(" and ", parts) + " belong to the same qubit. " + whichQubits());
        }
        return figures.pair(kind == Kind.ZZ, first, second)
                .map(pair -> pair.entries().byKind().get(kind))
                .orElse(Entry.lacking(
                        figures.levels().isEmpty() ? Entry.Reason.NOT_SOLVED : Entry.Reason.TOO_FEW_LEVELS));
    }

    @SuppressWarnings("ReferenceEquality") // Two modes of a line that both lack figures are equal, yet not the same.
    private static int placeOf(Figures.Owner owner, List<? extends Figures.Owner> owners) {
        return IntStream.range(0, owners.size())
                .filter(k -> owners.get(k) == owner)
                .findFirst()
                .orElseThrow();
    }

    private Optional<? extends Figures.Owner> ownerOf(String part) {
        return isJunction(part) ? qubitOf(part) : resonatorOf(part);
    }

    /** The qubit that has the junction, or one in parallel with it. Of several, the one that has most of its mode. */
    private Optional<Figures.Qubit> qubitOf(String junction) {
        List<String> parallel = Circuit.partsOf(
                Branch.inParallelWith(List.of(junction), model.drawn().tunnels()));
        List<Figures.Qubit> named = figures.qubits().stream()
                .filter(qubit ->
                        qubit.references().contains(junction) || !Collections.disjoint(qubit.references(), parallel))
                .toList();
        if (named.isEmpty() && !figures.qubits().isEmpty()) {
            throw new Unsuitable(junction + " belongs to no qubit, as a coupling junction does not. " + whichQubits());
        }
        if (named.size() == 1 || isChip() || modes().modeOf(junction).isEmpty()) {
            return named.stream().findFirst();
        }
        int mode = modes().modeOf(junction).getAsInt();
        return named.stream().max(Comparator.comparingDouble(qubit -> modes().share(qubit.references(), mode)));
    }

    /**
     * The resonator that is named after parts of the same mode. A line gives its name to several, of which the one
     * nearest to the mode's frequency counts, or one whose frequency is not known yet.
     */
    private Optional<Figures.Resonator> resonatorOf(String part) {
        if (isChip()) {
            return resonatorOnChip(part);
        }
        int mode = modes().modeOf(part).orElseThrow();
        List<Figures.Resonator> named = figures.resonators().stream()
                .filter(each -> each.references().stream().anyMatch(other -> modes().holds(other, mode)))
                .toList();
        double most = named.stream()
                .mapToDouble(each -> modes().share(each.references(), mode))
                .max()
                .orElse(0);
        List<Figures.Resonator> best = named.stream()
                .filter(each -> modes().share(each.references(), mode) == most)
                .toList();
        return best.stream()
                .filter(each -> each.frequency()
                        .filter(found -> modes().isNear(found.value(), mode))
                        .isPresent())
                .min(Comparator.comparingDouble(
                        each -> Math.abs(each.frequency().orElseThrow().value() - modes().hertz(mode))))
                .or(() ->
                        best.stream().filter(each -> each.frequency().isEmpty()).findFirst());
    }

    /** The lowest that is named after the part, after one of its branches, or after a part in parallel with it. */
    private Optional<Figures.Resonator> resonatorOnChip(String part) {
        Set<String> names = Branch.inParallelWith(List.of(part), model.drawn().branches()).stream()
                .flatMap(branch -> Stream.of(branch.part(), branch.label()))
                .collect(Collectors.toSet());
        Optional<Figures.Resonator> lowest = figures.resonators().stream()
                .filter(each -> each.references().stream().anyMatch(names::contains))
                .min(Figures.Resonator.byFrequency());
        if (lowest.isEmpty() && !figures.resonators().isEmpty()) {
            throw new Unsuitable(Wording.quote(part) + " is no part of a resonator beside a qubit. Those are "
                    + Wording.names(figures.resonators().stream()
                            .map(Figures.Resonator::name)
                            .toList()) + ".");
        }
        return lowest;
    }

    private boolean isChip() {
        return model.settings().has(Setting.CHIP);
    }

    private boolean isJunction(String part) {
        return model.drawn().tunnels().stream().anyMatch(branch -> branch.part().equals(part));
    }

    private PartModes modes() {
        modes = modes.or(() -> Optional.of(new PartModes(model)));
        return modes.orElseThrow();
    }

    private String whichQubits() {
        return "The qubits are "
                + Wording.names(
                        figures.qubits().stream().map(Figures.Qubit::name).toList()) + ".";
    }
}
