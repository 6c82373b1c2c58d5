/** The commands. */
@NullMarked
package dispatchbook.cli;

import org.jspecify.annotations.NullMarked;
