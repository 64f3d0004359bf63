package io.github.llmstxt.check.curated;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.publish.Publication;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The redirects and rewrites that the site's host applies: those of Netlify, Cloudflare Pages, Vercel and Mintlify, and
 * Astro's with parameters. A rule with conditions or a regular expression is left out.
 */
final class HostRedirects {
    /** A last segment that takes the rest of the path. */
    private static final Pattern REST = Pattern.compile("\\*|\\(\\.\\*\\)|:(\\w++)(?:[*+]|\\(\\.[*+]\\))");

    private static final Pattern PLACEHOLDER = Pattern.compile(":([A-Za-z]\\w*+)[*+]?|\\$1");
    private static final Pattern ASTRO_PARAMETER = Pattern.compile("\\[(\\.{3})?+(\\w++)]");
    private static final String UNNAMED = "splat";

    /**
     * Where the host sends a request.
     *
     * @param url may start with a slash instead of a host
     * @param isMove whether the redirect is permanent, and tells where this very page went
     */
    record Hop(String url, boolean isMove) {}

    private record Redirect(List<String> from, String to, boolean isPermanent) {}

    /** Where a host keeps rules or code that we do not read. */
    private static final List<String> UNREAD = List.of(
            ".htaccess",
            "nginx.conf",
            "Caddyfile",
            "firebase.json",
            "staticwebapp.config.json",
            "_worker.js",
            "wrangler.toml",
            "wrangler.jsonc",
            "functions");

    private final SiteUrl site;
    private boolean mayServeMore;
    private final List<Redirect> redirects = new ArrayList<>();

    HostRedirects(Publication publication, Repository repository) {
        this.site = publication.site().url();
        RepoPath root = publication.site().root();
        List<RepoPath> folders = Stream.of(publication.site().serving().folder(), root, root.parent(), RepoPath.ROOT)
                .distinct()
                .toList();
        this.mayServeMore = folders.stream()
                .flatMap(folder -> UNREAD.stream().map(folder::resolve))
                .anyMatch(path -> repository.isFile(path) || repository.isFolder(path));
        folders.stream()
                .flatMap(folder ->
                        Stream.of("_redirects", "netlify.toml", "vercel.json").map(folder::resolve))
                .filter(repository::isFile)
                .forEach(file -> read(repository, file));
        addAstroPatterns(publication.site().redirects());
        addAll(publication.site().serving().redirectRules(), site.basePath(), true);
    }

    /** Whether the host has rules that we do not read, or hands every unknown path to a page that may route it. */
    boolean mayServeMore() {
        return mayServeMore;
    }

    /** By the first rule that matches, whichever spelling of the route it has. */
    Optional<Hop> from(Route route) {
        List<String> path = segments(site.basePath() + route.path());
        for (Redirect redirect : redirects) {
            Map<String, String> values = new HashMap<>();
            if (matches(redirect.from(), path, values)) {
                String url = PLACEHOLDER
                        .matcher(redirect.to())
                        .replaceAll(found -> Matcher.quoteReplacement(Urls.encodePath(
                                values.getOrDefault(Objects.requireNonNullElse(found.group(1), UNNAMED), ""))));
                boolean gathersMany = !values.isEmpty() && url.equals(redirect.to());
                return Optional.of(new Hop(url, redirect.isPermanent() && !gathersMany));
            }
        }
        return Optional.empty();
    }

    /** As in Astro, a longer pattern beats a shorter one, and one segment's parameter beats a rest parameter. */
    private void addAstroPatterns(Map<Route, String> ofGenerator) {
        ofGenerator.entrySet().stream()
                .filter(rule -> ASTRO_PARAMETER.matcher(rule.getKey().path()).find())
                .sorted(Map.Entry.comparingByKey(Comparator.comparingInt(
                                (Route from) -> -DocsArea.segments(from).size())
                        .thenComparing(from -> from.path().contains("[..."))
                        .thenComparingInt(from -> -from.path().indexOf('['))))
                .forEach(rule ->
                        add(site.basePath() + withColons(rule.getKey().path()), withColons(rule.getValue()), true));
    }

    private static String withColons(String astroPattern) {
        return ASTRO_PARAMETER.matcher(astroPattern).replaceAll(found -> found.group(1) == null ? ":$2" : ":$2*");
    }

    private void read(Repository repository, RepoPath file) {
        try {
            switch (file.extension()) {
                case "json" -> {
                    Data config = repository.data(file);
                    addAll(config.get("redirects"), "", true);
                    addAll(config.get("rewrites"), "", false);
                }
                case "toml" ->
                    repository.data(file).get("redirects").items().stream()
                            .filter(rule ->
                                    rule.get("conditions").or(rule.get("query")).isAbsent())
                            .forEach(rule -> addWithStatus(text(rule, "from"), text(rule, "to"), text(rule, "status")));
                default ->
                    repository
                            .text(file)
                            .lines()
                            .map(line ->
                                    line.replaceFirst("(^|\\s)#.*", "").strip().split("\\s++"))
                            .filter(words -> words.length == 2 || words.length == 3)
                            .forEach(words -> addWithStatus(words[0], words[1], words.length == 3 ? words[2] : ""));
            }
        } catch (InputException unreadable) {
            // The host cannot read it either, so it redirects nothing.
        }
    }

    private void addAll(Data rules, String base, boolean areRedirects) {
        for (Data rule : rules.items()) {
            if (rule.get("has").or(rule.get("missing")).isAbsent()) {
                boolean isTemporary = rule.get("permanent").isFalse()
                        || text(rule, "statusCode").matches("30[237]");
                String to = text(rule, "destination");
                String prefix = base.replaceFirst("/$", "");
                add(base + text(rule, "source"), to.startsWith("/") ? prefix + to : to, areRedirects && !isTemporary);
            }
        }
    }

    private void addWithStatus(String from, String to, String status) {
        if (status.matches("|(200|30\\d)!?")) {
            add(
                    from.startsWith(site.origin() + "/")
                            ? from.substring(site.origin().length())
                            : from,
                    to,
                    status.matches("|30[18]!?"));
        }
    }

    /** A rule that sends every unknown path to one page is the site's error page, and makes no link sound. */
    private void add(String from, String to, boolean isPermanent) {
        List<String> pattern = segments(Urls.decode(from));
        boolean isCatchAll = pattern.size() <= segments(site.basePath()).size() + 1
                && pattern.stream().anyMatch(REST.asMatchPredicate())
                && !PLACEHOLDER.matcher(to).find();
        mayServeMore |= isCatchAll && !isPermanent && !to.contains("404");
        if (from.startsWith("/") && (to.startsWith("/") || Urls.isHttp(to)) && !isCatchAll) {
            redirects.add(new Redirect(pattern, to, isPermanent));
        }
    }

    private static boolean matches(List<String> pattern, List<String> path, Map<String, String> values) {
        for (int i = 0; i < pattern.size(); i++) {
            String segment = pattern.get(i);
            Matcher rest = REST.matcher(segment);
            if (i == pattern.size() - 1 && rest.matches()) {
                values.put(
                        Objects.requireNonNullElse(rest.group(1), UNNAMED),
                        String.join("/", path.subList(i, path.size())));
                return true;
            }
            if (i == path.size() || !(segment.equals(path.get(i)) || segment.matches(":\\w+"))) {
                return false;
            }
            if (segment.startsWith(":")) {
                values.put(segment.substring(1), path.get(i));
            }
        }
        return pattern.size() == path.size();
    }

    private static List<String> segments(String path) {
        return DocsArea.segments(Route.of(path));
    }

    private static String text(Data rule, String key) {
        return rule.get(key).text().orElse("");
    }
}
