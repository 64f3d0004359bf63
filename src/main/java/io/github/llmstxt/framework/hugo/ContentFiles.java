package io.github.llmstxt.framework.hugo;

import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.LoadContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists the content files that are pages, not a bundle's resources. Follows {@code hugolib/pages_capture.go}. */
final class ContentFiles {
    private static final Set<String> EXTENSIONS =
            Set.of("md", "markdown", "mdown", "html", "htm", "adoc", "asciidoc", "ad", "org", "rst", "pandoc", "pdc");

    private final LoadContext context;
    private final HugoConfig config;
    private final Set<String> languages;
    private final String defaultLanguage;
    private final IgnoredFiles ignored;

    private ContentFiles(LoadContext context, HugoConfig config) {
        this.context = context;
        this.config = config;
        this.languages = Set.copyOf(config.languages());
        this.defaultLanguage = config.defaultLanguage();
        this.ignored = new IgnoredFiles(config);
    }

    static List<ContentFile> list(LoadContext context, HugoConfig config, List<Mounts.Mount> mounts) {
        ContentFiles lister = new ContentFiles(context, config);
        Set<RepoPath> languageFolders = mounts.stream()
                .filter(mount -> !mount.languages().isEmpty())
                .map(Mounts.Mount::source)
                .collect(Collectors.toSet());
        Map<String, ContentFile> byPath = new LinkedHashMap<>();
        for (Mounts.Mount mount : mounts) {
            for (ContentFile file : withoutResources(lister.filesOf(mount, languageFolders))) {
                byPath.putIfAbsent(file.language() + file.path(), file);
            }
        }
        Set<String> served = Stream.concat(lister.languages.stream(), Stream.of(lister.defaultLanguage))
                .filter(lister.config::serves)
                .collect(Collectors.toSet());
        return byPath.values().stream()
                .filter(file -> served.contains(file.language()))
                .toList();
    }

    private List<ContentFile> filesOf(Mounts.Mount mount, Set<RepoPath> languageFolders) {
        Repository repository = context.repository();
        List<RepoPath> sources = repository.isFile(mount.source())
                ? List.of(mount.source())
                : repository.walk(mount.source(), folder -> !isHidden(folder) && !languageFolders.contains(folder));
        List<ContentFile> files = new ArrayList<>();
        for (RepoPath source : sources) {
            String below = source.relativeTo(mount.source());
            if (isHidden(source) || !mount.accepts().test(below) || ignored.test(source)) {
                continue;
            }
            if (isContent(source)) {
                add(source, mount.target().resolve(below), mount.languages(), files);
            } else if (source.name().startsWith("_content.")
                    && source.extension().equals("gotmpl")) {
                context.report(SourceRule.UNKNOWN_ROUTE.at(
                        source.value(),
                        1,
                        "Only the build knows the pages that this content adapter adds. Pass --html to list them."));
            }
        }
        return files;
    }

    private void add(RepoPath source, RepoPath mounted, List<String> mountLanguages, List<ContentFile> files) {
        RepoPath bare = mounted.sibling(mounted.stem());
        boolean namesLanguage =
                languages.contains(bare.extension()) || bare.extension().equals(defaultLanguage);
        String name = namesLanguage ? bare.stem() : bare.name();
        ContentFile.Bundle bundle = switch (name.toLowerCase(Locale.ROOT)) {
            case "index" -> ContentFile.Bundle.LEAF;
            case "_index" -> ContentFile.Bundle.BRANCH;
            default -> ContentFile.Bundle.NONE;
        };
        RepoPath place = bundle == ContentFile.Bundle.NONE ? bare.sibling(name) : bare.parent();
        List<String> owners = mountLanguages.isEmpty() ? List.of(defaultLanguage) : mountLanguages;
        for (String language : namesLanguage ? List.of(bare.extension()) : owners) {
            files.add(new ContentFile(source, language, place, bundle));
        }
    }

    static boolean isContent(RepoPath file) {
        return EXTENSIONS.contains(file.extension());
    }

    private static boolean isHidden(RepoPath path) {
        return path.name().startsWith(".") || path.name().startsWith("#");
    }

    private static List<ContentFile> withoutResources(List<ContentFile> files) {
        Set<RepoPath> leaves = new HashSet<>();
        files.stream()
                .filter(file -> file.bundle() == ContentFile.Bundle.LEAF)
                .forEach(file -> leaves.add(file.place()));
        files.stream()
                .filter(file -> file.bundle() == ContentFile.Bundle.BRANCH
                        && !file.place().isRoot())
                .forEach(file -> leaves.remove(file.place()));
        leaves.remove(RepoPath.ROOT);
        return files.stream().filter(file -> !isBelowAny(file.place(), leaves)).toList();
    }

    private static boolean isBelowAny(RepoPath place, Set<RepoPath> folders) {
        for (RepoPath above = place.parent(); !above.isRoot(); above = above.parent()) {
            if (folders.contains(above)) {
                return true;
            }
        }
        return false;
    }
}
