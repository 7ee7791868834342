package org.kiquant.internal.quantize.minimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.kiquant.internal.math.numeric.Cholesky;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.quantize.hamiltonian.Cosine;

/**
 * A landscape of few variables that lies nowhere above one with long arrays of junctions, and touches it at a well.
 *
 * <p>Within a turn, −cos θ is concave in θ², and so lies above the parabola about its trough that touches it at ±θ₀.
 * Junctions in series carry one current. Of each such set the weak ones stay as they are, and take up the whole turns
 * of the others, whose parabolas then add up to one spring. The cost is the cube of the size.
 *
 * @param offset what must be added to the small landscape's energy
 */
record SeriesBound(Landscape landscape, double offset) {
    /** A junction with less than this fraction of the median energy of its set is weak. */
    private static final double WEAK = 0.5;

    /** The entries of a projector are of order one over the size, and differ by far more than this or not at all. */
    private static final double ROUNDING = 1e-9;

    /** The energy ½·stiffness·(slopes·y + phase)². */
    private record Spring(double stiffness, double[] slopes, double phase) {}

    /** Nothing if no junctions are in series, or if a periodic variable does not turn them by whole turns. */
    static Optional<SeriesBound> at(Landscape whole, double[] well) {
        List<Cosine> waves = whole.waves();
        int[] periodic = IntStream.range(0, whole.size())
                .filter(i -> whole.periods()[i] > 0)
                .toArray();
        DMatrixRMaj slopes = Dense.matrix(
                waves.stream()
                        .map(wave -> Arrays.stream(periodic)
                                .mapToDouble(i -> wave.coefficients()[i])
                                .toArray())
                        .toList(),
                periodic.length);
        boolean plain = Arrays.stream(periodic)
                        .allMatch(i -> Math.abs(whole.periods()[i] - Constants.TWO_PI) < ROUNDING)
                && Arrays.stream(slopes.data).allMatch(slope -> slope == 0 || Math.abs(Math.abs(slope) - 1) < ROUNDING);
        Optional<Cholesky> gram = plain && periodic.length > 0 ? Cholesky.of(Dense.gram(slopes)) : Optional.empty();
        if (gram.isEmpty()) {
            return Optional.empty();
        }
        // The projector on the currents that leave no charge on any island.
        DMatrixRMaj currents = CommonOps_DDRM.identity(waves.size());
        CommonOps_DDRM.subtractEquals(
                currents, Dense.gram(Dense.product(gram.get().inverseRoot(), Dense.transposed(slopes))));
        List<Cosine> kept = new ArrayList<>();
        List<Spring> springs = new ArrayList<>();
        double offset = 0;
        BitSet seen = new BitSet();
        for (int first = 0; first < waves.size(); first = seen.nextClearBit(first)) {
            int leader = first;
            int[] series = IntStream.range(first, waves.size())
                    .filter(k -> Math.abs(currents.get(k, k) - currents.get(leader, leader)) < ROUNDING
                            && Math.abs(Math.abs(currents.get(leader, k)) - currents.get(k, k)) < ROUNDING)
                    .boxed()
                    .sorted(Comparator.comparingDouble(k -> waves.get(k).energyHz()))
                    .mapToInt(k -> k)
                    .toArray();
            double least = WEAK * waves.get(series[series.length / 2]).energyHz();
            double[] sum = new double[whole.size()];
            double phase = 0;
            double compliance = 0;
            for (int k : series) {
                seen.set(k);
                Cosine wave = waves.get(k);
                double angle = Math.IEEEremainder(wave.argument(well), Constants.TWO_PI);
                if (currents.get(k, k) < ROUNDING) {
                    offset -= wave.energyHz();
                } else if (k == series[0] || wave.energyHz() < least || Math.abs(angle) > Math.PI / 2) {
                    kept.add(wave);
                } else {
                    double stiffness = wave.energyHz() * (angle == 0 ? 1 : Math.sin(angle) / angle);
                    double sign = Math.signum(currents.get(leader, k));
                    Dense.addMultiple(sum, sign, wave.coefficients());
                    phase += sign * (angle - Dense.dot(wave.coefficients(), well));
                    compliance += 1 / stiffness;
                    offset -= wave.energyHz() * Math.cos(angle) + stiffness * angle * angle / 2;
                }
            }
            if (compliance > 0) {
                springs.add(new Spring(1 / compliance, sum, phase));
            }
        }
        double constant = offset;
        return springs.isEmpty()
                ? Optional.empty()
                : reduced(whole, springs, kept).map(small -> new SeriesBound(small, constant));
    }

    /**
     * Whole combinations of the periodic variables are taken, by Gauss's elimination, so that each spring has one,
     * which is then periodic no more. Those on which nothing depends any longer are dropped.
     */
    private static Optional<Landscape> reduced(Landscape whole, List<Spring> springs, List<Cosine> kept) {
        List<double[]> rows = Stream.concat(
                        springs.stream().map(Spring::slopes),
                        kept.stream().map(wave -> wave.coefficients().clone()))
                .toList();
        List<Integer> idle = new ArrayList<>();
        List<Integer> variables = new ArrayList<>();
        IntStream.range(0, whole.size()).forEach(i -> (whole.periods()[i] > 0 ? idle : variables).add(i));
        int extended = variables.size();
        for (int r = 0; r < rows.size(); r++) {
            double[] row = rows.get(r);
            Optional<Integer> pivot =
                    idle.stream().filter(i -> Math.abs(row[i]) > ROUNDING).findFirst();
            if (pivot.isEmpty() ? r < springs.size() : Math.abs(Math.abs(row[pivot.get()]) - 1) > ROUNDING) {
                return Optional.empty();
            }
            pivot.ifPresent(own -> {
                idle.remove(own);
                variables.add(own);
                for (int other : idle) {
                    double times = Math.rint(row[other] / row[own]);
                    rows.forEach(each -> each[other] -= times * each[own]);
                }
            });
        }
        int size = variables.size();
        int[] picked = variables.stream().mapToInt(i -> i).toArray();
        DMatrixRMaj stiffness = CommonOps_DDRM.extract(whole.stiffness(), picked, size, picked, size, null);
        double[] centre = new double[size];
        double[] periods = new double[size];
        Arrays.setAll(centre, k -> k < extended ? whole.centre()[picked[k]] : 0);
        Arrays.setAll(periods, k -> k < extended + springs.size() ? 0 : Constants.TWO_PI);
        UnaryOperator<double[]> shortened = row -> Arrays.stream(picked)
                .mapToDouble(i -> Math.abs(row[i]) < ROUNDING ? 0 : row[i])
                .toArray();
        for (int s = 0; s < springs.size(); s++) {
            double[] slopes = shortened.apply(rows.get(s));
            Dense.addOuter(stiffness, springs.get(s).stiffness, slopes);
            centre[extended + s] = -(Dense.dot(slopes, centre) + springs.get(s).phase) / slopes[extended + s];
        }
        List<Cosine> waves = new ArrayList<>();
        for (Cosine wave : kept) {
            waves.add(new Cosine(
                    wave.branch(),
                    wave.harmonic(),
                    wave.energyHz(),
                    shortened.apply(rows.get(springs.size() + waves.size())),
                    wave.phase()));
        }
        return Optional.of(new Landscape(stiffness, centre, periods, waves));
    }
}
