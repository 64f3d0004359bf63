package io.github.llmstxt.publish.output;

import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.InlineText;
import io.github.llmstxt.core.text.Wording;
import io.github.llmstxt.language.llmstxt.Entry;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.publish.Section;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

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
                files.add(file.at(below.resolve(file.path().value())));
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
        Addresses addresses = addressesOf(publication);
        Set<String> taken = new HashSet<>(Set.of(""));
        Map<Edition, String> tops = Editions.folders(publication, taken);

        List<Section> related = new ArrayList<>(Editions.links(addresses, tops));
        if (isAtRoot && variants.size() > 1) {
            related.add(variantLinks(variants.stream()
                    .filter(other -> !other.variant().equals(publication.variant()))
                    .toList()));
        }
        String scope = (Editions.current(publication) + (isAtRoot && variants.size() > 1 ? " " + currentVariant() : ""))
                .strip();
        List<OutputFile> files = new ArrayList<>(
                new FileSet(addresses, Edition.DEFAULT, "", taken).build(scope, related, !(curated && isAtRoot)));
        tops.forEach((edition, top) -> {
            String root = addresses.in(top + FileNames.INDEX).ofFile(FileNames.INDEX);
            files.addAll(new FileSet(addresses, edition, top, taken)
                    .build(
                            "This index covers " + InlineText.of(Editions.phrase(edition))
                                    + "; the current documentation has [its own](" + root + ").",
                            List.of(),
                            true));
        });
        return files;
    }

    private Addresses addressesOf(Publication variant) {
        return new Addresses(variant, folder.resolve(variant.variantFolder().value()), FileNames.INDEX);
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
                                addressesOf(variant).linkable(FileNames.INDEX),
                                "The index of the " + variant.variant() + " variant's "
                                        + Wording.count(variant.articles().size(), "page") + ".")))
                        .toList());
    }

    private OutputFile indexOfVariants() {
        Site site = variants.get(0).site();
        Addresses root = new Addresses(variants.get(0), folder, FileNames.INDEX);
        List<String> entries = variantLinks(variants).items().stream()
                .map(item -> ((Section.Linked) item).link())
                .map(link -> new Entry(link.title(), root.of(link.url()), link.description()).toLine())
                .toList();
        String paragraph = (site.intro() + "\n\nEach variant has an index of its own. " + currentVariant()).strip();
        String text = IndexText.of(
                new IndexText.Head(site.title(), site.summary(), paragraph),
                List.of(new IndexText.Block("Variants", entries)));
        return new OutputFile(RepoPath.of(FileNames.INDEX), OutputFile.Role.INDEX, FileBody.of(text));
    }
}
