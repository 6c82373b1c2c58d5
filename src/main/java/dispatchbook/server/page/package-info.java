/** The HTML pages and the add-in's manifest. */
@NullMarked
package dispatchbook.server.page;

import org.jspecify.annotations.NullMarked;
