package dispatchbook.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dispatchbook.model.Limits;
import dispatchbook.model.Problem;
import dispatchbook.model.Refusal;
import dispatchbook.model.RefusedException;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The one set of JSON rules: bounded nesting, no repeated field, nothing after the end. */
public final class Json {
    public static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(Limits.NESTING)
                            .build())
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                    .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                    .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private Json() {}

    /** Says where JSON that cannot be parsed goes wrong, without the parser's own terms. */
    public static RefusedException malformed(IOException e) {
        if (e instanceof StreamConstraintsException) {
            return new RefusedException(
                    Refusal.Kind.INVALID,
                    Problem.of(
                            "The JSON passes the limit of " + Limits.NESTING
                                    + " levels of nesting, or holds a number or a text that is far too long. Check that it is a study."));
        }
        String where = "";
        String why = "Check the commas, quotes and brackets there.";
        if (e instanceof JsonProcessingException parse && parse.getLocation() != null) {
            where = " at line " + parse.getLocation().getLineNr() + ", column "
                    + parse.getLocation().getColumnNr();
            why = parse.getOriginalMessage().startsWith("Duplicate field")
                    ? parse.getOriginalMessage() + ": keep one of them."
                    : why;
        }
        return new RefusedException(Refusal.Kind.INVALID, Problem.of("The JSON cannot be read" + where + ". " + why));
    }

    /** An enum constant as JSON spells it: {@code AT_MINIMUM} is {@code at-minimum}. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static void writeNumber(JsonGenerator out, String name, @Nullable Double value) throws IOException {
        out.writeFieldName(name);
        if (value == null) {
            out.writeNull();
        } else {
            writeNumber(out, value);
        }
    }

    /** Whole numbers are written without a fraction, as people write them. */
    public static void writeNumber(JsonGenerator out, double value) throws IOException {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            out.writeNumber((long) value);
        } else {
            out.writeNumber(value);
        }
    }

    static void writeNumbers(JsonGenerator out, double... values) throws IOException {
        out.writeStartArray();
        for (double value : values) {
            writeNumber(out, value);
        }
        out.writeEndArray();
    }
}
