package io.github.llmstxt.framework.mintlify;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.language.markdown.Place;
import io.github.llmstxt.language.openapi.ApiDescription;
import io.github.llmstxt.language.openapi.Operation;
import io.github.llmstxt.language.openapi.RefNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Walks the tree of tabs, groups and the like, placing each page and making the pages of API operations. */
final class MintlifyNavigation {
    private static final List<String> LISTS =
            List.of("languages", "versions", "products", "dropdowns", "tabs", "anchors", "menu", "groups", "pages");
    private static final List<String> LABELS = List.of("group", "item", "anchor", "tab", "dropdown", "product");

    private static final Set<String> GENERIC_LABELS = Set.of("documentation", "docs", "home");

    /** The {@code openapi} of a division. It stands for all of its operations, unless entries below pick some. */
    private static final class ApiSource {
        final String path;
        final String directory;
        final int line;
        boolean picked;

        ApiSource(Data setting) {
            Data first = setting.isSequence() ? setting.get(0) : setting;
            Data source = first.get("source").or(first);
            path = source.text().orElse("");
            line = source.line();
            directory = first.get("directory").text().orElse(EndpointRoutes.DEFAULT_DIRECTORY);
        }
    }

    private final LoadContext context;
    private final MintlifyPages pages;
    private final ApiCatalog apis;
    private Edition current = Edition.DEFAULT;
    private int visited;
    private boolean missesPages;

    MintlifyNavigation(LoadContext context, MintlifyPages pages, ApiCatalog apis) {
        this.context = context;
        this.pages = pages;
        this.apis = apis;
    }

    List<NavNode> read(RefNode tree) {
        List<NavNode> nodes = division(tree, new Placement(Edition.DEFAULT, true), new ApiSource(Data.ABSENT), 0);
        if (nodes.isEmpty() && missesPages) {
            throw new InputException(
                    tree.file().value(),
                    tree.line(),
                    "no page that the navigation names exists. Correct its paths or, if the site has left Mintlify, delete this file or set `framework`.");
        }
        return nodes;
    }

    /** The names of the default version and language. */
    Edition current() {
        return current;
    }

    private List<NavNode> division(RefNode node, Placement outer, ApiSource inherited, int depth) {
        Limit.NESTING.check(depth, node.file().value(), node.line());
        Placement placement = node.isTrue("hidden") ? new Placement(outer.edition(), node.isTrue("searchable")) : outer;
        ApiSource own = new ApiSource(node.get("openapi").data());
        ApiSource api = own.path.isEmpty() ? inherited : own;
        List<NavNode> children =
                new ArrayList<>(node.has("root") ? entry(node.get("root"), placement, api) : List.of());
        for (String list : LISTS) {
            List<RefNode> items = node.get(list).items();
            Optional<RefNode> preferred =
                    items.stream().filter(item -> item.isTrue("default")).findFirst();
            for (RefNode item : items) {
                Limit.REF_EXPANSION.check(++visited, item.file().value(), item.line());
                Placement inner = new Placement(
                        edition(item, item.equals(preferred.orElse(items.get(0))), placement.edition()),
                        placement.indexed());
                children.addAll(
                        item.data().isMapping() ? division(item, inner, api, depth + 1) : entry(item, placement, api));
            }
        }
        Place place = new Place(node.file(), Math.max(own.line, node.line()));
        if (!own.path.isEmpty() && !own.picked) {
            apis.named(own.path, place)
                    .ifPresent(description -> children.addAll(wholeApi(description, own.directory, placement)));
        }
        if (node.has("asyncapi")) {
            context.report(SourceRule.NEEDS_BUILD.at(
                    place.file().value(),
                    place.line(),
                    "AsyncAPI files are not read, so their pages are missing. Pass --html to list them."));
        }
        return labelled(
                LABELS.stream()
                        .map(node::text)
                        .filter(label -> !label.isBlank())
                        .findFirst()
                        .orElse(""),
                children);
    }

    private Edition edition(RefNode item, boolean isDefault, Edition outer) {
        String language = item.text("language");
        String version = item.has("group") ? "" : item.text("version");
        if (isDefault) {
            current = outer.isDefault()
                    ? new Edition(
                            current.version().isEmpty() ? version : current.version(),
                            current.language().isEmpty() ? language : current.language())
                    : current;
            return outer;
        }
        return new Edition(
                version.isEmpty() ? outer.version() : version, language.isEmpty() ? outer.language() : language);
    }

    /** A level adds nothing to a map if it has a generic name or its parent's, or is an only child. */
    private static List<NavNode> labelled(String label, List<NavNode> children) {
        boolean saysNothing = GENERIC_LABELS.contains(label.toLowerCase(Locale.ROOT))
                && children.stream().allMatch(NavNode.Group.class::isInstance);
        if (label.isEmpty() || children.isEmpty() || saysNothing) {
            return children;
        }
        List<NavNode> flattened = new ArrayList<>();
        for (NavNode child : children) {
            if (child instanceof NavNode.Group group
                    && (children.size() == 1 || group.label().equalsIgnoreCase(label))) {
                flattened.addAll(group.children());
            } else {
                flattened.add(child);
            }
        }
        return List.of(new NavNode.Group(label, flattened));
    }

    private List<NavNode> entry(RefNode item, Placement placement, ApiSource api) {
        String text = item.data().text().orElse("");
        Place place = new Place(item.file(), item.line());
        OperationName name = OperationName.parse(text).orElse(null);
        Optional<Route> route;
        if (name != null && !(name.file() + api.path).isEmpty()) {
            api.picked |= name.file().isEmpty();
            Optional<ApiDescription> description = apis.named(name.file().isEmpty() ? api.path : name.file(), place);
            if (description.isEmpty()) {
                return List.of();
            }
            route = name.in(description.get())
                    .map(operation ->
                            pages.addEndpoint(operation, EndpointRoutes.path(operation, api.directory), placement));
        } else {
            route = pages.place(text, placement);
        }
        if (route.isEmpty() && !Urls.hasScheme(text)) {
            missesPages = true;
            context.report(SourceRule.MISSING_PAGE.at(
                    place.file().value(),
                    place.line(),
                    "The navigation names " + text + ", which does not exist. Correct or remove the entry."));
        }
        return route.<List<NavNode>>map(found -> List.of(placement.entry(found)))
                .orElse(List.of());
    }

    private List<NavNode> wholeApi(ApiDescription api, String directory, Placement placement) {
        List<String> order = new ArrayList<>(context.settings().openapi().tagOrder());
        api.operations().forEach(operation -> order.add(operation.tag()));
        List<NavNode> groups = new ArrayList<>();
        api.operationsByTag(order).forEach((tag, operations) -> {
            Set<String> taken = new HashSet<>();
            List<NavNode> entries = new ArrayList<>();
            for (Operation operation : operations) {
                if (!operation.node().isTrue("x-excluded")) {
                    String base = EndpointRoutes.path(operation, directory);
                    String path = base;
                    for (int repeat = 1; taken.contains(path); repeat++) {
                        path = base + "-" + repeat;
                    }
                    taken.add(operation.node().isTrue("x-hidden") ? "" : path);
                    entries.add(placement.entry(pages.addEndpoint(operation, path, placement)));
                }
            }
            groups.add(new NavNode.Group(api.label(tag), entries));
        });
        return groups;
    }
}
