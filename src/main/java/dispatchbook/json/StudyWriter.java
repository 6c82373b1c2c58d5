package dispatchbook.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dispatchbook.model.CostTerms;
import dispatchbook.model.Curve;
import dispatchbook.model.Losses;
import dispatchbook.model.Segment;
import dispatchbook.model.Series;
import dispatchbook.model.Settings;
import dispatchbook.model.Study;
import dispatchbook.model.TaguchiSettings;
import dispatchbook.model.Unit;
import dispatchbook.model.UnitStatus;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a study as JSON, leaving out a unit's fields that hold their defaults. */
public final class StudyWriter {
    private final JsonGenerator out;

    private StudyWriter(JsonGenerator out) {
        this.out = out;
    }

    public static void write(Study study, OutputStream target) throws IOException {
        try (JsonGenerator out = Json.MAPPER.createGenerator(target).useDefaultPrettyPrinter()) {
            new StudyWriter(out).study(study);
            out.writeRaw('\n');
        }
    }

    private void study(Study study) throws IOException {
        out.writeStartObject();
        out.writeNumberField("version", 1);
        out.writeStringField("name", study.name());
        Json.writeNumber(out, "periodHours", study.periodHours());
        numbers("demand", study.demand().toArray());
        out.writeArrayFieldStart("units");
        for (Unit unit : study.units()) {
            unit(unit);
        }
        out.writeEndArray();
        Losses losses = study.losses();
        if (losses != null) {
            out.writeObjectFieldStart("losses");
            lists("b", losses.b().stream().map(Series::toArray).toList());
            numbers("b0", losses.b0().toArray());
            Json.writeNumber(out, "b00", losses.b00());
            out.writeEndObject();
        }
        settings(study.settings());
        out.writeEndObject();
    }

    private void unit(Unit unit) throws IOException {
        out.writeStartObject();
        out.writeStringField("name", unit.name());
        Json.writeNumber(out, "min", unit.min());
        Json.writeNumber(out, "max", unit.max());
        curve(unit.curve());
        unless(1, "fuelPrice", unit.fuelPrice());
        unless(0, "variableCost", unit.variableCost());
        if (unit.status() != UnitStatus.ON) {
            out.writeStringField("status", Json.word(unit.status()));
        }
        if (!unit.zones().isEmpty()) {
            lists(
                    "zones",
                    unit.zones().stream()
                            .map(zone -> new double[] {zone.from(), zone.to()})
                            .toList());
        }
        optional("initial", unit.initial());
        optional("rampUp", unit.rampUp());
        optional("rampDown", unit.rampDown());
        Series available = unit.available();
        if (available != null) {
            numbers("available", available.toArray());
        }
        out.writeEndObject();
    }

    private void curve(Curve curve) throws IOException {
        if (curve instanceof Curve.Formula formula) {
            out.writeObjectFieldStart("cost");
            terms(formula.terms());
            out.writeEndObject();
        } else if (curve instanceof Curve.Points points) {
            lists(
                    "points",
                    points.points().stream()
                            .map(p -> new double[] {p.output(), p.cost()})
                            .toList());
        } else if (curve instanceof Curve.Fuels fuels) {
            out.writeArrayFieldStart("segments");
            for (Segment segment : fuels.segments()) {
                out.writeStartObject();
                Json.writeNumber(out, "from", segment.from());
                Json.writeNumber(out, "to", segment.to());
                if (segment.fuel() != null) {
                    out.writeStringField("fuel", segment.fuel());
                }
                terms(segment.terms());
                optional("fuelPrice", segment.fuelPrice());
                out.writeEndObject();
            }
            out.writeEndArray();
        }
    }

    private void terms(CostTerms terms) throws IOException {
        unless(0, "constant", terms.constant());
        unless(0, "linear", terms.linear());
        unless(0, "quadratic", terms.quadratic());
        unless(0, "cubic", terms.cubic());
        unless(0, "valveAmplitude", terms.valveAmplitude());
        unless(0, "valveFrequency", terms.valveFrequency());
    }

    private void settings(Settings settings) throws IOException {
        out.writeObjectFieldStart("settings");
        out.writeStringField("method", Json.word(settings.method()));
        out.writeNumberField("seed", settings.seed());
        out.writeNumberField("runs", settings.runs());
        Json.writeNumber(out, "timeLimit", settings.timeLimit());
        Json.writeNumber(out, "gap", settings.gap());
        TaguchiSettings taguchi = settings.taguchi();
        if (!taguchi.equals(TaguchiSettings.DEFAULTS)) {
            out.writeObjectFieldStart("taguchi");
            numbers("levels", taguchi.lowLevel(), taguchi.middleLevel(), taguchi.highLevel());
            out.writeStringField("stepRule", Json.word(taguchi.stepRule()));
            Json.writeNumber(out, "step", taguchi.step());
            Json.writeNumber(out, "shrink", taguchi.shrink());
            out.writeBooleanField("rotation", taguchi.rotation());
            out.writeNumberField("window", taguchi.window());
            Json.writeNumber(out, "tolerance", taguchi.tolerance());
            out.writeNumberField("maxCycles", taguchi.maxCycles());
            out.writeEndObject();
        }
        out.writeEndObject();
    }

    private void unless(double usual, String name, double value) throws IOException {
        optional(name, value == usual ? null : value);
    }

    private void optional(String name, @Nullable Double value) throws IOException {
        if (value != null) {
            Json.writeNumber(out, name, value);
        }
    }

    private void numbers(String name, double... values) throws IOException {
        out.writeFieldName(name);
        Json.writeNumbers(out, values);
    }

    private void lists(String name, List<double[]> lists) throws IOException {
        out.writeArrayFieldStart(name);
        for (double[] list : lists) {
            Json.writeNumbers(out, list);
        }
        out.writeEndArray();
    }
}
