package io.github.llmstxt.framework.quartz;

import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A Quartz site's notes and attachments, and how a link finds one of them. Follows {@code util/path.ts}. */
final class Vault {
    private static final String INDEX = "index";

    private final RepoPath folder;
    private final QuartzConfig config;
    private final Map<String, RepoPath> bySlug = new HashMap<>();
    private final Map<String, List<RepoPath>> byName = new HashMap<>();

    Vault(RepoPath folder, List<RepoPath> files, QuartzConfig config) {
        this.folder = folder;
        this.config = config;
        for (RepoPath file : files) {
            bySlug.put(slugOf(file), file);
            byName.computeIfAbsent(slugify(file.name()), name -> new ArrayList<>())
                    .add(file);
        }
    }

    /** Lets links use a note's other names, where no file has them. */
    void addAlias(String alias, RepoPath note) {
        bySlug.putIfAbsent(slugify(alias), note);
    }

    Route routeOf(RepoPath file) {
        return routeOf(file.relativeTo(folder));
    }

    Route routeOf(String path) {
        String slug = slugify(path);
        return Route.of(
                RepoPath.of(slug).name().equals(INDEX) ? slug.substring(0, slug.length() - INDEX.length()) : slug);
    }

    /** The file that a link's decoded path names from a note. */
    Optional<RepoPath> find(String path, RepoPath from) {
        Optional<RepoPath> beside = at(from.sibling(path).relativeTo(folder));
        if (path.startsWith(".")
                || (config.linkResolution().equals("relative") && !path.startsWith("/") && beside.isPresent())) {
            return beside.or(() -> at(path.replaceFirst("^[./]+", "")));
        }
        List<RepoPath> namesakes = byName.getOrDefault(slugify(path), List.of());
        if (namesakes.size() == 1 && !path.startsWith("/")) {
            return Optional.of(namesakes.get(0));
        }
        return at(path).or(() -> beside);
    }

    private Optional<RepoPath> at(String path) {
        String slug = slugify(path);
        return Optional.ofNullable(bySlug.getOrDefault(
                slug, bySlug.get(RepoPath.of(slug).resolve(INDEX).value())));
    }

    private String slugOf(RepoPath file) {
        return slugify(file.relativeTo(folder));
    }

    private String slugify(String written) {
        RepoPath path = RepoPath.of(written);
        boolean isPage = path.extension().equals("md") || path.extension().equals("html");
        String extension =
                isPage || path.extension().isEmpty() || path.extension().contains(" ")
                        ? ""
                        : path.name().substring(path.stem().length());
        String bare = isPage || !extension.isEmpty() ? path.sibling(path.stem()).value() : path.value();
        String slug = bare.replaceAll("(?U)\\s", "-")
                .replace("&", "-and-")
                .replace("%", "-percent")
                .replaceAll("[?#]", "");
        if (config.isVersion5()) {
            slug = Normalizer.normalize(slug, Normalizer.Form.NFC)
                    .replaceAll("[<>:\"|*]", "")
                    .toLowerCase(Locale.ROOT);
        }
        RepoPath result = RepoPath.of(slug);
        boolean isFolderNote = config.isVersion5()
                && !result.isRoot()
                && result.name().equals(result.parent().name());
        return (isFolderNote || result.name().equals("_index") ? result.sibling(INDEX) : result).value() + extension;
    }
}
