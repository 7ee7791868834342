package org.kiquant;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kiquant.internal.pipeline.Quantization;
import org.kiquant.internal.report.DerivationReport;
import org.kiquant.internal.report.JsonReport;
import org.kiquant.internal.report.TextReport;

/** A quantized circuit. Frequencies and energies are in hertz. */
public final class Analysis {
    private final Quantization result;

    Analysis(Quantization result) {
        this.result = result;
    }

    /** The variables that were used; never {@link Variables#AUTO}. */
    public Variables variables() {
        return result.derivation().variables();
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

    /** The exact levels, unless they were skipped; see {@link KiQuant#levels}. */
    public Optional<Levels> levels() {
        return result.exact().map(Levels::new);
    }

    public CanonicalHamiltonian hamiltonian() {
        return new CanonicalHamiltonian(result);
    }

    /** The warnings and notes, gravest first. Read the warnings before you trust the figures. */
    public List<Diagnostic> diagnostics() {
        return result.diagnostics();
    }

    /** The tree, the matrices, the constraints and the Hamiltonian, as text. */
    public String derivation() {
        return DerivationReport.of(result);
    }

    /** What {@code kiquant analyze --json} writes. */
    public String toJson() {
        return JsonReport.of(result, false);
    }

    /** What {@code kiquant analyze} prints. */
    @Override
    public String toString() {
        return TextReport.of(result);
    }
}
