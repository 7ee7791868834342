package org.kiquant;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kiquant.internal.app.cli.Main;
import org.kiquant.testing.Chips;
import org.kiquant.testing.Programs;
import org.kiquant.testing.Run;
import org.kiquant.testing.Terminal;

/** The files in {@code integrations}, run by the programs that they are for. */
class IntegrationsTest {
    private static final Path SHIPPED = Path.of("integrations").toAbsolutePath();

    @TempDir
    Path folder;

    private Terminal terminal;
    private Path work;

    /** Puts on the path a {@code kiquant} that runs the classes under test. */
    @BeforeEach
    void install() throws IOException {
        terminal = new Terminal(folder);
        terminal.environment.put("SLURM_CONF", folder.resolve("slurm.conf").toString());
        work = terminal.work;
        Path program = terminal.bin.resolve("kiquant");
        Files.writeString(
                program,
                "#!/bin/sh\nexec '%s/bin/java' -XX:TieredStopAtLevel=1 -cp '%s' %s \"$@\"\n"
                        .formatted(
                                System.getProperty("java.home"),
                                System.getProperty("java.class.path"),
                                Main.class.getName()));
        assertThat(program.toFile().setExecutable(true)).isTrue();
    }

    @Test
    void kicadRunsTheJobSetWhichFailsWhenTheBoardLacksAPart() throws IOException {
        Path kicad = Programs.kicadCli();
        Programs.copy(Path.of("test-fixtures/examples/transmon-resonator"), work);
        for (String name : List.of("kiquant.kicad_jobset", "rules.json")) {
            Files.copy(SHIPPED.resolve(name), work.resolve(name));
        }

        Run passed = terminal.run("\"$1\" jobset run -f kiquant.kicad_jobset transmon-resonator.kicad_pro", kicad);
        assertThat(passed.status()).as(passed.out()).isZero();
        assertThat(work.resolve("kiquant-check/report.txt"))
                .content()
                .startsWith("transmon-resonator.kicad_sch: passed");

        Chips.writeBoard(work.resolve("transmon-resonator.kicad_pcb"), Chips.line(13));
        Run failed = terminal.run(
                "cd .. && \"$1\" jobset run -f \"$2/kiquant.kicad_jobset\" \"$2/transmon-resonator.kicad_pro\"",
                kicad,
                work);
        assertThat(failed.status()).as(failed.out()).isEqualTo(6);
        assertThat(work.resolve("kiquant-check/findings.csv"))
                .content()
                .contains("kicad_pcb,error,layout,missing-part,L1,");
    }

    @Test
    void theWorkflowsCommandChecksTheChipsAndWritesWhatItUploads() throws IOException {
        String workflow = Files.readString(SHIPPED.resolve("github-workflow.yml"));
        Chips.write(work.resolve("chips/a.xml"), Chips.line(13, 20));
        Files.copy(SHIPPED.resolve("rules.json"), work.resolve("rules.json"));

        assertThat(terminal.run(workflow.replaceFirst("(?s).*run: tools/kiquant/(.*?)\n.*", "$1"))
                        .status())
                .isEqualTo(1);
        assertThat(work.resolve(workflow.replaceFirst("(?s).* path: (.*?)\n", "$1"))
                        .resolve("junit.xml"))
                .content()
                .contains("<failure type=\"f01\"");
    }

    @Test
    void slurmRunsTheShardsAndTheMergeAndThenOnlyWhatHasChanged() throws Exception {
        for (int k = 1; k <= 3; k++) {
            Chips.write(work.resolve("chips/chip" + k + ".xml"), Chips.line(13, 13 + 0.3 * k));
        }
        Files.writeString(work.resolve("rules.json"), "{\"f01\": {\"max\": \"6GHz\"}}");
        String submit = "SBATCH_WAIT=1 timeout 240 \"$1\" 2 out chips --rules rules.json";
        List<Process> daemons = new ArrayList<>();
        try {
            startSlurm(daemons);

            Run first = terminal.run(submit, SHIPPED.resolve("check-on-slurm"));
            assertThat(first.status())
                    .as(first.err() + Files.readString(folder.resolve("slurmd.log")))
                    .isZero();
            assertThat(first.err()).contains("Queued the shards 1,2 of 2");

            Chips.write(work.resolve("chips/chip3.xml"), Chips.line(20));
            Run second = terminal.run(submit, SHIPPED.resolve("check-on-slurm"));
            assertThat(second.status()).as(second.err()).isEqualTo(1);
            assertThat(second.err()).contains("Queued the shards 1 of 2");

            assertSharedOnSlurm("", "check", "chips/chip2.xml --rules rules.json --junction-scatter 1%", " --split");
            assertSharedOnSlurm("--sweep", "sweep", "chips/chip3.xml --vary JJ1=13GHz:15GHz:20 --levels 3", "");
        } finally {
            Collections.reverse(daemons);
            for (Process daemon : daemons) {
                daemon.destroy();
                daemon.waitFor(10, TimeUnit.SECONDS);
                daemon.destroyForcibly();
            }
        }
        assertThat(work.resolve("out/logs/shard-1.log")).content().contains("1 checked now, 1 kept");
        assertThat(work.resolve("out/result.json"))
                .hasContent(terminal.run("kiquant check chips --rules rules.json --json -")
                        .out());
    }

    /** Both of two shards have work, and their merge is the result of one run. */
    private void assertSharedOnSlurm(String mode, String command, String call, String more) {
        String submit = "SBATCH_WAIT=1 timeout 240 \"$1\" %s 2 %s %s%s".formatted(mode, command, call, more);
        Run run = terminal.run(submit, SHIPPED.resolve("check-on-slurm"));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).contains("Queued the shards 1,2 of 2");
        assertThat(work.resolve(command + "/result.json"))
                .hasContent(terminal.run("kiquant " + command + " " + call + " --json -")
                        .out());
    }

    /** A cluster of this machine alone, with its own key, ports and folders, which listens on loopback only. */
    private void startSlurm(List<Process> daemons) throws IOException {
        Programs.require(
                Stream.of("munged", "slurmctld", "slurmd")
                        .allMatch(name -> Files.isExecutable(Path.of("/usr/sbin", name))),
                "Slurm and MUNGE");
        Programs.require("root".equals(System.getProperty("user.name")), "root, to start Slurm");
        // Slurm listens either everywhere or at the address of the host's name.
        Assumptions.assumeTrue(
                InetAddress.getLocalHost().isLoopbackAddress(), "This test needs a host name that leads to loopback");
        String host = terminal.run("hostname -s").out().strip();
        try (ServerSocket controller = new ServerSocket(0, 1, InetAddress.getLocalHost());
                ServerSocket node = new ServerSocket(0, 1, InetAddress.getLocalHost())) {
            Files.writeString(folder.resolve("slurm.conf"), """
                    ClusterName=kiquant
                    SlurmctldHost=%2$s(%3$s)
                    SlurmctldPort=%4$d
                    SlurmdPort=%5$d
                    CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
                    AuthInfo=socket=%1$s/munge.socket
                    SlurmUser=root
                    StateSaveLocation=%1$s/state
                    SlurmdSpoolDir=%1$s/spool
                    SlurmctldPidFile=%1$s/slurmctld.pid
                    SlurmdPidFile=%1$s/slurmd.pid
                    ProctrackType=proctrack/linuxproc
                    MailProg=/bin/true
                    SelectType=select/cons_tres
                    SlurmdParameters=config_overrides
                    SchedulerParameters=batch_sched_delay=0,sched_interval=1
                    NodeName=%2$s NodeAddr=%3$s CPUs=2
                    PartitionName=all Nodes=ALL Default=YES
                    """.formatted(
                            folder,
                            host,
                            InetAddress.getLocalHost().getHostAddress(),
                            controller.getLocalPort(),
                            node.getLocalPort()));
        }
        assertThat(terminal.run("/usr/sbin/mungekey --create --keyfile=../munge.key")
                        .status())
                .isZero();
        daemons.add(daemon(
                "munged",
                "--foreground",
                "--force",
                "--key-file=" + folder.resolve("munge.key"),
                "--socket=" + folder.resolve("munge.socket"),
                "--pid-file=" + folder.resolve("munge.pid"),
                "--seed-file=" + folder.resolve("munge.seed")));
        await("test -S ../munge.socket");
        daemons.add(daemon("slurmctld", "-D"));
        await("scontrol ping | grep -q UP");
        daemons.add(daemon("slurmd", "-D"));
        await("sinfo --noheader --format=%t | grep -qx idle");
    }

    private Process daemon(String name, String... options) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of("/usr/sbin/" + name), Stream.of(options))
                        .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile());
        builder.environment().put("SLURM_CONF", folder.resolve("slurm.conf").toString());
        return builder.start();
    }

    private void await(String condition) {
        Run run = terminal.run(
                "timeout 60 sh -c \"until $1; do sleep 0.2; done\" || { cat ../*.log; false; }", condition);
        assertThat(run.status()).as(condition + "\n" + run.out()).isZero();
    }
}
