package org.riddlewalk.admin.console.city;

import java.io.Serializable;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.riddlewalk.admin.console.city.internal.HolidayFields;
import org.riddlewalk.admin.exchange.mapping.Spelling;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.city.Pace;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;

/** A city's settings as typed. */
public class CityForm implements Serializable {
    private static final long serialVersionUID = 1;
    /** What the page calls the fields that the API names otherwise. */
    private static final Map<String, String> LABELS = Map.of(
            "city", "The id",
            "name", "The name",
            "holidays", "The list of holidays",
            "notice", "The notice",
            "walkingSpeedMps", "The walking speed",
            "legMeters", "The distance between stops",
            "visitMinutes.easy", "The time for an easy riddle",
            "visitMinutes.medium", "The time for a medium riddle",
            "visitMinutes.hard", "The time for a hard riddle");

    private final Map<String, String> pace = new HashMap<>();
    private String id = "";
    private String name = "";
    private String timeZone = "";
    private String mainLanguage = "en";
    private List<String> otherLanguages = new ArrayList<>();
    private List<String> storedLanguages = List.of();
    private HolidayFields holidays = new HolidayFields(List.of(), ZoneOffset.UTC);
    private String notice = "";
    private boolean countOutcomes;

    CityForm() {
        setPace(Pace.DEFAULT);
    }

    CityForm(City city) {
        id = city.id();
        name = city.name();
        timeZone = city.timeZone().getId();
        storedLanguages = city.languages();
        mainLanguage = storedLanguages.get(0);
        otherLanguages.addAll(storedLanguages.subList(1, storedLanguages.size()));
        holidays = new HolidayFields(city.holidays(), city.timeZone());
        notice = city.notice();
        countOutcomes = city.countOutcomes();
        setPace(city.pace());
    }

    City toCity() {
        try {
            Checks.required("name", name, 200);
            if (timeZone == null || timeZone.isEmpty()) {
                throw new InvalidInputException(
                        "timeZone", "Choose the city’s time zone; opening hours are read in it.");
            }
            return new City(
                    id.isBlank() ? getProposedId() : id.strip(),
                    name.strip(),
                    City.parseTimeZone(timeZone),
                    languages(),
                    holidays.entries(),
                    new Pace(
                            number("walkingSpeedMps"),
                            number("visitMinutes.easy"),
                            number("visitMinutes.medium"),
                            number("visitMinutes.hard"),
                            number("legMeters")),
                    notice.strip(),
                    countOutcomes);
        } catch (InvalidInputException e) {
            String message = String.valueOf(e.getMessage());
            String label = LABELS.get(e.field());
            throw label == null
                    ? e
                    : new InvalidInputException(
                            e.field(), label + message.substring(e.field().length()));
        }
    }

    /** The picker sends languages in its own order, so those already there keep theirs. */
    private List<String> languages() {
        return Stream.of(
                        Stream.of(mainLanguage),
                        storedLanguages.stream().filter(otherLanguages::contains),
                        otherLanguages.stream())
                .flatMap(part -> part)
                .toList();
    }

    private void setPace(Pace values) {
        pace.put("walkingSpeedMps", Checks.plain(values.walkingSpeedMps()));
        pace.put("visitMinutes.easy", Checks.plain(values.easyMinutes()));
        pace.put("visitMinutes.medium", Checks.plain(values.mediumMinutes()));
        pace.put("visitMinutes.hard", Checks.plain(values.hardMinutes()));
        pace.put("legMeters", Checks.plain(values.legMeters()));
    }

    private double number(String field) {
        String typed = pace.getOrDefault(field, "");
        try {
            return Double.parseDouble(typed.replace(',', '.'));
        } catch (NumberFormatException e) {
            throw new InvalidInputException(field, "%s is %s; give a number.".formatted(field, Checks.quote(typed)));
        }
    }

    public String getProposedId() {
        return Spelling.slug(name);
    }

    /** By the API's names for its parts. */
    public Map<String, String> getPace() {
        return pace;
    }

    public String getId() {
        return id;
    }

    public void setId(String id) {
        this.id = id;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getTimeZone() {
        return timeZone;
    }

    public void setTimeZone(String timeZone) {
        this.timeZone = timeZone;
    }

    public String getMainLanguage() {
        return mainLanguage;
    }

    public void setMainLanguage(String mainLanguage) {
        this.mainLanguage = mainLanguage;
    }

    public List<String> getOtherLanguages() {
        return otherLanguages;
    }

    public void setOtherLanguages(List<String> otherLanguages) {
        this.otherLanguages = otherLanguages;
    }

    public HolidayFields getHolidayFields() {
        return holidays;
    }

    public String getHolidays() {
        return holidays.getText();
    }

    public void setHolidays(String holidays) {
        this.holidays.setText(holidays);
    }

    public String getNotice() {
        return notice;
    }

    public void setNotice(String notice) {
        this.notice = notice;
    }

    public boolean isCountOutcomes() {
        return countOutcomes;
    }

    public void setCountOutcomes(boolean countOutcomes) {
        this.countOutcomes = countOutcomes;
    }
}
