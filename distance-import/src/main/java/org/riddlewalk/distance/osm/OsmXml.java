package org.riddlewalk.distance.osm;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** What reading OpenStreetMap XML needs. */
final class OsmXml {
    private static final Pattern OSM_START = Pattern.compile("(?s)\\s*(?:<[?!].*?)?<osm[\\s>]");

    private OsmXml() {}

    /** As when an editor has saved the file in a code page, and left its declaration. */
    static boolean isNotUtf8(Exception failure) {
        return String.valueOf(failure.getMessage()).contains("Invalid UTF-8");
    }

    /** The name of the outermost element; empty if this is no XML. */
    static String root(byte[] head) {
        try {
            XMLStreamReader xml = reader(new ByteArrayInputStream(head));
            while (!xml.isStartElement() && xml.hasNext()) {
                xml.next();
            }
            return xml.isStartElement() ? xml.getLocalName() : "";
        } catch (XMLStreamException e) {
            if (isNotUtf8(e)
                    && OSM_START
                            .matcher(new String(head, StandardCharsets.ISO_8859_1))
                            .lookingAt()) {
                throw OsmFormat.damaged(e);
            }
            return "";
        }
    }

    static XMLStreamReader reader(InputStream in) throws XMLStreamException {
        try {
            // An editor that saves as UTF-16 leaves the declaration saying UTF-8, so the byte-order mark decides.
            BOMInputStream marked = BOMInputStream.builder()
                    .setInputStream(in)
                    .setByteOrderMarks(ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                    .get();
            return marked.hasBOM()
                    ? SafeXml.factory().createXMLStreamReader(new InputStreamReader(marked, marked.getBOMCharsetName()))
                    : SafeXml.factory().createXMLStreamReader(marked);
        } catch (IOException e) {
            throw new XMLStreamException(e);
        }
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
}
