package org.kiquant.internal.study.shards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kiquant.Diagnostic;
import org.kiquant.RefusedException;
import org.kiquant.internal.input.files.FileNames;
import org.kiquant.internal.input.files.TextFile;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.study.check.BatchResult;
import org.kiquant.internal.study.check.DesignCheck;
import org.kiquant.internal.study.check.DesignResult;
import org.kiquant.internal.study.check.SolvedDesign;
import org.kiquant.internal.study.rules.Rules;

/** Puts the shards of one check or sweep together, or names each that is missing, unfinished or of another run. */
public final class Merge {
    /** A few are enough to show which files to remove. */
    private static final int MOST_CHECKS_NAMED = 4;

    private final Findings findings = new Findings();
    private final Map<Path, SavedShard> files = new LinkedHashMap<>();

    /** The shards whose files have had an error already. */
    private final Set<Shard> blamed = new LinkedHashSet<>();

    private Merge() {}

    /** The files that some paths name, each once: a folder stands for the shards' files in it. */
    public static List<Path> filesOf(List<Path> paths) {
        Set<Path> seen = new HashSet<>();
        return paths.stream()
                .flatMap(path -> Files.isDirectory(path) ? shardFilesIn(path).stream() : Stream.of(path))
                .filter(file -> seen.add(TextFile.identity(file)))
                .toList();
    }

    public static Merge of(List<Path> paths, SavedShard.Reader reader) {
        List<Path> files = filesOf(paths);
        if (files.isEmpty()) {
            throw Code.MISSING_SHARD.refusal("There is no shard in " + names(paths)
                    + ". Name the folder that the runs with --shard had as their --out.");
        }
        Merge merge = new Merge();
        files.forEach(file -> merge.read(file, reader));
        return merge;
    }

    /** Whether the first of some shards that can be read is of a sweep. */
    public static boolean isOfSweep(List<Path> paths, SavedShard.Reader reader) {
        return filesOf(paths).stream()
                .map(reader::ifWhole)
                .flatMap(Optional::stream)
                .findFirst()
                .filter(SweepShard.class::isInstance)
                .isPresent();
    }

    static List<Path> shardFilesIn(Path folder) {
        return FileNames.matching(folder, "shard-.*").stream()
                .filter(file -> Shard.ofFile(file).isPresent())
                .sorted(Comparator.comparingInt(
                                (Path file) -> Shard.ofFile(file).orElseThrow().index())
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    private void read(Path file, SavedShard.Reader reader) {
        try {
            files.put(file, reader.read(file));
        } catch (IOException fault) {
            Optional<Shard> shard = Shard.ofFile(file);
            shard.ifPresent(blamed::add);
            String cure = shard.map(known -> " Run shard " + known + " again.").orElse("");
            findings.error(Code.BAD_SHARD, "Cannot use " + file + ": " + TextFile.cause(fault) + cure);
        }
    }

    /** The result of a check. The pieces of split designs are joined and judged here. */
    public BatchResult result() {
        List<ShardFile> shards = inOrder(ShardFile.class, "a check");
        ShardFile first = shards.get(0);
        List<DesignResult> designs =
                first.split().map(criteria -> judged(shards, criteria.rules())).orElseGet(() -> undealt(shards));
        return new BatchResult(designs, first.diagnostics());
    }

    /** The shards of a sweep, from the first on. */
    public List<SweepShard> ofSweep() {
        return inOrder(SweepShard.class, "a sweep");
    }

    private <T> List<T> inOrder(Class<T> kind, String job) {
        Map<String, List<Path>> checks = new LinkedHashMap<>();
        files.forEach(
                (path, file) -> checks.computeIfAbsent(file.shard().count() + file.batch(), key -> new ArrayList<>())
                        .add(path));
        if (checks.size() > 1) {
            String groups = checks.values().stream()
                    .limit(MOST_CHECKS_NAMED)
                    .map(Merge::names)
                    .collect(Collectors.joining("; against "));
            findings.error(
                    Code.MIXED_SHARDS,
                    "The shards are of " + checks.size() + " different " + command()
                            + "s, whose designs, rules, options or numbers of shards differ: " + groups + ". " + plan()
                            + ".");
            findings.refuseOnErrors();
        }
        SortedMap<Integer, SavedShard> byIndex = new TreeMap<>();
        files.forEach((path, file) -> {
            if (byIndex.put(file.shard().index(), file) != null) {
                String cause = ", and so is another of the files. Name each shard once.";
                findings.error(Code.BAD_SHARD, path + " is shard " + file.shard() + cause);
            } else if (!kind.isInstance(file)) {
                findings.error(Code.BAD_SHARD, path + " is no shard of " + job + ". Give it to 'kiquant merge'.");
            } else {
                file.unfinished().ifPresent(findings::add);
            }
        });
        int count = Stream.concat(byIndex.values().stream().map(SavedShard::shard), blamed.stream())
                .mapToInt(Shard::count)
                .findFirst()
                .orElse(0);
        List<String> missing = Shard.all(count)
                .filter(shard -> !byIndex.containsKey(shard.index()) && !blamed.contains(shard))
                .map(Shard::toString)
                .toList();
        if (!missing.isEmpty()) {
            findings.error(
                    Code.MISSING_SHARD,
                    "There is no result of the shard" + (missing.size() > 1 ? "s " : " ") + String.join(", ", missing)
                            + ". Run " + (missing.size() > 1 ? "them" : "it") + ", and merge again.");
        }
        findings.refuseOnErrors();
        return byIndex.values().stream().map(kind::cast).toList();
    }

    /**
     * Refuses a result whose designs or rules have changed since its shards ran.
     *
     * @return a warning, if that cannot be told
     */
    public List<Diagnostic> verify() {
        List<Origin> origins =
                files.values().stream().flatMap(file -> file.origin().stream()).toList();
        boolean recorded = origins.size() == files.size();
        Optional<List<String>> changes = recorded ? Origin.changes(origins) : Optional.empty();
        if (changes.isEmpty()) {
            String cause = recorded
                    ? "none of them is found here. Merge where they are"
                    : "the shards are of an earlier kiquant. Run them again";
            return List.of(Code.UNVERIFIED_SHARD.warning(
                    "It is not known whether the designs have changed since the shards ran, because " + cause
                            + ", or give --as-saved."));
        }
        List<String> names = changes.get();
        if (!names.isEmpty()) {
            throw Code.STALE_SHARD.refusal(Wording.names(names) + (names.size() > 1 ? " have" : " has")
                    + " been changed, added or removed since the shards ran. " + plan()
                    + "; or give --as-saved, for the result of the designs as they were.");
        }
        return List.of();
    }

    private String command() {
        return files.values().stream().allMatch(SweepShard.class::isInstance) ? "sweep" : "check";
    }

    private String plan() {
        return "Run 'kiquant " + command() + " --plan-shards', and then the shards that it lists";
    }

    /** A design that any shard has refused is refused. */
    private static List<DesignResult> judged(List<ShardFile> shards, Rules rules) {
        return List.copyOf(shards.get(0).fingerprints().keySet()).parallelStream()
                .map(name -> {
                    List<DesignResult> shares = shards.stream()
                            .map(shard -> Optional.ofNullable(shard.finished().get(name))
                                    .orElseThrow(Merge::damaged))
                            .toList();
                    return shares.stream()
                            .filter(share -> share.piece().isEmpty())
                            .findFirst()
                            .orElseGet(() -> {
                                List<SolvedDesign.Piece> pieces = shares.stream()
                                        .flatMap(share -> share.piece().stream())
                                        .toList();
                                return DesignCheck.of(
                                        name, SolvedDesign.joined(pieces).orElseThrow(Merge::damaged), rules);
                            });
                })
                .toList();
    }

    static RefusedException damaged() {
        return Code.BAD_SHARD.refusal(
                "The shards do not fit together, so one of them is damaged, or could not read a file that"
                        + " the others read. Remove them, and run them again.");
    }

    /** Takes a design from each shard in turn, as they were dealt. */
    private static List<DesignResult> undealt(Collection<ShardFile> files) {
        List<List<DesignResult>> shards =
                files.stream().map(file -> file.result().designs()).toList();
        List<DesignResult> designs = new ArrayList<>();
        int rounds = shards.stream().mapToInt(List::size).max().orElse(0);
        for (int round = 0; round < rounds; round++) {
            for (List<DesignResult> shard : shards) {
                if (round < shard.size()) {
                    designs.add(shard.get(round));
                }
            }
        }
        return designs;
    }

    private static String names(List<Path> paths) {
        return Wording.names(paths.stream().map(Path::toString).toList());
    }
}
