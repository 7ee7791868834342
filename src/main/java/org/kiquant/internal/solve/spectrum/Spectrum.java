package org.kiquant.internal.solve.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kiquant.Diagnostic;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.quantize.hamiltonian.Cosine;
import org.kiquant.internal.quantize.hamiltonian.Hamiltonian;
import org.kiquant.internal.solve.frame.Frame;
import org.kiquant.internal.solve.frame.LocalFrame;
import org.kiquant.internal.solve.frame.MagneticField;
import org.kiquant.internal.solve.frame.MagneticTorus;
import org.kiquant.internal.solve.frame.ReducedFrame;
import org.kiquant.internal.solve.frame.Site;
import org.kiquant.internal.solve.frame.WellFrame;
import org.kiquant.internal.solve.modes.NormalModes;

/**
 * The lowest levels of the full Hamiltonian, above its ground level, each with its error. A {@link Frame} gives it
 * coordinates, {@link FrameLevels} splits those into uncoupled clusters, and {@link ClusterLevels} solves each.
 */
public final class Spectrum {

    /** The frame is dense, and each site has a basis of its own, so that more would take most of any time limit. */
    private static final int MOST_SITES = 300;

    /** One well stands for its lattice if the bands take less than this share of the tolerance. */
    private static final double BAND_SHARE = 0.25;

    /** A frame that left out too much is made again for this many times the highest level, which may yet move. */
    private static final double WIDER = 1.05;

    private static final String TORUS_TOO_LARGE = "The field is a simple fraction of flux quanta a cell, but the basis"
            + " of its torus exceeds the limits. Ask for fewer --levels, or raise --time-limit.";

    private static final String SLIPS =
            "The junctions' phase slips make the levels depend on the offset charges between them.";

    private final FrameLevels solution;
    private final double[] levelsHz;
    private final double[] errorsHz;
    private final Findings findings = new Findings();

    private final double toleranceHz;
    /** The energy up to which the frame was made to serve. */
    private final double windowHz;

    private final Optional<MagneticTorus> torus;

    private @Nullable LevelShares shares;

    private Spectrum(FrameLevels solution, Accuracy accuracy, double windowHz, Optional<MagneticTorus> torus) {
        this.windowHz = windowHz;
        this.torus = torus;
        toleranceHz = accuracy.toleranceHz();
        this.solution = solution;
        levelsHz = new double[solution.count()];
        errorsHz = new double[solution.count()];
        Arrays.setAll(levelsHz, solution::above);
        Arrays.setAll(errorsHz, solution::error);
    }

    /** Solves for the levels. The neighbour is the spectrum of a similar circuit, to start from. */
    public static Spectrum of(NormalModes modes, Accuracy accuracy, Budget budget, Optional<Spectrum> neighbour)
            throws UnsolvableException {
        requireDiscrete(modes.hamiltonian());
        return upTo(
                harmonicLevel(modes, accuracy.levels()), modes, accuracy, budget, neighbour.map(near -> near.solution));
    }

    /** The window is a guess at the highest level. A flat well's levels lie far above those of its modes. */
    private static Spectrum upTo(
            double window, NormalModes modes, Accuracy accuracy, Budget budget, Optional<FrameLevels> start)
            throws UnsolvableException {
        Hamiltonian hamiltonian = modes.hamiltonian();
        try {
            LocalFrame local = new LocalFrame(modes);
            boolean cells = local.cells().length > 0;
            boolean oneWell = cells && WellFrame.bandWidth(modes, window) < BAND_SHARE * accuracy.toleranceHz();
            Optional<MagneticField> field = oneWell ? Optional.empty() : MagneticField.of(hamiltonian);
            Optional<MagneticTorus> torus = field.flatMap(MagneticTorus::of);
            Optional<Spectrum> sharp =
                    torus.isEmpty() ? Optional.empty() : onTorus(modes, torus.get(), accuracy, window, budget, start);
            if (sharp.isPresent()) {
                return sharp.get();
            }
            double allowedHz = BAND_SHARE * accuracy.toleranceHz();
            ReducedFrame reduced = oneWell
                    ? new ReducedFrame(
                            WellFrame.of(modes),
                            List.of(),
                            levelHz -> WellFrame.bandWidth(modes, Math.min(window, levelHz)))
                    : ReducedFrame.of(modes, local.build(Map.of()), window, allowedHz);
            Frame frame = checked(reduced.frame());

            // A cell is solved twice, and the errors of both solutions add.
            double share = cells && !oneWell ? 0.5 : reduced.errorHz().applyAsDouble(window) > 0 ? 1 - BAND_SHARE : 1;
            // Finer than the slips of the ground level, the search would only follow its tails over the barriers.
            double ownHz =
                    Math.max(share * accuracy.toleranceHz(), reduced.errorHz().applyAsDouble(0));
            Accuracy own = new Accuracy(accuracy.levels(), ownHz);
            Spectrum spectrum = new Spectrum(
                    FrameLevels.of(frame, true, own, window, budget, start), accuracy, window, Optional.empty());
            double highest = spectrum.levelsHz[spectrum.count() - 1];
            double leftOut = reduced.errorHz().applyAsDouble(highest);
            if (!oneWell && highest > window && leftOut > allowedHz) {
                ReducedFrame wider =
                        ReducedFrame.of(modes, new LocalFrame(modes).build(Map.of()), WIDER * highest, allowedHz);
                if (wider.errorHz().applyAsDouble(highest) < leftOut) {
                    return upTo(WIDER * highest, modes, accuracy, budget, start);
                }
            }
            for (int k = 1; k < spectrum.count(); k++) {
                spectrum.errorsHz[k] += reduced.errorHz().applyAsDouble(spectrum.levelsHz[k]);
            }
            if (cells && !oneWell) {
                spectrum.bracket(FrameLevels.of(frame, false, own, window, budget, Optional.of(spectrum.solution)));
            }
            Optional<String> cure =
                    torus.isPresent() ? Optional.of(TORUS_TOO_LARGE) : field.flatMap(MagneticField::advice);
            spectrum.diagnose(
                    hamiltonian,
                    local.cells(),
                    reduced.unrolled(),
                    reduced.unrolled().isEmpty() ? cure : Optional.of(SLIPS));
            return spectrum;
        } catch (Budget.Exhausted exhausted) {
            String what = exhausted.getMessage();
            String message = "The exact levels exceed the limit on " + what + " before any result. " + cure(what);
            throw new UnsolvableException(message, List.of());
        }
    }

    /** The levels on a magnetic torus; none if its basis is beyond the limits, where the bands may still be found. */
    private static Optional<Spectrum> onTorus(
            NormalModes modes,
            MagneticTorus torus,
            Accuracy accuracy,
            double window,
            Budget budget,
            Optional<FrameLevels> start)
            throws UnsolvableException {
        Frame frame = checked(new LocalFrame(modes, Optional.of(torus)).build(Map.of()));
        Accuracy own = new Accuracy(accuracy.levels(), (1 - BAND_SHARE) * accuracy.toleranceHz());
        Spectrum spectrum;
        try {
            FrameLevels levels = FrameLevels.of(frame, true, own, window, budget, start);
            spectrum = new Spectrum(levels, accuracy, window, Optional.of(torus));
        } catch (Budget.Exhausted exhausted) {
            return Optional.empty();
        }
        // A field that is off its fraction by some part moves each term of H by about that part of itself.
        double terms = frame.cosines().stream().mapToDouble(Cosine::energyHz).sum();
        for (int k = 1; k < spectrum.count(); k++) {
            spectrum.errorsHz[k] += torus.mismatch() * (terms + spectrum.levelsHz[k]);
        }
        spectrum.findings.add(torus.note(spectrum.partsOnTorus()));
        spectrum.diagnose(modes.hamiltonian(), new int[0], List.of(), Optional.empty());
        return Optional.of(spectrum);
    }

    /** The parts that were solved on a magnetic torus. */
    public List<String> partsOnTorus() {
        return solution.frame().sites().stream()
                .filter(site -> site.centre().isPresent())
                .flatMap(site -> site.references().stream())
                .toList();
    }

    /** The same circuit's frame at other offset charges, without what this one's left out. */
    Frame reduced(Frame local, NormalModes modes) {
        return ReducedFrame.of(modes, local, windowHz, BAND_SHARE * toleranceHz).frame();
    }

    Optional<MagneticTorus> torus() {
        return torus;
    }

    public int count() {
        return levelsHz.length;
    }

    public double[] levelsHz() {
        return levelsHz.clone();
    }

    /** How far each level may be from the true one; for a band, from any energy in it. */
    public double[] errorsHz() {
        return errorsHz.clone();
    }

    public double toleranceHz() {
        return toleranceHz;
    }

    /** Whether the calculation ended before its tolerance was met. */
    public boolean isCutShort() {
        return findings.list().stream().anyMatch(Code.UNCONVERGED::marks);
    }

    public List<Diagnostic> diagnostics() {
        return findings.list();
    }

    /** They are found when a label is first asked for. */
    synchronized LevelShares shares() {
        if (shares == null) {
            shares = LevelShares.of(solution);
        }
        return shares;
    }

    FrameLevels solution() {
        return solution;
    }

    /** Whatever the field, every band lies between one cell's levels with free walls and with hard ones. */
    private void bracket(FrameLevels free) {
        double groundWidth = Math.abs(solution.energy(0) - free.energy(0));
        for (int k = 1; k < count(); k++) {
            levelsHz[k] = (levelsHz[k] + free.above(k)) / 2;
            errorsHz[k] += free.error(k) + (Math.abs(solution.energy(k) - free.energy(k)) + groundWidth) / 2;
        }
        free.shortage().filter(what -> solution.shortage().isEmpty()).ifPresent(this::warnUnconverged);
    }

    private void diagnose(Hamiltonian hamiltonian, int[] cells, List<String> unrolled, Optional<String> cure) {
        solution.shortage().ifPresent(this::warnUnconverged);
        Stream<String> inCells = Arrays.stream(cells)
                .mapToObj(hamiltonian.coordinates()::get)
                .flatMap(coordinate -> coordinate.references().stream());
        List<String> parts =
                Stream.concat(inCells, unrolled.stream()).distinct().toList();
        boolean missed = Arrays.stream(errorsHz).anyMatch(error -> error > toleranceHz);
        if (missed && !isCutShort() && parts.isEmpty()) {
            warnUnconverged("precision");
        } else if (missed && !isCutShort()) {
            findings.add(Code.WIDE_BANDS.warning(
                    "The levels of " + Wording.names(parts) + " are bands that may be wider than the tolerance."
                            + " Each is listed once, with an error that covers the whole band."
                            + cure.map(text -> " " + text).orElse(""),
                    parts));
        }
        if (Arrays.stream(cells).anyMatch(j -> Math.abs(hamiltonian.periods()[j] - Constants.TWO_PI) > 1e-9)) {
            findings.add(Code.ONE_WELL.warning(
                    "The cosines of " + Wording.names(parts) + " have no short common period. The levels are those of"
                            + " the deepest well alone; its many neighbours have levels in between."
                            + " If a turns ratio is a simple fraction, type it like 2/3.",
                    parts));
        }
    }

    private void warnUnconverged(String what) {
        findings.warning(
                Code.UNCONVERGED,
                "The exact levels reached the limit on " + what + " before the tolerance. They are only as good as"
                        + " their errors, and one may be missing. " + cure(what));
    }

    private static String cure(@Nullable String what) {
        String option = "time".equals(what)
                ? ", or raise --time-limit"
                : "memory".equals(what) ? ", or raise --memory-limit" : "";
        return "Ask for fewer --levels or a looser --tolerance, leave out parts that matter little" + option + ".";
    }

    /** The highest wanted level if the circuit were linear. */
    private static double harmonicLevel(NormalModes modes, int levels) {
        double[] sums = {0};
        for (double frequency : modes.frequenciesHz()) {
            sums = Arrays.stream(sums)
                    .flatMap(sum -> IntStream.range(0, levels).mapToDouble(quanta -> sum + quanta * frequency))
                    .sorted()
                    .limit(levels)
                    .toArray();
        }
        return sums[sums.length - 1];
    }

    /** Why a Hamiltonian has too many or too few degrees of freedom for exact levels, if it has. */
    public static Optional<String> sizeFault(Hamiltonian hamiltonian) {
        return hamiltonian.size() > 0 && hamiltonian.size() <= MOST_SITES
                ? Optional.empty()
                : Optional.of("Exact levels take from 1 to " + MOST_SITES + " degrees of freedom, and the circuit has "
                        + hamiltonian.size() + ". Analyze a part of it, or give --levels 0.");
    }

    private static void requireDiscrete(Hamiltonian hamiltonian) throws UnsolvableException {
        int size = hamiltonian.size();
        Optional<String> fault = sizeFault(hamiltonian);
        if (fault.isPresent()) {
            throw new UnsolvableException(fault.get(), List.of());
        }
        for (int j = 0; j < size; j++) {
            boolean magnetic = hamiltonian.coordinates().get(j).magnetic();
            if (hamiltonian.periods()[size + j] > 0 || (magnetic && hamiltonian.isActive(size + j))) {
                List<String> parts = hamiltonian.coordinates().get(j).references();
                throw new UnsolvableException(
                        "Both the flux and the charge of " + Wording.names(parts) + " are held by cosines alone, so"
                                + " the levels form no ladder. Add its strays, or give --levels 0.",
                        parts);
            }
        }
    }

    private static Frame checked(Frame frame) throws UnsolvableException {
        for (Cosine cosine : frame.cosines()) {
            int[] sites = Frame.sitesOf(cosine.coefficients());
            String part = cosine.branch().part();

            for (int site : sites) {
                if (frame.sites().get(site).domain() == Site.Domain.CELL
                        && cosine.coefficients()[frame.size() + site] != 0) {
                    throw new UnsolvableException(
                            part + " shifts a phase that has no period, so the levels form no ladder. Add the strays"
                                    + " of the junctions and phase slips, or give --levels 0.",
                            List.of(part));
                }
            }
        }
        return frame;
    }
}
