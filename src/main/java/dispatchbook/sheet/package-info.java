/** The product's own layout: the one description of its sheets, columns and settings. */
@NullMarked
package dispatchbook.sheet;

import org.jspecify.annotations.NullMarked;
