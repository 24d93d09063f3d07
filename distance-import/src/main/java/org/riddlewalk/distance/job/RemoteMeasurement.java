package org.riddlewalk.distance.job;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.riddlewalk.distance.download.Downloads;
import org.riddlewalk.distance.internal.JobCost;
import org.riddlewalk.distance.remote.BlockStore;
import org.riddlewalk.distance.remote.RemoteMatrix;
import org.riddlewalk.distance.remote.RemoteServer;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.job.DistanceJob;
import org.riddlewalk.domain.matrix.DistanceMatrix;
import org.riddlewalk.domain.matrix.DistanceSettings;
import org.riddlewalk.domain.matrix.RemoteBlocks;

/** Measures by asking the city's remote GraphHopper. */
@ApplicationScoped
class RemoteMeasurement {
    @Inject
    RemoteBlocks blocks;

    Measured measure(Run run, DistanceSettings settings, List<Place> places, Optional<Measured> active) {
        Map<Profile, DistanceMatrix> earlier = reusable(run.job.kind(), settings, active);
        BlockStore store = storeOf(run.job.city());
        Map<Profile, DistanceMatrix> matrices = new EnumMap<>(Profile.class);
        for (Profile profile : settings.profiles()) {
            matrices.put(
                    profile,
                    RemoteMatrix.measure(
                            server(settings),
                            profile,
                            places,
                            earlier.get(profile),
                            store,
                            run.enterMeasuring(profile)));
        }
        return new Measured(DistanceSource.REMOTE, origin(settings), null, Map.of(), matrices);
    }

    JobCost cost(
            String cityId,
            DistanceJob.Kind kind,
            DistanceSettings settings,
            List<Place> places,
            Optional<Measured> active) {
        return RemoteMatrix.cost(
                server(settings), places, reusable(kind, settings, active).get(Profile.WALK), storeOf(cityId));
    }

    private static Map<Profile, DistanceMatrix> reusable(
            DistanceJob.Kind kind, DistanceSettings settings, Optional<Measured> active) {
        return active.filter(
                        known -> kind != DistanceJob.Kind.FULL && known.origin().equals(origin(settings)))
                .map(Measured::matrices)
                .orElse(Map.of());
    }

    private BlockStore storeOf(String cityId) {
        return new BlockStore() {
            @Override
            public Optional<byte[]> find(String key) {
                return blocks.find(cityId, key);
            }

            @Override
            public void save(String key, byte[] block) {
                blocks.save(cityId, key, block);
            }
        };
    }

    static RemoteServer server(DistanceSettings settings) {
        return new RemoteServer(
                settings.hosted(),
                Downloads.checkUrl("remoteUrl", settings.remoteUrl()),
                settings.remoteKey(),
                settings.blockSize(),
                settings.creditsPerMinute());
    }

    static String origin(DistanceSettings settings) {
        return (settings.hosted() ? "hosted " : "server ") + settings.remoteUrl();
    }
}
