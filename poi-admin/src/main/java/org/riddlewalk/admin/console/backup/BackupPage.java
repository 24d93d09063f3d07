package org.riddlewalk.admin.console.backup;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.sql.SQLException;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.primefaces.event.FileUploadEvent;
import org.riddlewalk.admin.console.Exchange;
import org.riddlewalk.admin.console.Messages;
import org.riddlewalk.domain.backup.Backups;

/** Downloads a backup, or checks an uploaded one and asks before restoring it. */
@Named
@ViewScoped
public class BackupPage implements Serializable {
    private static final long serialVersionUID = 1;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "d MMMM uuuu, HH:mm 'UTC'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);

    @Inject
    Backups backups;

    private byte[] upload = new byte[0];
    private String madeAt = "";

    public void download() throws IOException, SQLException {
        Backups.Download backup = backups.make();
        try (InputStream content = backup.content()) {
            Exchange.download(backup.name(), Backups.MEDIA_TYPE, content::transferTo);
        }
    }

    public void upload(FileUploadEvent event) throws IOException, SQLException {
        byte[] file = event.getFile().getContent();
        madeAt = TIME.format(backups.check(new ByteArrayInputStream(file)));
        upload = file;
    }

    public String restore() throws IOException, SQLException {

        backups.restore(new ByteArrayInputStream(upload), upload.length, Exchange.user());
        Messages.infoOnNextPage("Restored the backup of " + madeAt + ".");
        cancel();
        return "/admin/backup?faces-redirect=true";
    }

    public void cancel() {
        upload = new byte[0];
        madeAt = "";
    }

    /** Empty unless a checked backup waits for the answer. */
    public String getMadeAt() {
        return madeAt;
    }
}
