package io.github.llmstxt.framework.jekyll;

import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Dates;
import io.github.llmstxt.core.text.Slugs;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Jekyll's permalink styles and placeholders. Follows {@code url.rb} and {@code drops/url_drop.rb}. */
final class JekyllRoutes {
    private static final Pattern PLACEHOLDER = Pattern.compile(":([a-z_]*[a-z])");
    private static final Map<String, String> STYLES = Map.of(
            "date", "/:categories/:year/:month/:day/:title:output_ext",
            "pretty", "/:categories/:year/:month/:day/:title/",
            "ordinal", "/:categories/:year/:y_day/:title:output_ext",
            "weekdate", "/:categories/:year/W:week/:short_day/:title:output_ext",
            "none", "/:categories/:title:output_ext");
    private static final Map<String, String> DATE_FORMATS = Map.ofEntries(
            Map.entry("year", "%Y"),
            Map.entry("short_year", "%y"),
            Map.entry("w_year", "%G"),
            Map.entry("month", "%m"),
            Map.entry("i_month", "%-m"),
            Map.entry("short_month", "%b"),
            Map.entry("long_month", "%B"),
            Map.entry("day", "%d"),
            Map.entry("i_day", "%-d"),
            Map.entry("y_day", "%j"),
            Map.entry("w_day", "%u"),
            Map.entry("short_day", "%a"),
            Map.entry("long_day", "%A"),
            Map.entry("week", "%V"),
            Map.entry("hour", "%H"),
            Map.entry("minute", "%M"),
            Map.entry("second", "%S"));

    private final JekyllConfig config;
    private final ZonedDateTime now;
    private final String postPattern;

    JekyllRoutes(JekyllConfig config, Instant now) {
        this.config = config;
        this.now = now.atZone(config.zone());
        String style = config.get("permalink").nonBlankText().orElse("date");
        this.postPattern = STYLES.getOrDefault(style, style);
    }

    Route of(JekyllFile file) {
        String pattern = file.fields().get("permalink").nonBlankText().orElseGet(() -> pattern(file));
        return Route.of(
                PLACEHOLDER.matcher(pattern).replaceAll(name -> Matcher.quoteReplacement(value(name.group(1), file))));
    }

    private String pattern(JekyllFile file) {
        String ending = Stream.of("/", ":output_ext")
                .filter(postPattern::endsWith)
                .findFirst()
                .orElse("");
        if (file.collection().equals(JekyllFile.PAGES)) {
            return file.readmeIndex() || file.path().stem().equals("index") ? "/:path/" : "/:path/:basename" + ending;
        }
        return config.get("collections")
                .get(file.collection())
                .get("permalink")
                .nonBlankText()
                .orElse(file.isPost() ? postPattern : "/:collection/:path" + ending);
    }

    private String value(String placeholder, JekyllFile file) {
        RepoPath path = file.path();
        boolean isPage = file.collection().equals(JekyllFile.PAGES);
        return switch (placeholder) {
            case "output_ext" -> ".html";
            case "basename" -> path.stem();
            case "path" ->
                isPage
                        ? path.parent().value()
                        : path.sibling(path.stem()).value().replace("_" + file.collection() + "/", "");
            default -> isPage ? ":" + placeholder : documentValue(placeholder, file);
        };
    }

    private String documentValue(String placeholder, JekyllFile file) {
        return switch (placeholder) {
            case "collection" -> file.collection();
            case "name" -> slugify(file.path().stem());
            case "slug" -> slugify(file.slug());
            case "title" -> Slugs.hyphenate(file.slug(), "._~!$&'()+,;=@");
            case "categories" -> categories(file, name -> name.toLowerCase(Locale.ROOT));
            case "slugified_categories" -> categories(file, JekyllRoutes::slugify);
            default ->
                DATE_FORMATS.containsKey(placeholder)
                        ? Dates.format(file.date(now.getZone()).orElse(now), DATE_FORMATS.get(placeholder))
                        // Jekyll refuses any other, so the site has a plugin that takes it from the front matter.
                        : file.fields().get(placeholder).text().orElse(":" + placeholder);
        };
    }

    private static String categories(JekyllFile file, UnaryOperator<String> spelling) {
        return file.categories().stream().map(spelling).distinct().collect(Collectors.joining("/"));
    }

    private static String slugify(String text) {
        return Slugs.hyphenate(text, "").toLowerCase(Locale.ROOT);
    }
}
