package org.riddlewalk.distance.osm;

import java.io.InputStream;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.riddlewalk.domain.geo.Position;

/** Streams the elements of OpenStreetMap XML, with the centres and geometries that Overpass adds. */
final class XmlElements {
    private XmlElements() {}

    static void read(InputStream in, Consumer<Element> sink) throws XMLStreamException {
        XMLStreamReader xml = OsmXml.reader(in);
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT && !OsmXml.isDeleted(xml)) {
                switch (xml.getLocalName()) {
                    case "node" -> sink.accept(element(Element.Kind.NODE, xml));
                    case "way" -> sink.accept(element(Element.Kind.WAY, xml));
                    case "relation" -> sink.accept(element(Element.Kind.RELATION, xml));
                    case "remark" -> OsmXml.refuseIfPartial(xml.getElementText());
                    default -> {}
                }
            }
        }
    }

    private static Element element(Element.Kind kind, XMLStreamReader xml) throws XMLStreamException {
        Element element = new Element(kind, Long.parseLong(attribute(xml, "id")));
        for (int depth = 0; ; xml.next()) {
            if (xml.isStartElement()) {
                depth++;
                take(xml, element);
            } else if (xml.isEndElement() && --depth == 0) {
                return element;
            }
        }
    }

    private static void take(XMLStreamReader xml, Element element) throws XMLStreamException {
        String name = xml.getLocalName();
        String type = name.equals("member") ? attribute(xml, "type") : "";
        if (xml.getAttributeValue(null, "lat") != null) {
            element.points().add(new Position(degrees(xml, "lat"), degrees(xml, "lon")));
        } else if (name.equals("tag")) {
            element.tags().put(attribute(xml, "k"), attribute(xml, "v"));
        } else if (name.equals("nd") || type.equals("node") || type.equals("way")) {
            // Overpass leaves an empty nd for each point outside the box that was asked for.
            String ref = xml.getAttributeValue(null, "ref");
            if (ref != null) {
                (type.equals("way") ? element.ways() : element.nodes()).add(Long.parseLong(ref));
            }
        }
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
