package org.riddlewalk.admin.console.city;

import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riddlewalk.admin.console.Wording;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.city.CityHistory.Version;
import org.riddlewalk.domain.input.Checks;

/**
 * A line in the history of a city's settings and categories.
 *
 * @param state the {@link City} or {@link Category} that restoring saves
 * @param current whether restoring would change nothing
 */
public record SettingsChange(
        Instant time, String when, String author, String subject, String what, Serializable state, boolean current)
        implements Serializable {

    /** Newest first. */
    static List<SettingsChange> list(City city, List<Version<City>> settings, List<Version<Category>> categories) {
        List<SettingsChange> changes =
                new ArrayList<>(lines(city, settings, state -> "Settings", SettingsChange::settings));
        categories.stream()
                .collect(
                        Collectors.groupingBy(version -> version.state().id(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(versions -> changes.addAll(lines(
                        city,
                        versions,
                        state -> "Category " + state.label(city.languages()),
                        SettingsChange::category)));
        changes.sort(Comparator.comparing(SettingsChange::time));
        Collections.reverse(changes);
        return changes;
    }

    private static <T extends Serializable> List<SettingsChange> lines(
            City city,
            List<Version<T>> versions,
            Function<T, String> subject,
            Function<T, Map<String, String>> fields) {
        List<SettingsChange> lines = new ArrayList<>();
        for (int i = 0; i < versions.size(); i++) {
            Version<T> version = versions.get(i);
            Version<T> latest = versions.get(versions.size() - 1);
            String what = "created";
            if (version.deleted()) {
                what = "deleted";
            } else if (i > 0 && !versions.get(i - 1).deleted()) {
                what = differences(fields.apply(versions.get(i - 1).state()), fields.apply(version.state()));
            }
            lines.add(new SettingsChange(
                    version.time(),
                    Wording.time(version.time(), city),
                    version.author(),
                    subject.apply(version.state()),
                    what,
                    version.state(),
                    !latest.deleted() && latest.state().equals(version.state())));
        }
        return lines;
    }

    private static String differences(Map<String, String> before, Map<String, String> after) {
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .filter(field -> !before.getOrDefault(field, "").equals(after.getOrDefault(field, "")))
                .map(field -> difference(field, before.getOrDefault(field, ""), after.getOrDefault(field, "")))
                .collect(Collectors.joining("; ", "changed: ", ""));
    }

    /** Of several lines, only those that differ, since a quote is cut short. */
    private static String difference(String field, String before, String after) {
        String gone = linesNotIn(after, before);
        String come = linesNotIn(before, after);
        return gone.equals(come)
                ? field + " rearranged"
                : "%s %s → %s".formatted(field, Checks.quote(gone), Checks.quote(come));
    }

    private static String linesNotIn(String other, String text) {
        List<String> known = other.lines().toList();
        return text.lines().filter(line -> !known.contains(line)).collect(Collectors.joining(", "));
    }

    private static Map<String, String> settings(City city) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("name", city.name());
        fields.put("time zone", city.timeZone().getId());
        fields.put("languages", city.languages().stream().map(Wording::language).collect(Collectors.joining(", ")));
        fields.put("holidays", String.join("\n", city.holidays()));
        fields.put("notice", city.notice());
        fields.put("walking speed", Checks.plain(city.pace().walkingSpeedMps()));
        fields.put("distance between stops", Checks.plain(city.pace().legMeters()));
        fields.put("minutes for easy riddles", Checks.plain(city.pace().easyMinutes()));
        fields.put("minutes for medium riddles", Checks.plain(city.pace().mediumMinutes()));
        fields.put("minutes for hard riddles", Checks.plain(city.pace().hardMinutes()));
        fields.put("counting solved and given-up riddles", city.countOutcomes() ? "on" : "off");
        return fields;
    }

    private static Map<String, String> category(Category category) {
        Map<String, String> fields = new LinkedHashMap<>();
        category.labels().forEach((language, label) -> fields.put(Wording.language(language) + " label", label));
        fields.put("colour", category.colour());
        return fields;
    }
}
