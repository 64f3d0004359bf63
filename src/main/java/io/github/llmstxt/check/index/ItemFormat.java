package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.language.llmstxt.IndexFile.Item;
import io.github.llmstxt.language.llmstxt.Lines;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Spellings that are fine Markdown, but that the reference parser does not read. */
final class ItemFormat extends IndexCheck {

    private static final Pattern BULLET = Pattern.compile("^([ \\t]*+)[*+](?=[ \\t])");
    private static final Pattern DASH =
            Pattern.compile("^([ \\t]*+[-*+] ++\\[[^\\[\\]]*+]\\([^() ]*+\\)) ++[-\u2013\u2014] ++(?=\\S)");

    ItemFormat() {
        super(
                "item-format",
                Severity.INFO,
                "An item has another bullet than `-`, or a dash for the colon, on which strict readers fail. `--fix` mends both.");
    }

    @Override
    void check(IndexSubject index, Consumer<Finding> report) {

        Lines lines = index.file().lines();
        for (Item item : index.listedItems()) {
            if (item.links().isEmpty() || !lines.isShort(item.line())) {
                continue;
            }
            String line = lines.get(item.line());
            String strict =
                    BULLET.matcher(DASH.matcher(line).replaceFirst("$1: ")).replaceFirst("$1-");
            if (!strict.equals(line)) {
                report.accept(at(index.path(), item.line(), "Strict readers take only `- [title](url): description`.")
                        .suggesting(strict));
            }
        }
    }

    @Override
    boolean suggestsSafely() {
        return true;
    }
}
