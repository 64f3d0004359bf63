package io.github.llmstxt.framework.sphinx;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.llmstxt.core.source.Glob;
import io.github.llmstxt.core.source.Parallel;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.rst.Outline;
import io.github.llmstxt.language.rst.OutlineReader;
import io.github.llmstxt.language.rst.Project;
import io.github.llmstxt.language.rst.Reference;
import io.github.llmstxt.language.rst.Toctree;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** A set of documents that refer to each other by name, label and term, as in {@code sphinx/environment}. */
public final class SphinxProject implements Project {
    private final SphinxConfig config;
    private final Map<RepoPath, Outline> outlines = new HashMap<>();
    private final SortedMap<String, RepoPath> byName = new TreeMap<>();
    private final Map<String, Location> labels = new HashMap<>();
    private final Map<String, Location> terms = new HashMap<>();
    private final Map<String, Integer> fileNameCounts = new HashMap<>();

    private SphinxProject(SphinxConfig config) {
        this.config = config;
    }

    /** Reads the outline of each of the source folder's files that is a document. */
    public static SphinxProject read(Repository repository, SphinxConfig config, List<RepoPath> files) {
        SphinxProject project = new SphinxProject(config);
        for (RepoPath file : files) {
            project.fileNameCounts.merge(file.name(), 1, Integer::sum);
            config.syntaxOf(file).ifPresent(syntax -> project.byName.putIfAbsent(config.nameOf(file), file));
        }
        List<RepoPath> documents = project.documents();
        List<Outline> outlines = Parallel.map(
                documents,
                file -> OutlineReader.read(
                        repository, config, file, config.syntaxOf(file).orElseThrow()));
        for (int i = 0; i < documents.size(); i++) {
            project.add(documents.get(i), outlines.get(i));
        }
        return project;
    }

    private void add(RepoPath document, Outline outline) {
        outlines.put(document, outline);
        outline.labelsIn(document).forEach(labels::putIfAbsent);
        outline.termsIn(document).forEach(terms::putIfAbsent);
    }

    @Override
    public SphinxConfig config() {
        return config;
    }

    /** In the order of their names. */
    public List<RepoPath> documents() {
        return List.copyOf(byName.values());
    }

    @Override
    public Outline outline(RepoPath document) {
        return Objects.requireNonNull(outlines.get(document));
    }

    /** The document with that path from the source folder. A suffix is forgiven. */
    public Optional<RepoPath> document(String name) {
        return document("/" + name, config.sourceFolder());
    }

    @Override
    public Optional<RepoPath> document(String name, RepoPath from) {
        String absolute = RepoPath.of(absolute(name, from)).value();
        RepoPath path = config.sourceFolder().resolve(absolute);
        return Optional.ofNullable(outlines.containsKey(path) ? path : byName.get(absolute));
    }

    /** A surplus {@code ../} stops at the source folder. */
    private String absolute(String name, RepoPath from) {
        return Urls.resolvePath("/" + from.relativeTo(config.sourceFolder()), name)
                .substring(1);
    }

    @Override
    public List<Toctree.Entry> entries(Toctree toctree, RepoPath from) {
        List<Toctree.Entry> entries = new ArrayList<>();
        Set<RepoPath> listed = new HashSet<>(Set.of(from));
        for (String written : toctree.entries()) {
            Reference entry = Reference.parse(written);
            if (toctree.glob() && isPattern(entry)) {
                Glob glob = Glob.of(absolute(written, from));
                byName.forEach((name, document) -> {
                    if (glob.matches(name) && listed.add(document)) {
                        entries.add(new Toctree.Entry("", Optional.of(document), name));
                    }
                });
            } else {
                Optional<RepoPath> document =
                        entry.target().equals("self") ? Optional.of(from) : document(entry.target(), from);
                document.ifPresent(listed::add);
                entries.add(new Toctree.Entry(entry.title(), document, entry.target()));
            }
        }
        if (toctree.reversed()) {
            Collections.reverse(entries);
        }
        return entries;
    }

    private static boolean isPattern(Reference entry) {
        return entry.title().isEmpty()
                && !Urls.hasScheme(entry.target())
                && entry.target().matches(".*[*?\\[].*");
    }

    @Override
    public Optional<Location> label(String name) {
        return Optional.ofNullable(labels.get(name));
    }

    @Override
    public Optional<Location> term(String name) {
        return Optional.ofNullable(terms.get(name));
    }

    /** Sphinx copies all images to one folder, and numbers those that share a name. */
    @Override
    public Optional<String> imageRoute(RepoPath image) {
        boolean keepsName =
                fileNameCounts.getOrDefault(image.name(), 0) <= (image.isWithin(config.sourceFolder()) ? 1 : 0);
        return keepsName ? Optional.of("_images/" + image.name()) : Optional.empty();
    }

    /** Sphinx copies each download to a folder that is named by the MD5 hash of its path. */
    @Override
    public Optional<String> downloadRoute(RepoPath file) {
        try {
            byte[] hash = MessageDigest.getInstance("MD5")
                    .digest(file.relativeTo(config.sourceFolder()).getBytes(UTF_8));
            return Optional.of("_downloads/" + HexFormat.of().formatHex(hash) + "/" + file.name());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has MD5", e);
        }
    }

    /** Through intersphinx. */
    @Override
    public boolean mayLinkElsewhere() {
        return config.uses("sphinx.ext.intersphinx")
                || config.values().get("extensions").isUnknown()
                || !config.values().get("intersphinx_mapping").isAbsent();
    }
}
