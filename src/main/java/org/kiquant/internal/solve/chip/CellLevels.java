package org.kiquant.internal.solve.chip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.ejml.data.DMatrixRMaj;
import org.kiquant.Diagnostic;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Variable;
import org.kiquant.internal.quantize.hamiltonian.Cosine;
import org.kiquant.internal.quantize.hamiltonian.Hamiltonian;
import org.kiquant.internal.quantize.hamiltonian.Reduction;
import org.kiquant.internal.quantize.lagrangian.Lagrangian;
import org.kiquant.internal.solve.modes.NormalModes;
import org.kiquant.internal.solve.modes.Participation;
import org.kiquant.internal.solve.spectrum.UnsolvableException;

/**
 * A cell, solved by itself. Most are a {@link LinearCell} or a {@link OneCoordinateCell}. Any other is reduced exactly,
 * and is then solved as a {@link QubitCell} or in its normal modes.
 *
 * @param means each terminal's mean state in the ground level, in quanta
 * @param relaxedTerminals the terminals that have links but no dynamics of their own. Cutting the circuit there was
 *     wrong.
 */
record CellLevels(
        List<CellSite> sites,
        List<BareMode> bareModes,
        double[] means,
        List<Branch> relaxedTerminals,
        List<Diagnostic> diagnostics) {
    /** What the normal modes warn of, but that has no bearing on exact levels. */
    private static final Predicate<Diagnostic> ABOUT_MODES =
            Code.anyOf(Code.EQUAL_MINIMA, Code.FLAT_MINIMUM, Code.DEGENERATE_MODES, Code.UNPROVEN_MINIMUM);

    /** Solves a cell under its neighbours' static forces on its terminals. */
    static CellLevels of(Cell cell, double[] forces, ChipOptions options) {
        options.deadline().check();
        Circuit pushed = cell.pushed(forces);
        return cell.coordinates()
                .flatMap(coordinates -> pushed.tunnels().isEmpty()
                        ? LinearCell.solve(cell, coordinates, pushed)
                        : OneCoordinateCell.solve(cell, coordinates, pushed, options))
                .orElseGet(() -> options.deadline().await(() -> general(cell, pushed, options)));
    }

    /** By the exact reduction, which serves for any cell. The circuit is the cell's under those forces. */
    static CellLevels general(Cell cell, Circuit circuit, ChipOptions options) {
        Reduction reduction = Reduction.of(Lagrangian.of(circuit, Variable.FLUX));
        NormalModes modes = NormalModes.of(reduction.hamiltonian());
        Hamiltonian hamiltonian = modes.hamiltonian();
        List<Branch> relaxedTerminals = cell.links().stream()
                .mapToInt(Cell.Link::terminal)
                .distinct()
                .mapToObj(cell.terminals()::get)
                .filter(hamiltonian.stored()::isRelaxed)
                .toList();
        List<Diagnostic> diagnostics = new ArrayList<>(modes.diagnostics());
        diagnostics.removeIf(ABOUT_MODES);
        List<CellSite> sites = new ArrayList<>();
        List<BareMode> bareModes = new ArrayList<>();
        double[] means = new double[cell.terminals().size()];
        boolean nonlinear = !Cosine.merged(hamiltonian.cosines()).isEmpty();
        List<String> junctions = Circuit.partsOf(cell.circuit().tunnels());
        if (nonlinear && relaxedTerminals.isEmpty()) {
            try {
                QubitCell solved = new QubitCell(cell, reduction, modes, options);
                sites.add(solved.site(means));
                bareModes.addAll(solved.bareModes());
                diagnostics.addAll(solved.diagnostics());
            } catch (UnsolvableException | Budget.Exhausted unsolvable) {
                diagnostics.add(Code.NO_SPECTRUM.warning(
                        "There are no figures for " + Wording.names(junctions)
                                + ", which inductors or multiports join into one piece"
                                + " that cannot be solved within the limits on size and work. Simplify it;"
                                + " 'kiquant analyze --levels 3' of it says how.",
                        junctions));
                sites.clear();
            }
        } else if (!junctions.isEmpty() && relaxedTerminals.isEmpty()) {
            diagnostics.add(Code.NO_SPECTRUM.warning(
                    "There are no figures for " + Wording.names(junctions)
                            + ", whose cosines are constant or cancel. Check the wiring and the flux.",
                    junctions));
        }
        if (sites.isEmpty()) {
            // Where a qubit cannot be solved, its modes still stand in for it beside its neighbours.
            addOscillators(cell, modes, nonlinear, sites, junctions.isEmpty() ? bareModes : new ArrayList<>());
            junctions.forEach(part -> bareModes.add(BareMode.unsolved(part)));
            double[] rest = hamiltonian.relaxed(modes.minimum().point(), hamiltonian::isActive);
            Arrays.setAll(
                    means, t -> hamiltonian.stored().stateAt(cell.terminals().get(t), rest));
        }
        for (int t = 0; t < means.length; t++) {
            Branch terminal = cell.terminals().get(t);
            means[t] -= circuit.branches().get(terminal.index()).energetic().bias()
                    - terminal.energetic().bias();
        }
        return new CellLevels(sites, bareModes, means, relaxedTerminals, diagnostics);
    }

    /** The first level of its first site; NaN if it has none. */
    double firstHz() {
        return sites.isEmpty() ? Double.NaN : sites.get(0).energies()[1];
    }

    boolean isNonlinear() {
        return bareModes.stream().anyMatch(BareMode::nonlinear);
    }

    private static void addOscillators(
            Cell cell, NormalModes modes, boolean inexact, List<CellSite> sites, List<BareMode> bareModes) {
        int count = modes.count();
        if (count == 0) {
            return;
        }
        DMatrixRMaj map = modes.symplecticMap();
        List<double[]> forms = cell.terminals().stream()
                .map(terminal -> Dense.product(modes.hamiltonian().stored().stateOf(terminal), map))
                .toList();
        Participation participation = Participation.of(modes);
        List<String> parts = new ArrayList<>();
        for (int m = 0; m < count; m++) {
            int mode = m;
            List<double[]> quadratures = forms.stream()
                    .map(form -> new double[] {form[mode], form[count + mode]})
                    .toList();
            sites.add(CellSite.oscillator(modes.frequenciesHz()[m], quadratures, inexact));
            parts.add(participation.byPart(m).entrySet().stream()
                    .filter(share -> !share.getKey().equals(Cell.FOLDED))
                    .max(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .orElse(cell.circuit().branches().get(0).part()));
        }
        bareModes.addAll(namedAfter(parts));
    }

    /** The modes of a linear cell, from the part that has most of each. A part's further modes are numbered. */
    static List<BareMode> namedAfter(List<String> parts) {
        List<BareMode> modes = new ArrayList<>();
        Map<String, Integer> uses = new HashMap<>();
        for (String part : parts) {
            int use = uses.merge(part, 1, Integer::sum);
            modes.add(BareMode.oscillator(use == 1 ? part : part + "#" + use, part, modes.size()));
        }
        return modes;
    }
}
