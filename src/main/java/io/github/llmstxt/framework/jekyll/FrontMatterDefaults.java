package io.github.llmstxt.framework.jekyll;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.Glob;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.template.Values;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The config's {@code defaults}: front matter for every file in a scope. Follows {@code frontmatter_defaults.rb}. */
final class FrontMatterDefaults {
    private record Scope(String path, Predicate<String> covers, String type, Data values) {}

    private final List<Scope> weakestFirst = new ArrayList<>();

    FrontMatterDefaults(JekyllConfig config) {
        String collectionsFolder = Values.text(config.get("collections_dir")) + "/";
        for (Data rule : config.get("defaults").items()) {
            String written =
                    RepoPath.of(Values.text(rule.get("scope").get("path"))).value();
            String path =
                    written.startsWith(collectionsFolder) ? written.substring(collectionsFolder.length()) : written;
            Predicate<String> covers = path.contains("*")
                    ? Glob.anyOf(List.of(path, path + "/**"))
                    : file -> RepoPath.of(file).isWithin(RepoPath.of(path));
            String type = Values.text(rule.get("scope").get("type"));
            weakestFirst.add(new Scope(
                    path, covers, type.equals("page") || type.equals("post") ? type + "s" : type, rule.get("values")));
        }
        weakestFirst.sort(Comparator.comparingInt((Scope scope) -> scope.path().length())
                .thenComparing(scope -> !scope.type().isEmpty()));
    }

    /** {@code type} is {@code pages} or a collection's name. */
    Data of(RepoPath path, String type) {
        Data values = Data.of(Map.of());
        for (Scope scope : weakestFirst) {
            if ((scope.type().isEmpty() || scope.type().equals(type))
                    && scope.covers().test(path.value())) {
                values = values.overriddenBy(scope.values());
            }
        }
        return values;
    }
}
