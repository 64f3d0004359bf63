package io.github.llmstxt.publish.output;

import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.text.Sentences;
import io.github.llmstxt.language.llmstxt.Entry;
import io.github.llmstxt.language.markdown.Document;
import io.github.llmstxt.publish.Article;
import io.github.llmstxt.publish.Section;
import io.github.llmstxt.publish.describe.Description;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns sections into the headings and entries of one index file. */
final class IndexBlocks {
    private static final int LONGEST_TOPIC_LIST = 320;
    private static final int LONGEST_HEADING_LIST = 600;

    private final Addresses addresses;
    private final SectionFolders folders;
    private final int longestDescription;
    private final IdentityHashMap<Section.Item, String> entries = new IdentityHashMap<>();
    private final IdentityHashMap<Section, String> pointers = new IdentityHashMap<>();
    private boolean namesTopics = true;
    private int addedCharacters;

    IndexBlocks(Addresses addresses, SectionFolders folders, int longestDescription) {
        this.addresses = addresses;
        this.folders = folders;
        this.longestDescription = longestDescription;
    }

    /**
     * @param moved the subsections that have an index of their own
     * @param leadPages how many of its first pages a moved section still shows here
     */
    List<IndexText.Block> of(Section section, Set<Section> moved, int leadPages) {
        List<IndexText.Block> blocks = new ArrayList<>();
        add(section, section.title().isEmpty() ? "Sections" : section.title(), "", moved, leadPages, blocks);
        return blocks;
    }

    /** The same, but a link to another index says only how long that is. */
    IndexBlocks withoutTopics() {
        IndexBlocks terse = new IndexBlocks(addresses, folders, longestDescription);
        terse.namesTopics = false;
        return terse;
    }

    /** The same, with up to so many characters of topics added to each description. */
    IndexBlocks adding(int characters) {
        IndexBlocks fuller = new IndexBlocks(addresses, folders, longestDescription);
        fuller.namesTopics = namesTopics;
        fuller.addedCharacters = characters;
        return fuller;
    }

    private void add(
            Section section,
            String heading,
            String prefix,
            Set<Section> moved,
            int leadPages,
            List<IndexText.Block> blocks) {
        List<String> own = new ArrayList<>();
        int position = blocks.size();
        for (Section.Item item : section.items()) {
            // The section's own lines stand where the first of them does.
            position = own.isEmpty() ? blocks.size() : position;
            if (!(item instanceof Section.Nested nested)) {
                own.add(entry(item));
                continue;
            }
            Section child = nested.section();
            String childHeading = prefix + child.title();
            if (!moved.contains(child)) {
                add(child, childHeading, childHeading + " > ", moved, leadPages, blocks);
            } else if (prefix.isEmpty() && (leadPages > 0 || child.isOptional())) {
                blocks.add(new IndexText.Block(childHeading, preview(child, leadPages)));
            } else {
                own.add(pointer(child));
            }
        }
        if (!own.isEmpty()) {
            blocks.add(position, new IndexText.Block(heading, own));
        }
    }

    private List<String> preview(Section section, int leadPages) {
        List<String> shown = new ArrayList<>(List.of(pointer(section)));
        Section first = section;
        while (first.items().get(0) instanceof Section.Nested nested) {
            first = nested.section();
        }
        first.items().stream()
                .filter(item -> item instanceof Section.Listed listed
                        && listed.article().page().kind() == Page.Kind.DOC)
                .limit(leadPages)
                .forEach(item -> shown.add(entry(item)));
        return shown;
    }

    private String pointer(Section section) {
        return pointers.computeIfAbsent(section, key -> {
            List<String> topics =
                    section.subsections().stream().map(Section::title).toList();
            int pages = section.articles().size();
            String about = topics.size() > 1
                    ? ", on " + String.join(", ", topics)
                    : ": "
                            + section.entries().stream()
                                    .filter(entry -> pages == 0 || entry instanceof Section.Listed)
                                    .map(Section.Item::label)
                                    .collect(Collectors.joining(", "));
            String description = "Lists all " + (pages == 0 ? section.entries().size() + " links" : pages + " pages")
                    + (namesTopics ? about : "") + ".";
            int limit = Math.min(
                    LONGEST_TOPIC_LIST,
                    addresses.publication().settings().budget().characters() / 20);
            return new Entry(
                            section.title() + " index",
                            addresses.ofFile(folders.of(section) + FileNames.INDEX),
                            (asSentence(section.description()) + " " + Sentences.shortenList(description, ", ", limit))
                                    .strip())
                    .toLine();
        });
    }

    private static String asSentence(String text) {
        return text.isEmpty() || !Character.isLetterOrDigit(text.codePointBefore(text.length())) ? text : text + ".";
    }

    private String entry(Section.Item item) {
        return entries.computeIfAbsent(item, key -> {
            if (item instanceof Section.Linked linked) {
                NavNode.Link link = linked.link();
                return new Entry(link.title(), addresses.of(link.url()), link.description()).toLine();
            }
            Section.Listed listed = (Section.Listed) item;
            return new Entry(listed.label(), addresses.ofEntry(listed.article().page()), description(listed.article()))
                    .toLine();
        });
    }

    private String description(Article article) {
        Description about = article.about();
        if (addresses.publication().settings().budget().headings()) {
            String headings = article.document().headings().stream()
                    .filter(heading -> heading.level() == 2 || heading.level() == 3)
                    .map(Document.Heading::text)
                    .collect(Collectors.joining("; "));
            if (!headings.isEmpty()) {
                String list = Sentences.shortenList(headings, "; ", LONGEST_HEADING_LIST);
                String line = (about.lead() + " Headings: " + list).strip();
                return line.length() <= longestDescription ? line : about.within(longestDescription);
            }
        }
        String line = about.adding(addedCharacters);
        return line.length() <= longestDescription ? line : about.within(longestDescription);
    }
}
