package dispatchbook.solver.lp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One search's line to the linear solver. The process starts on first use, and one is kept for the next search. */
public final class LpSolver implements AutoCloseable {
    /** Names another Java launcher for the child, for a machine whose own cannot load OR-Tools. */
    private static final String JAVA_PROPERTY = "dispatchbook.lp.java";

    private static final AtomicReference<@Nullable LpProcess> SPARE = new AtomicReference<>();
    private static final ExecutorService WAITERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "linear-solver");
        thread.setDaemon(true);
        return thread;
    });

    private final @Nullable String otherJava = System.getProperty(JAVA_PROPERTY);
    private @Nullable LpProcess process;
    private @Nullable LpFailure broken;

    /**
     * Returns the optimum, or null if the program is infeasible.
     *
     * @throws LpFailure if the solver fails, or {@code giveUp} turns true first
     */
    public LinearProgram.@Nullable Solution solve(LinearProgram program, BooleanSupplier giveUp) {
        checkReady(giveUp);
        double[][] answer;
        try {
            LpProcess running = process();
            answer = await(WAITERS.submit(() -> running.exchange(program.toMessage())), giveUp);
        } catch (IOException | ExecutionException e) {
            stopProcess();
            broken = new LpFailure(
                    "The linear solver (OR-Tools) could not run on this computer. On Windows, install"
                            + " a recent Java and the Microsoft Visual C++ runtime; elsewhere, check that programs may run"
                            + " from the temporary folder.",
                    false);
            throw broken;
        }
        return switch ((int) answer[0][0]) {
            case Wire.OPTIMAL -> new LinearProgram.Solution(answer[1], answer[2]);
            case Wire.INFEASIBLE -> null;
            default ->
                throw new LpFailure(
                        "The linear solver (OR-Tools) met numerical trouble. Check the study for"
                                + " costs or limits that are millions of times larger than the rest.",
                        false);
        };
    }

    /** Throws the {@link LpFailure} that solving would meet at once. */
    public void checkReady(BooleanSupplier giveUp) {
        if (broken != null) {
            throw broken;
        }
        if (giveUp.getAsBoolean()) {
            throw new LpFailure("time is up", true);
        }
    }

    private double[][] await(Future<double[][]> answer, BooleanSupplier giveUp) throws ExecutionException {
        while (!giveUp.getAsBoolean()) {
            try {
                return answer.get(20, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillSolving) {
                // Look at the clock again.
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                break;
            }
        }
        stopProcess();
        throw new LpFailure("time is up", true);
    }

    private LpProcess process() throws IOException {
        if (process == null && otherJava == null) {
            process = SPARE.getAndSet(null);
        }
        if (process == null || !process.isAlive()) {
            stopProcess();
            String own = Path.of(System.getProperty("java.home"), "bin", "java").toString();
            process = LpProcess.start(Objects.requireNonNullElse(otherJava, own));
        }
        return process;
    }

    private void stopProcess() {
        if (process != null) {
            process.stop();
            process = null;
        }
    }

    @Override
    public void close() {
        if (process != null && otherJava == null && SPARE.compareAndSet(null, process)) {
            process = null;
        }
        stopProcess();
    }
}
