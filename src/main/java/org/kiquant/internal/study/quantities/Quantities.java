package org.kiquant.internal.study.quantities;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.solve.Demand;
import org.kiquant.internal.solve.Model;
import org.kiquant.internal.solve.Setting;
import org.kiquant.internal.solve.Settings;
import org.kiquant.internal.solve.chip.ChipOptions;
import org.kiquant.internal.solve.figures.Entry;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.figures.Kind;

/** The quantities that are to be shown. They tell the solvers what to find, and are then read from the model. */
public record Quantities(List<Quantity> list) implements Demand {
    private static final Quantities NONE = new Quantities(List.of());

    /** A state lies lower than its harmonic estimate or little higher, so levels up to this much more are sought. */
    private static final double HEADROOM = 1.02;

    /** With more nodes, the modes of the whole circuit would take longer than all figures of the chip's solver. */
    private static final int MOST_NODES_WHOLE = 400;

    public static Quantities of(Settings settings) {
        return settings.get(Setting.DEMAND).orElse(NONE) instanceof Quantities shown ? shown : NONE;
    }

    /** With one more, unless it is among them already, or is none. That is an error among the findings. */
    public Quantities with(String name, Findings findings) {
        boolean again = list.stream().anyMatch(each -> each.name().equals(name));
        Optional<Quantity> more = again ? Optional.empty() : Quantity.parse(name, findings);
        return new Quantities(Stream.concat(list.stream(), more.stream()).toList());
    }

    /**
     * The model of a chip, of which nothing is derived as a whole, if the circuit is large and nothing is asked of it
     * but figures that the chip's solver gives.
     */
    public static Optional<Model> asChip(Model model) {
        Settings settings = model.settings();
        List<Quantity> asked = of(settings).list;
        Settings rest = settings.skipLevels() ? settings.without(Setting.LEVELS) : settings;
        if (asked.isEmpty()
                || rest.insistOnLevels()
                || asked.stream().anyMatch(quantity -> quantity.measure().source != Measure.Source.FIGURES)
                || model.drawn().nodes().size() <= MOST_NODES_WHOLE
                || model.drawn().tunnels().isEmpty()) {
            return Optional.empty();
        }
        ChipOptions options = ChipOptions.PLAIN
                .withShifts()
                .within(settings.get(Setting.SECONDS).orElse(Settings.USUAL_SECONDS));
        return Optional.of(new Model(model.design(), rest.with(Setting.CHIP, options), model.findings()));
    }

    /** Refuses every argument that does not suit the circuit. It is quick, and so can go before any long work. */
    public static void check(Model model) {
        of(model.settings()).list.forEach(quantity -> quantity.check(model));
        model.findings().refuseOnErrors();
    }

    /** Solves for those of a model's settings, and adds their warnings to its findings. */
    public static List<Shown> solve(Model model) {
        List<Shown> found = read(model);
        found.forEach(shown -> shown.warning().ifPresent(model.findings()::add));
        return found;
    }

    /** The same without the warnings. */
    public static List<Shown> read(Model model) {
        if (!model.settings().has(Setting.DEMAND)) {
            return List.of();
        }
        Model solved = model.insisting();
        Lookup lookup = new Lookup(solved, solved.figures().orElse(Figures.NONE));
        return of(model.settings()).list.stream()
                .map(quantity -> new Shown(quantity, quantity.in(lookup)))
                .toList();
    }

    /** As many as the linearised circuit has up to the highest state, and one to spare. */
    @Override
    public int levels(Model model) {
        int levels = from(Measure.Source.LEVELS)
                .mapToInt(quantity -> Integer.parseInt(quantity.arguments().get(0)) + 1)
                .max()
                .orElse(0);
        if (model.circuit().tunnels().isEmpty()
                || from(Measure.Source.FIGURES).findAny().isEmpty()) {
            return levels;
        }
        PartModes modes = new PartModes(model);
        double highestHz = from(Measure.Source.FIGURES)
                .mapToDouble(quantity -> (quantity.measure().kind == Kind.ANHARMONICITY ? 2 : 1)
                        * quantity.parts().stream()
                                .flatMapToInt(part -> modes.modeOf(part).stream())
                                .mapToDouble(modes::hertz)
                                .sum())
                .max()
                .orElseThrow();
        return Math.max(levels, modes.levelsUpTo(HEADROOM * highestHz, Settings.MOST_LEVELS) + 1);
    }

    @Override
    public boolean namesLevels() {
        return from(Measure.Source.LEVELS).findAny().isPresent();
    }

    @Override
    public Stream<Entry> entries(Model model, Figures figures) {
        Lookup lookup = new Lookup(model, figures);
        return list.stream()
                .filter(quantity -> quantity.measure().source != Measure.Source.OWN)
                .map(quantity -> quantity.in(lookup));
    }

    private Stream<Quantity> from(Measure.Source source) {
        return list.stream().filter(quantity -> quantity.measure().source == source);
    }
}
