package org.riddlewalk.admin.exchange.mapping;

import java.util.List;
import java.util.Locale;

/** What a column can mean, with the other headers that it is known by, the surest first. */
public enum Field {
    POI_ID("id place_id ort_id kennung objectid osm_id feature_id"),
    NAME("title titel bezeichnung poi_name place_name place poi sehenswürdigkeit"),
    LAT("latitude breitengrad breite geo_latitude geo_lat geographische_breite geografische_breite y"),
    LON("longitude lng long längengrad länge geo_longitude geo_lon geographische_länge geografische_länge x"),
    /** Both coordinates in one cell. */
    POSITION("wkt geometry geometrie geom the_geom shape coordinates koordinaten lat_lon lat_lng"),
    ENTRANCE_LAT("entrance_latitude eingang_breitengrad eingang_breite eingang_lat"),
    ENTRANCE_LON("entrance_longitude entrance_lng eingang_längengrad eingang_länge eingang_lon"),
    PROMINENCE("bekanntheit prominenz"),
    STATUS("published veröffentlicht"),
    ATTRIBUTES("attribute merkmale eigenschaften"),
    OPENING_HOURS("öffnungszeiten hours"),
    DESCRIPTION("beschreibung desc"),
    /** Says that descriptions are not HTML, however they look. */
    DESCRIPTION_FORMAT("beschreibungsformat"),
    PICTURE_URL("image_url bild_url picture image bild photo foto"),
    PICTURE_CREDIT("image_credit photo_credit bildnachweis bildquelle"),
    RIDDLE_ID("rätsel_id question_id frage_id"),
    RIDDLE_STATUS("rätsel_status"),
    CATEGORY("kategorie theme thema type typ folder ordner"),
    DIFFICULTY("schwierigkeit schwierigkeitsgrad"),
    KIND("riddle_kind riddle_type rätselart rätseltyp"),
    QUESTION("frage riddle rätsel"),
    CHOICES("options auswahl optionen antwortmöglichkeiten"),
    ANSWERS("answer antworten antwort solution lösung"),
    TOLERANCE("toleranz"),
    HINTS("hint hinweise hinweis tipps tipp"),
    EXPLANATION("erklärung erläuterung auflösung"),
    /** This and the colour are used only where the category is new. */
    CATEGORY_LABEL("kategoriename"),
    CATEGORY_COLOUR("category_color kategoriefarbe");

    private final String aliases;

    Field(String aliases) {
        this.aliases = aliases;
    }

    /** Our own header for the field. */
    public String header() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean translated() {
        return switch (this) {
            case NAME, DESCRIPTION, QUESTION, CHOICES, ANSWERS, HINTS, EXPLANATION, CATEGORY_LABEL -> true;
            default -> false;
        };
    }

    /** Whether the field describes the row's riddle and not its place. */
    public boolean ofRiddle() {
        return compareTo(RIDDLE_ID) >= 0;
    }

    List<String> headers() {
        return List.of((header() + " " + aliases).split(" ", -1));
    }
}
