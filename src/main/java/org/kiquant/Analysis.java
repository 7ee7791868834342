package org.kiquant;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kiquant.internal.input.Provenance;
import org.kiquant.internal.output.data.AnalysisJson;
import org.kiquant.internal.output.notation.FigureWords;
import org.kiquant.internal.output.reports.AnalysisReport;
import org.kiquant.internal.solve.Model;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.study.Request;
import org.kiquant.internal.study.quantities.Quantities;

/** A quantized circuit. Frequencies and energies are in hertz. */
public final class Analysis {
    private final Model result;
    private final Request request;

    Analysis(Model result, Request request) {
        this.result = result;
        this.request = request;
    }

    /** The variables that were used; never {@link Variables#AUTO}. */
    public Variables variables() {
        return result.derivation().variables();
    }

    /** The quantities of {@link KiQuant#show}, in SI units, by their names. One that is absent has a warning. */
    public Map<String, Figure> quantities() {
        return Figure.byName(Quantities.read(result));
    }

    /** The qubits with their dressed figures; none if the levels were skipped. See {@link KiQuant#dressed}. */
    public List<Qubit> qubits() {
        return figures().qubits().stream().map(Qubit::of).toList();
    }

    /** The linear modes beside the qubits, with their dressed frequencies. */
    public List<Resonator> resonators() {
        return figures().resonators().stream().map(Resonator::of).toList();
    }

    /** The pairs whose ZZ or dispersive shift was found. The note {@code missing-figures} names the others. */
    public List<Pair> pairs() {
        return FigureWords.givenPairs(figures()).stream().map(Pair::of).toList();
    }

    /** The modes of the circuit linearised at its deepest minimum, by rising frequency. */
    public List<Mode> modes() {
        return IntStream.range(0, result.listed())
                .mapToObj(index -> new Mode(result, index))
                .toList();
    }

    /** The leading-order cross-Kerr term χ of two modes, by their places in {@link #modes}. */
    public double crossKerrHz(int mode, int other) {
        return result.kerr()
                .crossKerrHz()
                .get(Objects.checkIndex(mode, result.listed()), Objects.checkIndex(other, result.listed()));
    }

    /**
     * The lifetime that resistors and ports leave to each junction or phase slip, by the part's reference. It is that
     * at f01 where the exact levels have one, and else that of the linear mode. It is infinite where no resistor sees
     * it. A circuit without resistors has no entries.
     */
    public Map<String, Double> purcellT1Seconds() {
        Map<String, Double> times = new LinkedHashMap<>();
        result.purcell().forEach(lifetime -> times.put(lifetime.part(), lifetime.seconds()));
        return Collections.unmodifiableMap(times);
    }

    /** The frequency up to which the model of the lines holds; infinite without a line. */
    public double validUpToHz() {
        return result.circuit().rangeHz();
    }

    /** The exact levels, unless they were skipped; see {@link KiQuant#levels}. */
    public Optional<Levels> levels() {
        return result.exact().map(Levels::new);
    }

    /** The levels' wave functions and the potential, if they were asked for; see {@link KiQuant#wavefunctions}. */
    public Optional<WavefunctionGrid> wavefunctions() {
        return result.shapes().map(WavefunctionGrid::new);
    }

    /** The qubits' lifetimes, if they were asked for; see {@link KiQuant#coherence}. */
    public List<QubitCoherence> coherence() {
        return QubitCoherence.of(result.coherence());
    }

    /** The long junction arrays, with their own modes and phase slips; none if the levels were skipped. */
    public List<JunctionArray> arrays() {
        return JunctionArray.of(result);
    }

    /** The whole lossless Hamiltonian, however large the circuit is. */
    public CanonicalHamiltonian hamiltonian() {
        return new CanonicalHamiltonian(result);
    }

    /** The warnings and notes, gravest first. Read the warnings before you trust the figures. */
    public List<Diagnostic> diagnostics() {
        return result.diagnostics();
    }

    /** The tree, the matrices, the constraints and the Hamiltonian, as text. */
    public String derivation() {
        return AnalysisReport.derivation(result);
    }

    /** What {@code kiquant analyze --json} writes. */
    public String toJson() {
        return AnalysisJson.of(result, false);
    }

    /** What it writes with {@code --derivation}. */
    public String toJsonWithDerivation() {
        return AnalysisJson.of(result, true);
    }

    /** The report, as one page. Its drawing is made now, by KiCad, so ask for it before the schematic is changed. */
    public String toHtml() {
        return AnalysisReport.html(result, Provenance.withDrawings(request.input()));
    }

    /** What {@code kiquant analyze} prints. */
    @Override
    public String toString() {
        return AnalysisReport.text(result);
    }

    private Figures figures() {
        return result.figures().orElse(Figures.NONE);
    }
}
