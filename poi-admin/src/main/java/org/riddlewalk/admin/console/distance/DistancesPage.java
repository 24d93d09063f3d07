package org.riddlewalk.admin.console.distance;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import org.primefaces.event.FileUploadEvent;
import org.riddlewalk.admin.console.CityChoice;
import org.riddlewalk.admin.console.Exchange;
import org.riddlewalk.admin.console.Messages;
import org.riddlewalk.distance.job.DistanceJobs;
import org.riddlewalk.distance.job.StreetUploads;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.job.DistanceJob.Kind;
import org.riddlewalk.domain.matrix.DistanceSettings;
import org.riddlewalk.domain.matrix.StoredDistanceSettings;

/** The operator's actions. They name jobs and versions by id, since the lists move while the page is open. */
@Named
@ViewScoped
public class DistancesPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    CityChoice cityChoice;

    @Inject
    DistanceJobs jobs;

    @Inject
    StreetUploads uploads;

    @Inject
    StoredDistanceSettings settings;

    private String cityId = "";
    private SettingsForm form = new SettingsForm(DistanceSettings.DEFAULT);
    private long reportId;

    @PostConstruct
    void open() {
        City city = cityChoice.getCurrent();
        cityId = city == null ? "" : city.id();
        form = new SettingsForm(settings.of(cityId));
    }

    public void start(String kind) {
        jobs.request(cityId, Keys.parse(Kind.class, "kind", kind), Exchange.user());
        reportId = 0;
    }

    public void uploadStreets(FileUploadEvent event) throws IOException {
        try (InputStream file = event.getFile().getInputStream()) {
            uploads.store(cityId, file, event.getFile().getSize(), Exchange.user());
        }
        start("update");
    }

    public void uploadMatrix(FileUploadEvent event) throws IOException {
        try (InputStream file = event.getFile().getInputStream()) {
            reportId = jobs.takeMatrixFile(cityId, file, Exchange.user()).id();
        }
    }

    public void cancel(long jobId) {
        jobs.cancel(cityId, jobId, Exchange.user());
    }

    public void accept(long jobId) {
        jobs.accept(cityId, jobId, Exchange.user());
    }

    public void restore(long versionId) {
        jobs.restore(cityId, versionId, Exchange.user());
        Messages.info("Tours now use version %s.".formatted(versionId));
    }

    public void showReport(long jobId) {
        reportId = jobId;
    }

    public void save() {
        jobs.configure(cityId, form::over);
        form = new SettingsForm(settings.of(cityId));
        Messages.info("Saved. A new source or profile takes effect with the next job.");
    }

    public String getCityId() {
        return cityId;
    }

    public SettingsForm getForm() {
        return form;
    }

    long reportId() {
        return reportId;
    }
}
