package dispatchbook.solver.horizon;

import static dispatchbook.model.Figures.megawatts;

import dispatchbook.model.Problem;
import dispatchbook.model.Refusal;
import dispatchbook.model.RefusedException;
import dispatchbook.model.Study;
import dispatchbook.solver.exact.Shortfalls;
import dispatchbook.solver.fleet.Domain;
import dispatchbook.solver.fleet.Fleet;
import dispatchbook.solver.lp.LpSolver;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** Explains a study that ramps make impossible: the first such period, the MW missing, and the units that are held. */
final class RampShortfall {
    private final Fleet fleet;
    private final double[][] separate;
    private final LpSolver solver;
    private final BooleanSupplier giveUp;

    RampShortfall(Fleet fleet, double[][] separate, LpSolver solver, BooleanSupplier giveUp) {
        this.fleet = fleet;
        this.separate = separate;
        this.solver = solver;
        this.giveUp = giveUp;
    }

    /** Searches the periods before {@code end}, among which the linking got stuck. */
    RefusedException explain(int end) {
        int from = Math.max(0, end - Block.longest(fleet));
        int served = from + 1;
        int stuck = end;
        while (stuck - served > 1) {
            int middle = (served + stuck) >>> 1;
            if (new BlockSolver(1, solver, giveUp).solve(Block.of(fleet, from, middle), rows(from, middle)) != null) {
                served = middle;
            } else {
                stuck = middle;
            }
        }
        BlockSolver search = new BlockSolver(1, solver, giveUp);
        if (search.solve(Block.of(fleet, from, stuck), rows(from, stuck)) != null) {
            return new RefusedException(
                    Refusal.Kind.UNSOLVED,
                    Problem.inPeriod(
                            end - 1,
                            "Ramps tie together more periods than can be solved at once, and no schedule was found up to period "
                                    + end + ". One may still exist: split the study into shorter ones."));
        }
        Problem problem = describe(Block.of(fleet, from, stuck));
        return search.certain
                ? new RefusedException(Refusal.Kind.INFEASIBLE, problem)
                : new RefusedException(
                        Refusal.Kind.UNSOLVED,
                        Problem.inPeriod(
                                stuck - 1,
                                "No schedule was found, though one may exist. In the nearest one: "
                                        + problem.message()));
    }

    private double[][] rows(int from, int to) {
        return Arrays.copyOfRange(separate, from, to);
    }

    private Problem describe(Block block) {
        int last = block.length() - 1;
        int period = block.from + last;
        for (int i = 0; i < fleet.units(); i++) {
            if (!block.propagate(i)) {
                return stranded(block, i);
            }
        }
        Elastic nearest = Elastic.nearest(block, rows(block.from, period + 1), last, solver, giveUp);
        if (nearest == null || nearest.missing <= Study.TOLERANCE_MW / 10) {
            return Problem.inPeriod(
                    period,
                    "Period " + (period + 1) + ": its demand of " + megawatts(fleet.demand(period))
                            + " cannot be met, because the ramps of " + Shortfalls.names(fleet, fleet::isSlow)
                            + " cannot carry the units across their prohibited zones in time. Narrow a zone, raise a ramp, or"
                            + " change the demand.");
        }
        // The nearest schedule does not see zones.
        boolean gaps =
                fleet.study().units().stream().anyMatch(unit -> !unit.zones().isEmpty());
        double[] output = nearest.schedule[last];
        boolean isShort = fleet.network().delivered(output) < fleet.demand(period);
        String held = Shortfalls.names(
                fleet,
                i -> isShort
                        ? output[i] < fleet.domain(period, i).max() - Study.TOLERANCE_MW
                        : output[i] > fleet.domain(period, i).min() + Study.TOLERANCE_MW);
        return Problem.inPeriod(
                period,
                "Period " + (period + 1) + (gaps ? " is at least " : " is ") + megawatts(nearest.missing)
                        + (isShort ? " short" : " over") + ": the demand is " + megawatts(fleet.demand(period))
                        + ", and after meeting the periods before it the units cannot ramp " + (isShort ? "up" : "down")
                        + " fast enough. Held by their ramps: " + held
                        + ". Raise a ramp, soften the change in demand, or add a fast unit.");
    }

    private Problem stranded(Block block, int unit) {
        int last = block.length() - 1;
        int period = block.from + last;
        Domain before = block.cells[last - 1][unit];
        Domain now = block.cells[last][unit];
        double missing = Math.max(
                before.min() - fleet.fall(period, unit) - now.max(),
                now.min() - before.max() - fleet.rise(period, unit));
        return new Problem(
                null,
                null,
                null,
                "units[" + unit + "].available[" + period + "]",
                period + 1,
                "Period " + (period + 1) + ": " + fleet.unit(unit).name()
                        + " is held by its ramp, and cannot reach an output"
                        + " that it may hold then" + (missing > 0 ? "; it misses by " + megawatts(missing) : "")
                        + ". Raise its ramp or its availability, or enter an availability of 0 to take it out.");
    }
}
