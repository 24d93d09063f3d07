package org.riddlewalk.distance.osm;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.GraphHopper;
import com.graphhopper.config.CHProfile;
import com.graphhopper.json.Statement;
import com.graphhopper.util.CustomModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.file.Scratch;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.geo.Position;

/** GraphHopper's own shortest walk, at its fastest: contracted, and asked for a length only. */
public final class PairRouter implements AutoCloseable {
    private static final String PROFILE = "foot";

    private final GraphHopper hopper;

    public PairRouter(Path osmFile, Scratch scratch) throws IOException {
        // GraphHopper reads only tidy files.
        Path tidy = scratch.folder().resolve("streets.osm.gz");
        StreetCut.write(osmFile, new Bounds(-90, -180, 90, 180), tidy);
        CustomModel shortest = new CustomModel()
                .addToSpeed(Statement.If("true", Statement.Op.LIMIT, "5"))
                .addToPriority(Statement.If("!foot_access || road_environment == FERRY", Statement.Op.MULTIPLY, "0"));
        hopper = new GraphHopper()
                .setOSMFile(tidy.toString())
                .setGraphHopperLocation(scratch.folder().resolve("graph").toString())
                .setStoreOnFlush(false)
                .setSortGraph(false)
                .setEncodedValuesString("foot_access, road_environment")
                .setProfiles(new com.graphhopper.config.Profile(PROFILE).setCustomModel(shortest));
        hopper.getCHPreparationHandler().setCHProfiles(new CHProfile(PROFILE));
        hopper.importOrLoad();
    }

    public double meters(Position from, Position to) {
        GHResponse response = hopper.route(new GHRequest(from.lat(), from.lon(), to.lat(), to.lon())
                .setProfile(PROFILE)
                .setSnapPreventions(List.of("tunnel"))
                .putHint("instructions", false)
                .putHint("calc_points", false));
        return response.hasErrors() ? Walks.UNREACHABLE : response.getBest().getDistance();
    }

    @Override
    public void close() {
        hopper.close();
    }
}
