package io.github.llmstxt.framework.app.content;

import io.github.llmstxt.core.config.ContentSettings;
import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.app.project.Locales;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A pattern from the config, such as {@code /blog/{year}/{slug}}. */
record UrlPattern(String text) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([\\w-]+)}");
    private static final Pattern DATE = Pattern.compile("(?<year>\\d{4})-(?<month>\\d\\d)-(?<day>\\d\\d)");

    static Mount mount(ContentSettings.Folder folder, LoadContext context) {
        RepoPath path = context.settingsFolder().resolve(folder.path());
        if (!context.repository().isFolder(path)) {
            throw new InputException(
                    "`content.folders` names " + path + ", which is no folder of the repository. Correct its `path`.");
        }
        if (!PLACEHOLDER.matcher(folder.url()).find() || Urls.hasScheme(folder.url())) {
            throw new InputException("the `url` of the content folder " + path
                    + " must be a path with a placeholder, such as /docs/{path}.");
        }
        return new Mount(path, Mount::isPublic, new UrlPattern(folder.url())::routeOf, Locales.NONE);
    }

    /** Empty if the page lacks a value that the pattern needs. */
    Optional<Route> routeOf(RepoPath file, Data meta) {
        Matcher placeholder = PLACEHOLDER.matcher(text);
        StringBuilder url = new StringBuilder();
        while (placeholder.find()) {
            Optional<String> value = valueOf(placeholder.group(1), file, meta);
            if (value.isEmpty()) {
                return Optional.empty();
            }
            placeholder.appendReplacement(url, Matcher.quoteReplacement(value.get()));
        }
        String filled = placeholder.appendTail(url).toString().replace("/.html", "/index.html");
        return Optional.of(
                Route.of(text.endsWith("/") ? filled : RepoPath.of(filled).value()));
    }

    private static Optional<String> valueOf(String key, RepoPath file, Data meta) {
        String path = Mount.pagePath(file);
        return switch (key) {
            case "path" -> Optional.of(path);
            case "name" -> Optional.of(RepoPath.of(path).name());
            case "slug" ->
                meta.get("slug")
                        .nonBlankText()
                        .or(() -> Optional.of(RepoPath.of(path).name()));
            case "year", "month", "day" -> {
                Matcher date = DATE.matcher(
                        meta.get("date").or(meta.get("pubDate")).text().orElse(path));
                yield date.find() ? Optional.of(date.group(key)) : Optional.empty();
            }
            default -> meta.get(key).nonBlankText();
        };
    }
}
