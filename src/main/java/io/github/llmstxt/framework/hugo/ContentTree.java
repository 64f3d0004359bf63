package io.github.llmstxt.framework.hugo;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The pages of one language, by logical path. Safe across threads. Follows {@code hugolib/content_map_page.go}. */
final class ContentTree {
    private record Cascade(PageMatcher target, Data fields) {}

    private final HugoConfig config;
    private final Map<String, List<Cascade>> cascades = new HashMap<>();
    private final List<Cascade> siteCascades;
    private final Map<String, HugoPage> pages = new LinkedHashMap<>();
    private final Map<String, HugoPage> byName = new HashMap<>();
    private final Map<String, List<HugoPage>> bySection = new HashMap<>();
    private final Map<String, List<HugoPage>> sortedBySection = new ConcurrentHashMap<>();
    private final Set<String> topFolders = new HashSet<>();

    /** {@code frontMatter} has each file's own, with keys in lower case. */
    ContentTree(HugoConfig config, Map<ContentFile, Data> frontMatter) {
        this.config = config;
        this.siteCascades = cascades(config.get("cascade"));
        frontMatter.forEach((file, fields) -> {
            if (!fields.get("cascade").isAbsent()) {
                cascades.put(file.path(), cascades(fields.get("cascade")));
            }
        });
        frontMatter.forEach((file, fields) -> {
            HugoPage page = new HugoPage(file, cascaded(file, fields), config);
            pages.put(file.path(), page);
            topFolders.add(file.section());
            byName.putIfAbsent(ContentFile.logicalPath(file.place().name()), page);
        });
        for (HugoPage page : pages.values()) {
            parent(page.file())
                    .ifPresent(section -> bySection
                            .computeIfAbsent(section, key -> new ArrayList<>())
                            .add(page));
        }
    }

    HugoConfig config() {
        return config;
    }

    Collection<HugoPage> pages() {
        return pages.values();
    }

    Optional<HugoPage> at(RepoPath place) {
        return Optional.ofNullable(pages.get(ContentFile.logicalPath(place.value())));
    }

    /** Whether Hugo makes a list page for a top-level folder of this name. */
    boolean hasFolder(RepoPath place) {
        return place.isRoot()
                || topFolders.contains(ContentFile.logicalPath(place.value()).substring(1));
    }

    /** The page that {@code ref} and {@code GetPage} find: beside {@code from}, from the top, then by its name alone. */
    Optional<HugoPage> find(String reference, ContentFile from) {
        String name = ContentFile.logicalPath(
                placeOf(RepoPath.of(reference), from.language()).value());
        return near(reference, from)
                .or(() -> near("/" + reference, from))
                .or(() -> Optional.ofNullable(reference.startsWith("/") ? null : byName.get(name)));
    }

    /** The page at a path from the top, or from the folder of {@code from}, or for a leaf bundle beside that folder. */
    Optional<HugoPage> near(String reference, ContentFile from) {
        List<RepoPath> bases = from.bundle() == ContentFile.Bundle.LEAF
                ? List.of(from.folder(), from.folder().parent())
                : List.of(from.folder());
        return (reference.startsWith("/") ? List.of(RepoPath.ROOT) : bases)
                .stream()
                        .map(base -> base.resolve(reference))
                        .flatMap(path -> at(path).or(() -> at(placeOf(path, from.language()))).stream())
                        .findFirst();
    }

    private static RepoPath placeOf(RepoPath file, String language) {
        RepoPath bare = ContentFiles.isContent(file) ? file.sibling(file.stem()) : file;
        String name = bare.extension().equals(language) ? bare.stem() : bare.name();
        return name.equals("index") || name.equals("_index") ? bare.parent() : bare.sibling(name);
    }

    /** The sections that hold the file, outermost first. Below the top, only a folder with an index is one. */
    List<RepoPath> sections(ContentFile file) {
        List<RepoPath> sections = new ArrayList<>();
        RepoPath folder = file.bundle() == ContentFile.Bundle.BRANCH
                ? file.place()
                : file.place().parent();
        for (; !folder.isRoot(); folder = folder.parent()) {
            if (folder.parent().isRoot()
                    || at(folder)
                            .filter(page -> page.file().bundle() == ContentFile.Bundle.BRANCH)
                            .isPresent()) {
                sections.add(0, folder);
            }
        }
        return sections;
    }

    /** The logical path of the nearest section above the file, which may be the home page. */
    Optional<String> parent(ContentFile file) {
        RepoPath section = sections(file).stream()
                .filter(folder -> !folder.equals(file.place()))
                .reduce(RepoPath.ROOT, (outer, inner) -> inner);
        return file.place().isRoot() ? Optional.empty() : Optional.of(ContentFile.logicalPath(section.value()));
    }

    /** In Hugo's default order: by weight, newest first, then by title. */
    List<HugoPage> children(HugoPage section) {
        return sortedBySection.computeIfAbsent(
                section.file().path(),
                path -> bySection.getOrDefault(path, List.of()).stream()
                        .sorted(Comparator.comparingInt((HugoPage page) -> HugoPage.weight(page.fields()))
                                .thenComparingLong(page -> -page.epochSecond())
                                .thenComparing(HugoPage::linkTitle, String.CASE_INSENSITIVE_ORDER))
                        .toList());
    }

    private List<Cascade> cascades(Data declared) {
        List<Cascade> parsed = new ArrayList<>();
        for (Data cascade : declared.isMapping() ? List.of(declared) : declared.items()) {
            Data target = cascade.get("target").or(cascade.get("_target"));
            parsed.add(new Cascade(PageMatcher.of(target, config.environment()), cascade));
        }
        return parsed;
    }

    private Data cascaded(ContentFile file, Data own) {
        List<Cascade> nearestFirst = new ArrayList<>();
        for (RepoPath place = file.place(); !cascades.isEmpty(); place = place.parent()) {
            nearestFirst.addAll(cascades.getOrDefault(ContentFile.logicalPath(place.value()), List.of()));
            if (place.isRoot()) {
                break;
            }
        }
        nearestFirst.addAll(siteCascades);
        Map<String, Data> fields = new LinkedHashMap<>(own.entries());
        for (Cascade cascade : nearestFirst) {
            if (cascade.target().matches(file)) {
                cascade.fields().entries().forEach((key, value) -> inherit(fields, key, value));
            }
        }
        return Data.of(fields);
    }

    private static void inherit(Map<String, Data> fields, String key, Data value) {
        if (key.equals("params")) {
            Map<String, Data> inherited = new LinkedHashMap<>(value.entries());
            inherited.keySet().removeAll(fields.keySet());
            inherited.putAll(fields.getOrDefault(key, Data.ABSENT).entries());
            fields.put(key, Data.of(inherited));
        } else if (!(key.equals("build") && fields.containsKey("_build"))) {
            fields.putIfAbsent(key, value);
        }
    }
}
