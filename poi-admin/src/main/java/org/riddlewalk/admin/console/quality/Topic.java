package org.riddlewalk.admin.console.quality;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The findings of one kind: how many are open and how many dismissed, and the first of each. */
public record Topic(
        String id,
        String title,
        String cure,
        int count,
        List<Finding> shown,
        int dismissedCount,
        List<Finding> dismissed)
        implements Serializable {
    private static final int MOST_SHOWN = 100;

    public Topic(String id, String title, String cure, int count, List<Finding> shown) {
        this(id, title, cure, count, shown, 0, List.of());
    }

    /** {@code dismissals} are fingerprints by key. */
    static Topic of(String id, String title, String cure, List<Finding> all, Map<String, Integer> dismissals) {
        Map<Boolean, List<Finding>> byDismissal = all.stream()
                .map(finding -> finding.withKey(id + " " + finding.key()))
                .collect(Collectors.partitioningBy(
                        finding -> Objects.equals(dismissals.get(finding.key()), finding.fingerprint())));
        List<Finding> open = byDismissal.getOrDefault(false, List.of());
        List<Finding> dismissed = byDismissal.getOrDefault(true, List.of());
        return new Topic(id, title, cure, open.size(), first(open), dismissed.size(), first(dismissed));
    }

    private static List<Finding> first(List<Finding> findings) {
        return findings.stream().limit(MOST_SHOWN).toList();
    }
}
