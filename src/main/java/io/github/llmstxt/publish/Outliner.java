package io.github.llmstxt.publish;

import io.github.llmstxt.core.config.SectionSettings;
import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.site.Conventions;
import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.site.SourceGlobs;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.language.markdown.Document;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Gives one edition's articles their sections: the user's first, then the navigation's, then Optional. */
final class Outliner {
    private static final Set<String> SECONDARY_NAMES = Set.of(
            "changelog",
            "changelogs",
            "change-log",
            "changes",
            "release-notes",
            "releasenotes",
            "release-history",
            "license",
            "licence",
            "licenses",
            "copying",
            "contributing",
            "contributors",
            "code-of-conduct",
            "authors",
            "acknowledgements",
            "acknowledgments",
            "credits",
            "sponsors",
            "privacy-policy",
            "terms-of-service",
            "terms-of-use",
            "trademarks",
            "imprint");

    /** In one of {@link #MANUALS}, these are features of the product. */
    private static final Set<String> TOPICS_TOO = Set.of("authors", "changes", "credits", "licenses", "sponsors");

    private static final Set<String> MANUALS = Set.of("api", "concepts", "features", "guide", "guides", "reference");

    private static final String LOOSE_PAGES = "Pages";

    private final Site site;
    private final Settings settings;
    private final RepoPath settingsFolder;
    private final SourceGlobs optional;

    Outliner(Site site, Settings settings, RepoPath settingsFolder) {
        this.site = site;
        this.settings = settings;
        this.settingsFolder = settingsFolder;
        this.optional = new SourceGlobs(settingsFolder, settings.optional());
    }

    List<Section> outline(Edition edition, List<Article> articles) {
        Section navigated = NavigationTree.arrange(site.navigation(), articles, edition);
        Branch top = new Branch("");
        Set<Route> claimed = new HashSet<>();
        List<Article> inOrder = navigated.articles();
        for (SectionSettings configured : settings.sections()) {
            claim(configured, inOrder, top.branch(configured.title()), claimed);
        }
        Map<Route, String> moved = requestedSections(inOrder, claimed);
        claimed.addAll(moved.keySet());
        Predicate<Article> isStray = strays(articles);
        List<Section.Item> strays = copyTopLevel(without(navigated, claimed), isStray, top);
        for (Article article : inOrder) {
            String section = moved.get(article.page().route());
            if (section != null) {
                top.branch(section).add(new Section.Listed(article));
            }
        }
        strays.forEach(top.branch("Other pages")::add);
        List<Section> sections = ordered(top.toSection().subsections()).stream()
                .map(section -> section.title().equalsIgnoreCase(Section.OPTIONAL)
                        ? new Section(Section.OPTIONAL, section.items())
                        : section)
                .map(new SectionShaper(isStray)::shape)
                .map(this::described)
                .sorted(Comparator.comparing(Section::isOptional))
                .toList();
        boolean isLaidOutByUser = !claimed.isEmpty() && !moved.keySet().containsAll(claimed);
        return isLaidOutByUser || site.hints().fixedSections() ? sections : withoutLoneHome(sections, articles);
    }

    /** The order in the config beats that of Diátaxis, and the site's opening pages stay first. */
    private List<Section> ordered(List<Section> sections) {
        if (!settings.content().diataxis()) {
            return sections;
        }
        Predicate<Section> opensSite = section -> section.title().equals(LOOSE_PAGES)
                || section.articles().stream().anyMatch(article -> Introduction.isHome(article.page(), site));
        return Diataxis.ordered(
                sections,
                section -> settings.sections().stream().anyMatch(section::isNamedBy)
                        || (opensSite.test(section) && !Diataxis.hasKind(section)));
    }

    private Section described(Section section) {
        String description = settings.sections().stream()
                .filter(section::isNamedBy)
                .flatMap(configured -> Publisher.plain(configured.description()).stream())
                .collect(Collectors.joining(" "));
        return new Section(section.title(), description, section.items());
    }

    /** The pages that the navigation leaves out, if it has any of these. The home page comes first regardless. */
    private Predicate<Article> strays(List<Article> articles) {
        Set<Route> listed =
                NavNode.entries(site.navigation()).map(NavNode.Entry::route).collect(Collectors.toSet());
        Predicate<Article> isListed = article -> listed.contains(article.page().route());
        return articles.stream().anyMatch(isListed)
                ? isListed.negate().and(article -> !Introduction.isHome(article.page(), site))
                : article -> false;
    }

    /** A first section that holds only the site's opening page gives it to the next one. */
    private List<Section> withoutLoneHome(List<Section> sections, List<Article> articles) {
        if (sections.size() < 2
                || sections.get(1).isOptional()
                || sections.get(0).items().size() > 1
                || !sections.get(0).description().isEmpty()
                || !(sections.get(0).items().get(0) instanceof Section.Listed first)) {
            return sections;
        }
        Page page = first.article().page();
        boolean isOpening = Introduction.isHome(page, site)
                || page.route()
                        .looseKey()
                        .equals(Route.of(Folders.common(articles)).looseKey())
                || (sections.get(0).title().equals(LOOSE_PAGES)
                        && Names.isGeneric(page.source().stem()));
        if (!isOpening) {
            return sections;
        }
        List<Section> rest = new ArrayList<>(sections.subList(1, sections.size()));
        rest.set(0, startingWith(first, rest.get(0)));
        return List.copyOf(rest);
    }

    private static Section startingWith(Section.Listed first, Section section) {
        List<Section.Item> items = new ArrayList<>(section.items());
        if (items.get(0) instanceof Section.Nested nested) {
            items.set(0, new Section.Nested(startingWith(first, nested.section())));
        } else {
            items.add(0, first);
        }
        return section.withItems(items);
    }

    private void claim(SectionSettings configured, List<Article> articles, Branch section, Set<Route> claimed) {

        for (String pattern : configured.pages()) {
            SourceGlobs glob = new SourceGlobs(settingsFolder, List.of(pattern));
            for (Article article : articles) {
                if (glob.matches(article.page()) && claimed.add(article.page().route())) {
                    section.add(new Section.Listed(article));
                }
            }
        }
        for (SectionSettings.Link link : configured.links()) {
            String url = link.url().startsWith("/") ? site.url().origin() + link.url() : link.url();
            section.add(new Section.Linked(
                    new NavNode.Link(link.title(), url, link.description().orElse(""))));
        }
    }

    /** The pages that leave their place in the navigation, by their own wish, the config's, or their name. */
    private Map<Route, String> requestedSections(List<Article> articles, Set<Route> claimed) {
        boolean byName =
                !site.hints().fixedSections() && !articles.stream().allMatch(article -> isSecondary(article.page()));
        Map<Route, String> moved = new HashMap<>();
        for (Article article : articles) {
            Page page = article.page();
            Optional<String> section =
                    new PageHints(page.frontMatter()).section().map(Document::plainText);
            boolean isLesser = (byName && isSecondary(page))
                    || Conventions.isDeprecated(page, settings.content().frontMatter());
            if (optional.matches(page) || (section.isEmpty() && isLesser)) {
                section = Optional.of(Section.OPTIONAL);
            }
            section.filter(title -> !title.isBlank() && !claimed.contains(page.route()))
                    .ifPresent(title -> moved.put(page.route(), title));
        }
        return moved;
    }

    /** Deep in a site, "license" or "changes" is more likely a topic than the project's own. */
    private static boolean isSecondary(Page page) {
        if (page.kind() != Page.Kind.DOC) {
            return page.kind() == Page.Kind.OPTIONAL;
        }
        List<String> segments = RepoPath.of(page.route().looseKey()).segments().stream()
                .filter(segment -> !segment.equalsIgnoreCase(page.edition().language())
                        && !segment.equalsIgnoreCase(page.edition().version()))
                .toList();
        for (int depth = 0; depth < segments.size(); depth++) {
            String name = Names.slug(segments.get(depth));
            boolean isTopic = depth > 0 && TOPICS_TOO.contains(name) && MANUALS.contains(segments.get(depth - 1));
            if (SECONDARY_NAMES.contains(name) && !isTopic && (depth < 2 || name.equals("changelog"))) {
                return true;
            }
        }
        return false;
    }

    private static Section without(Section section, Set<Route> claimed) {
        List<Section.Item> kept = new ArrayList<>();
        for (Section.Item item : section.items()) {
            if (item instanceof Section.Nested nested) {
                Section rest = without(nested.section(), claimed);
                if (!rest.items().isEmpty()) {
                    kept.add(new Section.Nested(rest));
                }
            } else if (!(item instanceof Section.Listed listed
                    && claimed.contains(listed.article().page().route()))) {
                kept.add(item);
            }
        }
        return new Section(section.title(), kept);
    }

    /**
     * Pages outside any group share one section, at the place of the first of them.
     *
     * @return those of them that are strays, which must not come before the navigation's groups
     */
    private static List<Section.Item> copyTopLevel(Section navigated, Predicate<Article> isStray, Branch top) {
        String loose = navigated.subsections().isEmpty() ? "Docs" : LOOSE_PAGES;
        boolean hasGroups = navigated.subsections().stream()
                .anyMatch(group -> !group.articles().stream().allMatch(isStray));
        List<Section.Item> strays = new ArrayList<>();
        for (Section.Item item : navigated.items()) {
            if (item instanceof Section.Nested nested) {
                nested.section().items().forEach(top.branch(nested.section().title())::add);
            } else if (hasGroups && item instanceof Section.Listed listed && isStray.test(listed.article())) {
                strays.add(item);
            } else {
                top.branch(loose).add(item);
            }
        }
        return strays;
    }
}
