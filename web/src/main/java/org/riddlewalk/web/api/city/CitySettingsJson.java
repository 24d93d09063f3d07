package org.riddlewalk.web.api.city;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.web.api.json.Fields;
import org.riddlewalk.web.api.json.PaceJson;

/** A city's settings, as a script gets them and may send them back. */
record CitySettingsJson(
        String name,
        String timeZone,
        List<String> languages,
        List<String> holidays,
        String notice,
        double walkingSpeedMps,
        Map<String, Double> visitMinutes,
        double legMeters,
        boolean countOutcomes,
        List<Category> categories) {

    static CitySettingsJson of(City city, List<Category> categories) {
        return new CitySettingsJson(
                city.name(),
                city.timeZone().getId(),
                city.languages(),
                city.holidays(),
                city.notice(),
                city.pace().walkingSpeedMps(),
                PaceJson.visitMinutes(city.pace()),
                city.pace().legMeters(),
                city.countOutcomes(),
                categories);
    }

    static City read(Fields fields, String cityId, Optional<City> stored) {
        Optional<String> name = fields.text("name");
        Optional<ZoneId> timeZone = fields.text("timeZone").map(City::parseTimeZone);
        City base = stored.orElseGet(() -> City.named(
                cityId,
                name.orElseThrow(() -> fields.missing("name")),
                timeZone.orElseThrow(() -> fields.missing("timeZone"))));
        return new City(
                cityId,
                name.orElse(base.name()),
                timeZone.orElse(base.timeZone()),
                fields.texts("languages").orElse(base.languages()),
                fields.texts("holidays").orElse(base.holidays()),
                PaceJson.read(fields, base.pace()),
                fields.text("notice").orElse(base.notice()),
                fields.flag("countOutcomes").orElse(base.countOutcomes()));
    }

    static Category readCategory(Fields fields, List<Category> stored) {
        String id = Checks.slug(fields.path("id"), fields.text("id").orElseThrow(() -> fields.missing("id")));
        Category base = stored.stream()
                .filter(category -> category.id().equals(id))
                .findFirst()
                .orElseGet(() -> Category.next(id, Map.of(), stored.size()));
        Map<String, String> labels = new HashMap<>(base.labels());
        fields.byLanguage("labels")
                .ifPresent(given -> given.given()
                        .forEach(language ->
                                labels.put(language, given.text(language).orElseThrow())));
        String colour = fields.text("colour").orElse(base.colour());
        try {
            return new Category(id, labels, colour);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    fields.path(e.field().equals("label") ? "labels" : e.field()), String.valueOf(e.getMessage()));
        }
    }
}
