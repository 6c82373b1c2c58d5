/** What the page and the add-in draw, as JSON. The browser works out no cost of its own. */
@NullMarked
package dispatchbook.server.view;

import org.jspecify.annotations.NullMarked;
