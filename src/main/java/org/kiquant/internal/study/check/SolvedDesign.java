package org.kiquant.internal.study.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.kiquant.Diagnostic;
import org.kiquant.internal.model.Findings;
import org.kiquant.internal.model.netlist.Part;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.figures.Share;

/**
 * All that the rules look at in one design. A shard that has solved a {@link Share} of it keeps only that
 * {@link Piece}, and the pieces are judged once they are {@link #joined}.
 *
 * @param parts the references of all its parts
 * @param figures absent where it is refused, for the errors among the diagnostics
 */
public record SolvedDesign(
        List<String> parts, List<Diagnostic> diagnostics, Optional<Figures> figures, Optional<Schematic> schematic) {

    /**
     * What the design is the layout of.
     *
     * @param named whether the user named it, rather than its lying beside a board
     * @param parts how many it has
     * @param differences those of the parts; absent where either side cannot be read
     * @param refusal the first error, where it has no figures
     */
    public record Schematic(
            String name,
            boolean named,
            int parts,
            Optional<List<Diagnostic>> differences,
            Optional<Figures> figures,
            Optional<String> refusal) {
        /** The parts are compared even where one side is refused, since a missing part is often the cause. */
        static Schematic of(DesignPath target, Solution drawn, Solution layout) {
            return new Schematic(
                    target.schematicName().orElseThrow(),
                    target.schematicNamed(),
                    drawn.netlist().map(netlist -> netlist.parts().size()).orElse(0),
                    drawn.netlist()
                            .flatMap(own ->
                                    layout.netlist().map(laid -> new NetlistComparison(own, laid).differences())),
                    drawn.figures(),
                    drawn.figures().isPresent()
                            ? Optional.empty()
                            : Optional.of(drawn.diagnostics().get(0).message()));
        }

        private Schematic with(Optional<Figures> others) {
            return new Schematic(name, named, parts, differences, others, refusal);
        }
    }

    /**
     * One share of the figures.
     *
     * @param roster a digest of all qubits, resonators and pairs of the whole, by which a misfit shows
     */
    public record Piece(SolvedDesign share, String roster) {}

    static SolvedDesign of(DesignPath target, Solution layout, Optional<Solution> schematic) {
        List<String> parts = layout.netlist().stream()
                .flatMap(netlist -> netlist.parts().stream())
                .map(Part::reference)
                .toList();
        return new SolvedDesign(
                parts,
                layout.diagnostics(),
                layout.figures(),
                schematic.map(drawn -> Schematic.of(target, drawn, layout)));
    }

    /** Without the stand-ins for the other shares. The first share alone keeps the list of parts. */
    Piece piece(Share share) {
        UnaryOperator<Figures> own = all ->
                new Figures(all.levels(), share.of(all.qubits()), share.of(all.resonators()), share.of(all.pairs()));
        List<String> kept = share.index() == 1 ? parts : List.of();
        Optional<Schematic> drawn = schematic.map(whole -> whole.with(whole.figures.map(own)));
        return new Piece(new SolvedDesign(kept, diagnostics, figures.map(own), drawn), roster());
    }

    /** The whole, from the pieces of all shares in their order; nothing if they do not add up to it. */
    public static Optional<SolvedDesign> joined(List<Piece> all) {
        List<SolvedDesign> pieces = all.stream().map(Piece::share).toList();
        Findings findings = new Findings();
        pieces.forEach(piece -> findings.addAll(piece.diagnostics));
        List<Schematic> schematics =
                pieces.stream().flatMap(piece -> piece.schematic.stream()).toList();
        Optional<Schematic> schematic = schematics.stream()
                .filter(drawn -> drawn.figures.isEmpty())
                .findFirst()
                .or(() -> pieces.get(0).schematic.map(drawn -> drawn.with(joined(schematics, Schematic::figures))));
        SolvedDesign whole = new SolvedDesign(
                pieces.get(0).parts, findings.list(), joined(pieces, SolvedDesign::figures), schematic);
        String roster = whole.roster();
        return Optional.of(whole).filter(found -> all.stream().allMatch(piece -> piece.roster.equals(roster)));
    }

    private String roster() {
        List<String> names = new ArrayList<>(parts);
        for (Figures all : Stream.concat(figures.stream(), schematic.flatMap(Schematic::figures).stream())
                .toList()) {
            all.qubits().forEach(qubit -> names.add(qubit.name()));
            all.resonators().forEach(resonator -> names.add(resonator.name() + resonator.qubits()));
            all.pairs().forEach(pair -> names.add(pair.name() + List.of(pair.first(), pair.second())));
        }
        return Fingerprints.of(names);
    }

    private static <T> Optional<Figures> joined(List<T> pieces, Function<T, Optional<Figures>> figures) {
        List<Figures> shares =
                pieces.stream().map(figures).map(Optional::orElseThrow).toList();
        return Optional.of(new Figures(
                List.of(),
                shares.stream().flatMap(share -> share.qubits().stream()).toList(),
                shares.stream().flatMap(share -> share.resonators().stream()).toList(),
                shares.stream().flatMap(share -> share.pairs().stream()).toList()));
    }
}
