package io.github.llmstxt.framework.eleventy;

import io.github.llmstxt.core.site.LinkRules;
import io.github.llmstxt.core.site.Serving;
import io.github.llmstxt.core.source.Glob;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.language.script.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The files that Eleventy copies as they are. It serves ours in no other way. Follows {@code TemplatePassthrough.js}.
 */
final class Passthrough {
    private record Copy(String pattern, RepoPath source, String target) {}

    private final EleventyConfig config;
    private final List<Copy> copies = new ArrayList<>();

    Passthrough(EleventyConfig config) {
        this.config = config;
        for (Script.Call call : config.calls("addPassthroughCopy")) {
            call.argument(0)
                    .entries()
                    .forEach((source, target) -> add(source, target.isTrue() ? Optional.empty() : target.text()));
            call.argument(0).text().ifPresent(source -> add(source, Optional.empty()));
        }
    }

    private void add(String written, Optional<String> target) {
        RepoPath path = Script.path(written, config.root());
        RepoPath source = path;
        while (source.value().contains("*") || source.value().contains("{")) {
            source = source.parent();
        }
        String inPlace = source.relativeTo(source.isWithin(config.input()) ? config.input() : config.root());
        copies.add(new Copy(
                path.value(), source, RepoPath.of(target.orElse(inPlace)).value()));
    }

    List<LinkRules.AssetFolder> assetFolders(Repository repository) {
        return copies.stream()
                .filter(copy -> repository.isFolder(copy.source()))
                .map(copy ->
                        new LinkRules.AssetFolder(copy.source(), copy.target().isEmpty() ? "" : copy.target() + "/"))
                .toList();
    }

    Serving serving(Repository repository) {
        for (Copy copy : copies) {
            boolean isIndex = copy.source().name().equals("llms.txt");
            RepoPath folder = isIndex ? copy.source().parent() : copy.source();
            boolean copiesIndex = copy.pattern().equals(folder.value())
                    || Glob.of(copy.pattern())
                            .matches(folder.resolve("llms.txt").value());
            if (copiesIndex
                    && !repository.isFile(folder)
                    && (copy.target().isEmpty() || copy.target().equals("llms.txt"))) {
                return folder.isWithin(config.input()) ? Serving.sourceFolder(folder) : Serving.staticFolder(folder);
            }
        }
        String pattern = config.input().resolve("**/llms*.txt").relativeTo(config.root());
        return Serving.sourceFolder(config.input())
                .after("Add `eleventyConfig.addPassthroughCopy(\"" + pattern + "\")` to " + config.file() + ".");
    }
}
