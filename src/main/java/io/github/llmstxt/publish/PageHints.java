package io.github.llmstxt.publish;

import io.github.llmstxt.core.data.Data;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a page's front matter asks of us, whatever its generator. */
public record PageHints(Data frontMatter) {

    /** {@code llms: false}, or {@code exclude: true} under {@code llms}. */
    boolean excluded() {
        return frontMatter.get("llms").saysFalse()
                || frontMatter.get("llmstxt").saysFalse()
                || own("exclude").saysTrue();
    }

    Optional<String> title() {
        return own("title").nonBlankText();
    }

    Optional<String> description() {
        return own("description").nonBlankText();
    }

    Optional<String> section() {
        return own("optional").saysTrue()
                ? Optional.of(Section.OPTIONAL)
                : own("section").nonBlankText();
    }

    public boolean wantsBundle() {
        return frontMatter.get("llm_readable_bundle").isTrue();
    }

    boolean noindex() {
        return frontMatter.get("noindex").saysTrue()
                || forbidsIndexing(frontMatter.get("robots"))
                || frontMatter.get("head").items().stream().anyMatch(PageHints::isNoindexTag);
    }

    /** {@code variants: +a -b}. A page that names none to be in is in all that it does not rule out. */
    boolean belongsTo(String variant) {
        List<String> marks = frontMatter.get("variants").texts().stream()
                .flatMap(text -> Stream.of(text.strip().split("[\\s,]+")))
                .toList();
        return marks.contains("+" + variant)
                || marks.contains(variant)
                || (!marks.contains("-" + variant) && marks.stream().allMatch(mark -> mark.startsWith("-")));
    }

    /** Nested under {@code llms}, or flat as {@code llms_section} for front matter that cannot nest. */
    private Data own(String key) {
        return frontMatter.get("llms").get(key).or(frontMatter.get("llms_" + key));
    }

    /** VitePress writes a tag as {@code [name, attributes]}, Starlight as {@code {tag, attrs}}. */
    private static boolean isNoindexTag(Data tag) {
        Data attributes = tag.get("attrs").or(tag.get(1));
        return attributes.get("name").text().orElse("").equals("robots") && forbidsIndexing(attributes.get("content"));
    }

    private static boolean forbidsIndexing(Data robots) {
        return !robots.isAbsent()
                && robots.texts().stream()
                        .anyMatch(text -> text.toLowerCase(Locale.ROOT).contains("noindex"));
    }
}
