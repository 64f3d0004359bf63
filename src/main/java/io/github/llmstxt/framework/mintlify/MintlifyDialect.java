package io.github.llmstxt.framework.mintlify;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.markdown.CodeBlock;
import io.github.llmstxt.language.markdown.Component;
import io.github.llmstxt.language.markdown.Components;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Element;
import io.github.llmstxt.language.markdown.MarkingComments;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.mdx.Mdx;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Mintlify's MDX: its snippets, its variables, and the components that other generators do not share. */
final class MintlifyDialect {
    private static final Pattern VARIABLE = Pattern.compile("\\{\\{\\s*([\\w.-]+)\\s*}}");

    private MintlifyDialect() {}

    static Dialect of(RepoPath root, Data variables) {
        return Mdx.builder(
                        root,
                        Map.of("/", root),
                        (text, conversion) -> text.withText(substitute(text.text(), variables)))
                .fence((block, conversion) -> isDiff(block) ? MarkingComments.render(block) : Optional.empty())
                .component("Snippet", Component.flow(snippet -> snippet(snippet, root)))
                .component("Update", Component.block(MintlifyDialect::update))
                .component(
                        "Prompt",
                        Component.block(
                                prompt -> Markup.blocks(prompt.label("description"), Markup.quote(prompt.content()))))
                .component(
                        "RequestExample",
                        Component.block(example -> Markup.labelled("Example request", example.content())))
                .component(
                        "ResponseExample",
                        Component.block(example -> Markup.labelled("Example response", example.content())))
                .component("Param", Components.FIELD)
                .component("Color.Item", Component.block(MintlifyDialect::color))
                .component("GitHub.Repo", Component.block(MintlifyDialect::repository))
                .component(
                        "Latex",
                        Component.inline(formula -> "$" + formula.rawContent().strip() + "$"))
                .build();
    }

    private static boolean isDiff(CodeBlock block) {
        return (block.info() + " ").contains(" diff ");
    }

    /** Mintlify fills in the variables of {@code docs.json} before it parses, so in code and front matter too. */
    static String substitute(String text, Data variables) {
        if (variables.entries().isEmpty()) {
            return text;
        }
        return VARIABLE.matcher(text)
                .replaceAll(use -> Matcher.quoteReplacement(
                        variables.get(use.group(1)).text().orElse(use.group())));
    }

    private static String snippet(Element snippet, RepoPath root) {
        String name = snippet.attribute("file").orElse("");
        Repository repository = snippet.conversion().context().repository();
        RepoPath file = repository
                .firstFile(
                        root,
                        "_snippets/" + name,
                        "snippets/" + name,
                        "_snippets/" + name + ".mdx",
                        "snippets/" + name + ".mdx")
                .orElse(root.resolve("snippets/" + name));
        return name.isEmpty() ? snippet.content() : Mdx.partial(file, snippet);
    }

    private static String update(Element update) {
        String description = update.label("description");
        return Markup.labelled(
                update.label("label") + (description.isEmpty() ? "" : ": " + description), update.content());
    }

    /** The value is one colour, or one for each theme. */
    private static String color(Element color) {
        Data value = color.data("value");
        String values = Stream.concat(
                        value.text().map(Markup::code).stream(),
                        value.entries().entrySet().stream()
                                .map(theme -> theme.getKey() + " "
                                        + Markup.code(theme.getValue().text().orElse(""))))
                .collect(Collectors.joining(", "));
        return Markup.card(color.label("name"), "", values);
    }

    private static String repository(Element card) {
        String name = card.attribute("repo").orElse("");
        return Markup.card(Markup.escape(name), Urls.escapeForMarkdown("https://github.com/" + name), "");
    }
}
