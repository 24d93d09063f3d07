package org.riddlewalk.admin.exchange.format;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.riddlewalk.distance.osm.SafeXml;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.TooLargeException;

/** One small element of a large XML file. Names are in lower case and without their namespace. */
final class XmlNode {
    private static final int MAX_DEPTH = 100;
    private static final int MAX_PARTS = 200_000;

    private final String name;
    private final Map<String, String> attributes = new HashMap<>();
    private final List<XmlNode> children = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    private XmlNode(XMLStreamReader xml) {
        name = lower(xml.getLocalName());
        for (int at = 0; at < xml.getAttributeCount(); at++) {
            attributes.put(lower(xml.getAttributeLocalName(at)), xml.getAttributeValue(at));
        }
    }

    static String rootName(String document) {
        try {
            XMLStreamReader xml = reader(document);
            while (!xml.isStartElement()) {
                xml.next();
            }
            return lower(xml.getLocalName());
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    /** Hands over each element with one of the {@code names}, and the open elements around it, the innermost first. */
    static void each(String document, Set<String> names, BiConsumer<XmlNode, Deque<XmlNode>> sink) {
        Deque<XmlNode> open = new ArrayDeque<>();
        try {
            for (XMLStreamReader xml = reader(document); xml.hasNext(); xml.next()) {
                if (xml.isStartElement()) {
                    XmlNode node = new XmlNode(xml);
                    if (names.contains(node.name)) {
                        node.fill(xml);
                        sink.accept(node, open);
                    } else {
                        push(open, node);
                    }
                } else if (xml.isEndElement()) {
                    open.pop();
                }
            }
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    String name() {
        return name;
    }

    String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    void adopt(XmlNode child) {
        children.add(child);
    }

    Stream<XmlNode> children() {
        return children.stream();
    }

    Stream<XmlNode> children(String childName) {
        return children.stream().filter(child -> child.name.equals(childName));
    }

    Stream<XmlNode> descendants(String wanted) {
        return children.stream()
                .flatMap(child -> child.name.equals(wanted) ? Stream.of(child) : child.descendants(wanted));
    }

    /** The text of the first child of that name; empty if there is none. */
    String text(String childName) {
        return children(childName).map(XmlNode::text).findFirst().orElse("");
    }

    /** With any elements inside it as bare tags, since people put HTML into descriptions without escaping it. */
    String text() {
        return text.toString().strip();
    }

    private void fill(XMLStreamReader xml) throws XMLStreamException {
        Deque<XmlNode> open = new ArrayDeque<>(List.of(this));
        int parts = 0;
        while (!open.isEmpty()) {
            xml.next();
            XmlNode current = open.element();
            if (xml.isStartElement()) {
                if (++parts > MAX_PARTS) {
                    throw new TooLargeException(
                            "One place has over %s XML elements; remove long tracks.".formatted(MAX_PARTS));
                }
                XmlNode child = new XmlNode(xml);
                current.adopt(child);
                push(open, child);
            } else if (xml.isEndElement()) {
                open.pop();
                if (open.stream().anyMatch(outer -> outer.name.contains("desc"))) {
                    String closing = current.name.equals("br") ? "" : "</" + current.name + ">";
                    open.element().text.append("<" + current.name + ">" + current.text + closing);
                    current.text.setLength(0);
                    current.text.trimToSize();
                } else if (open.stream().anyMatch(outer -> outer.name.equals("p"))) {
                    // A paragraph of OpenDocument has its styled words, spaces and breaks as elements.
                    open.element()
                            .text
                            .append(
                                    switch (current.name) {
                                        case "s", "tab" -> " ";
                                        case "line-break" -> "\n";
                                        default -> current.text;
                                    });
                }
            } else if (xml.isCharacters() || xml.getEventType() == XMLStreamReader.CDATA) {
                current.text.append(xml.getText());
            }
        }
    }

    private static void push(Deque<XmlNode> open, XmlNode node) {
        if (open.size() >= MAX_DEPTH) {
            throw new TooLargeException("The XML is nested over %s deep; export the places anew.".formatted(MAX_DEPTH));
        }
        open.push(node);
    }

    private static XMLStreamReader reader(String document) throws XMLStreamException {
        XMLInputFactory factory = SafeXml.factory();
        // Apps often use a prefix that they never declare.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        return factory.createXMLStreamReader(new StringReader(document));
    }

    private static String lower(String name) {
        return name.substring(name.indexOf(':') + 1).toLowerCase(Locale.ROOT);
    }

    private static InvalidInputException malformed(XMLStreamException e) {
        return new InvalidInputException(
                "file",
                "The XML cannot be read (%.200s). It may be cut short, or have a bare & or an entity of its own; correct it, or export it anew."
                        .formatted(String.valueOf(e.getMessage()).replaceAll("\\s+", " ")));
    }
}
