package org.riddlewalk.domain.riddle.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleKind;
import org.riddlewalk.domain.riddle.RiddleText;

/** A star marks a right choice, and a slash parts English, German and French. */
class RightChoicesTest {
    @ParameterizedTest
    @CsvSource({
        ",red* blue/rot* blau,true",
        ",red* blue/rot blau*,false",
        ",red* blue* grey/rot* blau* grau,true",
        ",red* blue* grey/rot* blau grau,false",
        ",1683* 1783/1783 1683*,true",
        ",1683* 1783/1783* 1683,false",
        "red* blue/blau rot*,red* blue/blau rot*,true",
        "red* blue/blau rot*,Red* Blue/Blau Rot*,true",
        "red* blue/blau rot*,red* blue/blau rot*/rouge* bleu,true",
        "red* blue/blau rot*,red* blue/rot* blau,true",
        "1683* 1783/1683 1783*,1683* 1783/1683 1783*,true",
        "red* blue/rot* blau,red blue*/rot* blau,false",
        "red* blue/rot* blau,red blue*/rot blau*,true",
        "red* blue/rot* blau/rouge* bleu,red blue*/rot blau*/rouge* bleu,false",
        "red* blue,red* blue/rot blau*,false"
    })
    void refusesOnlyADisagreementThatTheSaveWouldBring(String stored, String saved, boolean allowed) {
        Riddle before = stored == null ? null : riddle(stored);
        assertThat(RightChoices.disagreement(before, riddle(saved)).isEmpty()).isEqualTo(allowed);
        assertThat(RightChoices.disagreement(before, riddle(saved).withPublished(false)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"red* blue/rot blau*", "1683* 1783/1683 1783*"})
    void aDraftThatDisagreesCannotBePublished(String choices) {
        assertThat(RightChoices.disagreement(riddle(choices).withPublished(false), riddle(choices)))
                .isPresent();
    }

    @ParameterizedTest
    @CsvSource({
        "red* blue grey,blau grau rot*,rot|blau|grau",
        "1 2 3*,3* 2 1,1|2|3",
        "red* blue* grey,blau grau rot*,rot||blau|grau",
        "red blue*,rot* blau*,|rot|blau"
    })
    void linesUpRightBesideRight(String source, String target, String lined) {
        assertThat(String.join("|", RightChoices.linedUp(text(source), text(target))))
                .isEqualTo(lined);
    }

    private static Riddle riddle(String choices) {
        Map<String, RiddleText> texts = new HashMap<>();
        for (String language : choices.split("/", -1)) {
            texts.put(List.of("en", "de", "fr").get(texts.size()), text(language));
        }
        return new Riddle("r", "art", Difficulty.EASY, RiddleKind.CHOICE, 0, true, texts);
    }

    private static RiddleText text(String choices) {
        List<String> right = List.of(choices.split(" ", -1)).stream()
                .filter(choice -> choice.endsWith("*"))
                .map(choice -> choice.replace("*", ""))
                .toList();
        return new RiddleText("?", List.of(choices.replace("*", "").split(" ", -1)), right, List.of(), "");
    }
}
