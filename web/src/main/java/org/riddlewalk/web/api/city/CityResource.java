package org.riddlewalk.web.api.city;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.text.Collator;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.domain.snapshot.Snapshots;
import org.riddlewalk.web.api.json.Fields;
import org.riddlewalk.web.api.json.WantedLanguages;

@Path("cities")
@Produces(MediaType.APPLICATION_JSON)
@ApplicationScoped
public class CityResource {
    private static final int MOST_POINTS = 100;

    // Each is worked out once for a snapshot, and goes with it.
    private final Map<CitySnapshot, CityJson> cities = Collections.synchronizedMap(new WeakHashMap<>());
    private final Map<CitySnapshot, Tagged> streets = Collections.synchronizedMap(new WeakHashMap<>());
    private final Map<CitySnapshot, NameIndex> names = Collections.synchronizedMap(new WeakHashMap<>());
    private final Map<CitySnapshot, List<MapShape>> shapes = Collections.synchronizedMap(new WeakHashMap<>());

    private final Map<CitySnapshot, FeaturedRequests> featuredRequests =
            Collections.synchronizedMap(new WeakHashMap<>());

    @Inject
    Snapshots snapshots;

    @GET
    public Response all(@Context Request request) {
        return new Tagged(snapshots.all().stream().map(this::json).toList()).answer(request);
    }

    @GET
    @Path("{city}")
    public Response one(@PathParam("city") String cityId, @Context Request request) {
        return new Tagged(json(snapshots.of(cityId))).answer(request);
    }

    @GET
    @Path("{city}/streets")
    public Response streets(@PathParam("city") String cityId, @Context Request request) {
        return streets.computeIfAbsent(snapshots.of(cityId), city -> new Tagged(StreetsJson.of(city)))
                .answer(request);
    }

    @GET
    @Path("{city}/places")
    public Response places(
            @PathParam("city") String cityId,
            @QueryParam("language") @Nullable String language,
            @Context HttpHeaders headers,
            @Context Request request) {
        CitySnapshot city = snapshots.of(cityId);
        List<String> languages = WantedLanguages.of(Optional.ofNullable(language), headers, city.city());
        return translated(
                city.pois().stream()
                        .sorted(Comparator.comparing(Poi::id))
                        .map(poi -> ListedPlaceJson.of(poi, languages))
                        .toList(),
                request);
    }

    @GET
    @Path("{city}/featured-tours")
    public Response featuredTours(
            @PathParam("city") String cityId,
            @QueryParam("language") @Nullable String language,
            @Context HttpHeaders headers,
            @Context Request request) {
        CitySnapshot city = snapshots.of(cityId);
        List<String> languages = WantedLanguages.of(Optional.ofNullable(language), headers, city.city());
        FeaturedRequests requests = featuredRequests.computeIfAbsent(city, unused -> new FeaturedRequests());
        return translated(
                city.featuredTours().stream()
                        .map(tour -> FeaturedTourJson.of(city, tour, requests.now(city, tour), languages))
                        .sorted(Comparator.comparing(
                                FeaturedTourJson::name, Collator.getInstance(Locale.forLanguageTag(languages.get(0)))))
                        .toList(),
                request);
    }

    private static Response translated(List<?> reply, Request request) {
        return Response.fromResponse(new Tagged(reply).answer(request))
                .header(HttpHeaders.VARY, HttpHeaders.ACCEPT_LANGUAGE)
                .build();
    }

    /** A POST, so that what a walker looks for stays out of access logs. */
    @POST
    @Path("{city}/search")
    public Response search(@PathParam("city") String cityId, @Context HttpHeaders headers, InputStream body)
            throws IOException {
        CitySnapshot city = snapshots.of(cityId);
        Fields fields = Fields.read(body, List.of("text", "language"));
        String text = fields.text("text").orElseThrow(() -> fields.missing("text"));
        List<String> languages = WantedLanguages.of(fields.text("language"), headers, city.city());
        return Response.ok(names.computeIfAbsent(city, NameIndex::new).search(text, languages))
                .build();
    }

    /** A POST, so that the points stay out of access logs. */
    @POST
    @Path("{city}/map")
    public Response map(@PathParam("city") String cityId, InputStream body) throws IOException {
        CitySnapshot city = snapshots.of(cityId);
        List<Position> near =
                Checks.atMost("near", Fields.read(body, List.of("near")).positions("near"), MOST_POINTS);
        List<MapShape> all = shapes.computeIfAbsent(
                city, each -> MapShapes.of(each.network(Profile.WALK).walks()));
        return Response.ok(CityMapJson.of(
                        all, city.pois().stream().map(Poi::position).toList(), near))
                .build();
    }

    private CityJson json(CitySnapshot city) {
        return cities.computeIfAbsent(city, CityJson::of);
    }
}
