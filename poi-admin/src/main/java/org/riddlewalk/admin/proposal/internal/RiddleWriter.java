package org.riddlewalk.admin.proposal.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.riddlewalk.admin.exchange.internal.OsmTexts;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.riddle.RiddleText;

/** Puts a question about one sight into the words of one language. */
record RiddleWriter(Phrasebook book, MapSight sight, Choices city) {
    /** Their facts round off an explanation that is about something else. */
    private static final Set<Subject> BACKGROUND = Set.of(Subject.MAKER, Subject.ARCHITECT, Subject.YEAR);

    RiddleText write(Question question) {
        Subject subject = question.fact().subject();
        String key = Keys.of(subject);
        String answer = book.word(subject, question.answer());
        List<String> choices = question.choices().stream()
                .map(choice -> capitalised(book.word(subject, choice)))
                .toList();
        Map<String, String> blanks = new HashMap<>(Map.of(
                "thing", book.thing(sight),
                "clue", question.clue(),
                "tolerance", Checks.plain(question.tolerance()),
                "answer", answer));
        String right = choices.isEmpty() ? answer : capitalised(answer);
        boolean several = question.fact().values().size() > 1 && book.knows(key + ".question.several");
        return new RiddleText(
                book.say(key + (several ? ".question.several" : ".question"), blanks),
                choices,
                List.of(right),
                List.of(book.say(key + ".hint", blanks), lastHint(question, choices, right)),
                explanation(question, blanks));
    }

    /** It narrows the answer down for a walker who finds nothing on the spot. */
    private String lastHint(Question question, List<String> choices, String answer) {
        return switch (question.fact().subject().kind) {
            case CHOICE -> {
                int other =
                        (choices.indexOf(answer) + 1 + Math.floorMod(sight.id().hashCode(), choices.size() - 1))
                                % choices.size();
                List<String> two = choices.stream()
                        .filter(choice -> choice.equals(answer) || choice.equals(choices.get(other)))
                        .toList();
                yield book.say("hint.choice", Map.of("first", two.get(0), "second", two.get(1)));
            }
            case NUMBER ->
                book.say(
                        "hint.number",
                        Map.of(
                                "from",
                                question.between().get(0),
                                "to",
                                question.between().get(1)));
            default ->
                book.say(
                        "hint.text",
                        Map.of(
                                "first", answer.substring(0, answer.offsetByCodePoints(0, 1)),
                                "letters", String.valueOf(answer.codePointCount(0, answer.length()))));
        };
    }

    private String explanation(Question question, Map<String, String> blanks) {
        Fact asked = question.fact();
        List<String> sentences = new ArrayList<>();
        sentences.add(
                BACKGROUND.contains(asked.subject())
                        ? told(asked, ".explanation")
                        : book.say(Keys.of(asked.subject()) + ".explanation", blanks));
        Optional<String> remark = Facts.remark(sight).filter(text -> book.knows("remark"));
        if (remark.isPresent()) {
            sentences.add(book.say("remark", Map.of("remark", remark.get())));
        } else {
            Facts.of(sight).stream()
                    .filter(fact ->
                            BACKGROUND.contains(fact.subject()) && !fact.tag().equals(asked.tag()))
                    .forEach(fact -> sentences.add(told(fact, ".background")));
        }
        if (asked.subject() == Subject.MAKER || asked.subject() == Subject.ARCHITECT) {
            city.sibling(asked, sight)
                    .ifPresent(other -> sentences.add(book.say(
                            "sibling",
                            Map.of(
                                    "maker", asked.value(),
                                    "name",
                                            OsmTexts.nameIn(book.language, other.tags(), List.of(book.language))
                                                    .orElse("")))));
        }
        return sentences.stream().map(RiddleWriter::capitalised).collect(Collectors.joining(" "));
    }

    private String told(Fact fact, String phrase) {
        String all = String.join(" " + book.say("and", Map.of()) + " ", fact.values());
        return book.say(Keys.of(fact.subject()) + phrase, Map.of("thing", book.thing(sight), "answer", all));
    }

    private static String capitalised(String sentence) {
        return sentence.substring(0, 1).toUpperCase(Locale.ROOT) + sentence.substring(1);
    }
}
