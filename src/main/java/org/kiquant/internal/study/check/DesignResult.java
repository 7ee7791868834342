package org.kiquant.internal.study.check;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.kiquant.Diagnostic;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.solve.figures.Estimate;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.study.rules.Finding;
import org.kiquant.internal.study.rules.Judge;
import org.kiquant.internal.study.rules.Rules;
import org.kiquant.internal.study.rules.Shift;
import org.kiquant.internal.study.rules.Tally;
import org.kiquant.internal.study.rules.Yield;

/**
 * The check of one design. It shows no more than its JSON holds, so that a merged result is the same in every form.
 *
 * @param figures empty where the design is refused
 * @param findings the gravest first
 * @param schematic what it was compared with
 * @param piece in place of all the rest, where only a share of the design was solved, so that it has no verdict yet
 */
public record DesignResult(
        String file,
        Figures figures,
        List<Finding> findings,
        List<Tally> tallies,
        Optional<String> schematic,
        List<Shift> shifts,
        Optional<Yield> yieldEstimate,
        Optional<SolvedDesign.Piece> piece) {

    public DesignResult(
            String file,
            Figures figures,
            List<Finding> findings,
            List<Tally> tallies,
            Optional<String> schematic,
            List<Shift> shifts,
            Optional<Yield> yieldEstimate) {
        this(file, figures, findings, tallies, schematic, shifts, yieldEstimate, Optional.empty());
    }

    DesignResult(String file, Figures figures, Judge.Verdict verdict, Optional<String> schematic, List<Shift> shifts) {
        this(file, figures, verdict.findings(), verdict.tallies(), schematic, shifts, verdict.yieldEstimate());
    }

    public static DesignResult ofPiece(String file, SolvedDesign.Piece piece) {
        return new DesignResult(
                file,
                Figures.NONE,
                List.of(),
                List.of(),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                Optional.of(piece));
    }

    /** The result of a design that has no figures, from what a judge is told of it. */
    public static DesignResult withoutFigures(String file, Consumer<Judge> telling) {
        Judge judge = new Judge(Rules.DEFAULT, file, () -> false);
        telling.accept(judge);
        return new DesignResult(file, Figures.NONE, judge.verdict(List.of()), Optional.empty(), List.of());
    }

    static DesignResult refused(String file, Diagnostic error) {
        return withoutFigures(file, judge -> judge.structure(List.of(error), 0));
    }

    /** An error of a rule fails a design, and any other refuses it. */
    public Status status() {
        Status status = Status.PASSED;
        for (Finding finding : findings) {
            if (finding.severity() == Diagnostic.Severity.ERROR) {
                status = status.orWorse(finding.rule().isPresent() ? Status.FAILED : Status.REFUSED);
            }
        }
        return status;
    }

    /** Whether the time limit or a stop fell before it was checked in full. */
    public boolean isCutShort() {
        return findings.stream()
                .anyMatch(each -> each.rule().isPresent() && each.code().equals(Code.UNSETTLED.key()));
    }

    /** The errors for which it is refused. */
    public List<Diagnostic> refusal() {
        return findings.stream().flatMap(finding -> finding.refusal().stream()).toList();
    }

    public long count(Diagnostic.Severity severity) {
        return findings.stream()
                .filter(finding -> finding.severity() == severity)
                .count();
    }

    /** The f01s that were found. */
    public Stream<Estimate> frequencies() {
        return figures.qubits().stream().flatMap(qubit -> qubit.f01().stream());
    }

    /** The size of the largest ZZ, if any was found. */
    public Optional<Estimate> largestZz() {
        return figures.pairs().stream()
                .flatMap(pair -> pair.shift().stream())
                .map(zz -> new Estimate(Math.abs(zz.value()), zz.error(), zz.mixed(), zz.settled()))
                .max(Comparator.comparingDouble(Estimate::value));
    }
}
