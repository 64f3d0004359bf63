package io.github.llmstxt.framework.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenApiPagesTest {
    private static final String PETS = """
            openapi: 3.1.0
            info: {title: Pets, version: '1', description: All about pets.}
            servers: [{url: 'https://{region}.x.test/v1', variables: {region: {default: eu}}}]
            security: [{key: []}]
            paths:
              /pets/{id}:
                parameters: [{name: id, in: path, required: true, description: Which pet, schema: {type: integer, minimum: 1}}]
                put:
                  summary: Replace a pet
                  operationId: replacePet
                  description: Replaces all of it. Be careful.
                  tags: [Pets]
                  x-cost: 2 credits
                  x-team: Sekrit
                  requestBody:
                    required: true
                    content: {application/json: {schema: {$ref: 'pet.yml'}}}
                  responses:
                    '200':
                      description: Done
                      content: {application/json: {schema: {$ref: 'pet.yml'}, example: {name: Rex, tags: [a, b, c]}}}
              /stock:
                get:
                  summary: List stock
                  operationId: listStock
                  tags: [Store]
                  responses:
                    '200': {description: OK, content: {application/json: {schema: {type: array, items: {$ref: 'pet.yml'}}}}}
            components:
              securitySchemes: {key: {type: apiKey, in: header, name: X-Key}}
            """;
    private static final String CONFIG =
            "openapi:\n  extensions: [x-cost]\n  specs: [{path: api.yml, url: 'api/{operationId:slug}'}]\n";

    private Workspace site;

    @BeforeEach
    void createSite(@TempDir Path scratch) {
        site = new Workspace(scratch)
                .write("conf.py", "html_baseurl = 'https://x.example/'\nhtml_extra_path = ['.']\n")
                .write("index.rst", "Home\n====\n")
                .write("llmstxt.yml", CONFIG)
                .write("api.yml", PETS)
                .write("pet.yml", """
                        allOf:
                          - {required: [name], properties: {name: {type: string, description: What it answers to.}}}
                          - properties:
                              kind: {type: [string, 'null'], enum: [cat, dog]}
                              mother: {$ref: 'pet.yml'}
                              home: {properties: {town: {type: string}}}
                        """);
    }

    private void operation(String yaml) {
        site.write("api.yml", "openapi: 3.0.3\npaths:\n  /a:\n    get:\n      operationId: a\n" + yaml.indent(6));
    }

    @Test
    void writesTheOrientationAndThenTheEndpoint() {
        site.generate("--pages");
        assertThat(site.output("api/replace-pet.md"))
                .startsWith("# Replace a pet\n")
                .endsWith("""
                ## About Pets (version 1)

                All about pets.

                Servers:

                - `https://eu.x.test/v1`

                Authentication:

                - `key` (header `X-Key: <api-key>`)

                ## `PUT /pets/{id}`: Replace a pet

                Replaces all of it. Be careful.

                - Authentication: header `X-Key: <api-key>`
                - Cost: 2 credits

                ### Parameters

                - `id` (integer, path, required): Which pet. Minimum: `1`.

                ### Request body

                Required, as `application/json`.

                Type: object `pet`.

                - `name` (string, required): What it answers to.
                - `kind` (string, nullable): One of: `cat`, `dog`.
                - `mother` (object `pet`): Its fields are given above.
                - `home` (object)
                  - `town` (string)

                ### Example request

                ```bash
                curl -X PUT 'https://eu.x.test/v1/pets/<id>' \\
                  -H 'X-Key: <api-key>' \\
                  -H 'Content-Type: application/json' \\
                  -d '{
                  "name": "<string>"
                }'
                ```

                ### Responses

                **200** (`application/json`): Done

                Type: object `pet`. Its fields are given above.

                ```json
                {
                  "name": "Rex",
                  "tags": [
                    "a",
                    "b"
                  ]
                }
                ```

                Left out of this example: 1 more item in `tags`.
                """);
        assertThat(site.output("api/list-stock.md"))
                .contains(
                        "array of object `pet`. Its fields are given under [`PUT /pets/{id}`](https://x.example/api/replace-pet.md).")
                .doesNotContain("About Pets");
    }

    @Test
    void listsTheFileOnceAndTheEndpointsInTheChosenOrder() {
        site.write("llmstxt.yml", CONFIG + "  tag-order: [Store]\n  depth: 1\n").generate();
        assertThat(site.output("llms.txt"))
                .containsOnlyOnce("(https://x.example/api.yml)")
                .containsSubsequence(
                        "(https://x.example/api/list-stock): GET /stock\n",
                        "(https://x.example/api/replace-pet): PUT /pets/{id}. Replaces all of it.\n");
        assertThat(site.output("llms-full.txt"))
                .containsSubsequence("About Pets", "GET /stock", "`home` (object): Its fields are not shown.")
                .doesNotContain("`town`");
    }

    @Test
    void readsSwagger2() {
        site.write("api.yml", """
                swagger: '2.0'
                host: x.test
                basePath: /v2
                securityDefinitions: {login: {type: basic}}
                paths:
                  /photos:
                    post:
                      operationId: a
                      security: [{login: []}]
                      parameters:
                        - {name: size, in: query, type: integer, required: true, default: 9, description: Pixels.}
                        - {name: photo, in: formData, type: file, required: true}
                      responses: {'201': {description: Made, schema: {$ref: '#/definitions/Photo'}}}
                definitions: {Photo: {properties: {id: {type: string, format: uuid}}}}
                """).generate();
        assertThat(site.output("llms-full.txt"))
                .contains(
                        "curl -X POST 'https://x.test/v2/photos?size=9' \\\n  --user '<username>:<password>' \\\n  -F 'photo=@<file>'")
                .contains("- `photo` (file, required)", "- `id` (string, uuid)");
    }

    @Test
    void pointsIntoTheServedFileWhereNoPatternIsGiven() {
        site.write("llmstxt.yml", "openapi: {specs: [{path: api.yml}]}").generate();
        assertThat(site.output("llms.txt")).contains("(https://x.example/api.yml#/paths/~1stock/get)");

        site.write("conf.py", "html_baseurl = 'https://x.example/'\n");
        assertThat(site.run("generate").err()).contains("api.yml:9", "Set its `url`");
    }

    @Test
    void warnsOfWhatIsMissing() {
        site.write("../secret.yml", "description: Sekrit");
        operation("""
                parameters: [{name: q, in: query}]
                responses:
                  '400': {$ref: 'https://x.test/errors.yml'}
                  '401': {$ref: '#/nowhere'}
                  '402': {$ref: '#/paths/~1a/get/responses/402'}
                  '403': {$ref: '../secret.yml'}
                """);
        assertThat(site.generate().err())
                .containsPattern("api.yml:4.*no success response")
                .containsPattern("api.yml:6.*`q` has no description")
                .containsPattern("api.yml:8.*not fetched")
                .containsPattern("api.yml:9.*names no value")
                .containsPattern("api.yml:10.*back to itself")
                .containsPattern("api.yml:11.*outside the repository");
        assertThat(site.output("llms-full.txt")).doesNotContain("Sekrit");
    }

    @Test
    void anyWebOfReferencesGivesThePage() {
        List<String> forms = List.of(
                "{$ref: '@'}",
                "{items: {$ref: '@'}}",
                "{allOf: [{$ref: '@'}, {$ref: '@'}]}",
                "{oneOf: [{$ref: '@'}, {$ref: '@'}]}",
                "{anyOf: [{$ref: '@'}, {type: 'null'}]}",
                "{properties: {a: {$ref: '@'}, b: {items: {$ref: '@'}}}}",
                "{additionalProperties: {$ref: '@'}}",
                "{type: string}",
                "[1]",
                "true");
        Random random = new Random(8);
        for (int run = 0; run < Integer.getInteger("fuzz.pages", 150) / 5; run++) {
            String schemas = IntStream.range(0, 6)
                    .mapToObj(i -> "s" + i + ": " + forms.get(random.nextInt(forms.size())) + "\n")
                    .map(line -> Pattern.compile("@").matcher(line).replaceAll(at -> "#/s" + random.nextInt(6)))
                    .collect(Collectors.joining());
            operation("responses: {'200': {content: {application/json: {schema: {$ref: 's.yml#/s0'}}}}}");
            site.write("s.yml", schemas).generate();
            assertThat(site.output("llms-full.txt")).as(schemas).contains("**200**");
        }
    }

    @Test
    void aCutExampleSaysHowManyItemsAreLeftOut() {
        operation("""
                requestBody: {content: {application/json: {example: [1, 2, 3]}}}
                responses:
                  '200': {description: OK, content: {application/json: {example: {data: [{ids: [1, 2, 3]}, 2, 3, 4, 5]}}}}
                  '400': {description: Bad, content: {application/json: {example: {errors: [1, 2]}}}}
                """);
        site.generate();
        assertThat(site.output("llms-full.txt").lines().filter(line -> line.startsWith("Left out")))
                .containsExactly(
                        "Left out of this example: 1 more item in the array.",
                        "Left out of this example: 3 more items in `data`, 1 more item in `data[0].ids`.");
    }
}
