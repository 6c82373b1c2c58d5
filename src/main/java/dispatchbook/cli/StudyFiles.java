package dispatchbook.cli;

import dispatchbook.files.Input;
import dispatchbook.files.Upload;
import dispatchbook.files.WholeFile;
import dispatchbook.model.Limits;
import dispatchbook.model.Overrides;
import dispatchbook.model.Problem;
import dispatchbook.model.Refusal;
import dispatchbook.model.RefusedException;
import dispatchbook.sheet.read.Corrections;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files that a command reads and writes. */
final class StudyFiles {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Workbooks, CSV files, a JSON study or a MATPOWER case. Together they hold one study.")
    private List<Path> files = List.of();

    @Option(
            names = "--demand",
            paramLabel = "MW",
            description = "One period with this demand, in place of the files' own.")
    @Nullable
    Double demand;

    Input read(Overrides overrides) {
        List<Upload> uploads = new ArrayList<>();
        long total = 0;
        for (Path file : files) {
            try (InputStream in = Files.newInputStream(file)) {
                byte[] bytes = in.readNBytes(Limits.UPLOAD_BYTES + 1);
                total += bytes.length;
                Upload.checkSize(total);
                boolean twin = files.stream()
                                .filter(other -> Objects.equals(other.getFileName(), file.getFileName()))
                                .count()
                        > 1;
                uploads.add(new Upload(String.valueOf(twin ? file : file.getFileName()), bytes));
            } catch (IOException e) {
                throw refusal(
                        file,
                        e instanceof NoSuchFileException
                                ? "There is no such file. Check its name and its folder."
                                : "This cannot be read. Check that it is a file, and that you may open it.");
            }
        }
        return Input.ofFiles(uploads, Corrections.NONE, overrides);
    }

    /** Returns the file's ending. It is checked before the work, so that a long search is not lost to a slip. */
    static String checkTarget(Path target, String... endings) {
        String name = target.toString().toLowerCase(Locale.ROOT);
        Path folder = target.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(target)) {
            throw refusal(
                    target,
                    "This cannot be written, since its folder does not exist or it is a folder itself. Choose another name.");
        }
        return Arrays.stream(endings)
                .filter(name::endsWith)
                .findFirst()
                .orElseThrow(() ->
                        refusal(target, "The name of the output must end in " + String.join(" or ", endings) + "."));
    }

    static void write(Path target, WholeFile.Content content) {
        try {
            WholeFile.write(target, content);
        } catch (IOException e) {
            throw refusal(
                    target,
                    "This could not be written, and any file of that name is as it was. Close it if it is open in Excel, and check the disk's space and the folder's permissions.");
        }
    }

    static RefusedException refusal(Path file, String message) {
        return new RefusedException(Refusal.Kind.INVALID, Problem.of(message).locatedAt(file.toString(), null, null));
    }
}
