package io.catalyst.nested;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.support.Call;
import io.catalyst.support.TestApp;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;

/** One API, written with chains and with mappings. The build formats both alike. */
class NestedApiTests {

    private static final String UNTAGGED = "springdoc.auto-tag-classes=false"; // The tags are the classes' names.

    @AutoClose
    static final TestApp CHAINS =
            TestApp.start(Store.class, Chains.class, TestApp.OPENAPI, UNTAGGED, "catalyst.warnings.fail=true");

    @AutoClose
    static final TestApp MAPPINGS = TestApp.start(Store.class, Mappings.class, TestApp.OPENAPI, UNTAGGED);

    @Test
    void bothGiveTheSameAnswers() {
        """
        200 key-ann POST   /projects                    {"text":"Garden"}
        400 key-ann POST   /projects                    {"text":""}
        401 wrong   GET    /projects
        200 key-ann GET    /projects
        200 key-ann PUT    /projects/1                  {"text":"Roses"}
        403 key-bob GET    /projects/1
        404 key-ann GET    /projects/9
        200 key-ann POST   /projects/1/tasks            {"text":"Prune"}
        200 key-bob POST   /projects                    {"text":"Shed"}
        404 key-bob GET    /projects/3/tasks/2
        403 key-bob DELETE /projects/1/tasks/2
        200 key-ann PUT    /projects/1/tasks/2          {"text":"Water"}
        200 key-ann PUT    /projects/1/tasks/2/done     true
        200 key-ann POST   /projects/1/tasks/2/copies   {"text":"Again"}
        200 key-ann GET    /projects/1/tasks?done=true
        200 key-ann POST   /projects/1/tasks/2/comments {"text":"Soon"}
        200 key-ann GET    /projects/1/tasks/2/comments
        400 key-ann GET    /projects/1/tasks/2/comments?limit=0
        404 key-ann DELETE /projects/1/tasks/2/undefined
        405 key-ann PATCH  /projects/1/tasks/2
        200 key-ann GET    /projects/1/tasks/2
        200 key-ann DELETE /projects/1/tasks/2
        200 key-ann DELETE /projects/1
        404 key-ann GET    /projects/1
        """.lines().forEach(line -> {
            String[] words = line.split(" +");
            assertThat(answer(CHAINS, words)).as(line).startsWith(words[0]).isEqualTo(answer(MAPPINGS, words));
        });
    }

    private static String answer(TestApp app, String[] words) {
        Call call = app.call(words[2] + " /api" + words[3]).header("X-Token", words[1]);
        return (words.length > 4 ? call.body("application/json", words[4]) : call)
                .send()
                .toString()
                .replaceFirst("\"timestamp\":\"[^\"]*\"", "");
    }

    @Test
    void bothHaveTheSameOperations() {
        SwaggerParseResult chains =
                new OpenAPIV3Parser().readContents(CHAINS.get("/v3/api-docs").text());
        assertThat(chains.getMessages()).isEmpty();
        assertThat(chains.getOpenAPI().getPaths().values().stream()
                        .mapToInt(path -> path.readOperations().size())
                        .sum())
                .isEqualTo(14);
        assertThat(document(CHAINS)).isEqualTo(document(MAPPINGS));
    }

    /** The order of parameters means nothing in OpenAPI. */
    private static JsonNode document(TestApp app) {
        JsonNode document = app.get("/v3/api-docs").json();
        for (JsonNode operation : document.findParents("parameters")) {
            List<JsonNode> sorted = operation.get("parameters").values().stream()
                    .sorted(Comparator.comparing(each -> each.get("name").asString()))
                    .toList();
            ((ArrayNode) operation.get("parameters")).removeAll().addAll(sorted);
        }
        return document;
    }

    @Test
    void theChainsAreShorter() throws IOException {
        assertThat(lines("Chains") / lines("Mappings")).isLessThanOrEqualTo(0.85);
    }

    private static double lines(String name) throws IOException {
        return Files.readAllLines(Paths.get("src/test/java/io/catalyst/nested", name + ".java")).stream()
                .filter(line -> !line.matches("(import|package) .*|"))
                .count();
    }
}
