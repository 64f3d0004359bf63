package io.github.llmstxt.framework.survey;

import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.framework.SiteAddress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds the URL under which a text's links are a site's pages. If the site has the route {@code guide/intro}, a link
 * to {@code https://acme.example/kit/guide/intro} speaks for {@code https://acme.example/kit/}.
 */
final class RouteFit {
    private static final Pattern LINK = Pattern.compile("https?://[^\\s<>()\\[\\]\"'`]*[^\\s<>()\\[\\]\"'`.,;:!?*]");
    /** Their links to a project's files end like its routes, and a package's homepage is often one of them. */
    private static final Pattern CODE_HOST = Pattern.compile(
            "https?://(?:www\\.|raw\\.)?(?:github|githubusercontent|gitlab|bitbucket|codeberg|npmjs|pypi|crates)\\.\\w+");

    private static final int MOST_LINKS = 5_000;

    /** A link, and where it starts in the text. */
    record Link(SiteUrl url, int offset) {}

    private final Site site;
    private final Repository repository;
    private final Optional<String> basePath;
    private final Set<String> routes;

    /** {@code basePath} is the one that the site's config sets, which a fitting URL must then have. */
    RouteFit(Site site, Repository repository, Optional<String> basePath) {
        this.site = site;
        this.repository = repository;
        this.basePath = basePath;
        this.routes = site.pages().stream().map(page -> key(page.route())).collect(Collectors.toSet());
    }

    /** The links that may be to a project's own site. */
    static List<Link> linksIn(String text) {
        List<Link> links = new ArrayList<>();
        for (Matcher link = LINK.matcher(text); links.size() < MOST_LINKS && link.find(); ) {
            int offset = link.start();
            SiteUrl.parse(link.group())
                    .filter(RouteFit::maySiteBeAt)
                    .ifPresent(url -> links.add(new Link(url, offset)));
        }
        return links;
    }

    static boolean maySiteBeAt(SiteUrl url) {
        return SiteAddress.isReal(url) && !isCodeHost(url);
    }

    static boolean isCodeHost(SiteUrl url) {
        return CODE_HOST.matcher(url.origin()).matches();
    }

    /**
     * The URL that most links speak for, with the place of the first of them.
     *
     * @param areOwnLinks whether the links are mostly to the site itself, as an index's are and a README's are not
     */
    Optional<Link> of(List<Link> links, boolean areOwnLinks) {
        Map<SiteUrl, List<Link>> votes = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        List<Link> distinct = links.stream()
                .filter(link -> seen.add(link.url().origin() + key(link.url())))
                .toList();
        for (Link link : distinct) {
            homeOf(link.url(), areOwnLinks)
                    .ifPresent(home -> votes.computeIfAbsent(home, url -> new ArrayList<>())
                            .add(link));
        }
        return votes.entrySet().stream()
                .filter(vote -> isConvincing(vote.getKey(), vote.getValue().size(), distinct, areOwnLinks))
                .max(Comparator.comparingInt(vote -> vote.getValue().size()))
                .map(vote -> new Link(vote.getKey(), vote.getValue().get(0).offset()));
    }

    /** Whether the host or the base path holds the site's name. */
    boolean bearsName(SiteUrl url) {
        String name = letters(site.title());
        return name.length() > 2 && letters(url.toString()).contains(name);
    }

    /** Any site has an {@code /about} or a {@code /docs}, so one such link proves little. */
    private boolean isConvincing(SiteUrl home, int votes, List<Link> links, boolean areOwnLinks) {
        long judged = links.stream()
                .flatMap(link -> home.routeOf(link.url().toString()).stream())
                .filter(route -> site.openRoutes().stream().noneMatch(open -> open.includes(route)))
                .count();
        boolean isOnlyHost = links.stream().allMatch(link -> link.url().origin().equals(home.origin()));
        // A README's links to an API end like the pages that show the same things.
        boolean isApi = !areOwnLinks && home.toString().matches(".*(?://api\\.|/api/).*");
        return !isApi
                && votes * 3L >= judged
                && (votes > 1 || basePath.isPresent() || bearsName(home) || (areOwnLinks && isOnlyHost));
    }

    private Optional<SiteUrl> homeOf(SiteUrl link, boolean areOwnLinks) {
        String key = key(link);
        for (int cut = key.indexOf('/'); cut >= 0; cut = key.indexOf('/', cut + 1)) {
            SiteUrl home = link.withBasePath(key.substring(0, cut));
            if (basePath.orElse(home.basePath()).equals(home.basePath()) && isServed(key.substring(cut))) {
                return Optional.of(home);
            }
        }
        boolean isHome = basePath.map(link.basePath()::equals).orElse(areOwnLinks && key.isEmpty() && bearsName(link));
        return Optional.of(link).filter(home -> isHome);
    }

    private boolean isServed(String key) {
        return routes.contains(key)
                || (key.endsWith(".txt")
                        && repository.isFile(site.serving().folder().resolve(key)));
    }

    private static String key(SiteUrl link) {
        return key(Route.of(link.basePath().substring(0, link.basePath().length() - 1)));
    }

    private static String key(Route route) {
        return Route.of(route.path()).looseKey();
    }

    private static String letters(String text) {
        return Names.slug(text).replace("-", "");
    }
}
