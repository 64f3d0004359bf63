package io.github.llmstxt.framework.scripted;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.markdown.Conversion;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.markdown.Place;
import java.util.StringJoiner;

/** The text of a landing page, which VitePress and Starlight take from its front matter. */
public final class Hero {
    private Hero() {}

    /** A pass that puts that text before the page's own. */
    public static Passage prepend(Passage text, Conversion conversion) {
        Page page = conversion.context().page();
        Data hero = page.frontMatter().get("hero");
        if (!hero.isMapping() || !text.place().file().equals(page.source())) {
            return text;
        }
        String source = Markup.blocks(
                hero.get("name")
                        .nonBlankText()
                        .map(name -> "# " + Markup.oneLine(name))
                        .orElse(""),
                line(hero.get("title")),
                line(hero.get("text")),
                line(hero.get("tagline")),
                list(hero.get("actions")),
                list(page.frontMatter().get("features")));
        Place place = new Place(page.source(), hero.line());
        return Passage.builder().append(source + "\n\n", place).append(text).build(place);
    }

    private static String list(Data items) {
        StringJoiner list = new StringJoiner("\n");
        for (Data item : items.items()) {
            String title = line(item.get("title").or(item.get("text")));
            String details = line(item.get("details"));
            String label = item.get("link")
                    .text()
                    .map(link -> "[" + title + "](" + Urls.escapeForMarkdown(link) + ")")
                    .orElse("**" + title + "**");
            if (!title.isEmpty()) {
                list.add("- " + label + (details.isEmpty() ? "" : ": " + details));
            }
        }
        return list.toString();
    }

    private static String line(Data value) {
        return Markup.oneLine(value.text().orElse(""));
    }
}
