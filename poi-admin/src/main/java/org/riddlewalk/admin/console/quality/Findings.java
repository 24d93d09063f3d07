package org.riddlewalk.admin.console.quality;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.hours.OpeningHours;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.internal.Gap;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.domain.snapshot.Network;
import org.riddlewalk.domain.snapshot.Site;

/** What is wrong with a city's POIs, with what walkers have told first. Drafts have no distances, but count otherwise. */
final class Findings {
    private static final int FAR_FROM_PATH_METERS = 50;

    private final CitySnapshot snapshot;
    private final List<Poi> pois;
    private final List<Finding> duplicates;
    private final List<String> languages;
    private final Network network;
    private final Set<String> measured;
    private final Set<String> cutOff;

    Findings(CitySnapshot snapshot, List<Poi> catalogue) {
        this(snapshot, catalogue, Duplicates.among(catalogue, snapshot.city().languages()));
    }

    private Findings(CitySnapshot snapshot, List<Poi> pois, List<Finding> duplicates) {
        this.snapshot = snapshot;
        this.pois = pois;
        this.duplicates = duplicates;
        languages = snapshot.city().languages();
        network = snapshot.network(Profile.WALK);
        measured = ids(network.sites());
        cutOff = ids(Islands.cutOff(network));
    }

    /** Of one POI alone, which spares the checks of all others. */
    static Findings at(String poiId, CitySnapshot snapshot, List<Poi> catalogue) {
        List<Poi> one = catalogue.stream().filter(poi -> poi.id().equals(poiId)).toList();
        return new Findings(
                snapshot,
                one,
                one.stream()
                        .flatMap(poi ->
                                Duplicates.at(poi, catalogue, snapshot.city().languages()).stream())
                        .toList());
    }

    /** The POIs that tours can reach. */
    List<Poi> inTours() {
        return pois.stream()
                .filter(poi -> measured.contains(poi.id()) && !cutOff.contains(poi.id()))
                .toList();
    }

    /** {@code dismissals} are fingerprints by key. */
    List<Topic> topics(StreetWord street, List<Gap> gaps, Map<String, Integer> dismissals) {
        Writing writing = new Writing(pois, languages);
        return List.of(
                Topic.of(
                        "reports",
                        "Reported by walkers",
                        "Check each on site, or unpublish it. Then dismiss the report; a new one brings it back.",
                        street.reported(pois, languages),
                        dismissals),
                Topic.of(
                        "given-up",
                        "Often given up",
                        "Add a hint, accept more answers, or check that the answer can still be seen.",
                        street.givenUp(pois, languages),
                        dismissals),
                Topic.of(
                        "questions",
                        "Needs a question",
                        "Walkers are only asked to find these places. The best-known come first.",
                        writing.withoutQuestion(),
                        dismissals),
                Topic.of(
                        "choices",
                        "Languages disagree on the answer",
                        "If the choices only stand in another order, walkers notice nothing, and you can dismiss this.",
                        writing.disagreeing(),
                        dismissals),
                Topic.of(
                        "unreachable",
                        "Unreachable",
                        "No walk joins these to the city’s other places. Move each, or give it an entrance on a public path.",
                        check(
                                pois.stream()
                                        .filter(poi -> cutOff.contains(poi.id()))
                                        .toList(),
                                poi -> gapToPath(poi).or(() -> Optional.of("No walk leads there and back.")),
                                Poi::walkTarget),
                        dismissals),
                Topic.of(
                        "unused",
                        "Published, but not ready",
                        "Walkers cannot get these places yet.",
                        check(pois, this::unused, Poi::walkTarget),
                        dismissals),
                Topic.of(
                        "far",
                        "Far from a path",
                        "Tours lead only to the nearest path. Check the position, or set an entrance.",
                        check(inTours(), this::gapToPath, Poi::walkTarget),
                        dismissals),
                Topic.of(
                        "duplicates",
                        "Likely duplicates",
                        "If the two are one place, keep one of them; if not, dismiss this.",
                        duplicates,
                        dismissals),
                Topic.of(
                        "hours",
                        "Unreadable opening hours",
                        "Until they are put right, tours treat these hours as unknown.",
                        check(pois, poi -> OpeningHours.of(poi.openingHours()).fault(), Poi::openingHours),
                        dismissals),
                Topic.of(
                        "holidays",
                        "Hours that need the city’s holidays",
                        "These hours depend on public holidays (PH), but the city lists none, so walkers may find a closed door.",
                        check(
                                pois,
                                poi -> Optional.of(poi.openingHours())
                                        .filter(hours -> OpeningHours.of(hours).lacksHolidays(snapshot.city())),
                                Poi::openingHours),
                        dismissals),
                Topic.of(
                        "translations",
                        "Missing or outdated translations",
                        "Walkers see these texts in another language, or as they were. Names need no translation.",
                        writing.untranslated(gaps),
                        dismissals),
                Topic.of(
                        "pictures",
                        "Pictures that lack words",
                        "Say who made the picture, and what it shows for those who cannot see it.",
                        writing.barePictures(),
                        dismissals));
    }

    private Optional<String> unused(Poi poi) {
        if (!poi.published() || measured.contains(poi.id())) {
            return Optional.empty();
        }
        return Optional.of(
                snapshot.poi(poi.id()).isEmpty()
                        ? "It has no published riddle."
                        : "Its distances have not been measured since it was added or moved.");
    }

    private Optional<String> gapToPath(Poi poi) {
        double meters = network.walks().metersToPath(poi.walkTarget());
        if (meters <= FAR_FROM_PATH_METERS) {
            return Optional.empty();
        }
        return Optional.of(
                Double.isFinite(meters) ? Math.round(meters) + " m from the nearest path" : "No path is near.");
    }

    private List<Finding> check(List<Poi> checked, Function<Poi, Optional<String>> fault, Function<Poi, Object> about) {
        return checked.stream()
                .flatMap(
                        poi -> fault
                                .apply(poi)
                                .map(detail -> Finding.at(poi, languages, detail, detail, about.apply(poi)))
                                .stream())
                .toList();
    }

    private static Set<String> ids(List<Site> sites) {
        return sites.stream().map(site -> site.poi().id()).collect(Collectors.toSet());
    }
}
