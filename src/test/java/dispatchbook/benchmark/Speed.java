package dispatchbook.benchmark;

import dispatchbook.model.Method;
import dispatchbook.model.Monitor;
import dispatchbook.model.Result;
import dispatchbook.model.Settings;
import dispatchbook.model.Study;
import dispatchbook.model.TaguchiSettings;
import dispatchbook.solver.Solver;
import dispatchbook.support.Cases;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Warm times under JMH, each in a JVM of its own. */
@State(Scope.Benchmark)
public class Speed {
    @Param("valve40")
    public String system;

    /** A method of ours, or a peer's name. */
    @Param("EXACT")
    public String method;

    @Param("1")
    public int threads;

    @Param("1")
    public int runs;

    private Study study;

    @Setup
    public void load() {
        Study plain = system.matches("\\d+") ? Cases.largeFleet(Integer.parseInt(system)) : Cases.named(system);
        study = plain.withSettings(new Settings(
                isPeer() ? Method.EXACT : Method.valueOf(method),
                1,
                runs,
                60,
                system.matches("\\d+") ? 1e-6 : 1e-8,
                TaguchiSettings.DEFAULTS));
    }

    private boolean isPeer() {
        return method.equals("HIGHS") || method.equals("SCIP");
    }

    @Benchmark
    public double solve() {
        if (isPeer()) {
            return MilpPeer.solve(study, method);
        }
        Result result = (Result) Solver.solve(study, threads, Monitor.NONE);
        if (!result.isOptimal() && !method.equals("TAGUCHI")) {
            throw new IllegalStateException(system + " was not proven");
        }
        return result.totalCost();
    }

    private static double milliseconds(String system, String method, int threads, int runs) throws RunnerException {
        boolean peer = method.equals("HIGHS") || method.equals("SCIP");
        return new Runner(new OptionsBuilder()
                        .include(Speed.class.getName())
                        .param("system", system)
                        .param("method", method)
                        .param("threads", "" + threads)
                        .param("runs", "" + runs)
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MILLISECONDS)
                        .forks(1)
                        .warmupIterations(peer ? 1 : 4)
                        .measurementIterations(peer ? 2 : 3)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementTime(TimeValue.seconds(1))
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getScore();
    }

    static void print() throws RunnerException {
        Measure.head("System", "exact (ms)", "HiGHS (ms)", "SCIP (ms)", "Times faster than the faster peer");
        for (String system : List.of("valve13", "valve40", "valve80")) {
            double ours = milliseconds(system, "EXACT", 1, 1);
            double highs = milliseconds(system, "HIGHS", 1, 1);
            double scip = milliseconds(system, "SCIP", 1, 1);
            Measure.row("%s | %.2f | %,.0f | %,.0f | %,.0f", system, ours, highs, scip, Math.min(highs, scip) / ours);
        }
        Measure.head("Work", "One thread (ms)", "Two threads (ms)");
        for (String work : List.of(
                "valve40 TAGUCHI 1", "valve40 TAGUCHI 20", "valve40 AUTO 1", "valve1000 AUTO 1", "10000 AUTO 1")) {
            String[] parts = work.split(" ", 3);
            int runs = Integer.parseInt(parts[2]);
            Measure.row(
                    "%s, %s, runs: %d | %.1f | %.1f",
                    parts[0],
                    parts[1].toLowerCase(Locale.ROOT),
                    runs,
                    milliseconds(parts[0], parts[1], 1, runs),
                    milliseconds(parts[0], parts[1], 2, runs));
        }
    }
}
