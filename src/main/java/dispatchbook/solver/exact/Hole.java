package dispatchbook.solver.exact;

import dispatchbook.solver.fleet.Domain;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stretch of demand that no dispatch can meet, between two demands that can be met. */
record Hole(double below, double above) {
    private static final int MOST_RANGES = 100_000;

    private record Range(double from, double to) {}

    /**
     * Adds up the units' allowed ranges. That is quick for round figures, where branching is at its slowest. Null if the
     * demand can be met, or if there are too many ranges to tell.
     */
    static @Nullable Hole around(double demand, Domain[] domains) {
        List<Range> reach = List.of(new Range(0, 0));
        long work = 0;
        for (Domain domain : domains) {
            List<Range> own = new ArrayList<>();
            for (int k = 0; k < domain.size(); k++) {
                own.add(new Range(domain.piece(k).from(), domain.piece(k).to()));
            }
            own = merged(own);
            work += (long) reach.size() * own.size();
            if ((long) reach.size() * own.size() > MOST_RANGES || work > 50L * MOST_RANGES) {
                return null;
            }
            List<Range> sums = new ArrayList<>();
            for (Range added : own) {
                reach.forEach(range -> sums.add(new Range(range.from + added.from, range.to + added.to)));
            }
            reach = merged(sums);
        }
        for (int k = 1; k < reach.size(); k++) {
            Hole hole = new Hole(reach.get(k - 1).to, reach.get(k).from);
            if (demand > hole.below + PeriodSearch.BALANCE_MW && demand < hole.above - PeriodSearch.BALANCE_MW) {
                return hole;
            }
        }
        return null;
    }

    private static List<Range> merged(List<Range> ranges) {
        ranges.sort(Comparator.comparingDouble(Range::from));
        List<Range> merged = new ArrayList<>();
        for (Range range : ranges) {
            Range last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last != null && range.from <= last.to + Domain.SAME_MW) {
                merged.set(merged.size() - 1, new Range(last.from, Math.max(last.to, range.to)));
            } else {
                merged.add(range);
            }
        }
        return merged;
    }
}
