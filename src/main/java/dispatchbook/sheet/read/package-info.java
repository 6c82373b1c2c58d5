/** The one reader: grids, then tables, then columns, then a study. */
@NullMarked
package dispatchbook.sheet.read;

import org.jspecify.annotations.NullMarked;
