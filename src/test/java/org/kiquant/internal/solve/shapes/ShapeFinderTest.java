package org.kiquant.internal.solve.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.kiquant.Analysis;
import org.kiquant.KiQuant;
import org.kiquant.RefusedException;
import org.kiquant.WavefunctionGrid;
import org.kiquant.internal.math.numeric.Cholesky;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.model.circuit.Variable;
import org.kiquant.testing.Run;
import org.kiquant.testing.Sketch;

/** Wave functions and potentials, against closed forms, scqubits 4 and Schrödinger's equation itself. */
class ShapeFinderTest {
    /** The levels' tolerance leaves about this error in an amplitude. */
    private static final Offset<Double> CLOSE = within(3e-4);

    /** E_C/h = 1 GHz. */
    private static final String CJ = "Cj=19.370229324659fF";

    /** E_J, E_L, E_CJ and E_C are 5, 0.25, 4 and 0.5 GHz. */
    private static final Sketch ZERO_PI = Sketch.of(
            "JJ1 JJ 5GHz n1 n2 | Cj=4.842557331fF",
            "JJ2 JJ 5GHz n3 GND | Cj=4.842557331fF",
            "L1 L 653.8460512nH n2 n3 | Flux=0.2",
            "L2 L 653.8460512nH GND n1",
            "C1 C 38.74045865fF n1 n3",
            "C2 C 38.74045865fF n2 GND");

    @TempDir
    Path folder;

    private Analysis analyze(Sketch sketch, int levels, String... coordinates) throws IOException {
        KiQuant circuit = KiQuant.read(sketch.writeTo(folder.resolve("circuit.xml")))
                .levels(levels)
                .tolerance(10);
        for (String coordinate : coordinates) {
            circuit = circuit.wavefunctions(coordinate);
        }
        return circuit.analyze();
    }

    private WavefunctionGrid over(Sketch sketch, int levels, String... coordinates) throws IOException {
        return analyze(sketch, levels, coordinates).wavefunctions().orElseThrow();
    }

    private static void assertUpToSign(double[] found, double... expected) {
        assertThat(Dense.scaled(Math.signum(Dense.dot(found, expected)), found)).containsExactly(expected, CLOSE);
    }

    private static double[] map(double[] places, DoubleUnaryOperator function) {
        return Arrays.stream(places).map(function).toArray();
    }

    @Test
    void aTankHasHermiteFunctionsInAParabolaThatStartsHalfAQuantumDown() throws IOException {
        WavefunctionGrid tank = over(Sketch.of("C1 C 10fF a GND", "L1 L 100nH a GND"), 3, "L1");
        double hertz = 1 / (2 * Math.PI * Math.sqrt(1e-21));
        double length =
                Math.sqrt(Constants.PLANCK / (2 * Math.PI) * Math.sqrt(1e7)) * 2 * Math.PI / Variable.FLUX.quantum();
        double[] places = map(tank.values(0), phase -> phase / length);
        DoubleUnaryOperator ground = x -> Math.exp(-x * x / 2) / Math.sqrt(length * Math.sqrt(Math.PI));

        assertThat(places[0]).isBetween(-5.0, -3.5);
        assertThat(tank.period(0)).isEmpty();
        assertThat(tank.real(0)).containsExactly(map(places, ground), CLOSE);
        assertUpToSign(tank.real(2), map(places, x -> (2 * x * x - 1) / Math.sqrt(2) * ground.applyAsDouble(x)));
        assertThat(tank.potentialHz()).containsExactly(map(places, x -> hertz * (x * x - 1) / 2), within(100.0));
    }

    /** The values are SciPy's ce₀, se₂ and ce₂ of φ/2 at q = −2, over √π. */
    @Test
    void aCooperPairBoxHasMathieuFunctions() throws IOException {
        WavefunctionGrid box = over(Sketch.of("JJ1 JJ 4GHz a GND | " + CJ), 3, "JJ1=0:pi:5");

        assertThat(box.period(0)).hasValueCloseTo(2 * Math.PI, within(1e-12));
        assertUpToSign(box.real(0), 0.649293, 0.537993, 0.320712, 0.164323, 0.114315);
        assertUpToSign(box.real(1), 0, 0.488907, 0.551082, 0.306428, 0);
        assertUpToSign(box.real(2), 0.397069, 0.152128, -0.279986, -0.530259, -0.591741);
    }

    /** Fock and Darwin's states: the two of one quantum are r·e^(±iθ) times the Gaussian of the ground level. */
    @Test
    void twoTanksOnAGyratorHaveRingsThatTurnOppositeWays() throws IOException {
        Sketch tanks = Sketch.of(
                "C1 C 10fF a GND",
                "L1 L 100nH a GND",
                "C2 C 10fF b GND",
                "L2 L 100nH b GND",
                "G1 Gyrator 6k a GND b GND");
        double omega = Math.sqrt(1e21 + Math.pow(1 / (2 * 6e3 * 1e-14), 2));
        double squared =
                Constants.PLANCK / (2 * Math.PI * 1e-14 * omega) * Math.pow(2 * Math.PI / Variable.FLUX.quantum(), 2);
        WavefunctionGrid plane = over(tanks, 3, "L1=-2:2:5", "L2=-2:2:5");
        WavefunctionGrid line = over(tanks, 2, "L2");

        for (int level = 1; level <= 2; level++) {
            for (int k = 0; k < 25; k++) {
                double radius = (Math.pow(k / 5 - 2, 2) + Math.pow(k % 5 - 2, 2)) / squared;
                assertThat(plane.density(level)[k]).isCloseTo(radius * Math.exp(-radius) / (Math.PI * squared), CLOSE);
            }
        }
        assertThat(line.hasAmplitudes()).isFalse();
        assertThat(line.density(1))
                .containsExactly(
                        map(
                                line.values(0),
                                x -> (x * x / squared + 0.5)
                                        * Math.exp(-x * x / squared)
                                        / Math.sqrt(Math.PI * squared)),
                        CLOSE);
        assertThat(winding(plane, 1) * winding(plane, 2)).isCloseTo(-1, CLOSE);
    }

    /** The turns of the phase around the middle of a grid of five by five. */
    private static double winding(WavefunctionGrid plane, int level) {
        double[] angles = IntStream.of(17, 18, 13, 8, 7, 6, 11, 16, 17)
                .mapToDouble(k -> Math.atan2(plane.imaginary(level)[k], plane.real(level)[k]))
                .toArray();
        return IntStream.range(1, angles.length)
                        .mapToDouble(k -> Math.IEEEremainder(angles[k] - angles[k - 1], 2 * Math.PI))
                        .sum()
                / (2 * Math.PI);
    }

    /** The values are those of scqubits' Fluxonium(EJ=4, EC=1, EL=0.9, flux=0.33). */
    @Test
    void aFluxoniumIsThatOfScqubits() throws IOException {
        WavefunctionGrid qubit =
                over(Sketch.of("JJ1 JJ 4GHz a GND | Flux=0.33 | " + CJ, "L1 L 181.6239031186nH a GND"), 3, "L1=-6:4:6");

        assertUpToSign(qubit.real(0), 0.001753, 0.088799, 0.634482, 0.317824, 0.046679, 0.008167);
        assertUpToSign(qubit.real(2), 0.007897, 0.194053, 0.264174, -0.451482, 0.14177, 0.397858);
        assertThat(Dense.scaled(1e-9, qubit.potentialHz()))
                .containsExactly(
                        new double[] {18.684825, 8.248332, -2.534066, 1.582163, 3.840521, 2.942803}, within(2e-6));
    }

    /** The values are those of scqubits' ZeroPi over φ and θ. It leaves out the mode ζ, which has 1 GHz. */
    @Test
    void aZeroPiQubitIsThatOfScqubitsWithItsThirdModeIntegratedOut() throws IOException {
        WavefunctionGrid qubit = over(ZERO_PI, 3, "0.5*L1+0.5*L2=-3:3:3", "0.5*JJ1 - 0.5*JJ2=0:pi:3");

        assertThat(qubit.period(0)).isEmpty();
        assertThat(qubit.period(1)).hasValueCloseTo(2 * Math.PI, within(1e-9));
        assertThat(qubit.density(0))
                .containsExactly(
                        new double[] {447e-6, 161e-6, 209e-6, 0.275668, 3775e-6, 17e-6, 8187e-6, 531e-6, 23e-6},
                        within(2e-5));
        assertThat(qubit.density(2))
                .containsExactly(
                        new double[] {1e-6, 3015e-6, 0.254239, 1494e-6, 1426e-6, 0.012991, 49e-6, 48e-6, 929e-6},
                        within(2e-5));
        assertThat(qubit.zeroPointHz()).isCloseTo(0.5e9, within(1e3));
        assertThat(map(qubit.potentialHz(), hertz -> hertz / 1e9 + 0.5))
                .containsExactly(
                        new double[] {
                            13.381163, 4.542473, -4.296217, -5.797697, 2.292473, 10.382643, 11.722198, 4.542473,
                            -2.637252
                        },
                        within(1e-5));
    }

    /** Each takes the solver to another kind of frame. */
    static Stream<Sketch> twoCoordinates() {
        return Stream.of(
                Sketch.of(
                        "JJ1 JJ 6GHz a GND | Cj=20fF | Flux=0.1",
                        "NG1 OffsetCharge 1.3 a",
                        "C1 C 40fF a b",
                        "C2 C 10fF b GND",
                        "L1 L 60nH b GND"),
                Sketch.of(
                        "JJ1 JJ 4GHz a GND | Cj=15fF | Flux=0.3",
                        "L1 L 150nH a GND",
                        "JJ2 JJ 3GHz b GND | Cj=20fF",
                        "L2 L 120nH b GND | Flux=0.1",
                        "G1 Gyrator 4k a GND b GND"),
                Sketch.of(
                        "JJ1 JJ 5GHz a GND | Cj=20fF",
                        "NG1 OffsetCharge 0.2 a",
                        "C2 C 20fF b GND",
                        "L2 L 120nH b GND",
                        "G1 Gyrator 5k a GND b GND"),
                Sketch.of(
                        "JJ1 JJ 8GHz a GND | Cj=5fF",
                        "JJ2 JJ 7GHz b GND | Cj=6fF",
                        "JJ3 JJ 5GHz a b | Cj=30fF | Flux=0.45",
                        "NG1 OffsetCharge 0.3 a"),
                Sketch.of(
                        "JJ1 JJ 6GHz a b | Cj=10fF",
                        "C1 C 8fF a GND",
                        "C2 C 9fF b GND",
                        "JJ2 JJ 5GHz a GND | Flux=0.2",
                        "L1 L 80nH b GND"),
                Sketch.of(
                        "PS1 PhaseSlip 4GHz a GND | Charge=0.4 | Ls=800nH",
                        "C1 C 4fF a GND",
                        "L1 L 300nH a GND | Flux=0.2"));
    }

    /** The gauge counts here: H is applied as it is published, by differences on a fine grid about one point. */
    @ParameterizedTest
    @MethodSource("twoCoordinates")
    void anAmplitudeSolvesSchroedingersEquation(Sketch sketch) throws IOException {
        double step = 0.02;
        double[] point = {0.3, -0.2};
        Analysis analysis = analyze(sketch, 3, "x1=0.28:0.32:3", "x2=-0.22:-0.18:3");
        WavefunctionGrid grid = analysis.wavefunctions().orElseThrow();
        double[][] a = analysis.hamiltonian().quadraticHz();
        double[] b = analysis.hamiltonian().linearHz();
        double cosines = analysis.hamiltonian().cosines().stream()
                .mapToDouble(term -> term.energyHz()
                        * Math.cos(term.coefficients().get(0) * point[0]
                                + term.coefficients().get(1) * point[1]
                                + term.phase()))
                .sum();
        double[] z = {point[0], point[1], 0, 0};
        double[] force = Dense.product(z, new DMatrixRMaj(a));
        double potential = Dense.dot(force, z) / 2 + Dense.dot(b, z) - cosines;
        Dense.addMultiple(force, 1, b);
        // The least of ½pAp + force·p, which tells the ground level's energy from the potential that is given.
        double[] relaxed = Cholesky.of(new DMatrixRMaj(new double[][] {{a[2][2], a[2][3]}, {a[3][2], a[3][3]}}))
                .orElseThrow()
                .solve(Arrays.copyOfRange(force, 2, 4));
        double ground = potential - Dense.dot(relaxed, 0, force, 2, 2) / 2 - grid.potentialHz()[4];
        ToDoubleFunction<double[]> even = f -> potential * f[4]
                - (a[2][2] * (f[7] - 2 * f[4] + f[1])
                                + a[3][3] * (f[5] - 2 * f[4] + f[3])
                                + a[2][3] * (f[8] - f[6] - f[2] + f[0]) / 2)
                        / (2 * step * step);
        ToDoubleFunction<double[]> odd = f ->
                (force[2] * (f[7] - f[1]) + force[3] * (f[5] - f[3])) / (2 * step) + (a[0][2] + a[1][3]) / 2 * f[4];

        for (int level = 0; level < 3; level++) {
            double[] re = grid.real(level);
            double[] im = grid.imaginary(level);
            double energy = ground + analysis.levels().orElseThrow().energiesHz()[level];
            double miss = Math.hypot(
                    even.applyAsDouble(re) + odd.applyAsDouble(im) - energy * re[4],
                    even.applyAsDouble(im) - odd.applyAsDouble(re) - energy * im[4]);
            assertThat(miss).as("level " + level).isLessThan(5e7 * Math.sqrt(grid.density(0)[4]));
        }
        assertThat(grid.density(0)[4]).isGreaterThan(1e-3);
    }

    /** The two come by different methods, and the amplitude's is held to Schrödinger's equation. */
    @ParameterizedTest
    @MethodSource("twoCoordinates")
    void aDensityAndItsPotentialAreTheSumAndTheLeastOverTheOtherCoordinate(Sketch sketch) throws IOException {
        WavefunctionGrid plane = over(sketch, 2, "x1=-1:1.5:3", "x2");
        WavefunctionGrid line = over(sketch, 2, "x1=-1:1.5:3");
        double[] others = plane.values(1);

        for (int k = 0; k < 3; k++) {
            double sum = Arrays.stream(plane.density(1), k * others.length, (k + 1) * others.length - 1)
                    .sum();
            double least = Arrays.stream(plane.potentialHz(), k * others.length, (k + 1) * others.length)
                    .min()
                    .orElseThrow();
            assertThat(line.density(1)[k]).isCloseTo(sum * (others[1] - others[0]), CLOSE);
            assertThat(least - line.potentialHz()[k]).isBetween(-1e3, 5e7);
        }
    }

    /** The solver folds the line's high modes. A deep well is nearly a parabola, and so lies half a quantum down. */
    @Test
    void aLinesZeroPointEnergyIsInTheLevelsAndNotInThePotential() throws IOException {
        Sketch loaded = Sketch.of(
                "JJ1 JJ 100GHz a b | Cj=2fF",
                "TL1 TLine 50 a GND GND GND | Delay=30ps",
                "TL2 TLine 50 b GND GND GND | Delay=35ps");
        Analysis analysis = KiQuant.read(loaded.writeTo(folder.resolve("line.xml")))
                .levels(2)
                .wavefunctions("JJ1", 0, 1, 2)
                .analyze();
        WavefunctionGrid grid = analysis.wavefunctions().orElseThrow();

        // In the lowest mode both lines swing together, and the junction is at rest.
        assertThat(grid.zeroPointHz()).isGreaterThan(1e12);
        assertThat(grid.potentialHz()[0] + grid.zeroPointHz())
                .isCloseTo(-analysis.modes().get(1).frequencyHz() / 2, within(1e9));
    }

    @Test
    void degenerateLevelsAreWarnedOf() throws IOException {
        Sketch twins = Sketch.of("C1 C 10fF a GND", "L1 L 100nH a GND", "C2 C 10fF b GND", "L2 L 100nH b GND");

        assertThat(analyze(twins, 3, "L1").diagnostics())
                .anyMatch(each ->
                        each.code().equals("mixed-levels") && each.message().contains("1 with 2"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            JJ1          | 0 | "period"
            L1 x1        | 0 | "imaginary"
            L7           | 2 | Give one of JJ1, L1, one of the Hamiltonian's, from x1 to x2
            x1+          | 2 | names no coordinate
            JJ1=1:0:5    | 2 | needs a rising range
            JJ1=0:1      | 2 | Type it like
            JJ1 x1       | 2 | One of them fixes the other
            JJ1-x1       | 2 | holds it constant
            L1 C2        | 2 | do not commute
            JJ1.Cj       | 2 | only separate values
            JJ1 L1 x1    | 2 | one or two coordinates
            """)
    void theCommandGivesThemOrSaysWhyThereAreNone(String coordinates, int status, String words) throws IOException {
        Sketch apart = Sketch.of("JJ1 JJ 15GHz q GND | Cj=85fF", "C2 C 350fF r GND", "L1 L 1.4nH r GND");
        Stream<Object> flags = Stream.of(coordinates.split(" ")).flatMap(name -> Stream.of("--wavefunctions", name));
        Run run = Run.of(Stream.concat(
                        Stream.of("analyze", apart.writeTo(folder.resolve("apart.xml")), "--levels", 1, "--json", "-"),
                        flags)
                .toArray());

        assertThat(run.status()).isEqualTo(status);
        assertThat(run.out()).contains(words);
    }

    @Test
    void aMagneticTorusIsRefused() {
        Sketch torus = Sketch.of(
                "JJ1 JJ 9GHz a GND | Cj=10fF", "JJ2 JJ 9GHz b GND | Cj=10fF", "G1 Gyrator 6453.20186 a GND b GND");

        assertThatThrownBy(() -> analyze(torus, 2, "JJ1"))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("band of states");
    }
}
