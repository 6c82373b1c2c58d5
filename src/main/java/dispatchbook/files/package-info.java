/** Files in and files out, as the command line and the server both need them. */
@NullMarked
package dispatchbook.files;

import org.jspecify.annotations.NullMarked;
