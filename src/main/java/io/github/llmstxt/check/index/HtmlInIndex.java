package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.language.llmstxt.IndexFile;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Only what is plainly markup counts: a bare {@code <slug>} is a placeholder, and {@code [<input>](...)} a page's name. */
final class HtmlInIndex extends IndexCheck {
    private static final String NAME = "[a-z][a-z\\d-]{0,40}+";
    private static final Pattern MARKUP = Pattern.compile("(?i)</(?<closed>" + NAME + ")\\s*+>"
            + "|<(?<opened>(?:br|hr)(?=\\s*+/?>)|" + NAME + "(?=\\s[^<>=]{1,200}+=))");

    HtmlInIndex() {
        super(
                "html-in-index",
                Severity.WARNING,
                "The index has HTML tags, which agents read as noise. Write Markdown, or put a tag that is meant as text"
                        + " in backticks.");
    }

    @Override
    void check(IndexSubject index, Consumer<Finding> report) {
        int reportedLine = 0;
        for (IndexFile.Html html : index.file().html()) {
            Matcher tag = MARKUP.matcher(html.text());
            if (html.line() == reportedLine || !tag.find()) {
                continue;
            }
            String closed = tag.group("closed");
            if (closed != null || !html.isLinkText()) {
                reportedLine = html.line();
                report.accept(
                        at(
                                index.path(),
                                html.line(),
                                "`<" + (closed != null ? closed : tag.group("opened"))
                                        + ">` is HTML. Write Markdown instead, or put the tag in backticks if it is meant as text."));
            }
        }
    }
}
