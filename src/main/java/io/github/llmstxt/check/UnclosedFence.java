package io.github.llmstxt.check;

import io.github.llmstxt.finding.Severity;
import io.github.llmstxt.markdown.LineScanner;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * In a file of many pages, an open fence is closed by the next page's first one, and from there code and prose swap
 * places. So a fence counts as unclosed also if it runs over the start of a page.
 */
final class UnclosedFence extends Check {
    private static final Pattern PAGE_START = Pattern.compile("# [^\\n]++\\n{1,2}+(?:Source|URL): *+<?https?://");

    UnclosedFence() {
        super(
                "unclosed-fence",
                Severity.WARNING,
                "A code fence is never closed, so the text after it reads as code. Close it.");
    }

    /** Where the first unclosed fence opens. What follows it cannot be judged. */
    OptionalInt find(String text) {
        Matcher pageStart = PAGE_START.matcher(text);
        int open = -1;
        int swallowedOpener = -1;
        for (LineScanner line = LineScanner.plain(text); line.next(); ) {
            if (line.kind() == LineScanner.Kind.FENCE_OPEN) {
                open = line.depth() == 0 ? line.content() : -1;
            } else if (line.kind() != LineScanner.Kind.FENCED) {
                open = -1;
            } else if (open >= 0
                    && pageStart.region(line.start(), text.length()).lookingAt()
                    && isShortest(text, open)) {
                return OptionalInt.of(open);
            } else if (open >= 0
                    && swallowedOpener < 0
                    && isShortest(text, open)
                    && text.regionMatches(line.start(), text, open, 3)) {
                swallowedOpener = open;
            }
        }
        return open < 0 ? OptionalInt.empty() : OptionalInt.of(swallowedOpener >= 0 ? swallowedOpener : open);
    }

    /** A longer fence is there to show Markdown, pages and fences included. */
    private static boolean isShortest(String text, int fence) {
        return text.charAt(fence + 3) != text.charAt(fence);
    }
}
