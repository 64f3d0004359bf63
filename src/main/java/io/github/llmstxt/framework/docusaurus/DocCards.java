package io.github.llmstxt.framework.docusaurus;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.language.markdown.Components;
import io.github.llmstxt.language.markdown.Document;
import io.github.llmstxt.language.markdown.Element;
import io.github.llmstxt.language.markdown.Markup;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * {@code <DocCardList>}: a card for each other entry of the page's sidebar category. Follows
 * {@code theme/DocCardList/index.tsx}.
 */
final class DocCards {
    private DocCards() {}

    static String render(Element list) {
        PageContext context = list.conversion().context();
        Data items = list.data("items");
        Stream<String> cards = items.isSequence()
                ? items.items().stream().map(item -> given(item, list))
                : siblings(context.site().navigation(), context.page().route()).stream()
                        .map(node -> card(node, context));
        return cards.filter(card -> !card.isEmpty()).collect(Collectors.joining("\n"));
    }

    static String renderOne(Element card) {
        Data item = card.data("item");
        return item.get("label").text().isPresent() ? given(item, card) : Components.UNKNOWN.render(card);
    }

    private static String given(Data item, Element list) {
        return Markup.card(
                Markup.escape(item.get("label").text().orElse("")),
                item.get("href")
                        .text()
                        .map(url -> list.conversion().link(url, list.place()))
                        .orElse(""),
                Markup.escape(item.get("description").text().orElse("")));
    }

    private static List<NavNode> siblings(List<NavNode> nodes, Route route) {
        NavNode own = new NavNode.Entry(route);
        if (nodes.contains(own)) {
            return nodes.stream().filter(node -> !node.equals(own)).toList();
        }
        for (NavNode node : nodes) {
            List<NavNode> found = node instanceof NavNode.Group group ? siblings(group.children(), route) : List.of();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    private static String card(NavNode node, PageContext context) {
        return firstPage(node, context)
                .map(page -> Markup.card(
                        Markup.escape(node instanceof NavNode.Group group ? group.label() : title(page, context)),
                        context.site().url().resolve(page.route()),
                        Markup.escape(Markup.oneLine(page.description().orElse("")))))
                .orElse("");
    }

    private static Optional<Page> firstPage(NavNode node, PageContext context) {
        if (node instanceof NavNode.Group group) {
            return group.children().stream()
                    .flatMap(child -> firstPage(child, context).stream())
                    .findFirst();
        }
        return node instanceof NavNode.Entry entry
                ? context.pages()
                        .byRoute(entry.route())
                        .filter(page -> page.omission().isEmpty())
                : Optional.empty();
    }

    private static String title(Page page, PageContext context) {
        return page.title()
                .or(() -> Optional.of(page.source())
                        .filter(source -> source.extension().startsWith("md"))
                        .flatMap(source -> Document.of(
                                        context.repository().page(source).body())
                                .title()))
                .map(Markup::oneLine)
                .orElse(page.fallbackTitle());
    }
}
