package io.github.llmstxt.framework.docusaurus;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The posts of one blog. Follows the blog plugin's {@code blogUtils.ts}. */
final class Blog {
    private static final Pattern DATED =
            Pattern.compile("(.*)(\\d{4})[-/](\\d{1,2})[-/](\\d{1,2})[-/]?(.*?)(?:/index)?");

    private record Post(Page page, String date) {}

    private Blog() {}

    /** The newest comes first. */
    static List<Page> load(ContentFolder content, Content dialect) {
        String base = content.routeBase("blog");
        Content localized = content.localize(dialect);
        return content.read(ContentFolder.MARKDOWN, source -> post(content, source, base, localized)).stream()
                .sorted(Comparator.comparing(Post::date).reversed())
                .map(Post::page)
                .toList();
    }

    /** Only a date in the path goes into the URL. */
    private static Post post(ContentFolder content, ContentFolder.Source source, String base, Content dialect) {
        String name = source.name();
        String slug = name.endsWith("/index") ? name.substring(0, name.length() - "/index".length()) : name;
        String date = "";
        Matcher dated = DATED.matcher(name);
        if (dated.matches()) {
            slug = String.join("/", dated.group(2), dated.group(3), dated.group(4), dated.group(1) + dated.group(5));
            date = String.join("-", dated.group(2), twoDigits(dated.group(3)), twoDigits(dated.group(4)));
        }
        Data frontMatter = source.file().frontMatter();
        Route route = content.language().route(base, source.routePart("slug").orElse(slug));
        return new Post(
                content.page(source, route, "", dialect).withKind(Page.Kind.POST),
                frontMatter.get("date").text().orElse(date));
    }

    private static String twoDigits(String number) {
        return number.length() < 2 ? "0" + number : number;
    }
}
