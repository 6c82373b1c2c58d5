package dispatchbook.solver.horizon;

import dispatchbook.solver.fleet.Domain;
import dispatchbook.solver.fleet.Piece;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The lower convex hull of sampled points of a domain, as outputs and costs in rising order. */
final class Envelope {
    /** The ratio between the distances of successive samples from the centre. */
    private static final double LADDER = 3;

    private static final double CLOSEST_MW = 1e-6;

    final double[] outputs;
    final double[] costs;
    int size;

    /**
     * Samples every piece's ends and, on curved pieces, a ladder of points that thins out away from the centre.
     *
     * @param fineness the nearest rung's distance from the centre, as a share of the range
     * @param hint one more output to sample
     */
    Envelope(Domain domain, double centre, double fineness, double hint) {
        DoubleStream.Builder samples = DoubleStream.builder();
        double range = domain.max() - domain.min();
        for (int k = 0; k < domain.size(); k++) {
            Piece piece = domain.piece(k);
            samples.add(piece.from()).add(piece.to());
            if (piece.convex() && !piece.formula().isStraight() && range > 0) {
                addInside(samples, piece, centre);
                addInside(samples, piece, hint);
                for (double away = fineness * range; away < range; away *= LADDER) {
                    addInside(samples, piece, centre - away);
                    addInside(samples, piece, centre + away);
                }
            }
        }
        outputs = samples.build().toArray();
        Arrays.sort(outputs);
        costs = new double[outputs.length];
        for (double output : outputs) {
            if (size == 0 || output - outputs[size - 1] > (output == domain.max() ? 0 : CLOSEST_MW / 2)) {
                push(output, domain.cost(output));
            }
        }
    }

    private static void addInside(DoubleStream.Builder samples, Piece piece, double output) {
        if (output > piece.from() + CLOSEST_MW && output < piece.to() - CLOSEST_MW) {
            samples.add(output);
        }
    }

    private void push(double output, double cost) {
        while (size > 1 && slope(size - 2) >= (cost - costs[size - 1]) / (output - outputs[size - 1])) {
            size--;
        }
        outputs[size] = output;
        costs[size++] = cost;
    }

    double width(int segment) {
        return outputs[segment + 1] - outputs[segment];
    }

    double slope(int segment) {
        return (costs[segment + 1] - costs[segment]) / width(segment);
    }
}
