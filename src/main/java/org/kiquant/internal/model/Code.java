package org.kiquant.internal.model;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.kiquant.Diagnostic;
import org.kiquant.Diagnostic.Severity;
import org.kiquant.RefusedException;

/**
 * The kinds of diagnostic. Users see a constant as {@code bad-value}, and docs/diagnostics.md explains each. They are
 * listed under their usual severity.
 */
public enum Code {
    // Errors.
    UNREADABLE_FILE,
    NO_KICAD,
    LOST_PARTS,
    UNANNOTATED,
    DUPLICATE_REFERENCE,
    UNKNOWN_PART,
    WRONG_PINS,
    NOT_PASSIVE,
    LINE_TOO_LONG,
    MISSING_VALUE,
    BAD_VALUE,
    BAD_MATRIX,
    NON_PASSIVE_MATRIX,
    ASYMMETRIC_MATRIX,
    AMBIGUOUS_MATRIX,
    REPEATED_FILE,
    BAD_NETLIST,
    BAD_COUPLING,
    SINGULAR_JUNCTION,
    SINGULAR_PHASE_SLIP,
    WRONG_VARIABLES,
    CONTRADICTORY_OFFSETS,
    VALUE_RANGE,
    NO_EXPORT,
    NO_SPECTRUM,
    NO_PORTS,
    UNSTABLE_BIAS,
    EMPTY_CIRCUIT,
    TOO_LARGE,
    BAD_OPTION,
    BAD_QUANTITY,
    UNKNOWN_REFERENCE,
    UNKNOWN_FIELD,
    UNKNOWN_NET,
    UNKNOWN_VARIANT,
    AMBIGUOUS_NET,
    UNWRITABLE_FILE,
    LOCKED_FILE,
    CHANGED_FILE,
    NO_PROJECT,
    NO_BROWSER,
    KICAD_RUNNING,
    KICAD_UNREADY,
    BAD_RULES,
    NO_DESIGNS,
    REFUSED_DESIGN,
    REFUSED_SCHEMATIC,
    UNFINISHED_CHECK,
    STALE_SHARD,

    MISSING_SHARD,
    UNFINISHED_SHARD,
    BAD_SHARD,
    MIXED_SHARDS,
    INTERNAL_FAULT,
    NO_COHERENCE,

    // Warnings.
    OPEN_PIN,
    SMALL_ARRAY_JUNCTIONS,
    ARRAY_MODEL,
    ARRAY_RANGE,
    ONE_FLUXOID,
    SHORTED_PART,
    IMPLAUSIBLE_VALUE,
    UNREAD_FIELD,
    STALE_ANNOTATIONS,
    NO_ANNOTATED_COPY,
    IDLE_SETTING,
    ROUNDED_MATRIX,
    SUB_SHEET,
    SHEET_VARIANTS,
    RULE_AREA_EDGE,
    NOT_DE_EMBEDDED,
    UNKNOWN_MESH,
    UNREAD_SCHEMATIC,
    NOT_ON_BOARD,
    NO_FIELDS,
    SIMILAR_NETS,
    FLOATING_GROUND,
    UNCONNECTED_MATRIX,
    SHARED_TERMINALS,
    PARALLEL_CAPACITOR,
    NEGATIVE_CAPACITANCE,
    NOT_MODELLED,
    MODEL_DEFAULT,
    AMBIGUOUS_NAME,
    NO_MODES,
    STRONG_NONLINEARITY,
    EQUAL_MINIMA,
    UNPROVEN_MINIMUM,
    FLAT_MINIMUM,
    BIAS_OUTSIDE_YAML,
    CUT_SERIES,
    UNVERIFIED_SHARD,
    SAVED_MARKS,
    OVERDAMPED,
    LOSSLESS_DIFFERS,
    RESISTIVE_LOOP,
    LEAKING_OFFSET,
    ISLAND_CHARGE,
    THREE_WAVE_RESONANCE,
    CUBIC_TERMS,
    UNSOUND_LINEARISATION,
    BETWEEN_SAMPLES,
    AMBIGUOUS_VALUE,
    DOUBTFUL_LABELS,
    UNSETTLED,
    MIXED_LEVELS,
    BEYOND_RANGE,
    HIGH_MODES,
    UNCONVERGED,
    NO_WAVEFUNCTIONS,
    WIDE_BANDS,
    ONE_WELL,
    ROUNDING,
    MIXED_COHERENCE,
    LOOPS_ASSUMED,
    STRONG_NOISE,
    UNRESOLVED_NOISE,
    ARRAY_LOSS,
    UNUSED_OPTION,
    SCREENED_NOISE,
    LEAKAGE,
    PARITY_SWITCHING,
    WITHIN_LINEWIDTH,

    // Notes.
    LEFT_OUT,
    VARIANT,
    FEED_LINES,
    ANNOTATED,
    CROWDED_SHEET,
    COPY_EDITED,
    COPY_OPEN,
    LEADING_ORDER,
    DEGENERATE_MODES,
    LOSSLESS_LIMIT,
    LINEARISED,
    LINE_RANGE,
    MISSING_FIGURES,
    ADDED_PARTS,
    LEVELS_SKIPPED,
    NO_DISPERSION,
    MAGNETIC_TORUS,
    DEFAULT_STRAY,
    GROUND_MOVED,
    GROUND_JOINED,
    MATRIX_CONVENTION,
    FLOATING_TERMINALS,
    PORT_RETURNS,
    TITLE_LINE,
    LONE_SUBCIRCUIT,
    ZERO_VALUE,
    MODES_ABOVE,
    SHORTENED,
    LOSSLESS_EXPORT,
    LARGE_EXPORT,
    OFFSET_ADRIFT,

    // The findings of a check.
    F01,
    ANHARMONICITY,
    ZZ,
    CHARGE_DISPERSION,
    T1,
    LINEWIDTH,
    READOUT_FREQUENCY,
    READOUT_SPACING,
    LAYOUT_SHIFT,
    YIELD,
    COLLISION_1,
    COLLISION_2,
    COLLISION_3,
    COLLISION_4,
    COLLISION_5,
    COLLISION_6,
    COLLISION_7,
    MISSING_PART,
    EXTRA_PART,
    CHANGED_PART,
    CHANGED_CONNECTION,
    CHANGED_VALUE,
    REPLACED_PARTS,
    UNDECIDED,
    NEAR_LIMIT,
    IDLE_RULE,
    IDLE_WAIVER,
    NO_QUBITS,
    SKIPPED_FILE;

    /** Its stable name in results. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether a diagnostic is of this kind. */
    public boolean marks(Diagnostic diagnostic) {
        return diagnostic.code().equals(key());
    }

    /** A test for the diagnostics of some kinds. */
    public static Predicate<Diagnostic> anyOf(Code... codes) {
        return diagnostic -> Stream.of(codes).anyMatch(code -> code.marks(diagnostic));
    }

    public Diagnostic at(Severity severity, String message, Collection<String> references) {
        return new Diagnostic(severity, key(), message, List.copyOf(references));
    }

    public Diagnostic error(String message, Collection<String> references) {
        return at(Severity.ERROR, message, references);
    }

    public Diagnostic error(String message, String... references) {
        return error(message, List.of(references));
    }

    public Diagnostic warning(String message, Collection<String> references) {
        return at(Severity.WARNING, message, references);
    }

    public Diagnostic warning(String message, String... references) {
        return warning(message, List.of(references));
    }

    public Diagnostic note(String message, Collection<String> references) {
        return at(Severity.NOTE, message, references);
    }

    public Diagnostic note(String message, String... references) {
        return note(message, List.of(references));
    }

    /** A refusal for this one error. */
    public RefusedException refusal(String message, Collection<String> references) {
        return new RefusedException(error(message, references));
    }

    public RefusedException refusal(String message, String... references) {
        return new RefusedException(error(message, references));
    }
}
