package org.riddlewalk.domain.hours;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.city.Pace;
import org.riddlewalk.domain.geo.Position;

class OpeningHoursTest {
    private static final ZoneId ZONE = ZoneId.of("Europe/Vienna");
    private static final City CITY =
            new City("town", "Town", ZONE, List.of("en"), List.of("12-25", "2027-03-29"), Pace.DEFAULT, "");
    private static final Position VIENNA = new Position(48.21, 16.37);

    /** 2027-03-01 is a Monday, and 2027-03-28 is Easter. "?" marks an uncertain span. */
    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            24/7 > 2027-03-01 > 00:00-00:00
            Mo-Fr 09:00-12:00,12:00-13:00,14:00-18:00 > 2027-03-01 > 09:00-13:00 14:00-18:00
            Mo-Fr 09:00-18:00 > 2027-03-06 > closed
            Sa-Mo 09:00-18:00 > 2027-03-01 > 09:00-18:00
            Mo-Fr 09:00-12:00; Mo 14:00-16:00 > 2027-03-01 > 14:00-16:00
            Mo-Fr 09:00-12:00, Mo 14:00-16:00 > 2027-03-01 > 09:00-12:00 14:00-16:00
            Mo-Fr 09:00-18:00; Mo 12:00-13:00 off > 2027-03-01 > 09:00-12:00 13:00-18:00
            Mo 09:00-18:00 || "ring the bell" > 2027-03-01 > 00:00-09:00? 09:00-18:00 18:00-00:00?
            Mo 09:00-18:00 unknown > 2027-03-01 > 09:00-18:00?
            Mo 09:00-18:00 "if dry" > 2027-03-01 > 09:00-18:00?
            Mo 09:00-18:00 open "side door" > 2027-03-01 > 09:00-18:00
            "in summer":Mo 09:00-18:00 > 2027-03-01 > 09:00-18:00?
            off > 2027-03-01 > closed
            Tu off > 2027-03-01 > 00:00-00:00?
            Su 20:00-02:00 > 2027-03-01 > 00:00-02:00
            Su 20:00-26:00 > 2027-03-01 > 00:00-02:00
            Su 10:00-10:00 > 2027-03-01 > 00:00-10:00
            Su 20:00-02:00; Mo 10:00-12:00 > 2027-03-01 > 10:00-12:00
            Su 20:00-02:00, Mo 10:00-12:00 > 2027-03-01 > 00:00-02:00 10:00-12:00
            Mo 18:00+ > 2027-03-01 > 18:00-00:00?
            Su-Mo 10:00-20:00+ > 2027-03-01 > 00:00-03:00? 10:00-20:00 20:00-00:00?
            Nov-Mar 10:00-16:00 > 2027-03-31 > 10:00-16:00
            Nov-Mar 10:00-16:00 > 2027-04-01 > closed
            24/7; Dec 24-Jan 06 off > 2027-01-06 > closed
            24/7; Dec 24-26 off > 2027-12-27 > 00:00-00:00
            24/7; Dec 24-26 off > 2027-12-26 > closed
            2026 Dec 24-Jan 06 10:00-12:00 > 2027-01-03 > 10:00-12:00
            2026 Dec 24-Jan 06 10:00-12:00 > 2028-01-03 > closed
            Feb 29 10:00-12:00 > 2027-03-01 > closed
            Feb 29 10:00-12:00 > 2028-02-29 > 10:00-12:00
            2025-2029/2 10:00-12:00 > 2027-03-01 > 10:00-12:00
            2025-2029/2 10:00-12:00 > 2028-03-01 > closed
            2026+ 10:00-12:00 > 2027-03-01 > 10:00-12:00
            week 01-53/2 10:00-12:00 > 2027-03-01 > 10:00-12:00
            week 01-53/2 10:00-12:00 > 2027-03-08 > closed
            Mo[1] 10:00-12:00 > 2027-03-08 > closed
            Mo[2-3] 10:00-12:00 > 2027-03-15 > 10:00-12:00
            Su[-1] +1 day 10:00-12:00 > 2027-03-01 > 10:00-12:00
            Mar Su[-1]-Oct Su[-1] 10:00-12:00 > 2027-03-27 > closed
            Mar Su[-1]-Oct Su[-1] 10:00-12:00 > 2027-03-28 > 10:00-12:00
            easter -2 days 10:00-12:00 > 2027-03-26 > 10:00-12:00
            easter 10:00-12:00 > 2038-04-25 > 10:00-12:00
            easter-Oct 31 10:00-12:00 > 2027-03-27 > closed
            Apr 01-easter 10:00-12:00 > 2027-07-01 > closed
            Dec 25 -Su -21 days 10:00-12:00 > 2022-11-27 > 10:00-12:00
            Mo-Fr 09:00-18:00; PH off > 2027-03-29 > closed
            Su,PH 10:00-12:00 > 2027-03-29 > 10:00-12:00
            PH Su 10:00-12:00 > 2027-03-29 > closed
            PH -1 day 10:00-12:00 > 2027-12-24 > 10:00-12:00
            Mo-Fr 09:00-18:00; SH off > 2027-03-01 > 09:00-18:00?
            Mo-Fr 09:00-18:00; SH 12:00-20:00 > 2027-03-01 > 09:00-12:00? 12:00-18:00 18:00-20:00?
            SH Tu 09:00-18:00 > 2027-03-01 > closed
            17:00-sunset > 2027-12-21 > closed
            Mo–Fr 09:00—18:00 > 2027-03-01 > 09:00-18:00
            Montag bis Freitag 9:00-18:00 Uhr > 2027-03-02 > 09:00-18:00
            Di, Do 9.30-18.00 > 2027-03-04 > 09:30-18:00
            Mo-Fr 09:00-18:00 Sa Su 10:00-12:00 > 2027-03-06 > 10:00-12:00
            Mo 9am-5pm > 2027-03-01 > 09:00-17:00
            März - Oktober > 2027-03-01 > 00:00-00:00
            """)
    void givesTheDaysHours(String text, LocalDate date, String expected) {
        assertThat(OpeningHours.of(text).fault()).isEmpty();
        String spans = day(text, date, VIENNA).stream()
                .map(span -> clock(span.from()) + "-" + clock(span.to()) + (span.certain() ? "" : "?"))
                .collect(Collectors.joining(" "));
        assertThat(spans.isEmpty() ? "closed" : spans).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "24/7, 2027-03-28, 1380",
        "24/7, 2027-10-31, 1500",
        "01:00-04:00, 2027-03-28, 120",
        "02:30-04:00, 2027-03-28, 60",
        "01:00-04:00, 2027-10-31, 240"
    })
    void followsTheWallClockWhenItChanges(String text, LocalDate date, long minutes) {
        assertThat(day(text, date, VIENNA))
                .extracting(span -> Duration.between(span.from(), span.to()).toMinutes())
                .containsExactly(minutes);
    }

    @ParameterizedTest
    @CsvSource({
        "sunrise-sunset, 04:54, 20:59",
        "dawn-dusk, 04:13, 21:40",
        "(sunrise+01:00)-(sunset-00:30), 05:54, 20:29"
    })
    void followsTheSunAtMidsummer(String text, String from, String to) {
        OpenSpan span = day(text, LocalDate.of(2027, 6, 21), VIENNA).get(0);
        assertThat(Duration.between(at("2027-06-21T" + from), span.from()).abs())
                .isLessThan(Duration.ofMinutes(3));
        assertThat(Duration.between(at("2027-06-21T" + to), span.to()).abs()).isLessThan(Duration.ofMinutes(3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            Mo-Fr 09:00-18:00; PH off         > true  > 09:00?
            Mo-Fr 09:00-18:00; PH -1 day off  > true  > 09:00?
            Mo-Fr 09:00-18:00; PH 12:00-20:00 > true  > 09:00? 12:00
            Mo-Su,PH 09:00-18:00              > true  > 09:00
            Su,PH 09:00-18:00                 > true  > ''
            Mo 09:00-18:00 open "not on PH"   > false > 09:00
            """)
    void withoutHolidaysADayIsOrdinaryButNotCertainlySo(String text, boolean lacks, String starts) {
        City bare = City.named("bare", "Bare", ZONE);
        OpeningHours hours = OpeningHours.of(text);

        assertThat(hours.lacksHolidays(bare)).isEqualTo(lacks);
        assertThat(hours.lacksHolidays(CITY)).isFalse();
        assertThat(hours.between(at("2027-03-01T00:00"), at("2027-03-02T00:00"), bare, VIENNA).stream()
                        .map(span -> clock(span.from()) + (span.certain() ? "" : "?"))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(starts);
    }

    @Test
    void aSunThatNeverSetsGivesUncertainHours() {
        assertThat(day("sunrise-sunset", LocalDate.of(2027, 6, 21), new Position(69.65, 18.96)))
                .extracting(OpenSpan::certain)
                .containsExactly(false);
    }

    @Test
    void joinsDaysAndClipsToTheRange() {
        Instant from = at("2027-03-01T23:00:30");
        assertThat(OpeningHours.of("20:00-02:00").between(from, at("2027-03-02T21:00"), CITY, VIENNA))
                .containsExactly(
                        new OpenSpan(from, at("2027-03-02T02:00"), true),
                        new OpenSpan(at("2027-03-02T20:00"), at("2027-03-02T21:00"), true));
    }

    @Test
    void readsLineBreaksAsRules() {
        assertThat(day("Mo-Fr\u00a009:00-18:00\r\nSa\r\n10:00-12:00\n", LocalDate.of(2027, 3, 6), VIENNA))
                .containsExactly(new OpenSpan(at("2027-03-06T10:00"), at("2027-03-06T12:00"), true));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            Mo 10:00-12:00; ask the porter > near "ask the porter"
            Mo-Fr 9-5 > 24-hour clock
            Mo 10:00 > from when to when
            10:00-16:00/01:30 > from when to when
            Mo-Fr 08:00-12:00 Mo 14:00-16:00 > hours twice
            ; > Mo-Fr 09:00-18:00
            """)
    void namesTheCure(String text, String cure) {
        assertThat(OpeningHours.of(text).fault().orElseThrow()).contains(cure);
        assertThat(day(text, LocalDate.of(2027, 3, 1), VIENNA))
                .containsExactly(new OpenSpan(at("2027-03-01T00:00"), at("2027-03-02T00:00"), false));
    }

    @Test
    void blankHoursAreUnknownButNoFault() {
        assertThat(OpeningHours.of(" ").known()).isFalse();
        assertThat(OpeningHours.of(" ").fault()).isEmpty();
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void mangledTextGivesOrderlySpansOrAFault() {
        List<String> seeds = List.of(
                "Mo-Fr 09:00-12:00,20:00-02:00; PH -1 day off || \"ask\"",
                "2026 Dec 24-2027 Jan 06 Su[1,-1] (sunrise+01:00)-dusk, SH 18:00+",
                "week 01-53/2 Sa 10:00-12:00; easter -2 days-Oct Su[-1] unknown; Dec 25 -Su off");
        String letters = "0123456789:-+,;/[]()\"| \n\\\0é";
        Random random = new Random(1);
        for (int i = 0; i < 4000; i++) {
            StringBuilder text = new StringBuilder(seeds.get(i % seeds.size()));
            for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
                int from = random.nextInt(text.length());
                int to = Math.min(text.length(), from + random.nextInt(12));
                switch (random.nextInt(3)) {
                    case 0 -> text.delete(from, to);
                    case 1 -> text.insert(from, text.substring(from, to).repeat(random.nextInt(30)));
                    default -> text.setCharAt(from, letters.charAt(random.nextInt(letters.length())));
                }
            }
            OpeningHours hours = OpeningHours.of(text.toString());
            assertThat(hours.fault().isEmpty()).as("%s", text).isEqualTo(hours.known());
            Instant previous = at("2027-01-01T00:00").plus(Duration.ofHours(random.nextInt(9000)));
            Instant end = previous.plus(Duration.ofDays(3));
            for (OpenSpan span : hours.between(previous, end, CITY, VIENNA)) {
                assertThat(span.from())
                        .as("%s", text)
                        .isAfterOrEqualTo(previous)
                        .isBefore(span.to());
                previous = span.to();
            }
            assertThat(previous).isBeforeOrEqualTo(end);
        }
    }

    private static List<OpenSpan> day(String text, LocalDate date, Position position) {
        return OpeningHours.of(text).between(at(date + "T00:00"), at(date.plusDays(1) + "T00:00"), CITY, position);
    }

    private static Instant at(String time) {
        return LocalDateTime.parse(time).atZone(ZONE).toInstant();
    }

    private static String clock(Instant instant) {
        return instant.atZone(ZONE).toLocalTime().toString();
    }
}
