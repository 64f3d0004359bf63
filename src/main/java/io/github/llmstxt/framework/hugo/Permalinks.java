package io.github.llmstxt.framework.hugo;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Dates;
import io.github.llmstxt.core.text.Slugs;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.template.Values;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The routes of one language's pages. Follows {@code permalinks.go} and {@code page_paths.go}. */
final class Permalinks {
    private static final Pattern TOKEN = Pattern.compile("\\\\:|:(\\w+)(?:\\[(\\w*)(:?)(\\w*)])?");

    private record Rule(Predicate<ContentFile> applies, String pattern) {}

    private final ContentTree tree;
    private final HugoConfig config;
    private final String prefix;
    private final List<Rule> rules = new ArrayList<>();

    Permalinks(ContentTree tree, String prefix) {
        this.tree = tree;
        this.config = tree.config();
        this.prefix = prefix;
        Data permalinks = config.get("permalinks");
        for (Data rule : permalinks.items()) {
            PageMatcher target = PageMatcher.of(rule.get("target"), config.environment());
            rules.add(new Rule(target::matches, Values.text(rule.get("pattern"))));
        }
        addSectionRules("page", permalinks.get("page"));
        addSectionRules("section", permalinks.get("section"));
        addSectionRules("page", permalinks);
    }

    private void addSectionRules(String kind, Data patterns) {
        // In reverse order, so that a nested section comes before its parent.
        new TreeMap<>(patterns.entries()).descendingMap().forEach((key, pattern) -> {
            RepoPath section = RepoPath.of(key.strip());
            Predicate<ContentFile> inSection = section.isRoot()
                    ? file -> file.place().parent().isRoot()
                    : file -> RepoPath.of(file.path()).isWithin(section);
            pattern.text()
                    .ifPresent(text ->
                            rules.add(new Rule(inSection.and(file -> file.kind().equals(kind)), text)));
        });
    }

    Route route(HugoPage page) {
        ContentFile file = page.file();
        Optional<String> url = page.fields().get("url").nonBlankText();
        if (url.isPresent() && !file.place().isRoot()) {
            return explicitRoute(Urls.decode(expand(url.get(), page)));
        }
        Optional<String> expanded = rules.stream()
                .filter(rule -> !file.place().isRoot() && rule.applies().test(file))
                .findFirst()
                .map(rule -> RepoPath.of(expand(rule.pattern(), page)).value());
        Data uglySetting = config.get("uglyurls");
        boolean ugly = HugoConfig.isOn(uglySetting.isMapping() ? uglySetting.get(file.section()) : uglySetting);
        if (!file.kind().equals("page")) {
            return Route.of(prefix + sanitize(expanded.orElse(spelled(file.place()))) + (ugly ? "/index.html" : "/"));
        }
        String path = expanded.orElseGet(() -> page.slug()
                .map(slug -> spelled(file.place().parent()) + "/" + slug)
                .orElse(spelled(file.place())));
        if (expanded.isEmpty() && page.slug().orElse("").equals("index")) {
            return Route.of(prefix + sanitize(spelled(file.place().parent())) + "/");
        }
        return Route.of(prefix + sanitize(path) + (ugly ? ".html" : "/"));
    }

    private String spelled(RepoPath place) {
        return config.isOn("disablepathtolower")
                ? place.value()
                : ContentFile.logicalPath(place.value()).substring(1);
    }

    private Route explicitRoute(String url) {
        String path = (url.startsWith("/") ? "" : "/" + prefix) + url + (url.contains(".") ? "" : "/");
        return Route.of(path.endsWith("/index.html") ? path.substring(0, path.lastIndexOf('/') + 1) : path);
    }

    private String expand(String pattern, HugoPage page) {
        return TOKEN.matcher(pattern)
                .replaceAll(token -> Matcher.quoteReplacement(token.group(1) == null ? ":" : value(token, page)));
    }

    private String value(MatchResult token, HugoPage page) {
        ContentFile file = page.file();
        String name = file.place().name();
        String fileName = file.bundle() == ContentFile.Bundle.BRANCH ? "" : name;
        return switch (token.group(1)) {
            case "section" -> file.section();
            case "sections" -> slice(tree.sections(file), token, section -> spelled(RepoPath.of(section.name())));
            case "sectionslug" -> file.section().isEmpty() ? "" : sectionSlug(RepoPath.of(file.section()));
            case "sectionslugs" -> slice(tree.sections(file), token, this::sectionSlug);
            case "title" -> sanitize(page.title());
            case "slug" -> sanitize(page.slug().orElse(page.title()));
            case "filename" -> sanitize(fileName);
            case "slugorfilename" -> sanitize(page.slug().orElse(fileName));
            case "contentbasename" -> sanitize(name);
            case "slugorcontentbasename" -> sanitize(page.slug().orElse(name));
            default -> datePart(token, page.date().orElse(LocalDate.of(1, 1, 1).atStartOfDay(ZoneOffset.UTC)));
        };
    }

    private static String datePart(MatchResult token, ZonedDateTime date) {
        return switch (token.group(1)) {
            case "year" -> Integer.toString(date.getYear());
            case "2006" -> Dates.format(date, "%Y");
            case "06" -> Dates.format(date, "%y");
            case "month", "01" -> Dates.format(date, "%m");
            case "1" -> Dates.format(date, "%-m");
            case "monthname", "January" -> Dates.format(date, "%B");
            case "Jan" -> Dates.format(date, "%b");
            case "day", "02" -> Dates.format(date, "%d");
            case "2" -> Dates.format(date, "%-d");
            case "weekday" -> Dates.format(date, "%w");
            case "weekdayname", "Monday" -> Dates.format(date, "%A");
            case "Mon" -> Dates.format(date, "%a");
            case "yearday" -> Integer.toString(date.getDayOfYear());
            default -> token.group();
        };
    }

    private String sectionSlug(RepoPath section) {
        return sanitize(
                tree.at(section).map(page -> page.slug().orElse(page.title())).orElse(section.name()));
    }

    private static String slice(List<RepoPath> sections, MatchResult token, Function<RepoPath, String> naming) {
        int from = bound(token.group(2), 0, sections.size());
        boolean single = token.group(2) != null && token.group(3).isEmpty();
        int to = single ? from + 1 : bound(token.group(4), sections.size(), sections.size());
        return sections.stream().limit(to).skip(from).map(naming).collect(Collectors.joining("/"));
    }

    private static int bound(@Nullable String written, int fallback, int size) {
        if (written == null || written.isEmpty()) {
            return fallback;
        }
        return Math.max(0, written.equals("last") ? size - 1 : Math.min(size, Values.asInt(Data.of(written), 0)));
    }

    private String sanitize(String text) {
        String path = config.isOn("removepathaccents") ? Slugs.withoutAccents(text) : text;
        return config.isOn("disablepathtolower")
                ? safePath(path)
                : safePath(path).toLowerCase(Locale.ROOT);
    }

    /** Keeps letters, digits, marks and a few signs; white space between words becomes one hyphen. */
    static String safePath(String text) {
        StringBuilder path = new StringBuilder();
        boolean gap = false;
        for (int point : text.codePoints().toArray()) {
            if (Character.isLetterOrDigit(point) || Slugs.isMark(point) || "./\\_#+~-@".indexOf(point) >= 0) {
                path.append(gap && point != '-' ? "-" : "").appendCodePoint(point);
                gap = false;
            } else if (Character.isWhitespace(point) || Character.isSpaceChar(point)) {
                gap = !path.isEmpty() && path.charAt(path.length() - 1) != '-';
            }
        }
        return path.toString();
    }
}
