package io.github.llmstxt.framework.built;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.OpenRoutes;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the host does with a folder besides serving its files, as far as the repository shows. */
final class StaticHost {
    private static final String[] OTHER_HOSTS = {
        "netlify.toml",
        "_redirects",
        "_headers",
        "vercel.json",
        "firebase.json",
        "wrangler.toml",
        "wrangler.json",
        "wrangler.jsonc"
    };
    private static final Pattern PATH_PART =
            Pattern.compile("(?<rest>/?(?::\\w+\\*|\\*+|(?::\\w+)?\\(.*\\))|:\\w+\\+)|(?<segment>:\\w+)|.");
    private static final Pattern APACHE_RULE =
            Pattern.compile("(?im)^\\s*Redirect(?:Permanent)?\\s+(?:\\w+\\s+)?(?<path>/\\S*)");

    private final Repository repository;
    private final RepoPath folder;
    private final boolean rendersMarkdown;

    StaticHost(Repository repository, RepoPath folder) {
        this.repository = repository;
        this.folder = folder;
        this.rendersMarkdown = (folder.isRoot() || folder.value().equals("docs"))
                && !repository.isFile(folder.resolve(".nojekyll"))
                && config(OTHER_HOSTS).isEmpty()
                && repository.list(RepoPath.of(".github/workflows")).stream().noneMatch(this::uploadsAsIs);
    }

    /** Jekyll, which GitHub Pages runs unless it is told not to, leaves out names that start with an underscore. */
    boolean serves(RepoPath path) {
        return !path.name().startsWith(".") && !(rendersMarkdown && path.name().startsWith("_"));
    }

    /** Whether the host sends {@code a.html} on to {@code a}. */
    boolean hasCleanUrls() {
        return data("vercel.json").get("cleanUrls").isTrue()
                || data("firebase.json").get("hosting").get("cleanUrls").isTrue();
    }

    /** The routes of redirects and rewrites, and of the files that Jekyll would make into pages. */
    List<OpenRoutes> openRoutes(List<RepoPath> files) {
        List<OpenRoutes> routes = new ArrayList<>();
        for (RepoPath file : rendersMarkdown ? files : List.<RepoPath>of()) {
            if (file.extension().equals("md") || file.extension().equals("markdown")) {
                routes.add(only(Route.of(file.sibling(file.stem()).relativeTo(folder)), file));
                if (file.stem().equalsIgnoreCase("readme")) {
                    routes.add(only(Route.of(file.parent().relativeTo(folder)), file));
                }
            }
        }
        config("_redirects")
                .ifPresent(file -> repository
                        .textOrEmpty(file)
                        .lines()
                        .map(String::strip)
                        .filter(line -> !line.matches(".*\\s404!?"))
                        .forEach(line -> add(line.split("\\s", -1)[0], file, routes)));
        addRules("netlify.toml", data("netlify.toml"), routes);
        addRules("vercel.json", data("vercel.json"), routes);
        addRules("firebase.json", data("firebase.json").get("hosting"), routes);
        config(".htaccess").ifPresent(file -> {
            String rules = repository.textOrEmpty(file);
            APACHE_RULE.matcher(rules).results().forEach(rule -> add(rule.group(1) + "*", file, routes));
            if (rules.contains("RewriteRule")) {
                routes.add(OpenRoutes.under(Route.HOME, file));
            }
        });
        return routes;
    }

    static OpenRoutes only(Route route, RepoPath source) {
        return new OpenRoutes(Pattern.compile(Pattern.quote(route.looseKey())), source);
    }

    private void addRules(String name, Data settings, List<OpenRoutes> routes) {
        for (String key : List.of("redirects", "rewrites")) {
            for (Data rule : settings.get(key).items()) {
                // A rule for another host name, or one that gives the 404 page, serves nothing here.
                if (rule.get("has").isAbsent() && !rule.get("status").text().equals(Optional.of("404"))) {
                    rule.get("source")
                            .or(rule.get("from"))
                            .text()
                            .ifPresent(path -> add(path, config(name).orElseThrow(), routes));
                }
            }
        }
    }

    /** Whatever follows a wildcard is taken to match, which errs toward calling no link dead. */
    private static void add(String path, RepoPath source, List<OpenRoutes> routes) {
        if (!path.startsWith("/") && !path.startsWith("*")) {
            return;
        }
        StringBuilder keys = new StringBuilder();
        Matcher part = PATH_PART.matcher(path.replaceFirst("(?:/index)?\\.html$|/$", ""));
        while (part.find()) {
            if (part.group("rest") != null) {
                keys.append(part.group().startsWith("/") ? "(?:/.*)?" : ".*");
                break;
            }
            keys.append(part.group("segment") != null ? "[^/]++" : Pattern.quote(part.group()));
        }
        routes.add(new OpenRoutes(Pattern.compile(keys.toString()), source));
    }

    private boolean uploadsAsIs(RepoPath workflow) {
        String steps = repository.textOrEmpty(workflow);
        return (steps.contains("upload-pages-artifact") || steps.contains("actions-gh-pages"))
                && !steps.contains("jekyll-build-pages");
    }

    private Optional<RepoPath> config(String... names) {
        return repository.firstFile(folder, names).or(() -> repository.firstFile(RepoPath.ROOT, names));
    }

    /** A config that the host could not read either has no rules. */
    private Data data(String name) {
        try {
            return config(name).map(repository::data).orElse(Data.ABSENT);
        } catch (InputException e) {
            return Data.ABSENT;
        }
    }
}
