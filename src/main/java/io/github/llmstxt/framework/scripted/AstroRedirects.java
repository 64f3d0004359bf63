package io.github.llmstxt.framework.scripted;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.text.Urls;
import java.util.HashMap;
import java.util.Map;

/** The {@code redirects} of an Astro config, with Starlight or without. */
public final class AstroRedirects {
    private AstroRedirects() {}

    /** A source is below the base, but a destination is a whole path. Parameters stay in their brackets. */
    public static Map<Route, String> of(Data config, SiteUrl url) {
        Map<Route, String> redirects = new HashMap<>();
        for (Map.Entry<String, Data> rule : config.get("redirects").entries().entrySet()) {
            rule.getValue()
                    .get("destination")
                    .or(rule.getValue())
                    .text()
                    .map(to -> Urls.hasScheme(to) ? to : url.origin() + Urls.resolvePath("/", to))
                    .ifPresent(to -> redirects.put(Route.of(Urls.decode(rule.getKey())), to));
        }
        return redirects;
    }
}
