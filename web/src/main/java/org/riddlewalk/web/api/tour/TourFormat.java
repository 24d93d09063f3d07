package org.riddlewalk.web.api.tour;

import jakarta.ws.rs.NotAcceptableException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.Arrays;

/** What a tour can be sent as. A wildcard gets the first. */
enum TourFormat {
    JSON(MediaType.APPLICATION_JSON),
    GEOJSON(TourGeoJson.MEDIA_TYPE),
    GPX(TourGpx.MEDIA_TYPE);

    static final String ATTRIBUTION = "Street data © OpenStreetMap contributors, ODbL";

    private final String mediaType;

    TourFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    String mediaType() {
        return mediaType;
    }

    static TourFormat acceptedBy(HttpHeaders headers) {
        return headers.getAcceptableMediaTypes().stream()
                .flatMap(accepted -> Arrays.stream(values())
                        .filter(format -> accepted.isCompatible(MediaType.valueOf(format.mediaType))))
                .findFirst()
                .orElseThrow(NotAcceptableException::new);
    }
}
