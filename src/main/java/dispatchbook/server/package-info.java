/** The HTTP server: access, the queue of jobs, and the routes. */
@NullMarked
package dispatchbook.server;

import org.jspecify.annotations.NullMarked;
