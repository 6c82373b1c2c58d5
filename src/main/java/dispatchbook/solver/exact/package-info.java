/** The proof for one period: branch and bound on the Lagrangian dual. */
@NullMarked
package dispatchbook.solver.exact;

import org.jspecify.annotations.NullMarked;
