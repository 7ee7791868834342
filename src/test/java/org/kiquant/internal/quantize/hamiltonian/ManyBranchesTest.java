package org.kiquant.internal.quantize.hamiltonian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.solve.Model;
import org.kiquant.internal.solve.loss.Damping;
import org.kiquant.testing.Sketch;

/** Few modes that are drawn with thousands of parts. */
class ManyBranchesTest {
    private static final double FARADS = 400e-15;
    private static final double HENRIES = 1e-9;
    private static final double OHMS = 1e5;

    /** The parts share their half of the energy as their sizes do, or as the inverses of those. */
    @ParameterizedTest
    @CsvSource({
        "C, false, false, 3000",
        "L, false, false, 3000",
        "C, true, false, 2000",
        "L, true, false, 2000",
        "C, false, true, 3000",
        "L, false, true, 3000",
        "C, true, true, 100",
        "L, true, true, 500"
    })
    void aTankOfManyPartsHasItsFrequencyAndEachPartItsShare(String kind, boolean series, boolean damped, int count) {
        boolean capacitors = kind.equals("C");
        boolean adding = capacitors != series;
        double[] weights =
                new Random(count).ints(count, 1, 100).asDoubleStream().toArray();
        double sum = Arrays.stream(weights).sum();
        List<String> parts = new ArrayList<>(List.of(capacitors ? "L1 L 1nH n0 GND" : "C1 C 400fF n0 GND"));
        for (int k = 0; k < count; k++) {
            double size = (capacitors ? FARADS : HENRIES) * (adding ? weights[k] / sum : sum / weights[k]);
            String nets = series ? "n" + k + (k + 1 < count ? " n" + (k + 1) : " GND") : "n0 GND";
            parts.add(kind + (k + 1) + " " + kind + " " + size + " " + nets);
        }
        if (damped) {
            parts.add("R1 R 100k n0 GND");
        }

        Model model = Sketch.of(parts.toArray(String[]::new)).quantize();

        double damping = damped ? 1 / (2 * OHMS * FARADS) : 0;
        double hertz = Math.sqrt(1 / (FARADS * HENRIES) - damping * damping) / (2 * Math.PI);
        assertThat(model.damping()
                        .map(Damping::frequenciesHz)
                        .orElse(model.lossless().frequenciesHz()))
                .containsExactly(new double[] {hertz}, within(1e-12 * hertz));
        Map<String, Double> shares = model.participation().byPart(0);
        for (int k = 0; k < count; k++) {
            assertThat(shares.get(kind + (k + 1))).isCloseTo(weights[k] / sum / 2, withinPercentage(1e-7));
        }
    }

    /** One node has an inductor, and sees the capacitance 1/(C⁻¹)₀₀. The capacitors span nine decades. */
    @ParameterizedTest
    @CsvSource({"8, false", "40, false", "40, true"})
    void aDenseExtractionDrawnAsCapacitorsHasTheVoltagesOfItsMatrix(int nodes, boolean damped) {
        Random random = new Random(nodes);
        double[][] between = new double[nodes][nodes + 1];
        DMatrixRMaj maxwell = new DMatrixRMaj(nodes, nodes);
        List<String> parts = new ArrayList<>(List.of("L1 L 1nH n0 GND"));
        for (int i = 0; i < nodes; i++) {
            for (int j = i + 1; j <= nodes; j++) {
                between[i][j] = 1e-13 * Math.pow(10, -(j == nodes ? 1 : 9) * random.nextDouble());
                parts.add("C" + (100 * i + j) + " C " + between[i][j] + " n" + i + (j == nodes ? " GND" : " n" + j));
                maxwell.add(i, i, between[i][j]);
                if (j < nodes) {
                    maxwell.add(j, j, between[i][j]);
                    maxwell.set(i, j, -between[i][j]);
                    maxwell.set(j, i, -between[i][j]);
                }
            }
        }
        if (damped) {
            parts.add("R1 R 100k n0 GND");
        }
        CommonOps_DDRM.invert(maxwell);
        double[] volts = Arrays.copyOf(Dense.row(maxwell, 0), nodes + 1);

        Model model = Sketch.of(parts.toArray(String[]::new)).quantize();

        double hertz = Math.sqrt(volts[0] / HENRIES) / (2 * Math.PI);
        assertThat(model.lossless().frequenciesHz()).containsExactly(new double[] {hertz}, within(1e-12 * hertz));
        Map<String, Double> shares = model.participation().byPart(0);
        for (int i = 0; i < nodes; i++) {
            for (int j = i + 1; j <= nodes; j++) {
                double share = between[i][j] * Math.pow(volts[i] - volts[j], 2) / volts[0] / 2;
                assertThat(shares.get("C" + (100 * i + j))).isCloseTo(share, within(1e-8 * share + 1e-20));
            }
        }
    }
}
