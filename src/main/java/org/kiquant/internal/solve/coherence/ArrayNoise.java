package org.kiquant.internal.solve.coherence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.kiquant.internal.math.numeric.Constants;
import org.kiquant.internal.model.circuit.NoiseField;
import org.kiquant.internal.model.circuit.Variable;
import org.kiquant.internal.solve.arrays.ArrayOperators;
import org.kiquant.internal.solve.arrays.LumpedArray;

/**
 * The rates of a {@link LumpedArray}, each put down to the junction or capacitor that was drawn. A junction with the
 * share a of the collective phase φ has the phase θ₀ + a·φ, where θ₀ is 0 but in a SQUID.
 */
record ArrayNoise(LumpedArray array, NoiseModel noise) {
    /**
     * The rates at which one of its branches takes a quantum into a cold bath. The inductor's swing tells that of φ,
     * and quasiparticles see |sin(θ/2)|² = cos²(θ₀/2)·|aφ/2|²·exp(−σ²/4), with σ² the variance in the array's modes.
     */
    List<Rate> losses(Radiation.Swing swing, double hertz) {
        List<Rate> rates = new ArrayList<>();
        if (swing.branch().isLinear(Variable.CHARGE)) {
            array.capacitiveShares()
                    .forEach((part, share) -> rates.add(new Rate(
                            Channel.DIELECTRIC,
                            part,
                            2
                                    * Constants.TWO_PI
                                    * share
                                    * swing.energyHz()
                                    / noise.value(NoiseField.CAPACITIVE_Q, part, hertz))));
        } else if (swing.branch().isLinear(Variable.FLUX)) {
            double squaredPhase = Math.pow(Constants.TWO_PI * swing.energyHz(), 2)
                    / Math.max(swing.squaredForce(), Double.MIN_NORMAL);
            Map<String, Double> spectra = new HashMap<>();
            for (LumpedArray.Member member : array.members()) {
                double sine = Math.pow(member.share() * Math.cos(member.restingPhase() / 2) / 2, 2)
                        * squaredPhase
                        * Math.exp(-member.variance() / 4);
                String part = member.junction().part();
                double spectrum = spectra.computeIfAbsent(part, key -> noise.quasiparticleSpectrum(part, hertz));
                rates.add(new Rate(
                        Channel.QUASIPARTICLE, part, sine * member.junction().energyHz() * spectrum));
            }
        }
        return rates;
    }

    /**
     * The dephasing of a level by each junction's critical current, by the flux in each SQUID, and by the slips. Each
     * noise changes its link's phasor, whose size changes the array's energy, and whose angle the array's bias.
     */
    List<Rate> dephasing(ArrayOperators operators, int level) {
        double[] energies = operators.energiesHz();
        double[] currents = operators.currentsHz();
        List<Rate> rates = new ArrayList<>();
        List<LumpedArray.Member> members = array.members();
        for (int k = 0; k < members.size(); k++) {
            LumpedArray.Member member = members.get(k);
            // A stronger junction also has less zero-point motion.
            double bySize = (energies[level] - energies[0]) * member.share() * (1 + member.variance() / 4);
            double byAngle = currents[level] - currents[0];
            ToDoubleBiFunction<LumpedArray.Member, Double> slope = (one, turn) -> one.weight()
                    * (bySize * Math.cos(one.restingPhase() + turn) + byAngle * Math.sin(one.restingPhase() + turn));
            rates.add(rate(
                    Channel.CRITICAL_CURRENT,
                    NoiseField.CRITICAL_CURRENT_NOISE,
                    member,
                    slope.applyAsDouble(member, 0.0)));
            if (k > 0 && members.get(k - 1).link() == member.link()) {
                double across =
                        slope.applyAsDouble(member, Math.PI / 2) - slope.applyAsDouble(members.get(k - 1), Math.PI / 2);
                rates.add(rate(Channel.FLUX, NoiseField.FLUX_NOISE, member, Math.PI * across));
            }
        }
        rates.add(new Rate(Channel.CHARGE, array.part(), Constants.TWO_PI * operators.slipWidthHz(level)));
        return rates;
    }

    /** The part whose FluxNoise is that of the array's loop: the first single junction that has the field. */
    Optional<String> noisyPart() {
        List<LumpedArray.Member> members = array.members();
        return members.stream()
                .filter(member -> members.stream()
                                .filter(other -> other.link() == member.link())
                                .count()
                        == 1)
                .map(member -> member.junction().part())
                .filter(part -> noise.isOwn(NoiseField.FLUX_NOISE, part))
                .findFirst();
    }

    private Rate rate(Channel channel, NoiseField field, LumpedArray.Member member, double slopeHz) {
        String part = member.junction().part();
        return new Rate(channel, part, Constants.TWO_PI * noise.spread(field, part) * Math.abs(slopeHz));
    }
}
