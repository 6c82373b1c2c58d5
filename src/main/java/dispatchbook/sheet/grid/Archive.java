package dispatchbook.sheet.grid;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;

/** A zip file in memory. No entry yields more than it declares, so the declared sizes can be checked first. */
public final class Archive {
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new LinkedHashMap<>();

    public Archive(byte[] bytes) throws IOException {
        zip = ZipFile.builder().setByteArray(bytes).get();
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            if (!entry.isDirectory()) {
                entries.put(key(entry.getName()), entry);
            }
        }
    }

    public List<String> names() {
        return entries.values().stream().map(ZipArchiveEntry::getName).toList();
    }

    public boolean has(String name) {
        return entries.containsKey(key(name));
    }

    public long size(String name) {
        ZipArchiveEntry entry = entries.get(key(name));
        return entry == null ? 0 : Math.min(Math.max(0, entry.getSize()), Integer.MAX_VALUE);
    }

    public long unpackedSize() {
        return entries.keySet().stream().mapToLong(this::size).sum();
    }

    public InputStream open(String name) throws IOException {
        ZipArchiveEntry entry = entries.get(key(name));
        if (entry == null) {
            throw new IOException("no part " + name);
        }
        return BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setMaxCount(size(name))
                .get();
    }

    private static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }
}
