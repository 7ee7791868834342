import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import org.kiquant.internal.app.cli.Main;

/**
 * Runs many commands in one warm JVM. Each line of input is a command, with tabs between its arguments. Each line of
 * output is its exit status, a tab, and what it printed.
 */
public final class Commands {
    private Commands() {}

    public static void main(String[] arguments) throws IOException {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        PrintWriter output = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            StringWriter printed = new StringWriter();
            int status = Main.run(line.split("\t"), new PrintWriter(printed), new PrintWriter(new StringWriter()));
            output.println(status + "\t" + printed.toString().replaceAll("\\R", " "));
        }
    }
}
