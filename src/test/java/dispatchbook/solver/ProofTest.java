package dispatchbook.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dispatchbook.model.ConvergenceStep;
import dispatchbook.model.CostTerms;
import dispatchbook.model.Curve;
import dispatchbook.model.Limits;
import dispatchbook.model.Method;
import dispatchbook.model.Monitor;
import dispatchbook.model.PeriodDispatch;
import dispatchbook.model.Problem;
import dispatchbook.model.Reason;
import dispatchbook.model.Result;
import dispatchbook.model.Series;
import dispatchbook.model.Stage;
import dispatchbook.model.Study;
import dispatchbook.model.Unit;
import dispatchbook.support.Cases;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProofTest {
    private static final String TWO_UNITS =
            "'units': [{'name': 'A', 'min': 10, 'max': 100, 'cost': {'linear': 10}}, {'name': 'B', 'min': 20, 'max': 100, 'cost': {'linear': 20}}]";

    @Test
    void aSmoothFleetCostsNoMoreThanEqualIncrementalLoading() {
        SplittableRandom random = new SplittableRandom(1);
        List<CostTerms> terms = Stream.generate(
                        () -> CostTerms.polynomial(100, random.nextDouble(6, 12), random.nextDouble(0.001, 0.02)))
                .limit(30)
                .toList();
        List<Unit> units = IntStream.range(0, 30)
                .mapToObj(i -> Unit.of("G" + i, 20, 200, new Curve.Formula(terms.get(i))))
                .toList();
        DoubleFunction<double[]> atPrice = price -> terms.stream()
                .mapToDouble(cost -> Math.max(20, Math.min(200, (price - cost.linear()) / (2 * cost.quadratic()))))
                .toArray();
        double price = 0;
        for (double step = 32; step > 1e-14; step /= 2) {
            price += Arrays.stream(atPrice.apply(price + step)).sum() < 3000 ? step : 0;
        }
        Result result = Cases.solve(Study.of(units, 3000));
        assertThat(result.totalCost())
                .isLessThanOrEqualTo(Audit.cost(result.study(), 0, atPrice.apply(price), 0) + 1e-6);
        assertThat(result.periods().get(0).marginalCost()).isCloseTo(price, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.001})
    void provesManyNearlyEqualUnits(double scatter) {
        SplittableRandom random = new SplittableRandom(2);
        List<Unit> units = IntStream.range(0, 24)
                .mapToObj(i -> Unit.of(
                        "G" + i,
                        60,
                        180,
                        new Curve.Formula(new CostTerms(
                                240, 7.74 * (1 + scatter * random.nextDouble()), 0.00324, 0, 150, 0.063))))
                .toList();
        Result result = Cases.solve(Study.of(units, 2900));
        Audit.assertSound(result);
        assertThat(result.isOptimal()).isTrue();
    }

    @Test
    void takesTheCheaperFuelExactlyOnAJump() {
        Result result = Cases.solve(Cases.parse(
                "{'demand': [120], 'units': [{'name': 'A', 'min': 0, 'max': 100, 'segments': [{'from': 0, 'to': 50, 'linear': 5}, {'from': 50, 'to': 100, 'constant': 900, 'linear': 5}]},"
                        + " {'name': 'B', 'min': 0, 'max': 100, 'cost': {'linear': 10}}]}"));
        assertThat(result.totalCost()).isCloseTo(950, within(1e-6));
        assertThat(result.periods().get(0).reasons()).containsExactly(Reason.FUEL_CHANGE, Reason.MARGINAL);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void meetsDemandThatLiesOnALimit(Method method) {
        Result result = Cases.solve(Cases.with(Cases.parse("{'demand': [30, 200], " + TWO_UNITS + "}"), method, 1, 30));
        assertThat(result.periods()).extracting(PeriodDispatch::marginalCost).containsExactly(10.0, null);
        assertThat(result.periods().get(1).reasons()).containsOnly(Reason.AT_MAXIMUM);
        assertThat(result.totalCost()).isCloseTo(3500, within(1e-4));
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void oneSeedGivesOneAnswerOnAnyNumberOfThreads(Method method) {
        Study study = Cases.with(Cases.named("mixed60"), method, 3, 60);
        Result one = (Result) Solver.solve(study, 1, Monitor.NONE);
        Result five = (Result) Solver.solve(study, 5, Monitor.NONE);
        assertThat(five.periods()).isEqualTo(one.periods());
        assertThat(five.runs()).isEqualTo(one.runs());
    }

    @Test
    void cancellingKeepsASoundDispatchAndATrueBound() {
        Result result = (Result) Solver.solve(Cases.named("valve13"), 1, new Monitor() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        });
        Audit.assertSound(result);
        assertThat(result.ending()).isEqualTo(Result.Ending.CANCELLED);
        assertThat(result.isOptimal()).isFalse();
        assertThat(result.lowerBound()).isLessThan(17_963.83);
    }

    @Test
    void taguchiOnTheLargestFleetEndsAtTheTimeLimitWithADispatch() {
        Result result = Cases.solve(Cases.with(Cases.largeFleet(Limits.UNITS), Method.TAGUCHI, Limits.RUNS, 0.5));
        assertThat(result.ending()).isEqualTo(Result.Ending.TIME_LIMIT);
        Audit.assertSound(result);
    }

    @Test
    void theBoundRisesToMeetTheCost() {
        Result result = Cases.solve(Cases.named("valve40"));
        List<ConvergenceStep> proof = result.convergence().stream()
                .filter(step -> step.stage() == Stage.EXACT)
                .toList();
        assertThat(result.convergence().get(0).stage()).isEqualTo(Stage.TAGUCHI);
        assertThat(proof).extracting(ConvergenceStep::lowerBound).isSorted();
        assertThat(proof.get(proof.size() - 1).lowerBound()).isCloseTo(result.totalCost(), within(0.01));
        assertThat(result.periods().get(0).reasons())
                .contains(Reason.VALVE_POINT, Reason.AT_MINIMUM, Reason.AT_MAXIMUM);
    }

    @Test
    void explainsANegativePriceBelowAValvePoint() {
        assertThat(Cases.solve(Cases.named("valve13")).warnings())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("negative", "valve point");
    }

    @Test
    void theLastCheckRejectsAScheduleThatMissesTheDemand() {
        Result good = Cases.solve(Cases.parse("{'demand': [100], " + TWO_UNITS + "}"));
        PeriodDispatch period = good.periods().get(0);
        Result bad = new Result(
                good.study(),
                1190,
                null,
                good.ending(),
                good.foundBy(),
                0,
                List.of(new PeriodDispatch(100, 0, 1190, null, Series.of(79, 20), period.reasons())),
                List.of(),
                List.of(),
                List.of());
        assertThatThrownBy(() -> ScheduleCheck.verify(bad)).isInstanceOf(IllegalStateException.class);
    }
}
