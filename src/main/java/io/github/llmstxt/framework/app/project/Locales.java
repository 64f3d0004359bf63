package io.github.llmstxt.framework.app.project;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The languages of an app.
 *
 * @param main the default language, which is the one that is listed
 * @param pathnames the routes that have other paths in some languages, as next-intl takes them
 */
public record Locales(List<String> all, String main, Prefix prefix, Data pathnames) {
    public static final Locales NONE = new Locales(List.of(), "", Prefix.NOT_FOR_MAIN, Data.ABSENT);

    /** Which languages have their code at the start of a URL. */
    public enum Prefix {
        ALWAYS,
        NOT_FOR_MAIN,
        NEVER
    }

    private static final Pattern CODE = Pattern.compile("[a-z]{2,3}(?:[-_][A-Za-z]{2,4}){0,2}");

    /** No languages unless each name is a language's code. Without a default, that is English or the first. */
    public static Locales of(List<String> all, Optional<String> main, Prefix prefix) {
        if (all.isEmpty() || !all.stream().allMatch(CODE.asMatchPredicate())) {
            return NONE;
        }
        return new Locales(
                all, main.filter(all::contains).orElse(all.contains("en") ? "en" : all.get(0)), prefix, Data.ABSENT);
    }

    public Locales withPrefix(Prefix value) {
        return isEmpty() ? this : new Locales(all, main, value, pathnames);
    }

    Locales withPathnames(Data value) {
        return new Locales(all, main, prefix, value);
    }

    /** The path that visitors see in a language, for a route's own path. */
    public String translated(String path, String language) {
        Data names = pathnames.get("/" + path);
        return names.get(language).or(names).text().orElse(path);
    }

    /** A route's path, less its language and its ending. */
    public String pathOf(Route route) {
        return unprefixed(RepoPath.of(route.looseKey()).value());
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    /** What stands for the language in a URL; empty if nothing does. */
    public String segment(String language) {
        return prefix == Prefix.NEVER || (prefix == Prefix.NOT_FOR_MAIN && language.equals(main)) ? "" : language;
    }

    public Edition edition(String language) {
        return language.equals(main) ? Edition.DEFAULT : new Edition("", language);
    }

    /** The language that the path's first segment names. */
    public Optional<String> languageOf(String path) {
        String first = path.split("/", 2)[0];
        return all.stream().filter(first::equalsIgnoreCase).findFirst();
    }

    /** The path less a first segment that names a language. */
    public String unprefixed(String path) {
        return languageOf(path)
                .map(language -> path.substring(Math.min(path.length(), language.length() + 1)))
                .orElse(path);
    }
}
