package io.github.llmstxt.publish.output;

import io.github.llmstxt.core.config.FullTextSettings;
import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.publish.Article;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.publish.Section;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** The files of one edition of a site: its indexes, its full text, its bundles and its pages. */
final class FileSet {
    private final Addresses addresses;
    private final Publication publication;
    private final FullTextSettings full;
    private final Edition edition;
    private final String title;
    private final String summary;
    private final String top;
    private final Set<String> takenFolders;
    private final TextFiles texts;

    /** {@code top} is the edition's folder below the site's base. */
    FileSet(Addresses addresses, Edition edition, String top, Set<String> takenFolders) {
        this.addresses = addresses;
        this.publication = addresses.publication();
        this.full = publication.settings().full();
        this.edition = edition;
        Site site = publication.site();
        Site.Translation own = site.translations()
                .getOrDefault(edition.language(), new Site.Translation(site.title(), site.summary()));
        this.title = own.title() + inParentheses(publication.variant()) + inParentheses(Editions.label(edition));
        this.summary = own.summary();
        this.top = top;
        this.takenFolders = takenFolders;
        this.texts = new TextFiles(addresses);
    }

    /**
     * @param scope a sentence on which edition this is, or empty
     * @param related sections that link to other editions
     * @param writesIndexes false where the index is curated
     */
    List<OutputFile> build(String scope, List<Section> related, boolean writesIndexes) {
        List<Section> sections = publication.outlines().getOrDefault(edition, List.of());
        List<Article> all = articles(sections.stream());
        List<Article> main = articles(sections.stream().filter(section -> !section.isOptional()));
        Map<Route, String> breadcrumbs = full.breadcrumbs() ? PageText.breadcrumbs(root(sections)) : Map.of();
        String header = full.header().orElse(IndexText.opening(title, summary));
        Bundles bundles = new Bundles(texts, publication, top, all);
        List<Section> listed = new ArrayList<>(
                sections.stream().map(bundles::withSectionBundles).toList());
        String fullText = "";
        if (full.layout() == FullTextSettings.Layout.SECTIONS) {
            listed = withFullTextEach(listed, header, breadcrumbs);
        } else if (full.layout() == FullTextSettings.Layout.SINGLE && !all.isEmpty()) {
            fullText = top + publication.site().hints().fullTextName().orElse(FileNames.FULL_TEXT);
            addFullText(fullText, header, main, breadcrumbs);
        }
        int beforeOptional =
                (int) listed.stream().filter(section -> !section.isOptional()).count();
        listed.addAll(beforeOptional, related);
        listed.addAll(
                beforeOptional, bundles.named(title, edition, main).stream().toList());
        List<OutputFile> files = new ArrayList<>();
        Map<Route, String> covering =
                writesIndexes ? addIndexes(paragraph(scope, fullText, main), listed, files) : Map.of();
        if (full.context() && !all.isEmpty()) {
            bundles.addContextFiles(title, sections);
        }
        if (publication.writesPageMarkdown()) {
            // A page that editions share has one file.
            all.stream()
                    .filter(article -> article.page().edition().equals(edition))
                    .forEach(article -> addPage(
                            article, covering.getOrDefault(article.page().route(), top + FileNames.INDEX)));
        }
        files.addAll(texts.files());
        return files;
    }

    private static String inParentheses(String label) {
        return label.isEmpty() ? "" : " (" + label + ")";
    }

    private void addPage(Article article, String index) {
        texts.add(
                article.page().route().markdownPath(),
                OutputFile.Role.PAGE,
                Map.of(),
                text -> text.standalone(List.of(article), index));
    }

    private static List<Article> articles(Stream<Section> sections) {
        return sections.flatMap(section -> section.articles().stream()).toList();
    }

    private static Section root(List<Section> sections) {
        return new Section(
                "", sections.stream().<Section.Item>map(Section.Nested::new).toList());
    }

    /** Never empty: the reference parser loses a summary that no paragraph follows. */
    private String paragraph(String scope, String fullText, List<Article> articles) {
        StringJoiner usage = new StringJoiner(" ");
        if (!scope.isEmpty()) {
            usage.add(scope);
        }
        if (publication.linksToMarkdown() && !publication.articles().isEmpty()) {
            usage.add("Each link leads to a page as Markdown.");
        }
        if (!fullText.isEmpty()) {
            String url = addresses.in(top + FileNames.INDEX).ofFile(fullText);
            usage.add("The text of these pages is also in one file, ["
                    + RepoPath.of(fullText).name() + "](" + url + "). It is " + IndexSizes.of(articles) + ".");
        }
        String paragraph = (publication.site().intro() + "\n\n" + usage).strip();
        return paragraph.isEmpty() ? "The sections below list the documentation's pages." : paragraph;
    }

    private Map<Route, String> addIndexes(String paragraph, List<Section> sections, List<OutputFile> files) {
        FolderIndexes layout = publication.settings().budget().indexPerFolder()
                ? FolderIndexes.of(root(sections), top, takenFolders, this::hasChosenPages)
                : FolderIndexes.none(root(sections));
        IndexSplitter splitter =
                new IndexSplitter(addresses, new SectionFolders(layout.root(), top, takenFolders, layout.folders()));
        splitter.write(new IndexText.Head(title, summary, paragraph), layout.root());
        splitter.texts()
                .forEach((path, text) ->
                        files.add(new OutputFile(RepoPath.of(path), OutputFile.Role.INDEX, FileBody.of(text))));
        return splitter.coveringIndexes();
    }

    private boolean hasChosenPages(Section section) {
        return publication.settings().sections().stream()
                .anyMatch(configured ->
                        section.isNamedBy(configured) && !configured.pages().isEmpty());
    }

    private void addFullText(String path, String header, List<Article> articles, Map<Route, String> breadcrumbs) {
        String appendix = full.appendix().orElse("");
        texts.add(
                path,
                OutputFile.Role.FULL_TEXT,
                breadcrumbs,
                text -> text.concatenated(header, articles, page -> page, appendix));
    }

    private List<Section> withFullTextEach(List<Section> sections, String header, Map<Route, String> breadcrumbs) {
        SectionFolders folders = new SectionFolders(root(sections), top, new HashSet<>(takenFolders));
        List<Section> linked = new ArrayList<>();
        for (Section section : sections) {
            List<Section.Item> items = new ArrayList<>(section.items());
            if (!section.isOptional() && !section.articles().isEmpty()) {
                String path = folders.of(section) + FileNames.FULL_TEXT;
                addFullText(path, header, section.articles(), breadcrumbs);
                items.add(
                        0,
                        texts.link(
                                section.title() + ", full text",
                                path,
                                "Every page of this section in one file. It is " + IndexSizes.of(section.articles())
                                        + "."));
            }
            linked.add(section.withItems(items));
        }
        return linked;
    }
}
