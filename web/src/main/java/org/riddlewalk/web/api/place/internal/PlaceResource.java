package org.riddlewalk.web.api.place.internal;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import org.riddlewalk.admin.picture.internal.PictureIntake;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.web.api.json.Fields;
import org.riddlewalk.web.api.json.Query;

/** One place with its riddles, for editors' scripts. A slash in an id may be percent-encoded or plain. */
@Path("admin/cities/{city}/places")
@RolesAllowed({"editor", "admin"})
@ApplicationScoped
public class PlaceResource {
    private static final String ID = "{place:.+?}";

    /** Twenty riddles in many languages outgrow the limit on other bodies. */
    private static final int MAX_BODY_BYTES = 4 * 1024 * 1024;

    @Inject
    Places places;

    @Inject
    PictureIntake intake;

    @GET
    @Path(ID)
    @Produces(MediaType.APPLICATION_JSON)
    public Response get(@PathParam("city") String cityId, @PathParam("place") String id, @Context HttpHeaders headers) {
        Poi place = places.get(cityId, id);
        PlaceJson json = PlaceJson.of(place);
        return (Preconditions.of(headers).has(place) ? Response.notModified() : Response.ok(json))
                .tag(json.tag())
                .build();
    }

    /** Creates the place, or changes the fields that the body names. */
    @PUT
    @Path(ID)
    @Produces(MediaType.APPLICATION_JSON)
    public Response save(
            @PathParam("city") String cityId,
            @PathParam("place") String id,
            @Context HttpHeaders headers,
            InputStream body)
            throws IOException {
        Fields fields = Fields.read(body, Fields.namesOf(PlaceJson.class), MAX_BODY_BYTES);
        Places.Saved saved = places.save(cityId, id, fields, Preconditions.of(headers));
        PlaceJson json = PlaceJson.of(saved.place());
        return Response.status(saved.created() ? Response.Status.CREATED : Response.Status.OK)
                .entity(json)
                .tag(json.tag())
                .build();
    }

    /** The body is the picture of the place, or of the riddle that the query names. */
    @PUT
    @Path(ID + "/picture")
    @Produces(MediaType.APPLICATION_JSON)
    public Response savePicture(
            @PathParam("city") String cityId,
            @PathParam("place") String id,
            @Context UriInfo uri,
            @Context HttpHeaders headers,
            InputStream body)
            throws IOException {
        PictureChange change = PictureChange.of(new Query(uri, PictureChange.PARAMETERS));
        Preconditions preconditions = Preconditions.of(headers);
        // What can be refused without the picture is refused before it is decoded and stored.
        places.checked(cityId, id, change, preconditions);
        String url = intake.take(body, headers.getLength()).url();
        PlaceJson json = PlaceJson.of(places.savePicture(cityId, id, change, url, preconditions));
        return Response.ok(json).tag(json.tag()).build();
    }

    @DELETE
    @Path(ID)
    public void delete(@PathParam("city") String cityId, @PathParam("place") String id, @Context HttpHeaders headers) {
        places.delete(cityId, id, Preconditions.of(headers));
    }
}
