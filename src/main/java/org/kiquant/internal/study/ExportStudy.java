package org.kiquant.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kiquant.ExportTarget;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.solve.Model;
import org.kiquant.internal.solve.Setting;
import org.kiquant.internal.solve.Settings;

/** Finds what an export needs of a circuit. */
public final class ExportStudy {
    private ExportStudy() {}

    /** If lossless, it has no lifetimes. The frequencies, if any, are those of SPICE's analysis. */
    public static Model of(
            Request request, ExportTarget target, double[] frequencies, boolean lossless, Findings findings) {
        Model model = suited(request, target, frequencies, lossless, findings).model(findings);
        return isLinearised(target) ? Analyzer.analyze(model) : Analyzer.levels(model);
    }

    /** The others take the whole Hamiltonian, so that what is wrong with its linearisation does not concern them. */
    public static boolean isLinearised(ExportTarget target) {
        return target == ExportTarget.SPICE || target == ExportTarget.LATEX;
    }

    /** A copy of the request that asks for all that a target needs, and for no more. */
    private static Request suited(
            Request given, ExportTarget target, double[] frequencies, boolean lossless, Findings findings) {
        List<Setting<?>> unused = new ArrayList<>(List.of(
                Setting.ELEMENTS, Setting.CHARGE_DISPERSION, Setting.DRESSED, Setting.DEMAND, Setting.WAVEFUNCTIONS));
        boolean collapsing = target == ExportTarget.QUTIP && !lossless;
        if (!collapsing) {
            unused.add(Setting.COHERENCE);
        }
        if (target == ExportTarget.SPICE) {
            unused.addAll(List.of(Setting.LEVELS, Setting.TOLERANCE, Setting.SECONDS, Setting.MEGABYTES));
        }
        Request request = given.withoutUnused("This export", unused, findings);
        if (!collapsing && request.settings().has(Setting.KELVIN, Setting.NOISE)) {
            findings.error(
                    Code.BAD_OPTION,
                    "--temperature and --noise set collapse operators, which this export lacks. Drop them.");
            request = request.without(Setting.KELVIN).without(Setting.NOISE);
        }
        if (target == ExportTarget.SPICE) {
            double highest = Arrays.stream(frequencies).max().orElse(0);
            boolean extend = highest > 0 && !request.settings().has(Setting.UP_TO);
            return (extend ? request.with(Setting.UP_TO, highest) : request).with(Setting.LEVELS, 0);
        } else if (target == ExportTarget.QUTIP) {
            if (request.settings().skipLevels()) {
                findings.error(Code.BAD_OPTION, "The exact levels choose the basis for QuTiP. Drop --levels 0.");
            }
            // A time limit insists on the levels, even where they are not quick.
            double seconds = request.settings().get(Setting.SECONDS).orElse(Settings.USUAL_SECONDS);
            return request.with(Setting.COHERENCE, collapsing).with(Setting.SECONDS, seconds);
        }
        return request;
    }
}
