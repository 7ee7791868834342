package org.kiquant.internal.solve.chip;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.kiquant.internal.math.eigen.Excitation;
import org.kiquant.internal.math.eigen.LevelShifts;
import org.kiquant.internal.solve.chip.Patch.LevelSum;
import org.kiquant.internal.solve.figures.AccuracyBudget;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Kind;
import org.kiquant.internal.solve.ladders.CoupledLadders;

/**
 * The dressed figures of single modes and pairs, with wires or gaps for the resistors. Each comes from the {@link
 * CoupledLadders}, where the chip is made of such and they are sure of the figure, and else from a {@link Patch} of its
 * own.
 */
record DressedEnergies(Chip chip, LevelShifts shifts, Optional<CoupledLadders> ladders) {

    /** E₁ − E₀, of a patch whose only state is the first level. */
    private static final LevelSum FREQUENCY = new LevelSum(Kind.FREQUENCY, 1);

    static DressedEnergies of(Chip chip, boolean patchesOnly) {
        Deadline deadline = chip.deadline();
        Supplier<CoupledLadders> ladders =
                () -> new CoupledLadders(chip.sites(), chip.names()::get, chip.inexact()::contains, deadline::check);
        return new DressedEnergies(
                chip,
                new LevelShifts(chip.sites()),
                patchesOnly ? Optional.empty() : Optional.of(deadline.await(ladders)));
    }

    /** A qubit's f01, and then its anharmonicity. Those whose levels were not found are empty. */
    List<Optional<Estimate>> ofQubit(ChipMode qubit) {
        if (!qubit.hasLevels() || qubit.bare.two().isEmpty()) {
            return List.of(qubit.bare.one().map(one -> frequency(qubit)), Optional.empty());
        }
        BareMode.Level two = qubit.bare.two().get();
        List<Optional<Estimate>> quick = List.of(single(qubit), interaction(qubit, qubit, Kind.ANHARMONICITY));
        List<Estimate> found =
                isFinal(quick.get(0), Kind.F01, qubit) && isFinal(quick.get(1), Kind.ANHARMONICITY, qubit)
                        ? quick.stream().map(Optional::orElseThrow).toList()
                        : firstTwoInPatch(qubit, two);
        return List.of(
                Optional.of(withCellErrors(better(quick.get(0), found.get(0)), Kind.F01, qubit.one())),
                Optional.of(withCellErrors(
                        better(quick.get(1), found.get(1)), Kind.ANHARMONICITY, qubit.one(), qubit.one(), two)));
    }

    Estimate frequency(ChipMode mode) {
        Optional<Estimate> quick = single(mode);
        Estimate found =
                isFinal(quick, Kind.FREQUENCY, mode) ? quick.orElseThrow() : better(quick, frequencyInPatch(mode));
        return withCellErrors(found, Kind.FREQUENCY, mode.one());
    }

    /** The two single excitations may mix with each other as they like: only the sum of their energies counts. */
    Optional<Estimate> zz(ChipMode first, ChipMode second) {
        Optional<BareMode.Level> joint = first.cell == second.cell ? first.joint(second) : Optional.empty();
        if (!first.hasLevels() || !second.hasLevels() || (first.cell == second.cell && joint.isEmpty())) {
            return Optional.empty();
        }
        Optional<Estimate> quick = interaction(first, second, Kind.ZZ);
        Estimate found = isFinal(quick, Kind.ZZ, first, second)
                ? quick.orElseThrow()
                : better(quick, shiftInMultiplet(first, second).orElseGet(() -> zzInPatch(first, second, joint)));
        if (joint.isPresent()) {
            return Optional.of(withCellErrors(found, Kind.ZZ, first.one(), second.one(), joint.get()));
        }
        // The errors of two cells' own levels cancel.
        boolean mixed = first.one().mixed() || second.one().mixed();
        return Optional.of(withCellErrors(found.mixedIf(mixed), Kind.ZZ));
    }

    private Estimate zzInPatch(ChipMode first, ChipMode second, Optional<BareMode.Level> joint) {
        Excitation one = first.excited(Excitation.NONE, first.one());
        Excitation other = second.excited(Excitation.NONE, second.one());
        Excitation both =
                joint.isPresent() ? first.excited(Excitation.NONE, joint.get()) : second.excited(one, second.one());
        Patch patch = new Patch(
                chip,
                shifts,
                List.of(first.site, second.site),
                List.of(List.of(one, other), List.of(both)),
                new LevelSum(Kind.ZZ, -1, -1, 1));
        Estimate zz = patch.estimates().get(0);
        double weight = Math.min(Math.min(patch.weight(0), patch.weight(1)), patch.weight(2));
        return zz.mixedIf(weight < AccuracyBudget.PURE);
    }

    /** The shift of a resonator that shares its levels with others, but not with the qubit. */
    private Optional<Estimate> shiftInMultiplet(ChipMode qubit, ChipMode resonator) {
        if (resonator.bare.nonlinear() || qubit.cell == resonator.cell) {
            return Optional.empty();
        }
        Patch alone = alone(resonator);
        return Multiplet.of(chip, shifts, resonator.site, alone)
                .filter(mixed -> !mixed.levels().containsKey(qubit.site))
                .map(mixed -> mixed.shiftBy(chip, shifts, qubit).mixedIf(alone.weight(0) < AccuracyBudget.PURE));
    }

    private List<Estimate> firstTwoInPatch(ChipMode qubit, BareMode.Level two) {
        List<List<Excitation>> groups = List.of(
                List.of(qubit.excited(Excitation.NONE, qubit.one())), List.of(qubit.excited(Excitation.NONE, two)));
        Patch patch = new Patch(
                chip,
                shifts,
                List.of(qubit.site),
                groups,
                new LevelSum(Kind.F01, 1, 0),
                new LevelSum(Kind.ANHARMONICITY, -2, 1));
        List<Estimate> likeliest = patch.estimates();
        Estimate f01 = ownLevel(qubit, patch, likeliest.get(0));
        Estimate anharmonicity = new Estimate(
                likeliest.get(1).value() + 2 * (likeliest.get(0).value() - f01.value()),
                likeliest.get(1).error(),
                f01.mixed() || patch.weight(1) < AccuracyBudget.PURE,
                likeliest.get(1).settled() && f01.settled());
        return List.of(f01, anharmonicity);
    }

    private Patch alone(ChipMode mode) {
        return new Patch(
                chip,
                shifts,
                List.of(mode.site),
                List.of(List.of(mode.excited(Excitation.NONE, mode.one()))),
                FREQUENCY);
    }

    private Estimate ownLevel(ChipMode mode, Patch alone, Estimate likeliest) {
        Estimate own = Multiplet.of(chip, shifts, mode.site, alone)
                .map(Multiplet::frequency)
                .orElse(likeliest);
        return own.mixedIf(alone.weight(0) < AccuracyBudget.PURE);
    }

    private Optional<Estimate> single(ChipMode mode) {
        return ladders.filter(all -> isRung(mode)).flatMap(all -> all.single(mode.site));
    }

    private Optional<Estimate> interaction(ChipMode first, ChipMode second, Kind kind) {
        return ladders.filter(all -> isRung(first) && isRung(second))
                .flatMap(all -> all.interaction(first.site, second.site, kind.absoluteAim, kind.relativeAim));
    }

    /** Whether a mode's quanta are its site's first levels. */
    private static boolean isRung(ChipMode mode) {
        return mode.one().number() == 1
                && mode.bare.two().filter(two -> two.number() != 2).isEmpty();
    }

    private Estimate frequencyInPatch(ChipMode mode) {
        Patch patch = alone(mode);
        return ownLevel(mode, patch, patch.estimates().get(0));
    }

    /**
     * A patch cannot settle a state that is in a band or spread over many sites, so that is taken whatever its error.
     */
    private boolean isFinal(Optional<Estimate> quick, Kind kind, ChipMode... modes) {
        return quick.filter(energy -> energy.error() < CoupledLadders.SURE * kind.aim(energy.value())
                        || (energy.mixed() && chip.sites().count() > Patch.FEW_SITES)
                        || Stream.of(modes)
                                .anyMatch(mode -> ladders.orElseThrow().isInWideBand(mode.site)))
                .isPresent();
    }

    private static Estimate better(Optional<Estimate> quick, Estimate inPatch) {
        return quick.filter(energy -> !inPatch.settled() && energy.error() < inPatch.error())
                .orElse(inPatch);
    }

    /** A figure with the least error that is stated, and with the errors and labels of the cells' levels in it. */
    private static Estimate withCellErrors(Estimate found, Kind kind, BareMode.Level... levels) {
        double aim = kind.aim(found.value());
        double error = Math.max(found.error(), AccuracyBudget.LEAST_STATED * aim)
                + Stream.of(levels).mapToDouble(BareMode.Level::errorHz).sum();
        boolean mixed = found.mixed() || Stream.of(levels).anyMatch(BareMode.Level::mixed);
        return new Estimate(found.value(), error, mixed, found.settled() && error < aim);
    }

    /**
     * Sites that mix so strongly that one level may be the most like several of them, as with two equal resonators on
     * one qubit. They are solved together and in one order, so that each gets a level of its own.
     *
     * @param levels each site's level
     * @param rank the place of one site's eigenstate among theirs, by rising energy
     * @param frequency the energy of that eigenstate
     */
    private record Multiplet(SortedMap<Integer, Integer> levels, int rank, Estimate frequency) {
        /** With more than this weight of its own state, a level is no other site's: a half, and room for its error. */
        private static final double OWN = 0.55;

        /** A site with less weight than this in all of the levels is not named after any of them. */
        private static final double MEMBER = 0.1;

        /**
         * More sites than this are a band. Each then keeps the level that is most like it, and is warned of as mixed.
         */
        private static final int MOST_SITES = 4;

        /** From the patch whose first group is a site's level by itself. Empty if that level is clearly the site's. */
        static Optional<Multiplet> of(Chip chip, LevelShifts shifts, int site, Patch alone) {
            Optional<Multiplet> found = Optional.empty();
            SortedMap<Integer, Integer> levels = alone.ofCore().singles(alone.weight(0) < OWN ? MEMBER : 1);
            int known = 1;
            while (levels.size() > known && levels.size() <= MOST_SITES) {
                known = levels.size();

                LevelSum[] eachLevel = new LevelSum[known];
                for (int k = 0; k < known; k++) {
                    eachLevel[k] = new LevelSum(Kind.FREQUENCY, new double[known]);
                    eachLevel[k].factors()[k] = 1;
                }
                List<Integer> members = List.copyOf(levels.keySet());
                Patch patch =
                        new Patch(chip, shifts, members, List.of(excited(chip, levels, Excitation.NONE)), eachLevel);
                int rank = patch.ofCore()
                        .rank(members.indexOf(site), k -> chip.names().get(members.get(k)));
                found = Optional.of(
                        new Multiplet(levels, rank, patch.estimates().get(rank)));
                levels = patch.ofCore().singles(MEMBER);
            }
            return found;
        }

        /** How far the eigenstate moves when a qubit is excited. The members keep their order. */
        Estimate shiftBy(Chip chip, LevelShifts shifts, ChipMode qubit) {
            Excitation other = qubit.excited(Excitation.NONE, qubit.one());
            double[] factors = new double[2 * levels.size() + 1];
            factors[rank] = -1;
            factors[levels.size() + rank] = 1;
            factors[2 * levels.size()] = -1;
            Patch patch = new Patch(
                    chip,
                    shifts,
                    Stream.concat(Stream.of(qubit.site), levels.keySet().stream())
                            .toList(),
                    List.of(excited(chip, levels, Excitation.NONE), excited(chip, levels, other), List.of(other)),
                    new LevelSum(Kind.ZZ, factors));
            return patch.estimates().get(0);
        }

        private static List<Excitation> excited(Chip chip, SortedMap<Integer, Integer> levels, Excitation from) {
            return levels.entrySet().stream()
                    .map(member -> from.with(member.getKey(), member.getValue(), chip.sites()))
                    .toList();
        }
    }
}
