package dispatchbook.server.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.UUID;

/** The add-in's manifest, for one server's address. */
public final class Manifest {
    private Manifest() {}

    /** The origin has been checked to hold no markup, and the query is URL-encoded. Each address gets its own id, so that two servers can be installed side by side. */
    public static String render(String origin, String tokenQuery) {
        try (InputStream template = requireNonNull(Manifest.class.getResourceAsStream("/manifest.xml"))) {
            return new String(template.readAllBytes(), UTF_8)
                    .replace(
                            "{id}",
                            UUID.nameUUIDFromBytes(("dispatchbook " + origin).getBytes(UTF_8))
                                    .toString())
                    .replace("{origin}", origin)
                    .replace("{token}", tokenQuery);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
