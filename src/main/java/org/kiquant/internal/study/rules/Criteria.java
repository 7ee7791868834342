package org.kiquant.internal.study.rules;

import java.nio.file.Path;
import java.util.Optional;

/**
 * The rules of a check in a form that can be saved, for a merge to judge by.
 *
 * @param text that of the rules file
 * @param scatter the yield's settings, with those of the options
 */
public record Criteria(String text, Optional<JunctionScatter> scatter) {
    public Rules rules() {
        ScatterOptions options = scatter.map(given -> ScatterOptions.NONE
                        .with(ScatterOptions.Key.SIGMA, given.sigma())
                        .with(ScatterOptions.Key.SAMPLES, given.samples())
                        .with(ScatterOptions.Key.SEED, given.seed()))
                .orElse(ScatterOptions.NONE);
        return RulesFile.read(text, Optional.of(Path.of("shard.rules")), options);
    }
}
