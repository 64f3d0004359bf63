package io.github.llmstxt.framework.plain;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Conventions;
import io.github.llmstxt.core.site.Omission;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.InlineText;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.mdx.Mdx;
import io.github.llmstxt.language.rst.RstContent;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Makes pages of files that no generator renders: Markdown, reStructuredText and plain text. */
public final class Prose {
    private static final Set<String> MARKDOWN = Set.of("md", "markdown", "mdx");

    private Prose() {}

    public static boolean isMarkup(RepoPath file) {
        return MARKDOWN.contains(file.extension()) || file.extension().equals("rst");
    }

    public static boolean isIndex(RepoPath file) {
        return file.stem().equalsIgnoreCase("readme") || file.stem().equalsIgnoreCase("index");
    }

    /** A page with the title, description or summary, and draft status of its front matter. */
    public static Page page(Repository repository, RepoPath file, Route route) {
        if (!MARKDOWN.contains(file.extension())) {
            return file.extension().equals("rst")
                    ? Page.of(file, route, Data.ABSENT, RstContent.STANDALONE)
                    : Page.of(file, route, Data.ABSENT, Prose::fenced).withDescription(opening(repository.text(file)));
        }
        Data meta = repository.page(file).frontMatter();
        boolean isDraft = meta.get("draft").saysTrue() || meta.get("published").saysFalse();
        Page page = Page.of(file, route, meta, file.extension().equals("mdx") ? Prose::mdx : Dialect.GITHUB);
        return Conventions.hiddenIfDraft(Conventions.withSummary(page)).omittedIf(isDraft, Omission.DRAFT);
    }

    private static String mdx(PageContext context) {
        RepoPath root = context.site().root();
        RepoPath sources = context.repository().isFolder(root.resolve("src")) ? root.resolve("src") : root;
        return Mdx.builder(root, Map.of("@/", sources, "~/", sources)).build().toMarkdown(context);
    }

    /** Read as Markdown, plain text would lose its layout and whatever it has in angle brackets. */
    private static String fenced(PageContext context) {
        String text = context.repository().text(context.page().source()).stripTrailing();
        return Markup.fence("text", text);
    }

    /** The first paragraph that is more than an underlined title. */
    private static Optional<String> opening(String text) {
        StringBuilder paragraph = new StringBuilder();
        for (String line : text.split("\n")) {
            if (line.isBlank() && !paragraph.isEmpty()) {
                break;
            }
            if (line.codePoints().anyMatch(Character::isLetterOrDigit)) {
                paragraph.append(' ').append(line);
            } else {
                paragraph.setLength(0);
            }
        }
        String words = InlineText.oneLine(paragraph.toString());
        return Optional.of(words).filter(opening -> !opening.isEmpty());
    }
}
