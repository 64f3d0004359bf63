package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.site.Omission;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.SourceGlobs;
import io.github.llmstxt.core.source.IgnoreRules;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.SourceFile;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.mkdocs.python.ApiReference;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Passage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/**
 * Makes a page of one file. Follows {@code structure/pages.py}, and Material's {@code blog/plugin.py} and
 * {@code meta/plugin.py}.
 */
final class PageReader {
    private static final String CLOSING_LINE = "\n---\n";

    private final MkDocsConfig config;
    private final LoadContext context;
    private final Dialect dialect;
    private final List<Blog> blogs;
    private final IgnoreRules drafts;
    private final Predicate<RepoPath> excluded;
    private final Optional<String> metaFile;
    private final Map<RepoPath, Data> metaFiles = new ConcurrentHashMap<>();
    private final Map<RepoPath, InputException> unreadable = new ConcurrentHashMap<>();

    PageReader(MkDocsConfig config, LoadContext context) {
        this.config = config;
        this.context = context;
        this.dialect = MkDocsDialect.of(context.root(), config.docsDir(), config.data()).toBuilder()
                .with(apiReference(config, context)::addTo)
                .build();
        this.blogs = Blog.all(config);
        this.excluded = SourceGlobs.unused(context.settingsFolder(), context.settings());
        this.drafts = DocsFolder.drafts(config);
        this.metaFile = config.plugin("meta")
                .map(plugin -> plugin.get("meta_file").text().orElse(".meta.yml"));
    }

    private static ApiReference apiReference(MkDocsConfig config, LoadContext context) {
        Features features = new Features(config.data());
        return new ApiReference(
                context,
                features.plugin("mkdocstrings"),
                features.hasExtension("mkautodoc"),
                features.hasPlugin("mkdocstrings") || features.hasPlugin("autorefs"));
    }

    /** Empty, after a finding, for a post whose URL cannot be known. */
    Optional<Page> read(Doc doc, Language language) {
        SourceFile file;
        try {
            file = excluded.test(doc.source())
                    ? context.repository().page(doc.source())
                    : context.repository().pageOrThrow(doc.source());
        } catch (InputException e) {
            return Optional.of(withoutFrontMatter(doc, language, e));
        }
        Data meta = inheritedMeta(doc.source().parent()).overriddenBy(file.frontMatter());
        Page page = pageOf(doc, language, meta, dialect)
                .omittedIf(isRedirect(meta, file.body()), Omission.REDIRECT)
                .omittedIf(
                        FolderRules.literateNavFile(config)
                                        .equals(Optional.of(doc.path().name()))
                                && !Doc.isIndex(doc.path()),
                        Omission.NO_CONTENT);
        for (Blog blog : blogs) {
            if (doc.path().isWithin(blog.postFolder())
                    && !doc.path().equals(blog.folder().resolve("index.md"))) {
                return asPost(
                        page.omittedIf(blog.isDraft(meta, context.now()), Omission.DRAFT),
                        blog.pathOf(doc.path(), meta, file.body()),
                        language);
            }
            if (blog.isView(doc.path())) {
                return Optional.of(page.omitted(Omission.NO_CONTENT));
            }
        }
        return Optional.of(page);
    }

    /** MkDocs reads broken front matter as text. A stray page is not worth a failed run; a navigated one is. */
    private Page withoutFrontMatter(Doc doc, Language language, InputException problem) {
        Passage text = Passage.of(context.repository().text(doc.source()), doc.source(), 1);
        Finding cause = problem.toFinding();
        context.report(SourceRule.BAD_INPUT
                .at(cause.path(), cause.line(), "The front matter is ignored: " + cause.message())
                .withSeverity(Severity.WARNING));
        unreadable.put(doc.source(), problem);
        int closing = text.text().indexOf(CLOSING_LINE);
        Passage body = text.slice(
                closing < 0 ? 0 : closing + CLOSING_LINE.length(), text.text().length());
        return pageOf(doc, language, Data.ABSENT, page -> dialect.convert(body, page));
    }

    private Page pageOf(Doc doc, Language language, Data meta, Content content) {
        return Page.of(doc.source(), routeOf(doc.path(), language), meta, content)
                .withEdition(language.edition())
                .withFallbackTitle(fallbackTitle(doc.path()))
                .omittedIf(drafts.ignores(doc.source().relativeTo(config.docsDir())), Omission.DRAFT);
    }

    void requireFrontMatter(RepoPath source) {
        InputException problem = unreadable.get(source);
        if (problem != null) {
            throw problem;
        }
    }

    /** A page that is known to be served, though only the build has its text. */
    Page generated(Doc doc, Language language) {
        boolean isBlogView = blogs.stream().anyMatch(blog -> blog.isView(doc.path()));
        return pageOf(doc, language, Data.ABSENT, Content.LEFT_OUT).omittedIf(isBlogView, Omission.NO_CONTENT);
    }

    Route routeOf(RepoPath path, Language language) {
        return Route.of(language.routePrefix() + config.routeOf(path).path());
    }

    private Optional<Page> asPost(Page page, Optional<RepoPath> movedTo, Language language) {
        Page post = page.withKind(Page.Kind.POST);
        if (movedTo.isPresent()) {
            return Optional.of(post.withRoute(routeOf(movedTo.get(), language)));
        }
        if (post.omission().isPresent()) {
            return Optional.of(post);
        }
        context.report(
                SourceRule.UNKNOWN_ROUTE.at(
                        page.source().value(),
                        1,
                        "This post's URL cannot be known. Give it a `date` such as 2024-01-31 and a `slug` in its front matter, or pass --html."));
        return Optional.empty();
    }

    private Data inheritedMeta(RepoPath folder) {
        if (metaFile.isEmpty() || !folder.isWithin(config.docsDir())) {
            return Data.ABSENT;
        }
        Data own = context.repository()
                .firstFile(folder, metaFile.get())
                .map(file -> metaFiles.computeIfAbsent(file, context.repository()::data))
                .orElse(Data.ABSENT);
        return folder.equals(config.docsDir())
                ? own
                : inheritedMeta(folder.parent()).overriddenBy(own);
    }

    private static String fallbackTitle(RepoPath path) {
        String name = Doc.isIndex(path) ? path.parent().name() : path.stem();
        return name.isEmpty() ? "Home" : Names.humanize(name);
    }

    private static boolean isRedirect(Data meta, String body) {
        return meta.get("template").text().orElse("").equals("redirect.html")
                || body.stripLeading().startsWith("<meta http-equiv=\"refresh\"");
    }
}
