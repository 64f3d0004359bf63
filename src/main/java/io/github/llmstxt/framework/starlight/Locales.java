package io.github.llmstxt.framework.starlight;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.language.script.Script;
import java.util.List;

/**
 * A site's locales, each by the first segment of its slugs. The root locale's is empty. Follows {@code utils/slugs.ts}.
 *
 * @param language the default locale's language tag
 */
record Locales(List<String> all, String main, String language) {

    /** From Starlight's options, else from Astro's own {@code i18n}. */
    static Locales of(Data own, Data defaultLocale, Data astro) {
        if (own.isMapping()) {
            List<String> all = own.entries().keySet().stream()
                    .filter(key -> !key.equals(Script.OTHER_KEYS))
                    .map(Locales::segment)
                    .toList();
            String key = defaultLocale.text().orElse(all.size() == 1 && !all.contains("") ? all.get(0) : "root");
            return new Locales(
                    all, segment(key), own.get(key).get("lang").text().orElse(key));
        }
        String main = astro.get("defaultLocale").text().orElse("en");
        boolean isPrefixed = astro.get("routing").get("prefixDefaultLocale").isTrue();
        List<String> all = astro.get("locales").items().stream()
                .flatMap(locale -> locale.get("path").or(locale).text().stream())
                .map(locale -> locale.equals(main) && !isPrefixed ? "" : locale)
                .toList();
        return new Locales(all, isPrefixed ? main : "", main);
    }

    /** The locale that a slug or a path from the docs folder starts with. */
    String at(String path) {
        String first = path.contains("/") ? path.substring(0, path.indexOf('/')) : path;
        return all.contains(first) ? first : "";
    }

    String withoutLocale(String path) {
        String locale = at(path);
        return locale.isEmpty() ? path : path.substring(Math.min(path.length(), locale.length() + 1));
    }

    static String within(String locale, String path) {
        return locale.isEmpty() || path.isEmpty() ? locale + path : locale + "/" + path;
    }

    /** What an edition calls the locale. */
    String editionName(String locale) {
        return locale.equals(main) ? "" : locale;
    }

    private static String segment(String key) {
        return key.equals("root") ? "" : key;
    }
}
