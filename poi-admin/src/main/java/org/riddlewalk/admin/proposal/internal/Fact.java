package org.riddlewalk.admin.proposal.internal;

import java.util.List;

/**
 * One thing that the map says of a sight.
 *
 * @param tag the key that it was read from
 * @param values the answer first; then the other makers, or for a birth the year of death
 */
record Fact(Subject subject, String tag, List<String> values) {
    String value() {
        return values.get(0);
    }
}
