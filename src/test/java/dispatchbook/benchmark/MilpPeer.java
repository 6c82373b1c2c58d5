package dispatchbook.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import dispatchbook.model.Curve;
import dispatchbook.model.Study;
import dispatchbook.model.Unit;
import dispatchbook.model.UnitCost;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A valve-point study as a piecewise-linear MILP with two pieces an arch. It proves nothing about the true curves. */
final class MilpPeer {
    private MilpPeer() {}

    /** The true cost of the MILP's dispatch. The incremental form fills each piece before the next may start. */
    static double solve(Study study, String solverName) {
        Loader.loadNativeLibraries();
        MPSolver solver = MPSolver.createSolver(solverName);
        solver.suppressOutput();
        double aboveMinimum = study.demand().get(0)
                - study.units().stream().mapToDouble(Unit::min).sum();
        MPConstraint balance = solver.makeConstraint(aboveMinimum, aboveMinimum);
        List<List<MPVariable>> fills = study.units().stream()
                .map(unit -> addUnit(solver, balance, unit))
                .toList();
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(
                MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP,
                study.settings().gap());
        if (solver.solve(parameters) != MPSolver.ResultStatus.OPTIMAL) {
            throw new IllegalStateException(solverName + " found no optimum");
        }
        double cost = IntStream.range(0, fills.size())
                .mapToDouble(i -> new UnitCost(study.units().get(i))
                        .running(study.units().get(i).min()
                                + fills.get(i).stream()
                                        .mapToDouble(MPVariable::solutionValue)
                                        .sum()))
                .sum();
        solver.delete();
        return cost;
    }

    private static List<MPVariable> addUnit(MPSolver solver, MPConstraint balance, Unit unit) {
        UnitCost cost = new UnitCost(unit);
        double halfArch = ((Curve.Formula) unit.curve()).terms().valveSpacing() / 2;
        List<MPVariable> fills = new ArrayList<>();
        for (double from = unit.min(); from < unit.max(); from += halfArch) {
            double width = Math.min(halfArch, unit.max() - from);
            MPVariable fill = solver.makeNumVar(0, width, "");
            solver.objective().setCoefficient(fill, (cost.running(from + width) - cost.running(from)) / width);
            balance.setCoefficient(fill, 1);
            if (!fills.isEmpty()) {
                MPVariable started = solver.makeBoolVar("");
                MPConstraint earlierIsFull = solver.makeConstraint(0, MPSolver.infinity());
                earlierIsFull.setCoefficient(fills.get(fills.size() - 1), 1);
                earlierIsFull.setCoefficient(started, -halfArch);
                MPConstraint onlyIfStarted = solver.makeConstraint(-MPSolver.infinity(), 0);
                onlyIfStarted.setCoefficient(fill, 1);
                onlyIfStarted.setCoefficient(started, -width);
            }
            fills.add(fill);
        }
        return fills;
    }
}
