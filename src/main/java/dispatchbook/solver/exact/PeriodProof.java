package dispatchbook.solver.exact;

import dispatchbook.solver.fleet.Fleet;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What is known of one period, across the searches that are made of it. Costs are per hour. */
final class PeriodProof {
    private final Fleet fleet;
    private final int period;

    /** The ratio between the node counts at which cost and bound are noted. */
    private final double spacing;

    private double[] notes = new double[4];
    private int noteCount;
    private long nextNote = 1;

    double @Nullable [] output;
    volatile double cost = Double.POSITIVE_INFINITY;
    volatile double bound = Double.NEGATIVE_INFINITY;
    long nodes;
    boolean finished;

    /** Set when it is certain that the period has no dispatch. */
    @Nullable
    Hole hole;

    PeriodProof(Fleet fleet, int period, double spacing) {
        this.fleet = fleet;
        this.period = period;
        this.spacing = spacing;
    }

    /** Searches afresh from the best dispatch, for at most this many nodes once there is one. */
    void search(Tolerance tolerance, long nodeLimit, BooleanSupplier timeIsUp, BooleanSupplier overdue) {
        PeriodSearch search = new PeriodSearch(fleet.domains(period), fleet.demand(period), fleet.network(), tolerance);
        if (output != null) {
            search.startFrom(output);
        }
        for (long step = 1; search.step(); step++) {
            if (++nodes == nextNote) {
                take(search);
                note();
            } else if (step % 256 == 0) {
                take(search);
            }
            boolean found = search.cost() < Double.POSITIVE_INFINITY;
            if (found ? step >= nodeLimit || timeIsUp.getAsBoolean() : overdue.getAsBoolean()) {
                break;
            }
        }
        output = search.polished();
        take(search);
        finished = search.isFinished();
        hole = search.isInfeasible() ? search.hole() : null;
    }

    private void take(PeriodSearch search) {
        cost = search.cost();
        bound = Math.min(cost, Math.max(bound, search.bound()));
    }

    private void note() {
        if (2 * noteCount == notes.length) {
            notes = Arrays.copyOf(notes, 2 * notes.length);
        }
        notes[2 * noteCount] = cost;
        notes[2 * noteCount + 1] = bound;
        noteCount++;
        nextNote = noteAfter(nextNote, spacing);
    }

    static long noteAfter(long node, double spacing) {
        return Math.max(node + 1, (long) (node * spacing));
    }

    double costAtNote(int note) {
        return note < noteCount ? notes[2 * note] : cost;
    }

    double boundAtNote(int note) {
        return note < noteCount ? notes[2 * note + 1] : bound;
    }
}
