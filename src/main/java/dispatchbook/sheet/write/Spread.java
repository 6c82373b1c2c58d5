package dispatchbook.sheet.write;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The costs of many runs: their statistics, and how many fall in each of a few ranges of round width. */
public record Spread(int runs, double best, double mean, double worst, List<Range> ranges) {
    private static final int ABOUT_THIS_MANY_RANGES = 8;

    /** The runs that cost at least {@code from} and less than {@code to}. */
    public record Range(double from, double to, int runs) {}

    /** There must be at least one run. */
    public static Spread of(List<Double> costs) {
        DoubleSummaryStatistics all =
                costs.stream().mapToDouble(Double::doubleValue).summaryStatistics();
        double rough = Math.max(
                Math.max(0.01, 1e-9 * Math.abs(all.getMax())), (all.getMax() - all.getMin()) / ABOUT_THIS_MANY_RANGES);
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double width = decade
                * DoubleStream.of(1, 2, 5)
                        .filter(multiple -> multiple * decade >= rough)
                        .findFirst()
                        .orElse(10);
        double first = Math.floor(all.getMin() / width);
        int[] counts = new int[(int) (Math.floor(all.getMax() / width) - first) + 1];
        costs.forEach(cost -> counts[(int) (Math.floor(cost / width) - first)]++);
        List<Range> ranges = IntStream.range(0, counts.length)
                .mapToObj(k -> new Range((first + k) * width, (first + k + 1) * width, counts[k]))
                .toList();
        return new Spread(costs.size(), all.getMin(), all.getAverage(), all.getMax(), ranges);
    }
}
