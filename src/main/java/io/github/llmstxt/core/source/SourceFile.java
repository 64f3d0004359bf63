package io.github.llmstxt.core.source;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.Json;
import io.github.llmstxt.core.data.Toml;
import io.github.llmstxt.core.data.Yaml;
import io.github.llmstxt.core.finding.InputException;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A page's text, split from its front matter.
 *
 * @param frontMatter a mapping, possibly empty, if the file has front matter at all; else absent. For {@code ---js}
 *     it is the script's text, tagged {@code js}
 * @param bodyLine the line of the file on which the body starts
 */
public record SourceFile(RepoPath path, Data frontMatter, String body, int bodyLine) {
    private static final Pattern OPENER = Pattern.compile("\\s*?^(---|\\+\\+\\+)(\\w*)[ \\t]*\\n", Pattern.MULTILINE);
    private static final Pattern FIRST_KEY = Pattern.compile("\\s*[\\w-]+[ \\t]*(:\\s|=)");
    private static final Pattern JSON_OPENER = Pattern.compile("\\s*\\{\\s*\"[^\"\\n]*\"\\s*:");

    public static SourceFile parse(RepoPath path, String text) {
        Matcher opener = OPENER.matcher(text);
        if (!opener.lookingAt()) {
            return JSON_OPENER.matcher(text).lookingAt() ? withJson(path, text) : bare(path, text);
        }
        int firstLine = lineAt(text, opener.end());
        int close = closingLine(text, opener.end(), opener.group(1));
        boolean hasKey =
                FIRST_KEY.matcher(text).region(opener.end(), text.length()).lookingAt();
        if (close < 0) {
            if (!hasKey) {
                return bare(path, text);
            }
            return onlyLayout(path, text.substring(opener.end()), firstLine)
                    .orElseThrow(() -> new InputException(
                            path.value(),
                            firstLine - 1,
                            "the front matter is never closed. End it with a line of " + opener.group(1) + "."));
        }
        String block = text.substring(opener.end(), close);
        Data data = switch (opener.group(1).equals("+++") ? "toml" : opener.group(2)) {
            case "toml" -> Toml.parse(block, path.value(), firstLine);
            case "json" -> Json.parse(block, path.value(), firstLine);
            case "js", "javascript", "node" -> new Data.Tagged("js", Data.of(block), firstLine);
            default -> Yaml.parse(block, path.value(), firstLine);
        };
        if (!data.isMapping() && !data.isAbsent() && !(data instanceof Data.Tagged)) {
            // Prose between two thematic breaks.
            return bare(path, text);
        }
        int lineEnd = text.indexOf('\n', close);
        int bodyStart = lineEnd < 0 ? text.length() : lineEnd + 1;
        return new SourceFile(path, data.or(Data.of(Map.of())), text.substring(bodyStart), lineAt(text, bodyStart));
    }

    /** Generators let a home page that is all settings for its layout go unclosed. A heading would be lost as a comment. */
    private static Optional<SourceFile> onlyLayout(RepoPath path, String rest, int firstLine) {
        try {
            return Optional.of(Yaml.parse(rest, path.value(), firstLine))
                    .filter(data -> !data.get("layout").isAbsent() && !rest.contains("\n#"))
                    .map(data -> new SourceFile(path, data, "", firstLine));
        } catch (InputException hasText) {
            return Optional.empty();
        }
    }

    private static SourceFile bare(RepoPath path, String text) {
        return new SourceFile(path, Data.ABSENT, text, 1);
    }

    /** A page may also just start with an example, so only a brace alone on its line must be valid JSON. */
    private static SourceFile withJson(RepoPath path, String text) {
        try {
            Json.Leading json = Json.parseLeading(text, path.value(), 1);
            String body = text.substring(json.end());
            boolean endsItsLine = body.lines().findFirst().orElse("").isBlank();
            return endsItsLine ? new SourceFile(path, json.value(), body, lineAt(text, json.end())) : bare(path, text);
        } catch (InputException invalid) {
            if (text.stripLeading().lines().findFirst().orElse("").strip().equals("{")) {
                throw invalid;
            }
            return bare(path, text);
        }
    }

    private static int closingLine(String text, int from, String delimiter) {
        for (int start = from; start < text.length(); ) {
            int newline = text.indexOf('\n', start);
            int end = newline < 0 ? text.length() : newline;
            boolean marked = text.startsWith(delimiter, start) || text.startsWith("...", start);
            if (marked && text.substring(start + 3, end).replace('-', ' ').isBlank()) {
                return start;
            }
            start = end + 1;
        }
        return -1;
    }

    /** The line that holds an offset. The first line is 1. */
    public static int lineAt(String text, int offset) {
        int line = 1;
        for (int at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) {
            line++;
        }
        return line;
    }
}
