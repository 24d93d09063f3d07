package org.riddlewalk.distance.osm;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Rewrites OpenStreetMap XML as GraphHopper needs it: in UTF-8, nothing before the root, nodes before ways, and no
 * negative ids. Overpass and map editors save files that are none of these. Relations do not bear on a walk.
 */
final class OsmXml {
    /** Above every real id. Editors give negative ids to what has been drawn but not yet uploaded. */
    private static final long DRAWN_IDS = 1L << 50;

    private static final List<String> KEPT_ATTRIBUTES = List.of("id", "ref", "lat", "lon", "k", "v");

    private OsmXml() {}

    static boolean begins(byte[] head) {
        try {
            XMLStreamReader xml = reader(new ByteArrayInputStream(head));
            while (!xml.isStartElement() && xml.hasNext()) {
                xml.next();
            }
            return xml.isStartElement() && xml.getLocalName().equals("osm");
        } catch (XMLStreamException e) {
            return false;
        }
    }

    static void normalise(InputStream in, Path target) throws IOException, XMLStreamException {
        Path wayFile = target.resolveSibling("ways.part");
        try (Writer nodeText = Files.newBufferedWriter(target);
                Writer wayText = Files.newBufferedWriter(wayFile)) {
            nodeText.write("<osm>");
            XMLStreamReader xml = reader(in);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT && !isDeleted(xml)) {
                    switch (xml.getLocalName()) {
                        case "node" -> copyElement(xml, nodeText);
                        case "way" -> copyElement(xml, wayText);
                        case "remark" -> refuseIfPartial(xml.getElementText());
                        default -> {}
                    }
                }
            }
            wayText.write("</osm>");
        }
        try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
            Files.copy(wayFile, out);
        }
        Files.delete(wayFile);
    }

    static XMLStreamReader reader(InputStream in) throws XMLStreamException {
        return SafeXml.factory().createXMLStreamReader(in);
    }

    static boolean isDeleted(XMLStreamReader xml) {
        return "delete".equals(xml.getAttributeValue(null, "action"))
                || "false".equals(xml.getAttributeValue(null, "visible"));
    }

    /** An Overpass server that gives up still ends its reply properly, and says so only in a remark. */
    static void refuseIfPartial(String remark) throws XMLStreamException {
        if (remark.contains("runtime error")) {
            throw new XMLStreamException(remark.strip());
        }
    }

    private static void copyElement(XMLStreamReader xml, Writer out) throws IOException, XMLStreamException {
        int depth = 0;
        while (true) {
            if (xml.isStartElement()) {
                depth++;
                out.write("<" + xml.getLocalName());
                for (String name : KEPT_ATTRIBUTES) {
                    String value = xml.getAttributeValue(null, name);
                    if (value != null) {
                        out.write(" " + name + "=\"" + attribute(name, value) + "\"");
                    }
                }
                out.write(">");
            } else if (xml.isEndElement()) {
                out.write("</" + xml.getLocalName() + ">");
                if (--depth == 0) {
                    return;
                }
            }
            xml.next();
        }
    }

    private static String attribute(String name, String value) {
        if (value.startsWith("-") && (name.equals("id") || name.equals("ref"))) {
            return String.valueOf(DRAWN_IDS - Long.parseLong(value));
        }
        return value.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    }
}
