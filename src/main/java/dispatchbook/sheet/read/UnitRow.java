package dispatchbook.sheet.read;

import dispatchbook.sheet.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that the tables say about one unit, or about one of its fuels, points or zones. */
final class UnitRow {
    final String name;
    final Spot spot;
    final List<UnitRow> fuels = new ArrayList<>(0);
    final List<UnitRow> points = new ArrayList<>(0);
    final List<UnitRow> zones = new ArrayList<>(0);

    private final List<Part> parts = new ArrayList<>(1);

    private record Part(Table table, int line) {}

    UnitRow(String name, Spot spot) {
        this.name = name;
        this.spot = spot;
    }

    UnitRow add(Table table, int line) {
        parts.add(new Part(table, line));
        return this;
    }

    /** The line of this table that gave a part of the row, or −1. */
    int lineIn(Table table) {
        return parts.stream()
                .filter(part -> part.table.equals(table))
                .mapToInt(Part::line)
                .findFirst()
                .orElse(-1);
    }

    /** The field's cells, one for each numbered column. */
    List<Entry> all(Field field) {
        List<Entry> entries = new ArrayList<>(1);
        for (Part part : parts) {
            for (Column column : part.table.columns) {
                if (column.field == field) {
                    entries.add(column.entry(part.line));
                }
            }
        }
        return entries;
    }

    /** The field's cell, blank or not; null if no table has the column. */
    @Nullable
    Entry entry(Field field) {
        List<Entry> entries = all(field);
        return entries.stream().filter(Entry::isGiven).findFirst().orElse(entries.isEmpty() ? null : entries.get(0));
    }

    @Nullable
    Entry given(Field field) {
        Entry entry = entry(field);
        return entry != null && entry.isGiven() ? entry : null;
    }

    @Nullable
    Entry given(Field field, int number) {
        return all(field).stream()
                .filter(entry -> entry.column().number == number && entry.isGiven())
                .findFirst()
                .orElse(null);
    }

    /** The field's cell, or else the name's. */
    Spot spotOf(Field field) {
        Entry entry = entry(field);
        return entry == null ? spot : entry.spot();
    }

    /** As in "The maximum of G2". */
    String subject(Field field) {
        int term = Field.TERMS.indexOf(field);
        String what = switch (field) {
            case FROM -> "start of a range";
            case TO -> "end of a range";
            default -> (term >= 0 && term < 4) ? field.words() + " cost" : field.words();
        };
        return "The " + what + " of " + called();
    }

    /** The name as it stands in a sentence. */
    String called() {
        return name.isEmpty() ? "this unit" : name.chars().allMatch(Character::isDigit) ? "unit " + name : name;
    }
}
