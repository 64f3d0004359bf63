package io.github.llmstxt.framework.jekyll;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Dates;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.language.template.Values;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A Jekyll site's {@code _config.yml}. Follows {@code configuration.rb}.
 *
 * @param source the folder of the site's files
 * @param gems the lines of the Gemfile that name a gem
 * @param onGitHubPages whether GitHub Pages builds it, with the plugins and defaults that it turns on
 */
record JekyllConfig(Data values, RepoPath file, RepoPath source, List<String> gems, boolean onGitHubPages) {
    static final String[] FILE_NAMES = {"_config.yml", "_config.yaml", "_config.toml"};

    static JekyllConfig read(LoadContext context) {
        Repository repository = context.repository();
        Optional<RepoPath> file = repository.firstFile(context.root(), FILE_NAMES);
        Data values = file.map(repository::data).orElse(Data.ABSENT).or(Data.of(Map.of()));
        RepoPath source = context.root().resolve(Values.text(values.get("source")));
        Optional<RepoPath> gemfile = repository
                .firstFile(context.root(), "Gemfile")
                .or(() -> repository.firstFile(RepoPath.ROOT, "Gemfile"));
        List<String> gems = gemfile.stream()
                .flatMap(path -> repository.text(path).lines())
                .map(String::strip)
                .filter(line -> line.startsWith("gem"))
                .toList();
        return new JekyllConfig(
                values,
                file.orElse(context.root().resolve(FILE_NAMES[0])),
                source,
                gems,
                isOnGitHubPages(context, values, gems));
    }

    /** With no Gemfile to say so, it takes another sign: Jekyll itself runs without one too. */
    private static boolean isOnGitHubPages(LoadContext context, Data values, List<String> gems) {
        if (gems.stream().anyMatch(line -> line.contains("github-pages"))) {
            return true;
        }
        boolean ownBuild = gems.stream().anyMatch(line -> line.contains("jekyll") || line.startsWith("gemspec"))
                && (context.repository().isFile(context.root().resolve("Gemfile"))
                        || values.get("theme").isAbsent());
        return !ownBuild
                && (!values.get("remote_theme").isAbsent()
                        || Values.text(values.get("theme")).startsWith("jekyll-theme-")
                        || Values.text(values.get("url")).contains(".github.io")
                        || values.get("url").isAbsent()
                        || context.cname(context.root()).isPresent());
    }

    Data get(String key) {
        return values.get(key);
    }

    RepoPath folder(String key, String fallback) {
        return source.resolve(get(key).text().orElse(fallback));
    }

    /** For the plugins that GitHub Pages turns on by itself; {@code key} holds the plugin's settings. */
    boolean hasDefaultPlugin(String name, String key) {
        boolean listed = get("plugins").or(get("gems")).texts().contains(name)
                || gems.stream().anyMatch(line -> line.contains(name));
        return (listed || onGitHubPages) && !get(key).get("enabled").isFalse();
    }

    ZoneId zone() {
        return Dates.zone(get("timezone").nonBlankText());
    }

    boolean isMarkdown(RepoPath path) {
        String extensions = get("markdown_ext").text().orElse("markdown,mkdown,mkdn,mkd,md");
        return ("," + extensions.replace(" ", "") + ",").contains("," + path.extension() + ",");
    }

    /** The names of the collections other than posts. */
    List<String> collections() {
        Data collections = get("collections");
        return (collections.isMapping() ? collections.entries().keySet() : collections.texts())
                .stream().filter(name -> !name.equals("posts")).toList();
    }

    SiteUrl siteUrl(LoadContext context) {
        Optional<String> detected = get("url")
                .nonBlankText()
                .filter(url -> Urls.isHttp(url) && !SiteUrl.isLocal(url))
                .or(() -> context.cname(source))
                .or(() -> gitHubPagesUrl(context.repository()));
        String base = Values.text(get("baseurl"));
        return context.siteUrl(detected, Urls.isHttp(base) ? "" : base, file, values.lineOf("url"), "url");
    }

    /** Sites on other hosts use the {@code github-pages} gem too. */
    private Optional<String> gitHubPagesUrl(Repository repository) {
        boolean hostedElsewhere = Stream.of(RepoPath.ROOT, file.parent())
                .anyMatch(folder -> repository
                        .firstFile(folder, "netlify.toml", "vercel.json", "firebase.json")
                        .isPresent());
        String[] name = Values.text(get("repository")).split("/", -1);
        if (name.length != 2 || !onGitHubPages || hostedElsewhere) {
            return Optional.empty();
        }
        String host = name[0] + ".github.io";
        return Optional.of("https://" + host + (name[1].equalsIgnoreCase(host) ? "" : "/" + name[1]));
    }
}
