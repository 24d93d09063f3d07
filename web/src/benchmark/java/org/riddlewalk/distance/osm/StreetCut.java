package org.riddlewalk.distance.osm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.input.Checks;

/** Saves an area's streets as the product cuts them. It lies in this package to reach {@link OsmCut}. */
public final class StreetCut {
    private StreetCut() {}

    /** Writes gzipped XML. */
    public static void write(Path osmFile, Bounds area, Path target) throws IOException {
        Extract extract = OsmCut.of(osmFile, area, Progress.IGNORED);
        try (Writer out = new BufferedWriter(
                new OutputStreamWriter(new GZIPOutputStream(Files.newOutputStream(target)), UTF_8))) {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
            xml.writeStartElement("osm");
            writeNodes(extract, xml);
            for (Map.Entry<Long, Extract.Shape> way : extract.ways().entrySet()) {
                writeShape("way", way.getKey(), way.getValue(), xml);
            }
            for (int number = 0; number < extract.relations().size(); number++) {
                writeShape("relation", number + 1, extract.relations().get(number), xml);
            }
            xml.writeEndDocument();
            xml.flush();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    private static void writeNodes(Extract extract, XMLStreamWriter xml) throws XMLStreamException {
        for (long id : extract.ways().values().stream()
                .flatMapToLong(way -> Arrays.stream(way.members))
                .sorted()
                .distinct()
                .toArray()) {
            int node = extract.nodes().numberOf(id);
            if (node != Nodes.MISSING) {
                xml.writeStartElement("node");
                xml.writeAttribute("id", String.valueOf(id));
                xml.writeAttribute(
                        "lat", Checks.plain(extract.nodes().position(node).lat()));
                xml.writeAttribute(
                        "lon", Checks.plain(extract.nodes().position(node).lon()));
                endWithTags(extract.nodes().tagsOf(node), xml);
            }
        }
    }

    private static void writeShape(String kind, long id, Extract.Shape shape, XMLStreamWriter xml)
            throws XMLStreamException {
        xml.writeStartElement(kind);
        xml.writeAttribute("id", String.valueOf(id));
        for (long member : shape.members) {
            xml.writeEmptyElement(kind.equals("way") ? "nd" : "member");
            xml.writeAttribute("ref", String.valueOf(member));
            if (!kind.equals("way")) {
                xml.writeAttribute("type", "way");
                xml.writeAttribute("role", "");
            }
        }
        endWithTags(shape.tags, xml);
    }

    private static void endWithTags(Map<String, String> tags, XMLStreamWriter xml) throws XMLStreamException {
        for (Map.Entry<String, String> tag : new TreeMap<>(tags).entrySet()) {
            xml.writeEmptyElement("tag");
            xml.writeAttribute("k", tag.getKey());
            xml.writeAttribute("v", tag.getValue().replaceAll("\\p{Cntrl}", " "));
        }
        xml.writeEndElement();
    }
}
