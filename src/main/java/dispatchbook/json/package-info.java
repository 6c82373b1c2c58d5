/** The JSON study and result. */
@NullMarked
package dispatchbook.json;

import org.jspecify.annotations.NullMarked;
