package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.language.llmstxt.IndexFile;
import io.github.llmstxt.language.llmstxt.Lines;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Word processors and web pages leave a space that looks right, but after which a marker is mere text. */
final class NoBreakSpace extends IndexCheck {
    private static final Pattern AFTER_MARKER = Pattern.compile("^( *+(?:#{1,6}+|[-*+]))[\\u00A0\\u202F\\u3000]");

    NoBreakSpace() {
        super(
                "no-break-space",
                Severity.WARNING,
                "A no-break or wide space follows `#` or `-`, so the line is no heading or item. `--fix` replaces it.");
    }

    @Override
    void check(IndexSubject index, Consumer<Finding> report) {
        Lines lines = index.file().lines();
        for (IndexFile.Block block : index.file().blocks()) {
            for (int line = block.line(); line <= block.lastLine() && block.kind() != IndexFile.Kind.OTHER; line++) {
                Matcher marker = AFTER_MARKER.matcher(lines.get(line));
                if (marker.lookingAt()) {
                    String message = "The space after `" + marker.group(1).strip()
                            + "` is not a plain one, so this line is no heading or item. Type it again.";
                    report.accept(at(index.path(), line, message).suggesting(marker.replaceFirst("$1 ")));
                }
            }
        }
    }

    @Override
    boolean suggestsSafely() {
        return true;
    }
}
