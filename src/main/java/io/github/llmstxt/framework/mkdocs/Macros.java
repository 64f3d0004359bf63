package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.data.Data;
import io.github.llmstxt.markdown.Conversion;
import io.github.llmstxt.markdown.Dialect;
import io.github.llmstxt.markdown.Edits;
import io.github.llmstxt.markdown.Indentation;
import io.github.llmstxt.markdown.LineScanner;
import io.github.llmstxt.markdown.Lines;
import io.github.llmstxt.markdown.Passage;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.source.Repository;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The variables of the macros and markdownextradata plugins. Jinja's statements need a build. */
final class Macros implements Dialect.Pass {
    private static final Pattern TAG =
            Pattern.compile("\\{\\{-? *+([\\w.]++) *+-?}}|\\{%-? *+(\\w++)[^{}]{0,400}?%}|\\{# [^{}]{0,400}?#}");

    private final RepoPath root;
    private final Data config;
    private final Data options;

    Macros(RepoPath root, Data config, Data options) {
        this.root = root;
        this.config = config;
        this.options = options;
    }

    @Override
    public Passage apply(Passage page, Conversion conversion) {
        String text = page.text();
        Data frontMatter = conversion.context().page().frontMatter();
        boolean isOff = frontMatter
                .get("render_macros")
                .or(options.get("render_by_default"))
                .isFalse();
        if (isOff || !(text.contains("{{") || text.contains("{%") || text.contains("{# "))) {
            return page;
        }
        Data variables = siteVariables(conversion.context().repository())
                .overriddenBy(frontMatter)
                .overriddenBy(Data.of(Map.of("config", config, "page", Data.of(Map.of("meta", frontMatter)))));
        Edits edits = new Edits(text);
        LineScanner line = LineScanner.of(text, Indentation.FOUR_COLUMNS);
        int lineIndex = -1;
        boolean raw = false;
        for (Matcher tag = TAG.matcher(text); tag.find(); ) {
            while (line.end() <= tag.start() && line.next()) {
                lineIndex++;
            }
            String statement = Objects.requireNonNullElse(tag.group(2), "");
            if (statement.equals(raw ? "endraw" : "raw")) {
                raw = !raw;
                boolean alone = Lines.isFirstOnLine(text, tag.start()) && Lines.isBlank(text, tag.end());
                edits.blank(alone ? line.start() : tag.start(), tag.end());
            } else if (!raw && tag.group(1) != null) {
                lookUp(variables, tag.group(1)).ifPresent(value -> edits.replace(tag.start(), tag.end(), value));
            } else if (!raw && !line.isCode() && !isInCodeSpan(text, line.start(), tag.start())) {
                if (!statement.isEmpty()) {
                    conversion.needsBuild("Jinja's statements", page.placeOfLine(lineIndex));
                }
                edits.blank(tag.start(), tag.end());
            }
        }
        return page.withText(edits.apply());
    }

    /** {@code extra}, and each file of {@code include_yaml}: whole, or under the key that names it. */
    private Data siteVariables(Repository repository) {
        Function<Data, Data> read = path -> path.text()
                .map(root::resolve)
                .filter(repository::isFile)
                .map(repository::data)
                .orElse(Data.ABSENT);
        Data variables = config.get("extra");
        for (Data item : options.get("include_yaml").items()) {
            Map<String, Data> named = new LinkedHashMap<>();
            item.entries().forEach((key, path) -> named.put(key, read.apply(path)));
            variables = variables.overriddenBy(item.isMapping() ? Data.of(named) : read.apply(item));
        }
        return variables;
    }

    private static Optional<String> lookUp(Data variables, String path) {
        Data value = variables;
        for (String key : path.split("\\.", -1)) {
            value = value.get(key);
        }
        return value.text().map(String::stripTrailing);
    }

    private static boolean isInCodeSpan(String text, int lineStart, int at) {
        int from = Math.max(lineStart, at - 1000);
        return text.substring(from, at).chars().filter(c -> c == '`').count() % 2 == 1;
    }
}
