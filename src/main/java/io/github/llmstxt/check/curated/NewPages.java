package io.github.llmstxt.check.curated;

import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.language.llmstxt.Entry;
import io.github.llmstxt.language.llmstxt.IndexFile;
import io.github.llmstxt.language.llmstxt.IndexFile.Item;
import io.github.llmstxt.language.llmstxt.IndexFile.Part;
import io.github.llmstxt.publish.Article;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.publish.Section;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the place in a curated index for each page that it lacks: beside its neighbours in the site's navigation. */
final class NewPages {
    /**
     * A line to add.
     *
     * @param afterLine the line of the index that it follows
     * @param lead the lines that must come before the first addition there, each with its line break
     * @param amongListed whether the index has most of the page's neighbours
     */
    record Addition(
            Article article, int afterLine, String lead, String line, boolean amongListed, boolean isOptional) {}

    /** A line to add after, and a link there to take the manner of. */
    private record Place(int afterLine, String lead, String marker, Optional<String> model) {}

    private final IndexFile file;
    private final Publication publication;
    private final SiteLinks links;
    private final Map<Route, Item> listed;
    private final Predicate<Page> isCovered;
    private final List<Addition> additions = new ArrayList<>();

    /**
     * Prepares to place the pages.
     *
     * @param listed the first item that links to each page
     * @param isCovered whether the index needs no line for a page
     */
    NewPages(
            IndexFile file,
            Publication publication,
            SiteLinks links,
            Map<Route, Item> listed,
            Predicate<Page> isCovered) {
        this.file = file;
        this.publication = publication;
        this.links = links;
        this.listed = listed;
        this.isCovered = isCovered;
    }

    List<Addition> additions() {
        for (Section section : publication.sections()) {
            place(section, section.isOptional() ? newSection(section.title()) : lastSection(), section.isOptional());
        }
        return additions;
    }

    private void place(Section section, Place outer, boolean isOptional) {
        List<Article> own = section.items().stream()
                .flatMap(item -> item instanceof Section.Listed entry ? Stream.of(entry.article()) : Stream.empty())
                .toList();
        List<Article> neighbours = own.size() > 1 ? own : section.articles();
        boolean amongListed = 2
                        * neighbours.stream()
                                .filter(article -> isCovered.test(article.page()))
                                .count()
                >= neighbours.size();
        Place place = lastListed(own)
                .or(() -> named(section.title()))
                .or(() -> lastListed(section.articles()))
                .orElse(outer);
        for (Section.Item item : section.items()) {
            if (item instanceof Section.Nested nested) {
                place(nested.section(), place, isOptional);
            } else if (item instanceof Section.Listed entry) {
                Article article = entry.article();
                place = lastListed(List.of(article)).orElse(place);
                if (!isCovered.test(article.page())) {
                    additions.add(new Addition(
                            article, place.afterLine(), place.lead(), line(article, place), amongListed, isOptional));
                }
            }
        }
    }

    private String line(Article article, Place place) {
        Page page = article.page();
        String url = place.model().map(model -> links.urlLike(model, page)).orElseGet(() -> publication.linkUrl(page));
        return place.marker()
                + new Entry(article.title(), url, article.description())
                        .toLine()
                        .substring("- ".length());
    }

    private Optional<Place> lastListed(List<Article> articles) {
        return articles.stream()
                .flatMap(article -> Stream.ofNullable(listed.get(article.page().route())))
                .max(Comparator.comparingInt(Item::line))
                .map(this::after);
    }

    private Optional<Place> named(String title) {
        return file.sections().stream()
                .filter(part -> part.name().equalsIgnoreCase(title))
                .findFirst()
                .map(this::endOf);
    }

    private Place lastSection() {
        return file.sections().stream()
                .filter(part -> !part.isOptional())
                .reduce((earlier, later) -> later)
                .map(this::endOf)
                .orElseGet(() -> newSection("Docs"));
    }

    private Place endOf(Part part) {
        return part.items().stream()
                .filter(item -> !item.isNested())
                .reduce((earlier, later) -> later)
                .map(this::after)
                .orElseGet(() -> new Place(endOfBlock(part.line()), "\n", "- ", Optional.empty()));
    }

    private int endOfBlock(int line) {
        return file.blocks().stream()
                .filter(block -> block.line() == line)
                .mapToInt(IndexFile.Block::lastLine)
                .findFirst()
                .orElse(line);
    }

    private Place newSection(String name) {
        int last = file.blocks().isEmpty()
                ? 1
                : file.blocks().get(file.blocks().size() - 1).lastLine();
        return new Place(last, "\n## " + name + "\n\n", "- ", Optional.empty());
    }

    /** Only a link to the site shows how the index writes one. */
    private Optional<String> asModel(String url) {
        LinkTarget target = links.target(url);
        if (target instanceof LinkTarget.Misplaced misplaced) {
            return Optional.of(misplaced.url());
        }
        return Optional.of(url).filter(link -> !(target instanceof LinkTarget.Elsewhere));
    }

    private Place after(Item item) {
        Optional<String> model = item.link().map(IndexFile.Link::url).flatMap(this::asModel);
        String marker =
                item.marker().endsWith(" ") || item.marker().endsWith("\t") ? item.marker() : item.marker() + " ";
        return new Place(item.lastLine(), "", marker, model);
    }
}
