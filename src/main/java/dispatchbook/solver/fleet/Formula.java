package dispatchbook.solver.fleet;

/** A smooth cost per hour: a cubic plus amplitude·sin(frequency·(P − origin)), which is one valve arch. */
public record Formula(
        double constant,
        double linear,
        double quadratic,
        double cubic,
        double amplitude,
        double frequency,
        double origin) {

    static Formula line(double constant, double slope) {
        return new Formula(constant, slope, 0, 0, 0, 0, 0);
    }

    public double cost(double output) {
        double smooth = constant + output * (linear + output * (quadratic + output * cubic));
        return amplitude == 0 ? smooth : smooth + amplitude * Math.sin(frequency * (output - origin));
    }

    public double slope(double output) {
        double smooth = linear + output * (2 * quadratic + 3 * cubic * output);
        return amplitude == 0 ? smooth : smooth + amplitude * frequency * Math.cos(frequency * (output - origin));
    }

    public double curvature(double output) {
        double smooth = 2 * quadratic + 6 * cubic * output;
        return amplitude == 0
                ? smooth
                : smooth - amplitude * frequency * frequency * Math.sin(frequency * (output - origin));
    }

    public boolean isStraight() {
        return quadratic == 0 && cubic == 0 && amplitude == 0;
    }

    /** This formula plus weight·(P − centre)². */
    Formula plusSquare(double weight, double centre) {
        return new Formula(
                constant + weight * centre * centre,
                linear - 2 * weight * centre,
                quadratic + weight,
                cubic,
                amplitude,
                frequency,
                origin);
    }
}
