package org.kiquant.internal.solve.arrays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.math.numeric.Ranking;

/**
 * What is kept of one array, and how far that may be off. Its collective phase φ has the energy of {@link
 * CurrentPhase}. Its own modes meet φ only through the capacitors, in a term r·φ̇·η̇ (Ferguson, Houck and Koch, Phys.
 * Rev. X 3, 011003). The low modes and the most strongly coupled ones stay as linear modes. One more may stand for all
 * the others, with the shape that they take when φ accelerates slowly.
 */
final class ArrayModel {
    /**
     * One of the array's own modes.
     *
     * @param coupling r, for a motion with the stiffness of one hertz
     * @param loading the fraction of φ's mass that is gone where this mode gives way
     * @param outside the energy that it puts into springs outside the array, as a fraction of that inside
     */
    record Coupled(OwnModes.Mode mode, double coupling, double loading, double outside) {
        double hertz() {
            return mode.hertz();
        }
    }

    /** Levels of interest lie below this energy, which bounds the phase that the array has to take. */
    private static final double WINDOW_HZ = 2e10;

    /** In radians, the turn of the slowest fitted cosine at that phase. More misfits; less takes larger cosines. */
    private static final double TURN = 0.6;

    /** The fitted cosines must turn faster than a junction's own, or nothing is left for the spring. */
    private static final double LEAST_SPEED = 1.5;

    /** The part of the stiffness that the spring must have. A solver sizes its basis by the spring alone. */
    private static final double LEAST_SPRING = 0.25;

    /** Modes below this frequency may lie among the wanted levels, such as two quanta of a qubit and its readout. */
    private static final double LOW_HZ = 1.4e10;

    /** Each kept mode multiplies the states of the exact levels. */
    private static final int MOST_KEPT = 4;

    /** Modes are left out once they move a figure by less than this fraction, which is half the aim at 5 GHz. */
    private static final double NEGLIGIBLE = 1e-5;

    final Chain chain;
    final Surroundings surroundings;
    final OwnModes own;

    /** The part of φ across each link, and the motion that this makes. */
    final double[] shares;

    final double[] collective;
    final double mass;
    final CurrentPhase law;

    /** The law with every coefficient lowered by its doubt, which lowers most transitions, as more mass does. */
    final CurrentPhase doubtedLaw;

    final List<Coupled> modes = new ArrayList<>();
    final List<Coupled> dropped;
    final List<OwnModes.Mode> kept = new ArrayList<>();

    /** The phase of φ for one radian of the slowest fitted cosine. */
    final int turns;

    private final double reach;
    private final double squaredHz;
    private double lostLoading;

    ArrayModel(Chain chain, Network network, boolean keepModes) {
        this.chain = chain;
        int count = chain.size();
        surroundings = new Surroundings(chain, network);
        own = new OwnModes(chain, surroundings.islandMasses());
        double[] harmonic = own.shares();
        List<CurrentPhase> links = IntStream.range(0, count)
                .mapToObj(j -> CurrentPhase.ofLink(own.softenedHz(j), own.variance(j) / (1 - harmonic[j]), harmonic[j]))
                .toList();
        law = CurrentPhase.inSeries(links);
        double[] stiffnesses =
                links.stream().mapToDouble(CurrentPhase::stiffnessHz).toArray();
        shares = OwnModes.shares(stiffnesses);
        collective = new double[count];
        for (int k = 0; k < count - 1; k++) {
            collective[k] = (k == 0 ? 1 : collective[k - 1]) - shares[k];
        }
        collective[count - 1] = 1;
        mass = surroundings.mass(collective);
        squaredHz = (law.stiffnessHz() + surroundings.outerStiffness(collective)) / mass;
        reach = Math.max(Math.PI, Math.sqrt(2 * WINDOW_HZ / law.stiffnessHz()));

        double[] momenta = surroundings.momenta(collective);
        for (OwnModes.Mode mode : own.at(stiffnesses)) {
            double coupling = Dense.dot(momenta, mode.motion());
            modes.add(new Coupled(
                    mode,
                    coupling,
                    Math.pow(coupling * mode.hertz(), 2) / mass,
                    surroundings.outerStiffness(mode.motion())));
        }
        int slowest = (int) Math.max(
                1,
                Math.min(
                        reach / TURN,
                        1 / (LEAST_SPEED * Arrays.stream(shares).max().orElseThrow())));
        doubtedLaw = doubtedLaw(slowest);
        turns = IntStream.iterate(slowest, fewer -> fewer > 1, fewer -> fewer - 1)
                .filter(fewer -> Math.min(
                                law.fit(fewer).stiffnessHz(),
                                doubtedLaw.fit(fewer).stiffnessHz())
                        > LEAST_SPRING * law.stiffnessHz())
                .findFirst()
                .orElse(1);
        dropped = new ArrayList<>(modes);
        if (keepModes) {
            chooseModes();
        }
    }

    /** The mean of σ², by the links' shares. */
    double variance() {
        return IntStream.range(0, shares.length)
                .mapToDouble(j -> shares[j] * own.variance(j))
                .sum();
    }

    /** E_S of a link. The phase of a short stretch is held only as far as its mass lies outside it. */
    double slipHz(int link) {
        double held = 1;
        if (chain.size() < ChainSearch.FEWEST_LINKS) {
            double inside = IntStream.range(0, shares.length)
                    .mapToDouble(j -> Network.mass(chain.links().get(j).farads()) * shares[j] * shares[j])
                    .sum();
            held = Math.max(0, 1 - inside / Dense.dot(collective, surroundings.momenta(collective)));
        }
        return PhaseSlips.amplitudeHz(
                chain.links().get(link).energyHz(),
                own.chargingHz(link, shares[link]),
                Math.min(0.5, held * shares[link]));
    }

    /** The mass that φ may lack: that of the dropped modes, and that of the three quanta which soften each link. */
    double doubtedMass() {
        double softening = law.stiffnessHz() * Math.pow(variance(), 2) / 18;
        return lostLoading * mass
                + softening / Math.pow(3 * modes.get(modes.size() / 2).hertz(), 2);
    }

    /** The fraction by which a kept mode may be off, as a linear one: its Kerr terms with itself and with φ. */
    double doubtOfModes() {
        return variance() * (variance() / 32 + 1.0 / chain.size())
                + Dense.dot(shares, shares) / chain.size() * reach * reach / 4;
    }

    /** The fraction of their effect on φ⁴ that the modes miss, since φ² swings at twice the frequency of φ. */
    double lag() {
        return modes.stream().mapToDouble(this::lag).average().orElseThrow();
    }

    private CurrentPhase doubtedLaw(int slowest) {
        double squares = Dense.dot(shares, shares);
        double unevenness = own.dispersion() + (chain.size() * squares - 1) * squares;
        double lag = lag();
        CurrentPhase lowered = law;
        for (int j = 0; j < shares.length; j++) {
            double g = own.variance(j) / (1 - shares[j]);
            lowered = lowered.plus(
                    -1, CurrentPhase.doubtOfLink(own.softenedHz(j), g, shares[j], unevenness, lag), shares[j]);
        }
        // A mode's zero-point motion changes as φ and the outer springs give way, and φ drags the mode along.
        double variance = 0;
        double dragged = 0;
        for (Coupled each : modes) {
            variance += (each.loading + each.outside) * variance() / modes.size() / 2;
            dragged += Math.pow(each.coupling * each.hertz() * each.hertz() * lag(each), 2)
                    * Dense.dot(each.mode.phases(), each.mode.phases());
        }
        double[] doubts = {
            law.stiffnessHz() * variance / 2,
            Math.abs(law.coefficients()[1]) * 6 * dragged / squares,
            0,
            law.ninthOf(slowest) * reach * reach
        };
        return lowered.plus(-1, new CurrentPhase(doubts), 1);
    }

    private double lag(Coupled mode) {
        return Math.min(1, squaredHz / Math.abs(mode.hertz() * mode.hertz() - squaredHz));
    }

    private void chooseModes() {
        while (kept.size() < MOST_KEPT && !dropped.isEmpty()) {
            double meanHz = merged().hertz();
            ToDoubleFunction<Coupled> missed =
                    each -> each.loading * Math.abs(1 - Math.pow(each.hertz() / meanHz, 2)) + each.outside;
            boolean low = dropped.get(0).hertz()
                    < Math.min(LOW_HZ, 0.9 * modes.get(modes.size() - 1).hertz());
            if (!low && dropped.stream().mapToDouble(missed).sum() < NEGLIGIBLE) {
                break;
            }
            int next = low ? 0 : Ranking.greatest(dropped.size(), m -> dropped.get(m).loading + dropped.get(m).outside);
            kept.add(dropped.remove(next).mode);
        }
        lostLoading = dropped.stream().mapToDouble(Coupled::loading).sum();
        if (lostLoading > NEGLIGIBLE) {
            OwnModes.Mode merged = merged();
            kept.add(merged);
            lostLoading = dropped.stream()
                    .mapToDouble(each -> each.loading * Math.abs(1 - Math.pow(each.hertz() / merged.hertz(), 2)))
                    .sum();
        }
    }

    /** The sum of the dropped modes, each times its coupling. */
    private OwnModes.Mode merged() {
        double norm = Math.sqrt(dropped.stream()
                .mapToDouble(each -> each.coupling * each.coupling)
                .sum());
        if (norm == 0) {
            return dropped.get(0).mode;
        }
        double[] motion = new double[shares.length];
        double[] phases = new double[shares.length];
        double ownMass = 0;
        for (Coupled each : dropped) {
            Dense.addMultiple(motion, each.coupling / norm, each.mode.motion());
            Dense.addMultiple(phases, each.coupling / norm, each.mode.phases());
            ownMass += Math.pow(each.coupling / norm / each.hertz(), 2);
        }
        return new OwnModes.Mode(1 / Math.sqrt(ownMass), motion, phases);
    }
}
