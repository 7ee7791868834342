package org.kiquant.internal.study.shards;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kiquant.Diagnostic;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.study.check.BatchResult;
import org.kiquant.internal.study.check.DesignResult;
import org.kiquant.internal.study.check.Status;
import org.kiquant.internal.study.rules.Criteria;
import org.kiquant.internal.study.rules.Finding;
import org.kiquant.internal.study.rules.Tally;

/**
 * What a shard of a check has found, and what that depends on.
 *
 * @param split the rules that the merge judges by, where each design is split among all shards
 * @param finished the results so far, by name
 * @param diagnostics those of the whole check
 */
public record ShardFile(
        Shard shard,
        String batch,
        Map<String, String> fingerprints,
        Optional<Origin> origin,
        Optional<Criteria> split,
        Map<String, DesignResult> finished,
        List<Diagnostic> diagnostics)
        implements SavedShard {

    /** The shard of which this {@link #result} was saved. */
    public static ShardFile ofSaved(
            Shard shard,
            String batch,
            Map<String, String> fingerprints,
            Optional<Origin> origin,
            Optional<Criteria> split,
            BatchResult saved) {
        Map<String, DesignResult> finished = saved.designs().stream()
                .map(design -> origin.isPresent() ? design : withoutIdlePass(design))
                .collect(Collectors.toMap(DesignResult::file, design -> design));
        if (!fingerprints.keySet().containsAll(finished.keySet())) {
            throw new IllegalArgumentException("the designs are not the shard's");
        }
        List<Diagnostic> diagnostics = saved.diagnostics().stream()
                .filter(Code.anyOf(Code.UNFINISHED_SHARD, Code.REFUSED_DESIGN).negate())
                .toList();
        return new ShardFile(shard, batch, fingerprints, origin, split, finished, diagnostics);
    }

    /** Its designs that have a verdict so far. While some are left, it counts as refused. */
    public BatchResult result() {
        Stream<DesignResult> done =
                fingerprints.keySet().stream().filter(finished::containsKey).map(finished::get);
        return new BatchResult(
                done.filter(design -> design.piece().isEmpty()).toList(),
                Stream.concat(unfinished().stream(), diagnostics.stream()).toList());
    }

    @Override
    public Optional<Diagnostic> unfinished() {
        String designs = finished.size() + " of its " + Wording.count(fingerprints.size(), "design") + ". Run it again";
        String state = split.isPresent()
                ? " has solved its share of " + designs
                        + ". If it ran out of time, raise --time-limit, or plan more shards."
                : " has checked " + designs + ", and it will do the rest.";
        return finished.size() < fingerprints.size()
                ? Optional.of(Code.UNFINISHED_SHARD.error("Shard " + shard + state))
                : Optional.empty();
    }

    /** The first release let a design pass of which it had found no figure. */
    private static DesignResult withoutIdlePass(DesignResult design) {
        if (design.status() != Status.PASSED
                || design.frequencies().findAny().isPresent()
                || design.findings().stream().anyMatch(each -> each.waiver().isPresent())) {
            return design;
        }
        DesignResult evidence = DesignResult.withoutFigures(design.file(), judge -> judge.evidence(design.figures()));
        List<Finding> findings = Stream.concat(evidence.findings().stream(), design.findings().stream())
                .toList();
        List<Tally> tallies = Stream.concat(design.tallies().stream(), evidence.tallies().stream())
                .toList();
        return new DesignResult(
                design.file(),
                design.figures(),
                findings,
                tallies,
                design.schematic(),
                design.shifts(),
                design.yieldEstimate());
    }
}
