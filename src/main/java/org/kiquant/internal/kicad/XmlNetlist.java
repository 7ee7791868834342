package org.kiquant.internal.kicad;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jdom2.Element;
import org.jdom2.JDOMException;
import org.jdom2.input.JDOMParseException;
import org.jdom2.input.SAXBuilder;
import org.jdom2.input.sax.XMLReaderJDOMFactory;
import org.kiquant.internal.Findings;
import org.kiquant.internal.netlist.Netlist;
import org.kiquant.internal.netlist.Part;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** KiCad's XML netlist, of version D (KiCad 4 and 5) or E (KiCad 6 and later). */
final class XmlNetlist {
    static final String CURE =
            "Name the .kicad_sch file, or export it with: kicad-cli sch export netlist --format kicadxml";

    private final Element export;

    private XmlNetlist(Element export) {
        this.export = export;
    }

    static XmlNetlist parse(byte[] content) throws IOException {
        Element root;
        try {
            root = new SAXBuilder(new ClosedReaders())
                    .build(new ByteArrayInputStream(content))
                    .getRootElement();
        } catch (JDOMException fault) {
            String where = fault instanceof JDOMParseException parse ? " at line " + parse.getLineNumber() : "";
            String why = fault.getCause() == null ? "" : " (" + fault.getCause().getMessage() + ")";
            throw new IOException("it is no XML netlist, or is damaged" + where + why + ". " + CURE, fault);
        }
        if (!root.getName().equals("export") || root.getChild("components") == null || root.getChild("nets") == null) {
            throw new IOException("it is XML, but not a whole KiCad netlist. " + CURE);
        }
        return new XmlNetlist(root);
    }

    /** The JDK's own parser, which takes no DTD and so never loads anything from outside. */
    private static final class ClosedReaders implements XMLReaderJDOMFactory {
        @Override
        public XMLReader createXMLReader() throws JDOMException {
            try {
                SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
                factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
                return factory.newSAXParser().getXMLReader();
            } catch (ParserConfigurationException | SAXException fault) {
                throw new JDOMException("The JDK's XML parser is not available", fault);
            }
        }

        @Override
        public boolean isValidating() {
            return false;
        }
    }

    /** The name of the schematic's file, without the folder that it was in; empty if unknown. */
    String sourceName() {
        Element design = export.getChild("design");
        String source = design == null ? "" : text(design, "source");
        return source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1);
    }

    /** The id of every exported symbol: its sheet's path and its own UUID. */
    Set<String> symbolIds() {
        Set<String> ids = new HashSet<>();
        children(export, "components", "comp").forEach(component -> ids.addAll(idsOf(component)));
        return ids;
    }

    /** The origin names the file; it keeps the unnamed nets of different files apart. */
    Netlist toNetlist(String origin, Set<String> excludedFromSimulation, Findings findings) {
        Map<String, Map<String, String>> pinsByReference = new LinkedHashMap<>();
        Set<String> merged = new HashSet<>();
        Set<String> names = new HashSet<>();
        for (Element net : children(export, "nets", "net")) {
            // Old versions leave nets unnamed. A net is one element, whatever it is called.
            String name = net.getAttributeValue("name", "");
            while (name.isEmpty() || !names.add(name)) {
                name += origin + "#" + net.getAttributeValue("code", "");
            }
            for (Element node : net.getChildren("node")) {
                String reference = node.getAttributeValue("ref", "");
                Map<String, String> pins = pinsByReference.computeIfAbsent(reference, key -> new TreeMap<>());
                if (pins.put(node.getAttributeValue("pin", ""), name) != null) {
                    merged.add(reference);
                }
            }
        }
        List<Part> parts = new ArrayList<>();
        Set<String> listed = new HashSet<>();
        for (Element component : children(export, "components", "comp")) {
            String reference = component.getAttributeValue("ref", "");
            listed.add(reference);
            if (reference.isEmpty() || reference.endsWith("?")) {
                findings.error(
                        "unannotated",
                        (reference.isEmpty() ? "A part" : reference) + " is not annotated, and KiCad merges such"
                                + " parts. Number them with Tools > Annotate Schematic.",
                        reference);
            }
            int units = Math.max(idsOf(component).size(), merged.contains(reference) ? 2 : 1);
            parts.add(new Part(
                    reference,
                    attribute(component, "libsource", "part"),
                    fieldsOf(component),
                    pinsByReference.getOrDefault(reference, Map.of()),
                    reference.endsWith("?") ? 1 : units,
                    exclusionOf(component, excludedFromSimulation)));
        }
        for (String reference : pinsByReference.keySet()) {
            if (!listed.contains(reference) && !reference.startsWith("#")) {
                findings.error(
                        "lost-parts",
                        reference + " is on a net, but not among the netlist's parts. Export the netlist again.",
                        reference);
            }
        }
        return Netlist.of(parts);
    }

    /** Fields stand as fields, as properties or as both; an empty one may be in neither. */
    private static Map<String, String> fieldsOf(Element component) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put(Part.VALUE, text(component, "value"));
        for (Element field : children(component, "fields", "field")) {
            keep(fields, field.getAttributeValue("name", ""), field.getText());
        }
        for (Element property : component.getChildren("property")) {
            keep(fields, property.getAttributeValue("name", ""), property.getAttributeValue("value", ""));
        }
        return fields;
    }

    private static void keep(Map<String, String> fields, String name, String text) {
        if (fields.getOrDefault(name, "").isBlank()) {
            fields.put(name, text);
        }
    }

    private static Optional<String> exclusionOf(Element component, Set<String> excludedFromSimulation) {
        for (Element property : component.getChildren("property")) {
            if (property.getAttributeValue("name", "").equals("dnp")
                    && property.getAttributeValue("value", "").isEmpty()) {
                return Optional.of("is marked DNP");
            }
        }
        return idsOf(component).stream().anyMatch(excludedFromSimulation::contains)
                ? Optional.of("is excluded from simulation in the schematic")
                : Optional.empty();
    }

    private static List<String> idsOf(Element component) {
        String sheet = attribute(component, "sheetpath", "tstamps");
        List<String> ids = new ArrayList<>();
        for (String uuid : text(component, "tstamps").split(" ", -1)) {
            if (!uuid.isBlank()) {
                ids.add(sheet + uuid.strip());
            }
        }
        return ids;
    }

    private static List<Element> children(Element parent, String group, String name) {
        List<Element> children = new ArrayList<>();
        for (Element child : parent.getChildren(group)) {
            children.addAll(child.getChildren(name));
        }
        return children;
    }

    private static String text(Element parent, String child) {
        return Objects.requireNonNullElse(parent.getChildText(child), "");
    }

    private static String attribute(Element parent, String child, String name) {
        Element element = parent.getChild(child);
        return element == null ? "" : element.getAttributeValue(name, "");
    }
}
