package org.kiquant.internal.study.shards;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kiquant.internal.model.Code;

/** One of so many parts of a check or a sweep, counted from 1. Designs, or runs of points, are dealt in turn. */
public record Shard(int index, int count) {
    /** A plan writes a file for each shard, so a mistyped number must not fill the folder. */
    public static final int MOST = 10_000;

    private static final Pattern TYPED = Pattern.compile("\\s*(\\d{1,6})\\s*/\\s*(\\d{1,6})\\s*");
    private static final Pattern FILE = Pattern.compile("shard-([1-9]\\d{0,4})-of-([1-9]\\d{0,4})\\.json");

    /** Reads {@code i/n}. */
    public static Shard parse(String text) {
        return read(text)
                .orElseThrow(() -> Code.BAD_OPTION.refusal("--shard '" + text
                        + "' is not one of 1/n to n/n, with n up to " + MOST + ". Type it like 3/8."));
    }

    /** The same, but with nothing in place of a refusal. */
    public static Optional<Shard> read(String text) {
        return of(TYPED.matcher(text));
    }

    /** The shard that a file is named after. */
    static Optional<Shard> ofFile(Path file) {
        return of(FILE.matcher(String.valueOf(file.getFileName())));
    }

    static Stream<Shard> all(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(index -> new Shard(index, count));
    }

    public String fileName() {
        return "shard-" + index + "-of-" + count + ".json";
    }

    public boolean isValid() {
        return 1 <= index && index <= count && count <= MOST;
    }

    <T> List<T> share(List<T> all) {
        return IntStream.iterate(index - 1, place -> place < all.size(), place -> place + count)
                .mapToObj(all::get)
                .toList();
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }

    private static Optional<Shard> of(Matcher numbers) {
        return Optional.of(numbers)
                .filter(Matcher::matches)
                .map(found -> new Shard(Integer.parseInt(found.group(1)), Integer.parseInt(found.group(2))))
                .filter(Shard::isValid);
    }
}
