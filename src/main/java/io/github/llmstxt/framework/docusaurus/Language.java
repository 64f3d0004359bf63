package io.github.llmstxt.framework.docusaurus;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.scripted.ScriptedConfig;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * One locale's build of the site. Follows {@code server/i18n.ts}.
 *
 * @param prefix what its routes start with
 * @param translations the folder that holds its translated sources
 * @param isWanted whether the user asked for it, so that its untranslated pages are needed too
 * @param trailingSlash the site's setting, which may be absent
 */
record Language(
        String name, boolean isDefault, String prefix, RepoPath translations, boolean isWanted, Data trailingSlash) {

    /** The default comes first. A locale that is served from another site is left out. */
    static List<Language> all(ScriptedConfig config, SiteUrl url) {
        Data i18n = config.data().get("i18n");
        Data trailingSlash = config.known(config.data(), "trailingSlash");
        String first = i18n.get("defaultLocale").text().orElse("en");
        Set<String> names = new LinkedHashSet<>(List.of(first));
        names.addAll(i18n.get("locales").texts());
        List<Language> languages = new ArrayList<>();
        for (String name : names) {
            Data own = i18n.get("localeConfigs").get(name);
            boolean isDefault = name.equals(first);
            String base = new SiteUrl("", config.data().get("baseUrl").text().orElse("/")).basePath();
            String ownBase =
                    new SiteUrl("", own.get("baseUrl").text().orElse(isDefault ? base : base + name)).basePath();
            boolean isHere = ownBase.startsWith(base)
                    && own.get("url")
                            .text()
                            .flatMap(SiteUrl::parse)
                            .map(other -> other.origin().equals(url.origin()))
                            .orElse(true);
            if (isHere || isDefault) {
                RepoPath folder = config.folder(i18n, "path", config.root(), "i18n")
                        .resolve(own.get("path").text().orElse(name));
                boolean isWanted = isDefault || config.isWantedLanguage(name);
                languages.add(new Language(
                        name,
                        isDefault,
                        isHere ? ownBase.substring(base.length()) : "",
                        folder,
                        isWanted,
                        trailingSlash));
            }
        }
        return languages;
    }

    Edition edition(String version) {
        return new Edition(version, isDefault ? "" : name);
    }

    /** Joins the parts with single slashes. Unless the config decides, the last part says whether one ends it. */
    Route route(String... parts) {
        String path = Route.of("/" + String.join("/", parts)).path();
        boolean endsInSlash =
                trailingSlash.isTrue() || (!trailingSlash.isFalse() && parts[parts.length - 1].endsWith("/"));
        String bare = path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
        return Route.of(prefix + bare + (endsInSlash && !bare.isEmpty() ? "/" : ""));
    }
}
