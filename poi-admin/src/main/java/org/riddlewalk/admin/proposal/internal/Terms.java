package org.riddlewalk.admin.proposal.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The tags' values that a riddle can ask for. The phrasebooks translate them. */
final class Terms {
    /** Those in one family are too alike to be told apart, so a riddle's choices come from different families. */
    private static final Map<Subject, List<List<String>>> FAMILIES = Map.of(
            Subject.MATERIAL,
            families(
                    "bronze metal copper steel aluminium iron",
                    "granite stone sandstone marble limestone",
                    "wood",
                    "concrete",
                    "glass",
                    "brick"),
            Subject.ROOF,
            families("gabled", "hipped pyramidal mansard", "flat", "dome onion"),
            Subject.DENOMINATION,
            families(
                    "catholic roman_catholic",
                    "protestant lutheran evangelical reformed anglican methodist baptist",
                    "orthodox russian_orthodox greek_orthodox"));

    private Terms() {}

    /** Empty for a subject whose answers are names or numbers. */
    static List<List<String>> familiesOf(Subject subject) {
        return FAMILIES.getOrDefault(subject, List.of());
    }

    private static List<List<String>> families(String... lists) {
        return Arrays.stream(lists).map(list -> List.of(list.split(" ", -1))).toList();
    }
}
