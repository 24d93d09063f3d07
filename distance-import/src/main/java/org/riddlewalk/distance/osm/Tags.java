package org.riddlewalk.distance.osm;

import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An element's tags. A missing one reads as empty. */
record Tags(Map<String, String> all) {
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,4}");
    private static final String[] ALLOWING = {"yes", "designated", "permissive", "official", "destination"};
    private static final String[] FORBIDDING = {"no", "private"};

    String get(String key) {
        return all.getOrDefault(key, "");
    }

    boolean is(String key, String... values) {
        return Arrays.asList(values).contains(get(key));
    }

    /** Whether the key is there, and does not say "no". */
    boolean has(String key) {
        return !is(key, "", "no");
    }

    /** The number that the value begins with. */
    int number(String key, int otherwise) {
        Matcher number = NUMBER.matcher(get(key));
        return number.lookingAt() ? Integer.parseInt(number.group()) : otherwise;
    }

    boolean allows(String key) {
        return is(key, ALLOWING);
    }

    boolean forbidsWalkers() {
        return is("foot", FORBIDDING) || (!allows("foot") && is("access", FORBIDDING));
    }
}
