package org.riddlewalk.admin.console.quality;

import jakarta.annotation.PostConstruct;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PhaseId;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.admin.console.CityChoice;
import org.riddlewalk.admin.console.Exchange;
import org.riddlewalk.admin.console.Wording;
import org.riddlewalk.admin.console.map.MapPoint;
import org.riddlewalk.admin.console.quality.SampleTours.Verdict;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.snapshot.Snapshots;

/** What to fix next in the chosen city, or at one of its places. Each part is worked out when it is first shown. */
@Named
@ViewScoped
public class QualityPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    CityChoice choice;

    @Inject
    Snapshots snapshots;

    @Inject
    Survey survey;

    @Inject
    Dismissals dismissals;

    private String cityId = "";
    private @Nullable Report report;
    private List<Topic> atPlace = List.of();
    private @Nullable CoverageMap map;

    /** All that the page shows at once. Only distances {@code onStreets} know where paths are. */
    public record Report(
            int places,
            int inTours,
            boolean onStreets,
            int sampleMinutes,
            List<CategoryCount> counts,
            List<Topic> topics,
            int withQuestion,
            boolean countsOutcomes)
            implements Serializable {
        public Report(
                int places,
                int inTours,
                boolean onStreets,
                int sampleMinutes,
                List<CategoryCount> counts,
                List<Topic> topics) {
            this(places, inTours, onStreets, sampleMinutes, counts, topics, 0, false);
        }

        public int findings() {
            return topics.stream().mapToInt(Topic::count).sum();
        }

        /** The first topic that has findings. */
        public String firstToFix() {
            return topics.stream()
                    .filter(topic -> topic.count() > 0)
                    .map(Topic::id)
                    .findFirst()
                    .orElse("");
        }

        /** The topics, with those that have nothing to fix last. */
        public List<Topic> openFirst() {
            return topics.stream()
                    .sorted(Comparator.comparing(topic -> topic.count() == 0))
                    .toList();
        }
    }

    @PostConstruct
    void open() {
        City city = choice.getCurrent();
        cityId = city == null ? "" : city.id();
    }

    /** Null while there is no city. */
    public @Nullable Report getReport() {
        if (report == null && !cityId.isEmpty()) {
            report = survey.ofCity(cityId);
        }
        return report;
    }

    /** The topics with findings at a stored place. They are read once for each rendering, and so after any save. */
    public List<Topic> at(String poiId) {
        FacesContext faces = FacesContext.getCurrentInstance();
        if (!poiId.isEmpty()
                && PhaseId.RENDER_RESPONSE.equals(faces.getCurrentPhaseId())
                && faces.getAttributes().putIfAbsent(QualityPage.class, poiId) == null) {
            atPlace = survey.ofPlace(cityId, poiId);
        }
        return atPlace;
    }

    /** Dismisses a finding as it was shown, so that no report is dismissed that came since; or brings it back. */
    public void judge() {
        String key = Exchange.parameter("finding");
        boolean dismiss = Boolean.parseBoolean(Exchange.parameter("dismiss"));
        (report == null ? atPlace : report.topics())
                .stream()
                        .flatMap(topic -> Stream.concat(topic.shown().stream(), topic.dismissed().stream()))
                        .filter(finding -> finding.key().equals(key))
                        .findFirst()
                        .ifPresent(finding -> {
                            if (dismiss) {
                                dismissals.dismiss(cityId, finding);
                            } else {
                                dismissals.bringBack(cityId, finding);
                            }
                        });
        report = null;
    }

    public int dismissedIn(List<Topic> topics) {
        return topics.stream().mapToInt(Topic::dismissedCount).sum();
    }

    /** Of a console page, which may have a query, in this city. */
    public String address(String page) {
        String[] parts = page.split("\\?", 2);
        return FacesContext.getCurrentInstance().getExternalContext().getRequestContextPath() + "/admin/" + parts[0]
                + "?city=" + Wording.encoded(cityId) + (parts.length > 1 ? "&" + parts[1] : "");
    }

    public String addressOf(String poiId) {
        return address("poi?id=" + Wording.encoded(poiId));
    }

    public List<Verdict> getVerdicts() {
        return List.of(Verdict.values());
    }

    public long count(Verdict verdict) {
        return map().counts().getOrDefault(verdict, 0L);
    }

    /** Where a new place would help most. */
    public List<MapPoint> getOpenings() {
        return map().openings();
    }

    /** @deprecated The map draws squares and {@link #getOpenings()}; these are the latter. */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public String getSamplePoints() {
        return MapPoint.json(getOpenings());
    }

    public String getBackdrop() {
        return map().backdrop();
    }

    public String getLegend() {
        return map().legend();
    }

    private CoverageMap map() {
        if (map == null) {
            map = CoverageMap.of(snapshots.of(cityId));
        }
        return map;
    }
}
