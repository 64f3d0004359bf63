package io.github.llmstxt.action;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.llmstxt.remote.github.fake.Call;
import io.github.llmstxt.remote.github.fake.OpenApiDescription;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With the description at hand, {@link Stage} checks every request of every test. This shows that the check bites. */
class OpenApiTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "GET|git/refs/heads/main||",
                "GET|pulls|branch|",
                "POST|git/refs||{\"ref\": \"refs/heads/x\"}",
                "PATCH|git/refs/heads/a/b||{\"sha\": \"1\", \"forse\": true}",
                "POST|git/trees||{\"tree\": [{\"path\": \"a\", \"mode\": \"644\"}]}"
            })
    void anUndocumentedRequestIsCaught(String method, String path, String parameter, String body) throws IOException {
        assumeTrue(OpenApiDescription.ifGiven().isPresent(), "GITHUB_OPENAPI is not set");
        Call call = new Call(
                method,
                "/repos/acme/docs/" + path,
                parameter == null ? Map.of() : Map.of(parameter, "x"),
                new ObjectMapper().readTree(body == null ? "" : body),
                "");

        assertThatThrownBy(() -> OpenApiDescription.ifGiven().orElseThrow().check(call))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(path);
    }
}
