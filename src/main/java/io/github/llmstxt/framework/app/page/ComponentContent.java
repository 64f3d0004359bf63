package io.github.llmstxt.framework.app.page;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.html.HtmlPage;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.script.Rendering;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of a rendered page.
 *
 * @param pieces the Markdown that the HTML has marks for
 * @param problem why the page, or one of its components, could not be read
 */
record ComponentContent(
        RepoPath file, String html, List<Rendering.Markdown> pieces, Dialect mdx, Optional<InputException> problem)
        implements Content {
    private static final HtmlPage.Marks MARKS = new HtmlPage.Marks(Rendering.GAP, Rendering.FOREIGN, Rendering.FOLDED);

    private static final Pattern PIECE = Pattern.compile(Rendering.MARKDOWN + "(\\d{1,6})");

    @Override
    public String toMarkdown(PageContext context) {
        Optional<InputException> failure = problem;
        String markdown = "";
        boolean lacksSentences = false;
        try {
            HtmlPage page = HtmlPage.ofComponents(html, file, MARKS);
            lacksSentences = page.lacksSentences();
            markdown = page.toMarkdown(link -> context.link(link, file, 1));
            markdown = PIECE.matcher(markdown)
                    .replaceAll(mark -> Matcher.quoteReplacement(piece(Integer.parseInt(mark.group(1)), context)));
        } catch (InputException e) {
            failure = Optional.of(e);
        }
        if (failure.isPresent()) {
            Finding cause = failure.get().toFinding();
            context.report(SourceRule.NEEDS_BUILD.at(
                    cause.path().isEmpty() ? file.value() : cause.path(),
                    cause.line(),
                    "This file's text is left out: " + cause.message() + " Or build the site and pass --html."));
        } else if (markdown.isBlank() || lacksSentences) {
            String loss = markdown.isBlank()
                    ? "This page gets all its text when it runs, so it is listed without any."
                    : "Some sentences of this page are completed only when it runs, so they are left out.";
            context.report(SourceRule.NEEDS_BUILD
                    .at(file.value(), 1, loss + " Build the site and pass --html.")
                    .withSeverity(Severity.INFO));
        }
        return markdown;
    }

    private String piece(int index, PageContext context) {
        if (index >= pieces.size()) {
            return "";
        }
        Rendering.Markdown piece = pieces.get(index);
        Dialect dialect = piece.file().extension().equals("mdx") ? mdx : Dialect.GITHUB;
        return dialect.convert(Passage.of(piece.text(), piece.file(), 1), context)
                .strip();
    }
}
