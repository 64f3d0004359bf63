package io.github.llmstxt.language.markdown.mdx;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.markdown.Conversion;
import io.github.llmstxt.language.markdown.Lines;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Place;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds the files that a page imports, and reads those that it imports as text. */
final class ImportedFiles {
    private static final List<String> MARKDOWN_ENDINGS = List.of(".mdx", ".md");
    private static final List<String> SCRIPT_ENDINGS = List.of(".js", ".jsx", ".ts", ".tsx", ".json");
    private static final Set<String> PROSE = Set.of("md", "mdx", "markdown", "html", "svg");

    private final Conversion conversion;
    /** In descending order, so that a prefix comes after the longer ones that start with it. */
    private final Map<String, RepoPath> aliases;

    private final Map<String, String> languageByCode = new HashMap<>();

    ImportedFiles(Conversion conversion, Map<String, RepoPath> aliases) {
        this.conversion = conversion;
        this.aliases = new TreeMap<>(aliases).descendingMap();
    }

    static boolean isRaw(String source) {
        return source.endsWith("?raw") || source.contains("raw-loader!");
    }

    Data rawText(String source, Place place) {
        String path = source.substring(source.lastIndexOf('!') + 1).replace("?raw", "");
        Optional<RepoPath> file = resolve(withEnding(path, SCRIPT_ENDINGS, place), place);
        Optional<String> text = file.flatMap(found -> conversion.read(found, place));
        if (text.isEmpty()) {
            return new Data.Unknown("a file that cannot be read", place.line());
        }
        String extension = file.orElseThrow().extension();
        if (!PROSE.contains(extension) && text.get().strip().contains("\n")) {
            languageByCode.put(text.get(), extension);
        }
        return Data.of(text.get());
    }

    /** A value as a fence, if it is the text of a source file, which only a component for code would be given. */
    Optional<String> asCode(Data value) {
        return value.text()
                .filter(languageByCode::containsKey)
                .map(code -> Markup.fence(languageByCode.getOrDefault(code, ""), Lines.trim(code)));
    }

    String withMarkdownEnding(String source, Place place) {
        return withEnding(source, MARKDOWN_ENDINGS, place);
    }

    /** An import from a package is a finding, and gives nothing. */
    Optional<RepoPath> resolve(String source, Place place) {
        Optional<RepoPath> file = locate(source, place);
        if (file.isEmpty()) {
            conversion.report(
                    SourceRule.MISSING_INCLUDE,
                    place,
                    source + " is in a package or behind an alias that is not known, so its text is left out. Import it"
                            + " by a relative path, or build the site and pass --html.");
        }
        return file;
    }

    private String withEnding(String source, List<String> implied, Place place) {
        return Stream.concat(Stream.of(""), implied.stream())
                .map(ending -> source + ending)
                .filter(path -> locate(path, place).filter(this::exists).isPresent())
                .findFirst()
                .orElse(source);
    }

    private Optional<RepoPath> locate(String source, Place place) {
        for (Map.Entry<String, RepoPath> alias : aliases.entrySet()) {
            if (source.startsWith(alias.getKey())) {
                return Optional.of(
                        alias.getValue().resolve(source.substring(alias.getKey().length())));
            }
        }
        return Optional.of(place.file().sibling(source)).filter(beside -> source.startsWith(".") || exists(beside));
    }

    private boolean exists(RepoPath file) {
        return conversion.context().repository().isFile(file);
    }
}
