package io.github.llmstxt.framework.hugo;

import io.github.llmstxt.data.Data;
import io.github.llmstxt.source.RepoPath;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Hugo sites keep versions in sibling folders, such as {@code docs/v3.5}, and list them in {@code params.versions}. */
record VersionFolders(RepoPath parent, String current) {
    private static final Pattern VERSION = Pattern.compile("v?\\d+(\\.(\\d+|x)){0,2}");

    /** Present if the config lists two or more of one folder's subfolders as versions. */
    static Optional<VersionFolders> of(ContentTree tree) {
        Data params = tree.config().get("params");
        List<String> listed = params.get("versions").items().stream()
                .flatMap(entry -> entry.get("version").or(entry).text().stream())
                .toList();
        Map<RepoPath, Set<String>> byParent = new TreeMap<>();
        for (HugoPage page : tree.pages()) {
            RepoPath place = page.file().place();
            if (listed.contains(place.name())
                    && VERSION.matcher(place.name()).matches()
                    && page.file().kind().equals("section")) {
                byParent.computeIfAbsent(place.parent(), folder -> new HashSet<>())
                        .add(place.name());
            }
        }
        return byParent.entrySet().stream()
                .filter(folder -> folder.getValue().size() > 1)
                .findFirst()
                .map(folder -> new VersionFolders(folder.getKey(), current(params, listed, folder.getValue())));
    }

    /** The one that a setting such as {@code latest_version} or {@code version} names, else the first listed. */
    private static String current(Data params, List<String> listed, Set<String> folders) {
        Stream<String> named = Stream.of("latest", "stable", "version")
                .flatMap(word -> params.entries().keySet().stream().filter(key -> key.contains(word)))
                .flatMap(key -> params.get(key).text().stream());
        return Stream.concat(named, listed.stream())
                .filter(folders::contains)
                .findFirst()
                .orElseThrow();
    }

    /** Empty for a page of the current version, or of none. */
    String otherVersionOf(ContentFile file) {
        String name =
                file.place().isWithin(parent) ? file.place().relativeTo(parent).split("/", 2)[0] : "";
        return VERSION.matcher(name).matches() && !name.equals(current) ? name : "";
    }
}
