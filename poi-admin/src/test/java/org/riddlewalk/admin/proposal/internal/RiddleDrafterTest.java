package org.riddlewalk.admin.proposal.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.riddlewalk.admin.exchange.internal.WordLists;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.riddle.Answers;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleKind;
import org.riddlewalk.domain.riddle.Solvability;

class RiddleDrafterTest {
    /** Made-up artists. */
    private static final List<String> MAKERS =
            List.of("Ada Alder", "Ben Birch", "Cleo Cedar", "Dan Damson", "Eva Elder");

    private static TownMap town() {
        TownMap map = new TownMap();
        MAKERS.forEach(name -> map.node("building=yes|architect=%s|artist_name=%s|old_name=%s Yard|loc_name=%s"
                .formatted(name, name, name, name + "y")));
        return map;
    }

    private static Optional<Riddle> draft(String tags) {
        return town().node(tags).propose().all().get(0).draft();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            tourism=artwork|artist_name=Fay Fir                          # Who made this work of art? # Fay Fir   # Fay Fir
            tourism=artwork|artist_name=Fay Fir;Ada Alder                # More than one              # Fay Fir   # Fay Fir
            tourism=museum|building=yes|architect=Fay Fir                # Who designed this building # Fay Fir   # Fay Fir
            amenity=fountain|start_date=1.11.2016                        # this fountain date from    # 2016      # 2016
            amenity=fountain|start_date=1900|material=sandstone          # made of                    # Sandstone # Sandstein
            historic=monument|height=10,5 m                              # metres tall                # 10.5      # 10,5
            amenity=townhall|building=yes|building:levels=4              # storeys                    # 4         # 4
            amenity=townhall|building=yes|roof:shape=dome                # what tops                  # A dome    # Eine Kuppel
            building=church|denomination=lutheran                        # this church belong         # Lutheran  # Lutherisch
            historic=memorial|inscription=Memorial to Fay Fir (1802-84)  # died in 1884               # 1802      # 1802
            historic=memorial|inscription=In 1850 we met by this river   # by this ____               # river     # river
            leisure=park|old_name=Plague Field                           # once called                # Plague Field # Plague Field
            leisure=park|loc_name=The Patch                              # local people               # The Patch # The Patch
            """)
    void eachFactGivesAWholeRiddleInBothLanguages(String tags, String asks, String english, String german) {
        Riddle riddle = draft(tags + "|name=Sight").orElseThrow();

        Solvability.check(riddle);
        assertThat(riddle.awaitsReview()).isTrue();
        assertThat(MapSource.of(riddle.source()).element()).isEqualTo("node/6");
        assertThat(riddle.texts().get("en").question()).contains(asks);
        assertThat(riddle.texts().get("en").answers()).containsExactly(english);
        assertThat(riddle.texts().get("de").answers()).containsExactly(german);
        assertThat(riddle.texts().values()).allSatisfy(text -> {
            assertThat(text.hints()).hasSize(2);
            assertThat(text.explanation()).containsIgnoringCase(text.answers().get(0));
            assertThat(text.choices())
                    .doesNotHaveDuplicates()
                    .filteredOn(choice -> Answers.accepts(riddle, choice))
                    .hasSize(riddle.kind() == RiddleKind.CHOICE ? 1 : 0);
            assertThat(text.choices()).noneMatch(choice -> tags.contains(";" + choice));
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tourism=artwork|name=Fir Memorial|artist_name=Fir",
                "tourism=artwork|name=Juniperin patsas|artist_name=Fay Juniper",
                "tourism=artwork|name=Town 1992|start_date=1992",
                "tourism=artwork|name=Sight|description=Made in 1992|start_date=1992",
                "tourism=artwork|name=Sight|name:de=Der Kupferreiter|material=copper",
                "building=church|name=Baptisten Gemeinde|denomination=baptist",
                "tourism=artwork|name=Sight|artist_name=unknown|start_date=~1850|material=stone;metal|height=1",
                "building=cathedral|name=Sight|height=13|roof:shape=hipped|building:levels=3",
                "historic=memorial|name=Sight|inscription=Memorial to the fallen of the Long War (1618-1648)"
            })
    void whatIsGivenAwayOrVagueIsNotAsked(String tags) {
        assertThat(draft(tags)).isEmpty();
    }

    @Test
    void subjectsVaryAndNoPositionBetraysTheAnswer() {
        TownMap map = town();
        Random random = new Random(1);
        for (int at = 0; at < 200; at++) {
            map.node("tourism=artwork|name=Work %s|artist_name=%s|start_date=%s"
                    .formatted(at, MAKERS.get(random.nextInt(5)), 1750 + random.nextInt(150)));
        }
        List<Riddle> riddles = map.propose().all().stream()
                .map(proposal -> proposal.draft().orElseThrow())
                .toList();

        assertThat(riddles).extracting(Riddle::difficulty).contains(Difficulty.values());
        for (String subject : List.of("maker", "year")) {
            List<Integer> positions = riddles.stream()
                    .filter(riddle ->
                            riddle.kind() == RiddleKind.CHOICE && riddle.id().endsWith(subject))
                    .map(riddle -> riddle.texts().get("en"))
                    .map(text -> text.choices().indexOf(text.answers().get(0)))
                    .toList();
            assertThat(positions).contains(0, 1, 2, 3).hasSizeBetween(30, 120);
        }
        assertThat(riddles)
                .filteredOn(riddle -> riddle.kind() == RiddleKind.NUMBER)
                .isNotEmpty()
                .allSatisfy(
                        riddle -> assertThat(riddle.texts().get("en").hints().get(1))
                                .as("round bounds, which betray no year")
                                .matches("\\D+\\d{3}0 and \\d{3}0\\."));
        assertThat(map.propose()).isEqualTo(map.propose());
    }

    @Test
    void everyPhraseAndTermIsInBothLanguages() {
        Properties english = WordLists.load(Phrasebook.class.getResourceAsStream("riddles_en.properties"));
        Properties german = WordLists.load(Phrasebook.class.getResourceAsStream("riddles_de.properties"));
        english.remove("remark");
        assertThat(german.stringPropertyNames()).isEqualTo(english.stringPropertyNames());
        for (Subject subject : Subject.values()) {
            Terms.familiesOf(subject)
                    .forEach(family -> family.forEach(
                            term -> assertThat(english).containsKey(Keys.of(subject) + ".term." + term)));
        }
    }
}
