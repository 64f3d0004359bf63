package io.github.llmstxt.framework.mintlify;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Restates the flat navigation of a {@code mint.json} as the tree of a {@code docs.json}. */
final class MintJson {
    private MintJson() {}

    static Data navigation(Data config) {
        List<Data> versions = new ArrayList<>();
        for (Data version : config.get("versions").items()) {
            Data name = version.get("name").or(version);
            if (version.get("url").isAbsent()) {
                versions.add(Data.of(
                        Map.of("version", name, "default", version.get("default"), "tabs", tabs(config, name.text()))));
            }
        }
        return Data.of(
                versions.isEmpty()
                        ? Map.of("tabs", tabs(config, Optional.empty()))
                        : Map.of("versions", Data.of(versions)));
    }

    /** A group belongs to the tab or anchor whose {@code url} its first page starts with. */
    private static Data tabs(Data config, Optional<String> version) {
        Predicate<Data> inVersion = part -> version.isEmpty()
                || part.get("version").isAbsent()
                || part.get("version").text().equals(version);
        List<Data> unclaimed = new ArrayList<>(
                config.get("navigation").items().stream().filter(inVersion).toList());
        List<Data> tabs = new ArrayList<>();
        for (String kind : List.of("tabs", "anchors")) {
            for (Data tab : config.get(kind).items().stream().filter(inVersion).toList()) {
                String folder = RepoPath.of(tab.get("url").text().orElse("")).value();
                Predicate<Data> claims = group ->
                        !folder.isEmpty() && RepoPath.of(firstPage(group)).isWithin(RepoPath.of(folder));
                tabs.add(Data.of(Map.of(
                        "tab", tab.get("name"),
                        "hidden", tab.get("isDefaultHidden"),
                        "openapi", Data.of(Map.of("source", tab.get("openapi"), "directory", Data.of(folder))),
                        "groups", Data.of(unclaimed.stream().filter(claims).toList()))));
                unclaimed.removeIf(claims);
            }
        }
        tabs.add(0, Data.of(Map.of("groups", Data.of(unclaimed))));
        return Data.of(tabs);
    }

    private static String firstPage(Data group) {
        Data first = group.get("pages").get(0);
        return first.isMapping() ? firstPage(first) : first.text().orElse("");
    }
}
