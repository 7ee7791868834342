package org.kiquant.internal.study.rules;

import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kiquant.Diagnostic;
import org.kiquant.Diagnostic.Severity;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.figures.Kind;
import org.kiquant.internal.study.rules.Fact.Reason;
import org.kiquant.internal.study.rules.Fact.Undecided;

/**
 * Holds one design to the rules. It is shown what is known of the design, and then asked for its verdict, which is made
 * of {@link Fact}s.
 */
public final class Judge {
    private static final Set<Rule> ON_FIGURES =
            EnumSet.complementOf(EnumSet.of(Rule.STRUCTURE, Rule.LAYOUT, Rule.EVIDENCE, Rule.YIELD));

    /** The rules on f01 and the anharmonicity alone, which are all that is known to follow a junction. */
    private static final List<Rule> RESAMPLED = List.of(Rule.F01, Rule.ANHARMONICITY, Rule.COLLISIONS);

    /** An unsettled f01 counts as found within this share: some 5 MHz, which is less than junctions scatter. */
    private static final double MOST_ERROR_OF_EVIDENCE = 1e-3;

    /** The same for a mixed one. In a band, as a lattice's couplers are, its error is the width of the band. */
    private static final double WIDEST_BAND = 0.05;

    private final Rules rules;
    private final String design;
    private final Ledger ledger;
    private final BooleanSupplier timeIsUp;
    private final Set<Rule> notResampled = EnumSet.noneOf(Rule.class);
    private boolean ranOutOfTime;
    private boolean cutShort;
    private Optional<Yield> estimate = Optional.empty();

    /** What the rules come to, with the findings gravest first. */
    public record Verdict(List<Finding> findings, List<Tally> tallies, Optional<Yield> yieldEstimate) {}

    /** Once the time is up, it samples no yield. */
    public Judge(Rules rules, String design, BooleanSupplier timeIsUp) {
        this.timeIsUp = timeIsUp;
        this.rules = rules;
        this.design = design;
        ledger = new Ledger(rules.waivers(design));
    }

    /** Takes all that was found in reading and solving a design of so many parts. */
    public void structure(List<Diagnostic> diagnostics, int parts) {
        enter(Rule.STRUCTURE, diagnostics, parts);
    }

    /** Takes the differences from a schematic of so many parts. */
    public void layout(List<Diagnostic> differences, int parts) {
        if (gravest(Rule.LAYOUT).isPresent()) {
            enter(Rule.LAYOUT, differences, parts);
        }
    }

    /** Takes the reason why the design could not be compared, or not wholly, with its schematic. */
    public void uncompared(String reason) {
        undecided(List.of(Rule.LAYOUT, Rule.LAYOUT_SHIFT), new Fact.Fault(reason));
    }

    /** Takes the design's figures, with their shifts if it has a schematic. */
    public void figures(Figures figures, List<Shift> shifts) {
        ChipIndex chip = new ChipIndex(figures);
        Optional<MonteCarlo> sampler = rules.scatter().map(scatter -> new MonteCarlo(chip, scatter));
        for (Rule rule : ON_FIGURES) {
            if (rule != Rule.LAYOUT_SHIFT || !shifts.isEmpty()) {
                rules.clauses(rule, design).forEach(clause -> apply(clause, chip, shifts, sampler));
            }
        }
        if (chip.size() == 0) {
            undecided(List.of(Rule.F01, Rule.ANHARMONICITY), new Undecided(Reason.NO_QUBITS));
            ledger.add(Code.NO_QUBITS.warning("The design has no qubit, so its figures meet no rule and break"
                    + " none. Check that its junctions count."));
        }
        if (!cutShort) {
            evidence(chip);
        }
        sampler.ifPresent(this::sample);
    }

    /** Takes figures that are held to nothing but the rule {@code evidence}. */
    public void evidence(Figures figures) {
        evidence(new ChipIndex(figures));
    }

    /** Whether the time was up before the yield had been sampled. */
    public boolean ranOutOfTime() {
        return ranOutOfTime;
    }

    /** Takes the reason why the design was not checked to its end. It then fails, whatever the rules are. */
    public void cutShort(String reason) {
        if (!cutShort) {
            ledger.cutShort(reason);
        }
        cutShort = true;
    }

    /** The parts are those of a design that was judged in full, so that a waiver that did nothing is of no use. */
    public Verdict verdict(Collection<String> parts) {
        if (!parts.isEmpty() && !cutShort) {
            ledger.noteIdleWaivers(parts);
        }
        return new Verdict(ledger.findings(), ledger.tallies(), estimate);
    }

    /**
     * Asks for every qubit's f01, so that no design passes on figures that were never found. What an error of the rule
     * {@code f01} covers is left to that rule; and so is what it excepts, as long as some other qubit has its figure.
     */
    private void evidence(ChipIndex chip) {
        Set<Integer> lacking = IntStream.range(0, chip.size())
                .filter(qubit -> !isEvidence(chip.figure(Kind.F01, qubit)))
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
        boolean some = lacking.size() < chip.size();
        for (Clause clause : rules.clauses(Rule.F01, design)) {
            if (clause.severity() == Severity.ERROR) {
                if (chip.size() == 0) {
                    return;
                }
                ChipIndex.Choice choice = chip.choice(clause);
                lacking.removeAll(choice.chosen());
                lacking.removeAll(some ? choice.excepted() : Set.of());
            }
        }
        for (Clause clause : rules.clauses(Rule.EVIDENCE, design)) {
            if (chip.size() == 0) {
                undecided(clause, new Undecided(Reason.NO_QUBITS), List.of());
            }
            if (!lacking.isEmpty()) {
                Set<Integer> chosen = chip.choice(clause).chosen();
                ledger.checked(Rule.EVIDENCE, chosen.size());
                lacking.stream()
                        .filter(chosen::contains)
                        .map(qubit -> chip.figure(Kind.F01, qubit))
                        .forEach(f01 -> undecided(clause, new Fact.Doubtful(f01, cutShort), f01.references()));
            }
        }
    }

    private static boolean isEvidence(RuleFigure figure) {
        return figure.estimate()
                .filter(f01 -> f01.settled()
                        || f01.error() <= (f01.mixed() ? WIDEST_BAND : MOST_ERROR_OF_EVIDENCE) * Math.abs(f01.value()))
                .isPresent();
    }

    /** A warning with one of a rule's codes becomes its violation; any other diagnostic stays as it is. */
    private void enter(Rule rule, List<Diagnostic> diagnostics, int parts) {
        Optional<Severity> severity = gravest(rule);
        if (severity.isPresent() && parts > 0) {
            ledger.checked(rule, parts);
        }
        for (Diagnostic found : diagnostics) {
            Optional<Code> code =
                    rule.codes.stream().filter(own -> own.marks(found)).findFirst();
            if (severity.isPresent() && code.isPresent() && found.severity() == Severity.WARNING) {
                ledger.add(rule, severity.get(), code.get(), new Fact.Fault(found.message()), found.references());
            } else {
                ledger.add(found);
            }
        }
    }

    private void apply(Clause clause, ChipIndex chip, List<Shift> shifts, Optional<MonteCarlo> sampler) {
        for (Glob glob : clause.qubits()) {
            if (chip.named(glob).isEmpty()) {
                undecided(clause, new Undecided(Reason.NO_SUCH_QUBIT, List.of(glob.text())), List.of(glob.text()));
            }
        }
        boolean costsYield = sampler.isPresent() && clause.severity() != Severity.NOTE;
        AtomicInteger conditions = new AtomicInteger();
        Set<List<Object>> doubted = new HashSet<>();
        Consumer<Condition> taker = condition -> {
            conditions.incrementAndGet();
            judge(clause, condition, doubted);
            if (costsYield && !RESAMPLED.contains(clause.rule())) {
                notResampled.add(clause.rule());
            } else if (costsYield && !isWaived(condition)) {
                sampler.get().add(condition);
            }
        };
        ChipIndex.Choice choice = chip.choice(clause);
        new Conditions(clause, chip, choice, taker).list(shifts);
        if (conditions.get() > 0) {
            ledger.checked(clause.rule(), conditions.get());
        } else if (!Clause.DEFAULTS.contains(clause)) {
            idle(clause, chip.readoutsOf(choice).size());
        }
    }

    /** Several readouts without a spacing to check are more likely a feedline that is not drawn. */
    private void idle(Clause clause, int readouts) {
        boolean spacing = clause.rule() == Rule.READOUT_SPACING;
        String cure = spacing && !clause.acrossLines() ? " If its feedline is not drawn, give \"among\": \"all\"." : "";
        String message = "The rule " + clause.rule().key() + " finds nothing to check in this design." + cure;
        ledger.checked(clause.rule(), 0);
        ledger.add(spacing && readouts > 1 ? Code.IDLE_RULE.warning(message) : Code.IDLE_RULE.note(message));
    }

    /** A doubtful figure is reported once for an entry, however many conditions it is in. */
    private void judge(Clause clause, Condition condition, Set<List<Object>> doubted) {
        List<String> references = condition.site().references();
        if (condition.margin() < 0) {
            ledger.add(clause.rule(), clause.severity(), condition.code(), condition, references);
            return;
        }
        if (condition.isNear() && !isWaived(condition)) {
            near(clause, condition, references);
        }
        for (RuleFigure figure : condition.figures()) {
            if (!figure.isSure()
                    && (references.equals(figure.references()) || !isWaived(condition))
                    && doubted.add(List.of(figure.kind(), figure.owner()))) {
                undecided(clause, new Fact.Doubtful(figure, cutShort), figure.references());
            }
        }
    }

    private void sample(MonteCarlo sampler) {
        Optional<Undecided> obstacle = sampler.obstacle();
        if (obstacle.isEmpty()) {
            estimate = sampler.run(notResampled, timeIsUp);
            ranOutOfTime = estimate.isEmpty();
            obstacle = ranOutOfTime ? Optional.of(new Undecided(Reason.NO_TIME)) : sampler.doubt();
        }
        Severity severity = gravest(Rule.YIELD).orElse(Severity.WARNING);
        obstacle.ifPresent(fact -> ledger.add(Rule.YIELD, severity, Code.UNDECIDED, fact, List.of()));
        estimate.ifPresent(found -> rules.clauses(Rule.YIELD, design).forEach(clause -> judge(clause, found)));
    }

    private void judge(Clause clause, Yield found) {
        ledger.checked(Rule.YIELD, 1);
        Fact.LeastYield limit =
                new Fact.LeastYield(found, clause.limits().bands().get(0).min());
        if (limit.margin() < 0) {
            ledger.add(Rule.YIELD, clause.severity(), Code.YIELD, limit, List.of());
        } else if (limit.isNear()) {
            near(clause, limit, List.of());
        }
    }

    private boolean isWaived(Condition condition) {
        List<String> references = condition.site().references();
        return ledger.waiver(condition.rule(), condition.code(), references).isPresent();
    }

    /** To be near a limit is never an error. */
    private void near(Clause clause, Fact fact, List<String> references) {
        Severity severity = clause.severity() == Severity.ERROR ? Severity.WARNING : clause.severity();
        ledger.add(clause.rule(), severity, Code.NEAR_LIMIT, fact, references);
    }

    private void undecided(Clause clause, Fact fact, List<String> references) {
        ledger.add(clause.rule(), clause.severity(), Code.UNDECIDED, fact, references);
    }

    /** Once for each of these rules that is in force. */
    private void undecided(List<Rule> concerned, Fact fact) {
        for (Rule rule : concerned) {
            gravest(rule).ifPresent(severity -> ledger.add(rule, severity, Code.UNDECIDED, fact, List.of()));
        }
    }

    private Optional<Severity> gravest(Rule rule) {
        return rules.clauses(rule, design).stream().map(Clause::severity).min(Comparator.naturalOrder());
    }
}
