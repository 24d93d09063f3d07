package org.riddlewalk.admin.console.transfer;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.primefaces.event.FileUploadEvent;
import org.primefaces.model.file.UploadedFile;
import org.riddlewalk.admin.console.CityChoice;
import org.riddlewalk.admin.console.Exchange;
import org.riddlewalk.admin.console.Messages;
import org.riddlewalk.admin.console.Wording;
import org.riddlewalk.admin.console.map.MapPoint;
import org.riddlewalk.admin.exchange.PoiFiles;
import org.riddlewalk.admin.exchange.PoiImporter;
import org.riddlewalk.admin.exchange.export.ExportFormat;
import org.riddlewalk.admin.exchange.pictures.internal.IncomingFile;
import org.riddlewalk.admin.exchange.pictures.internal.PictureImport;
import org.riddlewalk.admin.exchange.plan.Catalogue;
import org.riddlewalk.admin.exchange.plan.ImportOptions;
import org.riddlewalk.admin.exchange.plan.ImportPlan;
import org.riddlewalk.admin.exchange.plan.Problem;
import org.riddlewalk.admin.exchange.plan.internal.Imported;
import org.riddlewalk.admin.exchange.table.Table;
import org.riddlewalk.admin.picture.internal.StoredPictures;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.file.StoredFiles;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.input.NotFoundException;
import org.riddlewalk.domain.matrix.StreetFile;
import org.riddlewalk.domain.matrix.StreetFiles;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiHistory;
import org.riddlewalk.domain.poi.internal.Undo;

/** The way from a file to stored places: preview, correct, import. */
@Named
@ViewScoped
public class ImportPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    CityChoice cityChoice;

    @Inject
    PoiImporter importer;

    @Inject
    PictureImport withPictures;

    @Inject
    StoredPictures pictures;

    @Inject
    Cities cities;

    @Inject
    StreetFiles streetFiles;

    @Inject
    StoredFiles storedFiles;

    @Inject
    Undo undo;

    private String cityId = "";
    private boolean publish;
    private String category = ImportOptions.DEFAULT_CATEGORY;
    private String fault = "";
    private String encoding = "";
    private boolean done;
    private @Nullable Long importId;

    // A file can be large, and can be uploaded again: it does not travel with a session.
    private transient @Nullable IncomingFile file;
    private transient @Nullable ImportDraft draft;
    private transient @Nullable ImportPlan plan;
    private transient @Nullable RowFix fix;

    @PostConstruct
    void open() {
        City city = cityChoice.getCurrent();
        cityId = city == null ? "" : city.id();
    }

    public void upload(FileUploadEvent event) {
        UploadedFile sent = event.getFile();
        String name = sent.getFileName();
        discard();
        try (Closeable leftover = sent::delete;
                InputStream content = sent.getInputStream()) {
            file = IncomingFile.receive(content, sent.getSize());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        encoding = "";
        begin(name, PoiFiles.read(file.list(), cities.get(cityId)), false);
    }

    /** Reads the file anew in the chosen encoding, since its headers may change too. */
    public void reread() {
        String name = draft().getName();
        begin(name, PoiFiles.read(Objects.requireNonNull(file).list(), cities.get(cityId), encoding), false);
    }

    /** @deprecated the console has a page of its own for proposals */
    @Deprecated
    public void proposeFromStreets() throws IOException {
        StreetFile streets = streetFiles
                .of(cityId)
                .orElseThrow(
                        () -> new NotFoundException("This city has no streets file yet; an operator can add one."));
        try (InputStream osm = storedFiles.open(streets.id())) {
            publish = false;
            begin("Sights in the streets file", PoiFiles.proposals(osm, cities.get(cityId)), true);
        }
    }

    private void begin(String name, Table table, boolean proposal) {
        City city = cities.get(cityId);
        draft = new ImportDraft(name, table, PoiFiles.guess(table, city), city.languages(), proposal);
        done = false;
        preview();
    }

    /** A fault of the whole file stays on the page, beside the columns that can cure it. */
    public void preview() {
        try {
            plan = file == null
                    ? planned(importer.catalogue(cityId))
                    : withPictures.preview(cityId, file, this::planned);
            fault = "";
        } catch (InvalidInputException e) {
            plan = null;
            fault = String.valueOf(e.getMessage());
        }
    }

    public void beginFix(Problem problem) {
        fix = new RowFix(draft(), Objects.requireNonNull(problem.row()), problem.message());
    }

    public void applyFix() {
        Objects.requireNonNull(fix).applyTo(draft());
        fix = null;
        preview();
    }

    public void store() {
        Imported imported =
                file == null ? importer.store(cityId, this::planned) : withPictures.store(cityId, file, this::planned);
        plan = imported.plan();
        importId = imported.id();
        done = true;
    }

    /** Goes back to the preview, so that the editor can mend what was wrong and import again. */
    public void undo() {
        PoiHistory.Undone undone = undo.revision(cityId, Objects.requireNonNull(importId));
        Messages.info("Undone for %s.".formatted(Wording.places(undone.reverted()))
                + (undone.left() == 0
                        ? ""
                        : " Left alone: %s changed since.".formatted(Wording.places(undone.left()))));
        importId = null;
        done = false;
        preview();
    }

    @PreDestroy
    public void discard() {
        if (file != null) {
            file.close();
        }
        file = null;
        importId = null;
        draft = null;
        plan = null;
        fix = null;
        done = false;
    }

    public void export(String format) throws IOException {
        ExportFormat chosen = Keys.parse(ExportFormat.class, "format", format);
        Catalogue catalogue = importer.catalogue(cityId);
        Exchange.download(
                chosen.fileName(cityId), chosen.mediaType(), out -> chosen.write(catalogue, pictures::at, out));
    }

    private ImportDraft draft() {
        if (draft == null) {
            throw new NotFoundException("The file is no longer here; choose it again.");
        }
        return draft;
    }

    private ImportPlan planned(Catalogue stored) {
        return draft().plan(stored, options());
    }

    private ImportOptions options() {
        return new ImportOptions(publish, category.isBlank() ? ImportOptions.DEFAULT_CATEGORY : category);
    }

    public String getPoints() {
        ImportPlan shown = plan;
        return MapPoint.json(
                shown == null
                        ? List.of()
                        : Stream.of(
                                        points(shown, shown.unchanged(), "#8a9a9a"),
                                        points(shown, shown.updated(), "#d98a06"),
                                        points(shown, shown.created(), "#0f6466"))
                                .flatMap(points -> points)
                                .toList());
    }

    private static Stream<MapPoint> points(ImportPlan plan, List<Poi> pois, String colour) {
        return pois.stream()
                .map(poi -> new MapPoint(
                        poi.id(),
                        poi.position().lat(),
                        poi.position().lon(),
                        poi.name(plan.city().languages()),
                        colour,
                        ""));
    }

    public String getNewCategories() {
        ImportPlan shown = plan;
        return shown == null
                ? ""
                : shown.newCategories().stream()
                        .map(each -> each.label(shown.city().languages()))
                        .collect(Collectors.joining(", "));
    }

    public String getCityId() {
        return cityId;
    }

    public boolean isStreetsUploaded() {
        return streetFiles.of(cityId).isPresent();
    }

    public int getMaxBytes() {
        return PoiFiles.MAX_BYTES;
    }

    /** Of a ZIP with pictures. */
    public int getMaxZipBytes() {
        return IncomingFile.MAX_BYTES;
    }

    public @Nullable ImportDraft getDraft() {
        return draft;
    }

    public @Nullable ImportPlan getPlan() {
        return plan;
    }

    public @Nullable RowFix getFix() {
        return fix;
    }

    public String getFault() {
        return fault;
    }

    public boolean isDone() {
        return done;
    }

    public boolean isUndoable() {
        return importId != null;
    }

    public boolean isEncodingOpen() {
        return file != null && draft != null && draft.isText();
    }

    public String getEncoding() {
        return encoding;
    }

    public void setEncoding(@Nullable String value) {
        encoding = Objects.requireNonNullElse(value, "");
    }

    public boolean isPublish() {
        return publish;
    }

    public void setPublish(boolean value) {
        publish = value;
    }

    public String getCategory() {
        return category;
    }

    public void setCategory(@Nullable String value) {
        category = Objects.requireNonNullElse(value, "");
    }
}
