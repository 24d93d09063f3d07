package org.riddlewalk.distance.osm;

import com.graphhopper.GraphHopper;
import com.graphhopper.config.Profile;
import com.graphhopper.json.Statement;
import com.graphhopper.util.CustomModel;
import java.nio.file.Path;
import java.util.List;

/** Embedded GraphHopper, set to find the shortest walk that is allowed. */
final class FootHopper {
    static final String PROFILE = "walk";

    /** GraphHopper drops a network with fewer edges, unless it is the largest. */
    private static final int MIN_NETWORK_EDGES = 200;

    private static final List<String> CLOSED_WHERE = List.of(
            "!foot_access",
            "foot_road_access == PRIVATE",
            "road_environment == FERRY",
            "hike_rating >= 2",
            "country == DEU && road_class == BRIDLEWAY && foot_road_access != YES");

    private FootHopper() {}

    /** Not yet imported. The caller closes it. */
    static GraphHopper on(Path osmFile, Path workFolder) {
        CustomModel model = new CustomModel().addToSpeed(Statement.If("true", Statement.Op.LIMIT, "5"));
        CLOSED_WHERE.forEach(condition -> model.addToPriority(Statement.If(condition, Statement.Op.MULTIPLY, "0")));
        return new GraphHopper()
                .setOSMFile(osmFile.toString())
                .setGraphHopperLocation(workFolder.toString())
                .setStoreOnFlush(false)
                .setEncodedValuesString(
                        "foot_access, foot_road_access, road_environment, hike_rating, country, road_class")
                .setProfiles(new Profile(PROFILE).setCustomModel(model))
                .setMinNetworkSize(MIN_NETWORK_EDGES)
                // Sorting fails on an extract whose ways are cut at its edge.
                .setSortGraph(false);
    }
}
