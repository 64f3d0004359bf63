package io.github.llmstxt.output;

import io.github.llmstxt.config.BundleSettings;
import io.github.llmstxt.config.FullTextSettings;
import io.github.llmstxt.expand.ContextFiles;
import io.github.llmstxt.markdown.Document;
import io.github.llmstxt.publish.Article;
import io.github.llmstxt.publish.Folders;
import io.github.llmstxt.publish.PageHints;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.publish.Section;
import io.github.llmstxt.publish.SourceGlobs;
import io.github.llmstxt.site.NavNode;
import io.github.llmstxt.site.Route;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The files of one edition of a site: its indexes, its full text, its bundles and its pages. */
final class FileSet {
    private final Addresses addresses;
    private final Publication publication;
    private final FullTextSettings full;
    private final String top;
    private final Set<String> takenFolders;
    private final List<OutputFile> files = new ArrayList<>();

    /** {@code top} is the edition's folder below the site's base. */
    FileSet(Addresses addresses, String top, Set<String> takenFolders) {
        this.addresses = addresses;
        this.publication = addresses.publication();
        this.full = publication.settings().full();
        this.top = top;
        this.takenFolders = takenFolders;
    }

    /**
     * @param scope a sentence on which edition this is, or empty
     * @param related sections that link to other editions
     * @param writesIndexes false where the index is curated
     */
    List<OutputFile> build(
            String title, String scope, List<Section> sections, List<Section> related, boolean writesIndexes) {
        List<Article> all = articles(sections.stream());
        List<Article> main = articles(sections.stream().filter(section -> !section.isOptional()));
        Map<Route, String> breadcrumbs = full.breadcrumbs() ? PageText.breadcrumbs(root(sections)) : Map.of();
        String header =
                full.header().orElse(IndexText.opening(title, publication.site().summary()));
        List<Section> listed = new ArrayList<>(sections.stream()
                .map(section -> withSectionBundles(section, all))
                .toList());
        String fullText = "";
        if (full.layout() == FullTextSettings.Layout.SECTIONS) {
            listed = withFullTextEach(listed, header, breadcrumbs);
        } else if (full.layout() == FullTextSettings.Layout.SINGLE) {
            fullText = top + publication.site().hints().fullTextName().orElse(FileNames.FULL_TEXT);
            addFullText(fullText, header, main, breadcrumbs);
        }
        int beforeOptional =
                (int) listed.stream().filter(section -> !section.isOptional()).count();
        listed.addAll(beforeOptional, related);
        listed.addAll(beforeOptional, bundles(title, all, main).stream().toList());
        Map<Route, String> covering = writesIndexes ? addIndexes(title, paragraph(scope, fullText), listed) : Map.of();
        if (full.context()) {
            addContext(FileNames.CONTEXT, title, sections, false);
            addContext(FileNames.FULL_CONTEXT, title, sections, true);
        }
        if (publication.writesPageMarkdown()) {
            for (Article article : all) {
                Route route = article.page().route();
                String index = covering.getOrDefault(route, top + FileNames.INDEX);
                add(
                        route.markdownPath(),
                        OutputFile.Role.PAGE,
                        Map.of(),
                        text -> text.standalone(List.of(article), index));
            }
        }
        return files;
    }

    private static List<Article> articles(Stream<Section> sections) {
        return sections.flatMap(section -> section.articles().stream()).toList();
    }

    private static Section root(List<Section> sections) {
        return new Section(
                "", sections.stream().<Section.Item>map(Section.Nested::new).toList());
    }

    /** Never empty: the reference parser loses a summary that no paragraph follows. */
    private String paragraph(String scope, String fullText) {
        StringJoiner usage = new StringJoiner(" ");
        if (!scope.isEmpty()) {
            usage.add(scope);
        }
        if (publication.linksToMarkdown()) {
            usage.add("Each link leads to a page as Markdown.");
        }
        if (!fullText.isEmpty()) {
            String url = addresses.in(top + FileNames.INDEX).ofFile(fullText);
            usage.add("The text of these pages is also in one file, ["
                    + RepoPath.of(fullText).name() + "](" + url + ").");
        }
        String paragraph = (publication.site().intro() + "\n\n" + usage).strip();
        return paragraph.isEmpty() ? "The sections below list the documentation's pages." : paragraph;
    }

    private Map<Route, String> addIndexes(String title, String paragraph, List<Section> sections) {
        Section root = root(sections);
        IndexSplitter splitter = new IndexSplitter(addresses, new SectionFolders(root, top, takenFolders));
        splitter.write(new IndexText.Head(title, publication.site().summary(), paragraph), root);
        splitter.texts()
                .forEach((path, text) ->
                        files.add(new OutputFile(RepoPath.of(path), OutputFile.Role.INDEX, FileBody.of(text))));
        return splitter.coveringIndexes();
    }

    private void addFullText(String path, String header, List<Article> articles, Map<Route, String> breadcrumbs) {
        String appendix = full.appendix().orElse("");
        add(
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
                items.add(0, link(section.title() + ", full text", path, "Every page of this section in one file."));
            }
            linked.add(new Section(section.title(), items));
        }
        return linked;
    }

    /** Adds the bundle that a section's own page asks for, and lists it after that page. */
    private Section withSectionBundles(Section section, List<Article> all) {
        List<Section.Item> items = new ArrayList<>();
        for (Section.Item item : section.items()) {
            items.add(
                    item instanceof Section.Nested nested
                            ? new Section.Nested(withSectionBundles(nested.section(), all))
                            : item);
            if (item instanceof Section.Listed listed
                    && new PageHints(listed.article().page().frontMatter()).wantsBundle()) {
                items.add(sectionBundle(listed.article(), all));
            }
        }
        return new Section(section.title(), items);
    }

    private Section.Item sectionBundle(Article index, List<Article> all) {
        List<String> above = Folders.above(index.page().route());
        String folder = above.get(above.size() - 1);
        List<Article> members = new ArrayList<>(List.of(index));
        all.stream()
                .filter(article -> article.page().route().path().startsWith(folder))
                .filter(article -> !article.page().route().equals(index.page().route()))
                .forEach(members::add);
        String path = folder + FileNames.SECTION_BUNDLE;
        add(path, OutputFile.Role.BUNDLE, Map.of(), text -> text.standalone(members, top + FileNames.INDEX));
        return link(index.title() + ", full text", path, "This section's " + members.size() + " pages in one file.");
    }

    private Optional<Section> bundles(String title, List<Article> all, List<Article> main) {
        List<Section.Item> links = new ArrayList<>();
        for (BundleSettings bundle : publication.settings().bundles()) {
            SourceGlobs globs = new SourceGlobs(publication.settingsFolder(), bundle.pages());
            List<Article> members = all.stream()
                    .filter(article -> globs.matches(article.page()))
                    .toList();
            if (!members.isEmpty()) {
                String about = bundle.description().orElse("The " + bundle.name() + " pages in one file.");
                String path = top + "llms-" + Names.slug(bundle.name()) + ".txt";
                addBundle(path, IndexText.opening(title + ": " + bundle.name(), about), members, page -> page);
                links.add(link(bundle.name(), path, about));
            }
        }
        if (full.small()) {
            String about = "The pages in one file, less their notes, tips and images.";
            addBundle(top + FileNames.SMALL_TEXT, IndexText.opening(title, about), main, Document::abridged);
            links.add(link("Abridged documentation", top + FileNames.SMALL_TEXT, about));
        }
        return links.isEmpty() ? Optional.empty() : Optional.of(new Section("Bundles", links));
    }

    private void addContext(String name, String title, List<Section> sections, boolean withOptional) {
        add(
                top + name,
                OutputFile.Role.BUNDLE,
                Map.of(),
                text -> ContextFiles.of(
                        publication.site(),
                        title,
                        sections,
                        withOptional,
                        article -> text.concatenated("", List.of(article), page -> page, "")
                                .text()));
    }

    private void addBundle(String path, String header, List<Article> articles, UnaryOperator<Document> edit) {
        add(path, OutputFile.Role.BUNDLE, Map.of(), text -> text.concatenated(header, articles, edit, ""));
    }

    private void add(
            String path, OutputFile.Role role, Map<Route, String> breadcrumbs, Function<PageText, FileBody> body) {
        FileBody text = body.apply(new PageText(addresses.in(path), breadcrumbs));
        files.add(
                new OutputFile(RepoPath.of(path), role, role == OutputFile.Role.PAGE ? text : new MeasuredBody(text)));
    }

    private Section.Item link(String title, String path, String description) {
        return new Section.Linked(new NavNode.Link(title, addresses.linkable(path), description));
    }
}
