package org.kiquant.internal.report;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.kiquant.Diagnostic;
import org.kiquant.internal.numeric.Dense;

/** Writes one of our JSON documents: indented, but with each row of numbers on one line. */
final class Json {
    /** The version of every format here. It rises only with a change that a reader of the old one would get wrong. */
    static final int SCHEMA = 1;

    private static final FormattingStyle ONE_LINE = FormattingStyle.COMPACT.withSpaceAfterSeparators(true);

    /** Writes an object's members, or one item. */
    interface Content<T> {
        void write(T item) throws IOException;
    }

    private final JsonWriter out;

    private Json(Writer text) {
        out = new JsonWriter(text);
        out.setFormattingStyle(FormattingStyle.PRETTY);
    }

    /** A document with the schema first and the diagnostics last. */
    static String document(List<Diagnostic> diagnostics, Content<Json> members) {
        StringWriter text = new StringWriter();
        Json json = new Json(text);
        try {
            json.out.beginObject();
            json.put("schema", SCHEMA);
            members.write(json);
            json.objects("diagnostics", diagnostics, diagnostic -> {
                json.put("severity", Words.lowerCase(diagnostic.severity()));
                json.put("code", diagnostic.code());
                json.put("message", diagnostic.message());
                json.strings("references", diagnostic.references());
            });
            json.out.endObject();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text + "\n";
    }

    void put(String name, String value) throws IOException {
        out.name(name).value(value);
    }

    void put(String name, int value) throws IOException {
        out.name(name).value(value);
    }

    void put(String name, boolean value) throws IOException {
        out.name(name).value(value);
    }

    void put(String name, double value) throws IOException {
        out.name(name);
        number(value);
    }

    void put(String name, double[] values) throws IOException {
        out.name(name);
        row(values);
    }

    void put(String name, int[] values) throws IOException {
        out.name(name).beginArray().setFormattingStyle(ONE_LINE);
        for (int value : values) {
            out.value(value);
        }
        out.endArray().setFormattingStyle(FormattingStyle.PRETTY);
    }

    /** The top left square of a matrix. */
    void put(String name, DMatrixRMaj matrix, int size) throws IOException {
        out.name(name).beginArray();
        for (int i = 0; i < size; i++) {
            row(Arrays.copyOf(Dense.row(matrix, i), size));
        }
        out.endArray();
    }

    void strings(String name, List<String> values) throws IOException {
        out.name(name).beginArray().setFormattingStyle(ONE_LINE);
        for (String value : values) {
            out.value(value);
        }
        out.endArray().setFormattingStyle(FormattingStyle.PRETTY);
    }

    void object(String name, Content<Json> members) throws IOException {
        out.name(name).beginObject();
        members.write(this);
        out.endObject();
    }

    <T> void objects(String name, List<T> items, Content<T> members) throws IOException {
        out.name(name).beginArray();
        for (T item : items) {
            out.beginObject();
            members.write(item);
            out.endObject();
        }
        out.endArray();
    }

    private void row(double[] values) throws IOException {
        out.beginArray().setFormattingStyle(ONE_LINE);
        for (double value : values) {
            number(value);
        }
        out.endArray().setFormattingStyle(FormattingStyle.PRETTY);
    }

    /** NaN stands for a figure that is not defined. Adding 0.0 turns −0.0 into 0.0. */
    private void number(double value) throws IOException {
        if (Double.isNaN(value)) {
            out.nullValue();
        } else {
            out.value(value + 0.0);
        }
    }
}
