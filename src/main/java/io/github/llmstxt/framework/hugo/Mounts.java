package io.github.llmstxt.framework.hugo;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.Glob;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Which folders make up {@code content}, {@code static} and Hugo's other roots. Follows {@code modules/config.go}. */
final class Mounts {
    /**
     * @param target the path below the component, such as {@code docs} for {@code content/docs}
     * @param languages the languages that its files belong to; none for the default one
     * @param accepts takes a path below the source
     */
    record Mount(RepoPath source, RepoPath target, List<String> languages, Predicate<String> accepts) {
        static Mount of(RepoPath source, List<String> languages) {
            return new Mount(source, RepoPath.ROOT, languages, path -> true);
        }
    }

    private final Repository repository;
    private final RepoPath root;
    private final HugoConfig config;

    Mounts(Repository repository, RepoPath root, HugoConfig config) {
        this.repository = repository;
        this.root = root;
        this.config = config;
    }

    /** Strongest first. */
    List<Mount> content() {
        List<Mount> mounts = new ArrayList<>(declared(root, config.get("module"), "content"));
        if (mounts.isEmpty()) {
            RepoPath shared = root.resolve(config.get("contentdir").text().orElse("content"));
            boolean sharedIsUsed = config.languages().isEmpty();
            for (String language : config.languages()) {
                Optional<RepoPath> own = config.get("languages")
                        .get(language)
                        .get("contentdir")
                        .text()
                        .map(root::resolve);
                own.ifPresent(folder -> mounts.add(Mount.of(folder, List.of(language))));
                sharedIsUsed |= own.isEmpty();
            }
            if (sharedIsUsed) {
                mounts.add(Mount.of(shared, List.of()));
            }
        }
        for (Data module : config.get("module").get("imports").items()) {
            module.get("path")
                    .text()
                    .flatMap(this::moduleFolder)
                    .ifPresent(folder -> mounts.addAll(declared(folder, module, "content")));
        }
        return mounts;
    }

    /** What the user should know of pages that the build has and the {@code content} mounts do not. */
    List<String> gaps(List<Mount> content) {
        List<String> gaps = new ArrayList<>();
        remoteModules()
                .forEach(module -> gaps.add("The pages of the module " + module
                        + " are not in the repository. Commit the result of `hugo mod vendor`, or pass --html."));
        List<RepoPath> missing = declared(root, config.get("module"), "content").stream()
                .map(Mount::source)
                .filter(source -> !repository.isFolder(source) && !repository.isFile(source))
                .distinct()
                .toList();
        if (!missing.isEmpty()) {
            gaps.add(
                    "The content in " + missing.get(0)
                            + (missing.size() > 1 ? " and " + (missing.size() - 1) + " more" : "")
                            + " is not in the repository. Check out its submodule or make it in an earlier step, or pass --html.");
        }
        if (content.size() == 1 && hasLanguageFolders(content.get(0).source())) {
            gaps.add(
                    "The content has a folder for each language, but the config does not say so, and the folders' names are taken into the URLs. Set each language's `contentDir`, or pass --html.");
        }
        return gaps;
    }

    private boolean hasLanguageFolders(RepoPath content) {
        return config.languages().stream()
                        .filter(code -> repository.isFolder(content.resolve(code)))
                        .count()
                > 1;
    }

    private List<String> remoteModules() {
        return config.get("module").get("imports").items().stream()
                .filter(module -> !declared(root, module, "content").isEmpty())
                .flatMap(module -> module.get("path").text().stream())
                .filter(path -> moduleFolder(path).isEmpty())
                .toList();
    }

    /** The site's own folders at the top of a component, strongest first; never none. */
    List<RepoPath> own(String component, String folderKey) {
        List<RepoPath> folders = declared(root, config.get("module"), component).stream()
                .filter(mount -> mount.target().isRoot())
                .map(Mount::source)
                .toList();
        if (folders.isEmpty()) {
            folders = config.get(folderKey).texts().stream().map(root::resolve).toList();
        }
        return folders.isEmpty() ? List.of(root.resolve(component)) : folders;
    }

    List<RepoPath> staticFolders() {
        return own("static", "staticdir");
    }

    /** The {@code layouts} folders of the site, and of those of its themes that are in the repository. */
    List<RepoPath> layouts() {
        List<RepoPath> folders = new ArrayList<>(own("layouts", "layoutdir"));
        themes().forEach(theme -> moduleFolder(theme).ifPresent(folder -> folders.add(folder.resolve("layouts"))));
        return folders;
    }

    private List<String> themes() {
        List<String> themes = new ArrayList<>(config.get("theme").texts());
        config.get("module")
                .get("imports")
                .items()
                .forEach(module -> themes.addAll(module.get("path").texts()));
        return themes;
    }

    private Optional<RepoPath> moduleFolder(String name) {
        RepoPath themes = root.resolve(config.get("themesdir").text().orElse("themes"));
        return Stream.of(themes.resolve(name), root.resolve("_vendor/" + name))
                .filter(repository::isFolder)
                .findFirst();
    }

    private List<Mount> declared(RepoPath folder, Data module, String component) {
        List<Mount> mounts = new ArrayList<>();
        for (Data mount : module.get("mounts").items()) {
            RepoPath target = RepoPath.of(mount.get("target").text().orElse(""));
            Data matrix = mount.get("sites").get("matrix");
            if (target.isWithin(RepoPath.of(component))
                    && isForDefault(matrix, "version")
                    && isForDefault(matrix, "role")) {
                mounts.add(new Mount(
                        folder.resolve(mount.get("source").text().orElse("")),
                        RepoPath.of(target.relativeTo(RepoPath.of(component))),
                        languages(matrix.get("languages").or(mount.get("lang")).texts()),
                        filter(mount)));
            }
        }
        return mounts;
    }

    private boolean isForDefault(Data matrix, String dimension) {
        List<String> patterns = matrix.get(dimension + "s").texts();
        Optional<String> name = config.get("defaultcontent" + dimension).text();
        return patterns.isEmpty() || name.isEmpty() || globSlice(patterns).test(name.get());
    }

    private List<String> languages(List<String> patterns) {
        Predicate<String> matches = globSlice(
                patterns.stream().map(text -> text.toLowerCase(Locale.ROOT)).toList());
        List<String> known = config.languages().stream().filter(matches).toList();
        return known.isEmpty() || patterns.isEmpty() ? patterns : known;
    }

    private static Predicate<String> filter(Data mount) {
        List<String> patterns = new ArrayList<>();
        mount.get("excludefiles").texts().forEach(pattern -> patterns.add("! " + pattern));
        patterns.addAll(mount.get("files").or(mount.get("includefiles")).texts());
        Predicate<String> matches = globSlice(patterns.stream()
                .map(pattern -> pattern.toLowerCase(Locale.ROOT).replaceFirst("^(! )?/", "$1"))
                .toList());
        return path -> matches.test(path.toLowerCase(Locale.ROOT));
    }

    /** Hugo's "glob slice": {@code ! x} excludes, and with no other pattern everything else is included. */
    static Predicate<String> globSlice(List<String> patterns) {
        List<String> included = new ArrayList<>();
        List<String> excluded = new ArrayList<>();
        for (String pattern : patterns) {
            // Unlike ours, Hugo's double star needs no slash after it.
            String glob = pattern.replace("**.", "**/*.");
            (glob.startsWith("! ") ? excluded : included).add(glob.startsWith("! ") ? glob.substring(2) : glob);
        }
        Predicate<String> includes = included.isEmpty() ? path -> true : Glob.anyOf(included);
        return includes.and(Glob.anyOf(excluded).negate());
    }
}
