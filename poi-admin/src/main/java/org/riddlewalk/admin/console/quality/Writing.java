package org.riddlewalk.admin.console.quality;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riddlewalk.admin.console.Wording;
import org.riddlewalk.domain.poi.Picture;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.poi.internal.Gap;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.internal.RightChoices;

/** Findings about what editors write: questions, choices, translations, and the words that go with a picture. */
final class Writing {
    private final List<Poi> pois;
    private final List<String> languages;

    /** Each kind of finding lists the best-known places first, and of those the published. */
    Writing(List<Poi> pois, List<String> languages) {
        this.pois = pois.stream()
                .sorted(Comparator.comparing(Poi::prominence).thenComparing(poi -> !poi.published()))
                .toList();
        this.languages = languages;
    }

    static boolean hasQuestion(Poi poi) {
        return poi.questions().stream().anyMatch(Riddle::published);
    }

    List<Finding> withoutQuestion() {
        return pois.stream()
                .filter(poi -> !hasQuestion(poi))
                .map(this::needsQuestion)
                .toList();
    }

    private Finding needsQuestion(Poi poi) {
        List<Riddle> drafts = Stream.concat(
                        poi.questions().stream(), poi.riddles().stream().filter(Riddle::awaitsReview))
                .toList();
        boolean toReview = drafts.stream().anyMatch(Riddle::awaitsReview);
        String state = "No question yet";
        if (!drafts.isEmpty()) {
            state = toReview ? "A drafted question awaits review" : "Its question is not published";
        }
        String detail = (poi.prominence() == Prominence.MAIN ? "Main sight · " : "")
                + (poi.published() ? "" : "Unpublished · ")
                + state;
        Finding finding = Finding.at(
                poi,
                languages,
                detail,
                poi.prominence().name(),
                drafts.stream().map(Riddle::texts).toList());
        return toReview ? finding.leadingTo("Review", "review?id=" + Wording.encoded(poi.id())) : finding;
    }

    /** Drafts too, which could not be published as they are. */
    List<Finding> disagreeing() {
        return pois.stream()
                .flatMap(poi -> poi.riddles().stream()
                        .filter(riddle -> riddle.texts().size() > 1)
                        .flatMap(riddle -> RightChoices.disagreement(null, riddle.withPublished(true)).stream()
                                .map(found -> Finding.at(poi, languages, found.message(), riddle.texts())
                                        .withKey(riddle.id()))))
                .toList();
    }

    List<Finding> untranslated(List<Gap> gaps) {
        Map<String, List<Gap>> byPoi = gaps.stream().collect(Collectors.groupingBy(Gap::poiId));
        return pois.stream()
                .flatMap(poi -> Stream.ofNullable(byPoi.get(poi.id())).map(own -> untranslated(poi, own)))
                .toList();
    }

    private Finding untranslated(Poi poi, List<Gap> gaps) {
        String detail = gaps.stream()
                .map(Gap::to)
                .distinct()
                .map(language -> {
                    List<Gap> into = gaps.stream()
                            .filter(gap -> gap.to().equals(language))
                            .toList();
                    return Wording.language(language) + ": "
                            + Stream.of(
                                            texts(
                                                    into.stream()
                                                            .mapToInt(Gap::missing)
                                                            .sum(),
                                                    "missing"),
                                            texts(
                                                    into.stream()
                                                            .mapToInt(Gap::outdated)
                                                            .sum(),
                                                    "outdated"))
                                    .flatMap(Optional::stream)
                                    .collect(Collectors.joining(", "));
                })
                .collect(Collectors.joining("; "));
        Gap first = gaps.get(0);
        return Finding.at(
                        poi,
                        languages,
                        detail,
                        gaps,
                        poi.texts(),
                        poi.riddles().stream()
                                .filter(riddle -> !riddle.awaitsReview())
                                .map(Riddle::texts)
                                .toList())
                .leadingTo(
                        "Translate",
                        "translate?from=%s&to=%s&id=%s".formatted(first.from(), first.to(), Wording.encoded(poi.id())));
    }

    private static Optional<String> texts(int count, String state) {
        return count == 0 ? Optional.empty() : Optional.of(count + (count == 1 ? " text " : " texts ") + state);
    }

    List<Finding> barePictures() {
        List<Finding> findings = new ArrayList<>();
        for (Poi poi : pois) {
            bare(poi, poi.picture(), "Its picture")
                    .ifPresent(finding -> findings.add(finding.withKey("place " + poi.id())));
            for (int at = 0; at < poi.riddles().size(); at++) {
                String riddleId = poi.riddles().get(at).id();
                bare(poi, poi.pictureOf(riddleId), "The picture of riddle " + (at + 1))
                        .ifPresent(finding -> findings.add(finding.withKey("riddle " + riddleId)));
            }
        }
        return findings;
    }

    private Optional<Finding> bare(Poi poi, Picture picture, String which) {
        List<String> lacks = new ArrayList<>();
        if (picture.credit().isBlank()) {
            lacks.add("no credit");
        }
        if (picture.alt().values().stream().allMatch(String::isBlank)) {
            lacks.add("no text alternative");
        }
        return picture.url().isEmpty() || lacks.isEmpty()
                ? Optional.empty()
                : Optional.of(Finding.at(
                        poi, languages, which + " has " + String.join(" and ", lacks), picture.url(), lacks));
    }
}
