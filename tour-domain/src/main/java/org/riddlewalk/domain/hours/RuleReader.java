package org.riddlewalk.domain.hours;

import ch.poole.openinghoursparser.OpeningHoursParseException;
import ch.poole.openinghoursparser.OpeningHoursParser;
import ch.poole.openinghoursparser.Rule;
import ch.poole.openinghoursparser.TokenMgrError;
import java.io.StringReader;
import java.util.List;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;

/** Reads text into rules, or throws an {@link InvalidInputException} that says what to write instead. */
final class RuleReader {
    private static final String EXAMPLE = "write them like \"Mo-Fr 09:00-18:00; Sa 10:00-14:00; PH off\".";

    private RuleReader() {}

    static List<HoursRule> read(String text) {
        String tidy = Spelling.tidy(text);
        String separated = Spelling.separated(tidy);
        List<HoursRule> rules = parse(separated.replace('\n', ' ')).stream()
                .filter(rule -> !rule.isEmpty())
                .map(HoursRule::new)
                .toList();
        if (rules.isEmpty()) {
            throw fault("The hours name no day and no time; " + EXAMPLE);
        }
        if (!separated.equals(tidy)) {
            checkDistinctDays(rules);
        }
        return rules;
    }

    private static List<Rule> parse(String text) {
        try {
            return new OpeningHoursParser(new StringReader(text)).rules(false);
        } catch (OpeningHoursParseException e) {
            int at = Math.max(0, Math.min(e.getColumn(), text.length()) - 1);
            // The parser points at the last thing it understood, which may be the end of a sound rule.
            int start = text.startsWith("; ", at) ? at + 2 : text.lastIndexOf(' ', at) + 1;
            String rest = text.substring(start);
            throw fault("The hours cannot be read near %s; %s".formatted(Checks.quote(rest), EXAMPLE));
        } catch (TokenMgrError | RuntimeException e) {
            // The parser reports some faults, such as a number out of range, by unchecked exceptions.
            throw fault("The hours cannot be read; " + EXAMPLE);
        }
    }

    /** A separator that we supplied must not decide whether hours replace others or add to them. */
    private static void checkDistinctDays(List<HoursRule> rules) {
        for (int i = 0; i < rules.size(); i++) {
            if (rules.subList(0, i).stream().anyMatch(rules.get(i)::competesWith)) {
                throw fault(
                        "A day has hours twice; put \";\" before the later ones if they replace the earlier, or \",\" if they add to them.");
            }
        }
    }

    static InvalidInputException fault(String message) {
        return new InvalidInputException("opening_hours", message);
    }
}
