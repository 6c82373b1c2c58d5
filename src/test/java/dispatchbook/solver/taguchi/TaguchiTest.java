package dispatchbook.solver.taguchi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dispatchbook.model.Method;
import dispatchbook.model.Settings;
import dispatchbook.model.TaguchiSettings;
import dispatchbook.sheet.write.Spread;
import dispatchbook.support.Cases;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaguchiTest {
    private static int[][] levels(int factors) {
        OrthogonalArray array = new OrthogonalArray(factors);
        int[] columns = IntStream.range(0, array.columns()).toArray();
        int[][] rows = new int[array.rows()][columns.length];
        for (int row = 0; row < rows.length; row++) {
            array.slots(row, columns, rows[row]);
            rows[row] = Arrays.stream(rows[row]).map(slot -> slot % 3 + 1).toArray();
        }
        return rows;
    }

    @ParameterizedTest
    @CsvSource({"1, 9", "4, 9", "5, 27", "13, 27", "40, 81", "41, 243"})
    void everyPairOfColumnsHoldsEachPairOfLevelsEquallyOften(int factors, int tests) {
        int[][] rows = levels(factors);
        assertThat(rows).hasNumberOfRows(tests);
        for (int a = 0; a < rows[0].length; a++) {
            for (int b = 0; b < a; b++) {
                int[] counts = new int[9];
                for (int[] row : rows) {
                    counts[3 * row[a] + row[b] - 4]++;
                }
                assertThat(counts).containsOnly(tests / 9);
            }
        }
    }

    @Test
    void theSmallestArrayIsThePapersTableTwo() {
        assertThat(Arrays.stream(levels(4))
                        .map(row ->
                                Arrays.stream(row).mapToObj(Integer::toString).collect(Collectors.joining())))
                .containsExactly("1111", "1222", "1333", "2123", "2231", "2312", "3132", "3213", "3321");
    }

    @Test
    void levelsFollowEachTrend() {
        Factors factors = new Factors(3, TaguchiSettings.DEFAULTS);
        DoubleUnaryOperator valley = level -> Math.pow(level - 0.9, 2);
        factors.follow(
                new double[] {
                    3, 2, 1, 1, 2, 3, valley.applyAsDouble(0.5), valley.applyAsDouble(0.8), valley.applyAsDouble(1.2)
                },
                new SplittableRandom(1));
        assertThat(factors.levels)
                .containsExactly(new double[] {0.51, 0.81, 1.21, 0.49, 0.79, 1.19, 0.585, 0.9, 1.215}, within(1e-12));
    }

    private static double meanCost(TaguchiSettings.StepRule rule, boolean rotation, int window) {
        TaguchiSettings taguchi = new TaguchiSettings(0.5, 0.8, 1.2, rule, 0.01, 0.9, rotation, window, 0.01, 5000);
        return Spread.of(Cases.solve(Cases.named("valve40")
                                .withSettings(new Settings(Method.TAGUCHI, 1, 10, 60, 1e-8, taguchi)))
                        .runs())
                .mean();
    }

    @Test
    void rotationAndTheWindowBothPay() {
        double usual = meanCost(TaguchiSettings.StepRule.FIXED, true, 100);
        assertThat(meanCost(TaguchiSettings.StepRule.FIXED, false, 100)).isGreaterThan(usual);
        assertThat(meanCost(TaguchiSettings.StepRule.FIXED, true, 0)).isGreaterThan(1.03 * usual);
        assertThat(meanCost(TaguchiSettings.StepRule.GRADIENT, true, 100))
                .isNotEqualTo(usual)
                .isLessThan(124_693.81);
    }
}
