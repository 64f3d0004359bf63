package io.github.llmstxt.framework.app;

import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.framework.app.project.App;
import io.github.llmstxt.framework.app.project.Locales;
import io.github.llmstxt.framework.plain.Prose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The navigation of an app's routes: a group for each folder of URLs, in the order of the site's own menu. */
final class RouteGroups {
    private static final Pattern LINK =
            Pattern.compile("\\b(?:href|to|url|path)\\s*+[:=]\\s*+\\{?['\"`]/(?<path>[\\w/-]++)");
    private static final int IMPORT_DEPTH = 2;

    private final Locales locales;

    /** The paths that the layouts and the home page link to, in order. */
    private final List<String> menu;

    RouteGroups(App app, Locales locales, List<RepoPath> rootFiles) {
        this.locales = locales;
        this.menu = rootFiles.stream()
                .flatMap(file -> app.code().withImports(file, IMPORT_DEPTH).stream())
                .distinct()
                .sorted(Comparator.comparingInt(RouteGroups::rank))
                .flatMap(file -> LINK.matcher(app.code().text(file)).results())
                .map(link -> locales.unprefixed(RepoPath.of(link.group(1)).value()))
                .distinct()
                .toList();
    }

    private static int rank(RepoPath file) {
        String name = file.stem().toLowerCase(Locale.ROOT);
        return name.contains("footer") ? 2 : name.contains("nav") || name.contains("header") ? 0 : 1;
    }

    /** Pages that the menu does not name keep their order. */
    List<NavNode> of(List<Page> pages) {
        return below(
                0,
                pages.stream().sorted(Comparator.comparingInt(this::position)).toList());
    }

    private List<NavNode> below(int depth, List<Page> pages) {
        List<NavNode> nodes = new ArrayList<>();
        Map<String, List<Page>> byName = new LinkedHashMap<>();
        for (Page page : pages) {
            List<String> names = names(page);
            if (names.size() == depth) {
                nodes.add(new NavNode.Entry(page.route()));
            } else {
                byName.computeIfAbsent(names.get(depth), key -> new ArrayList<>())
                        .add(page);
            }
        }
        List<NavNode> groups = new ArrayList<>();
        byName.forEach((name, inside) -> {
            // Posts are often left out, so the page that lists them stands apart.
            List<NavNode> posts = entries(inside.stream().filter(page -> page.kind() == Page.Kind.POST));
            List<Page> others = inside.stream()
                    .filter(page -> page.kind() != Page.Kind.POST)
                    .toList();
            if (others.stream()
                            .filter(page ->
                                    page.omission().isEmpty() && page.edition().isDefault())
                            .count()
                    > 1) {
                groups.add(new NavNode.Group(label(name, depth, others), below(depth + 1, others)));
            } else {
                nodes.addAll(entries(others.stream()));
            }
            if (!posts.isEmpty()) {
                groups.add(new NavNode.Group(Names.label(name), posts));
            }
        });
        nodes.addAll(groups);
        return nodes;
    }

    /** A folder's own page names it if that is Markdown. A component's title is mostly written for search engines. */
    private String label(String name, int depth, List<Page> inside) {
        return inside.stream()
                .filter(page -> names(page).size() == depth + 1 && Prose.isMarkup(page.source()))
                .flatMap(page -> page.title().stream())
                .filter(title -> !Names.isGeneric(title))
                .findFirst()
                .orElseGet(() -> Names.label(name));
    }

    private static List<NavNode> entries(Stream<Page> pages) {
        return pages.<NavNode>map(page -> new NavNode.Entry(page.route())).toList();
    }

    private int position(Page page) {
        int index = menu.indexOf(String.join("/", names(page)));
        return index < 0 ? menu.size() : index;
    }

    private List<String> names(Page page) {
        return RepoPath.of(locales.pathOf(page.route())).segments();
    }
}
