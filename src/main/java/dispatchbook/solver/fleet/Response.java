package dispatchbook.solver.fleet;

/** A unit's best output at a price. Mutable, so that the hot loops allocate nothing. */
public final class Response {
    public double output;
    public double cost;

    /** The index of the piece that holds the output. */
    public int piece;

    /** How many more MW one more unit of price would bring; 0 at a corner. */
    public double give;
}
