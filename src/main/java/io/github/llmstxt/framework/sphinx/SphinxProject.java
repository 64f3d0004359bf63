package io.github.llmstxt.framework.sphinx;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.core.source.Glob;
import io.github.llmstxt.core.source.Parallel;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.rst.Extension;
import io.github.llmstxt.language.rst.Outline;
import io.github.llmstxt.language.rst.OutlineReader;
import io.github.llmstxt.language.rst.Project;
import io.github.llmstxt.language.rst.Reference;
import io.github.llmstxt.language.rst.Syntax;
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
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A set of documents that refer to each other by name, label and term, as in {@code sphinx/environment}. */
public final class SphinxProject implements Project {
    private static final int COST_OF_A_PAGE = 256;

    private final SphinxConfig config;
    private final Extension extension;
    private final Map<RepoPath, String> generatedTexts = new HashMap<>();
    private final Map<String, Location> objects = new TreeMap<>();
    private final Map<String, Location> objectsByAlias = new HashMap<>();
    private final Map<RepoPath, Outline> outlines = new HashMap<>();
    private final SortedMap<String, RepoPath> byName = new TreeMap<>();
    private final Map<String, Location> labels = new HashMap<>();
    private final Map<String, Location> terms = new HashMap<>();
    private final Map<String, Integer> fileNameCounts = new HashMap<>();

    private SphinxProject(SphinxConfig config, Extension extension) {
        this.config = config;
        this.extension = extension;
    }

    /**
     * Reads the outline of each of the source folder's files that is a document, and of each that an extension makes.
     *
     * @param generated the documents that are made whatever the others say
     * @param isBuilt whether Sphinx would read a document that is made at that path
     */
    public static SphinxProject read(
            Repository repository,
            SphinxConfig config,
            List<RepoPath> files,
            Extension extension,
            List<Extension.NewDocument> generated,
            Predicate<RepoPath> isBuilt) {
        SphinxProject project = new SphinxProject(config, extension);
        for (RepoPath file : files) {
            project.fileNameCounts.merge(file.name(), 1, Integer::sum);
            config.syntaxOf(file).ifPresent(syntax -> project.byName.putIfAbsent(config.nameOf(file), file));
        }
        project.adopt(generated.stream(), isBuilt);
        Map<RepoPath, Outline> outlines = new HashMap<>();
        List<RepoPath> unread = project.documents();
        for (int round = 0; !unread.isEmpty(); round++) {
            Limit.INCLUDE_DEPTH.check(round, unread.get(0).value(), 1);
            Limit.INCLUDE_EXPANSION.check(
                    (long) project.generatedTexts.size() * COST_OF_A_PAGE,
                    unread.get(0).value(),
                    1);
            List<Outline> read = Parallel.map(unread, file -> project.readOutline(repository, file));
            for (int i = 0; i < unread.size(); i++) {
                outlines.put(unread.get(i), read.get(i));
            }
            unread = project.adopt(read.stream().flatMap(outline -> outline.newDocuments().stream()), isBuilt);
        }
        project.documents().forEach(document -> project.add(document, Objects.requireNonNull(outlines.get(document))));
        return project;
    }

    /** Gives those that are new. Each replaces a file at its path, which an earlier build will have left. */
    private List<RepoPath> adopt(Stream<Extension.NewDocument> documents, Predicate<RepoPath> isBuilt) {
        List<RepoPath> added = new ArrayList<>();
        documents.filter(document -> isBuilt.test(document.file())).forEach(document -> {
            if (generatedTexts.putIfAbsent(document.file(), document.text()) == null) {
                byName.put(config.nameOf(document.file()), document.file());
                added.add(document.file());
            }
        });
        return added;
    }

    private Outline readOutline(Repository repository, RepoPath document) {
        Syntax syntax = generatedTexts.containsKey(document)
                ? Syntax.RST
                : config.syntaxOf(document).orElseThrow();
        return OutlineReader.read(repository, config, extension, document, syntax, text(document, repository));
    }

    private void add(RepoPath document, Outline outline) {
        outlines.put(document, outline);
        outline.labelsIn(document).forEach(labels::putIfAbsent);
        outline.termsIn(document).forEach(terms::putIfAbsent);
        outline.objectsIn(document).forEach(objects::putIfAbsent);
        outline.aliasesIn(document).forEach(objectsByAlias::putIfAbsent);
    }

    @Override
    public SphinxConfig config() {
        return config;
    }

    @Override
    public Extension extension() {
        return extension;
    }

    @Override
    public String text(RepoPath document, Repository repository) {
        String generated = generatedTexts.get(document);
        return generated == null ? repository.text(document) : generated;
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

    @Override
    public Optional<Location> object(String name) {
        return Optional.ofNullable(objects.getOrDefault(name, objectsByAlias.get(name)));
    }

    @Override
    public Optional<Location> objectEndingIn(String suffix) {
        return objects.entrySet().stream()
                .filter(object -> object.getKey().endsWith(suffix))
                .findFirst()
                .map(Map.Entry::getValue);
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
