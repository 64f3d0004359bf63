package io.github.llmstxt.rst;

import io.github.llmstxt.site.Content;
import io.github.llmstxt.source.Glob;
import io.github.llmstxt.source.Parallel;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.source.Repository;
import io.github.llmstxt.text.Urls;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** A set of documents that refer to each other by name, label and term. */
public final class SphinxProject {
    /** Somewhere to link to. The anchor and the title may be empty. */
    record Location(RepoPath document, String anchor, String title) {}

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

    /** One reStructuredText file that Sphinx does not build. */
    static SphinxProject of(Repository repository, RepoPath document) {
        SphinxProject project = new SphinxProject(SphinxConfig.NONE);
        project.add(document, OutlineReader.read(repository, SphinxConfig.NONE, document, Syntax.RST));
        return project;
    }

    private void add(RepoPath document, Outline outline) {
        outlines.put(document, outline);
        outline.labels.forEach(
                (name, label) -> labels.putIfAbsent(name, new Location(document, label.anchor(), label.title())));
        outline.termAnchors.forEach((term, anchor) -> terms.putIfAbsent(term, new Location(document, anchor, "")));
    }

    public SphinxConfig config() {
        return config;
    }

    /** In the order of their names. */
    public List<RepoPath> documents() {
        return List.copyOf(byName.values());
    }

    public Outline outline(RepoPath document) {
        return Objects.requireNonNull(outlines.get(document));
    }

    /** The text of any of this project's documents. */
    public Content content() {
        return context -> new PageWriter(context, this).document();
    }

    /** The document with that path from the source folder. A suffix is forgiven. */
    public Optional<RepoPath> document(String name) {
        return document("/" + name, config.sourceFolder());
    }

    /** The document with a name that is absolute, or relative to {@code from}. A suffix is forgiven. */
    Optional<RepoPath> document(String name, RepoPath from) {
        String absolute = RepoPath.of(absolute(name, from)).value();
        RepoPath path = config.sourceFolder().resolve(absolute);
        return Optional.ofNullable(outlines.containsKey(path) ? path : byName.get(absolute));
    }

    /** A surplus {@code ../} stops at the source folder. */
    private String absolute(String name, RepoPath from) {
        return Urls.resolvePath("/" + from.relativeTo(config.sourceFolder()), name)
                .substring(1);
    }

    /** A toctree's entries in order, with its patterns expanded. */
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

    Location top(RepoPath document) {
        return new Location(document, "", outline(document).title());
    }

    Optional<Location> label(String name) {
        return Optional.ofNullable(labels.get(Targets.normalize(name)));
    }

    Optional<Location> term(String name) {
        return Optional.ofNullable(terms.get(Targets.normalize(name)));
    }

    /** Sphinx copies all images to one folder, and numbers those that share a name. */
    boolean keepsName(RepoPath image) {
        return !config.values().isAbsent()
                && fileNameCounts.getOrDefault(image.name(), 0) <= (image.isWithin(config.sourceFolder()) ? 1 : 0);
    }
}
