package io.github.llmstxt.framework.app.page;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An app's message files, such as {@code messages/en.json} or {@code locales/en/common.json}. */
final class Messages {
    private static final List<String> PARENTS =
            List.of("", "src", "src/lib", "app", "public", "i18n", "src/i18n", "src/lib/i18n");
    private static final List<String> FOLDERS = List.of("messages", "locales", "lang", "translations", "i18n");
    private static final Pattern CONFIG =
            Pattern.compile("(?:next|nuxt|astro|next-i18next)\\.config|middleware|i18n.*|routing|config|index");
    private static final Pattern DEFAULT_LOCALE = Pattern.compile(
            "(?i)(?:default_?Locale|fallbackLng|fallbackLocale)\\b[^'\"\\n]{0,40}['\"](?<locale>[a-z]{2}(?:-\\w+)?)['\"]");

    private final Repository repository;
    private final List<RepoPath> folders;
    private final String defaultLocale;
    private final Map<String, Data> byLocale = new ConcurrentHashMap<>();

    Messages(Repository repository, RepoPath root) {
        this.repository = repository;
        this.folders = PARENTS.stream()
                .flatMap(parent -> FOLDERS.stream().map(root.resolve(parent)::resolve))
                .filter(repository::isFolder)
                .toList();
        this.defaultLocale = PARENTS.stream()
                .flatMap(parent -> repository.list(root.resolve(parent)).stream())
                .filter(file -> CONFIG.matcher(file.stem()).matches()
                        && file.extension().matches("m?[jt]s")
                        && repository.isFile(file))
                .map(file -> DEFAULT_LOCALE.matcher(AppImports.orAbsent(() -> Data.of(repository.text(file)))
                        .text()
                        .orElse("")))
                .filter(Matcher::find)
                .map(found -> found.group("locale"))
                .findFirst()
                .orElse("en");
    }

    /** The language that a route's parameters name, else the app's default. */
    String localeOf(Map<String, String> params) {
        return Stream.of("locale", "lang", "lng")
                .map(name -> params.getOrDefault(name, ""))
                .filter(locale -> !locale.isEmpty())
                .findFirst()
                .orElse(defaultLocale);
    }

    Data of(String locale) {
        return byLocale.computeIfAbsent(locale, this::read);
    }

    /** A file in a language's folder is a namespace. Its keys are also found without it, as those of a default one are. */
    private Data read(String locale) {
        Map<String, Data> messages = new LinkedHashMap<>();
        for (RepoPath folder : folders) {
            repository
                    .firstFile(folder, locale + ".json")
                    .ifPresent(file -> data(file).entries().forEach(messages::putIfAbsent));
            List<RepoPath> files = repository.list(folder.resolve(locale)).stream()
                    .filter(file -> file.extension().equals("json"))
                    .toList();
            files.forEach(file -> messages.putIfAbsent(file.stem(), data(file)));
            files.stream()
                    .filter(file -> files.size() == 1
                            || file.stem().equals("common")
                            || file.stem().equals("translation"))
                    .forEach(file -> data(file).entries().forEach(messages::putIfAbsent));
        }
        return Data.of(messages);
    }

    private Data data(RepoPath file) {
        return AppImports.orAbsent(() -> repository.data(file));
    }
}
