package io.github.llmstxt.publish.output;

import io.github.llmstxt.core.config.BundleSettings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.SourceGlobs;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.core.text.Wording;
import io.github.llmstxt.language.markdown.Document;
import io.github.llmstxt.publish.Article;
import io.github.llmstxt.publish.Folders;
import io.github.llmstxt.publish.PageHints;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.publish.Section;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Adds one edition's files of chosen pages: sections', named, abridged and context files. */
final class Bundles {
    private final TextFiles texts;
    private final Publication publication;
    private final String top;
    private final List<Article> all;
    private final Map<String, Page> bundled = new HashMap<>();

    /** {@code top} is the edition's folder, and {@code all} its pages in the index's order. */
    Bundles(TextFiles texts, Publication publication, String top, List<Article> all) {
        this.texts = texts;
        this.publication = publication;
        this.top = top;
        this.all = all;
    }

    /** Adds the bundle that a section's own page asks for, and lists it after that page. */
    Section withSectionBundles(Section section) {
        List<Section.Item> items = new ArrayList<>();
        for (Section.Item item : section.items()) {
            items.add(
                    item instanceof Section.Nested nested
                            ? new Section.Nested(withSectionBundles(nested.section()))
                            : item);
            if (item instanceof Section.Listed listed
                    && new PageHints(listed.article().page().frontMatter()).wantsBundle()) {
                items.add(sectionBundle(listed.article()));
            }
        }
        return section.withItems(items);
    }

    private Section.Item sectionBundle(Article index) {
        List<String> above = Folders.above(index.page().route());
        String folder = above.get(above.size() - 1);
        List<Article> members = new ArrayList<>(List.of(index));
        all.stream()
                .filter(article -> article.page().route().path().startsWith(folder))
                .filter(article -> !article.page().route().equals(index.page().route()))
                .forEach(members::add);
        String path = folder + FileNames.SECTION_BUNDLE;
        Page rival = bundled.putIfAbsent(path, index.page());
        if (rival != null) {
            throw new InputException(
                    index.page().source().value(),
                    1,
                    "this page and " + rival.source() + " both ask for " + path + ". Keep the request in one of them.");
        }
        add(path, text -> text.standalone(members, top + FileNames.INDEX));
        return texts.link(
                index.title() + ", full text",
                path,
                "This section's " + Wording.count(members.size(), "page") + " in one file.");
    }

    /** Adds the config's bundles and the abridged file, and gives the section that lists them. */
    Optional<Section> named(String title, Edition edition, List<Article> lessOptional) {
        List<Section.Item> links = new ArrayList<>();
        for (BundleSettings bundle : publication.settings().bundles()) {
            SourceGlobs globs = new SourceGlobs(publication.settingsFolder(), bundle.pages());
            Stream<Article> excluded = publication.onlyInBundles().stream()
                    .filter(article ->
                            bundle.includeExcluded() && article.page().edition().equals(edition));
            List<Article> members = Stream.concat(all.stream(), excluded)
                    .filter(article -> globs.matches(article.page()))
                    .toList();
            if (!members.isEmpty()) {
                String about = bundle.description().orElse("The " + bundle.name() + " pages in one file.");
                String path = top + fileName(bundle);
                String header = IndexText.opening(title + ": " + bundle.name(), about);
                add(path, text -> text.concatenated(header, members, page -> page, ""));
                links.add(texts.link(bundle.name(), path, about));
            }
        }
        if (publication.settings().full().small() && !all.isEmpty()) {
            String about = "The pages in one file, less their notes, tips and images.";
            String path = top + FileNames.SMALL_TEXT;
            add(path, text -> text.concatenated(IndexText.opening(title, about), lessOptional, Document::abridged, ""));
            links.add(texts.link("Abridged documentation", path, about));
        }
        return links.isEmpty() ? Optional.empty() : Optional.of(new Section("Bundles", links));
    }

    /** SDKs for C, C++ and C# need three files. */
    private static String fileName(BundleSettings bundle) {
        return "llms-" + Names.slug(bundle.name().replace("++", "pp").replace("#", "sharp")) + ".txt";
    }

    void addContextFiles(String title, List<Section> sections) {
        for (boolean withOptional : List.of(false, true)) {
            add(
                    top + (withOptional ? FileNames.FULL_CONTEXT : FileNames.CONTEXT),
                    text -> ContextFiles.of(
                            publication.site(),
                            title,
                            sections,
                            withOptional,
                            article -> text.concatenated("", List.of(article), page -> page, "")
                                    .text()));
        }
    }

    private void add(String path, Function<PageText, FileBody> body) {
        texts.add(path, OutputFile.Role.BUNDLE, Map.of(), body);
    }
}
