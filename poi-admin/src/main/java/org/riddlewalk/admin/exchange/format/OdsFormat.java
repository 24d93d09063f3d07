package org.riddlewalk.admin.exchange.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.riddlewalk.admin.exchange.mapping.Cells;
import org.riddlewalk.admin.exchange.table.Limits;
import org.riddlewalk.admin.exchange.table.Table;
import org.riddlewalk.domain.input.Checks;

/** Reads the sheets of an OpenDocument workbook. A formula counts as the value last shown. */
final class OdsFormat {
    private final Map<String, List<Table.Row>> sheets = new LinkedHashMap<>();
    private long number;
    private long cellCount;

    private OdsFormat() {}

    static Table read(String content, Predicate<String> isColumnName) {
        OdsFormat format = new OdsFormat();
        XmlNode.each(content, Set.of("table-row"), format::take);
        return Table.ofSheets(format.sheets, isColumnName);
    }

    private void take(XmlNode row, Deque<XmlNode> around) {
        String sheet = around.stream()
                .filter(outer -> outer.name().equals("table"))
                .map(table -> table.attribute("name"))
                .findFirst()
                .orElse("");
        number = sheets.containsKey(sheet) ? number : 0;
        List<Table.Row> rows = sheets.computeIfAbsent(sheet, name -> new ArrayList<>());
        List<String> cells = cells(row);
        int times = count(row, "number-rows-repeated");
        for (int copy = 1; copy <= times && !cells.isEmpty(); copy++) {
            rows.add(new Table.Row((int) Math.min(Integer.MAX_VALUE, number + copy), cells));
            cellCount += cells.size();
            Limits.checkTable(rows.size(), cells.size(), cellCount);
        }
        number += times;
    }

    /** A sheet ends in thousands of empty cells, written as one that repeats. */
    private static List<String> cells(XmlNode row) {
        List<String> cells = new ArrayList<>();
        long width = 0;
        for (XmlNode cell : row.children().toList()) {
            String text = Table.Row.clean(text(cell));
            int times = count(cell, "number-columns-repeated");
            if (!text.isEmpty()) {
                Limits.checkTable(0, (int) Math.min(Integer.MAX_VALUE, width + times), 0);
                cells.addAll(Collections.nCopies((int) width - cells.size(), ""));
                cells.addAll(Collections.nCopies(times, text));
            }
            width += times;
        }
        return cells;
    }

    /** A number as it is stored, since what is shown may be rounded. */
    private static String text(XmlNode cell) {
        OptionalDouble number = Cells.parseNumber(cell.attribute("value"));
        if (number.isPresent()) {
            return Checks.plain(number.getAsDouble());
        }
        return cell.attribute("date-value").isEmpty()
                ? cell.children("p").map(XmlNode::text).collect(Collectors.joining("\n"))
                : cell.attribute("date-value").replace("T00:00:00", "");
    }

    private static int count(XmlNode node, String attribute) {
        return (int) Math.max(1, Cells.parseNumber(node.attribute(attribute)).orElse(1));
    }
}
