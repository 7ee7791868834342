package org.kiquant.internal.solve.frame;

import java.util.List;
import java.util.Optional;
import org.kiquant.internal.solve.basis.GuidingCentre;

/**
 * One canonical pair of a {@link Frame}.
 *
 * @param offset for a periodic site, its momentum takes the values n − offset for whole n
 * @param references the parts that it is named after
 * @param nonlinear whether it is a cosine's coordinate rather than a plain oscillator
 * @param oblique whether it mixes the cosines' arguments in fractions, so that the wells lie on no grid of the sites
 * @param centre the guiding centre of a site on a torus
 */
public record Site(
        Domain domain,
        double offset,
        String name,
        List<String> references,
        boolean nonlinear,
        boolean oblique,
        Optional<GuidingCentre> centre) {

    /** A site that is not on a torus. */
    public Site(
            Domain domain, double offset, String name, List<String> references, boolean nonlinear, boolean oblique) {
        this(domain, offset, name, references, nonlinear, oblique, Optional.empty());
    }

    /** Where a site's position lives. */
    public enum Domain {
        /** On the line, held by a spring. */
        LINE,
        /** On a circle of length 2π. */
        CIRCLE,
        /** In one cell of length 2π, of a lattice that a magnetic field or an incommensurate cosine spoils. */
        CELL,
        /** On the line, as the cyclotron oscillator of two periodic phases on a {@link MagneticTorus}. */
        TORUS,
        /** On the line, as a normal mode of cosines that are too deep to leave their troughs. */
        WELL
    }
}
