package org.riddlewalk.admin.exchange.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.riddlewalk.admin.exchange.table.CellText;
import org.riddlewalk.domain.file.Formulas;

/** Writes a sheet so that a spreadsheet program shows its texts as they are. */
final class Spreadsheets {
    private static final int COLUMN_WIDTH = 20;

    private Spreadsheets() {}

    static void csv(Sheet sheet, OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        // Without the mark, Excel reads the file in the system's code page.
        text.write('\uFEFF');
        CsvWriter csv = CsvWriter.builder().build(text);
        csv.writeRecord(sheet.headers());
        for (List<Object> row : sheet.rows()) {
            csv.writeRecord(row.stream()
                    .map(value -> value instanceof String cell ? Formulas.guarded(cell) : Sheet.text(value))
                    .toList());
        }
        csv.flush();
    }

    static void xlsx(Sheet sheet, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "Riddlewalk", null);
        Worksheet places = workbook.newWorksheet("Places");
        List<String> headers = sheet.headers();
        for (int column = 0; column < headers.size(); column++) {
            places.value(0, column, headers.get(column));
            places.style(0, column).bold().set();
            places.width(column, COLUMN_WIDTH);
        }
        places.freezePane(0, 1);
        int number = 0;
        for (List<Object> row : sheet.rows()) {
            number++;
            for (int column = 0; column < row.size(); column++) {
                if (row.get(column) instanceof Double value) {
                    places.value(number, column, value);
                } else if (row.get(column) instanceof String text && !text.isEmpty()) {
                    places.value(number, column, CellText.forXlsx(text));
                    if (Formulas.looksLikeOne(text)) {
                        // The text format keeps it from becoming a formula when someone edits the cell.
                        places.style(number, column).format("@").set();
                    }
                }
            }
        }
        workbook.finish();
    }
}
