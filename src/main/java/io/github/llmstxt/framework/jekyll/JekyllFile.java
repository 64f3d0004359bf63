package io.github.llmstxt.framework.jekyll;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Dates;
import io.github.llmstxt.language.template.Values;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A file that Jekyll renders.
 *
 * @param path from the site's source folder, or for a collection's document from the folder of the collections
 * @param collection {@link #PAGES} for a file outside every collection
 * @param fields its front matter, over the defaults
 * @param readmeIndex whether it is a README that stands in for its folder's index
 */
record JekyllFile(RepoPath source, RepoPath path, String collection, Data fields, boolean readmeIndex) {
    static final String PAGES = "pages";
    static final String POSTS = "posts";

    private static final Pattern DATED_NAME = Pattern.compile("(\\d{4}-\\d{1,2}-\\d{1,2})-(.*)");
    private static final Pattern YAML_TIME = Pattern.compile("\\d{4}-\\d\\d-\\d\\d[Tt ]+\\d{1,2}:\\d\\d:\\d\\d.*");

    static boolean hasDatedName(RepoPath file) {
        return DATED_NAME.matcher(file.stem()).matches();
    }

    boolean isPost() {
        return collection.equals(POSTS);
    }

    /** The documents of a collection with no {@code output} are only for other pages to show. */
    boolean isWritten(JekyllConfig config) {
        return isPost()
                || collection.equals(PAGES)
                || config.get("collections").get(collection).get("output").isTrue();
    }

    /** Jekyll holds back future posts, but GitHub Pages does not. */
    boolean isPublished(JekyllConfig config, Instant now) {
        boolean future = !collection.equals(PAGES)
                && date(config.zone())
                        .filter(date -> date.toInstant().isAfter(now))
                        .isPresent();
        return (!fields.get("published").isFalse() || config.get("unpublished").isTrue())
                && (!future
                        || config.get("future")
                                .or(Data.of(config.onGitHubPages()))
                                .isTrue());
    }

    String slug() {
        Matcher name = DATED_NAME.matcher(path.stem());
        return fields.get("slug").nonBlankText().orElse(name.matches() ? name.group(2) : path.stem());
    }

    /** YAML takes a full time with no offset as UTC, whereas Jekyll reads any other date in the site's zone. */
    Optional<ZonedDateTime> date(ZoneId zone) {
        return fields.get("date")
                .text()
                .flatMap(text -> Dates.parse(text, YAML_TIME.matcher(text).matches() ? ZoneOffset.UTC : zone))
                .or(() -> hasDatedName(path) ? Dates.parse(path.stem(), zone) : Optional.empty())
                .map(date -> date.withZoneSameInstant(zone));
    }

    /** The folders above {@code _posts}, then those of the front matter. */
    List<String> categories() {
        List<String> segments = path.segments();
        List<String> categories = new ArrayList<>(segments.subList(0, Math.max(0, segments.indexOf("_posts"))));
        categories.addAll(names("category", "categories"));
        return categories.stream().distinct().toList();
    }

    /** Only the plural key splits text at its spaces. */
    List<String> names(String singularKey, String pluralKey) {
        Data singular = fields.get(singularKey);
        Data plural = fields.get(pluralKey);
        Stream<String> names = singular.isAbsent() && !plural.isSequence()
                ? Stream.of(Values.text(plural).split("\\s+"))
                : Stream.concat(plural.items().stream().map(Values::text), singular.texts().stream());
        return names.filter(name -> !name.isEmpty()).toList();
    }
}
