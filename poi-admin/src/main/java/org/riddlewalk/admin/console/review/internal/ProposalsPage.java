package org.riddlewalk.admin.console.review.internal;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.admin.console.CityChoice;
import org.riddlewalk.admin.console.Exchange;
import org.riddlewalk.admin.console.Notice;
import org.riddlewalk.admin.console.Wording;
import org.riddlewalk.admin.console.map.MapPoint;
import org.riddlewalk.admin.exchange.PoiImporter;
import org.riddlewalk.admin.exchange.plan.ImportPlan;
import org.riddlewalk.admin.proposal.internal.CityProposals;
import org.riddlewalk.admin.proposal.internal.Proposal;
import org.riddlewalk.admin.proposal.internal.Proposals;
import org.riddlewalk.domain.city.Categories;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.input.NotFoundException;
import org.riddlewalk.domain.input.TooLargeException;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.riddle.Riddle;

/** The list of what the streets file offers, to tick. */
@Named
@ViewScoped
public class ProposalsPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    CityChoice choice;

    @Inject
    CityProposals source;

    @Inject
    PoiImporter importer;

    @Inject
    Categories stored;

    private String cityId = "";
    private @Nullable Proposals proposals;
    private List<Row> rows = List.of();
    private String points = "[]";
    private Notice notice = Notice.NONE;
    private boolean drafted;

    /** A proposal in the list's words. */
    public record Row(
            String id,
            String name,
            String category,
            String colour,
            String guesses,
            String question,
            String remark,
            boolean ticked)
            implements Serializable {}

    @PostConstruct
    void open() {
        City city = choice.getCurrent();
        if (city == null) {
            return;
        }
        cityId = city.id();
        try {
            show(source.of(cityId), city);
        } catch (InvalidInputException | NotFoundException | TooLargeException e) {
            notice = Notice.refused(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void show(Proposals found, City city) {
        proposals = found;
        Map<String, Category> categories = Stream.concat(stored.of(cityId).stream(), found.newCategories().stream())
                .collect(Collectors.toMap(Category::id, category -> category, (first, second) -> first));
        List<Row> listed = new ArrayList<>();
        List<MapPoint> dots = new ArrayList<>();
        for (Proposal proposal : found.all()) {
            Poi place = proposal.place();
            Row row = row(
                    proposal,
                    Objects.requireNonNull(categories.get(place.riddles().get(0).category())),
                    city.languages());
            listed.add(row);
            dots.add(new MapPoint(
                    row.id(), place.position().lat(), place.position().lon(), row.name(), row.colour(), ""));
        }
        rows = listed;
        points = MapPoint.json(dots);
    }

    private static Row row(Proposal proposal, Category category, List<String> languages) {
        Poi place = proposal.place();
        String remark = proposal.lonely()
                ? String.format(
                        Locale.ENGLISH, "%.0f km out, with little around it", proposal.metersFromCentre() / 1000)
                : "";
        return new Row(
                place.id(),
                place.name(languages),
                category.label(languages),
                category.colour(),
                Stream.<Enum<?>>concat(Stream.of(place.prominence()), place.attributes().stream())
                        .map(Keys::of)
                        .collect(Collectors.joining(", ")),
                proposal.draft()
                        .map(riddle -> riddle.text(languages).question())
                        .orElse(""),
                proposal.stored() == null ? remark : "You have this place; only the question is new",
                !proposal.lonely());
    }

    /** The page sends the ticks as one text of 0 and 1, since a form may have only so many fields. */
    public void add() {
        String ticks = Exchange.parameter("ticks");
        Set<String> ids = IntStream.range(0, Math.min(ticks.length(), rows.size()))
                .filter(at -> ticks.charAt(at) == '1')
                .mapToObj(at -> rows.get(at).id())
                .collect(Collectors.toSet());
        notice = ids.isEmpty()
                ? Notice.refused("Nothing is ticked; tick the places that you want.")
                : Notice.of(() -> store(ids));
    }

    private Notice store(Set<String> ids) {
        ImportPlan plan = importer.apply(
                cityId,
                now -> Objects.requireNonNull(proposals)
                        .plan(now, proposal -> ids.contains(proposal.place().id())));
        List<Poi> changed =
                Stream.concat(plan.created().stream(), plan.updated().stream()).toList();
        long questions = changed.stream()
                .flatMap(poi -> poi.riddles().stream())
                .filter(Riddle::awaitsReview)
                .count();
        drafted = questions > 0;
        proposals = null;
        rows = List.of();
        int left = ids.size() - changed.size();
        return Notice.done("Added as drafts: %s and %s %s.%s"
                .formatted(
                        Wording.places(plan.created().size()),
                        questions,
                        questions == 1 ? "question" : "questions",
                        left == 0 ? "" : " Left alone, as changed meanwhile: %s.".formatted(Wording.places(left))));
    }

    public List<Row> getRows() {
        return rows;
    }

    public String getPoints() {
        return points;
    }

    /** Null once they are stored, and where the file gives none. */
    public @Nullable Proposals getProposals() {
        return proposals;
    }

    public Notice getNotice() {
        return notice;
    }

    public boolean isDrafted() {
        return drafted;
    }

    public String getCityId() {
        return cityId;
    }
}
