package io.github.llmstxt.publish;

import io.github.llmstxt.core.config.SectionSettings;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.text.InlineText;
import java.util.ArrayList;
import java.util.List;

/**
 * A section of the index, with its entries and subsections in order.
 *
 * @param description the config's line on it as plain text, or empty
 */
public record Section(String title, String description, List<Item> items) {
    public static final String OPTIONAL = "Optional";

    public Section(String title, List<Item> items) {
        this(title, "", items);
    }

    /** What a section holds. */
    public sealed interface Item {
        String label();
    }

    public record Listed(Article article) implements Item {
        @Override
        public String label() {
            return article.title();
        }
    }

    public record Linked(NavNode.Link link) implements Item {
        @Override
        public String label() {
            return link.title();
        }
    }

    public record Nested(Section section) implements Item {
        @Override
        public String label() {
            return section.title();
        }
    }

    public Section withItems(List<Item> value) {
        return new Section(title, description, List.copyOf(value));
    }

    /** Titles that differ only in case or spacing name one section. */
    public boolean isNamedBy(SectionSettings configured) {
        return title.equalsIgnoreCase(InlineText.oneLine(configured.title()));
    }

    public boolean isOptional() {
        return title.equals(OPTIONAL);
    }

    public List<Section> subsections() {
        List<Section> subsections = new ArrayList<>();
        for (Item item : items) {
            if (item instanceof Nested nested) {
                subsections.add(nested.section());
            }
        }
        return subsections;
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

    /** The pages and links at every depth, in order. */
    public List<Item> entries() {
        List<Item> entries = new ArrayList<>();
        for (Item item : items) {
            if (item instanceof Nested nested) {
                entries.addAll(nested.section().entries());
            } else {
                entries.add(item);
            }
        }
        return entries;
    }
}
