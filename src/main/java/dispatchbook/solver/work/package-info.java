/** The time and the threads that a search may use. */
@NullMarked
package dispatchbook.solver.work;

import org.jspecify.annotations.NullMarked;
