package io.github.llmstxt.publish;

import io.github.llmstxt.site.NavNode;
import java.util.ArrayList;
import java.util.List;

/** A section of the index, with its entries and subsections in order. */
public record Section(String title, List<Item> items) {
    public static final String OPTIONAL = "Optional";

    /** What a section holds. */
    public sealed interface Item {}

    public record Listed(Article article) implements Item {}

    public record Linked(NavNode.Link link) implements Item {}

    public record Nested(Section section) implements Item {}

    public boolean isOptional() {
        return title.equals(OPTIONAL);
    }

    /** The articles at every depth, in order. */
    public List<Article> articles() {
        List<Article> articles = new ArrayList<>();
        for (Item item : items) {
            if (item instanceof Listed listed) {
                articles.add(listed.article());
            } else if (item instanceof Nested nested) {
                articles.addAll(nested.section().articles());
            }
        }
        return articles;
    }
}
