package org.kiquant;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.kiquant.internal.output.data.CheckCsv;
import org.kiquant.internal.output.data.CheckJson;
import org.kiquant.internal.output.data.CheckJunit;
import org.kiquant.internal.output.data.ShardJson;
import org.kiquant.internal.output.reports.BatchReport;
import org.kiquant.internal.study.check.BatchResult;
import org.kiquant.internal.study.check.Status;
import org.kiquant.internal.study.shards.Merge;
import org.kiquant.internal.study.shards.ShardFile;

/** What a {@link Check} found. */
public final class CheckReport {
    private final BatchResult result;
    private final Supplier<String> json;
    private final Supplier<String> text;

    /** What holds only where the report was made, and so is no part of its text or its JSON. */
    private final List<Diagnostic> remarks;

    CheckReport(BatchResult result) {
        this(result, List.of());
    }

    private CheckReport(BatchResult result, List<Diagnostic> remarks) {
        this(result, () -> CheckJson.of(result), () -> BatchReport.text(result), remarks);
    }

    private CheckReport(BatchResult result, Supplier<String> json, Supplier<String> text, List<Diagnostic> remarks) {
        this.result = result;
        this.json = json;
        this.text = text;
        this.remarks = remarks;
    }

    static CheckReport ofShard(ShardFile shard, String heading) {
        // A running shard goes on adding to its file.
        String json = ShardJson.of(shard);
        BatchResult result = shard.result();
        Supplier<String> text = () -> heading
                + (shard.split().isPresent() ? Diagnostic.toText(result.withRefusals()) : BatchReport.text(result));
        return new CheckReport(result, () -> json, text, List.of());
    }

    /** The report of a check that was refused as a whole, to take the place of an earlier one. */
    public static CheckReport of(RefusedException refusal) {
        BatchResult result = new BatchResult(List.of(), refusal.diagnostics());
        return new CheckReport(result, refusal::toJson, () -> BatchReport.text(result), List.of());
    }

    /**
     * The whole report of some shards' files, or of folders of them.
     *
     * @throws RefusedException if a shard is missing or unfinished, or the designs have changed since
     */
    public static CheckReport merge(Path... shards) {
        Merge merge = Merge.of(List.of(shards), ShardJson::read);
        return new CheckReport(merge.result(), merge.verify());
    }

    /** The same, without a look at whether the designs have changed. */
    public static CheckReport mergeAsSaved(Path... shards) {
        return new CheckReport(Merge.of(List.of(shards), ShardJson::read).result());
    }

    /** The files that a merge reads. */
    public static List<Path> shardFiles(Path... shards) {
        return Merge.filesOf(List.of(shards));
    }

    /** The worst of the designs' verdicts; {@code REFUSED} too if the check is refused or unfinished. */
    public CheckedDesign.Status status() {
        return CheckedDesign.Status.valueOf(result.status().name());
    }

    /** Whether every design passed. */
    public boolean passed() {
        return result.status() == Status.PASSED;
    }

    /** The designs in the order of the paths, and by name within a folder. */
    public List<CheckedDesign> designs() {
        return result.designs().stream().map(CheckedDesign::new).toList();
    }

    /** Those of the whole run, with an error for each design that is refused. */
    public List<Diagnostic> diagnostics() {
        return Stream.concat(result.withRefusals().stream(), remarks.stream()).toList();
    }

    /** What {@code kiquant check --json} writes. */
    public String toJson() {
        return json.get();
    }

    /** What {@code --junit} writes. */
    public String toJunitXml() {
        return CheckJunit.of(result);
    }

    /** What {@code --csv} writes: a row for each figure. */
    public String toFiguresCsv() {
        return CheckCsv.figures(result);
    }

    /** A row for each diagnostic. */
    public String toFindingsCsv() {
        return CheckCsv.findings(result);
    }

    /** The pages that {@code --out} writes, each by its path in that folder. They begin at {@code index.html}. */
    public Map<String, String> toHtmlPages() {
        Map<String, String> pages = new LinkedHashMap<>();
        forEachHtmlPage(pages::put);
        return Collections.unmodifiableMap(pages);
    }

    /** The same one by one, so that a large batch's pages need not all be in memory. */
    public void forEachHtmlPage(BiConsumer<String, String> taker) {
        BatchReport.pages(result, taker);
    }

    /** What {@code kiquant check} prints. */
    @Override
    public String toString() {
        return text.get();
    }
}
