package org.kiquant.internal.math.eigen;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sum of terms as a sequence of steps, each of which applies one factor to a vector or to an earlier result. Products
 * that begin with the same factors share those steps, and all that end in one factor are added up before it.
 */
final class FactorChain {
    /** Adds a multiple of one result to another, through a factor on a site, or as it is if there is none. */
    record Step(
            int from,
            int to,
            double coefficient,
            int site,
            @Nullable SiteOperator factor) {}

    /** The results that stand for the vector itself and for its image. */
    static final int VECTOR = 0;

    static final int IMAGE = 1;

    private final List<Step> steps = new ArrayList<>();
    private final List<Step> shared = new ArrayList<>();
    private final List<Step> endings = new ArrayList<>();
    private int results = 2;

    FactorChain(List<? extends Term> terms) {
        for (Term term : terms) {
            if (term instanceof WideCosine cosine) {
                add(cosine);
            } else {
                add((Product) term);
            }
        }
        steps.addAll(endings);
    }

    List<Step> steps() {
        return steps;
    }

    int results() {
        return results;
    }

    private void add(Product product) {
        int last = product.sites().length - 1;
        int result = VECTOR;
        for (int k = 0; k < last; k++) {
            result = through(result, product.sites()[k], product.factors()[k]);
        }
        end(result, product.coefficient(), product.sites()[last], product.factors()[last]);
    }

    /** It carries the cosine and the sine of the sum so far, and takes in the phase at the end. */
    private void add(WideCosine term) {
        int[] sites = term.sites();
        int last = sites.length - 1;
        int cos = through(VECTOR, sites[0], term.factors()[0].cosine());
        int sin = through(VECTOR, sites[0], term.factors()[0].sine());
        for (int k = 1; k < last; k++) {
            Displacement factor = term.factors()[k];
            steps.add(new Step(cos, results, 1, sites[k], factor.cosine()));
            steps.add(new Step(sin, results, -1, sites[k], factor.sine()));
            steps.add(new Step(sin, results + 1, 1, sites[k], factor.cosine()));
            steps.add(new Step(cos, results + 1, 1, sites[k], factor.sine()));
            cos = results++;
            sin = results++;
        }
        Displacement factor = term.factors()[last];
        if (Math.abs(Math.cos(term.phase())) > WideCosine.ROUNDING) {
            double even = term.coefficient() * Math.cos(term.phase());
            end(cos, even, sites[last], factor.cosine());
            end(sin, -even, sites[last], factor.sine());
        }
        if (Math.abs(Math.sin(term.phase())) > WideCosine.ROUNDING) {
            double odd = -term.coefficient() * Math.sin(term.phase());
            end(sin, odd, sites[last], factor.cosine());
            end(cos, odd, sites[last], factor.sine());
        }
    }

    private int through(int from, int site, SiteOperator factor) {
        for (Step step : shared) {
            if (step.from == from && step.site == site && factor.equals(step.factor)) {
                return step.to;
            }
        }
        Step step = new Step(from, results++, 1, site, factor);
        shared.add(step);
        steps.add(step);
        return step.to;
    }

    private void end(int from, double coefficient, int site, SiteOperator factor) {
        Step ending = endings.stream()
                .filter(step -> step.site == site && factor.equals(step.factor))
                .findFirst()
                .orElse(null);
        if (ending == null) {
            ending = new Step(results++, IMAGE, 1, site, factor);
            endings.add(ending);
        }
        steps.add(new Step(from, ending.from, coefficient, site, null));
    }
}
