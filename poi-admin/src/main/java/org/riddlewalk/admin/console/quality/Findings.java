package org.riddlewalk.admin.console.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.riddlewalk.admin.console.Wording;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.hours.OpeningHours;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiText;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleText;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.domain.snapshot.Network;
import org.riddlewalk.domain.snapshot.Site;

/** What is wrong with a city's POIs, with what harms tours most first. Drafts have no distances, but count otherwise. */
final class Findings {
    private static final int FAR_FROM_PATH_METERS = 50;

    private final CitySnapshot snapshot;
    private final List<Poi> catalogue;
    private final List<String> languages;
    private final Network network;
    private final List<Site> cutOff;

    Findings(CitySnapshot snapshot, List<Poi> catalogue) {
        this.snapshot = snapshot;
        this.catalogue = catalogue;
        languages = snapshot.city().languages();
        network = snapshot.network(Profile.WALK);
        cutOff = Islands.cutOff(network);
    }

    /** The POIs that tours can reach. */
    List<Poi> inTours() {
        Set<String> apart = cutOff.stream().map(site -> site.poi().id()).collect(Collectors.toSet());
        return network.sites().stream()
                .map(Site::poi)
                .filter(poi -> !apart.contains(poi.id()))
                .toList();
    }

    List<Topic> topics() {
        return List.of(
                Topic.of(
                        "unreachable",
                        "Unreachable",
                        "No walk joins these to the city’s other places. Move each, or give it an entrance on a public path.",
                        cutOff.stream()
                                .map(site -> finding(
                                        site.poi(), gapToPath(site.poi()).orElse("")))
                                .toList()),
                Topic.of("unused", "Published, but not ready", "Walkers cannot get these places yet.", unused()),
                Topic.of(
                        "far",
                        "Far from a path",
                        "Tours lead only to the nearest path. Check the position, or set an entrance.",
                        check(inTours(), this::gapToPath)),
                Topic.of(
                        "duplicates",
                        "Likely duplicates",
                        "If the two are one place, keep one of them; if not, name them apart.",
                        Duplicates.among(catalogue, languages)),
                Topic.of(
                        "hours",
                        "Unreadable opening hours",
                        "Until they are put right, tours treat these hours as unknown.",
                        check(
                                catalogue,
                                poi -> OpeningHours.of(poi.openingHours()).fault())),
                Topic.of(
                        "holidays",
                        "Hours that need the city’s holidays",
                        "These hours depend on public holidays (PH), but the city lists none, so walkers may find a closed door.",
                        check(
                                catalogue,
                                poi -> Optional.of(poi.openingHours())
                                        .filter(hours -> OpeningHours.of(hours).lacksHolidays(snapshot.city())))),
                Topic.of(
                        "translations",
                        "Missing translations",
                        "Walkers see these texts in another language.",
                        check(catalogue, this::missingTranslations)));
    }

    private List<Finding> unused() {
        Set<String> measured =
                network.sites().stream().map(site -> site.poi().id()).collect(Collectors.toSet());
        return check(catalogue, poi -> {
            if (!poi.published() || measured.contains(poi.id())) {
                return Optional.empty();
            }
            return Optional.of(
                    snapshot.poi(poi.id()).isEmpty()
                            ? "It has no published riddle."
                            : "Its distances have not been measured since it was added or moved.");
        });
    }

    private Optional<String> gapToPath(Poi poi) {
        double meters = network.walks().metersToPath(poi.walkTarget());
        if (meters <= FAR_FROM_PATH_METERS) {
            return Optional.empty();
        }
        return Optional.of(
                Double.isFinite(meters) ? Math.round(meters) + " m from the nearest path" : "No path is near.");
    }

    private Optional<String> missingTranslations(Poi poi) {
        List<String> gaps = new ArrayList<>();
        for (String language : languages) {
            List<String> parts = new ArrayList<>();
            PoiText text = poi.texts().getOrDefault(language, PoiText.EMPTY);
            if (text.name().isBlank()) {
                parts.add("name");
            }
            if (text.description().isBlank() && !poi.description(languages).isBlank()) {
                parts.add("description");
            }
            long riddles = poi.riddles().stream()
                    .filter(riddle -> lacksQuestion(riddle, language))
                    .count();
            if (riddles > 0) {
                parts.add(riddles == 1 ? "1 riddle" : riddles + " riddles");
            }
            if (!parts.isEmpty()) {
                gaps.add(Wording.language(language) + ": " + String.join(", ", parts));
            }
        }
        return gaps.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", gaps));
    }

    /** A check-in with no question in any language has nothing to translate. */
    private boolean lacksQuestion(Riddle riddle, String language) {
        return riddle.texts()
                        .getOrDefault(language, RiddleText.EMPTY)
                        .question()
                        .isBlank()
                && !riddle.text(languages).question().isBlank();
    }

    private List<Finding> check(List<Poi> pois, Function<Poi, Optional<String>> fault) {
        return pois.stream()
                .flatMap(poi -> fault.apply(poi).map(detail -> finding(poi, detail)).stream())
                .toList();
    }

    private Finding finding(Poi poi, String detail) {
        return new Finding(poi.id(), poi.name(languages), detail, "");
    }
}
