/** Linear programs, solved by OR-Tools in a child process so that a native crash cannot reach the server. */
@NullMarked
package dispatchbook.solver.lp;

import org.jspecify.annotations.NullMarked;
