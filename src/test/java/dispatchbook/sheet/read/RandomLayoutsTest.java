package dispatchbook.sheet.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dispatchbook.files.Input;
import dispatchbook.files.Upload;
import dispatchbook.model.CostTerms;
import dispatchbook.model.Curve;
import dispatchbook.model.Overrides;
import dispatchbook.model.Study;
import dispatchbook.model.Unit;
import dispatchbook.sheet.grid.Cell;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Writes random studies as different people would, and reads each back. */
class RandomLayoutsTest {
    private static final List<List<String>> SPELLINGS = List.of(
            List.of("Unit", "Generator", "Name", "Plant"),
            List.of("Pmin", "Min (MW)", "P_min [MW]", "Minimum output", "Pₘᵢₙ"),
            List.of("Pmax", "Max (MW)", "Capacity MW", "P max", "p_nom"));
    private static final List<List<String>> TERMS = List.of(
            List.of("a", "b", "c", "e", "f"),
            List.of("c", "b", "a", "d", "e"),
            List.of("α", "β", "γ", "e", "f"),
            List.of("c0", "c1", "c2", "eᵢ", "fᵢ"),
            List.of("c ($/h)", "b ($/MWh)", "a ($/MW^2h)", "e ($/h)", "f (rad/MW)"),
            List.of("No-load cost", "Linear", "Quadratic", "Valve amplitude", "Valve frequency"));

    private SplittableRandom random;

    @Test
    void everyLayoutReadsBackEqual() {
        for (int seed = 0; seed < 500 * Integer.getInteger("effort", 1); seed++) {
            random = new SplittableRandom(seed).split();
            List<Unit> units = IntStream.range(0, random.nextInt(2, 9))
                    .mapToObj(i -> Unit.of(
                            "G" + (i + 1),
                            random.nextInt(10, 100),
                            random.nextInt(150, 900),
                            new Curve.Formula(new CostTerms(
                                    random.nextInt(100, 900),
                                    random.nextInt(601, 1200) / 100.0,
                                    random.nextInt(11, 90) / 1e4,
                                    0,
                                    random.nextInt(100, 300),
                                    random.nextInt(301, 900) / 1e4))))
                    .toList();
            Study study = Study.of(
                    units,
                    random.ints(random.nextInt(1, 6), 300, 3000)
                            .asDoubleStream()
                            .toArray());
            String separator = pick(List.of(",", ";", "\t"));
            List<String> files =
                    files(study).stream().map(rows -> text(rows, separator)).toList();
            Charset charset = pick(List.of(UTF_8, StandardCharsets.UTF_16));
            Reading reading = Input.ofFiles(
                            IntStream.range(0, files.size())
                                    .mapToObj(k -> new Upload(
                                            "part" + k + ".csv", files.get(k).getBytes(charset)))
                                    .toList(),
                            Corrections.NONE,
                            Overrides.NONE)
                    .reading();
            assertThat(reading.study())
                    .as("seed %d: %s%n%s", seed, reading.refusal(), String.join("\n----\n", files))
                    .isEqualTo(study);
        }
    }

    private List<List<List<Object>>> files(Study study) {
        List<List<Object>> units =
                new ArrayList<>(List.of(Stream.<Object>concat(SPELLINGS.stream().map(this::pick), pick(TERMS).stream())
                        .toList()));
        for (Unit unit : study.units()) {
            CostTerms terms = ((Curve.Formula) unit.curve()).terms();
            units.add(List.of(
                    unit.name(),
                    unit.min(),
                    unit.max(),
                    terms.constant(),
                    terms.linear(),
                    terms.quadratic(),
                    terms.valveAmplitude(),
                    terms.valveFrequency()));
        }
        List<List<Object>> demand = new ArrayList<>(
                List.of(List.of(pick(List.of("Hour", "Period", "t")), pick(List.of("Demand", "Load (MW)", "Pd")))));
        IntStream.range(0, study.periods())
                .forEach(t -> demand.add(List.of(t + 1.0, study.demand().get(t))));
        List<Integer> order = new ArrayList<>(List.of(1, 2, 3, 4, 5, 6, 7));
        Collections.shuffle(order, new Random(random.nextLong()));
        order.add(0, 0);
        List<List<List<Object>>> tables = new ArrayList<>(
                random.nextInt(4) == 0
                        ? List.of(columns(units, List.of(0, 1, 2)), columns(units, List.of(0, 3, 4, 5, 6, 7)))
                        : List.of(columns(units, order)));
        tables.add(random.nextInt(tables.size() + 1), demand);
        tables.replaceAll(this::dressed);
        return switch (random.nextInt(3)) {
            case 0 -> tables;
            case 1 ->
                List.of(tables.stream()
                        .flatMap(table -> Stream.concat(table.stream(), Stream.of(List.of())))
                        .toList());
            default ->
                List.of(turned(tables.stream()
                        .flatMap(table -> Stream.concat(turned(table).stream(), Stream.of(List.of())))
                        .toList()));
        };
    }

    private List<List<Object>> dressed(List<List<Object>> table) {
        List<List<Object>> rows = new ArrayList<>(table);
        boolean capitals = random.nextInt(4) == 0;
        rows.set(
                0,
                rows.get(0).stream()
                        .<Object>map(
                                header -> capitals ? " " + header.toString().toUpperCase(Locale.ROOT) : header)
                        .toList());
        rows = random.nextInt(4) == 0 ? new ArrayList<>(turned(rows)) : rows;
        if (random.nextInt(3) == 0) {
            rows.addAll(
                    0,
                    random.nextBoolean()
                            ? List.of(List.of("Winter study, northern region"))
                            : List.of(List.of("Figures from the fuel desk"), List.of()));
        }
        return rows;
    }

    private static List<List<Object>> columns(List<List<Object>> rows, List<Integer> wanted) {
        return rows.stream().map(row -> wanted.stream().map(row::get).toList()).toList();
    }

    private static List<List<Object>> turned(List<List<Object>> rows) {
        return IntStream.range(0, rows.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(column -> rows.stream()
                        .map(row -> column < row.size() ? row.get(column) : "")
                        .toList())
                .toList();
    }

    private String text(List<List<Object>> rows, String separator) {
        boolean commas = !separator.equals(",") && random.nextBoolean();
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> cell instanceof Double number
                                ? Cell.digits(number).replace('.', commas ? ',' : '.')
                                : cell.toString().contains(separator) ? "\"" + cell + "\"" : cell.toString())
                        .collect(Collectors.joining(separator)))
                .collect(Collectors.joining(pick(List.of("\n", "\r\n"))));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
