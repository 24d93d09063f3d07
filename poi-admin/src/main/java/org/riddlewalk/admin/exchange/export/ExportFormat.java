package org.riddlewalk.admin.exchange.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.function.Function;
import org.riddlewalk.admin.exchange.plan.Catalogue;
import org.riddlewalk.domain.input.Keys;

/** The files that a city's places can be saved as. All but GPX and KML hold everything that an import reads. */
public enum ExportFormat {
    CSV("text/csv; charset=utf-8"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    GEOJSON("application/geo+json"),
    GPX("application/gpx+xml"),
    KML("application/vnd.google-earth.kml+xml"),
    ZIP("application/zip");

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

    /** Writes drafts too, and leaves the stream open. A ZIP gets no pictures. */
    public void write(Catalogue catalogue, OutputStream out) throws IOException {
        write(catalogue, url -> Optional.empty(), out);
    }

    /** A ZIP gets its pictures from {@code uploads}, by their addresses. */
    public void write(Catalogue catalogue, Function<String, Optional<byte[]>> uploads, OutputStream out)
            throws IOException {
        switch (this) {
            case CSV -> Spreadsheets.csv(new Sheet(catalogue), out);
            case XLSX -> Spreadsheets.xlsx(new Sheet(catalogue), out);
            case GEOJSON -> GeoJsonExport.write(catalogue, out);
            case GPX -> MapExport.gpx(catalogue, out);
            case KML -> MapExport.kml(catalogue, out);
            case ZIP -> ZipExport.write(CSV.fileName(catalogue.city().id()), catalogue, uploads, out);
        }
    }
}
