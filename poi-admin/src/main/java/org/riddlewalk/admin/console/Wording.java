package org.riddlewalk.admin.console;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.poi.Attribute;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.RiddleKind;

/** Keys, codes and times in editors' words. */
@Named
@ApplicationScoped
public class Wording {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm", Locale.ENGLISH);

    /** {@code opening_hours} is "Opening hours", and {@code name/de} is "Name in German". */
    public static String label(String key) {
        int slash = key.indexOf('/');
        if (slash >= 0) {
            return label(key.substring(0, slash)) + " in " + language(key.substring(slash + 1));
        }
        String words = key.replace("_url", " address").replace('_', ' ');
        return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    public static String of(InvalidInputException fault) {
        String message = String.valueOf(fault.getMessage());
        return message.startsWith(fault.field() + " ")
                ? label(fault.field()) + message.substring(fault.field().length())
                : message;
    }

    public static String places(long count) {
        return String.format(Locale.ENGLISH, count == 1 ? "%,d place" : "%,d places", count);
    }

    public static String time(Instant time, City city) {
        return TIME.format(time.atZone(city.timeZone()));
    }

    /** What names a place in a console address. */
    public static String placeQuery(String cityId, String poiId) {
        return "city=" + encoded(cityId) + "&id=" + encoded(poiId);
    }

    public static String encoded(String queryValue) {
        return URLEncoder.encode(queryValue, StandardCharsets.UTF_8);
    }

    /** "German" for "de"; the code itself where Java knows no name. */
    public static String language(String code) {
        return Locale.forLanguageTag(code).getDisplayLanguage(Locale.ENGLISH);
    }

    /** The city first, so that typing its name finds it in a list: "New York (America)". */
    public static String timeZone(String id) {
        int slash = id.lastIndexOf('/');
        return (slash < 0 ? id : id.substring(slash + 1) + " (" + id.substring(0, slash) + ")").replace('_', ' ');
    }

    public String timeZoneOf(String id) {
        return timeZone(id);
    }

    public String labelOf(String key) {
        return label(key);
    }

    public String languageOf(String code) {
        return language(code);
    }

    public List<String> getAttributes() {
        return Keys.all(Attribute.class);
    }

    public List<String> getProminences() {
        return Keys.all(Prominence.class);
    }

    public List<String> getDifficulties() {
        return Keys.all(Difficulty.class);
    }

    public List<String> getKinds() {
        return Keys.all(RiddleKind.class);
    }
}
