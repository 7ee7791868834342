package org.kiquant.internal.solve;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.kiquant.internal.math.eigen.Budget;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.solve.coherence.NoiseModel;
import org.kiquant.internal.solve.figures.AccuracyBudget;
import org.kiquant.internal.solve.figures.Kind;

/** The values of some {@link Setting}s, and what follows from them. It is immutable. */
public final class Settings {
    public static final Settings NONE = new Settings(Map.of());
    public static final double USUAL_SECONDS = 60;
    private static final double USUAL_MEGABYTES = 1000;

    /** The block of the Davidson iteration is as wide as this, and its cost grows as the square. */
    public static final int MOST_LEVELS = 500;

    /** About half a second's work. */
    private static final double QUICK_OPERATIONS = 4e8;

    /** The solver may hold this share of the heap. The rest is left to the garbage collector. */
    private static final double HEAP_SHARE = 0.4;

    private static final Set<Kind> USUAL_FIGURES =
            EnumSet.of(Kind.LEVEL, Kind.F01, Kind.ANHARMONICITY, Kind.FREQUENCY, Kind.ZZ, Kind.DISPERSIVE_SHIFT);

    private final Map<Setting<?>, Object> values;

    private Settings(Map<Setting<?>, Object> values) {
        this.values = values;
    }

    public <T> Settings with(Setting<T> setting, T value) {
        Map<Setting<?>, Object> changed = new HashMap<>(values);
        changed.put(setting, Objects.requireNonNull(value));
        return new Settings(changed);
    }

    public Settings without(Setting<?> setting) {
        Map<Setting<?>, Object> changed = new HashMap<>(values);
        changed.remove(setting);
        return new Settings(changed);
    }

    @SuppressWarnings("unchecked") // Only with() puts a value, and of its setting's type.
    public <T> Optional<T> get(Setting<T> setting) {
        return Optional.ofNullable((T) values.get(setting));
    }

    /** Whether any of some settings has a value other than false. */
    public boolean has(Setting<?>... settings) {
        return Stream.of(settings).anyMatch(setting -> !Boolean.FALSE.equals(values.getOrDefault(setting, false)));
    }

    /** Reports the values that are out of range. */
    public void check(Findings findings) {
        int levels = get(Setting.LEVELS).orElse(0);
        if (levels < 0 || levels > MOST_LEVELS) {
            findings.error(Code.BAD_OPTION, "--levels must be from 0 to " + MOST_LEVELS + ".");
        }
        if (!(toleranceHz() >= AccuracyBudget.LEAST_LEVEL_HZ)) {
            findings.error(Code.BAD_OPTION, "--tolerance is below what doubles can hold. Give 0.1Hz or more.");
        }
        if (!(get(Setting.SECONDS).orElse(1.0) > 0 && get(Setting.MEGABYTES).orElse(1.0) > 0)) {
            findings.error(Code.BAD_OPTION, "--time-limit and --memory-limit must be above zero.");
        }
        if (needLevels() && skipLevels()) {
            findings.error(
                    Code.BAD_OPTION,
                    "--coherence, --elements, --wavefunctions and --charge-dispersion"
                            + " need exact levels. Drop --levels 0.");
        }
        NoiseModel noise = get(Setting.NOISE).orElse(NoiseModel.USUAL);
        if (Constants.TWO_PI * noise.lowCutoffHz() * noise.measurementSeconds() > 0.1) {
            findings.error(
                    Code.BAD_OPTION, "--noise needs a LowCutoff far below 1/MeasurementTime. Lower one of them.");
        }
    }

    /** Each option with its value, in a fixed order, to tell two requests apart. */
    public List<String> described() {
        return values.entrySet().stream()
                .filter(each -> !each.getKey().flag.isEmpty())
                .map(each -> each.getKey().flag + " " + each.getValue())
                .sorted()
                .toList();
    }

    public boolean wantLifetimes() {
        return has(Setting.COHERENCE, Setting.KELVIN, Setting.NOISE);
    }

    public boolean skipLevels() {
        return get(Setting.LEVELS).orElse(1) == 0;
    }

    public double toleranceHz() {
        return get(Setting.TOLERANCE).orElse(AccuracyBudget.LEVEL_HZ);
    }

    /** A new budget for one calculation on the levels. */
    public Budget budget() {
        return budget(1);
    }

    /** The same, where levels that were not asked for are worth so many times the usual wait. */
    Budget budget(double patience) {
        double bytes = Math.min(
                get(Setting.MEGABYTES).orElse(USUAL_MEGABYTES) * 1e6,
                Runtime.getRuntime().maxMemory() * HEAP_SHARE);
        return new Budget(
                get(Setting.SECONDS).orElse(USUAL_SECONDS),
                insistOnLevels() || has(Setting.DEMAND) ? Double.POSITIVE_INFINITY : patience * QUICK_OPERATIONS,
                bytes / get(Setting.THREADS).orElse(1));
    }

    Set<Kind> figures() {
        return get(Setting.FIGURES).orElse(USUAL_FIGURES);
    }

    /** Whether the exact levels were asked for in any way. If not, they are found only where that is quick. */
    public boolean insistOnLevels() {
        return needLevels()
                || has(Setting.LEVELS, Setting.TOLERANCE)
                || (has(Setting.SECONDS, Setting.MEGABYTES) && !has(Setting.DEMAND));
    }

    /** What the solvers have to meet. Where the number of levels is given, that is left to {@link Model#insisting}. */
    Optional<Demand> demand() {
        return get(Setting.DEMAND).filter(demand -> !has(Setting.LEVELS));
    }

    /** With the demand, and nothing else that would take a solver's time. */
    Settings forDemandAlone() {
        Map<Setting<?>, Object> kept = new HashMap<>(values);
        kept.keySet()
                .retainAll(List.of(
                        Setting.DEMAND,
                        Setting.VARIABLES,
                        Setting.UP_TO,
                        Setting.TOLERANCE,
                        Setting.SECONDS,
                        Setting.MEGABYTES,
                        Setting.THREADS));
        return new Settings(kept);
    }

    boolean needLevels() {
        return wantLifetimes() || has(Setting.CHARGE_DISPERSION, Setting.ELEMENTS, Setting.WAVEFUNCTIONS);
    }
}
