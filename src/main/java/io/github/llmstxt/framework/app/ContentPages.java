package io.github.llmstxt.framework.app;

import io.github.llmstxt.data.Data;
import io.github.llmstxt.finding.SourceRule;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.plain.FolderGroups;
import io.github.llmstxt.framework.plain.Prose;
import io.github.llmstxt.site.Edition;
import io.github.llmstxt.site.NavNode;
import io.github.llmstxt.site.Page;
import io.github.llmstxt.site.Route;
import io.github.llmstxt.source.GitIgnore;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The pages of an application's content folders, in sections by their {@code category} or their folder. */
final class ContentPages {
    private static final List<Pattern> DIATAXIS = Stream.of(
                    "tutorial|getting.started", "how.?to|guide", "reference", "explanation|concept")
            .map(words -> Pattern.compile(words, Pattern.CASE_INSENSITIVE))
            .toList();

    private static final Pattern TRANSLATED =
            Pattern.compile("(.+)\\.((?!js|ts|py)[a-z]{2}(?:-[A-Za-z]{2,4})?)(\\.mdx?)");

    private final LoadContext context;
    private final List<Page> pages = new ArrayList<>();
    private final List<RepoPath> unrouted = new ArrayList<>();
    private final Map<String, List<NavNode>> categories = new LinkedHashMap<>();
    private final List<NavNode> byFolder = new ArrayList<>();
    private final Set<RepoPath> seen = new HashSet<>();

    ContentPages(List<Mount> mounts, LoadContext context) {
        this.context = context;
        mounts.forEach(mount -> add(mount, mounts.size() > 1));
    }

    List<Page> pages() {
        return pages;
    }

    List<RepoPath> unrouted() {
        return unrouted;
    }

    List<NavNode> navigation() {
        List<NavNode> sections = new ArrayList<>(
                byFolder.stream().filter(NavNode.Entry.class::isInstance).toList());
        categories.forEach((label, entries) -> sections.add(new NavNode.Group(label, entries)));
        byFolder.stream().filter(NavNode.Group.class::isInstance).forEach(sections::add);
        if (context.settings().content().diataxis()) {
            sections.sort(Comparator.comparingInt(ContentPages::diataxisRank));
        }
        return sections;
    }

    private void add(Mount mount, boolean isOneOfSeveral) {
        GitIgnore gitIgnore = new GitIgnore(context.repository());
        List<Page> read = new ArrayList<>();
        for (RepoPath file : context.repository().walk(mount.folder(), folder -> !gitIgnore.ignores(folder))) {
            RepoPath below = RepoPath.of(file.relativeTo(mount.folder()));
            if (Prose.isMarkup(file) && mount.isPage().test(below) && !gitIgnore.ignores(file) && seen.add(file)) {
                Page page = Prose.page(context.repository(), file, Route.HOME);
                routed(page, below, mount).ifPresentOrElse(read::add, () -> leaveUnrouted(page));
            }
        }
        read.sort(Comparator.comparingDouble(ContentPages::position));
        pages.addAll(read);
        List<Page> uncategorized = new ArrayList<>();
        for (Page page : read) {
            page.frontMatter().get("category").texts().stream()
                    .filter(name -> !name.isBlank())
                    .findFirst()
                    .ifPresentOrElse(
                            name -> categories
                                    .computeIfAbsent(label(name), key -> new ArrayList<>())
                                    .add(new NavNode.Entry(page.route())),
                            () -> uncategorized.add(page));
        }
        List<NavNode> nodes = unwrapped(FolderGroups.of(mount.folder(), uncategorized));
        boolean isFlat = nodes.stream().allMatch(NavNode.Entry.class::isInstance);
        byFolder.addAll(
                isOneOfSeveral && isFlat
                        ? List.of(new NavNode.Group(Names.label(mount.folder().name()), nodes))
                        : nodes);
    }

    /** A folder such as {@code docs} that holds all the others would make one section of the whole site. */
    private static List<NavNode> unwrapped(List<NavNode> nodes) {
        return nodes.size() == 1
                        && nodes.get(0) instanceof NavNode.Group only
                        && only.children().stream().anyMatch(NavNode.Group.class::isInstance)
                ? only.children()
                : nodes;
    }

    /** {@code a.fr.mdx} beside {@code a.mdx} is its translation, which such sites serve under {@code fr/}. */
    private Optional<Page> routed(Page page, RepoPath below, Mount mount) {
        Matcher name = TRANSLATED.matcher(below.name());
        RepoPath original = name.matches() ? below.sibling(name.group(1) + name.group(3)) : below;
        if (original.equals(below)
                || !context.repository().isFile(mount.folder().resolve(original.value()))) {
            return mount.router().apply(below, page.frontMatter()).map(route -> at(route, page));
        }
        String language = name.group(2);
        return mount.router()
                .apply(original, page.frontMatter())
                .map(route -> at(route, page)
                        .withRoute(Route.of(route.path().isEmpty() ? language : language + "/" + route.path()))
                        .withEdition(new Edition("", language)));
    }

    private static Page at(Route route, Page page) {
        String name = RepoPath.of(route.looseKey()).name();
        boolean isPost = route.looseKey().matches("/(blog|posts|news)/.+");
        return page.withRoute(route)
                .withKind(isPost ? Page.Kind.POST : Page.Kind.DOC)
                .withFallbackTitle(name.isEmpty() ? "Home" : Names.label(name));
    }

    private void leaveUnrouted(Page page) {
        if (page.omission().isEmpty()) {
            unrouted.add(page.source());
            context.report(
                    SourceRule.UNKNOWN_ROUTE.at(
                            page.source().value(),
                            1,
                            "This page's URL needs a value that its front matter lacks. Add it, change `content.folders`, or pass --html."));
        }
    }

    /** A category in lower case is an id, such as {@code how-to}; any other is spelled as its author wants it. */
    private static String label(String category) {
        return category.equals(category.toLowerCase(Locale.ROOT)) ? Names.label(category) : category;
    }

    private static double position(Page page) {
        Data meta = page.frontMatter();
        return meta.get("order")
                .or(meta.get("weight"))
                .or(meta.get("sidebar_position"))
                .number()
                .orElse(Double.MAX_VALUE);
    }

    private static int diataxisRank(NavNode node) {
        if (!(node instanceof NavNode.Group group)) {
            return -1;
        }
        int rank = 0;
        while (rank < DIATAXIS.size()
                && !DIATAXIS.get(rank).matcher(group.label()).find()) {
            rank++;
        }
        return rank;
    }
}
