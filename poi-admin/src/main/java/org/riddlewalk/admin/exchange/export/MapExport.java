package org.riddlewalk.admin.exchange.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.mapping.Html;
import org.riddlewalk.admin.exchange.plan.Catalogue;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.poi.Poi;

/** Writes places for map apps: name, description and first category in the city's first language, and no riddles. */
final class MapExport {
    private final Catalogue catalogue;
    private final List<String> languages;
    private final XMLStreamWriter xml;

    private interface Content {
        void write(MapExport export) throws XMLStreamException;
    }

    private MapExport(Catalogue catalogue, XMLStreamWriter xml) {
        this.catalogue = catalogue;
        this.xml = xml;
        languages = catalogue.city().languages();
    }

    static void gpx(Catalogue catalogue, OutputStream out) throws IOException {
        write(catalogue, out, "gpx", "http://www.topografix.com/GPX/1/1", MapExport::waypoints);
    }

    static void kml(Catalogue catalogue, OutputStream out) throws IOException {
        write(catalogue, out, "kml", "http://www.opengis.net/kml/2.2", MapExport::folders);
    }

    private static void write(Catalogue catalogue, OutputStream out, String root, String namespace, Content content)
            throws IOException {
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeStartElement(root);
            xml.writeDefaultNamespace(namespace);
            content.write(new MapExport(catalogue, xml));
            xml.writeEndDocument();
            xml.flush();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    private void waypoints() throws XMLStreamException {
        xml.writeAttribute("version", "1.1");
        xml.writeAttribute("creator", "Riddlewalk");
        for (Poi poi : catalogue.pois()) {
            start("wpt");
            xml.writeAttribute("lat", Checks.plain(poi.position().lat()));
            xml.writeAttribute("lon", Checks.plain(poi.position().lon()));
            leaf("name", poi.name(languages));
            String description = poi.description(languages);
            leaf("desc", Html.isIn(description) ? Html.of(description) : description);
            leaf("type", category(poi));
            xml.writeEndElement();
        }
    }

    private void folders() throws XMLStreamException {
        start("Document");
        leaf("name", catalogue.city().name());
        Map<String, List<Poi>> byCategory = catalogue.pois().stream()
                .collect(Collectors.groupingBy(this::category, TreeMap::new, Collectors.toList()));
        for (Map.Entry<String, List<Poi>> folder : byCategory.entrySet()) {
            start("Folder");
            leaf("name", folder.getKey());
            for (Poi poi : folder.getValue()) {
                placemark(poi);
            }
            xml.writeEndElement();
        }
    }

    private void placemark(Poi poi) throws XMLStreamException {
        start("Placemark");
        leaf("name", poi.name(languages));
        leaf("description", Html.of(poi.description(languages)));
        xml.writeStartElement("ExtendedData");
        xml.writeStartElement("Data");
        xml.writeAttribute("name", Field.POI_ID.header());
        leaf("value", poi.id());
        xml.writeEndElement();
        xml.writeEndElement();
        xml.writeStartElement("Point");
        leaf(
                "coordinates",
                Checks.plain(poi.position().lon()) + ","
                        + Checks.plain(poi.position().lat()));
        xml.writeEndElement();
        xml.writeEndElement();
    }

    private String category(Poi poi) {
        return poi.riddles().stream()
                .limit(1)
                .flatMap(riddle -> catalogue.categories().stream()
                        .filter(category -> category.id().equals(riddle.category())))
                .map(category -> category.label(languages))
                .findFirst()
                .orElse("");
    }

    private void start(String name) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(name);
    }

    private void leaf(String name, String text) throws XMLStreamException {
        if (!text.isEmpty()) {
            xml.writeStartElement(name);
            xml.writeCharacters(text);
            xml.writeEndElement();
        }
    }
}
