package dispatchbook.sheet.read;

import dispatchbook.model.StudyRules;
import dispatchbook.sheet.Field;
import dispatchbook.sheet.grid.Cell;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One column of a table, and what it is taken to mean. */
final class Column {
    final Lines lines;
    final int position;
    final Spot spot;
    final String header;
    final Heading heading;

    Field field;
    int number;

    @Nullable
    Measure measure;

    /** The user chose the field, so the reader leaves it alone. */
    boolean corrected;

    boolean guessed;

    /** The table's records, once they are known. */
    int[] records = {};

    Column(Lines lines, int position, Spot spot, String header, Heading heading) {
        this.lines = lines;
        this.position = position;
        this.spot = spot;
        this.header = header;
        this.heading = heading;
        field = heading.field();
        number = heading.number();
        measure = heading.measure();
    }

    Cell cell(int line) {
        return lines.seen(line, position);
    }

    Entry entry(int line) {
        return new Entry(this, line);
    }

    /** The cells that hold something. */
    Stream<Cell> cells() {
        return Arrays.stream(records).mapToObj(this::cell).filter(cell -> !Words.isNothing(cell));
    }

    boolean isEmpty() {
        return cells().findAny().isEmpty();
    }

    /** The numbers that can be read without a choice, as they stand. */
    DoubleStream plainNumbers() {
        return cells().mapToDouble(cell -> {
                    Numeral numeral = cell.isText() ? Numeral.parse(cell.text()) : null;
                    return numeral == null || numeral.isAmbiguous() ? cell.number() : numeral.value();
                })
                .filter(Double::isFinite);
    }

    /** How many different names the cells hold. */
    long distinctNames() {
        return cells().map(cell -> StudyRules.nameKey(cell.shown())).distinct().count();
    }

    /** The middle size of the values that are not 0, taking a point as the decimal mark; 0 if there are none. */
    double typicalSize() {
        double[] sizes = cells().limit(2000)
                .mapToDouble(cell -> {
                    Numeral numeral = cell.isText() ? Numeral.parse(cell.text()) : null;
                    return Math.abs(
                            numeral == null
                                    ? cell.number()
                                    : numeral.isAmbiguous()
                                            ? Math.min(Math.abs(numeral.withPoint()), Math.abs(numeral.withComma()))
                                            : numeral.value());
                })
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        return sizes.length == 0 ? 0 : sizes[sizes.length / 2];
    }

    void settle(Field meaning) {
        field = corrected ? field : meaning;
    }

    void guess(Field meaning) {
        settle(meaning);
        guessed = !corrected;
    }

    void correct(Field meaning) {
        field = meaning;
        corrected = true;
        number = Vocabulary.canBeNumbered(meaning) ? number : -1;
        measure = measure != null && measure.suits(meaning) ? measure : null;
    }

    /** As in {@code "Pmax" (C1)}. */
    String label() {
        return header.isEmpty()
                ? "the one with no header (" + spot.address() + ")"
                : Words.quoted(header) + " (" + spot.address() + ")";
    }
}
