/** Periods that ramps tie together. */
@NullMarked
package dispatchbook.solver.horizon;

import org.jspecify.annotations.NullMarked;
