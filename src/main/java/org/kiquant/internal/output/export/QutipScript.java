package org.kiquant.internal.output.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Variable;
import org.kiquant.internal.output.notation.Notation;
import org.kiquant.internal.output.notation.Numbers;
import org.kiquant.internal.quantize.hamiltonian.Cosine;
import org.kiquant.internal.solve.ExactLevels;
import org.kiquant.internal.solve.Model;
import org.kiquant.internal.solve.arrays.LumpedArray;
import org.kiquant.internal.solve.arrays.LumpedCircuit;
import org.kiquant.internal.solve.basis.Basis;
import org.kiquant.internal.solve.basis.ChargeBasis;
import org.kiquant.internal.solve.basis.OscillatorBasis;
import org.kiquant.internal.solve.coherence.Channel;
import org.kiquant.internal.solve.coherence.CollapseOperators;
import org.kiquant.internal.solve.frame.Frame;
import org.kiquant.internal.solve.operators.BranchOperators;
import org.kiquant.internal.solve.operators.Drive;
import org.kiquant.internal.solve.operators.FrameOperator;
import org.kiquant.internal.solve.spectrum.EnergyCut;
import org.kiquant.internal.solve.spectrum.Spectrum;

/**
 * A Python script in which QuTiP builds the Hamiltonian and diagonalises it. The exact levels were found first, and
 * what their eigenstates are made of chooses its basis.
 */
final class QutipScript {
    /** The script diagonalises a dense complex matrix, which takes minutes and some gigabytes at this size. */
    private static final int MOST_COUPLED = 6000;

    /** Uncoupled modes split that matrix into blocks, so more states are allowed with them. */
    private static final int MOST_STATES = 15_000;

    /** Counting takes long, and far past the limit it tells the user nothing. */
    private static final int MOST_COUNTED = 20 * MOST_STATES;

    /** In tolerances: the error that our own levels may have, and the distance from them that the script accepts. */
    private static final double OWN_ERROR = 3;

    private static final double AGREEMENT = 5;

    private final Model result;
    private final EnergyCut cut;
    private final Frame frame;
    private final PythonTerms terms;
    private final Source source = new Source("#");

    private QutipScript(Model result, EnergyCut cut) {
        this.result = result;
        this.cut = cut;
        frame = cut.frame();
        terms = new PythonTerms(frame);
    }

    static String of(Model result, String origin, Findings findings) {
        ExactLevels exact = result.exact().orElseThrow();
        EnergyCut cut = convergedCut(exact.spectrum(), result.settings().toleranceHz(), findings);
        QutipScript script = new QutipScript(result.lumped(), cut);
        script.source.line(library()).line("").origin(origin, findings);
        script.source.comment("The product basis has " + cut.size() + " states.");
        script.coordinates();
        script.hamiltonian();
        script.operators();
        try {
            result.collapseOperators()
                    .ifPresentOrElse(script::collapse, () -> script.source.line("    jumps={},\n    dephasing={},"));
        } catch (Budget.Exhausted exhausted) {
            findings.error(
                    Code.NO_EXPORT,
                    "The collapse operators exceed the limit on " + exhausted.getMessage()
                            + ". Ask for fewer --levels, raise the limit, or give --lossless.");
        }
        findings.refuseOnErrors();
        script.levels(exact);
        return script.source.line("""
                )

                model = Model(CIRCUIT)

                if __name__ == "__main__":
                    for label, level in zip(model.labels, model.levels_ghz, strict=True):
                        print(f"{level:14.9f} GHz  {label}")""").toString();
    }

    private static EnergyCut convergedCut(Spectrum spectrum, double toleranceHz, Findings findings) {
        List<String> gyrated = spectrum.partsOnTorus();
        if (!gyrated.isEmpty()) {
            findings.add(Code.NO_EXPORT.error(
                    Wording.names(gyrated)
                            + " lie on a magnetic torus, for which the script has no basis. Take the levels and the"
                            + " matrix elements from 'kiquant analyze --elements'.",
                    gyrated));
        }
        double errorHz = Arrays.stream(spectrum.errorsHz()).max().orElse(0);
        if (spectrum.isCutShort() || errorHz > OWN_ERROR * toleranceHz) {
            findings.error(
                    Code.NO_EXPORT,
                    "No basis for QuTiP is known to meet the tolerance, since the exact levels"
                            + " themselves are uncertain by " + Numbers.fixed(errorHz / 1e3, 1) + " kHz. Ask for fewer"
                            + " --levels or a looser --tolerance.");
        }
        findings.refuseOnErrors();
        EnergyCut cut = new EnergyCut(spectrum, toleranceHz, MOST_COUNTED);
        if (cut.size() > MOST_STATES || cut.largestBlock() > MOST_COUPLED) {
            findings.error(
                    Code.NO_EXPORT,
                    "QuTiP would need " + (cut.size() > MOST_COUNTED ? "over " + MOST_COUNTED : cut.size())
                            + " basis states for these levels, and the limit is " + MOST_COUPLED + ", or " + MOST_STATES
                            + " with uncoupled modes. Ask for fewer --levels or a looser --tolerance, or leave out"
                            + " parts that matter little.");
        }
        findings.refuseOnErrors();
        return cut;
    }

    private void coordinates() {
        Names names = new Names();
        source.line("CIRCUIT = Circuit(").line("    coordinates=[");
        for (int x = 0; x < frame.size(); x++) {
            String name = names.unique(frame.sites().get(x).name());
            source.line("        Coordinate(  # x" + (x + 1) + ", p" + (x + 1))
                    .line("            " + Source.quoted(name) + ",")
                    .line("            " + basis(cut.site(x).basis()) + ",")
                    .line("            alone=" + alone(x) + ",")
                    .line("            ceiling_ghz=" + Numbers.brief(cut.ceilingHz(x) / 1e9) + ",")
                    .line("            reach_ghz=" + Numbers.brief(cut.reachHz(x) / 1e9) + ",")
                    .line("        ),");
        }
        source.line("    ],");
    }

    private static String basis(Basis basis) {
        if (basis instanceof ChargeBasis charges) {
            return "Circle(cutoff=" + charges.cutoff() + ", offset=" + Source.number(charges.offset()) + ")";
        }
        return basis instanceof OscillatorBasis oscillator
                ? "Line(size=" + basis.size() + ", length=" + Source.number(oscillator.length()) + ")"
                : "Cell(size=" + basis.size() + ")";
    }

    private String alone(int x) {
        int p = frame.size() + x;
        Stream<String> products = Stream.of(terms.product(x, x), terms.product(x, p), terms.product(p, p))
                .flatMap(Optional::stream);
        List<String> cosines = cut.site(x).waves().stream()
                .flatMap(wave -> terms.cosine(wave.amplitudeHz() / 1e9, wave.slopes(), wave.phase()).stream())
                .toList();
        return products.collect(Collectors.joining(", ", "Operator(products={", "}"))
                + (cosines.isEmpty() ? ")" : ", cosines=[" + String.join(", ", cosines) + "])");
    }

    private void hamiltonian() {
        source.line("    hamiltonian=Operator(");
        source.line("        linear=" + terms.form(Dense.scaled(1e-9, frame.linear())) + ",")
                .line("        products={");
        for (int i = 0; i < 2 * frame.size(); i++) {
            for (int j = i; j < 2 * frame.size(); j++) {
                terms.product(i, j).ifPresent(term -> source.line("            " + term + ","));
            }
        }
        source.line("        },").line("        cosines=[");
        for (Cosine cosine : frame.cosines()) {
            terms.cosine(-cosine.energyHz() / 1e9, cosine.coefficients(), cosine.phase())
                    .ifPresent(term -> source.line("            " + term + ",  # "
                            + Source.quoted(cosine.branch().part())));
        }
        source.line("        ],").line("    ),");
    }

    /** The flux of a lumped array acts on its cosines as well as on its inductor. */
    private List<Drive> drives(BranchOperators operators) {
        List<Drive> drives = new ArrayList<>(Drive.of(result.derivation().lagrangian(), operators));
        for (LumpedArray array : result.arrays().map(LumpedCircuit::arrays).orElse(List.of())) {
            drives.removeIf(drive -> drive.name().equals(array.name()));
            drives.add(new Drive(
                    array.name(),
                    Drive.Signal.FLUX,
                    array.flux(result.circuit()).derivative(operators)));
        }
        return drives;
    }

    private void operators() {
        BranchOperators operators = new BranchOperators(result.hamiltonian(), frame);
        for (Variable quantity : List.of(Variable.CHARGE, Variable.FLUX)) {
            source.line(quantity == Variable.CHARGE ? "    charges={" : "    phases={");
            Names names = new Names();
            double unit = quantity == Variable.FLUX ? Constants.TWO_PI : 1;
            for (Branch branch : result.circuit().branches()) {
                if (branch.isLinear(quantity) && Drive.isDrawn(branch)) {
                    entry(names.unique(branch.label()), operators.state(branch).times(unit));
                }
            }
            source.line("    },");
        }
        source.line("    drives={");
        Names names = new Names();
        for (Drive drive : drives(operators)) {
            String unit =
                    switch (drive.signal()) {
                        case WAVE -> "a microvolt of the incoming wave";
                        case FLUX -> "a flux quantum added to its flux";
                        case SQUID_FLUX -> "a flux quantum through the SQUID";
                        case CHARGE -> "a Cooper pair added to its charge";
                    };
            double scale = drive.signal() == Drive.Signal.WAVE ? 1e-15 : 1e-9;
            source.line("        # In GHz for " + unit + ".");
            entry(names.unique(drive.name()), drive.derivative().times(scale));
        }
        source.line("    },");
    }

    private void entry(String name, FrameOperator operator) {
        source.line("        " + Source.quoted(name) + ": " + terms.operator(operator) + ",");
    }

    /** The script counts time in nanoseconds. */
    private void collapse(CollapseOperators operators) {
        source.line("    jumps={");
        operators.jumps().forEach((channel, jumps) -> {
            source.line("        \"" + channel.key() + "\": {");
            for (CollapseOperators.Jump jump : jumps) {
                String rate = Numbers.brief(jump.perSecond() / 1e9);
                source.line("            (" + jump.from() + ", " + jump.to() + "): " + rate + ",");
            }
            source.line("        },");
        });
        source.line("    },").line("    dephasing={");
        for (Channel channel : Channel.DEPHASING) {
            source.line(operators.dephasing().getOrDefault(channel, List.of()).stream()
                    .map(diagonal -> Arrays.stream(diagonal)
                            .mapToObj(entry -> Numbers.brief(entry * Math.sqrt(1e-9)))
                            .collect(Collectors.joining(", ", "[", "]")))
                    .collect(Collectors.joining(", ", "        \"" + channel.key() + "\": [", "],")));
        }
        source.line("    },");
    }

    private void levels(ExactLevels exact) {
        source.line(exact.labels().subsystems().stream()
                .map(subsystem -> Source.quoted(subsystem.name()))
                .collect(Collectors.joining(", ", "    # The quanta of ", ".")));
        source.line(exact.labels().labels().stream()
                .map(label -> Source.quoted(Notation.PLAIN.ket(label)))
                .collect(Collectors.joining(", ", "    labels=[", "],")));
        source.line(Arrays.stream(exact.spectrum().levelsHz())
                .mapToObj(hertz -> Numbers.fixed(hertz / 1e9, 11))
                .collect(Collectors.joining(", ", "    kiquant_levels_ghz=[", "],")));
        source.line("    tolerance_ghz="
                + Source.number(AGREEMENT * result.settings().toleranceHz() / 1e9) + ",");
    }

    private static String library() {
        try (InputStream stream = Objects.requireNonNull(QutipScript.class.getResourceAsStream("qutip_model.py"))) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
