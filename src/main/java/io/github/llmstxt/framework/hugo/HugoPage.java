package io.github.llmstxt.framework.hugo;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Omission;
import io.github.llmstxt.core.text.Dates;
import io.github.llmstxt.language.template.Values;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A content file and its front matter, with what its ancestors cascade to it. Follows {@code hugolib/page__meta.go}.
 *
 * @param fields with keys in lower case
 * @param config the site's, in the page's language
 */
record HugoPage(ContentFile file, Data fields, HugoConfig config) {
    static final int UNWEIGHTED = Integer.MAX_VALUE;

    private static final List<String> DATE = List.of("date", "publishdate", "lastmod");
    private static final List<String> PUBLISH_DATE = List.of("publishdate", "date");
    private static final Map<String, List<String>> DATE_ALIASES = Map.of(
            "publishdate", List.of("publishdate", "pubdate", "published"),
            "expirydate", List.of("expirydate", "unpublishdate"),
            "lastmod", List.of("lastmod", "modified"));
    private static final Pattern DATED_NAME =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:[-T]\\d\\d-\\d\\d-\\d\\d)?[ _-]*(.*)");

    /** What themes call a page that only sends its reader on. */
    private static final List<String> REDIRECT_KEYS =
            List.of("manuallink", "manuallinkrelref", "menupageref", "menuurl", "bookhref", "redirect_to", "redirect");

    /** A custom field, which may stand at the top or under {@code params}. */
    Data param(String key) {
        return fields.get("params").get(key).or(fields.get(key));
    }

    /** Every field, the custom ones among the others. */
    Data params() {
        return fields.overriddenBy(fields.get("params"));
    }

    String title() {
        return fields.get("title").text().orElse("");
    }

    String type() {
        return fields.get("type").nonBlankText().orElse(file.section());
    }

    String linkTitle() {
        return fields.get("linktitle").nonBlankText().orElse(title());
    }

    Optional<String> slug() {
        return fields.get("slug")
                .nonBlankText()
                .or(() -> dateKeys("date", DATE).contains(":filename")
                        ? datedName().map(name -> name.group(2)).filter(rest -> !rest.isEmpty())
                        : Optional.empty());
    }

    Optional<ZonedDateTime> date() {
        return date("date", DATE);
    }

    long epochSecond() {
        return date().map(ZonedDateTime::toEpochSecond).orElse(0L);
    }

    /** Of a page or a menu entry. Zero is no weight, and comes last. */
    static int weight(Data fields) {
        int weight = Values.asInt(fields.get("weight"), 0);
        return weight == 0 ? UNWEIGHTED : weight;
    }

    Optional<Omission> omission(Instant now) {
        Data build = fields.get("build").or(fields.get("_build"));
        String render = build.get("render").text().orElse("");
        String list = build.get("list").text().orElse("");
        if (isUnpublished(now)) {
            return Optional.of(Omission.DRAFT);
        }
        if (HugoConfig.isOn(fields.get("headless"))
                || Set.of("never", "link", "false").contains(render)
                || Set.of("never", "false").contains(list)
                || config.get("disablekinds").texts().contains(file.kind())
                || !hasHtml()) {
            return Optional.of(Omission.UNLISTED);
        }
        boolean redirects = REDIRECT_KEYS.stream()
                .anyMatch(key -> param(key).untagged() instanceof Data.Text text
                        && !text.value().isBlank());
        return redirects ? Optional.of(Omission.REDIRECT) : Optional.empty();
    }

    private boolean hasHtml() {
        List<String> outputs = fields.get("outputs").texts();
        return outputs.isEmpty() || outputs.stream().anyMatch("html"::equalsIgnoreCase);
    }

    private boolean isUnpublished(Instant now) {
        boolean draft =
                HugoConfig.isOn(fields.get("draft")) || fields.get("published").saysFalse();
        boolean future = date("publishdate", PUBLISH_DATE)
                .filter(date -> date.toInstant().isAfter(now))
                .isPresent();
        boolean expired = date("expirydate", List.of("expirydate"))
                .filter(date -> date.toInstant().isBefore(now))
                .isPresent();
        return (draft && !config.isOn("builddrafts"))
                || (future && !config.isOn("buildfuture"))
                || (expired && !config.isOn("buildexpired"));
    }

    private Optional<ZonedDateTime> date(String name, List<String> defaults) {
        for (String key : dateKeys(name, defaults)) {
            Optional<String> text = key.equals(":filename")
                    ? datedName().map(match -> match.group(1))
                    : fields.get(key).text();
            Optional<ZonedDateTime> date = text.flatMap(value ->
                    Dates.parse(value, Dates.zone(config.get("timezone").nonBlankText())));
            if (date.isPresent()) {
                return date;
            }
        }
        return Optional.empty();
    }

    private List<String> dateKeys(String name, List<String> defaults) {
        List<String> configured = config.get("frontmatter").get(name).texts();
        List<String> keys = new ArrayList<>();
        for (String written : configured.isEmpty() ? defaults : configured) {
            for (String key : written.equals(":default") ? defaults : List.of(written.toLowerCase(Locale.ROOT))) {
                keys.addAll(DATE_ALIASES.getOrDefault(key, List.of(key)));
            }
        }
        return keys;
    }

    private Optional<Matcher> datedName() {
        return Optional.of(DATED_NAME.matcher(file.place().name())).filter(Matcher::matches);
    }
}
