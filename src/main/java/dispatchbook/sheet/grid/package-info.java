/** Turns the bytes of any supported file into grids of cells. It knows nothing of units or demand, but for MATPOWER. */
@NullMarked
package dispatchbook.sheet.grid;

import org.jspecify.annotations.NullMarked;
