package org.kiquant.internal.study.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.kiquant.Diagnostic;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.solve.Setting;
import org.kiquant.internal.solve.chip.ChipOptions;
import org.kiquant.internal.solve.figures.Share;
import org.kiquant.internal.study.Request;
import org.kiquant.internal.study.rules.Criteria;
import org.kiquant.internal.study.rules.Rules;
import org.kiquant.internal.study.rules.RulesFile;

/**
 * Checks designs side by side, once. Whatever befalls one of them, even a fault of ours, is that design's result alone.
 */
public final class Batch {
    /** Is told how the work goes, from any thread but by one at a time. */
    public interface Listener {
        /** The share of all work that is done, and the designs that are. */
        default void progress(double share, int done, int total) {}

        default void internalFault(Throwable fault) {}
    }

    /** The usual time limit is the greater of these two. It is there to end a run that is stuck, not a slow one. */
    private static final double USUAL_SECONDS = 600;

    private static final double USUAL_SECONDS_A_DESIGN = 60;

    /** Too short for anyone to notice as a delay of a stop. */
    private static final long MILLISECONDS_BETWEEN_LOOKS = 50;

    /** The share of a design's progress that its solvers report. The rest waits for its verdict. */
    private static final double SOLVING = 0.99;

    private final CheckRequest request;
    private final Search search;
    private final String rulesText;
    private final Rules rules;
    private final TimeLimit deadline;
    private final BiFunction<Request, ChipOptions, Solution> solver;

    /** Refuses rules that cannot be read. The time limit runs from here. */
    public Batch(CheckRequest request, Search search) {
        this(request, search, Solution::of);
    }

    Batch(CheckRequest request, Search search, BiFunction<Request, ChipOptions, Solution> solver) {
        this.request = request;
        this.search = search;
        this.solver = solver;
        rulesText = RulesFile.text(request.rules());
        rules = RulesFile.read(rulesText, request.rules(), request.scatter());
        double usual =
                Math.max(USUAL_SECONDS, USUAL_SECONDS_A_DESIGN * targets().size());
        double seconds = request.timeLimit().orElse(usual);
        if (!(seconds > 0)) {
            throw Code.BAD_OPTION.refusal("--time-limit must be above zero. Give the seconds, such as 600.");
        }
        deadline = new TimeLimit(seconds);
    }

    /** Ends the run from another thread, as its time limit would. */
    public void stop() {
        deadline.stop();
    }

    public CheckRequest request() {
        return request;
    }

    public Criteria criteria() {
        return new Criteria(rulesText, rules.scatter());
    }

    public List<DesignPath> targets() {
        return search.targets();
    }

    /** What there is to say of the whole run, which is known before it starts. */
    public List<Diagnostic> diagnostics() {
        Findings findings = new Findings();
        findings.addAll(rules.idleAmong(targets().stream().map(DesignPath::name).toList()));
        findings.addAll(search.diagnostics());
        return findings.list();
    }

    /** The saver is given the unfinished result at the start, and then now and again. */
    public BatchResult run(Listener listener, Consumer<BatchResult> saver) {
        List<DesignResult> designs = run(targets(), Optional.empty(), listener, soFar -> {
            List<Diagnostic> diagnostics = new ArrayList<>(List.of(Code.UNFINISHED_CHECK.error(
                    "The check is still running, or was killed. It has checked " + soFar.size() + " of its "
                            + Wording.count(targets().size(), "design") + ". Wait for it, or run it again.")));
            diagnostics.addAll(diagnostics());
            saver.accept(new BatchResult(soFar, diagnostics));
        });
        return new BatchResult(designs, diagnostics());
    }

    /**
     * Checks some of the targets, and gives a result for each, in their order. The saver is called in this thread, with
     * the results so far. With a share, each design that is not refused gives only its {@link DesignResult#piece}.
     */
    public List<DesignResult> run(
            List<DesignPath> targets, Optional<Share> share, Listener listener, Consumer<List<DesignResult>> saver) {
        saver.accept(List.of());
        Run run = new Run(targets, share, listener, saver);
        int threads = Math.max(1, Math.min(targets.size(), Runtime.getRuntime().availableProcessors()));
        // Threads of their own: one of the common pool that waits for a schematic could be the one that solves it.
        ExecutorService pool = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "kiquant-check");
            thread.setDaemon(true);
            return thread;
        });
        try {
            run.await(CompletableFuture.allOf(IntStream.range(0, targets.size())
                    .mapToObj(place -> CompletableFuture.runAsync(() -> run.attempt(place, threads == 1), pool))
                    .toArray(CompletableFuture<?>[]::new)));
            // What ran out of memory beside others gets a second try with all of it.
            IntStream.range(0, targets.size())
                    .filter(place -> !run.results.containsKey(place) && !deadline.hasPassed())
                    .forEach(place -> run.await(CompletableFuture.runAsync(() -> run.attempt(place, true), pool)));
            return run.end();
        } finally {
            // If saving has failed, the designs that remain are of no use.
            deadline.stop();
            pool.shutdown();
        }
    }

    /** One call's state. */
    private final class Run {
        private final List<DesignPath> targets;
        private final Optional<Share> share;
        private final Listener listener;
        private final Consumer<List<DesignResult>> saver;
        private final Map<Integer, DesignResult> results = new ConcurrentSkipListMap<>();
        private final AtomicBoolean unsaved = new AtomicBoolean();
        private final Map<Path, SharedSolution> solutions = new ConcurrentHashMap<>();
        private final boolean edited = request.isEdited();
        private final double[] shares;
        private double sum;
        private final Saving saving = new Saving();

        Run(List<DesignPath> targets, Optional<Share> share, Listener listener, Consumer<List<DesignResult>> saver) {
            this.share = share;
            this.saver = saver;
            this.targets = targets;
            this.listener = listener;
            shares = new double[targets.size()];
            for (DesignPath target : targets) {
                List<Path> unedited = edited ? target.schematic().stream().toList() : target.files();
                unedited.forEach(file -> shared(file).expectUse());
            }
        }

        private SharedSolution shared(Path file) {
            return solutions.computeIfAbsent(file, key -> new SharedSolution());
        }

        /** Waits for some work, but not long past the deadline. An interruption counts as a stop. */
        void await(CompletableFuture<?> work) {
            boolean interrupted = false;
            while (!work.isDone() && !deadline.isLongPast()) {
                try {
                    work.get(MILLISECONDS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException | ExecutionException notDone) {
                    // Whoever has stopped the run may kill it next.
                    if ((deadline.hasPassed() || saving.isDue()) && unsaved.getAndSet(false)) {
                        save();
                    }
                } catch (InterruptedException interruption) {
                    interrupted = true;
                    deadline.stop();
                }
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
            if (work.isDone()) {
                work.join();
            }
        }

        private void save() {
            saving.save(() -> saver.accept(results.values().stream()
                    .filter(result -> !result.isCutShort())
                    .toList()));
        }

        /** Gives up the designs that have not come back. What they find later is dropped. */
        List<DesignResult> end() {
            for (int place = 0; place < targets.size(); place++) {
                if (!results.containsKey(place)) {
                    finish(place, unsettled(place, "it had found any figure of this design"));
                }
            }
            return List.copyOf(results.values());
        }

        void attempt(int place, boolean alone) {
            String name = targets.get(place).name();
            DesignResult result;
            try {
                result = check(place);
            } catch (OutOfMemoryError exhausted) {
                if (!alone) {
                    return;
                }
                String cure = "Give it more, as with JDK_JAVA_OPTIONS=-Xmx8g.";
                result = DesignResult.refused(
                        name, Code.TOO_LARGE.error("The design needs more memory than Java has. " + cure));
            } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError fault) {
                synchronized (this) {
                    listener.internalFault(fault);
                }
                String message = "kiquant failed: " + fault + ". Please report it, with the input.";
                result = DesignResult.refused(name, Code.INTERNAL_FAULT.error(message));
            }
            finish(place, result);
            if (!result.isCutShort()) {
                unsaved.set(true);
            }
        }

        private synchronized void finish(int place, DesignResult result) {
            results.putIfAbsent(place, result);
            advance(place, 1);
        }

        private DesignResult unsettled(int place, String undone) {
            return DesignResult.withoutFigures(
                    targets.get(place).name(), judge -> judge.cutShort(deadline.explain(undone)));
        }

        private DesignResult check(int place) {
            DesignPath target = targets.get(place);
            if (target.fault().isPresent()) {
                return DesignResult.refused(target.name(), target.fault().get());
            }
            if (deadline.hasPassed()) {
                return unsettled(place, "it began this design");
            }
            double part = target.schematic().isPresent() ? 0.5 : 1;
            Supplier<Solution> own = () -> solve(target.file(), request.forLayout(target), place, 0, part);
            Solution layout = edited ? own.get() : shared(target.file()).get(own);
            Optional<Solution> schematic = target.schematic()
                    .map(file -> shared(file).get(() -> solve(file, request.forSchematic(), place, part, part)));
            SolvedDesign solved = SolvedDesign.of(target, layout, schematic);
            boolean cutShort =
                    layout.cutShort() || schematic.filter(Solution::cutShort).isPresent();
            return share.isPresent() && solved.figures().isPresent() && !cutShort
                    ? DesignResult.ofPiece(target.name(), solved.piece(share.get()))
                    : DesignCheck.of(target.name(), solved, cutShort, rules, deadline);
        }

        private Solution solve(Path file, Request circuit, int place, double from, double part) {
            Request named = circuit.with(circuit.input().withFiles(List.of(file)));
            AtomicBoolean told = new AtomicBoolean();
            ChipOptions options = new ChipOptions(
                    rules.needsChargeDispersion(),
                    rules.scatter().isPresent(),
                    false,
                    false,
                    (done, total) -> advance(place, SOLVING * (from + part * done / Math.max(1, total))),
                    () -> {
                        if (deadline.hasPassed()) {
                            told.set(true);
                        }
                        return told.get();
                    },
                    share.orElse(Share.WHOLE));
            Solution solution = solver.apply(rules.needsLoss() ? named.with(Setting.COHERENCE, true) : named, options);
            return told.get() ? solution.cut() : solution;
        }

        private synchronized void advance(int place, double done) {
            if (done > shares[place]) {
                sum += done - shares[place];
                shares[place] = done;
                listener.progress(sum / targets.size(), results.size(), targets.size());
            }
        }
    }
}
