package io.github.llmstxt.framework.plain;

import io.github.llmstxt.site.Edition;
import io.github.llmstxt.site.Page;
import io.github.llmstxt.source.RepoPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Tells a docs folder's translations from the rest, by subfolders such as {@code zh-CN}. */
final class LanguageFolders {
    /** Only languages whose codes are unlikely names for a topic, unlike {@code id} or {@code cs}. */
    private static final Pattern TRANSLATION =
            Pattern.compile("(ar|de|es|fa|fr|it|ja|ko|nl|pl|pt|ru|tr|uk|vi|zh)([-_]([A-Za-z]{2}|Han[st]))?");

    private static final Pattern TRANSLATED_README = Pattern.compile("(?i)readme[._-][a-z]{2}([-_][a-z]{2,4})?\\.\\w+");

    private LanguageFolders() {}

    /** Whether a folder or a README is named as a translation. */
    static boolean namesTranslation(String name) {
        return TRANSLATION.matcher(name).matches()
                || TRANSLATED_README.matcher(name).matches()
                || List.of("i18n", "translations", "locales").contains(name);
    }

    /** The pages by the folder that is the top of their language. A lone language is no translation. */
    static Map<RepoPath, List<Page>> split(RepoPath docs, List<Page> pages) {
        boolean hasOriginal = pages.stream()
                .anyMatch(page -> !TRANSLATION.matcher(topOf(page, docs)).matches());
        Map<RepoPath, List<Page>> byTop = new TreeMap<>();
        for (Page page : pages) {
            String top = topOf(page, docs);
            boolean isTranslation = hasOriginal && TRANSLATION.matcher(top).matches();
            byTop.computeIfAbsent(
                            isTranslation || top.equals("en") ? docs.resolve(top) : docs, key -> new ArrayList<>())
                    .add(isTranslation ? page.withEdition(new Edition("", top)) : page);
        }
        return byTop;
    }

    private static String topOf(Page page, RepoPath docs) {
        return page.source().relativeTo(docs).split("/", 2)[0];
    }
}
