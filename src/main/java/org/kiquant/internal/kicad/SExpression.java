package org.kiquant.internal.kicad;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * A list in KiCad's file syntax, such as {@code (property "Value" "70fF" (at 1 2))}.
 *
 * @param atoms its words and strings, the first of which is its name
 */
record SExpression(List<String> atoms, List<SExpression> lists) {

    static SExpression parse(String text) throws IOException {
        Deque<SExpression> open = new ArrayDeque<>();
        int at = 0;
        while (at < text.length()) {
            char next = text.charAt(at);
            if (Character.isWhitespace(next) || next == '\ufeff') {
                at++;
            } else if (next == '(') {
                open.push(new SExpression(new ArrayList<>(), new ArrayList<>()));
                at++;
            } else if (open.isEmpty()) {
                break;
            } else if (next == ')') {
                SExpression closed = open.pop();
                if (open.isEmpty()) {
                    return closed;
                }
                open.element().lists.add(closed);
                at++;
            } else {
                StringBuilder atom = new StringBuilder();
                at = next == '"' ? readString(text, at + 1, atom) : readWord(text, at, atom);
                open.element().atoms.add(atom.toString());
            }
        }
        throw new IOException("its parentheses don't match");
    }

    private static int readString(String text, int from, StringBuilder atom) {
        int at = from;
        while (at < text.length() && text.charAt(at) != '"') {
            boolean escaped = text.charAt(at) == '\\' && at + 1 < text.length();
            at += escaped ? 1 : 0;
            atom.append(escaped && text.charAt(at) == 'n' ? '\n' : text.charAt(at));
            at++;
        }
        return at + 1;
    }

    private static int readWord(String text, int from, StringBuilder atom) {
        int at = from;
        while (at < text.length() && !Character.isWhitespace(text.charAt(at)) && "()".indexOf(text.charAt(at)) < 0) {
            atom.append(text.charAt(at++));
        }
        return at;
    }

    /** The atom at a place, where 0 is the name; empty if there is none. */
    String atom(int place) {
        return place < atoms.size() ? atoms.get(place) : "";
    }

    List<SExpression> all(String name) {
        return lists.stream().filter(list -> list.atom(0).equals(name)).toList();
    }

    /** The first argument of the first inner list of this name; empty if there is none. */
    String value(String name) {
        return all(name).stream().findFirst().map(list -> list.atom(1)).orElse("");
    }

    /** The text of the property of this name; empty if there is none. */
    String property(String name) {
        return all("property").stream()
                .filter(list -> list.atom(1).equals(name))
                .findFirst()
                .map(list -> list.atom(2))
                .orElse("");
    }
}
