package io.github.llmstxt.language.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.testing.Resources;
import io.github.llmstxt.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * A golden pair from a file in {@code src/test/resources/markdown}.
 *
 * <ul>
 *   <li>{@code @@@ name} starts one, with the source.
 *   <li>{@code @@ gives} starts the result. Without it, the source must stay as it is.
 *   <li>{@code @@ file PATH} starts another file. Those above the first pair belong to every pair.
 *   <li>{@code @@ reports} lists all the findings, as {@code rule path:line}.
 *   <li>{@code @@ says} lists phrases that their messages must hold.
 * </ul>
 *
 * <p>{@code ␠} is a space, {@code →} a tab and {@code ⍽} a no-break space. Each pair must hold with either kind of line
 * ending, unless it is only text.
 */
public record Example(
        String name,
        String source,
        Map<String, String> files,
        String result,
        List<String> findings,
        List<String> phrases) {
    private static final Pattern PRINTED_FINDING = Pattern.compile("(?m)^(\\S+:\\d+): \\w+: .* \\[([\\w-]+)]$");

    private record Outcome(String markdown, List<String> findings, String messages) {}

    private interface Converter {
        Outcome convert(Example example, String lineEnding) throws IOException;
    }

    public static List<Example> read(String resource) {
        String[] blocks = Resources.text("markdown/" + resource).split("(?m)^@@@ ");
        Map<String, String> shared = parse(blocks[0], Map.of()).files;
        return Stream.of(blocks).skip(1).map(block -> parse(block, shared)).toList();
    }

    /** Converts each source with a dialect, as the page of a {@link SmallSite}. */
    public static Stream<DynamicTest> tests(String resource, Path folder, Function<Example, Content> dialect) {
        return tests(resource, List.of("\n", "\r\n"), (example, ending) -> {
            SmallSite site = new SmallSite(Files.createTempDirectory(folder, "site"));
            example.files.forEach((path, content) -> site.write(path, content.replace("\n", ending)));
            String markdown = site.convert(dialect.apply(example), example.source.replace("\n", ending));
            return new Outcome(markdown, site.findings(), "");
        });
    }

    /** Adds each source to the end of the file {@code page}, and runs {@code generate --pages}. */
    public static Stream<DynamicTest> siteTests(
            String resource, Path folder, String page, Function<Workspace, String> result) {
        return tests(resource, List.of("\n", "\r\n"), (example, ending) -> {
            Workspace site = new Workspace(Files.createTempDirectory(folder, "site"));
            example.files.forEach((path, content) ->
                    site.write(path, (path.equals(page) ? content + example.source : content).replace("\n", ending)));
            String console = site.generate("--pages").console();
            List<String> findings = PRINTED_FINDING
                    .matcher(console)
                    .results()
                    .map(finding -> finding.group(2) + " " + finding.group(1))
                    .toList();
            return new Outcome(result.apply(site), findings, console);
        });
    }

    /** For what turns text into text, with no files and no findings. */
    public static Stream<DynamicTest> textTests(String resource, UnaryOperator<String> converter) {
        return tests(
                resource,
                List.of("\n"),
                (example, ending) -> new Outcome(converter.apply(example.source.stripTrailing()), List.of(), ""));
    }

    private static Stream<DynamicTest> tests(String resource, List<String> lineEndings, Converter converter) {
        return read(resource).stream()
                .map(example -> DynamicTest.dynamicTest(example.name, () -> {
                    for (String ending : lineEndings) {
                        Outcome outcome = converter.convert(example, ending);
                        assertThat(outcome.markdown).isEqualTo(example.result);
                        assertThat(outcome.findings).isEqualTo(example.findings);
                        example.phrases.forEach(
                                phrase -> assertThat(outcome.messages).contains(phrase));
                    }
                }));
    }

    private static Example parse(String text, Map<String, String> sharedFiles) {
        Map<String, String> parts = new LinkedHashMap<>();
        for (String part : text.split("(?m)^@@ ", -1)) {
            int lineFeed = part.indexOf('\n');
            parts.put(
                    part.substring(0, lineFeed),
                    part.substring(lineFeed + 1)
                            .replace('␠', ' ')
                            .replace('→', '\t')
                            .replace('⍽', '\u00A0'));
        }
        String name = parts.keySet().iterator().next();
        String source = parts.remove(name);
        String result = parts.getOrDefault("gives", source).stripTrailing();
        List<String> findings =
                parts.getOrDefault("reports", "").strip().lines().toList();
        List<String> phrases = parts.getOrDefault("says", "").strip().lines().toList();
        parts.keySet().removeAll(List.of("gives", "reports", "says"));
        Map<String, String> files = new LinkedHashMap<>(sharedFiles);
        parts.forEach((heading, content) -> files.put(heading.substring("file ".length()), content));
        return new Example(name, source, files, result, findings, phrases);
    }
}
