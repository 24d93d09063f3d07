package org.riddlewalk.admin.exchange.export;

import java.io.IOException;
import java.io.OutputStream;
import org.riddlewalk.admin.exchange.plan.Catalogue;
import org.riddlewalk.domain.input.Keys;

/** The files that a city's places can be saved as. The first three hold everything that an import reads. */
public enum ExportFormat {
    CSV("text/csv; charset=utf-8"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    GEOJSON("application/geo+json"),
    GPX("application/gpx+xml"),
    KML("application/vnd.google-earth.kml+xml");

    private final String mediaType;

    ExportFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    public String mediaType() {
        return mediaType;
    }

    public String fileName(String cityId) {
        return cityId + "-pois." + Keys.of(this);
    }

    /** Writes drafts too, and leaves the stream open. */
    public void write(Catalogue catalogue, OutputStream out) throws IOException {
        switch (this) {
            case CSV -> Spreadsheets.csv(new Sheet(catalogue), out);
            case XLSX -> Spreadsheets.xlsx(new Sheet(catalogue), out);
            case GEOJSON -> GeoJsonExport.write(catalogue, out);
            case GPX -> MapExport.gpx(catalogue, out);
            case KML -> MapExport.kml(catalogue, out);
        }
    }
}
