package org.riddlewalk.admin.proposal.internal;

import java.time.Year;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.internal.WordLists;
import org.riddlewalk.admin.exchange.mapping.Spelling;
import org.riddlewalk.admin.exchange.plan.Catalogue;
import org.riddlewalk.domain.city.Categories;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiText;

/** Holds a map's sights against a city's places. */
final class Proposer {
    /** As many as one page can list. The rest come next time. */
    static final int MOST = 1000;

    private final Survey survey;
    private final Catalogue catalogue;
    private final Set<String> refusedIds;
    private final List<Category> categories;
    private final Map<String, Poi> storedById = new HashMap<>();
    private final Namesakes<Poi> storedByName = new Namesakes<>();
    private final Town town;
    private final PlaceGuess guess;
    private final RiddleDrafter drafter;
    private final List<Proposal> proposals = new ArrayList<>();
    private final Map<String, Poi> met = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();

    Proposer(Survey survey, Catalogue catalogue, Set<String> droppedIds) {
        this.survey = survey;
        this.catalogue = catalogue;
        refusedIds = new HashSet<>(droppedIds);
        categories = new ArrayList<>(catalogue.categories());
        for (Poi poi : catalogue.pois()) {
            storedById.put(poi.id(), poi);
            storedByName.add(
                    poi,
                    poi.position(),
                    poi.texts().values().stream().map(PoiText::name).toList());
            poi.riddles().forEach(riddle -> refusedIds.add(riddle.id()));
        }
        City city = catalogue.city();
        town = new Town(
                survey.sights().stream().map(MapSight::position).toList(),
                catalogue.pois().stream().map(Poi::position).toList());
        guess = new PlaceGuess(survey.sights(), city.languages());
        drafter = new RiddleDrafter(
                survey, city.languages(), Year.now(city.timeZone()).getValue());
    }

    Proposals propose() {
        // From the centre outwards: neighbours are then drafted one after another, and so get different subjects.
        List<MapSight> near = survey.sights().stream()
                .filter(sight -> !town.isStray(sight.position()))
                .sorted(Comparator.comparingDouble(sight -> town.metersFromCentre(sight.position())))
                .toList();
        if (near.size() < survey.sights().size()) {
            notes.add("Left out, as far from the city: %s."
                    .formatted(survey.sights().size() - near.size()));
        }
        for (MapSight sight : near) {
            if (proposals.size() == MOST) {
                notes.add("These are the %s nearest to the centre; propose again for more.".formatted(MOST));
                break;
            }
            try {
                consider(sight);
            } catch (InvalidInputException e) {
                notes.add("The map's %s is left out: %s".formatted(sight.id(), e.getMessage()));
            }
        }
        proposals.forEach(proposal -> met.remove(proposal.place().id()));
        proposals.sort(Comparator.comparing(Proposal::lonely)
                .thenComparing(proposal -> proposal.place().prominence()));
        return new Proposals(
                List.copyOf(proposals),
                List.copyOf(met.values()),
                List.copyOf(categories.subList(catalogue.categories().size(), categories.size())),
                List.copyOf(notes));
    }

    private void consider(MapSight sight) {
        Poi stored = Optional.ofNullable(storedById.get(PlaceGuess.idOf(sight)))
                .or(() -> storedByName.find(sight))
                .orElse(null);
        double meters = town.metersFromCentre(sight.position());
        if (stored == null) {
            Poi place = guess.place(sight, category(sight));
            proposals.add(new Proposal(withDraft(place, sight), null, meters, town.isLonely(sight.position())));
        } else if (met.putIfAbsent(stored.id(), stored) == null && needsQuestion(stored)) {
            Poi place = withDraft(stored, sight);
            if (!place.equals(stored)) {
                proposals.add(new Proposal(place, stored, meters, false));
            }
        }
    }

    private static boolean needsQuestion(Poi poi) {
        return poi.riddles().size() < Poi.MAX_RIDDLES
                && poi.riddles().stream()
                        .allMatch(riddle -> riddle.text(List.of()).question().isEmpty());
    }

    private Poi withDraft(Poi place, MapSight sight) {
        String category = place.riddles().isEmpty()
                ? category(sight)
                : place.riddles().get(0).category();
        return place.withRiddles(
                Stream.concat(place.riddles().stream(), drafter.draft(sight, place, category, refusedIds).stream())
                        .toList());
    }

    /** The city's own, if it has one of that id or meaning. */
    private String category(MapSight sight) {
        String id = sight.category();
        Map<String, String> labels =
                WordLists.categoryLabels(id, catalogue.city().languages());
        Set<String> words = labels.values().stream().map(Spelling::key).collect(Collectors.toSet());
        for (Category known : categories) {
            if (known.id().equals(id)
                    || known.labels().values().stream().map(Spelling::key).anyMatch(words::contains)) {
                return known.id();
            }
        }
        if (categories.size() >= Categories.MAX_PER_CITY) {
            return categories.get(0).id();
        }
        categories.add(Category.next(
                id, labels.isEmpty() ? WordLists.categoryLabels(id, List.of("en")) : labels, categories.size()));
        return id;
    }
}
