package org.kiquant.internal.solve.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kiquant.internal.math.numeric.Ranking;
import org.kiquant.internal.math.numeric.UnionFind;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.quantize.hamiltonian.Cosine;
import org.kiquant.internal.solve.frame.Frame;
import org.kiquant.internal.solve.frame.Site;

/**
 * Cuts a frame's sites into qubits and resonators. A junction belongs to the sites along which its phase gives way
 * most easily. A flux qubit's third junction so joins its two phases into one qubit, and a 0-π qubit's junctions join θ
 * and φ. The stiff phase of a gmon's coupler stays apart from the qubits, although it enters their cosines. A small
 * junction between two qubits belongs to neither.
 */
final class Subsystems {
    /** A site belongs to a junction if it has this fraction of the compliance of the junction's softest site. */
    private static final double SHARED = 0.1;

    /** A site that shares a cosine, and has one well and a mode above this, is a coupler's beside a qubit. */
    private static final double HIGHEST_QUBIT_HZ = 2e10;

    /** A qubit or a resonator, and its sites in rising order. */
    record Part(Labels.Subsystem subsystem, int[] sites) {}

    private Subsystems() {}

    /** In the order of their first sites. */
    static List<Part> of(Frame frame) {
        List<Cosine> cosines = Cosine.leading(frame.cosines()).stream()
                .filter(cosine -> !frame.isCoupler(cosine))
                .toList();
        double[] stiffness = IntStream.range(0, 2 * frame.size())
                .mapToDouble(frame::stiffness)
                .toArray();
        double[][] compliances = cosines.stream()
                .map(cosine -> compliances(frame, stiffness, cosine))
                .toArray(double[][]::new);
        int[] homes = Arrays.stream(compliances)
                .mapToInt(own -> Ranking.greatest(own.length, site -> own[site]))
                .toArray();
        UnionFind groups = new UnionFind(frame.size());
        boolean[] shared = new boolean[frame.size()];
        for (Cosine cosine : Cosine.leading(frame.cosines())) {
            int[] touched = Frame.sitesOf(cosine.coefficients());
            Arrays.stream(touched).forEach(site -> shared[site] |= touched.length > 1);
        }
        for (int j = 0; j < homes.length; j++) {
            for (int site : Frame.sitesOf(cosines.get(j).coefficients())) {
                Site own = frame.sites().get(site);
                // The modes of deep wells have their names already, and those of one name are one qubit.
                if (own.domain() == Site.Domain.WELL
                        ? own.name().equals(frame.sites().get(homes[j]).name())
                        : compliances[j][site] > SHARED * compliances[j][homes[j]]) {
                    groups.join(site, homes[j]);
                }
            }
        }
        // A site that is no junction's, as that of a loop's small inductance, goes with the junction that leans on it
        // most.
        BitSet owned = new BitSet();
        Arrays.stream(homes).forEach(home -> owned.set(groups.root(home)));
        int[] roots = IntStream.range(0, frame.size()).map(groups::root).toArray();
        for (int site = 0; site < frame.size(); site++) {
            int own = site;
            if (shared[site]
                    && frame.sites().get(site).nonlinear()
                    && frame.sites().get(site).domain() != Site.Domain.WELL
                    && !owned.get(roots[site])) {
                groups.join(
                        site,
                        homes[Ranking.greatest(homes.length, j -> compliances[j][own] / compliances[j][homes[j]])]);
            }
        }

        List<Part> parts = new ArrayList<>();
        Map<String, Integer> uses = new HashMap<>();
        for (int[] sites : groups.members()) {
            Site first = frame.sites().get(sites[0]);
            List<String> junctions = Circuit.partsOf(IntStream.range(0, homes.length)
                    .filter(j -> groups.root(homes[j]) == sites[0])
                    .mapToObj(j -> cosines.get(j).branch())
                    .toList());
            // Several modes of a line or a filter may have most of their energy in one branch.
            int use = uses.merge(first.name(), 1, Integer::sum);
            Labels.Subsystem subsystem = first.domain() == Site.Domain.WELL || !shared[sites[0]] || junctions.isEmpty()
                    ? new Labels.Subsystem(
                            first.name() + (use == 1 ? "" : "#" + use), first.references(), first.nonlinear())
                    : new Labels.Subsystem(String.join("+", junctions), junctions, true);
            parts.add(new Part(subsystem, sites));
        }
        boolean anyQubit = parts.stream().anyMatch(part -> part.subsystem.nonlinear() && !isStiff(frame, part));
        parts.replaceAll(part -> anyQubit && shared[part.sites[0]] && isStiff(frame, part)
                ? new Part(new Labels.Subsystem(part.subsystem.name(), part.subsystem.references(), false), part.sites)
                : part);
        return parts;
    }

    /** Whether it is one site whose springs keep it above the qubits even with every cosine upside down. */
    private static boolean isStiff(Frame frame, Part part) {
        int x = part.sites[0];
        int p = frame.size() + x;
        double spring = Math.max(0, 2 * frame.quadratic().get(x, x) - frame.stiffness(x));
        double inverseMass = 2 * frame.quadratic().get(p, p) - frame.stiffness(p);
        return part.sites.length == 1 && spring * inverseMass > HIGHEST_QUBIT_HZ * HIGHEST_QUBIT_HZ;
    }

    /** How far a cosine's argument yields to a force on it along each site alone. Plain oscillators do not count. */
    private static double[] compliances(Frame frame, double[] stiffness, Cosine cosine) {
        double[] compliances = new double[frame.size()];
        for (int axis = 0; axis < stiffness.length; axis++) {
            int site = axis % frame.size();
            if (frame.sites().get(site).nonlinear() && cosine.coefficients()[axis] != 0) {
                compliances[site] += Math.pow(cosine.coefficients()[axis], 2) / stiffness[axis];
            }
        }
        return compliances;
    }
}
