package dispatchbook.sheet.read;

import dispatchbook.sheet.Field;
import dispatchbook.sheet.Role;
import java.util.Map;

/**
 * A user's changes to how sheets are read. Each is keyed by a cell, as {@code file|sheet|B3}.
 *
 * @param tables by a table's first header cell
 * @param columns by a column's header cell
 * @param cells what to read in place of a cell's content
 */
public record Corrections(Map<String, Role> tables, Map<String, Field> columns, Map<String, String> cells) {
    public static final Corrections NONE = new Corrections(Map.of(), Map.of(), Map.of());

    static String key(String file, String sheet, String address) {
        return file + "|" + sheet + "|" + address;
    }
}
