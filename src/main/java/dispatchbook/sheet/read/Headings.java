package dispatchbook.sheet.read;

import java.util.HashMap;
import java.util.Map;

/** Remembers what headers say, since the same texts come up again and again. */
final class Headings {
    private static final int MOST = 50_000;

    private final Map<String, Heading> known = new HashMap<>();

    Heading of(String text) {
        if (known.size() >= MOST) {
            known.clear();
        }
        return known.computeIfAbsent(text, Heading::read);
    }
}
