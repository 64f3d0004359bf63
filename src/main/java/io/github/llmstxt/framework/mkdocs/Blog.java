package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.LinkRules;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Dates;
import io.github.llmstxt.core.text.Names;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One instance of Material's blog plugin. Its paths lie below {@code docs_dir}. Follows {@code blog/plugin.py}. */
record Blog(MkDocsConfig config, Data options) {
    private static final Pattern NOT_IN_SLUG = Pattern.compile("<[^<>]*+>|[^\\p{L}\\p{N}_ -]");

    static List<Blog> all(MkDocsConfig config) {
        // Other themes have plugins of this name that do not move pages.
        Data theme = config.get("theme");
        String name = theme.get("name").or(theme).text().orElse("material");
        boolean isOtherPlugin = name.equals("mkdocs") || name.equals("readthedocs");
        return isOtherPlugin
                ? List.of()
                : config.instances("blog").stream()
                        .map(options -> new Blog(config, options))
                        .toList();
    }

    RepoPath folder() {
        return RepoPath.of(option("blog_dir", "blog"));
    }

    RepoPath postFolder() {
        return RepoPath.of(option("post_dir", "{blog}/posts").replace("{blog}", folder().value()));
    }

    /** The files beside the posts are served from the blog's own folder. */
    LinkRules.AssetFolder assets() {
        return new LinkRules.AssetFolder(
                config.docsDir().resolve(postFolder().value()), folder().isRoot() ? "" : folder().value() + "/");
    }

    /** Whether the page at a path is one of the plugin's lists of posts. A blog that is the whole site keeps its home. */
    boolean isView(RepoPath path) {
        String below = path.relativeTo(folder());
        return (below.equals("index.md") && !folder().isRoot()) || below.matches("(archive|category|author|page)/.*");
    }

    boolean isDraft(Data meta, Instant now) {
        if (options.get("draft").isTrue() || meta.get("draft").isFalse()) {
            return false;
        }
        return meta.get("draft").saysTrue()
                || (options.get("draft_if_future_date").isTrue()
                        && dateOf(meta)
                                .filter(date -> date.toInstant(ZoneOffset.UTC).isAfter(now))
                                .isPresent());
    }

    static Optional<LocalDateTime> dateOf(Data meta) {
        return meta.get("date")
                .get("created")
                .or(meta.get("date"))
                .text()
                .flatMap(text -> Dates.parse(text, ZoneOffset.UTC))
                .map(ZonedDateTime::toLocalDateTime);
    }

    /** The path that the plugin moves a post to; empty if that takes a date that it lacks, or the site's own code. */
    Optional<RepoPath> pathOf(RepoPath path, Data meta, String body) {
        String title =
                meta.get("title").text().or(() -> Doc.heading(body)).orElseGet(() -> Names.humanize(path.stem()));
        Map<String, Optional<String>> values = new TreeMap<>(Map.of(
                "{date}", dateOf(meta).flatMap(this::format),
                "{file}", Optional.of(path.stem()),
                "{slug}", meta.get("slug").nonBlankText().or(() -> slug(title, "post")),
                "{categories}", categories(meta)));
        String url = option("post_url_format", "{date}/{slug}");
        for (Map.Entry<String, Optional<String>> value : values.entrySet()) {
            if (url.contains(value.getKey()) && value.getValue().isEmpty()) {
                return Optional.empty();
            }
            url = url.replace(value.getKey(), value.getValue().orElse(""));
        }
        return Optional.of(folder().resolve(RepoPath.of(url).value() + ".md"));
    }

    private Optional<String> categories(Data meta) {
        List<Optional<String>> slugs = meta.get("categories").texts().stream()
                .limit((long) Math.max(
                        0, options.get("post_url_max_categories").number().orElse(1)))
                .map(name -> slug(name, "categories"))
                .toList();
        return slugs.contains(Optional.<String>empty())
                ? Optional.empty()
                : Optional.of(slugs.stream().flatMap(Optional::stream).collect(Collectors.joining("/")));
    }

    private Optional<String> format(LocalDateTime date) {
        Locale locale =
                Locale.forLanguageTag(config.get("theme").get("language").text().orElse("en"));
        try {
            return Optional.of(DateTimeFormatter.ofPattern(option("post_url_date_format", "yyyy/MM/dd"), locale)
                    .format(date));
        } catch (IllegalArgumentException | DateTimeException unknownPattern) {
            return Optional.empty();
        }
    }

    /** What {@code pymdownx.slugs.slugify} gives; empty if the config names another function. */
    private Optional<String> slug(String text, String subject) {
        Data function = options.get(subject + "_slugify");
        if (function instanceof Data.Tagged tagged && !tagged.name().endsWith("pymdownx.slugs.slugify")) {
            return Optional.empty();
        }
        Data arguments = function.get("kwds");
        boolean keepsCase = !function.isAbsent()
                && arguments.get("case").text().orElse("none").equals("none");
        boolean decomposes = arguments.get("normalize").text().orElse("").endsWith("D");
        String normal = Normalizer.normalize(text.strip(), decomposes ? Normalizer.Form.NFD : Normalizer.Form.NFC);
        String cased = keepsCase ? normal : normal.toLowerCase(Locale.ROOT);
        return Optional.of(
                NOT_IN_SLUG.matcher(cased).replaceAll("").replace(" ", option(subject + "_slugify_separator", "-")));
    }

    private String option(String key, String fallback) {
        return options.get(key).text().orElse(fallback);
    }
}
