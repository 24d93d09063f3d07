package org.riddlewalk.admin.console.quality;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.admin.console.CityChoice;
import org.riddlewalk.admin.console.map.MapPoint;
import org.riddlewalk.admin.console.quality.SampleTours.Sample;
import org.riddlewalk.admin.console.quality.SampleTours.Verdict;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.Pois;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.domain.snapshot.Snapshots;
import org.riddlewalk.domain.store.JsonColumn;
import org.riddlewalk.planner.TourPlanner;

/** What to fix next in the chosen city. */
@Named
@ViewScoped
public class QualityPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    CityChoice choice;

    @Inject
    Snapshots snapshots;

    @Inject
    Pois pois;

    @Inject
    TourPlanner planner;

    private @Nullable Report report;
    private String cityId = "";
    private @Nullable List<Sample> samples;

    /** All that the page shows at once. Only distances {@code onStreets} know where paths are. */
    public record Report(
            int places,
            int inTours,
            boolean onStreets,
            int sampleMinutes,
            List<CategoryCount> counts,
            List<Topic> topics)
            implements Serializable {
        public int findings() {
            return topics.stream().mapToInt(Topic::count).sum();
        }

        /** The topic that the page unfolds. */
        public String firstToFix() {
            return topics.stream()
                    .filter(topic -> topic.count() > 0)
                    .map(Topic::id)
                    .findFirst()
                    .orElse("");
        }
    }

    @PostConstruct
    void load() {
        City city = choice.getCurrent();
        if (city == null) {
            return;
        }
        cityId = city.id();
        CitySnapshot snapshot = snapshots.of(cityId);
        List<Poi> catalogue = pois.of(cityId);
        Findings findings = new Findings(snapshot, catalogue);
        report = new Report(
                catalogue.size(),
                findings.inTours().size(),
                snapshot.network(Profile.WALK).walks().source() == DistanceSource.STREETS,
                SampleTours.minutes(city.pace()),
                CategoryCount.of(snapshot),
                findings.topics());
    }

    /** Null while the server has no city. */
    public @Nullable Report getReport() {
        return report;
    }

    public List<Verdict> getVerdicts() {
        return List.of(Verdict.values());
    }

    public long count(Verdict verdict) {
        return samples().stream().filter(sample -> sample.verdict() == verdict).count();
    }

    public String getSamplePoints() {
        return MapPoint.json(samples().stream()
                .map(sample -> new MapPoint(
                        "",
                        sample.square().centre().lat(),
                        sample.square().centre().lon(),
                        sample.verdict().getLabel() + ": " + sample.reason(),
                        sample.verdict().getColour(),
                        ""))
                .toList());
    }

    /** What quality.js draws under the samples. */
    public String getBackdrop() {
        return JsonColumn.write(Map.of(
                "squares",
                samples().stream()
                        .map(sample -> Map.of(
                                "bounds",
                                sample.square(),
                                "colour",
                                sample.verdict().getColour()))
                        .toList(),
                "places",
                snapshots.of(cityId).pois().stream()
                        .map(poi -> List.of(poi.position().lat(), poi.position().lon()))
                        .toList()));
    }

    /** Planned when first asked for, which is after the page has loaded. */
    private List<Sample> samples() {
        if (samples == null) {
            samples = SampleTours.of(snapshots.of(cityId), planner::plan);
        }
        return samples;
    }
}
