package org.kiquant.internal.solve.coherence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.math.numeric.ComplexMatrix;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.NoiseField;
import org.kiquant.internal.model.circuit.Variable;
import org.kiquant.internal.solve.arrays.ArrayOperators;
import org.kiquant.internal.solve.arrays.LumpedArray;
import org.kiquant.internal.solve.arrays.LumpedCircuit;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.operators.CircuitParameter;
import org.kiquant.internal.solve.operators.MatrixElements;
import org.kiquant.internal.solve.operators.NearbyLevels;
import org.kiquant.internal.solve.operators.NearbyLevels.Differences;
import org.kiquant.internal.solve.operators.NearbyLevels.Step;
import org.kiquant.internal.solve.operators.SolvedCircuit;
import org.kiquant.internal.solve.spectrum.UnsolvableException;

/**
 * Dephasing by 1/f noise. Its rate is the root mean square of the shift in a level's angular frequency, as the sources
 * wander, each with the variance σ² = 2A²·|ln ω_low·t| of a spectrum 2πA²/|ω|: Γ² = Σ(ω′ᵢσᵢ)² + ½ΣΣ(ω″ᵢⱼσᵢσⱼ)².
 * The first order is that of Ithier et al., Phys. Rev. B 72, 134519; the second is the variance of a quadratic form of
 * Gaussians. It costs two more spectra for each source, and two for each refinement or mixed derivative.
 */
final class Dephasing {
    /** A source is solved again, more finely, while its rate may be off by this fraction of the level's whole rate. */
    private static final double MOST_ERROR = 0.02;

    /** The tolerance falls by this factor each time, so that the usual 1 kHz is near the least in two rounds. */
    private static final double REFINEMENT = 30;

    /** A finer tolerance is near the rounding of levels that are found among energies of terahertz. */
    private static final double LEAST_TOLERANCE_HZ = 1;

    /** From this fraction of its channel a mixed derivative is taken, and of the whole rate a fault is warned of. */
    private static final double NOTABLE = 0.1;

    /** In s⁻¹. A time that is longer than its inverse is not shown. */
    private static final double LEAST_RATE = 0.1;

    /** Second order holds while σ is below so many of the steps that keep clear of the avoided crossings. */
    private static final double MOST_STEPS = 3;

    /** Where the levels of a transmon are steepest in its offset charge. */
    private static final double STEEPEST = 0.25;

    /** The mean of ∂H is taken unless it is this many times the finite difference, which no step explains. */
    private static final double AGREEMENT = 1.05;

    /** A level's rates ω′σ and ω″σ²/√2, in s⁻¹, and how far the levels' errors may put their joint rate off. */
    private record Shift(double first, double second, double error) {}

    /** How each level follows a source whose σ is the spread. */
    private record Response(NoiseSource source, double spread, Differences differences, List<Shift> shifts) {
        double rate(int place) {
            return Math.hypot(shifts.get(place).first, shifts.get(place).second);
        }
    }

    private final NoiseModel noise;
    private final MatrixElements elements;
    private final List<Integer> levels;
    private final NearbyLevels nearby;
    private final List<Response> responses = new ArrayList<>();

    /** For each level, those that no response holds: of the critical currents, the arrays and the mixed derivatives. */
    private final List<List<Rate>> further = new ArrayList<>();

    /** Finds the rates of some levels against the ground level. */
    Dephasing(
            SolvedCircuit solved,
            NoiseModel noise,
            MatrixElements elements,
            List<NoiseSource> sources,
            List<Integer> levels,
            double toleranceHz,
            Supplier<Budget> budgets)
            throws UnsolvableException {
        this.noise = noise;
        this.elements = elements;
        this.levels = levels;
        nearby = NearbyLevels.following(solved, levels, toleranceHz, budgets);
        levels.forEach(level -> further.add(new ArrayList<>()));
        solved.circuit().tunnels(Variable.FLUX).stream()
                .filter(junction -> !junction.isFitted())
                .forEach(this::addCriticalCurrent);
        noise.lumped().ifPresent(this::addArrays);
        for (NoiseSource source : sources) {
            if (spreadOf(source) > 0) {
                responses.add(responseTo(source, toleranceHz));
            }
        }
        for (int k = 0; k < responses.size(); k++) {
            double finer = toleranceHz;
            while (isUncertain(responses.get(k), MOST_ERROR)
                    && finer > LEAST_TOLERANCE_HZ
                    && nearby.shortfalls().isEmpty()) {
                finer = Math.max(LEAST_TOLERANCE_HZ, finer / REFINEMENT);
                responses.set(k, responseTo(responses.get(k).source(), finer));
            }
        }
        for (int k = 0; k < responses.size(); k++) {
            for (int j = 0; j < k; j++) {
                addMixed(responses.get(j), responses.get(k));
            }
        }
    }

    List<Rate> rates(int level) {
        return ratesAt(levels.indexOf(level));
    }

    void addWarnings(Findings findings) {
        List<String> adrift = partsOf(response -> response.source.adrift().isPresent());
        if (!adrift.isEmpty()) {
            findings.add(Code.OFFSET_ADRIFT.note(
                    "Nothing sets the offset charge of " + Wording.names(adrift) + ", so its charge noise is taken at"
                            + " 1/4, far from the sweet spots. Place an OffsetCharge on its island to choose another.",
                    adrift));
        }
        List<String> strong = partsOf(this::isStrong);
        if (!strong.isEmpty()) {
            findings.add(Code.STRONG_NOISE.warning(
                    "The noise at " + Wording.names(strong) + " sweeps the levels past a crossing or a sweet spot, so"
                            + " their slope and curvature are a poor guide to the dephasing. Take it as an order of"
                            + " magnitude, and sweep that bias to see the levels.",
                    strong));
        }
        List<String> uncertain = partsOf(response -> isUncertain(response, NOTABLE));
        if (!nearby.shortfalls().isEmpty()) {
            findings.warning(
                    Code.UNCONVERGED,
                    "The spectra for the dephasing reached a limit before the tolerance, so its figures may be off."
                            + " Raise --time-limit or --memory-limit.");
        } else if (!uncertain.isEmpty()) {
            findings.add(Code.UNRESOLVED_NOISE.warning(
                    "The noise at " + Wording.names(uncertain) + " moves the levels by about as little as their errors,"
                            + " so the dephasing may be faster than is stated. Sweep that bias to see the levels.",
                    uncertain));
        }
    }

    private List<String> partsOf(Predicate<Response> wanted) {
        return responses.stream()
                .filter(wanted)
                .map(response -> response.source.part())
                .distinct()
                .toList();
    }

    private void addArrays(LumpedCircuit lumped) {
        for (LumpedArray array : lumped.arrays()) {
            ArrayOperators operators = new ArrayOperators(lumped, array, elements);
            places().forEach(k ->
                    further.get(k).addAll(new ArrayNoise(array, noise).dephasing(operators, levels.get(k))));
        }
    }

    private void addCriticalCurrent(Branch junction) {
        ComplexMatrix derivative = elements.derivative(new CircuitParameter.TunnelEnergy(junction));
        double spread = noise.spread(NoiseField.CRITICAL_CURRENT_NOISE, junction.part());
        for (int k = 0; k < levels.size(); k++) {
            double slope = slope(derivative, levels.get(k));
            further.get(k).add(new Rate(Channel.CRITICAL_CURRENT, junction.part(), Constants.TWO_PI * spread * slope));
        }
    }

    private Response responseTo(NoiseSource source, double toleranceHz) throws UnsolvableException {
        double spread = spreadOf(source);
        if (source.adrift().isPresent()) {
            return responseAdrift(source, spread, toleranceHz);
        }
        ComplexMatrix derivative = elements.derivative(source.parameter());
        Step step = new Step(source.parameter(), nearby.gentleStep(derivative, levels));
        Differences differences = nearby.differences(step, toleranceHz);
        double perSlope = Constants.TWO_PI * spread;
        double perCurvature = Constants.TWO_PI * spread * spread / Math.sqrt(2);
        List<Shift> shifts = new ArrayList<>();
        for (int k = 0; k < levels.size(); k++) {
            // The mean of ∂H has no error from the step, and the difference none from the eigenvectors. Where they
            // disagree, the slope is small beside one of those errors.
            double mean = slope(derivative, levels.get(k));
            double difference = Math.abs(differences.slope(k));
            double first = perSlope * (mean < AGREEMENT * difference ? mean : difference);
            double curvature = Math.abs(differences.curvature(k));
            double second = curvature > differences.curvatureError(k) ? perCurvature * curvature : 0;
            double mostFirst = Math.max(first, perSlope * Math.min(mean, difference + differences.slopeError(k)));
            double mostSecond = perCurvature * (curvature + differences.curvatureError(k));
            shifts.add(new Shift(first, second, Math.hypot(mostFirst, mostSecond) - Math.hypot(first, second)));
        }
        return new Response(source, spread, differences, shifts);
    }

    /** Of an offset charge that nothing sets, only the steepest slope counts, so no middle is solved. */
    private Response responseAdrift(NoiseSource source, double spread, double toleranceHz) throws UnsolvableException {
        Step toZero = source.adrift().orElseThrow();
        Step step = new Step(source.parameter(), 2 * NearbyLevels.LONGEST_STEP);
        List<Estimate> before = nearby.at(toleranceHz, toZero, new Step(source.parameter(), STEEPEST - step.size()));
        List<Estimate> after = nearby.at(toleranceHz, toZero, new Step(source.parameter(), STEEPEST + step.size()));
        Differences ends = new Differences(step, toleranceHz, before, List.of(), after);
        double perSlope = Constants.TWO_PI * spread;
        IntFunction<Shift> shift = k -> new Shift(perSlope * Math.abs(ends.slope(k)), 0, perSlope * ends.slopeError(k));
        return new Response(source, spread, ends, places().mapToObj(shift).toList());
    }

    /** A mixed derivative is seldom above the geometric mean of the plain ones. Its rate is shared by the two parts. */
    private void addMixed(Response one, Response other) throws UnsolvableException {
        List<Channel> channel = List.of(one.source.channel());
        IntToDoubleFunction mean = k -> Math.sqrt(one.shifts.get(k).second * other.shifts.get(k).second);
        IntPredicate counts =
                k -> mean.applyAsDouble(k) > Math.max(LEAST_RATE, NOTABLE * Rate.total(ratesAt(k), channel));
        if (!one.source.isLike(other.source) || places().noneMatch(counts)) {
            return;
        }
        double[] mixed = nearby.mixedCurvatures(one.differences, other.differences);
        for (int k = 0; k < levels.size(); k++) {
            double half = Constants.TWO_PI * one.spread * other.spread * Math.abs(mixed[k]) / Math.sqrt(2);
            if (mean.applyAsDouble(k) > 0) {
                further.get(k).addAll(List.of(one.source.rate(half), other.source.rate(half)));
            }
        }
    }

    /** The size of the slope of a level above the ground level. */
    private static double slope(ComplexMatrix derivative, int level) {
        return Math.abs(derivative.re()[level][level] - derivative.re()[0][0]);
    }

    private List<Rate> ratesAt(int place) {
        List<Rate> rates = new ArrayList<>();
        responses.forEach(response -> rates.add(response.source.rate(response.rate(place))));
        rates.addAll(further.get(place));
        return Rate.merged(rates);
    }

    private boolean isStrong(Response response) {
        return response.spread > MOST_STEPS * response.differences.step().size()
                && places().anyMatch(k -> isNotable(response.rate(k), k, NOTABLE));
    }

    private boolean isUncertain(Response response, double fraction) {
        return places().anyMatch(k -> isNotable(response.shifts.get(k).error, k, fraction));
    }

    private boolean isNotable(double rate, int place, double fraction) {
        return rate > LEAST_RATE && rate > fraction * Rate.total(ratesAt(place), Channel.DEPHASING);
    }

    private IntStream places() {
        return IntStream.range(0, levels.size());
    }

    private double spreadOf(NoiseSource source) {
        return source.share() * noise.spread(NoiseSources.fieldOf(source.quantity()), source.part());
    }
}
