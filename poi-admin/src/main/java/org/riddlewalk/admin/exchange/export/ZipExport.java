package org.riddlewalk.admin.exchange.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.riddlewalk.admin.exchange.plan.Catalogue;
import org.riddlewalk.admin.picture.internal.Upload;

/** The CSV, and a folder with the uploaded pictures that it names. */
final class ZipExport {
    private ZipExport() {}

    /** A failure leaves the ZIP without its directory, so that no import takes a part for the whole. */
    static void write(
            String listName, Catalogue catalogue, Function<String, Optional<byte[]>> uploads, OutputStream out)
            throws IOException {
        ZipOutputStream zip = new ZipOutputStream(CloseShieldOutputStream.wrap(out));
        zip.putNextEntry(new ZipEntry(listName));
        Spreadsheets.csv(new Sheet(catalogue), zip);
        zip.closeEntry();
        zip.setLevel(Deflater.NO_COMPRESSION);
        List<Upload> named =
                catalogue.pois().stream().flatMap(Upload::in).distinct().toList();
        for (Upload upload : named) {
            Optional<byte[]> jpeg = uploads.apply(upload.url());
            if (jpeg.isPresent()) {
                zip.putNextEntry(new ZipEntry("pictures/" + upload.fileName()));
                zip.write(jpeg.get());
            }
        }
        zip.close();
    }
}
