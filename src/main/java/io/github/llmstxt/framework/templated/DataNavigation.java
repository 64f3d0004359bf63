package io.github.llmstxt.framework.templated;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.text.Urls;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the navigation that themes keep in data files. Their keys differ, so it goes by shape. */
public final class DataNavigation {
    private static final List<String> FILE_NAMES = List.of("nav", "menu", "sidebar", "toc", "docs");
    private static final List<String> LINK_KEYS = List.of("url", "link", "href", "path", "permalink", "page", "file");
    private static final List<String> LABEL_KEYS = List.of("title", "name", "label", "text", "section", "heading");

    private final SiteUrl url;
    private final Map<String, Route> byPath = new HashMap<>();
    private final Map<String, Route> byName = new HashMap<>();

    private DataNavigation(SiteUrl url, List<Page> pages) {
        this.url = url;
        for (Page page : pages) {
            byPath.putIfAbsent(page.route().looseKey(), page.route());
            byName.putIfAbsent(page.source().stem(), page.route());
        }
    }

    /** Whether a data file or folder of this name may hold a navigation. */
    public static boolean isNavigationName(String name) {
        return FILE_NAMES.stream().anyMatch(name.toLowerCase(Locale.ROOT)::contains);
    }

    /** The fullest list comes first, so that a sidebar and not the header places a page that both name. */
    public static List<NavNode> of(Collection<Data> files, SiteUrl url, List<Page> pages) {
        DataNavigation reader = new DataNavigation(url, pages);
        List<List<NavNode>> lists = new ArrayList<>();
        files.forEach(file -> reader.collect(file, lists));
        lists.sort(Comparator.comparingInt(list -> -Outline.size(list)));
        return lists.stream().flatMap(List::stream).toList();
    }

    private void collect(Data data, List<List<NavNode>> lists) {
        if (data.isSequence()) {
            lists.add(Outline.withoutWrapper(nodes(data)));
        }
        data.entries().values().forEach(member -> collect(member, lists));
    }

    private List<NavNode> nodes(Data list) {
        List<NavNode> nodes = new ArrayList<>();
        for (Data item : list.items()) {
            List<NavNode> below = new ArrayList<>();
            item.entries().values().forEach(member -> below.addAll(nodes(member)));
            Optional<String> label = first(item, LABEL_KEYS).findFirst().filter(text -> !below.isEmpty());
            Stream.concat(item.text().stream(), first(item, LINK_KEYS))
                    .flatMap(link -> route(link).stream())
                    .findFirst()
                    .ifPresent(route -> below.add(0, new NavNode.Entry(route)));
            nodes.addAll(label.isPresent() ? List.of(new NavNode.Group(label.get(), below)) : below);
        }
        return nodes;
    }

    private static Stream<String> first(Data item, List<String> keys) {
        return keys.stream().flatMap(key -> item.get(key).nonBlankText().stream());
    }

    private Optional<Route> route(String link) {
        String path = Urls.decode(link.substring(0, Urls.pathEnd(link)));
        Optional<Route> written =
                Urls.hasScheme(link) || path.isEmpty() ? url.routeOf(link) : Optional.of(Route.of(path));
        return written.map(route -> byPath.get(route.looseKey()))
                .or(() -> url.routeOf(url.origin() + path)
                        .filter(route -> !path.isEmpty())
                        .map(route -> byPath.get(route.looseKey())))
                .or(() -> Optional.ofNullable(byName.get(link)));
    }
}
