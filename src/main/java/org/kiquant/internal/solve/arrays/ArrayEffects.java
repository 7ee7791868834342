package org.kiquant.internal.solve.arrays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.math.numeric.ComplexMatrix;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.model.circuit.Variable;
import org.kiquant.internal.quantize.hamiltonian.Reduction;
import org.kiquant.internal.quantize.lagrangian.Lagrangian;
import org.kiquant.internal.solve.figures.AccuracyBudget;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.modes.NormalModes;
import org.kiquant.internal.solve.operators.MatrixElements;
import org.kiquant.internal.solve.operators.SolvedCircuit;
import org.kiquant.internal.solve.spectrum.Accuracy;
import org.kiquant.internal.solve.spectrum.Labels;
import org.kiquant.internal.solve.spectrum.Spectrum;
import org.kiquant.internal.solve.spectrum.UnsolvableException;

/**
 * An array's own modes, and what they and its phase slips do to its qubit (Viola and Catelani, Phys. Rev. B 92,
 * 224511). A mode of frequency f moves with the qubit's level k in two ways. The junctions soften as the collective
 * phase swings, by −½ΣẼ·a²·u²·(1 + 11σ²/12)·⟨φ²⟩_k, where a link has the share a of φ, the zero-point variance u² in
 * the mode and σ² in all of them. And the coupling r·φ̇·η̇ divides f² by 1 + r²f⁴·χ_k, where χ_k = Σ
 * 2|φ_kl|²·f_lk/(f_lk² − f²) is the response of φ.
 *
 * @param qubit its name, if the array has one whose first level was found
 * @param slipWidthHz the root mean square of the shift in that qubit's f01 by the slips
 */
public record ArrayEffects(LumpedArray array, Optional<String> qubit, List<Mode> modes, OptionalDouble slipWidthHz) {
    /** So many for a qubit, and twice as many with its readout, hold nearly all of the sum rule, and are quick. */
    private static final int LEVELS = 20;
    /**
     * One of the array's own modes.
     *
     * @param frequency with the qubit in its ground state
     * @param shift E₁₁ − E₁₀ − E₀₁ + E₀₀ of the qubit and the mode, where there is a qubit
     */
    public record Mode(Estimate frequency, Optional<Estimate> shift) {}

    /**
     * How φ responds in one level.
     *
     * @param strengths 2|φ_kl|²·f_lk for each other level. Over all levels they add up to 1/mass.
     */
    private record Response(double meanSquare, double[] gapsHz, double[] strengths) {
        /** What the levels that were not found hold of the sum rule. */
        double missing(double mass) {
            return 1 / mass - Arrays.stream(strengths).sum();
        }

        /** How far χ may be off if each detuning is. A transition that may be resonant counts twice in full. */
        double doubt(double hertz, double detuningHz) {
            double sum = 0;
            for (int l = 0; l < gapsHz.length; l++) {
                double gap = Math.abs(gapsHz[l]);
                sum += Math.abs(strengths[l] / (gap * gap - hertz * hertz))
                        * Math.min(2, detuningHz / Math.max(0, Math.abs(gap - hertz) - detuningHz));
            }
            return sum;
        }

        /** χ, with those levels taken to lie far below the frequency. */
        double at(double hertz, double mass) {
            double sum = -missing(mass) / (hertz * hertz);
            for (int l = 0; l < gapsHz.length; l++) {
                sum += strengths[l] / (gapsHz[l] * gapsHz[l] - hertz * hertz);
            }
            return sum;
        }
    }

    /** Those of each array. A circuit too large to be solved up to the modes gets so many levels. */
    public static List<ArrayEffects> of(LumpedCircuit whole, int levels, Budget budget) throws UnsolvableException {
        LumpedCircuit lumped = whole.withoutModes();
        Reduction reduction = Reduction.of(Lagrangian.of(lumped.circuit(), Variable.FLUX));
        NormalModes modes = NormalModes.of(reduction.hamiltonian());
        int size = reduction.hamiltonian().size();
        Accuracy accuracy = new Accuracy(Math.max(levels, size <= 2 ? LEVELS * size : 0), AccuracyBudget.FREQUENCY_HZ);
        Spectrum spectrum = Spectrum.of(modes, accuracy, budget, Optional.empty());
        return of(lumped, new SolvedCircuit(reduction, modes, spectrum, Labels.of(spectrum)), budget);
    }

    private static List<ArrayEffects> of(LumpedCircuit lumped, SolvedCircuit solved, Budget budget) {
        MatrixElements elements = solved.elements(budget);
        Labels labels = solved.labels();
        int[] qubits = IntStream.range(0, labels.subsystems().size())
                .filter(k -> labels.subsystems().get(k).nonlinear())
                .toArray();
        Map<LumpedArray, Integer> owners = new ArrayFigures(lumped)
                .ownersAmong(Arrays.stream(qubits)
                        .mapToObj(k -> labels.subsystems().get(k).references())
                        .toList());
        List<ArrayEffects> all = new ArrayList<>();
        for (LumpedArray array : lumped.arrays()) {
            ArrayOperators operators = new ArrayOperators(lumped, array, elements);
            Optional<Integer> qubit = Optional.ofNullable(owners.get(array))
                    .map(place -> qubits[place])
                    .filter(own -> labels.likeliest(own).isPresent());
            List<Integer> levels = Stream.concat(
                            Stream.of(0), qubit.map(own -> labels.likeliest(own).orElseThrow()).stream())
                    .toList();
            List<Response> responses = responses(solved, operators, levels);
            boolean mixed =
                    levels.stream().anyMatch(level -> labels.labels().get(level).mixed());
            List<Mode> modes = array.model.modes.stream()
                    .map(mode -> mode(array.model, mode, responses, mixed))
                    .sorted(Comparator.comparingDouble(mode -> mode.frequency.value()))
                    .toList();
            all.add(new ArrayEffects(
                    array,
                    qubit.map(own -> labels.subsystems().get(own).name()),
                    modes,
                    levels.stream().skip(1).mapToDouble(operators::slipWidthHz).findFirst()));
        }
        return all;
    }

    /** The Ramsey time that the slips alone would leave, as the offset charges drift between the runs. */
    public OptionalDouble slipDephasingSeconds() {
        return slipWidthHz.stream().map(hertz -> 1 / (Constants.TWO_PI * hertz)).findFirst();
    }

    private static List<Response> responses(SolvedCircuit solved, ArrayOperators operators, List<Integer> levels) {
        ComplexMatrix phase = operators.phase();
        double[] squares = operators.meanSquares();
        double[] hertz = solved.spectrum().levelsHz();

        return levels.stream()
                .map(k -> new Response(
                        squares[k],
                        IntStream.range(0, hertz.length)
                                .mapToDouble(l -> hertz[l] - hertz[k])
                                .toArray(),
                        IntStream.range(0, hertz.length)
                                .mapToDouble(l -> 2
                                        * Math.pow(Math.hypot(phase.re()[k][l], phase.im()[k][l]), 2)
                                        * (hertz[l] - hertz[k]))
                                .toArray()))
                .toList();
    }

    private static Mode mode(ArrayModel model, ArrayModel.Coupled mode, List<Response> responses, boolean mixed) {
        double hertz = mode.hertz();
        double softening = IntStream.range(0, model.shares.length)
                .mapToDouble(j -> -model.own.softenedHz(j)
                        * Math.pow(model.shares[j], 2)
                        * mode.mode().variance(j)
                        / 2
                        * (1 + 11 * model.own.variance(j) / 12))
                .sum();
        double strength = Math.pow(mode.coupling() * hertz * hertz, 2);
        double[] pulls = responses.stream()
                .mapToDouble(level -> -hertz * strength * level.at(hertz, model.mass) / 2)
                .toArray();
        Response ground = responses.get(0);
        // The next orders are those of the zero-point motion, of the swing, of the lag, and of all the loading.
        double g = model.variance();
        double loading = 2
                * model.modes.stream().mapToDouble(ArrayModel.Coupled::loading).sum();
        double swing = Dense.dot(model.shares, model.shares) / model.shares.length;
        double nextOfKerr = g * (2 * g + model.lag() + 4.0 / model.shares.length)
                + swing * responses.get(responses.size() - 1).meanSquare
                + loading;
        double kerr = softening * ground.meanSquare;
        double unfound = hertz * mode.loading() * model.mass;
        double error = hertz * (g * g / 32 + mode.outside())
                + Math.abs(kerr) * nextOfKerr
                + Math.abs(pulls[0]) * (loading + g)
                + unfound * Math.abs(ground.missing(model.mass));
        Estimate frequency = new Estimate(hertz + kerr + pulls[0], error, false, Estimate.Method.APPROXIMATE);
        return new Mode(frequency, responses.stream().skip(1).findFirst().map(excited -> {
            double cross = softening * (excited.meanSquare - ground.meanSquare);
            double pull = pulls[1] - pulls[0];
            // Near a transition of the qubit, the errors of both frequencies count too.
            double detuning = error + hertz * loading / 2;
            double detuned = hertz * strength / 2 * (excited.doubt(hertz, detuning) + ground.doubt(hertz, detuning));
            double own = Math.abs(cross) * nextOfKerr
                    + Math.abs(pull) * (loading + g)
                    + detuned
                    + 2 * unfound * Math.abs(excited.missing(model.mass) - ground.missing(model.mass));
            return new Estimate(cross + pull, own, mixed, Estimate.Method.APPROXIMATE);
        }));
    }
}
