package dispatchbook.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dispatchbook.model.Method;
import dispatchbook.model.Monitor;
import dispatchbook.model.Outcome;
import dispatchbook.model.Refusal;
import dispatchbook.model.Result;
import dispatchbook.model.Study;
import dispatchbook.support.Cases;
import dispatchbook.support.RandomStudies;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class SolverPropertiesTest {
    /** Raise it for a longer hunt. */
    private static final int EFFORT = Integer.getInteger("effort", 1);

    @Test
    void bruteForceNeverBeatsTheProofOfOnePeriod() {
        checkAll(400, seed -> new RandomStudies(seed).study(1 + seed % 3, 1, false, false), true);
    }

    @Test
    void bruteForceNeverBeatsTheProofFromInitialOutputs() {
        checkAll(100, seed -> new RandomStudies(seed).study(3, 1, true, false), true);
    }

    @Test
    void bruteForceNeverBeatsTheBoundWithLosses() {
        checkAll(100, seed -> new RandomStudies(seed).study(2 + seed % 2, 1, false, true), false);
    }

    @Test
    void bruteForceNeverBeatsTheBoundAcrossRamps() {
        checkAll(40, seed -> new RandomStudies(seed).study(2, 2 + seed % 4, true, seed % 3 == 0), false);
    }

    @Test
    void taguchiKeepsEveryConstraintAndAnswersWheneverTheProofDoes() {
        for (int seed = 0; seed < 150 * EFFORT; seed++) {
            Study study = new RandomStudies(seed).study(1 + seed % 7, 1 + seed % 2, false, seed % 4 == 0);
            Outcome taguchi = Solver.solve(Cases.with(study, Method.TAGUCHI, 1, 30), 1, Monitor.NONE);
            Outcome exact = Solver.solve(Cases.with(study, Method.EXACT, 1, 30), 1, Monitor.NONE);
            assertThat(taguchi).as("seed %d", seed).hasSameClassAs(exact);
            if (taguchi instanceof Result result) {
                Audit.assertSound(result);
                assertThat(result.totalCost()).as("seed %d", seed).isGreaterThan(((Result) exact).lowerBound() - 1e-4);
            }
        }
    }

    private static void checkAll(int count, IntFunction<Study> studies, boolean mustProve) {
        int solved = 0;
        for (int seed = 0; seed < count * EFFORT; seed++) {
            Study study = Cases.with(studies.apply(seed), seed % 2 == 0 ? Method.EXACT : Method.AUTO, 1, 20);
            try {
                solved += check(study, mustProve) ? 1 : 0;
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError(
                        "Seed " + seed + ": " + e + " in "
                                + new String(Cases.jsonOf(study), UTF_8).replaceAll("\\s+", ""),
                        e);
            }
        }
        assertThat(solved).as("studies that have a dispatch").isGreaterThan(count / 5);
    }

    private static boolean check(Study study, boolean mustProve) {
        double least = BruteForce.leastCost(study);
        Outcome outcome = Solver.solve(study, 1, Monitor.NONE);
        if (!(outcome instanceof Result result)) {
            assertThat(least).as("%s", outcome).isInfinite();
            assertThat(((Refusal) outcome).kind()).isEqualTo(Refusal.Kind.INFEASIBLE);
            return false;
        }
        Audit.assertSound(result);
        assertThat(result.isOptimal() || !mustProve).as("proven").isTrue();
        assertThat(result.lowerBound()).isLessThanOrEqualTo(least + 1e-5);
        assertThat(result.totalCost()).isLessThanOrEqualTo(least + 1e-3);
        return true;
    }
}
