package io.github.llmstxt.framework.docusaurus;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.framework.scripted.Sidebar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The site's top menu, which names and orders the sidebars of one version and language. */
record Navbar(Data config, SiteUrl url, Language language, List<Sidebars> plugins) {

    List<NavNode> navigation() {
        List<Sidebar> sidebars = plugins.stream()
                .flatMap(plugin -> plugin.byId().values().stream())
                .toList();
        return Sidebar.join(sidebars, links(config.get("themeConfig").get("navbar")));
    }

    private List<Sidebar.MenuLink> links(Data menu) {
        List<Sidebar.MenuLink> links = new ArrayList<>();
        for (Data item : menu.get("items").items()) {
            item.get("label")
                    .nonBlankText()
                    .ifPresent(label -> target(item)
                            .ifPresent(route -> links.add(new Sidebar.MenuLink(label, route, isSection(item)))));
            links.addAll(links(item));
        }
        return links;
    }

    /** These stay lit while the reader is anywhere in their sidebar. */
    private static boolean isSection(Data item) {
        return !item.get("type").isAbsent()
                || !item.get("activeBasePath").or(item.get("activeBaseRegex")).isAbsent();
    }

    private Optional<Route> target(Data item) {
        String pluginId = item.get("docsPluginId").text().orElse("default");
        Optional<Sidebars> plugin = plugins.stream()
                .filter(each -> Plugins.id(each.docs().version().options()).equals(pluginId))
                .findFirst();
        return switch (item.get("type").text().orElse("")) {
            case "doc" ->
                plugin.flatMap(found -> item.get("docId").text().flatMap(found.docs()::find))
                        .map(doc -> doc.page().route());
            case "docSidebar" ->
                plugin.flatMap(found -> item.get("sidebarId").text().map(found.byId()::get))
                        .flatMap(sidebar -> sidebar.routes().stream().findFirst());
            default ->
                item.get("to")
                        .or(item.get("href"))
                        .text()
                        .flatMap(link -> Urls.hasScheme(link) ? url.routeOf(link) : Optional.of(language.route(link)));
        };
    }
}
