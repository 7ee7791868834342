package org.kiquant.internal.cli;

import java.util.Optional;
import org.kiquant.internal.pipeline.Quantization;
import org.kiquant.internal.pipeline.Request;
import org.kiquant.internal.report.DerivationReport;
import org.kiquant.internal.report.JsonReport;
import org.kiquant.internal.report.TextReport;

/** {@code kiquant analyze}. */
final class AnalyzeCommand implements Job {
    private final CommonOptions common = new CommonOptions();
    private boolean derivation;

    @Override
    public Flags flags() {
        Request request = common.request();
        Flags flags = new Flags("Derives a circuit's Hamiltonian, levels and modes.");
        flags.toggle(
                "--derivation", "Also prints the tree, the matrices, the constraints and H.", () -> derivation = true);
        flags.one(
                "--up-to FREQUENCY",
                String.class,
                "Lists only the modes up to this frequency.",
                text -> request.upTo = Optional.of(text));
        flags.many("--elements REF", "Gives a part's flux and charge matrix elements.", request.elements::add);
        flags.toggle(
                "--charge-dispersion",
                "Gives each level's shift from n_g = 0 to 1/2.",
                () -> request.chargeDispersion = true);
        common.declareIn(flags);
        return flags;
    }

    @Override
    public CommonOptions common() {
        return common;
    }

    @Override
    public void run(Outputs outputs) {
        Quantization result = Quantization.of(common.request());
        outputs.result(
                () -> TextReport.of(result) + (derivation ? "\n" + DerivationReport.of(result) : ""),
                () -> JsonReport.of(result, derivation));
    }
}
