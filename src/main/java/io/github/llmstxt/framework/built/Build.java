package io.github.llmstxt.framework.built;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.Omission;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.Parallel;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A built site as a whole: what its pages share, and what its sitemap and menus say of each. */
final class Build {
    private static final Pattern TITLE_SEPARATOR = Pattern.compile(" [-|–—·•»] ");
    private static final Pattern POSTS = Pattern.compile("/(blog|news|posts)/.+");
    private static final Pattern LISTINGS = Pattern.compile(
            "(/[a-z]{2}(-\\w+)?)?((/blog|/news|/posts)?/(tags?|category|categories|archives?|authors?|page)(/.*)?"
                    + "|/(search|genindex(-\\w+)?|[a-z]+-modindex|_modules(/.*)?|print|print_page|\\w+_8\\w+_source))|.*/page/\\d+");

    private final BuiltFolder folder;
    private final List<BuiltPage> pages;
    private final Optional<BuiltPage> home;
    private final List<String> sitemapUrls;
    private final Optional<SiteUrl> builtFor;
    private final Map<String, Route> sitemap = new LinkedHashMap<>();
    private final Map<String, Integer> descriptionUses = new HashMap<>();
    private final Set<RepoPath> listed = new HashSet<>();
    private final String titleSuffix;
    private final String mainLanguage;

    Build(BuiltFolder folder) {
        this(
                folder,
                Parallel.map(folder.pages(), file -> BuiltPage.read(file, folder, false)),
                folder.sitemapUrls(folder.files(subfolder -> true)));
    }

    Build(BuiltFolder folder, List<BuiltPage> pages, List<String> sitemapUrls) {
        this.folder = folder;
        this.pages = pages;
        this.home =
                pages.stream().filter(page -> page.route().equals(Route.HOME)).findFirst();
        // A home page that only passes visitors on names the main language by its target.
        Optional<RepoPath> landing =
                home.flatMap(BuiltPage::redirect).flatMap(target -> folder.fileOf(Route.of(target)));
        this.mainLanguage = pages.stream()
                .filter(page -> landing.equals(Optional.of(page.file())))
                .findFirst()
                .or(() -> home)
                .map(page -> languageOf(page).isEmpty() ? "en" : languageOf(page))
                .orElse("");
        this.sitemapUrls = sitemapUrls;
        this.builtFor = findUrl();
        for (String url : sitemapUrls) {
            builtFor.flatMap(site -> site.routeOf(url))
                    .filter(route -> folder.fileOf(route).isPresent())
                    .ifPresent(route -> sitemap.putIfAbsent(route.looseKey(), route));
        }
        pages.forEach(page -> page.description().ifPresent(text -> descriptionUses.merge(text, 1, Integer::sum)));
        this.titleSuffix = commonest(pages.stream().flatMap(page -> suffixOf(page.title()).stream()))
                .orElse("");
    }

    /** The URL that the site was built for, which the user's {@code site-url} may differ from. */
    Optional<SiteUrl> url() {
        return builtFor;
    }

    /** In the order of the home page's menus, then of the sitemap. */
    List<BuiltPage> pages(SiteUrl url) {
        Map<String, Integer> ranks = new HashMap<>(Map.of(Route.HOME.looseKey(), 0));
        for (String link :
                home.map(page -> folder.read(page.file()).menuLinks()).orElse(List.of())) {
            url.routeOf(absolute(link, Route.HOME, url))
                    .ifPresent(route -> ranks.putIfAbsent(route.looseKey(), ranks.size()));
        }
        sitemap.keySet().forEach(key -> ranks.putIfAbsent(key, ranks.size()));
        return pages.stream()
                .sorted(Comparator.comparingInt(
                        page -> ranks.getOrDefault(page.route().looseKey(), Integer.MAX_VALUE)))
                .toList();
    }

    String siteName() {
        return home.flatMap(page -> folder.read(page.file()).meta("og:site_name"))
                .orElseGet(this::siteNameInTitles);
    }

    /** Keeps a page that the sitemap does not name. */
    void list(BuiltPage page) {
        listed.add(page.file());
    }

    /** Whether a canonical link or the sitemap spells the page's URL. */
    boolean statesRouteOf(BuiltPage page) {
        return page.canonical().flatMap(page::siteUrlIn).isPresent()
                || sitemap.containsKey(page.route().looseKey());
    }

    String summary() {
        return home.flatMap(BuiltPage::description).orElse("");
    }

    /** The page as far as the build tells of it. */
    Page describe(BuiltPage built, Content content) {
        Optional<Route> canonical = built.canonical()
                .flatMap(link -> builtFor.flatMap(site -> site.routeOf(absolute(link, built.route(), site))));
        Optional<RepoPath> original = canonical.flatMap(folder::fileOf);
        // A template that gives every page the home page's canonical link does not mean it.
        boolean isCopy = original.filter(file -> !file.equals(built.file())).isPresent()
                && !canonical.equals(Optional.of(Route.HOME));
        String key = built.route().looseKey();
        Route route = canonical
                .filter(own -> original.isEmpty() || original.get().equals(built.file()))
                .orElse(sitemap.getOrDefault(key, built.route()));
        Page page = Page.of(built.file(), route, Data.ABSENT, content);
        String title = built.title().endsWith(titleSuffix)
                ? built.title().substring(0, built.title().length() - titleSuffix.length())
                : built.title();
        return page.withTitle(built.heading()
                        .filter(text ->
                                route.equals(Route.HOME) || title.isBlank() || !text.equals(siteNameInTitles())))
                .withFallbackTitle(title.isBlank() ? page.fallbackTitle() : title)
                .withDescription(built.description().filter(text -> descriptionUses.getOrDefault(text, 0) == 1))
                .withKind(POSTS.matcher(key).matches() ? Page.Kind.POST : Page.Kind.DOC)
                .withEdition(editionOf(built))
                .omittedIf(built.redirect().isPresent(), Omission.REDIRECT)
                .omittedIf(built.isNoindex(), Omission.NOINDEX)
                .omittedIf(isCopy, Omission.SHADOWED)
                .omittedIf(key.equals("/404"), Omission.NOT_FOUND_PAGE)
                .omittedIf(!built.hasText() || LISTINGS.matcher(key).matches(), Omission.NO_CONTENT)
                .omittedIf(
                        !sitemap.isEmpty() && !sitemap.containsKey(key) && !listed.contains(built.file()),
                        Omission.UNLISTED);
    }

    /** A link in the page at that route, as a whole URL. */
    static String absolute(String link, Route from, SiteUrl site) {
        int end = Urls.pathEnd(link);
        return Urls.hasScheme(link)
                ? link
                : site.origin()
                        + Urls.encodePath(
                                Urls.resolvePath(site.basePath() + from.path(), Urls.decode(link.substring(0, end))))
                        + link.substring(end);
    }

    private String siteNameInTitles() {
        return TITLE_SEPARATOR.matcher(titleSuffix).replaceFirst("");
    }

    /** A translation declares another language than the home page, and lies in a folder named for it. */
    private Edition editionOf(BuiltPage page) {
        String top = page.route().path().split("/", 2)[0];
        String language = languageOf(page).toLowerCase(Locale.ROOT);
        boolean isOwnFolder = top.length() > 1
                && (language + "-").startsWith(top.toLowerCase(Locale.ROOT).replace('_', '-') + "-");
        boolean differs = !mainLanguage.isEmpty() && !mainLanguage.equalsIgnoreCase(language);
        return isOwnFolder && differs ? new Edition("", top) : Edition.DEFAULT;
    }

    /** The language that the page declares, else the one that its top folder is named for. */
    private static String languageOf(BuiltPage page) {
        String top = page.route().path().split("/", 2)[0];
        boolean isNamed =
                page.language().isEmpty() && List.of(Locale.getISOLanguages()).contains(top);
        return isNamed ? top : page.language();
    }

    private Optional<SiteUrl> findUrl() {
        Stream<SiteUrl> byCanonical = pages.stream()
                .filter(page -> page.redirect().isEmpty())
                .flatMap(page -> page.canonical().flatMap(page::siteUrlIn).stream());
        return commonest(byCanonical)
                .or(() -> sitemapUrls.stream()
                        .min(Comparator.comparingInt(String::length))
                        .flatMap(shortest -> pages.stream()
                                .flatMap(page -> page.siteUrlIn(shortest).stream())
                                .max(Comparator.comparingLong(this::sitemapHits))));
    }

    private long sitemapHits(SiteUrl site) {
        return sitemapUrls.stream()
                .filter(url -> site.routeOf(url).flatMap(folder::fileOf).isPresent())
                .count();
    }

    private static Optional<String> suffixOf(String title) {
        return TITLE_SEPARATOR
                .matcher(title)
                .results()
                .reduce((first, last) -> last)
                .map(last -> title.substring(last.start()));
    }

    /** The earliest wins a tie. */
    private static <T> Optional<T> commonest(Stream<T> values) {
        Map<T, Long> counts =
                values.collect(Collectors.groupingBy(value -> value, LinkedHashMap::new, Collectors.counting()));
        return counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }
}
