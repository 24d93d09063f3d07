package org.riddlewalk.admin.proposal.internal;

import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.riddlewalk.admin.exchange.plan.Catalogue;
import org.riddlewalk.admin.exchange.plan.ImportPlan;
import org.riddlewalk.admin.exchange.plan.Problem;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.Pois;
import org.riddlewalk.domain.riddle.Riddle;

/**
 * What a streets file offers a city, the best known first. Nothing is stored.
 *
 * @param unchanged the stored places that the file knows, and has nothing new for
 * @param newCategories those that the proposals use and the city lacks
 * @param notes what was left out, and why
 */
public record Proposals(List<Proposal> all, List<Poi> unchanged, List<Category> newCategories, List<String> notes)
        implements Serializable {

    /** The stream is left open. No riddle gets one of the {@code droppedIds}. */
    public static Proposals from(InputStream osm, Catalogue stored, Set<String> droppedIds) {
        Survey survey = Survey.of(osm);
        if (survey.sights().isEmpty()) {
            throw new InvalidInputException(
                    "file",
                    "The streets file has no named sights; an operator can upload an extract that keeps tags such as tourism and historic.");
        }
        return new Proposer(survey, stored, droppedIds).propose();
    }

    /** Takes the {@code wanted} proposals into the city as it is {@code now}. A place that has changed meanwhile is left alone. */
    public ImportPlan plan(Catalogue now, Predicate<Proposal> wanted) {
        Map<String, Poi> stored = now.pois().stream().collect(Collectors.toMap(Poi::id, poi -> poi));
        List<Poi> created = new ArrayList<>();
        List<Poi> updated = new ArrayList<>();
        List<String> warnings = new ArrayList<>(notes);
        for (Proposal proposal : all.stream().filter(wanted).toList()) {
            if (Objects.equals(stored.get(proposal.place().id()), proposal.stored())) {
                (proposal.stored() == null ? created : updated).add(proposal.place());
            } else {
                warnings.add("%s has changed meanwhile, and is left as it is; propose again to draft its riddle."
                        .formatted(Checks.quote(proposal.place().name(now.city().languages()))));
            }
        }
        long untaken = all.stream()
                .filter(proposal -> proposal.lonely() && !wanted.test(proposal))
                .count();
        if (untaken > 0) {
            warnings.add("Left out, with too little around them for a tour: %s. The console lists them to tick."
                    .formatted(untaken));
        }
        Pois.checkCount((long) stored.size() + created.size());
        Set<String> needed = created.stream()
                .flatMap(poi -> poi.riddles().stream())
                .map(Riddle::category)
                .collect(Collectors.toCollection(HashSet::new));
        updated.forEach(poi -> poi.riddles().forEach(riddle -> needed.add(riddle.category())));
        now.categories().forEach(category -> needed.remove(category.id()));
        return new ImportPlan(
                now.city(),
                newCategories.stream()
                        .filter(category -> needed.contains(category.id()))
                        .toList(),
                created,
                updated,
                unchanged,
                0,
                warnings.stream()
                        .map(text -> new Problem(null, Problem.Severity.WARNING, null, text))
                        .toList());
    }
}
