package org.riddlewalk.admin.console;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.riddlewalk.domain.city.Categories;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.Pois;

/** The chosen city's POIs, drafts included. */
@Named
@ViewScoped
public class PoiTable implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    CityChoice choice;

    @Inject
    Pois pois;

    @Inject
    Categories categories;

    // The table sorts this list in place.
    private final List<Row> rows = new ArrayList<>();

    @PostConstruct
    void load() {
        City city = choice.getCurrent();
        if (city != null) {
            List<Category> known = categories.of(city.id());
            pois.of(city.id()).forEach(poi -> rows.add(Row.of(poi, known, city.languages())));
        }
    }

    public List<Row> getRows() {
        return rows;
    }

    public long getPublishedCount() {
        return rows.stream().filter(Row::published).count();
    }

    public int getRiddleCount() {
        return rows.stream().mapToInt(Row::riddles).sum();
    }

    public record Tag(String label, String colour) implements Serializable {}

    public record Row(
            String id,
            String name,
            List<Tag> categories,
            String prominence,
            int riddles,
            double lat,
            double lon,
            boolean published)
            implements Serializable {
        static Row of(Poi poi, List<Category> known, List<String> languages) {
            List<Tag> tags = known.stream()
                    .filter(category -> poi.riddles().stream()
                            .anyMatch(riddle -> riddle.category().equals(category.id())))
                    .map(category -> new Tag(category.label(languages), category.colour()))
                    .toList();
            return new Row(
                    poi.id(),
                    poi.name(languages),
                    tags,
                    Keys.of(poi.prominence()),
                    poi.riddles().size(),
                    poi.position().lat(),
                    poi.position().lon(),
                    poi.published());
        }

        public String categoryLabels() {
            return categories.stream().map(Tag::label).collect(Collectors.joining(", "));
        }
    }
}
