package org.riddlewalk.distance.osm;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.GraphHopper;
import com.graphhopper.config.CHProfile;
import com.graphhopper.util.shapes.BBox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.file.Scratch;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.geo.Position;

/** GraphHopper's own routing with the product's profiles, at its fastest: contracted, and asked for a length only. */
public final class PairRouter implements AutoCloseable {
    private final GraphHopper hopper;

    public PairRouter(Path osmFile, Scratch scratch) throws IOException {
        Set<Profile> profiles = EnumSet.allOf(Profile.class);
        Extract extract = OsmCut.of(osmFile, null, scratch.folder(), Progress.IGNORED);
        hopper = FootHopper.on(extract, scratch.folder().resolve("graph"), profiles, Progress.IGNORED);
        hopper.getCHPreparationHandler()
                .setCHProfiles(profiles.stream()
                        .map(profile -> new CHProfile(FootHopper.name(profile)))
                        .toList());
        hopper.importOrLoad();
    }

    public double meters(Profile profile, Position from, Position to) {
        GHResponse response = hopper.route(new GHRequest(from.lat(), from.lon(), to.lat(), to.lon())
                .setProfile(FootHopper.name(profile))
                .setSnapPreventions(List.of("tunnel"))
                .putHint("instructions", false)
                .putHint("calc_points", false));
        return response.hasErrors() ? Walks.UNREACHABLE : response.getBest().getDistance();
    }

    public Bounds bounds() {
        BBox box = hopper.getBaseGraph().getBounds();
        return new Bounds(box.minLat, box.minLon, box.maxLat, box.maxLon);
    }

    @Override
    public void close() {
        hopper.close();
    }
}
