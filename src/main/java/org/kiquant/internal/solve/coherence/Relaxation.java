package org.kiquant.internal.solve.coherence;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kiquant.Diagnostic;
import org.kiquant.internal.math.numeric.ComplexMatrix;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.model.circuit.Element;
import org.kiquant.internal.model.circuit.NoiseField;
import org.kiquant.internal.model.circuit.Variable;
import org.kiquant.internal.solve.arrays.LumpedArray;
import org.kiquant.internal.solve.coherence.Radiation.Exchange;
import org.kiquant.internal.solve.coherence.Radiation.Swing;
import org.kiquant.internal.solve.loss.Damping;
import org.kiquant.internal.solve.loss.Pole;
import org.kiquant.internal.solve.loss.StateSpace;
import org.kiquant.internal.solve.operators.BranchOperators;
import org.kiquant.internal.solve.operators.MatrixElements;
import org.kiquant.internal.solve.operators.SolvedCircuit;

/**
 * The rates of the transitions between exact levels, by Fermi's golden rule: Γ = |⟨i|O|j⟩|²·S(ω)/ħ² for each operator O
 * that a noise couples to. A capacitor or an inductor of quality Q takes 4π·E/(hQ), with E its state times its force in
 * the transition; the models are those of Smith et al., npj Quantum Inf. 6, 8. All matrix elements are found at the
 * start, and a transition then costs one solution of the linear network. One thread uses it.
 */
public final class Relaxation {
    /** Below this many quanta in a junction's own inductance, a resonator's transition hardly drives the junction. */
    private static final double FAINT_DRIVE = 0.05;

    /** A wire has about 1 nH to the millimetre, so more than this on a chip may well be made of junctions. */
    private static final double LEAST_ARRAY_HENRIES = 5e-9;

    /** The share of 1/T1 from which a loss that is left out is warned of. */
    private static final double NOTABLE = 0.1;

    /** Squared currents within this fraction count as one, so that a stray between two pieces does not part them. */
    private static final double SAME_CURRENT = 0.1;

    /** A linear branch's state and the energy's derivative by it. */
    private record Store(Branch branch, ComplexMatrix state, ComplexMatrix force) {}

    /** What a transition does to a circuit's linear branches and resistors. */
    private record Transition(int upper, int lower, double hertz, List<Swing> swings, List<Exchange> exchanges) {}

    private final SolvedCircuit solved;
    private final Optional<Damping> damping;
    private final NoiseModel noise;
    private final double[] levelsHz;
    private final List<Store> stores = new ArrayList<>();
    private final Map<Branch, ComplexMatrix> halfSines = new LinkedHashMap<>();
    private final List<ComplexMatrix> drives = new ArrayList<>();
    private final Optional<Radiation> radiation;

    /** For each subsystem, its normal modes. */
    private final List<int[]> ownModes;

    /** The damping is the circuit's, if it has resistors. A qubit's transition to the ground level needs none. */
    public Relaxation(SolvedCircuit solved, Optional<Damping> damping, NoiseModel noise, MatrixElements elements) {
        this.solved = solved;
        this.damping = damping;
        this.noise = noise;
        levelsHz = solved.spectrum().levelsHz();
        Circuit circuit = solved.circuit();
        BranchOperators operators = elements.operators();
        for (Branch branch : circuit.branches()) {
            if (branch.element() instanceof Element.Linear) {
                ComplexMatrix state = elements.of(operators.state(branch));
                stores.add(new Store(branch, state, elements.of(operators.force(branch))));
            }
        }
        for (Branch tunnel : solved.tunnels()) {
            if (tunnel.isTunnel(Variable.FLUX) && !tunnel.isFitted()) {
                halfSines.put(tunnel, elements.of(operators.halfSine(tunnel)));
            }
            drives.add(elements.rate(tunnel));
        }
        radiation = circuit.resistors().isEmpty() ? Optional.empty() : Optional.of(ownNetwork());
        ownModes = damping.isEmpty() ? List.of() : solved.labels().modes(solved.spectrum(), solved.modes());
    }

    /** The rate from one level to another, up or down, through all channels, in s⁻¹. */
    public double perSecond(int from, int to) {
        return Rate.total(rates(from, to), Channel.RELAXING);
    }

    /** The same by channel and part. There are none between levels that their errors don't tell apart. */
    public List<Rate> rates(int from, int to) {
        if (!solved.areApart(from, to)) {
            return List.of();
        }
        int upper = Math.max(from, to);
        int lower = Math.min(from, to);
        double hertz = levelsHz[upper] - levelsHz[lower];
        Transition transition = new Transition(upper, lower, hertz, swings(upper, lower), exchanges(upper, lower));
        return Rate.merged(rates(transition, from > to ? 1 : 0, 1));
    }

    /** So many times the spontaneous decay, and the stimulated transitions in so many directions. */
    private List<Rate> rates(Transition transition, int spontaneous, int stimulated) {
        double hertz = transition.hertz;
        double bath = spontaneous + stimulated * NoiseModel.quanta(hertz, noise.kelvin());
        List<Rate> rates = new ArrayList<>();
        for (Swing swing : transition.swings) {
            List<Rate> cold = noise.arrayOf(swing.branch())
                    .map(array -> new ArrayNoise(array, noise).losses(swing, hertz))
                    .orElseGet(() -> losses(swing, hertz));
            cold.forEach(rate -> rates.add(new Rate(rate.channel(), rate.part(), rate.perSecond() * bath)));
        }
        halfSines.forEach((junction, sine) -> {
            double cold = overlap(sine, sine, transition.upper, transition.lower) * quasiparticles(junction, hertz);
            rates.add(new Rate(Channel.QUASIPARTICLE, junction.part(), cold * bath));
        });
        for (Exchange resistor : transition.exchanges) {
            double quanta = NoiseModel.quanta(hertz, noise.value(NoiseField.NOISE_TEMPERATURE, resistor.part(), hertz));
            double rate = spontaneous * resistor.emitted() + stimulated * quanta * resistor.absorbed();
            rates.add(new Rate(Channel.PORTS, resistor.part(), rate));
        }
        return rates;
    }

    /**
     * 1/T1 of a level if this circuit lies within a larger, linear one, where its junctions have the same labels.
     *
     * @param stiffnesses those of the larger circuit's junctions and slips, as in {@link StateSpace}
     * @param hertz the level's frequency there
     */
    public double within(Circuit larger, Map<Branch, Double> stiffnesses, int level, double hertz) {
        List<Branch> own = solved.tunnels().stream()
                .map(tunnel -> stiffnesses.keySet().stream()
                        .filter(each -> each.label().equals(tunnel.label()))
                        .findFirst()
                        .orElseThrow())
                .toList();
        Map<Branch, Double> others = new LinkedHashMap<>(stiffnesses);
        own.forEach(others::remove);
        Radiation network = new Radiation(larger, own, others);
        ComplexVector drive = Radiation.drive(drives, level, 0);
        List<Swing> swings = network.swings(hertz, drive);
        Transition transition = new Transition(level, 0, hertz, swings, network.at(hertz, drive));
        // The neighbours take their share of the one quantum.
        double ownHz = energyHz(radiation.orElseGet(this::ownNetwork).swings(hertz, drive));
        return Rate.total(rates(transition, 1, 2), Channel.RELAXING) * hertz / (hertz + energyHz(swings) - ownHz);
    }

    private Radiation ownNetwork() {
        return new Radiation(solved.circuit(), solved.tunnels(), Map.of());
    }

    private static double energyHz(List<Swing> swings) {
        return swings.stream().mapToDouble(Swing::energyHz).sum();
    }

    /** A warning if a qubit's T1 is so long only because a large inductor is taken to be no junction array. */
    public Optional<Diagnostic> arrayWarning(String qubit, int level) {
        double hertz = levelsHz[level];
        double bath = 1 + 2 * NoiseModel.quanta(hertz, noise.kelvin());
        List<Swing> inductors = swings(level, 0).stream()
                .filter(swing -> swing.branch().isLinear(Variable.FLUX)
                        && swing.branch().label().equals(swing.branch().part())
                        && noise.arrayOf(swing.branch()).isEmpty()
                        && !LumpedArray.isMode(swing.branch().part()))
                .toList();
        Map<String, Double> omitted = new LinkedHashMap<>();
        for (Swing swing : inductors) {
            String part = swing.branch().part();
            boolean lossIsGiven = noise.isArray(part) || noise.isOwn(NoiseField.INDUCTIVE_Q, part);
            if (!lossIsGiven && seriesHenries(swing, inductors) >= LEAST_ARRAY_HENRIES) {
                omitted.put(part, bath * asArray(swing, hertz));
            }
        }
        double stated = perSecond(level, 0) + perSecond(0, level);
        double total = omitted.values().stream().mapToDouble(rate -> rate).sum();
        if (!(total > NOTABLE * stated)) {
            return Optional.empty();
        }
        List<String> parts = omitted.entrySet().stream()
                .filter(part -> part.getValue() > NOTABLE * total / omitted.size())
                .map(Map.Entry::getKey)
                .toList();
        double density = noise.value(NoiseField.QUASIPARTICLE_DENSITY, parts.get(0), 0);
        String message = "The T1 of " + qubit + " has no quasiparticle loss in " + Wording.names(parts)
                + ". If that stands for a junction array, T1 is about " + Wording.significant(1e6 / (stated + total), 2)
                + " us. Give an array its density of quasiparticles, as in --set " + parts.get(0)
                + ".QuasiparticleDensity=" + Wording.significant(density, 2)
                + ", and give any other large inductor the density 0.";
        return Optional.of(Code.ARRAY_LOSS.warning(message, parts));
    }

    /** An array may be drawn as several inductors, which then carry one current. */
    private static double seriesHenries(Swing swing, List<Swing> inductors) {
        double own = swing.squaredForce();
        return inductors.stream()
                .filter(other -> Math.abs(other.squaredForce() - own) <= SAME_CURRENT * own)
                .mapToDouble(other -> other.branch().size())
                .sum();
    }

    private List<Swing> swings(int upper, int lower) {
        return stores.stream()
                .map(store -> new Swing(
                        store.branch,
                        overlap(store.state, store.force, upper, lower),
                        overlap(store.force, store.force, upper, lower)))
                .toList();
    }

    /** The rates at which a branch takes a quantum into a cold bath. A junction here swings little about zero. */
    private List<Rate> losses(Swing swing, double hertz) {
        Branch branch = swing.branch();
        Map<Channel, Double> losses = new EnumMap<>(Channel.class);
        if (branch.isTunnel(Variable.FLUX)) {
            double squaredPhase = Math.pow(Constants.TWO_PI * swing.energyHz(), 2)
                    / Math.max(swing.squaredForce(), Double.MIN_NORMAL);
            losses.put(Channel.QUASIPARTICLE, squaredPhase / 4 * quasiparticles(branch, hertz));
        } else if (branch.isLinear(Variable.CHARGE)) {
            // A dielectric loses a fraction of all the energy of a matrix, but a wire only by its own current.
            double quality = noise.value(NoiseField.CAPACITIVE_Q, branch.part(), hertz);
            losses.put(Channel.DIELECTRIC, 2 * Constants.TWO_PI * swing.energyHz() / quality);
        } else if (branch.isLinear(Variable.FLUX) && !LumpedArray.isMode(branch.part())) {
            double quality = noise.value(NoiseField.INDUCTIVE_Q, branch.part(), hertz);
            losses.put(Channel.INDUCTIVE, 2 * Constants.TWO_PI * ownEnergyHz(swing) / quality);
            if (noise.isArray(branch.part())) {
                losses.put(Channel.QUASIPARTICLE, asArray(swing, hertz));
            }
        }
        return losses.entrySet().stream()
                .map(loss -> new Rate(loss.getKey(), branch.part(), loss.getValue()))
                .toList();
    }

    /** L·|I|²/h of an inductor, which is E_L·|φ|²/h. */
    private static double ownEnergyHz(Swing swing) {
        return swing.squaredForce() * swing.branch().size() * Constants.PLANCK / Math.pow(Constants.FLUX_QUANTUM, 2);
    }

    /** Each of N junctions has E_J = N·E_L and the small phase φ/N, so that ΣE_J·|sin(φ/2N)|² = E_L·|φ/2|². */
    private double asArray(Swing swing, double hertz) {
        return ownEnergyHz(swing)
                / 4
                * noise.quasiparticleSpectrum(swing.branch().part(), hertz);
    }

    private double quasiparticles(Branch junction, double hertz) {
        return junction.energyHz() * noise.quasiparticleSpectrum(junction.part(), hertz);
    }

    /**
     * A resonator's own photon cannot be found by driving the junctions: it lies within a linewidth of the network's
     * pole, where the drive says nothing of its size. It decays as the pole of its own shape does, which behind a
     * broad filter need not be the nearest.
     */
    private List<Exchange> exchanges(int upper, int lower) {
        double hertz = levelsHz[upper] - levelsHz[lower];
        ComplexVector drive = Radiation.drive(drives, upper, lower);
        List<Exchange> driven =
                radiation.map(network -> network.at(hertz, drive)).orElse(List.of());
        int resonator = resonator(upper, lower);
        Optional<Pole> pole = damping.filter(poles -> resonator >= 0 && ownModes.get(resonator).length > 0)
                .flatMap(poles -> poles.poleOf(ownModes.get(resonator)[0]));
        List<Branch> tunnels = solved.tunnels();
        double strength = IntStream.range(0, tunnels.size())
                .mapToDouble(k -> drive.weight(k) * tunnels.get(k).energyHz())
                .sum();
        if (pole.isEmpty() || strength / Math.pow(hertz, 3) > FAINT_DRIVE) {
            return driven;
        }
        int photons = solved.labels().labels().get(upper).quanta()[resonator];
        ToDoubleFunction<Exchange> emitted =
                resistor -> photons * Constants.TWO_PI * pole.get().ratesHz().getOrDefault(resistor.part(), 0.0);
        double given = driven.stream().mapToDouble(emitted).sum();
        double taken = driven.stream().mapToDouble(Exchange::absorbed).sum();
        return driven.stream()
                .map(resistor -> new Exchange(
                        resistor.part(),
                        emitted.applyAsDouble(resistor),
                        taken > 0 ? resistor.absorbed() * given / taken : emitted.applyAsDouble(resistor)))
                .toList();
    }

    /** The resonator that the upper level has one photon more in, if the levels differ by that alone; else −1. */
    private int resonator(int upper, int lower) {
        int[] above = solved.labels().labels().get(upper).quanta();
        int[] below = solved.labels().labels().get(lower).quanta();
        int[] changed = IntStream.range(0, above.length)
                .filter(k -> above[k] != below[k])
                .toArray();
        boolean oneMore = changed.length == 1 && above[changed[0]] == below[changed[0]] + 1;
        return oneMore && !solved.labels().subsystems().get(changed[0]).nonlinear() ? changed[0] : -1;
    }

    private static double overlap(ComplexMatrix a, ComplexMatrix b, int row, int column) {
        return a.re()[row][column] * b.re()[row][column] + a.im()[row][column] * b.im()[row][column];
    }
}
