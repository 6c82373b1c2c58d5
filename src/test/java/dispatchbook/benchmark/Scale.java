package dispatchbook.benchmark;

import dispatchbook.files.Input;
import dispatchbook.model.CostTerms;
import dispatchbook.model.Curve;
import dispatchbook.model.Monitor;
import dispatchbook.model.Result;
import dispatchbook.model.Series;
import dispatchbook.model.Study;
import dispatchbook.model.Unit;
import dispatchbook.model.UnitStatus;
import dispatchbook.sheet.grid.PoiCells;
import dispatchbook.support.Cases;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** From workbook to result workbook, as studies grow. Every fifth unit has an availability in every period. */
final class Scale {
    private Scale() {}

    static void print() throws IOException {
        Measure.head(
                "Units × periods",
                "Read (s)",
                "Solve (s)",
                "Write (s)",
                "In all (s)",
                "Heap held (MB)",
                "POI opening the result: seconds, MB");
        run(100, 876, false);
        for (int[] size : new int[][] {{10, 8760}, {100, 876}, {100, 8760}, {1000, 876}, {140, 35_136}}) {
            run(size[0], size[1], true);
        }
    }

    private static Study study(int size, int periods) {
        SplittableRandom random = new SplittableRandom(1);
        List<Unit> units = IntStream.range(0, size)
                .mapToObj(i -> new Unit(
                        "G" + (i + 1),
                        i % 5 == 0 ? 0 : 20,
                        200,
                        new Curve.Formula(CostTerms.polynomial(
                                100, random.nextInt(800, 4000) / 100.0, random.nextInt(10, 200) / 1e4)),
                        1,
                        0,
                        UnitStatus.ON,
                        List.of(),
                        null,
                        null,
                        null,
                        i % 5 == 0
                                ? Series.of(random.ints(periods, 0, 2000)
                                        .mapToDouble(tenths -> tenths / 10.0)
                                        .toArray())
                                : null))
                .toList();
        return Study.of(
                units,
                IntStream.range(0, periods)
                        .mapToDouble(t -> size * (100 + 40 * Math.sin(t / 3.82) + random.nextDouble(10)))
                        .toArray());
    }

    private static void run(int units, int periods, boolean shown) throws IOException {
        byte[] upload = Cases.workbookOf(study(units, periods));
        long before = heapInUse();
        long start = System.nanoTime();
        Input input = Cases.read("study.xlsx", upload);
        double read = secondsSince(start);
        Result result = (Result) input.solve(2, Monitor.NONE);
        double solved = secondsSince(start);
        byte[] workbook = Cases.written(out -> input.writeWorkbook(result, false, out));
        double all = secondsSince(start);
        long held;
        try {
            held = heapInUse() - before - (workbook.length >> 20);
        } finally {
            Reference.reachabilityFence(input);
        }
        if (shown) {
            Measure.row(
                    "%,d × %,d%s | %.1f | %.1f | %.1f | %.1f | %d | %s",
                    units,
                    periods,
                    result.isOptimal() ? "" : " (not proven)",
                    read,
                    solved - read,
                    all - solved,
                    all,
                    held,
                    (long) units * periods < 200_000 ? peer(workbook) : "not tried");
        }
    }

    private static String peer(byte[] workbook) throws IOException {
        long before = heapInUse();
        long start = System.nanoTime();
        try (XSSFWorkbook opened = PoiCells.open(workbook)) {
            double seconds = secondsSince(start);
            return opened.getNumberOfSheets() == 0
                    ? ""
                    : String.format(Locale.ROOT, "%.1f, %d", seconds, heapInUse() - before);
        }
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    private static long heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20;
    }
}
