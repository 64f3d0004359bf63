package io.github.llmstxt.framework.templated;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.text.Urls;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The front matter of jekyll-redirect-from, which Eleventy sites use too. Follows its {@code redirectable.rb}. */
public final class Redirects {
    private Redirects() {}

    public static Map<Route, String> of(List<Page> pages, SiteUrl url) {
        Map<Route, String> redirects = new HashMap<>();
        for (Page page : pages) {
            Data fields = page.frontMatter();
            Optional<String> away = fields.get("redirect_to").texts().stream()
                    .findFirst()
                    .map(link -> Urls.hasScheme(link) ? link : url.resolve(Route.of(link)));
            away.ifPresent(target -> redirects.put(page.route(), target));
            for (String old :
                    fields.get("redirect_from").or(fields.get("redirectFrom")).texts()) {
                redirects.putIfAbsent(Route.of(old), away.orElse(url.resolve(page.route())));
            }
        }
        return redirects;
    }
}
