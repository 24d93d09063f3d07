package org.riddlewalk.web.api.tour;

import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.planner.tour.Leg;
import org.riddlewalk.planner.tour.Tour;

/** A tour as GPX 1.1: a waypoint with its question for each stop, and one unbroken track. */
final class TourGpx {
    static final String MEDIA_TYPE = "application/gpx+xml";

    /** XML has no way to write these, not even escaped. */
    private static final Pattern UNWRITABLE =
            Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

    private final XMLStreamWriter xml;

    private TourGpx(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static byte[] of(String cityName, TourJson json, Tour tour) {
        StringWriter text = new StringWriter();
        try {
            new TourGpx(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text))
                    .document("Riddlewalk: " + cityName, json.stops(), tour.legs());
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private void document(String name, List<TourJson.StopJson> stops, List<Leg> legs) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        start("gpx");
        xml.writeDefaultNamespace("http://www.topografix.com/GPX/1/1");
        xml.writeAttribute("version", "1.1");
        xml.writeAttribute("creator", "Riddlewalk");
        metadata(name);
        for (int i = 0; i < stops.size(); i++) {
            waypoint(i + 1, stops.get(i));
        }
        track(name, legs);
        xml.writeEndDocument();
        xml.flush();
    }

    private void metadata(String name) throws XMLStreamException {
        start("metadata");
        leaf("name", name);
        leaf("desc", TourFormat.ATTRIBUTION);
        start("copyright");
        xml.writeAttribute("author", "OpenStreetMap contributors");
        leaf("license", "https://www.openstreetmap.org/copyright");
        xml.writeEndElement();
        xml.writeEndElement();
    }

    private void waypoint(int number, TourJson.StopJson stop) throws XMLStreamException {
        RiddleJson riddle = stop.riddle();
        List<String> choices = riddle.choices();
        point("wpt", new Position(stop.lat(), stop.lon()));
        leaf("name", number + ". " + stop.name());
        String task = riddle.question() + (choices == null ? "" : "\n" + String.join(" / ", choices));
        // Map apps show a description as HTML if it looks like that, so an editor's "<b>" must not open a tag.
        leaf("desc", task.replaceAll("<(?=[A-Za-z/!])", "< "));
        leaf("type", riddle.category());
        xml.writeEndElement();
    }

    private void track(String name, List<Leg> legs) throws XMLStreamException {
        start("trk");
        leaf("name", name);
        leaf("type", "walking");
        start("trkseg");
        Position last = null;
        for (Leg leg : legs) {
            for (Position position : leg.path()) {
                if (!position.equals(last)) {
                    point("trkpt", position);
                    xml.writeEndElement();
                }
                last = position;
            }
        }
        xml.writeEndElement();
        xml.writeEndElement();
    }

    private void point(String name, Position position) throws XMLStreamException {
        start(name);
        xml.writeAttribute("lat", String.format(Locale.ROOT, "%.7f", position.lat()));
        xml.writeAttribute("lon", String.format(Locale.ROOT, "%.7f", position.lon()));
    }

    private void start(String name) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(name);
    }

    private void leaf(String name, String text) throws XMLStreamException {
        xml.writeStartElement(name);
        xml.writeCharacters(UNWRITABLE.matcher(text).replaceAll(" "));
        xml.writeEndElement();
    }
}
