package org.riddlewalk.distance.osm;

import java.io.InputStream;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.riddlewalk.domain.geo.Position;

/**
 * Streams the elements of OpenStreetMap XML. The nodes and ways that Overpass spells out inside an element, with
 * {@code out geom}, come before it as elements of their own.
 */
final class XmlElements {
    private final XMLStreamReader xml;
    private final Consumer<Element> sink;

    private XmlElements(XMLStreamReader xml, Consumer<Element> sink) {
        this.xml = xml;
        this.sink = sink;
    }

    static void read(InputStream in, Consumer<Element> sink) throws XMLStreamException {
        XMLStreamReader xml = OsmXml.reader(in);
        XmlElements elements = new XmlElements(xml, sink);
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                switch (xml.getLocalName()) {
                    case "node" -> elements.read(Element.Kind.NODE);
                    case "way" -> elements.read(Element.Kind.WAY);
                    case "relation" -> elements.read(Element.Kind.RELATION);
                    case "remark" -> OsmXml.refuseIfPartial(xml.getElementText());
                    case "action" -> throw OtherFormats.refusal("is an Overpass diff, which holds only changes");
                    default -> {}
                }
            }
        }
    }

    private void read(Element.Kind kind) throws XMLStreamException {
        String version = xml.getAttributeValue(null, "version");
        Element element = new Element(
                kind,
                id("id"),
                version == null || version.isBlank() ? 0 : Integer.parseInt(version.strip()),
                OsmXml.isDeleted(xml));
        // The way that an nd belongs to: the element, or a relation's latest member.
        Element way = element;
        for (int depth = 0; ; xml.next()) {
            if (xml.isStartElement()) {
                depth++;
                way = element.deleted() ? way : take(element, way);
            } else if (xml.isEndElement()) {
                if (--depth == 0) {
                    sink.accept(element);
                    return;
                }
                if (xml.getLocalName().equals("member")
                        && way.kind() == Element.Kind.WAY
                        && kind == Element.Kind.RELATION) {
                    if (!way.nodes().isEmpty()) {
                        sink.accept(way);
                    }
                    way = element;
                }
            }
        }
    }

    /** Returns the way that the next nd belongs to. */
    private Element take(Element element, Element way) throws XMLStreamException {
        Position point = xml.getAttributeValue(null, "lat") == null
                ? null
                : new Position(degrees(xml, "lat"), degrees(xml, "lon"));
        if (point != null) {
            element.points().add(point);
        }
        boolean refers = xml.getAttributeValue(null, "ref") != null;
        switch (xml.getLocalName()) {
            case "tag" -> element.tags().put(attribute(xml, "k"), attribute(xml, "v"));
            case "nd" -> {
                // Overpass leaves an empty nd for each point outside the box that was asked for.
                long node = refers ? id("ref") : point == null ? PointIds.GAP : PointIds.of(point);
                way.nodes().add(node);
                if (point != null) {
                    sink.accept(Element.impliedNode(node, point));
                }
            }
            case "member" -> {
                String type = attribute(xml, "type");
                if (refers && type.equals("way")) {
                    element.ways().add(id("ref"));
                    return new Element(Element.Kind.WAY, id("ref"));
                } else if (refers && type.equals("node")) {
                    element.nodes().add(id("ref"));
                }
            }
            default -> {}
        }
        return way;
    }

    private long id(String name) throws XMLStreamException {
        return Long.parseLong(attribute(xml, name));
    }

    private static double degrees(XMLStreamReader xml, String name) throws XMLStreamException {
        return Double.parseDouble(attribute(xml, name).replace(',', '.'));
    }

    private static String attribute(XMLStreamReader xml, String name) throws XMLStreamException {
        String value = xml.getAttributeValue(null, name);
        if (value == null) {
            throw new XMLStreamException("a %s has no %s".formatted(xml.getLocalName(), name), xml.getLocation());
        }
        return value;
    }
}
