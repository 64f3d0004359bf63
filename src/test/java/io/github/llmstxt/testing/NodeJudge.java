package io.github.llmstxt.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.Json;
import io.github.llmstxt.core.data.JsonText;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Holds our reading of a language to the real one's, in one run of Node: our value is theirs or unknown. */
public final class NodeJudge {
    /** The exit status of {@code judge.js} when it cannot load a package. */
    private static final int NO_PACKAGE = 3;

    private static final int MOST_SHOWN = 40;

    private NodeJudge() {}

    /**
     * Skips the test if Node or the package is missing. An input at which the real language throws has no value to
     * compare with.
     *
     * @param language a key of {@code languages} in {@code judge.js}
     * @param ours empty for unknown
     * @param leastShare the share of all inputs for which both sides must give a value
     */
    public static void assertAgrees(
            String language,
            Data variables,
            List<String> inputs,
            Function<String, Optional<String>> ours,
            double leastShare)
            throws IOException, InterruptedException {
        List<Data> results = run(language, JsonText.compact(JsonText.object("variables", variables, "inputs", inputs)));
        assertThat(results).hasSameSizeAs(inputs);
        List<String> differences = new ArrayList<>();
        int compared = 0;
        for (int i = 0; i < inputs.size(); i++) {
            Optional<String> our = ours.apply(inputs.get(i));
            Optional<String> their = results.get(i).text();
            if (our.isPresent() && their.isPresent()) {
                compared++;
                if (!our.equals(their)) {
                    differences.add("%s gives «%s», not «%s»".formatted(inputs.get(i), our.get(), their.get()));
                }
            }
        }
        assertThat(String.join("\n", differences.stream().limit(MOST_SHOWN).toList()))
                .as("%d of %d values differ from those of %s", differences.size(), compared, language)
                .isEmpty();
        assertThat((double) compared / inputs.size())
                .as("share of known values")
                .isGreaterThanOrEqualTo(leastShare);
    }

    private static List<Data> run(String language, String request) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder("node", "src/test/resources/conformance/judge.js", language)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment()
                .put("NODE_PATH", Path.of(".ci/node_modules").toAbsolutePath().toString());
        Process node;
        try {
            node = command.start();
        } catch (IOException notInstalled) {
            return abort("Node is not installed");
        }
        try (OutputStream input = node.getOutputStream()) {
            input.write(request.getBytes(UTF_8));
        }
        String answer = new String(node.getInputStream().readAllBytes(), UTF_8);
        assumeTrue(node.waitFor() != NO_PACKAGE, language + " is not installed: run npm install --prefix .ci");
        assertThat(node.exitValue()).as("Node's exit status").isZero();
        return Json.parse(answer, "stdout", 1).items();
    }
}
