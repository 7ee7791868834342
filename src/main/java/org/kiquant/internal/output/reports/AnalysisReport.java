package org.kiquant.internal.output.reports;

import org.kiquant.internal.input.Provenance;
import org.kiquant.internal.output.document.Block;
import org.kiquant.internal.output.document.TextRenderer;
import org.kiquant.internal.output.pictures.CircuitPictures;
import org.kiquant.internal.solve.Model;
import org.kiquant.internal.solve.Setting;
import org.kiquant.internal.solve.shapes.LevelShapes;

/** The report of {@code analyze}, with the answer first. A new section is one class, and a line in {@link #content}. */
public final class AnalysisReport {
    private AnalysisReport() {}

    public static String text(Model result) {
        return TextRenderer.render(content(result, Block.NONE));
    }

    /** The sections that a page always has, and a terminal only on request. */
    public static String derivation(Model result) {
        return TextRenderer.render(origin(result));
    }

    public static String html(Model result, Provenance provenance) {
        Block drawing = Block.picture(() -> CircuitPictures.of(result, provenance));
        return ReportFrame.page("Analysis", provenance, result.diagnostics(), content(result, drawing));
    }

    /** A page has the modes beside the drawing, which they light. A terminal has the exact results before them. */
    private static Block content(Model result, Block drawing) {
        Block answer = Block.section(
                "answer", "Answer", FiguresSection.of(result), ReportFrame.warnings(result.diagnostics()));
        if (result.settings().has(Setting.CHIP)) {
            return Block.of(answer, ReportFrame.notes(result.diagnostics()));
        }
        Block modes = ModesSection.modes(result, drawing);
        return Block.of(
                answer,
                Block.onPage(() -> modes),
                result.exact().map(LevelsSection::of).orElse(Block.NONE),
                result.shapes().map(AnalysisReport::shapes).orElse(Block.NONE),
                result.coherence().map(CoherenceSection::of).orElse(Block.NONE),
                ArraysSection.of(result),
                Block.inTerminal(() -> modes),
                result.damping().map(damping -> LossSection.of(result, damping)).orElse(Block.NONE),
                ModesSection.kerr(result),
                Block.onPage(() -> origin(result)),
                ReportFrame.notes(result.diagnostics()));
    }

    private static Block shapes(LevelShapes shapes) {
        return Block.remark(
                "The wave functions and the potential over ",
                String.join(" and ", shapes.names()),
                " are in the JSON.");
    }

    private static Block origin(Model result) {
        return Block.of(SynthesisSection.of(result.circuit()), DerivationSection.of(result));
    }
}
