/** The study as the searches see it: every curve cut into convex and concave pieces. */
@NullMarked
package dispatchbook.solver.fleet;

import org.jspecify.annotations.NullMarked;
