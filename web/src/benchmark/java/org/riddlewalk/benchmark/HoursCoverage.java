package org.riddlewalk.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.riddlewalk.domain.hours.OpeningHours;
import org.riddlewalk.domain.input.InvalidInputException;

/** Counts the {@code opening_hours} values of an OpenStreetMap XML file that we evaluate, and lists the rest. */
final class HoursCoverage {
    static final String USAGE = "FILE.osm";

    private HoursCoverage() {}

    static void run(Arguments arguments) throws IOException {
        Path file = Path.of(arguments.next("an OpenStreetMap XML file"));
        arguments.end();
        List<String> values = values(file);
        List<String> unread =
                values.stream().filter(text -> !OpeningHours.of(text).known()).toList();
        int read = values.size() - unread.size();
        Report.title("Opening hours in " + file.getFileName());
        Report.text(
                "%d of %d values are evaluated (%s %%).",
                read, values.size(), Report.decimal(100.0 * read / values.size(), 1));
        Report.table("not evaluated", "why");
        unread.forEach(text -> Report.row(text, OpeningHours.of(text).fault().orElse("blank")));
    }

    private static List<String> values(Path file) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        List<String> values = new ArrayList<>();
        try (InputStream in = Files.newInputStream(file)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT
                        && "opening_hours".equals(xml.getAttributeValue(null, "k"))) {
                    values.add(xml.getAttributeValue(null, "v"));
                }
            }
        } catch (IOException | XMLStreamException e) {
            throw new InvalidInputException(
                    "file", "%s cannot be read (%s); give an OpenStreetMap XML file.".formatted(file, e));
        }
        return values;
    }
}
