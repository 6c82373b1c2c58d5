/** The method of Liu and Cai (IEEE Transactions on Power Systems, 2005), sections III and IV. */
@NullMarked
package dispatchbook.solver.taguchi;

import org.jspecify.annotations.NullMarked;
