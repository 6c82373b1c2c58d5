/** Describes sheets once, for the workbook, the page and the add-in, and writes them as .xlsx or CSV. */
@NullMarked
package dispatchbook.sheet.write;

import org.jspecify.annotations.NullMarked;
