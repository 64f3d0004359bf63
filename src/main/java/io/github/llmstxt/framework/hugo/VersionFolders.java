package io.github.llmstxt.framework.hugo;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Hugo sites keep versions in sibling folders, such as {@code docs/v3.5}, and name them in their parameters. */
record VersionFolders(RepoPath parent, String current) {
    private static final Pattern VERSION = Pattern.compile("v?\\d{1,9}(\\.(\\d{1,9}|x)){0,2}");
    private static final Pattern UNRELEASED = Pattern.compile("(v?\\d+[.-])?(master|main|next|dev|edge|nightly)");

    /** Every folder whose subfolders are versions; the one with the most pages is first. */
    static List<VersionFolders> of(ContentTree tree) {
        // For each folder, its numbered subfolders and the pages below each.
        Map<RepoPath, Map<String, Set<String>>> byParent = new TreeMap<>();
        for (HugoPage page : tree.pages()) {
            RepoPath place = page.file().place();
            for (RepoPath section : tree.sections(page.file())) {
                if (VERSION.matcher(section.name()).matches()) {
                    byParent.computeIfAbsent(section.parent(), folder -> new TreeMap<>())
                            .computeIfAbsent(section.name(), name -> new HashSet<>())
                            .add(place.relativeTo(section));
                }
            }
        }
        Data params = tree.config().get("params");
        return byParent.entrySet().stream()
                .sorted(Comparator.comparingInt(folder ->
                        -folder.getValue().values().stream().mapToInt(Set::size).sum()))
                .flatMap(folder ->
                        current(params, folder.getValue())
                                .map(name -> new VersionFolders(folder.getKey(), name))
                                .stream())
                .toList();
    }

    /**
     * The highest that a setting calls latest or stable, else the one that {@code version} names, else the first
     * listed. Empty unless the config lists two of the folders, or they are copies of each other.
     */
    private static Optional<String> current(Data params, Map<String, Set<String>> folders) {
        Function<Stream<Data>, List<String>> named = values -> values.flatMap(value -> value.text().stream())
                .flatMap(name -> Stream.of(name, "v" + name))
                .filter(folders::containsKey)
                .toList();
        List<String> listed = named.apply(settings(params, "version").flatMap(VersionFolders::listed));
        return named.apply(Stream.concat(settings(params, "latest"), settings(params, "stable"))).stream()
                .max(Comparator.comparing(VersionFolders::numbers, Arrays::compare))
                .or(() -> named.apply(settings(params, "version")).stream().findFirst())
                .or(() -> listed.stream().findFirst())
                .filter(name -> listed.size() > 1 || isCopied(name, folders));
    }

    private static Stream<Data> settings(Data params, String word) {
        return params.entries().keySet().stream()
                .filter(key -> key.contains(word))
                .map(params::get);
    }

    /** The names in a list, or in a mapping of lists. */
    private static Stream<Data> listed(Data setting) {
        return Stream.concat(Stream.of(setting), setting.entries().values().stream())
                .flatMap(list -> list.items().stream())
                .map(entry -> entry.get("version").or(entry));
    }

    private static int[] numbers(String version) {
        return Stream.of(version.split("\\D+"))
                .filter(part -> !part.isEmpty())
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    private static boolean isCopied(String name, Map<String, Set<String>> folders) {
        Set<String> pages = folders.getOrDefault(name, Set.of());
        return folders.entrySet().stream()
                .filter(other -> !other.getKey().equals(name))
                .mapToLong(other ->
                        other.getValue().stream().filter(pages::contains).count())
                .anyMatch(shared -> shared > 1 && 2 * shared > pages.size());
    }

    /** Empty for a page of a current version, or of none. The versions of any but the first folder bear its name. */
    static String otherVersionOf(ContentFile file, List<VersionFolders> all) {
        for (VersionFolders folders : all) {
            String name = folders.otherVersionOf(file);
            if (!name.isEmpty()) {
                return folders.equals(all.get(0)) || folders.parent.isRoot()
                        ? name
                        : folders.parent.name() + "-" + name;
            }
        }
        return "";
    }

    private String otherVersionOf(ContentFile file) {
        String name = file.folder().isWithin(parent)
                ? file.folder().relativeTo(parent).split("/", 2)[0]
                : "";
        boolean isVersion =
                VERSION.matcher(name).matches() || UNRELEASED.matcher(name).matches();
        return isVersion && !name.equals(current) ? name : "";
    }
}
