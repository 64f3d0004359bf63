package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The static-i18n plugin: the languages, and the files of each. Follows its {@code suffix.py} and {@code folder.py}.
 */
final class Translations {
    private static final Pattern LOCALE = Pattern.compile("[a-z]{2}(-[A-Za-z]{4})?([-_][A-Z]{2})?");

    private final Data options;
    private final boolean enabled;
    private final boolean inFolders;
    private final List<Language> languages = new ArrayList<>();

    Translations(MkDocsConfig config) {
        options = config.plugin("i18n").orElse(Data.ABSENT);
        inFolders = options.get("docs_structure").text().orElse("").equals("folder");
        Map<String, Data> declared = declaredLanguages();
        enabled = !declared.isEmpty();
        String main = options.get("default_language")
                .text()
                .or(() -> declared.keySet().stream()
                        .filter(locale -> declared.getOrDefault(locale, Data.ABSENT)
                                .get("default")
                                .isTrue())
                        .findFirst())
                .orElse("");
        RepoPath docs = config.docsDir();
        languages.add(new Language(
                main, true, inFolders ? docs.resolve(main) : docs, declared.getOrDefault(main, Data.ABSENT)));
        declared.forEach((locale, own) -> {
            if (!locale.equals(main)
                    && !locale.equals("null")
                    && !own.get("build").isFalse()) {
                languages.add(new Language(locale, false, inFolders ? docs.resolve(locale) : docs, own));
            }
        });
    }

    /** The default language comes first. */
    List<Language> languages() {
        return languages;
    }

    /** A language's own files, and the default language's where it has none and falls back. */
    List<Doc> docsIn(Language language, List<Doc> all) {
        boolean fallsBack = !options.get("fallback_to_default").isFalse();
        Map<RepoPath, Doc> chosen = new TreeMap<>(Doc.ORDER);
        for (Doc doc : all) {
            Optional<String> mark = markOf(doc.path());
            String locale = mark.orElse(languages.get(0).locale());
            RepoPath path = mark.isPresent() ? unmarked(doc.path()) : doc.path();
            if (locale.equals(language.locale()) && mark.isPresent()) {
                chosen.put(path, new Doc(path, doc.source()));
            } else if (locale.equals(languages.get(0).locale()) && (language.isDefault() || fallsBack)) {
                chosen.putIfAbsent(path, new Doc(path, doc.source()));
            }
        }
        // Both would be served at the folder's URL, and MkDocs keeps the index.
        return chosen.values().stream()
                .filter(doc -> !doc.path().stem().equals("README")
                        || !chosen.containsKey(doc.path().sibling("index.md")))
                .toList();
    }

    /** What a link in that language may call the page at a path: from its own sources, or from those it falls back on. */
    List<RepoPath> namesOf(RepoPath path, Language language) {
        return Stream.of(language, languages.get(0))
                .map(owner -> owner.folder().resolve(path.value()))
                .distinct()
                .toList();
    }

    /** The language that a route is served in. */
    Language languageOf(Route route) {
        return languages.stream()
                .filter(language -> !language.isDefault() && route.path().startsWith(language.routePrefix()))
                .findFirst()
                .orElse(languages.get(0));
    }

    /** The path less its language's folder or suffix, if it has one. */
    RepoPath withoutLanguage(RepoPath path) {
        return markOf(path).isPresent() ? unmarked(path) : path;
    }

    private Optional<String> markOf(RepoPath path) {
        if (!enabled || path.isRoot()) {
            return Optional.empty();
        }
        String stem = path.stem();
        String mark = inFolders ? path.segments().get(0) : stem.substring(stem.lastIndexOf('.') + 1);
        boolean isLocale = LOCALE.matcher(mark).matches()
                || languages.stream().anyMatch(language -> language.locale().equals(mark));
        return isLocale && !mark.equals(inFolders ? path.value() : stem) ? Optional.of(mark) : Optional.empty();
    }

    private RepoPath unmarked(RepoPath path) {
        if (inFolders) {
            return RepoPath.of(path.value().substring(path.value().indexOf('/') + 1));
        }
        return path.sibling(RepoPath.of(path.stem()).stem() + "." + path.extension());
    }

    /** A list since version 1 of the plugin, and a mapping before. */
    private Map<String, Data> declaredLanguages() {
        Map<String, Data> declared =
                new LinkedHashMap<>(options.get("languages").entries());
        for (Data language : options.get("languages").items()) {
            language.get("locale").text().ifPresent(locale -> declared.put(locale, language));
        }
        return declared;
    }
}
