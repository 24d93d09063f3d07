package org.riddlewalk.domain.holiday.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A country's holidays, for a city to start from.
 *
 * @param country its ISO 3166 code
 * @param timeZones where it is suggested
 * @param note how far to trust the list, and what it lacks
 */
public record CountryHolidays(String country, String name, List<String> timeZones, String note, List<String> holidays) {
    private static final String CAUTION = "This list is model-written and has nationwide holidays only."
            + " Check it, and add those of your region and city.";
    private static final List<CountryHolidays> ALL = load();

    /** By name. */
    public static List<CountryHolidays> all() {
        return ALL;
    }

    public static Optional<CountryHolidays> of(String country) {
        return ALL.stream()
                .filter(list -> list.country.equalsIgnoreCase(country))
                .findFirst();
    }

    public static Optional<CountryHolidays> suggestedIn(String timeZone) {
        return ALL.stream().filter(list -> list.timeZones.contains(timeZone)).findFirst();
    }

    private static List<CountryHolidays> load() {
        try (InputStream in = CountryHolidays.class.getResourceAsStream("/holidays/countries.txt")) {
            byte[] file = Objects.requireNonNull(in, "holidays/countries.txt is not in the package")
                    .readAllBytes();
            return Pattern.compile("(?m)^= ")
                    .splitAsStream(new String(file, StandardCharsets.UTF_8))
                    .skip(1)
                    .map(block -> read(block.strip().lines().toList()))
                    .sorted(Comparator.comparing(CountryHolidays::name))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static CountryHolidays read(List<String> lines) {
        List<String> head = List.of(lines.get(0).split(" ", -1));
        Stream<String> notes =
                lines.stream().filter(line -> line.startsWith("! ")).map(line -> line.substring(2));
        return new CountryHolidays(
                head.get(0),
                new Locale.Builder().setRegion(head.get(0)).build().getDisplayCountry(Locale.ENGLISH),
                head.subList(1, head.size()),
                Stream.concat(Stream.of(CAUTION), notes).collect(Collectors.joining(" ")),
                lines.stream().skip(1).filter(line -> !line.startsWith("! ")).toList());
    }
}
