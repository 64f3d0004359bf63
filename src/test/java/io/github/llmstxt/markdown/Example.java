package io.github.llmstxt.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.site.Content;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * A golden pair from a file in {@code src/test/resources/markdown}. {@code @@@ name} starts one, with the source.
 * {@code @@ gives} starts the result, {@code @@ file PATH} another file, and {@code @@ reports} the findings.
 */
public record Example(String name, String source, Map<String, String> files, String result, List<String> findings) {
    public static List<Example> read(String resource) {
        try (InputStream stream = Example.class.getResourceAsStream("/markdown/" + resource)) {
            String text = new String(Objects.requireNonNull(stream).readAllBytes(), StandardCharsets.UTF_8);
            return Arrays.stream(text.split("(?m)^@@@ "))
                    .skip(1)
                    .map(Example::parse)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One test for each example, which must hold with either kind of line ending. */
    public static Stream<DynamicTest> tests(String resource, Path folder, Function<Example, Content> dialect) {
        return read(resource).stream()
                .map(example -> DynamicTest.dynamicTest(example.name, () -> {
                    for (String ending : List.of("\n", "\r\n")) {
                        example.check(
                                new SmallSite(Files.createTempDirectory(folder, "site")),
                                dialect.apply(example),
                                ending);
                    }
                }));
    }

    private static Example parse(String text) {
        Map<String, String> parts = new LinkedHashMap<>();
        for (String part : text.split("(?m)^@@ ", -1)) {
            int lineFeed = part.indexOf('\n');
            parts.put(
                    part.substring(0, lineFeed),
                    part.substring(lineFeed + 1).replace('␠', ' ').replace('→', '\t'));
        }
        String name = parts.keySet().iterator().next();
        String source = Objects.requireNonNull(parts.remove(name));
        String result =
                Objects.requireNonNullElse(parts.remove("gives"), source).stripTrailing();
        String findings = Objects.requireNonNullElse(parts.remove("reports"), "");
        Map<String, String> files = new LinkedHashMap<>();
        parts.forEach((heading, content) -> files.put(heading.substring("file ".length()), content));
        return new Example(name, source, files, result, findings.strip().lines().toList());
    }

    private void check(SmallSite site, Content dialect, String ending) {
        files.forEach((path, content) -> site.write(path, content.replace("\n", ending)));
        assertThat(site.convert(dialect, source.replace("\n", ending))).isEqualTo(result);
        assertThat(site.findings()).isEqualTo(findings);
    }
}
