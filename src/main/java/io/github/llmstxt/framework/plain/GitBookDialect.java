package io.github.llmstxt.framework.plain;

import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.markdown.AttributeLists;
import io.github.llmstxt.language.markdown.Block;
import io.github.llmstxt.language.markdown.BlockRule;
import io.github.llmstxt.language.markdown.Conversion;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Passage;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** GitBook's Markdown, whose blocks are tags such as {@code {% hint style="info" %}}. */
final class GitBookDialect {
    /** These may have an end tag, but need none. */
    private static final String LINKS = "embed|file";

    private static final String PAIRED = "hint|tabs?|code|content-ref|stepper|step|columns?|updates?|prompt|if";

    /** A line with more than one tag stays as it is, lest its text be taken for attributes. */
    private static final String ALONE = "(?!.*%}.)";

    static final Dialect INSTANCE = Dialect.builder()
            .block(BlockRule.of("{", ALONE + "\\{% *+(" + PAIRED + ") (.*)%}", GitBookDialect::paired))
            .block(BlockRule.of("{", ALONE + "\\{% *+(" + LINKS + "|include) (.*)%}", GitBookDialect::single))
            .block(BlockRule.of("{", "\\{% *+else *+%}", otherwise -> Markup.bold("Otherwise")))
            .block(BlockRule.of("{", "\\{% *+(?:end[\\w-]++|raw) *+%}", end -> ""))
            .block(BlockRule.of("{", ALONE + "\\{% *+([@\\w/-]++) (.*)%}", GitBookDialect::other))
            .build();

    private GitBookDialect() {}

    private static String paired(Block block) {
        String name = block.group(1);
        AtomicInteger open = new AtomicInteger(1);
        Passage inside = block.takeUntil(line -> {
            String tag = line.strip();
            open.addAndGet(tag.startsWith("{% " + name + " ") && !tag.contains("{% end" + name) ? 1 : 0);
            return tag.equals("{% end" + name + " %}") && open.decrementAndGet() == 0;
        });
        if (name.equals("if")) {
            return Markup.labelled(
                    "Only if " + Markup.code(block.group(2).strip()),
                    Markup.quote(block.conversion().convert(inside)));
        }
        Map<String, String> attributes = AttributeLists.parse(block.group(2));
        String title = block.inline(attributes.getOrDefault(
                "title", attributes.getOrDefault("date", attributes.getOrDefault("description", ""))));
        String content = block.conversion().convert(inside);
        return name.equals("hint")
                ? Markup.alert(attributes.getOrDefault("style", ""), title, content)
                : Markup.labelled(title, content);
    }

    /** An API reference or an integration, which GitBook fills from the URL that it names. */
    private static String other(Block block) {
        block.conversion().needsBuild("`{% " + block.group(1) + " %}`", block.place());
        Map<String, String> attributes = AttributeLists.parse(block.group(2));
        String url = attributes.getOrDefault("url", attributes.getOrDefault("src", ""));
        String operation = attributes.getOrDefault("method", "").toUpperCase(Locale.ROOT) + " "
                + attributes.getOrDefault("path", "");
        return Markup.labelled(
                Markup.code(operation.strip()), Urls.isHttp(url) ? Markup.link("", Urls.escapeForMarkdown(url)) : "");
    }

    private static String single(Block block) {
        Conversion conversion = block.conversion();
        if (block.group(1).equals("include")) {
            String path = block.group(2).strip().replace("\"", "");
            return Urls.hasScheme(path)
                    ? conversion.needsBuild(path, block.place())
                    : conversion.include(block.place().file().sibling(path), conversion.scope(), block.place());
        }
        Map<String, String> attributes = AttributeLists.parse(block.group(2));
        String url = attributes.getOrDefault("url", attributes.getOrDefault("src", ""));
        return url.isEmpty() ? "" : Markup.link("", conversion.link(url, block.place()));
    }
}
