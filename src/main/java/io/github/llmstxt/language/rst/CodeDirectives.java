package io.github.llmstxt.language.rst;

import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Passage;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Converts the directives that show code or read other files. Follows Sphinx's {@code directives/code.py}. */
final class CodeDirectives {
    /** A line at the margin that ends a sentence or starts markup, or a line anywhere with a role or a link. */
    private static final Pattern MARKUP_LINE = Pattern.compile(
            "^(?:\\.\\. |```|:::|[-*+] |\\d+\\. |:\\w[^:]*+: |[^\\s#/].*[\\w)`*][.!?]$)|[:}]`|`_|]\\([h#.]");

    private static final Pattern CODE_SIGN = Pattern.compile("\\w\\(|[={;]|^[$>@<]");

    private final PageWriter page;
    private final SyntaxWriter writer;

    CodeDirectives(PageWriter page, SyntaxWriter writer) {
        this.page = page;
        this.writer = writer;
    }

    /** For an unknown directive's content. Code would be damaged if read as markup, whereas prose survives in a fence. */
    static boolean looksLikeCode(SourceLines content) {
        return content.text().stream().noneMatch(MARKUP_LINE.asPredicate())
                && content.text().stream().anyMatch(CODE_SIGN.asPredicate());
    }

    String block(Directive directive) {
        if (Notebook.hidesInput(List.of(directive.option("tags").split("[^\\w-]+")))) {
            return "";
        }
        String[] words = directive.head().get(0).strip().split(" ", 2);
        boolean isTab = directive.name().equals("code-tab");
        // Code that follows the directive's line with no blank one is an error to Sphinx, but still the author's code.
        SourceLines code = directive.head().size() > 1 ? directive.content().from(1) : directive.body();
        String label = isTab ? Markup.escape(words[words.length - 1]) : caption(directive);
        String text = directive.has("load")
                ? page.read(directive.option("load"), directive, String::stripTrailing)
                : dedented(code, directive).trimmed().joined();
        return Markup.labelled(label, page.code(words[0], text));
    }

    String listing(Directive directive) {
        if (directive.has("hide")) {
            return "";
        }
        return switch (directive.name()) {
            case "math" -> "$$\n" + directive.content().trimmed().joined().replaceAll("\n{2,}", " \\\\\\\\\n") + "\n$$";
            case "parsed-literal" ->
                Markup.fence("text", parsedLiteral(directive.content().trimmed()));
            case "productionlist" ->
                Markup.fence("text", directive.content().trimmed().joined());
            case "mermaid" -> sourceOrFile("mermaid", directive);
            case "graphviz" -> sourceOrFile("dot", directive);
            case "uml" -> sourceOrFile("plantuml", directive);
            case "plot", "jupyter-execute" -> sourceOrFile("python", directive);
            case "graph", "digraph" ->
                Markup.fence(
                        "dot",
                        directive.name() + " " + directive.argument() + " {\n"
                                + directive.body().trimmed().joined() + "\n}");
            case "testoutput" -> Markup.fence("text", directive.body().trimmed().joined());
            case "console", "terminal" ->
                Markup.fence(
                        "console",
                        (directive.has("input") ? "$ " + directive.option("input") + "\n" : "")
                                + directive.content().trimmed().joined());
            default ->
                page.code(
                        "python",
                        (directive.body().isBlank() ? directive.head() : directive.body())
                                .trimmed()
                                .joined());
        };
    }

    private String parsedLiteral(SourceLines lines) {
        return lines.text().stream()
                .map(line -> writer.syntax() == Syntax.RST ? page.outline.plainText(line, page.project.config()) : line)
                .collect(Collectors.joining("\n"));
    }

    private String sourceOrFile(String language, Directive directive) {
        boolean namesFile = directive.body().isBlank() && directive.argument().matches("\\S+\\.\\w+( \\w+)?");
        String code = namesFile
                ? page.read(directive.argument().split(" ")[0], directive, text -> text)
                : directive.content().trimmed().joined();
        return code.isEmpty() ? "" : Markup.labelled(caption(directive), Markup.fence(language, code));
    }

    String literalInclude(Directive directive) {
        RepoPath file = page.links.locate(directive.argument(), directive.place());
        return page.read(
                directive.argument(),
                directive,
                text -> found(Excerpt.ofCode(SourceLines.of(file, 1, text), directive), directive, lines -> {
                    String code = Stream.of(
                                    directive.option("prepend"),
                                    dedented(lines, directive).trimmed().joined(),
                                    directive.option("append"))
                            .filter(part -> !part.isEmpty())
                            .collect(Collectors.joining("\n"));
                    String language = directive.has("language")
                            ? directive.option("language")
                            : file.extension().equals("py") ? "python" : file.extension();
                    boolean namesFile = directive.has("caption")
                            && directive.option("caption").isEmpty();
                    return Markup.labelled(
                            namesFile ? Markup.code(directive.argument()) : caption(directive),
                            page.code(language, code));
                }));
    }

    String include(Directive directive) {
        if (directive.argument().startsWith("<")) {
            return "";
        }
        RepoPath file = page.links.locate(directive.argument(), directive.place());
        if (Excerpt.isCode(directive)) {
            return page.read(
                    directive.argument(),
                    directive,
                    text -> found(
                            Excerpt.ofInclude(SourceLines.of(file, 1, text), directive),
                            directive,
                            lines -> page.code(
                                    directive.option("code"), lines.trimmed().joined())));
        }
        Syntax syntax = Excerpt.syntax(directive, writer.syntax());
        SyntaxWriter included = syntax == writer.syntax() ? writer : page.writer(syntax);
        String part = directive.options().isEmpty() ? "" : directive.options().toString();
        return page.context
                .include(
                        file,
                        part,
                        directive.file(),
                        directive.line(),
                        text -> found(
                                Excerpt.ofInclude(syntax.lines(file, text), directive), directive, included::blocks))
                .orElse("");
    }

    /** Only HTML reaches the site's pages. */
    String raw(Directive directive) {
        if (!List.of(directive.head().get(0).strip().split(" ")).contains("html")) {
            return "";
        }
        String html = directive.has("file")
                ? page.read(directive.option("file"), directive, text -> text)
                : directive.content().from(directive.head().size()).joined();
        return MystWriter.HTML.convert(Passage.at(html, directive.place()), page.context);
    }

    private String caption(Directive directive) {
        return writer.inline(directive.option("caption"), directive.place());
    }

    private static SourceLines dedented(SourceLines code, Directive directive) {
        return directive.has("dedent") && directive.option("dedent").isEmpty()
                ? code.dedented()
                : code.dedented(directive.number("dedent").orElse(0));
    }

    private String found(Optional<SourceLines> excerpt, Directive directive, Function<SourceLines, String> convert) {
        if (excerpt.isEmpty()) {
            page.report(
                    SourceRule.MISSING_INCLUDE,
                    directive.place(),
                    directive.argument() + " lacks the part that this directive's options name. Correct them.");
        }
        return excerpt.map(convert).orElse("");
    }
}
