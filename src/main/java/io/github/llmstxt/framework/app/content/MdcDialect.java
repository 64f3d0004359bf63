package io.github.llmstxt.framework.app.content;

import io.github.llmstxt.core.data.Yaml;
import io.github.llmstxt.language.markdown.AlertKind;
import io.github.llmstxt.language.markdown.AttributeLists;
import io.github.llmstxt.language.markdown.Block;
import io.github.llmstxt.language.markdown.BlockRule;
import io.github.llmstxt.language.markdown.ComponentKind;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Indentation;
import io.github.llmstxt.language.markdown.Inline;
import io.github.llmstxt.language.markdown.Lines;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Passage;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Nuxt Content's Markdown: {@code ::component} blocks with properties and slots, inline components and spans. */
final class MdcDialect {
    private static final Pattern OPENER =
            Pattern.compile("(?<colons>:{2,}+) ?(?<name>[A-Za-z][\\w-]*+)(?<properties>\\{.*)?");
    private static final Pattern PROPERTY = Pattern.compile("(?<![\\w-])([\\w-]++)=(?:\"([^\"]*+)\"|'([^']*+)')");
    private static final Pattern SPAN = Pattern.compile("(?::[a-z][\\w-]*+)?\\[([^\\[\\]\\n]*+)]\\{[^{}\\n]*+}");
    private static final Pattern EMPTY_COMPONENT = Pattern.compile(":[a-z][\\w-]*+\\{[^{}\\n]*+}");

    static final Dialect INSTANCE = Dialect.builder()
            .indentation(Indentation.FREE)
            .block(BlockRule.of(":", OPENER.pattern(), MdcDialect::component))
            .block(BlockRule.of("#", "#[a-z][\\w-]*", slot -> ""))
            .inline('[', MdcDialect::span)
            .inline(':', MdcDialect::span)
            .with(AttributeLists::addTo)
            .build();

    private MdcDialect() {}

    private static String component(Block block) {
        Passage inside = takeContent(block);
        Map<String, String> properties = new HashMap<>();
        PROPERTY.matcher(block.group("properties"))
                .results()
                .forEach(found ->
                        properties.put(found.group(1), Objects.requireNonNullElse(found.group(2), found.group(3))));
        // Further properties are written as front matter at the top of the block.
        int close = inside.text().startsWith("---\n") ? (inside.text() + "\n").indexOf("\n---\n") : -1;
        if (close > 0) {
            Yaml.parse(
                            inside.text().substring(0, close),
                            block.place().file().value(),
                            block.place().line() + 1)
                    .entries()
                    .forEach((key, value) -> value.text().ifPresent(text -> properties.put(key, text)));
            inside = inside.slice(close + "\n---".length(), inside.text().length());
        }
        Function<String, String> property = key -> block.inline(properties.getOrDefault(key, ""));
        String title = property.apply(Stream.of("title", "label")
                .filter(properties::containsKey)
                .findFirst()
                .orElse("name"));
        String content =
                Markup.blocks(property.apply("description"), block.conversion().convert(inside));
        String target = properties.get("to");
        if (target != null) {
            return Markup.card(title, block.conversion().link(target, block.place()), content);
        }
        String name = block.group("name");
        if (inside.text().isBlank() && !AlertKind.warns(name) && !ComponentKind.ALERT.hasShortcode(name)) {
            block.conversion().needsBuild("`::" + name + "`", block.place());
        }
        boolean isType = ComponentKind.ALERT.hasShortcode(name);
        return isType || ComponentKind.CALLOUT.hasShortcode(name)
                ? Markup.alert(properties.getOrDefault("type", isType ? name : ""), title, content)
                : Markup.custom(name, title, content);
    }

    private static Passage takeContent(Block block) {
        String fence = block.group("colons");
        AtomicInteger open = new AtomicInteger(1);
        Passage inside = block.takeUntil(line -> {
            Matcher nested = OPENER.matcher(line.strip());
            if (nested.matches() && nested.group("colons").equals(fence)) {
                open.incrementAndGet();
            }
            return line.strip().equals(fence) && open.decrementAndGet() == 0;
        });
        return inside.withText(Lines.dedent(inside.text()));
    }

    private static boolean span(Inline at) {
        if (Character.isLetterOrDigit(at.peek(-1)) || at.peek(-1) == ']' || at.peek(-1) == ':') {
            return false;
        }
        Matcher span = at.match(SPAN);
        if (span != null) {
            return at.replace(span.end(), at.conversion().convertInline(span.group(1), at.place()));
        }
        Matcher empty = at.match(EMPTY_COMPONENT);
        if (empty == null) {
            return false;
        }
        String shown = PROPERTY.matcher(empty.group())
                .results()
                .filter(found -> found.group(1).matches("value|label|text"))
                .map(found -> Objects.requireNonNullElse(found.group(2), found.group(3)))
                .collect(Collectors.joining(" "));
        return at.replace(empty.end(), Markup.escape(shown));
    }
}
