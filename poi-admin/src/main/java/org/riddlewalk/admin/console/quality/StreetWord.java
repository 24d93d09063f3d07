package org.riddlewalk.admin.console.quality;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.riddlewalk.domain.feedback.internal.Reason;
import org.riddlewalk.domain.feedback.internal.Total;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.riddle.Riddle;

/**
 * Findings from what walkers have told. What they told of a riddle that has since been deleted is left out.
 *
 * @param reports day by day, the earliest first
 * @param outcomes summed up
 */
record StreetWord(List<Total> reports, List<Total> outcomes) {
    /** Fewer could be one walker's bad day. */
    private static final int LEAST_GIVEN_UP = 3;

    private static final double LEAST_SHARE_GIVEN_UP = 1 / 3.0;
    private static final int QUOTED_CHARS = 70;
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);

    /** A place is closed, gone or unsafe whichever of its riddles the walker had; only a wrong answer is about one. */
    private record Report(Poi poi, Reason reason, String subject, List<Total> days) {
        long count() {
            return days.stream().mapToLong(Total::count).sum();
        }

        Finding finding(List<String> languages) {
            Total last = days.get(days.size() - 1);
            long onLastDay = days.stream()
                    .filter(day -> day.lastDay().equals(last.lastDay()))
                    .mapToLong(Total::count)
                    .sum();
            String what = switch (reason) {
                case UNSAFE -> "Unsafe";
                case GONE -> "Gone";
                case CLOSED -> "Closed";
                default -> "Wrong answer to " + quoted(poi.riddle(subject).orElseThrow(), languages);
            };
            String detail = "%s: %s %s"
                    .formatted(
                            what,
                            count() == 1 ? "1 report, on" : count() + " reports, the last on",
                            DAY.format(last.lastDay()));
            return Finding.at(poi, languages, detail, last.lastDay().toEpochDay(), onLastDay)
                    .withKey(reason + " " + subject)
                    .urgentIf(reason == Reason.UNSAFE);
        }
    }

    private record Tally(Poi poi, Riddle riddle, long givenUp, long played) {}

    /** Unsafe first, then the most reported. */
    List<Finding> reported(List<Poi> pois, List<String> languages) {
        Map<String, Poi> owners = new HashMap<>();
        pois.forEach(poi -> poi.riddles().forEach(riddle -> owners.put(riddle.id(), poi)));
        Map<String, Report> found = new LinkedHashMap<>();
        for (Total day : reports) {
            Poi poi = owners.get(day.riddleId());
            if (poi != null) {
                String subject = day.reason() == Reason.WRONG_ANSWER ? day.riddleId() : poi.id();
                found.computeIfAbsent(
                                day.reason() + " " + subject,
                                key -> new Report(poi, day.reason(), subject, new ArrayList<>()))
                        .days()
                        .add(day);
            }
        }
        return found.values().stream()
                .sorted(Comparator.comparing((Report report) -> report.reason() != Reason.UNSAFE)
                        .thenComparingLong(report -> -report.count()))
                .map(report -> report.finding(languages))
                .toList();
    }

    /** Those that have stopped the most walkers come first. */
    List<Finding> givenUp(List<Poi> pois, List<String> languages) {
        Map<String, Long> solved = counts(Reason.SOLVED);
        Map<String, Long> givenUp = counts(Reason.GIVEN_UP);
        return pois.stream()
                .flatMap(poi -> poi.riddles().stream().map(riddle -> {
                    long failed = givenUp.getOrDefault(riddle.id(), 0L);
                    return new Tally(poi, riddle, failed, failed + solved.getOrDefault(riddle.id(), 0L));
                }))
                .filter(tally ->
                        tally.givenUp() >= LEAST_GIVEN_UP && tally.givenUp() >= LEAST_SHARE_GIVEN_UP * tally.played())
                .sorted(Comparator.comparingLong(tally -> -tally.givenUp()))
                .map(tally -> Finding.at(
                                tally.poi(),
                                languages,
                                "%s of %s gave up on %s"
                                        .formatted(tally.givenUp(), tally.played(), quoted(tally.riddle(), languages)),
                                tally.riddle().texts(),
                                tally.poi().walkTarget())
                        .withKey(tally.riddle().id()))
                .toList();
    }

    private Map<String, Long> counts(Reason reason) {
        return outcomes.stream()
                .filter(total -> total.reason() == reason)
                .collect(Collectors.toMap(Total::riddleId, Total::count));
    }

    private static String quoted(Riddle riddle, List<String> languages) {
        String question = riddle.text(languages).question();
        if (question.isBlank()) {
            return "finding the place";
        }
        return "“%s”"
                .formatted(
                        question.codePointCount(0, question.length()) <= QUOTED_CHARS
                                ? question
                                : question.substring(0, question.offsetByCodePoints(0, QUOTED_CHARS)) + "…");
    }
}
