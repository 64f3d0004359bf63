package io.github.llmstxt.framework.eleventy;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Dates;
import io.github.llmstxt.language.template.Syntax;
import io.github.llmstxt.language.template.Values;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A template with its data.
 *
 * @param data with {@code page} and the computed values, and without the global data
 * @param route empty where only the build can tell it
 */
record EleventyPage(RepoPath source, Data data, Optional<Route> route, Optional<Syntax> syntax) {
    boolean isPost(RepoPath input) {
        Set<String> names = Set.of("post", "posts", "blog", "news");
        return data.get("tags").texts().stream().anyMatch(names::contains)
                || RepoPath.of(source.parent().relativeTo(input)).segments().stream()
                        .limit(1)
                        .anyMatch(names::contains);
    }

    /** Each language has a folder at the top, named by its code. */
    Edition edition(Optional<String> defaultLanguage) {
        String folder = route.map(Route::path).orElse("").split("/", 2)[0];
        boolean isTranslation =
                defaultLanguage.filter(code -> !code.equalsIgnoreCase(folder)).isPresent()
                        && List.of(Locale.getISOLanguages()).contains(folder.split("-", 2)[0])
                        && folder.length() <= "zh-Hant".length();
        return new Edition("", isTranslation ? folder : "");
    }

    Data asCollectionItem() {
        Data page = data.get("page");
        Data content = new Data.Unknown("content", 0);
        return Values.with(page, Map.of("data", data, "page", page, "templateContent", content, "content", content));
    }

    /** A draft, or a page that asks to be in no collection. */
    boolean isUnlisted() {
        return data.get("draft").saysTrue()
                || data.get("eleventyExcludeFromCollections").isTrue();
    }

    long date() {
        return Dates.parse(Values.text(data.get("page").get("date")), ZoneOffset.UTC)
                .map(ZonedDateTime::toEpochSecond)
                .orElse(0L);
    }
}
