package org.riddlewalk.domain.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** How enum constants are spelled in files and JSON: {@code CHECK_IN} is {@code check-in}. */
public final class Keys {
    private Keys() {}

    public static String of(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <E extends Enum<E>> List<String> all(Class<E> type) {
        return Arrays.stream(type.getEnumConstants()).map(Keys::of).toList();
    }

    public static <E extends Enum<E>> E parse(Class<E> type, String field, String key) {
        return Arrays.stream(type.getEnumConstants())
                .filter(value -> of(value).equals(key))
                .findFirst()
                .orElseThrow(() -> Checks.unknown(field, key, all(type)));
    }
}
