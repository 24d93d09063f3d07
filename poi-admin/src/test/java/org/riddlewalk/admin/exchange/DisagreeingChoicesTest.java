package org.riddlewalk.admin.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DisagreeingChoicesTest {
    private static final String LIST =
            "name,lat,lon,question_en,choices_en,answers_en,question_de,choices_de,answers_de";
    private static final String EXPORT = "poi_id,riddle_id,riddle_status," + LIST + "\nmill,r,published,";

    private final Imports city = new Imports();

    @Test
    void aWordThatIsBothRightAndWrongIsRefused() {
        assertThat(Imports.errors(city.add(EXPORT + row("red|blue", "blue"))))
                .singleElement()
                .asString()
                .contains("but wrong in");
        assertThat(city.pois()).isEmpty();
    }

    @Test
    void aStoredRiddleCannotBeMadeToDisagree() {
        city.add(EXPORT + row("rot|blau", "rot"));
        assertThat(Imports.errors(city.add(EXPORT + row("rot|blau", "blau")))).hasSize(1);
        assertThat(city.poi("mill").riddles().get(0).text(List.of("de")).answers())
                .containsExactly("rot");
    }

    @Test
    void anExportWithChoicesInAnotherOrderComesInAsItIsAndAgain() {
        assertThat(Imports.errors(city.add(EXPORT + row("blau|rot", "rot")))).isEmpty();
        assertThat(city.poi("mill").riddles().get(0).text(List.of("de")).choices())
                .containsExactly("blau", "rot");
        for (String file : List.of(EXPORT, LIST + "\n")) {
            var again = city.add(file + row("blau|rot", "rot"));
            assertThat(Imports.errors(again)).isEmpty();
            assertThat(again.updated()).isEmpty();
        }
    }

    @Test
    void aNewRiddleWhoseRightChoicesStandApartComesInWithAWarning() {
        assertThat(city.add(LIST + "\n" + row("rot|blau", "blau")).problems())
                .anyMatch(problem -> problem.message().contains("no. 2 (\"blau\") in \"de\""));
        assertThat(city.pois()).hasSize(1);
    }

    private static String row(String germanChoices, String germanAnswer) {
        return "Mill,48.2,16.3,Colour?,red|blue,red,Farbe?," + germanChoices + "," + germanAnswer;
    }
}
