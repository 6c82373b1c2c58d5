package dispatchbook.sheet.grid;

import java.io.IOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Locale;
import javax.xml.stream.XMLStreamException;

/** Streams the cells of an OpenDocument spreadsheet, so that the limit on cells holds while repeats are expanded. */
final class OdsReader {
    private OdsReader() {}

    static boolean isEncrypted(Archive archive) throws IOException, XMLStreamException {
        try (Xml xml = new Xml(archive.open("META-INF/manifest.xml"))) {
            while (xml.nextInside(0)) {
                if (xml.is("encryption-data")) {
                    return true;
                }
            }
        }
        return false;
    }

    /** False if the document is not a spreadsheet. */
    static boolean read(String file, Archive archive, Book book) throws IOException, XMLStreamException {
        boolean spreadsheet = false;
        try (Xml xml = new Xml(archive.open("content.xml"))) {
            while (xml.nextInside(0)) {
                spreadsheet |= xml.is("spreadsheet");
                if (spreadsheet && xml.is("table")) {
                    readTable(xml, book.add(file, xml.attribute("name"), Grid.Origin.WORKBOOK));
                }
            }
        }
        return spreadsheet;
    }

    private static void readTable(Xml xml, Grid grid) throws XMLStreamException {
        int row = 0;
        boolean isResult = false;
        for (int table = xml.depth(); xml.nextInside(table); ) {
            if (xml.is("table-row") && !isResult) {
                int repeats = count(xml, "number-rows-repeated");
                if (!xml.attribute("visibility").matches("|visible")) {
                    grid.hide(row);
                }
                readRow(xml, grid, row, repeats);
                isResult = row < Grid.MARK_ROWS && grid.isMarked(Grid.RESULT_MARK);
                row = Math.addExact(row, repeats);
            }
        }
    }

    private static void readRow(Xml xml, Grid grid, int row, int rowRepeats) throws XMLStreamException {
        int column = 0;
        for (int own = xml.depth(); xml.nextInside(own); ) {
            int repeats = count(xml, "number-columns-repeated");
            int height = count(xml, "number-rows-spanned");
            int width = count(xml, "number-columns-spanned");
            if (height > 1 || width > 1) {
                grid.merge(new Area(row, column, row + height - 1, column + width - 1));
            }
            Cell cell = cell(xml);
            for (long k = 0; !cell.isBlank() && k < (long) rowRepeats * repeats; k++) {
                grid.put(row + (int) (k / repeats), column + (int) (k % repeats), cell);
            }
            column = Math.addExact(column, repeats);
        }
    }

    private static Cell cell(Xml xml) throws XMLStreamException {
        String type = xml.attribute("value-type");
        String value = xml.attribute(
                type.equals("date") || type.equals("time") || type.equals("boolean") ? type + "-value" : "value");
        boolean formula = !xml.attribute("formula").isEmpty();
        String text = xml.text();
        if (formula && text.strip().matches("#.*|Err:\\d+")) {
            return Cell.error(text.strip());
        }
        return switch (type) {
            case "float", "currency" -> Cell.of(Double.parseDouble(value));
            case "percentage" -> Cell.of(Cell.Kind.PERCENT, Double.parseDouble(value));
            case "date" -> Cell.of(LocalDateTime.parse((value + "T00:00:00").substring(0, 19)));
            case "time" -> Cell.of(Cell.Kind.DATE, Duration.parse(value).toMillis() / 86_400_000.0);
            case "boolean" -> Cell.of(value.toUpperCase(Locale.ROOT));
            default -> formula && type.isEmpty() && text.isEmpty() ? PoiCells.UNKNOWN_FORMULA : Cell.of(text);
        };
    }

    private static int count(Xml xml, String attribute) {
        String count = xml.attribute(attribute);
        return count.isEmpty() ? 1 : Math.max(1, Integer.parseInt(count));
    }
}
