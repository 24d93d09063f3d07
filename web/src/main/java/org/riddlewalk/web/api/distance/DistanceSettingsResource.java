package org.riddlewalk.web.api.distance;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import org.riddlewalk.distance.job.DistanceJobs;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.matrix.DistanceSettings;
import org.riddlewalk.domain.matrix.StoredDistanceSettings;
import org.riddlewalk.web.api.json.Fields;

/** How a city's distances are measured. The remote key goes in, and never comes out. */
@Path("admin/cities/{city}/distance-settings")
@RolesAllowed({"operator", "admin"})
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class DistanceSettingsResource {
    private static final List<String> FIELDS = List.of(
            "source",
            "profiles",
            "streetsUrl",
            "remoteUrl",
            "remoteKey",
            "hosted",
            "blockSize",
            "sendPositions",
            "everyHours",
            "creditsPerMinute");

    @Inject
    DistanceJobs jobs;

    @Inject
    StoredDistanceSettings settings;

    @Inject
    Cities cities;

    public record SettingsJson(
            DistanceSource source,
            Set<Profile> profiles,
            String streetsUrl,
            String remoteUrl,
            boolean hasRemoteKey,
            boolean hosted,
            int blockSize,
            boolean sendPositions,
            int everyHours,
            int creditsPerMinute) {
        public SettingsJson(
                DistanceSource source,
                Set<Profile> profiles,
                String streetsUrl,
                String remoteUrl,
                boolean hasRemoteKey,
                boolean hosted,
                int blockSize,
                boolean sendPositions,
                int everyHours) {
            this(
                    source,
                    profiles,
                    streetsUrl,
                    remoteUrl,
                    hasRemoteKey,
                    hosted,
                    blockSize,
                    sendPositions,
                    everyHours,
                    0);
        }
    }

    @GET
    public SettingsJson get(@PathParam("city") String city) {
        DistanceSettings now = settings.of(cities.get(city).id());
        return new SettingsJson(
                now.source(),
                now.profiles(),
                now.streetsUrl(),
                now.remoteUrl(),
                !now.remoteKey().isEmpty(),
                now.hosted(),
                now.blockSize(),
                now.sendPositions(),
                now.everyHours(),
                now.creditsPerMinute());
    }

    /** Changes the settings that the body names. */
    @PUT
    public SettingsJson change(@PathParam("city") String city, InputStream body) throws IOException {
        Fields fields = Fields.read(body, FIELDS);
        jobs.configure(city, now -> read(fields, now));
        return get(city);
    }

    private static DistanceSettings read(Fields fields, DistanceSettings now) {
        String remoteUrl = fields.text("remoteUrl").orElse(now.remoteUrl());
        return new DistanceSettings(
                fields.choice("source", DistanceSource.class).orElse(now.source()),
                fields.texts("profiles").isPresent() ? fields.choices("profiles", Profile.class) : now.profiles(),
                fields.text("streetsUrl").orElse(now.streetsUrl()),
                remoteUrl,
                fields.text("remoteKey").orElse(now.keyFor(remoteUrl)),
                fields.flag("hosted").orElse(now.hosted()),
                fields.whole("blockSize", 2, 1000).map(Long::intValue).orElse(now.blockSize()),
                fields.flag("sendPositions").orElse(now.sendPositions()),
                fields.whole("everyHours", 0, 24 * 366).map(Long::intValue).orElse(now.everyHours()),
                fields.whole("creditsPerMinute", 0, DistanceSettings.MAX_CREDITS_PER_MINUTE)
                        .map(Long::intValue)
                        .orElse(now.creditsPerMinute()));
    }
}
