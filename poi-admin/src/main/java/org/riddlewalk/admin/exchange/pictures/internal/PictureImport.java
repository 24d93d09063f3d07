package org.riddlewalk.admin.exchange.pictures.internal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.PoiImporter;
import org.riddlewalk.admin.exchange.plan.Catalogue;
import org.riddlewalk.admin.exchange.plan.ImportPlan;
import org.riddlewalk.admin.exchange.plan.Problem;
import org.riddlewalk.admin.exchange.plan.internal.Imported;
import org.riddlewalk.admin.picture.internal.StoredPictures;
import org.riddlewalk.admin.picture.internal.Upload;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.poi.Poi;

/** Imports a file with the pictures that came in it, and warns of uploads that neither it nor this server has. */
@ApplicationScoped
public class PictureImport {
    private static final int NAMED_PLACES = 5;

    @Inject
    PoiImporter importer;

    @Inject
    StoredPictures pictures;

    /** Stores nothing. */
    public ImportPlan preview(String cityId, IncomingFile file, Function<Catalogue, ImportPlan> planner) {
        return withWarnings(planner.apply(importer.catalogue(cityId)), file, pictures.all());
    }

    /** The pictures go in first, so that no place is ever without its own. If the rest fails, they are swept away. */
    public Imported store(String cityId, IncomingFile file, Function<Catalogue, ImportPlan> planner) {
        Set<Upload> stored = pictures.all();
        if (file.hasPictures()) {
            places(planner.apply(importer.catalogue(cityId)))
                    .flatMap(Upload::in)
                    .distinct()
                    .filter(upload -> !stored.contains(upload))
                    .forEach(upload -> file.picture(upload).ifPresent(pictures::save));
        }
        Imported imported = importer.store(cityId, planner);
        return new Imported(withWarnings(imported.plan(), file, stored), imported.id());
    }

    static ImportPlan withWarnings(ImportPlan plan, IncomingFile file, Set<Upload> stored) {
        Predicate<Upload> lacking = upload -> !stored.contains(upload) && !file.holds(upload);
        Stream<Problem> warnings = Stream.concat(
                warning(
                        plan,
                        lacking.and(upload -> !file.names(upload)),
                        "This server lacks the uploaded pictures of %s. On the server that has them, export the city"
                                + " as ZIP (format=zip), and import that file here."),
                warning(
                        plan,
                        lacking.and(file::names),
                        "The pictures of %s were changed or damaged after the export, and are left out. Import the"
                                + " ZIP as it was exported, or upload them on their places' pages."));
        return new ImportPlan(
                plan.city(),
                plan.newCategories(),
                plan.created(),
                plan.updated(),
                plan.unchanged(),
                plan.rejected(),
                Stream.concat(warnings, plan.problems().stream()).toList(),
                plan.list(),
                plan.listed());
    }

    private static Stream<Problem> warning(ImportPlan plan, Predicate<Upload> concerned, String message) {
        List<Poi> places =
                places(plan).filter(poi -> Upload.in(poi).anyMatch(concerned)).toList();
        String names = places.stream()
                        .limit(NAMED_PLACES)
                        .map(poi -> Checks.quote(poi.name(plan.city().languages())))
                        .collect(Collectors.joining(", "))
                + (places.size() > NAMED_PLACES ? " and %s more".formatted(places.size() - NAMED_PLACES) : "");
        return places.isEmpty()
                ? Stream.empty()
                : Stream.of(new Problem(null, Problem.Severity.WARNING, null, message.formatted(names)));
    }

    /** The unchanged ones too: their pictures may have been missing since an import of the list alone. */
    private static Stream<Poi> places(ImportPlan plan) {
        return Stream.of(plan.created(), plan.updated(), plan.unchanged()).flatMap(List::stream);
    }
}
