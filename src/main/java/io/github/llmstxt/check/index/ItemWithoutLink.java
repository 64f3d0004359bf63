package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.llmstxt.IndexFile.Item;
import io.github.llmstxt.language.llmstxt.Lines;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Readers expect a link in every item of a section. */
final class ItemWithoutLink extends IndexCheck {

    private static final Pattern TITLED_URL = Pattern.compile(
            "(?:([^\\[\\]<>`:]++): ++)?(https?://[^\\s<>`]*[\\w/])(?: +[-\u2013\u2014:] +([^\\[\\]]+))?");
    private static final Pattern SPACED_URL =
            Pattern.compile("(\\[[^\\[\\]]++]\\()((?:https?:/|\\.{0,2})/[^()<>\"']*[^()<>\"' ])(\\).*)");

    ItemWithoutLink() {
        super(
                "item-without-link",
                Severity.WARNING,
                "An item of a section has no Markdown link; a bare URL is none. `--fix` links a bare URL that has a title.");
    }

    @Override
    void check(IndexSubject index, Consumer<Finding> report) {

        Lines lines = index.file().lines();
        for (Item item : index.listedItems()) {
            if (item.links().isEmpty()) {
                Finding finding = at(
                        index.path(), item.line(), "This item has no link. Write it as `- [title](url): description`.");
                Optional<String> linked = lines.isShort(item.line())
                        ? linked(lines.get(item.line())
                                .substring(item.marker().length())
                                .strip())
                        : Optional.empty();
                report.accept(linked.map(text -> finding.suggesting(item.marker() + text))
                        .orElse(finding));
            }
        }
    }

    @Override
    boolean suggestsSafely() {
        return true;
    }

    /** The item as a link, if it is {@code Title: URL - notes} or a link that a space in its URL has broken. */
    private static Optional<String> linked(String content) {
        Matcher titled = TITLED_URL.matcher(content);
        if (titled.matches()) {
            String title = Objects.requireNonNullElse(titled.group(1), titled.group(2));
            String notes = titled.group(3) == null ? "" : ": " + titled.group(3);
            return Optional.of("[" + title + "](" + Urls.escapeForMarkdown(titled.group(2)) + ")" + notes);
        }
        Matcher spaced = SPACED_URL.matcher(content);
        return spaced.matches() && spaced.group(2).contains(" ")
                ? Optional.of(spaced.group(1) + Urls.escapeForMarkdown(spaced.group(2)) + spaced.group(3))
                : Optional.empty();
    }
}
