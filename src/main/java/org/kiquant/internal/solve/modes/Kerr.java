package org.kiquant.internal.solve.modes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.kiquant.Diagnostic;
import org.kiquant.internal.math.numeric.ComplexVector;
import org.kiquant.internal.math.numeric.Dense;
import org.kiquant.internal.model.Code;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.Wording;
import org.kiquant.internal.model.circuit.Branch;
import org.kiquant.internal.model.circuit.Circuit;
import org.kiquant.internal.quantize.hamiltonian.Cosine;

/**
 * The quartic terms of the cosines to first order, as in black-box quantization (Nigg et al., Phys. Rev. Lett. 108,
 * 240502): χ_mn = −Σ_j E_j·cos(minimum)·|u_mj|²·|u_nj|², at a cost of modes² times cosines. With loss, each |u|² is the
 * complex residue of its pole, and χ is the real part. A bias adds the {@link CubicTerms}, of the same order.
 *
 * @param crossKerrHz χ. A mode's anharmonicity is half of its diagonal entry.
 */
public record Kerr(DMatrixRMaj crossKerrHz, List<Diagnostic> diagnostics) {

    /** A transmon has this variance of its phase at E_J/E_C = 12, where its anharmonicity is off by a third. */
    public static final double LARGE_VARIANCE = 0.4;

    /** The motion is that of these modes, or of the lossy ones near them. */
    public static Kerr of(NormalModes modes, CosineMotion motion) {
        List<ComplexVector> residues =
                IntStream.range(0, motion.count()).mapToObj(motion::residues).toList();
        List<Cosine> cosines = modes.hamiltonian().cosines();
        DMatrixRMaj chi =
                quartic(modes, residues.stream().map(ComplexVector::im).toList());
        CommonOps_DDRM.subtractEquals(
                chi, quartic(modes, residues.stream().map(ComplexVector::re).toList()));
        List<Branch> wide = IntStream.range(0, cosines.size())
                .filter(j -> cosines.get(j).harmonic() == 1
                        && residues.stream().mapToDouble(own -> own.re()[j]).sum() > LARGE_VARIANCE)
                .mapToObj(j -> cosines.get(j).branch())
                .toList();
        CommonOps_DDRM.symmUpperToFull(chi);
        Findings findings = new Findings();
        CubicTerms.addTo(chi, modes, motion, findings);

        if (!wide.isEmpty()) {
            List<String> parts = Circuit.partsOf(wide);
            findings.add(Code.STRONG_NONLINEARITY.warning(
                    "The zero-point motion of " + Wording.names(parts) + " is not small beside a well of its cosine."
                            + " The true transitions may lie far from these modes and Kerr terms.",
                    parts));
        }
        if (!cosines.isEmpty()) {
            findings.note(
                    Code.LEADING_ORDER,
                    "The modes' anharmonicities and cross-Kerr terms are of leading"
                            + " order in the cubic and quartic terms.");
        }
        return new Kerr(chi, findings.list());
    }

    /** Σ_j E_j·cos(minimum)·a_mj·a_nj. */
    private static DMatrixRMaj quartic(NormalModes modes, List<double[]> weights) {
        DMatrixRMaj byMode = Dense.matrix(weights, modes.curvaturesHz().length);
        DMatrixRMaj weighted = Dense.transposed(byMode);
        CommonOps_DDRM.multRows(modes.curvaturesHz(), weighted);
        return Dense.product(byMode, weighted);
    }

    /** About how far the zero-point motion moves a mode, which for a transmon is from its plasma frequency to f01. */
    public double zeroPointShiftHz(int mode) {
        return zeroPointShiftHz(crossKerrHz, mode);
    }

    static double zeroPointShiftHz(DMatrixRMaj chi, int mode) {
        return Arrays.stream(Dense.row(chi, mode)).sum() / 2;
    }

    /** The pairs of different modes, among some that rise, that have the largest terms; the largest first. */
    public List<int[]> largestPairs(List<Integer> modes, int count) {
        Comparator<int[]> bySize = Comparator.comparingDouble(pair -> Math.abs(crossKerrHz.get(pair[0], pair[1])));
        PriorityQueue<int[]> largest = new PriorityQueue<>(bySize);
        for (int m = 0; m < modes.size(); m++) {
            for (int n = m + 1; n < modes.size(); n++) {
                largest.add(new int[] {modes.get(m), modes.get(n)});
                if (largest.size() > count) {
                    largest.remove();
                }
            }
        }
        return largest.stream().sorted(bySize.reversed()).toList();
    }

    public double anharmonicityHz(int mode) {
        return crossKerrHz.get(mode, mode) / 2;
    }
}
