import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kiquant.KiQuant;

/**
 * Times kiquant in a warm JVM, from reading the netlist to the converged levels, and prints the result as JSON.
 *
 * <p>Arguments: NETLIST LEVELS WARM_UP_SECONDS TIMED_SECONDS LEAST_REPEATS
 */
public final class Warm {
    private Warm() {}

    public static void main(String[] arguments) {
        KiQuant circuit = KiQuant.read(Path.of(arguments[0])).levels(Integer.parseInt(arguments[1]));
        repeat(circuit, Double.parseDouble(arguments[2]), 1);
        System.out.println(repeat(circuit, Double.parseDouble(arguments[3]), Integer.parseInt(arguments[4])));
    }

    /** Solves until both the time and the count are reached. Each {@code analyze} reads the file again. */
    private static String repeat(KiQuant circuit, double seconds, int least) {
        List<Double> times = new ArrayList<>();
        double[] levels = {};
        double total = 0;
        while (times.size() < least || total < seconds) {
            long start = System.nanoTime();
            levels = circuit.analyze().levels().orElseThrow().energiesHz();
            double elapsed = (System.nanoTime() - start) / 1e9;
            times.add(elapsed);
            total += elapsed;
        }
        return "{\"seconds\": " + times + ", \"levels_hz\": " + Arrays.toString(levels) + "}";
    }
}
