package dispatchbook.solver.exact;

/** How far below a cost per hour its bound may stay. */
public record Tolerance(double relative, double absolute) {
    double at(double cost) {
        return relative * Math.abs(cost) + absolute;
    }
}
