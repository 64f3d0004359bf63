package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.markdown.AttributeLists;
import io.github.llmstxt.language.markdown.Conversion;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Indentation;
import io.github.llmstxt.language.markdown.Inline;
import io.github.llmstxt.language.markdown.LineScanner;
import io.github.llmstxt.language.markdown.Lines;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.markdown.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Splices in other files, as the preprocessors do: {@code --8<--}, {@code {! file !}}, {@code {* file *}} and
 * {@code {% include-markdown %}}. Each also works in a fence, but there only if the config turns it on. Follows
 * {@code pymdownx/snippets.py} for the first.
 */
final class Includes implements Dialect.Pass {
    private static final Pattern SNIPPET =
            Pattern.compile("(?<escape>;*+)-++8<-++(?:[ \\t]++(?<quote>[\"'])(?<path>.+)\\k<quote>)?");
    private static final Pattern BANG = Pattern.compile("(?<escape>\\\\?)\\{![>+-]{0,2} *+(?<path>[^!|\\[]++)"
            + "(?:\\[ln:(?<ln>[\\d,. -]++)] *+)?[^!]*+!(?: *+lines=(?<lines>[\\d, -]++))?}");
    private static final Pattern STAR = Pattern.compile("\\{\\* ++(?=\\S*[./])(?<path>\\S++)(?<options>.*)\\*}");
    private static final Pattern STAR_LINES = Pattern.compile("\\bln\\[(?<lines>[\\d:, ]++)]");
    private static final Pattern DIRECTIVE = Pattern.compile(
            "\\{%-?\\s*+include(?<markdown>-markdown)?\\s++(?<quote>[\"'])(?<path>[^\"'\\n]++)\\k<quote>"
                    + "(?<options>.{0,800}?)%}",
            Pattern.DOTALL);

    private final RepoPath root;
    private final RepoPath docsDir;
    private final List<RepoPath> directiveBases;
    private final Data snippets;
    private final List<RepoPath> snippetBases;
    private final List<RepoPath> bangBases;
    private final boolean snippetsAreOn;
    private final boolean bangsAreOn;
    private final boolean directivesAreOn;

    Includes(RepoPath root, RepoPath docsDir, Features features) {
        this.root = root;
        this.docsDir = docsDir;
        this.directiveBases = Stream.concat(
                        Macros.includeFolders(root, docsDir, features.macros()).stream(), Stream.of(docsDir))
                .toList();
        this.snippets = features.extension("pymdownx.snippets");
        this.snippetBases = bases(snippets);
        this.bangBases = bases(features.extension("mdx_include").or(features.extension("markdown_include.include")));
        this.snippetsAreOn = features.hasExtension("pymdownx.snippets");
        this.bangsAreOn = features.hasExtension("mdx_include") || features.hasExtension("markdown_include.include");
        this.directivesAreOn = features.hasPlugin("include-markdown") || features.hasMacros();
    }

    /** The build may run in the config's folder or in the repository's. */
    private List<RepoPath> bases(Data options) {
        List<String> written = options.get("base_path").texts();
        List<RepoPath> bases = new ArrayList<>();
        for (RepoPath workingFolder : List.of(root, RepoPath.ROOT)) {
            for (String base : written.isEmpty() ? List.of(".") : written) {
                bases.add(
                        base.startsWith("$docs_dir")
                                ? docsDir.resolve(base.substring("$docs_dir".length()))
                                : workingFolder.resolve(base.replace("$config_dir", ".")));
            }
        }
        return List.copyOf(bases);
    }

    @Override
    public Passage apply(Passage page, Conversion conversion) {
        Passage expanded = expand(page, conversion, false);
        List<String> appended = snippets.get("auto_append").texts();
        if (appended.isEmpty()) {
            return expanded;
        }
        Passage.Builder text = Passage.builder().append(expanded);
        for (String path : appended) {
            read(Include.snippet(path, snippetBases, false), page.place(), conversion, false)
                    .ifPresent(file -> text.append("\n\n", page.place()).append(withoutAbbreviations(file)));
        }
        return text.build(page.place());
    }

    /** A directive that shares its line with other text, which the pass leaves alone. */
    boolean withinLine(Inline at) {
        Matcher directive = directivesAreOn && at.peek(1) == '%' ? at.match(DIRECTIVE) : null;
        if (directive == null) {
            return false;
        }
        Conversion conversion = at.conversion();
        String markdown = read(
                        named(directive, at.place()),
                        at.place(),
                        conversion,
                        part -> conversion.convertFile(part, conversion.scope()).strip())
                .orElse("");
        return markdown.contains("\n")
                ? at.replaceWithBlocks(directive.end(), markdown)
                : at.replace(directive.end(), markdown);
    }

    private Include named(Matcher directive, Place at) {
        String path = directive.group("path");
        RepoPath beside = at.file().parent();
        Map<String, String> options = AttributeLists.parse(directive.group("options"));
        return Include.between(
                path,
                path.startsWith(".")
                        ? List.of(beside)
                        : Stream.concat(directiveBases.stream(), Stream.of(beside, root))
                                .toList(),
                unescaped(options.getOrDefault("start", "")),
                unescaped(options.getOrDefault("end", "")),
                directive.group("markdown") != null);
    }

    private static String unescaped(String mark) {
        return mark.replace("\\n", "\n").replace("\\t", "\t");
    }

    /** Sites append a list of abbreviations to every page. It makes tooltips, and is no text of the page. */
    private static Passage withoutAbbreviations(Passage file) {
        return file.withText(file.text()
                .lines()
                .map(line -> line.startsWith("*[") ? "" : line)
                .collect(Collectors.joining("\n")));
    }

    private Passage expand(Passage source, Conversion conversion, boolean insideCode) {
        String text = source.text();
        if (!text.contains("8<") && !text.contains("{!") && !text.contains("{* ") && !text.contains("{%")) {
            return source;
        }
        return new Splice(source, conversion, insideCode).run();
    }

    private Optional<Passage> read(Include include, Place at, Conversion conversion, boolean insideCode) {
        return read(include, at, conversion, part -> expand(part, conversion, insideCode));
    }

    /** {@code use} runs while the file counts as being included, so that a cycle is seen. */
    private <T> Optional<T> read(Include include, Place at, Conversion conversion, Function<Passage, T> use) {
        if (Urls.isHttp(include.path())) {
            conversion.needsBuild(include.path(), at);
            return Optional.empty();
        }
        PageContext context = conversion.context();
        List<RepoPath> candidates = include.bases().stream()
                // `base_path` may name a single file instead of a folder.
                .map(base -> base.name().equals(include.path())
                                && context.repository().isFile(base)
                        ? base
                        : base.resolve(include.path()))
                .toList();
        RepoPath file = candidates.stream()
                .filter(context.repository()::isFile)
                .findFirst()
                .orElse(candidates.get(0));
        return context.include(file, include.part(), at.file(), at.line(), text -> {
                    Optional<Passage> excerpt = include.excerpt().apply(Passage.of(text, file, 1));
                    if (excerpt.isEmpty()) {
                        conversion.report(
                                SourceRule.MISSING_INCLUDE,
                                at,
                                file + " has no part `" + include.part() + "`. Correct the name or the lines.");
                    }
                    return excerpt.map(use);
                })
                .flatMap(Function.identity());
    }

    /** One text's lines, copied or replaced in order. */
    private final class Splice {
        private final Passage source;
        private final String text;
        private final Conversion conversion;
        private final boolean insideCode;
        private final LineScanner line;
        private final Passage.Builder out = Passage.builder();
        private int index;
        private boolean inSnippetList;

        Splice(Passage source, Conversion conversion, boolean insideCode) {
            this.source = source;
            this.text = source.text();
            this.conversion = conversion;
            this.insideCode = insideCode;
            this.line = LineScanner.of(text, Indentation.FOUR_COLUMNS);
        }

        Passage run() {
            for (; line.next(); index++) {
                int first = Lines.skipSpaces(text, line.start());
                String written = text.substring(first, line.end()).stripTrailing();
                String margin = text.substring(line.start(), first);
                boolean replaced = ((snippetsAreOn || !isCode()) && snippet(written, margin))
                        || (written.contains("{") && brace(written, margin));
                if (!replaced) {
                    keep(text.substring(line.start(), line.end()));
                }
            }
            return out.build(source.place());
        }

        private boolean isCode() {
            return insideCode || line.isCode();
        }

        private void keep(String kept) {
            out.append(kept + "\n", source.placeOfLine(index));
        }

        private boolean snippet(String written, String margin) {
            Matcher snippet = written.contains("8<") ? SNIPPET.matcher(written) : null;
            if (snippet != null && snippet.matches()) {
                if (!snippet.group("escape").isEmpty()) {
                    keep(margin + written.substring(1));
                } else if (snippet.group("path") == null) {
                    inSnippetList = !inSnippetList;
                } else {
                    addSnippet(snippet.group("path").strip(), margin);
                }
                return true;
            }
            if (inSnippetList) {
                addSnippet(written, margin);
                return true;
            }
            Matcher mark = Include.sectionMark(written);
            if (mark != null && !mark.group("escape").isEmpty()) {
                keep(margin + written.substring(0, mark.start()) + written.substring(mark.start() + 1));
                return true;
            }
            return mark != null && written.lastIndexOf('`', mark.start()) < 0;
        }

        private void addSnippet(String written, String margin) {
            if (written.isEmpty()) {
                keep("");
            } else if (!written.startsWith(";")) {
                add(
                        Include.snippet(
                                written,
                                snippetBases,
                                snippets.get("dedent_subsections").isTrue()),
                        margin);
            }
        }

        private boolean brace(String written, String margin) {
            Matcher bang = BANG.matcher(written);
            if ((bangsAreOn || !isCode()) && bang.matches()) {
                String ranges = Objects.requireNonNullElse(
                        bang.group("ln"), Objects.requireNonNullElse(bang.group("lines"), ""));
                if (bang.group("escape").isEmpty()) {
                    add(Include.lines(bang.group("path").strip(), bangBases, ranges), margin);
                } else {
                    keep(margin + written.substring(1));
                }
                return true;
            }
            Matcher star = STAR.matcher(written);
            if (!isCode() && star.matches()) {
                addCodeFile(star.group("path"), star.group("options"), margin);
                return true;
            }
            return (directivesAreOn || !isCode()) && written.startsWith("{%") && directive(margin);
        }

        private void addCodeFile(String path, String options, String margin) {
            Matcher lines = STAR_LINES.matcher(options);
            Include include =
                    Include.lines(path, List.of(root, RepoPath.ROOT), lines.find() ? lines.group("lines") : "");
            Place at = source.placeOfLine(index);
            read(include, at, conversion, true)
                    .map(code -> Markup.fence(RepoPath.of(path).extension(), code.text()))
                    .ifPresent(fence -> indent(Passage.at(fence, at), margin));
        }

        private boolean directive(String margin) {
            Matcher directive = DIRECTIVE.matcher(text).region(line.start() + margin.length(), text.length());
            if (!directive.lookingAt() || !Lines.isBlank(text, directive.end())) {
                return false;
            }
            add(named(directive, source.placeOfLine(index)), margin);
            index += Lines.count(text, line.start(), directive.end());
            line.skipTo(directive.end());
            return true;
        }

        private void add(Include include, String margin) {
            read(include, source.placeOfLine(index), conversion, isCode()).ifPresent(part -> indent(part, margin));
        }

        private void indent(Passage part, String margin) {
            out.append(part.withText(
                    part.text().lines().map(added -> margin + added + "\n").collect(Collectors.joining())));
        }
    }
}
