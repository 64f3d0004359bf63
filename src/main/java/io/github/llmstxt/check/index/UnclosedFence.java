package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.language.markdown.LineScanner;
import java.util.OptionalInt;

/** A fence that is still open where its page ends. */
final class UnclosedFence extends Check {
    private static final int SHORTEST = 3;
    private static final int LONGEST_REPEATED = 100;

    UnclosedFence() {
        super(
                "unclosed-fence",
                Severity.WARNING,
                "A code fence is never closed, so the text after it reads as code. Close it.");
    }

    /** Where a page's unclosed fence opens. One that ran over another's opening line is the likeliest culprit. */
    OptionalInt find(String page) {
        int open = -1;
        int swallowedOpener = -1;
        for (LineScanner line = LineScanner.plain(page); line.next(); ) {
            if (line.kind() == LineScanner.Kind.FENCE_OPEN) {
                open = line.depth() == 0 ? line.content() : -1;
            } else if (line.kind() != LineScanner.Kind.FENCED) {
                open = -1;
            } else if (open >= 0
                    && swallowedOpener < 0
                    && isShortest(page, open)
                    && page.regionMatches(line.start(), page, open, SHORTEST)) {
                swallowedOpener = open;
            }
        }
        if (open < 0) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(swallowedOpener >= 0 && isShortest(page, open) ? swallowedOpener : open);
    }

    /** A longer fence is there to show Markdown, pages included. Gives the line that reopens it; else empty text. */
    static String ifQuotingPages(String page, int fence) {
        int end = fence;
        while (page.charAt(end) == page.charAt(fence) && end - fence < LONGEST_REPEATED) {
            end++;
        }
        return isShortest(page, fence) ? "" : page.substring(fence, end) + "\n";
    }

    private static boolean isShortest(String page, int fence) {
        return page.charAt(fence + SHORTEST) != page.charAt(fence);
    }
}
