package dispatchbook.files;

import dispatchbook.model.Limits;
import dispatchbook.model.Problem;
import dispatchbook.model.Refusal;
import dispatchbook.model.RefusedException;
import dispatchbook.sheet.grid.Archive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** A file's name and its content. */
public final class Upload {
    final String name;
    final byte[] bytes;

    public Upload(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    /** Refuses a total size past the limit. */
    public static void checkSize(long bytes) {
        if (bytes > Limits.UPLOAD_BYTES) {
            throw new RefusedException(
                    Refusal.Kind.TOO_LARGE,
                    Problem.of("The input passes the limit of " + (Limits.UPLOAD_BYTES >> 20)
                            + " MB. Remove the sheets that the study does not need, or split it."));
        }
    }

    /** By its first mark, in any Unicode encoding. A table may start with "[", so a list counts only with that file name. */
    boolean isJson() {
        String start = new String(bytes, 0, Math.min(bytes.length, 4096), StandardCharsets.ISO_8859_1)
                .replaceFirst("^[\\s\\x00\\xEF\\xBB\\xBF\\xFE\\xFF]+", "");
        return (start.startsWith("{") && !start.startsWith("{\\rtf"))
                || (start.startsWith("[") && name.endsWith(".json"));
    }

    boolean hasMacros() {
        try {
            return bytes.length > 1
                    && bytes[0] == 'P'
                    && bytes[1] == 'K'
                    && new Archive(bytes).has("xl/vbaProject.bin");
        } catch (IOException | RuntimeException notAWorkbook) {
            return false;
        }
    }
}
