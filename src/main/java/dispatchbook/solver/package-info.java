/** Turns a study into a checked and explained dispatch. {@link dispatchbook.solver.Solver} is the one entry point. */
@NullMarked
package dispatchbook.solver;

import org.jspecify.annotations.NullMarked;
