/** The study, its rules and its result, as immutable values. Power is in MW, time in hours. Uses the JDK alone. */
@NullMarked
package dispatchbook.model;

import org.jspecify.annotations.NullMarked;
