package io.github.llmstxt.framework.plain;

import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Languages;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells a docs folder's translations from the rest, by subfolders such as {@code zh-CN}. */
final class DocsTranslations {
    private static final Pattern README = Pattern.compile("(?i)readme[._-](?<language>[\\w-]++)\\.\\w+");

    private DocsTranslations() {}

    /** Whether a folder or a README is named as a translation. */
    static boolean namesTranslation(String name) {
        return isForeign(name)
                || languageOfReadme(name).isPresent()
                || List.of("i18n", "translations", "locales").contains(name);
    }

    /** The pages by the folder that is the top of their language. A lone language is no translation. */
    static Map<RepoPath, List<Page>> split(RepoPath docs, List<Page> pages) {
        boolean hasOriginal = pages.stream().anyMatch(page -> !isForeign(topOf(page, docs)));
        Set<String> translations = hasOriginal ? translationsIn(docs, pages) : Set.of();
        Map<RepoPath, List<Page>> byTop = new TreeMap<>();
        for (Page page : pages) {
            String top = topOf(page, docs);
            boolean isTranslation = translations.contains(top);
            String language =
                    isTranslation ? top : languageOfReadme(page.source().name()).orElse("");
            byTop.computeIfAbsent(
                            isTranslation || top.equals("en") ? docs.resolve(top) : docs, key -> new ArrayList<>())
                    .add(page.withEdition(new Edition("", language)));
        }
        return byTop;
    }

    /** A code that may be a topic, such as {@code it}, needs a clear one beside it and a page of the same name as that. */
    private static Set<String> translationsIn(RepoPath docs, List<Page> pages) {
        Set<String> translated = pages.stream()
                .filter(page -> isForeign(topOf(page, docs)))
                .map(page -> belowTop(page, docs))
                .collect(Collectors.toSet());
        return pages.stream()
                .filter(page -> isForeign(topOf(page, docs))
                        || (!Prose.isIndex(page.source()) && translated.contains(belowTop(page, docs))))
                .map(page -> topOf(page, docs))
                .filter(top -> Languages.mayName(top) && !Languages.isEnglish(top))
                .collect(Collectors.toSet());
    }

    private static boolean isForeign(String folder) {
        return Languages.names(folder) && !Languages.isEnglish(folder);
    }

    private static Optional<String> languageOfReadme(String name) {
        Matcher readme = README.matcher(name);
        return readme.matches()
                ? Optional.of(readme.group("language")).filter(code -> Languages.mayName(code.toLowerCase(Locale.ROOT)))
                : Optional.empty();
    }

    private static String belowTop(Page page, RepoPath docs) {
        return page.source().relativeTo(docs.resolve(topOf(page, docs)));
    }

    private static String topOf(Page page, RepoPath docs) {
        return page.source().relativeTo(docs).split("/", 2)[0];
    }
}
