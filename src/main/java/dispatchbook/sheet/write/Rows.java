package dispatchbook.sheet.write;

import dispatchbook.sheet.grid.Grid;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** Gathers a sheet's rows: single ones as they are, and long runs as a rule for making each. */
final class Rows {
    private final NavigableMap<Integer, IntFunction<List<Value>>> runs = new TreeMap<>();
    private int size;

    /** The two rows that every result sheet starts with. */
    static Rows ofResult(String title) {
        return new Rows().add(Value.of(title, Style.TITLE)).add(Value.of(Grid.RESULT_MARK, Style.NOTE));
    }

    Rows add(Value... cells) {
        return add(List.of(cells));
    }

    Rows add(List<Value> cells) {
        return add(1, unused -> cells);
    }

    Rows add(int count, IntFunction<List<Value>> row) {
        if (count > 0) {
            runs.put(size, row);
            size += count;
        }
        return this;
    }

    Rows skip(int count) {
        return add(count, unused -> List.of());
    }

    int size() {
        return size;
    }

    List<Value> get(int index) {
        Map.Entry<Integer, IntFunction<List<Value>>> run = runs.floorEntry(index);
        return run == null || index >= size ? List.of() : run.getValue().apply(index - run.getKey());
    }
}
