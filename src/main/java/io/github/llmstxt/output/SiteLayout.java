package io.github.llmstxt.output;

import io.github.llmstxt.index.Entry;
import io.github.llmstxt.index.InlineText;
import io.github.llmstxt.publish.Article;
import io.github.llmstxt.publish.Folders;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.publish.Section;
import io.github.llmstxt.site.Edition;
import io.github.llmstxt.site.NavNode;
import io.github.llmstxt.site.Route;
import io.github.llmstxt.site.Site;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays out a site's files for one output folder: a set for each variant and edition, under one root index. */
public final class SiteLayout {
    private final List<Publication> variants;
    private final RepoPath folder;
    private final boolean curated;

    /**
     * @param variants the site's one publication, or one for each variant with the current one first
     * @param curated whether the root index is someone else's
     */
    public SiteLayout(List<Publication> variants, RepoPath folder, boolean curated) {
        this.variants = variants;
        this.folder = folder;
        this.curated = curated;
    }

    /** The files, with paths relative to the folder. */
    public List<OutputFile> files() {
        List<OutputFile> files = new ArrayList<>();
        for (Publication variant : variants) {
            RepoPath below = variant.variantFolder();
            for (OutputFile file : filesOf(variant, below.isRoot())) {
                files.add(new OutputFile(below.resolve(file.path().value()), file.role(), file.body()));
            }
        }
        if (!curated
                && variants.stream()
                        .noneMatch(variant -> variant.variantFolder().isRoot())) {
            files.add(0, indexOfVariants());
        }
        return files;
    }

    private List<OutputFile> filesOf(Publication publication, boolean isAtRoot) {
        Addresses addresses = new Addresses(publication, folder, FileNames.INDEX);
        Set<String> taken = new HashSet<>(Set.of(""));
        Map<Edition, String> tops = editionFolders(publication, taken);
        String title = publication.site().title()
                + (publication.variant().isEmpty() ? "" : " (" + publication.variant() + ")");
        List<Section> related = new ArrayList<>(editionLinks(addresses, tops));
        if (isAtRoot && variants.size() > 1) {
            related.add(variantLinks(variants.stream()
                    .filter(other -> !other.variant().equals(publication.variant()))
                    .toList()));
        }
        String scope =
                (currentEdition(publication) + (isAtRoot && variants.size() > 1 ? " " + currentVariant() : "")).strip();
        List<OutputFile> files = new ArrayList<>(new FileSet(addresses, "", taken)
                .build(title, scope, publication.sections(), related, !(curated && isAtRoot)));
        tops.forEach((edition, top) -> {
            String root = addresses.in(top + FileNames.INDEX).ofFile(FileNames.INDEX);
            files.addAll(new FileSet(addresses, top, taken)
                    .build(
                            title + " (" + label(edition) + ")",
                            "This index covers " + InlineText.of(phrase(edition))
                                    + "; the current documentation has [its own](" + root + ").",
                            publication.outlines().getOrDefault(edition, List.of()),
                            List.of(),
                            true));
        });
        return files;
    }

    /** An edition's files go where its pages are, unless the default edition's pages are there too. */
    private static Map<Edition, String> editionFolders(Publication publication, Set<String> taken) {
        Map<Edition, String> tops = new LinkedHashMap<>();
        if (publication.outlines().keySet().stream().allMatch(Edition::isDefault)) {
            return tops;
        }
        Map<Edition, List<Article>> byEdition = publication.articles().values().stream()
                .collect(Collectors.groupingBy(
                        article -> article.page().edition(), LinkedHashMap::new, Collectors.toList()));
        Set<String> shared = Folders.population(byEdition.getOrDefault(Edition.DEFAULT, List.of()))
                .keySet();
        byEdition.keySet().stream()
                .filter(edition -> !edition.isDefault())
                .sorted(Comparator.comparing(edition -> !edition.version().isEmpty()))
                .forEach(edition -> {
                    String common = Folders.common(byEdition.getOrDefault(edition, List.of()));
                    String top = Folders.above(Route.of(common)).stream()
                            .filter(candidate -> !shared.contains(candidate)
                                    && names(candidate, edition)
                                    && !taken.contains(candidate))
                            .findFirst()
                            .orElse(
                                    shared.contains(common) || taken.contains(common)
                                            ? "llms/" + Names.slug(label(edition)) + "/"
                                            : common);
                    taken.add(top);
                    tops.put(edition, top);
                });
        return tops;
    }

    private static boolean names(String folder, Edition edition) {
        String name = edition.version().isEmpty() ? edition.language() : edition.version();
        return RepoPath.of(folder).name().equalsIgnoreCase(name);
    }

    private static List<Section> editionLinks(Addresses addresses, Map<Edition, String> tops) {
        Map<String, List<Section.Item>> links = new LinkedHashMap<>();
        tops.forEach((edition, top) -> links.computeIfAbsent(
                        edition.language().isEmpty() ? "Other versions" : "Other languages",
                        heading -> new ArrayList<>())
                .add(new Section.Linked(new NavNode.Link(
                        label(edition),
                        addresses.linkable(top + FileNames.INDEX),
                        "The index for " + phrase(edition) + "."))));
        return links.entrySet().stream()
                .map(group -> new Section(group.getKey(), group.getValue()))
                .toList();
    }

    private static String currentEdition(Publication publication) {
        Set<Edition> editions = publication.outlines().keySet();
        Edition current = publication.site().current();
        List<String> parts = new ArrayList<>();
        if (editions.stream().anyMatch(edition -> !edition.version().isEmpty())) {
            parts.add("the current version" + (current.version().isEmpty() ? "" : " (" + current.version() + ")"));
        }
        if (editions.stream().anyMatch(edition -> !edition.language().isEmpty())) {
            parts.add("the default language" + (current.language().isEmpty() ? "" : " (" + current.language() + ")"));
        }
        return parts.isEmpty() ? "" : "This index covers " + InlineText.of(String.join(" in ", parts)) + ".";
    }

    private String currentVariant() {
        return "The current variant is " + InlineText.of(variants.get(0).variant()) + ".";
    }

    private Section variantLinks(List<Publication> listed) {
        return new Section(
                "Variants",
                listed.stream()
                        .<Section.Item>map(variant -> new Section.Linked(new NavNode.Link(
                                variant.variant(),
                                variant.site().url().resolve(FileNames.INDEX),
                                "The index of the " + variant.variant() + " variant's "
                                        + variant.articles().size() + " pages.")))
                        .toList());
    }

    private OutputFile indexOfVariants() {
        Site site = variants.get(0).site();
        List<String> entries = variantLinks(variants).items().stream()
                .map(item -> ((Section.Linked) item).link())
                .map(link -> new Entry(link.title(), link.url(), link.description()).toLine())
                .toList();
        String paragraph = (site.intro() + "\n\nEach variant has an index of its own. " + currentVariant()).strip();
        String text = IndexText.of(
                new IndexText.Head(site.title(), site.summary(), paragraph),
                List.of(new IndexText.Block("Variants", entries)));
        return new OutputFile(RepoPath.of(FileNames.INDEX), OutputFile.Role.INDEX, FileBody.of(text));
    }

    private static String label(Edition edition) {
        return Stream.of(edition.version(), edition.language())
                .filter(name -> !name.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private static String phrase(Edition edition) {
        String version = edition.version().isEmpty() ? "" : "version " + edition.version();
        String language = edition.language().isEmpty() ? "" : "the language " + edition.language();
        return version + (version.isEmpty() || language.isEmpty() ? "" : " in ") + language;
    }
}
