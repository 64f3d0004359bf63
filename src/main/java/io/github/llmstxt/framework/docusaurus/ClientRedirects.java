package io.github.llmstxt.framework.docusaurus;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.script.Script;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The old routes that the client-redirects plugin sends on. Follows its {@code collectRedirects.ts}. */
final class ClientRedirects {
    private ClientRedirects() {}

    static Map<Route, String> of(Script script, List<Data> instances, List<Page> pages, SiteUrl url) {
        Map<Route, String> redirects = new HashMap<>();
        for (Data options : instances) {
            for (Data redirect : options.get("redirects").items()) {
                redirect.get("to")
                        .text()
                        .ifPresent(to -> add(
                                redirects,
                                redirect.get("from"),
                                Urls.hasScheme(to)
                                        ? to
                                        : url.resolve(Route.of(Urls.decode(to)).path())));
            }
            Data creator = options.get("createRedirects");
            for (Page page : script.isFunction(creator) ? pages : List.<Page>of()) {
                if (page.edition().isDefault() && page.omission().isEmpty()) {
                    add(
                            redirects,
                            script.call(creator, Data.of("/" + page.route().path())),
                            url.resolve(page.route()));
                }
            }
        }
        return redirects;
    }

    private static void add(Map<Route, String> redirects, Data from, String to) {
        from.texts().forEach(path -> redirects.putIfAbsent(Route.of(Urls.decode(path)), to));
    }
}
