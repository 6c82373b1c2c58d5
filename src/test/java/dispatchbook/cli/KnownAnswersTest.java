package dispatchbook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dispatchbook.json.Json;
import dispatchbook.support.Cases;
import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KnownAnswersTest {
    private static Stream<JsonNode> answers() throws IOException {
        return Json.MAPPER.readTree(Cases.bytes("known-answers.json")).valueStream();
    }

    @ParameterizedTest
    @MethodSource("answers")
    void solvesOrRefusesAsKnown(JsonNode known) throws IOException {
        Run run = Run.of(Stream.of(
                        Stream.of("solve", "--json"),
                        known.get("files").valueStream().map(file -> Cases.FOLDER.resolve(file.asText())),
                        known.path("args").valueStream().map(JsonNode::asText))
                .flatMap(args -> args)
                .toArray());
        assertThat(run.status())
                .as(run.out() + run.err())
                .isEqualTo(known.path("exit").asInt());
        JsonNode result = Json.MAPPER.readTree(run.out());
        if (known.has("exit")) {
            String said = result.get("problems")
                    .valueStream()
                    .filter(problem ->
                            !known.has("period") || problem.path("period").equals(known.get("period")))
                    .map(problem -> problem.path("cell").asText() + " "
                            + problem.get("message").asText())
                    .collect(Collectors.joining(" "));
            known.get("mentions").forEach(pattern -> assertThat(said).containsPattern("(?i)" + pattern.asText()));
            return;
        }
        double cost = result.get("totalCost").asDouble();
        assertThat(cost)
                .isBetween(known.at("/cost/0").asDouble(), known.at("/cost/1").asDouble());
        assertThat(result.get("status").asText()).matches(known.path("status").asText("optimal|feasible"));
        assertThat(cost - result.get("lowerBound").asDouble())
                .isLessThanOrEqualTo(known.path("gap").asDouble(1) * Math.abs(cost));
        for (int t = 0; t < known.path("marginalCost").size(); t++) {
            assertThat(result.at("/periods/" + t + "/marginalCost").asDouble())
                    .isCloseTo(known.get("marginalCost").get(t).asDouble(), within(0.01));
        }
        if (known.has("runMean")) {
            DoubleSummaryStatistics runs = result.get("runs")
                    .valueStream()
                    .mapToDouble(JsonNode::asDouble)
                    .summaryStatistics();
            assertThat(runs.getCount()).isEqualTo(100);
            assertThat(runs.getAverage()).isLessThan(known.get("runMean").asDouble());
            assertThat(runs.getMax()).isLessThan(known.get("runMax").asDouble());
        }
        assertThat(result.get("warnings").size()).isGreaterThanOrEqualTo(known.has("warns") ? 1 : 0);
        known.path("mentions").forEach(name -> assertThat(result.get("units")).contains(name));
    }
}
