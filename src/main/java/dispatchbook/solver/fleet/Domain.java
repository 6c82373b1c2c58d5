package dispatchbook.solver.fleet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The outputs that a unit may take, with their costs: pieces in rising order, which may touch or leave gaps. Every kind
 * of curve, zone and status becomes this one form.
 */
public final class Domain {
    /** Outputs closer than this are the same output. */
    public static final double SAME_MW = 1e-9;

    static final Piece STOP = Piece.of(Formula.line(0, 0), 0, 0, true);
    static final Domain IDLE = new Domain(new Piece[] {STOP});

    private final Piece[] pieces;

    private Domain(Piece[] pieces) {
        this.pieces = pieces;
    }

    static @Nullable Domain of(List<Piece> pieces) {
        return pieces.isEmpty() ? null : new Domain(pieces.toArray(Piece[]::new));
    }

    public int size() {
        return pieces.length;
    }

    public Piece piece(int index) {
        return pieces[index];
    }

    public double min() {
        return pieces[0].from();
    }

    public double max() {
        return pieces[pieces.length - 1].to();
    }

    /** Minimises cost − price·output. */
    public void respond(double price, Response response) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < pieces.length; k++) {
            Piece piece = pieces[k];
            double output = piece.respond(price);
            double cost = piece.cost(output);
            double value = cost - price * output;
            if (value < least) {
                least = value;
                response.output = output;
                response.cost = cost;
                response.piece = k;
            }
        }
        Piece chosen = pieces[response.piece];
        boolean inside = response.output > chosen.from() && response.output < chosen.to();
        response.give = inside ? 1 / chosen.formula().curvature(response.output) : 0;
    }

    /** The cost per hour: the cheaper piece's at a shared end, and infinite where the output is not allowed. */
    public double cost(double output) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = firstReaching(output - SAME_MW); k < pieces.length && pieces[k].from() <= output + SAME_MW; k++) {
            least = Math.min(least, pieces[k].cost(output));
        }
        return least;
    }

    /** The allowed output that is nearest to this one. */
    public double nearest(double output) {
        int k = firstReaching(output);
        if (k == pieces.length) {
            return max();
        }
        double above = Math.max(output, pieces[k].from());
        return k > 0 && output - pieces[k - 1].to() < above - output ? pieces[k - 1].to() : above;
    }

    /** The piece that a slightly higher output lies on; null at a limit, a gap or a jump in cost. */
    public @Nullable Piece above(double output) {
        int k = firstReaching(Math.nextUp(output + SAME_MW));
        return k < pieces.length && pieces[k].from() <= output + SAME_MW && continuesFrom(pieces[k], output)
                ? pieces[k]
                : null;
    }

    /** The piece that a slightly lower output lies on; null at a limit, a gap or a jump in cost. */
    public @Nullable Piece below(double output) {
        int k = firstReaching(output - SAME_MW);
        return k < pieces.length && pieces[k].from() < output - SAME_MW && continuesFrom(pieces[k], output)
                ? pieces[k]
                : null;
    }

    private boolean continuesFrom(Piece piece, double output) {
        boolean interior = output > piece.from() + SAME_MW && output < piece.to() - SAME_MW;
        return interior || sameCost(piece.cost(output), cost(output));
    }

    /** The part between two outputs; null if nothing is allowed there. */
    public @Nullable Domain within(double low, double high) {
        if (low <= min() && high >= max()) {
            return this;
        }
        List<Piece> kept = new ArrayList<>();
        for (int k = firstReaching(low - SAME_MW); k < pieces.length && pieces[k].from() <= high + SAME_MW; k++) {
            Piece piece = pieces[k];
            double from = Math.min(Math.max(low, piece.from()), piece.to());
            if (low <= high + SAME_MW) {
                kept.add(piece.within(from, Math.max(from, high)));
            }
        }
        dropRedundantEnd(kept, 0, 1);
        dropRedundantEnd(kept, kept.size() - 1, kept.size() - 2);
        return of(kept);
    }

    /** A cut on a shared end leaves a single point, which matters only if it is cheaper than its neighbour. */
    private static void dropRedundantEnd(List<Piece> kept, int end, int next) {
        if (kept.size() > 1) {
            Piece point = kept.get(end);
            Piece neighbour = kept.get(next);
            double at = point.from();
            if (at == point.to()
                    && at >= neighbour.from()
                    && at <= neighbour.to()
                    && point.costFrom() >= neighbour.cost(at) - 1e-13 * Math.abs(point.costFrom())) {
                kept.remove(end);
            }
        }
    }

    /** The pieces from one index up to, but not including, another. */
    public Domain slice(int from, int to) {
        return new Domain(Arrays.copyOfRange(pieces, from, to));
    }

    /** Drops the pieces on which cost − price·output is everywhere more than {@code slack} above its least. */
    public Domain withoutPiecesDearerBy(double slack, double price, double[] scratch) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        double[] values = pieces.length <= scratch.length ? scratch : new double[pieces.length];
        for (int k = 0; k < pieces.length; k++) {
            double output = pieces[k].respond(price);
            values[k] = pieces[k].cost(output) - price * output;
            least = values[k] < least ? values[k] : least;
            most = values[k] > most ? values[k] : most;
        }
        if (most - least <= slack) {
            return this;
        }
        Piece[] kept = new Piece[pieces.length];
        int count = 0;
        for (int k = 0; k < pieces.length; k++) {
            if (values[k] - least <= slack) {
                kept[count++] = pieces[k];
            }
        }
        return new Domain(Arrays.copyOf(kept, count));
    }

    /** The same outputs, with weight·(P − centre)² added to their cost. */
    public Domain plusSquare(double weight, double centre) {
        List<Piece> bent = new ArrayList<>();
        for (Piece piece : pieces) {
            Piece.cut(piece.formula().plusSquare(weight, centre), piece.from(), piece.to(), bent);
        }
        return new Domain(bent.toArray(Piece[]::new));
    }

    /** The outputs at which the curve ends, jumps or bends sharply. One may come twice. */
    public DoubleStream corners() {
        DoubleStream.Builder corners = DoubleStream.builder().add(min());
        for (int k = 1; k < pieces.length; k++) {
            Piece left = pieces[k - 1];
            Piece right = pieces[k];
            if (left.to() != right.from() || !left.formula().equals(right.formula())) {
                corners.add(left.to()).add(right.from());
            }
        }
        return corners.add(max()).build();
    }

    /** The end of a piece within this distance of the output; failing that, the output itself. */
    public double cornerNear(double output, double distance) {
        Piece piece = pieces[Math.min(firstReaching(output - distance), pieces.length - 1)];
        return Math.abs(output - piece.to()) <= distance
                ? piece.to()
                : Math.abs(output - piece.from()) <= distance ? piece.from() : output;
    }

    public boolean hasGaps() {
        for (int k = 1; k < pieces.length; k++) {
            if (pieces[k].from() > pieces[k - 1].to() + SAME_MW) {
                return true;
            }
        }
        return false;
    }

    /**
     * A convex domain around an allowed output, which is exact there and nowhere cheaper than this one: concave pieces
     * give way to their tangents. Whatever improves on it improves on this domain too.
     */
    public Domain convexAround(double output) {
        int home = Math.min(firstReaching(output - SAME_MW), pieces.length - 1);
        for (int k = home + 1; k < pieces.length && pieces[k].from() <= output + SAME_MW; k++) {
            home = pieces[k].cost(output) < pieces[home].cost(output) ? k : home;
        }
        List<Piece> run = new ArrayList<>(List.of(convexCover(pieces[home], output)));
        for (int k = home + 1; k < pieces.length; k++) {
            Piece next = convexCover(pieces[k], output);
            if (!joinsConvexly(run.get(run.size() - 1), next)) {
                break;
            }
            run.add(next);
        }
        for (int k = home - 1; k >= 0; k--) {
            Piece next = convexCover(pieces[k], output);
            if (!joinsConvexly(next, run.get(0))) {
                break;
            }
            run.add(0, next);
        }
        return new Domain(run.toArray(Piece[]::new));
    }

    private static Piece convexCover(Piece piece, double near) {
        if (piece.convex()) {
            return piece;
        }
        double touch = Math.min(piece.to(), Math.max(piece.from(), near));
        double slope = piece.formula().slope(touch);
        return Piece.of(Formula.line(piece.cost(touch) - slope * touch, slope), piece.from(), piece.to(), true);
    }

    private static boolean joinsConvexly(Piece left, Piece right) {
        boolean point = left.from() == left.to() || right.from() == right.to();
        return right.from() <= left.to() + SAME_MW
                && sameCost(left.costTo(), right.costFrom())
                && (point || right.slopeFrom() >= left.slopeTo() - 1e-9 * (1 + Math.abs(left.slopeTo())));
    }

    private static boolean sameCost(double one, double other) {
        return Math.abs(one - other) <= 1e-6 + 1e-11 * Math.abs(one);
    }

    /** The index of the first piece that ends at or above this output; the size if there is none. */
    public int firstReaching(double output) {
        int low = 0;
        int high = pieces.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (pieces[middle].to() < output) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
