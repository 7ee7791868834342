package org.kiquant.internal.output.data;

import java.util.List;
import java.util.Optional;
import org.kiquant.internal.solve.figures.Figures;
import org.kiquant.internal.solve.figures.Kind;
import org.kiquant.internal.study.check.SolvedDesign;
import org.kiquant.internal.study.rules.Criteria;

/** Writes and reads what a shard has found of a split design, and the rules that the merge is to judge it by. */
final class PieceJson {
    private PieceJson() {}

    static void write(Json json, Criteria criteria) {
        json.put("rules_text", criteria.text());
        criteria.scatter().ifPresent(scatter -> {
            json.put("sigma", scatter.sigma());
            json.put("samples", scatter.samples());
            json.put("seed", scatter.seed());
        });
    }

    static Criteria criteria(SavedCheck saved) {
        return new Criteria(saved.text("rules_text"), saved.optional("sigma", key -> saved.scatter()));
    }

    static void write(Json json, SolvedDesign.Piece saved) {
        SolvedDesign piece = saved.share();
        json.put("roster", saved.roster());
        json.strings("parts", piece.parts());
        CheckJson.figures(json, piece.figures().orElseThrow(), owner -> unpublished(json, owner));
        json.objects("diagnostics", piece.diagnostics(), json::diagnostic);
        piece.schematic()
                .ifPresent(drawn -> json.object("schematic", () -> {
                    json.put("file", drawn.name());
                    json.put("named", drawn.named());
                    json.put("part_count", drawn.parts());
                    drawn.differences().ifPresent(found -> json.objects("differences", found, json::diagnostic));
                    drawn.figures()
                            .ifPresent(found -> CheckJson.figures(json, found, owner -> unpublished(json, owner)));
                    drawn.refusal().ifPresent(message -> json.put("refusal", message));
                }));
    }

    static SolvedDesign.Piece piece(SavedCheck saved) {
        SolvedDesign share = new SolvedDesign(
                saved.texts("parts"),
                saved.objects("diagnostics", SavedCheck::diagnostic),
                Optional.of(figures(saved)),
                saved.optional("schematic", saved::object).map(PieceJson::schematic));
        return new SolvedDesign.Piece(share, saved.text("roster"));
    }

    private static SolvedDesign.Schematic schematic(SavedCheck saved) {
        Optional<String> refusal = saved.optional("refusal", saved::text);
        return new SolvedDesign.Schematic(
                saved.text("file"),
                saved.flag("named"),
                saved.whole("part_count"),
                saved.optional("differences", key -> saved.objects(key, SavedCheck::diagnostic)),
                refusal.isPresent() ? Optional.empty() : Optional.of(figures(saved)),
                refusal);
    }

    /** What the rules need beside a result's figures: how each qubit follows its junctions, and each pair's names. */
    private static void unpublished(Json json, Figures.Owner owner) {
        if (owner instanceof Figures.Qubit qubit) {
            json.objects("sensitivities", qubit.undressed().sensitivities(), each -> {
                json.put("junction", each.junction());
                json.put("f01_slope_hz", Json.finite(each.f01Slope()));
                json.put("f01_curvature_hz", Json.finite(each.f01Curvature()));
                json.put("anharmonicity_slope_hz", Json.finite(each.anharmonicitySlope()));
            });
        } else if (owner instanceof Figures.Pair) {
            json.strings("names", owner.names());
        }
    }

    /** Its pairs and resonators may belong to the qubits of other pieces. */
    private static Figures figures(SavedCheck saved) {
        return new Figures(
                List.of(),
                saved.objects("qubits", each -> each.qubit(each.objects("sensitivities", PieceJson::sensitivity))),
                saved.objects("resonators", each -> each.resonator(Integer.MAX_VALUE)),
                saved.objects("pairs", PieceJson::pair));
    }

    private static Figures.Sensitivity sensitivity(SavedCheck saved) {
        return new Figures.Sensitivity(
                saved.text("junction"),
                saved.number("f01_slope_hz"),
                saved.number("f01_curvature_hz"),
                saved.number("anharmonicity_slope_hz"));
    }

    private static Figures.Pair pair(SavedCheck saved) {
        List<Integer> places = saved.places(Integer.MAX_VALUE);
        Figures.Via via = Figures.Via.valueOf(saved.constant("via"));
        return new Figures.Pair(
                saved.texts("names"),
                saved.texts("references"),
                places.get(0),
                places.get(1),
                via,
                saved.entries(Kind.ZZ));
    }
}
