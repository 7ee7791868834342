package org.kiquant.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jdom2.Element;
import org.jdom2.Namespace;
import org.jdom2.Verifier;
import org.jdom2.output.Format;
import org.jdom2.output.XMLOutputter;
import org.kiquant.Diagnostic;
import org.kiquant.internal.pipeline.LevelSweep;

/**
 * A sweep as an SVG picture: a curve for each level over one axis, or a map for each of the first levels over two. It
 * is drawn here because Java's plotting libraries measure text through AWT, which fails on a server without fonts.
 */
public final class SweepPlot {
    private static final Namespace SVG = Namespace.getNamespace("http://www.w3.org/2000/svg");

    /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#444444");

    private static final int[][] RAMP = {{32, 24, 88}, {48, 104, 142}, {53, 183, 121}, {253, 231, 37}};
    private static final int MOST_MAPS = 6;
    private static final int MAP_WIDTH = 460;
    private static final int MAP_HEIGHT = 340;

    private final LevelSweep sweep;
    private final List<AxisUnit> units;
    private final Element picture = new Element("svg", SVG);

    private SweepPlot(LevelSweep sweep) {
        this.sweep = sweep;
        units = sweep.axes().stream().map(AxisUnit::of).toList();
    }

    public static String of(LevelSweep sweep) {
        SweepPlot plot = new SweepPlot(sweep);
        if (sweep.axes().size() == 1) {
            plot.curves();
        } else {
            plot.maps();
        }
        return new XMLOutputter(Format.getPrettyFormat()).outputString(plot.picture) + "\n";
    }

    private double value(LevelSweep.Point point, int axis) {
        return point.values()[axis] / units.get(axis).size();
    }

    private void canvas(int width, int height) {
        set(picture, "width", width, "height", height, "viewBox", "0 0 " + width + " " + height);
        set(picture, "font-family", "sans-serif", "font-size", 13);
        add("rect", "width", width, "height", height, "fill", "white");
        if (sweep.diagnostics().stream().anyMatch(each -> each.severity() == Diagnostic.Severity.WARNING)) {
            text(width - 8, 14, "end", "This sweep has warnings; see its report.")
                    .setAttribute("fill", "#b00020");
        }
    }

    private void curves() {
        canvas(760, 500);
        Scale x = Scale.of(sweep.points().stream().mapToDouble(point -> value(point, 0)), 70, 700);
        Scale y = Scale.of(
                sweep.points().stream()
                        .flatMapToDouble(point -> Arrays.stream(point.levelsHz()))
                        .map(level -> 1.03 * level / 1e9),
                440,
                24);
        for (double tick : y.ticks()) {
            add("line", "x1", x.from(), "x2", x.to(), "y1", y.place(tick), "y2", y.place(tick), "stroke", "#e6e6e6");
        }
        double labelled = Double.POSITIVE_INFINITY;
        for (int level = 1; level < sweep.levels(); level++) {
            StringBuilder path = new StringBuilder();
            String move = "M";
            double end = 0;
            for (LevelSweep.Point point : sweep.points()) {
                if (point.levelsHz().length > 0) {
                    end = y.place(point.levelsHz()[level] / 1e9);
                    path.append(move + Words.fixed(x.place(value(point, 0)), 2) + " " + Words.fixed(end, 2));
                }
                move = point.levelsHz().length > 0 ? "L" : "M";
            }
            String colour = COLOURS.get((level - 1) % COLOURS.size());
            add("path", "d", path, "fill", "none", "stroke", colour, "stroke-width", 2, "stroke-linejoin", "round");
            labelled = Math.min(end + 4, labelled - 13);
            text(x.to() + 8, labelled, "start", "E" + level).setAttribute("fill", colour);
        }
        axes(x, units.get(0).title(), y, "Energy above the ground level (GHz)");
    }

    private void maps() {
        int count = Math.min(MOST_MAPS, sweep.levels() - 1);
        canvas(MAP_WIDTH * Math.max(1, Math.min(2, count)), MAP_HEIGHT * ((count + 1) / 2) + 20);
        for (int k = 0; k < count; k++) {
            map(k + 1, MAP_WIDTH * (k % 2) + 85, MAP_HEIGHT * (k / 2) + 45);
        }
    }

    private void map(int level, double left, double top) {
        double cellWidth = 280.0 / sweep.axes().get(0).values().size();
        double cellHeight = 250.0 / sweep.axes().get(1).values().size();
        Scale x = Scale.of(
                sweep.points().stream().mapToDouble(point -> value(point, 0)),
                left + cellWidth / 2,
                left + 280 - cellWidth / 2);
        Scale y = Scale.of(
                sweep.points().stream().mapToDouble(point -> value(point, 1)),
                top + 250 - cellHeight / 2,
                top + cellHeight / 2);
        List<LevelSweep.Point> points = sweep.points().stream()
                .filter(point -> point.levelsHz().length > 0)
                .toList();
        Scale shade = Scale.of(points.stream().mapToDouble(point -> point.levelsHz()[level] / 1e9), top + 250, top);
        for (LevelSweep.Point point : points) {
            double share = (top + 250 - shade.place(point.levelsHz()[level] / 1e9)) / 250;
            cell(
                    x.place(value(point, 0)) - cellWidth / 2,
                    y.place(value(point, 1)) - cellHeight / 2,
                    cellWidth,
                    cellHeight,
                    share);
        }
        for (int step = 0; step < 50; step++) {
            cell(left + 292, top + 245 - 5 * step, 12, 5, step / 49.0);
        }
        for (double tick : shade.ticks()) {
            text(left + 309, shade.place(tick) + 4, "start", Words.brief(tick));
        }
        text(left + 140, top - 10, "middle", "E" + level + " (GHz)").setAttribute("font-weight", "bold");
        axes(
                x.widened(cellWidth / 2),
                units.get(0).title(),
                y.widened(-cellHeight / 2),
                units.get(1).title());
    }

    private void cell(double x, double y, double width, double height, double share) {
        double along = Math.max(0, Math.min(0.9999, share)) * (RAMP.length - 1);
        int[] lower = RAMP[(int) along];
        int[] upper = RAMP[(int) along + 1];
        String colour = IntStream.range(0, 3)
                .mapToObj(k -> String.valueOf(Math.round(lower[k] + along % 1 * (upper[k] - lower[k]))))
                .collect(Collectors.joining(",", "rgb(", ")"));
        add("rect", "x", x, "y", y, "width", width + 0.6, "height", height + 0.6, "fill", colour);
    }

    private void axes(Scale x, String across, Scale y, String up) {
        add(
                "rect",
                "x",
                x.from(),
                "y",
                y.to(),
                "width",
                x.to() - x.from(),
                "height",
                y.from() - y.to(),
                "fill",
                "none",
                "stroke",
                "#444444");
        for (double tick : x.ticks()) {
            add(
                    "line",
                    "x1",
                    x.place(tick),
                    "x2",
                    x.place(tick),
                    "y1",
                    y.from(),
                    "y2",
                    y.from() + 4,
                    "stroke",
                    "#444444");
            text(x.place(tick), y.from() + 19, "middle", Words.brief(tick));
        }
        for (double tick : y.ticks()) {
            add(
                    "line",
                    "x1",
                    x.from() - 4,
                    "x2",
                    x.from(),
                    "y1",
                    y.place(tick),
                    "y2",
                    y.place(tick),
                    "stroke",
                    "#444444");
            text(x.from() - 7, y.place(tick) + 4, "end", Words.brief(tick));
        }
        text((x.from() + x.to()) / 2, y.from() + 38, "middle", across);
        text(-(y.from() + y.to()) / 2, x.from() - 56, "middle", up).setAttribute("transform", "rotate(-90)");
    }

    private Element text(double x, double y, String anchor, String content) {
        StringBuilder legal = new StringBuilder();
        content.codePoints().filter(Verifier::isXMLCharacter).forEach(legal::appendCodePoint);
        return add("text", "x", x, "y", y, "text-anchor", anchor).setText(legal.toString());
    }

    private Element add(String name, Object... attributes) {
        Element element = new Element(name, SVG);
        picture.addContent(element);
        set(element, attributes);
        return element;
    }

    /** Names and values in turn. */
    private static void set(Element element, Object... attributes) {
        for (int k = 0; k < attributes.length; k += 2) {
            Object value = attributes[k + 1];
            element.setAttribute(
                    attributes[k].toString(),
                    value instanceof Double number ? Words.fixed(number, 2) : value.toString());
        }
    }
}
