package dispatchbook.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dispatchbook.files.Input;
import dispatchbook.files.Upload;
import dispatchbook.files.WholeFile;
import dispatchbook.json.StudyReader;
import dispatchbook.json.StudyWriter;
import dispatchbook.model.CostTerms;
import dispatchbook.model.Curve;
import dispatchbook.model.Method;
import dispatchbook.model.Monitor;
import dispatchbook.model.Outcome;
import dispatchbook.model.Overrides;
import dispatchbook.model.Refusal;
import dispatchbook.model.Result;
import dispatchbook.model.Study;
import dispatchbook.model.Unit;
import dispatchbook.sheet.read.Corrections;
import dispatchbook.sheet.write.StudySheets;
import dispatchbook.sheet.write.WorkbookWriter;
import dispatchbook.solver.Solver;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The test systems and sample files. */
public final class Cases {
    public static final Path FOLDER = Path.of("src/test/resources");

    private Cases() {}

    public static byte[] bytes(String path) {
        try {
            return Files.readAllBytes(FOLDER.resolve(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Study named(String name) {
        return StudyReader.read(bytes("cases/" + name + ".json"), Overrides.NONE);
    }

    public static Study parse(String json) {
        return StudyReader.read(json.replace('\'', '"').getBytes(UTF_8), Overrides.NONE);
    }

    public static Study with(Study study, Method method, int runs, double timeLimit) {
        return new Overrides(null, method, null, runs, timeLimit).applyTo(study);
    }

    public static Result solve(Study study) {
        Outcome outcome = Solver.solve(study, 2, Monitor.NONE);
        assertThat(outcome).isInstanceOf(Result.class);
        return (Result) outcome;
    }

    public static Refusal refusal(Study study) {
        return (Refusal) Solver.solve(study, 2, Monitor.NONE);
    }

    public static Input read(String name, byte[] bytes) {
        return Input.ofFiles(List.of(new Upload(name, bytes)), Corrections.NONE, Overrides.NONE);
    }

    public static byte[] written(WholeFile.Content content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            content.writeTo(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static byte[] workbookOf(Study study) {
        return written(WorkbookWriter.blank().add(StudySheets.of(study))::write);
    }

    public static byte[] jsonOf(Study study) {
        return written(out -> StudyWriter.write(study, out));
    }

    public static byte[] resultWorkbook(Input input) {
        Outcome outcome = input.solve(2, Monitor.NONE);
        assertThat(outcome).isInstanceOf(Result.class);
        return written(out -> input.writeWorkbook((Result) outcome, false, out));
    }

    /** The 40-unit system repeated, each copy's terms moved by up to 10%. */
    public static Study largeFleet(int size) {
        List<Unit> models = named("valve40").units();
        SplittableRandom random = new SplittableRandom(size);
        List<Unit> units = IntStream.range(0, size)
                .mapToObj(i -> {
                    Unit model = models.get(i % models.size());
                    CostTerms terms = ((Curve.Formula) model.curve()).terms();
                    double[] by = random.doubles(5, 0.9, 1.1).toArray();
                    return Unit.of(
                            "G" + (i + 1),
                            model.min(),
                            model.max(),
                            new Curve.Formula(new CostTerms(
                                    terms.constant() * by[0],
                                    terms.linear() * by[1],
                                    terms.quadratic() * by[2],
                                    0,
                                    terms.valveAmplitude() * by[3],
                                    terms.valveFrequency() * by[4])));
                })
                .toList();
        return Study.of(units, 10_500.0 * size / models.size());
    }
}
