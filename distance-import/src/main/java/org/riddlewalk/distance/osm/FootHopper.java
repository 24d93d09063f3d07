package org.riddlewalk.distance.osm;

import static com.graphhopper.json.Statement.Else;
import static com.graphhopper.json.Statement.ElseIf;
import static com.graphhopper.json.Statement.If;
import static com.graphhopper.json.Statement.Op.LIMIT;
import static com.graphhopper.json.Statement.Op.MULTIPLY;

import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.DefaultImportRegistry;
import com.graphhopper.routing.ev.ImportRegistry;
import com.graphhopper.routing.ev.ImportUnit;
import com.graphhopper.routing.ev.SimpleBooleanEncodedValue;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.PointList;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.domain.distance.Profile;

/** Embedded GraphHopper, set to find each profile's best walk. */
final class FootHopper {
    private static final int KM_PER_HOUR = 5;
    /** GraphHopper's weight for a metre of a way that the profile has nothing against. */
    static final double WEIGHT_PER_METER = 3.6 / KM_PER_HOUR;

    /** GraphHopper drops a network with fewer edges, unless it is the largest. */
    private static final int MIN_NETWORK_EDGES = 200;

    private static final String PARK = "park";
    private static final List<String> CLOSED_WHERE = List.of(
            "!foot_access",
            "foot_road_access == PRIVATE",
            "road_environment == FERRY",
            "hike_rating >= 2",
            "country == DEU && road_class == BRIDLEWAY && foot_road_access != YES");
    private static final String MAIN_ROAD =
            "road_class == TRUNK || road_class == PRIMARY || road_class == SECONDARY || road_class == TERTIARY";
    private static final String BESIDE_TRAFFIC =
            "footway == SIDEWALK || footway == CROSSING || footway == TRAFFIC_ISLAND";
    private static final String WITHOUT_TRAFFIC = "road_class == FOOTWAY || road_class == PATH || road_class == STEPS"
            + " || road_class == TRACK || road_class == LIVING_STREET";

    private FootHopper() {}

    /** Not yet imported. The caller closes it. */
    static GraphHopper on(Extract extract, Path workFolder, Set<Profile> profiles, Progress progress) {
        return new GraphHopper()
                .setOSMFile(extract.file().toString())
                .setGraphHopperLocation(workFolder.toString())
                .setStoreOnFlush(false)
                .setImportRegistry(withParks(extract, progress))
                .setEncodedValuesString(
                        "foot_access, foot_road_access, road_environment, hike_rating, country, road_class, footway, "
                                + PARK)
                .setProfiles(profiles.stream()
                        .map(profile ->
                                new com.graphhopper.config.Profile(name(profile)).setCustomModel(model(profile)))
                        .toList())
                .setMinNetworkSize(MIN_NETWORK_EDGES)
                // Sorting fails on an extract whose ways are cut at its edge.
                .setSortGraph(false);
    }

    static String name(Profile profile) {
        return profile.name().toLowerCase(Locale.ROOT);
    }

    private static CustomModel model(Profile profile) {
        CustomModel model = new CustomModel().addToSpeed(If("true", LIMIT, String.valueOf(KM_PER_HOUR)));
        CLOSED_WHERE.forEach(condition -> model.addToPriority(If(condition, MULTIPLY, "0")));
        return switch (profile) {
            case WALK -> model;
            case STEP_FREE -> model.addToPriority(If("road_class == STEPS", MULTIPLY, "0"));
            case QUIET ->
                model.addToPriority(If(MAIN_ROAD, MULTIPLY, "0.4"))
                        .addToPriority(ElseIf(BESIDE_TRAFFIC, MULTIPLY, "0.625"))
                        .addToPriority(ElseIf(PARK + " || road_class == PEDESTRIAN", MULTIPLY, "1"))
                        .addToPriority(ElseIf(WITHOUT_TRAFFIC, MULTIPLY, "0.8"))
                        .addToPriority(Else(MULTIPLY, "0.625"));
        };
    }

    /** GraphHopper asks about each edge as it makes it, which also tells how far the import is. */
    private static ImportRegistry withParks(Extract extract, Progress progress) {
        ImportRegistry standard = new DefaultImportRegistry();
        AtomicLong segments = new AtomicLong();
        ImportUnit parks =
                ImportUnit.create(PARK, options -> new SimpleBooleanEncodedValue(PARK), (values, options) -> {
                    BooleanEncodedValue park = values.getBooleanEncodedValue(PARK);
                    return (edge, flags, way, relations) -> {
                        PointList line = way.getTag("point_list", PointList.EMPTY);
                        park.setBool(false, edge, flags, extract.parks().holdMostOf(line));
                        progress.report(segments.addAndGet(line.size() - 1L), extract.segments());
                    };
                });
        return name -> name.equals(PARK) ? parks : standard.createImportUnit(name);
    }
}
