package dispatchbook.sheet.write;

import dispatchbook.model.Result;
import dispatchbook.model.Series;
import dispatchbook.model.Study;
import dispatchbook.model.UnitCost;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Each unit's sums over all periods.
 *
 * @param energy in MWh
 */
public record UnitTotals(Series energy, Series cost) {
    public static UnitTotals of(Result result) {
        Study study = result.study();
        double[] energy = new double[study.units().size()];
        double[] cost = new double[energy.length];
        for (int i = 0; i < energy.length; i++) {
            UnitCost curve = new UnitCost(study.units().get(i));
            for (int t = 0; t < study.periods(); t++) {
                double output = result.periods().get(t).output().get(i);
                energy[i] += output * study.periodHours();
                cost[i] += curve.perHour(t, output) * study.periodHours();
            }
        }
        return new UnitTotals(Series.of(energy), Series.of(cost));
    }

    /** The units that a chart has colours for, in the study's order: all of a small fleet, or else those that give the most. */
    public List<Integer> charted() {
        int colours = Chart.COLOURS.size();
        return IntStream.range(0, energy.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(energy.get(i))))
                .limit(energy.size() <= colours ? colours : colours - 1)
                .sorted()
                .toList();
    }
}
