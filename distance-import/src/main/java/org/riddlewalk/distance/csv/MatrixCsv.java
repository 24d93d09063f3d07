package org.riddlewalk.distance.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.file.Formulas;
import org.riddlewalk.domain.matrix.DistanceMatrix;

/** A matrix as CSV: {@code from,to,meters}, a row for each pair of different places that has a walk. */
public final class MatrixCsv {

    /** A matrix of the places that a file names, with what the operator should know about it. */
    public record Upload(DistanceMatrix matrix, List<String> notes) {}

    private MatrixCsv() {}

    /** Reads row by row, and leaves the stream open. A pair without a row has no walk. */
    public static Upload read(InputStream in, List<Place> places) {
        MatrixRows rows = new MatrixRows(places);
        try {
            MatrixReader.read(in, rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return rows.upload();
    }

    /** Writes row by row, and leaves the stream open. */
    public static void write(Walks walks, OutputStream out) throws IOException {

        List<String> ids = walks.places().stream()
                .map(place -> Formulas.guarded(place.id()))
                .toList();
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        // Without the byte-order mark, Excel misreads ids that are not ASCII.
        text.write('\uFEFF');
        CsvWriter csv = CsvWriter.builder().build(text);
        csv.writeRecord("from", "to", "meters");
        for (int from = 0; from < ids.size(); from++) {
            for (int to = 0; to < ids.size(); to++) {
                int meters = walks.meters(from, to);
                if (from != to && meters != Walks.UNREACHABLE) {
                    csv.writeRecord(ids.get(from), ids.get(to), String.valueOf(meters));
                }
            }
        }
        csv.flush();
    }
}
