package io.github.llmstxt.publish.output;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.RepoPath;
import java.util.List;

/** Our lines within a file that stays its authors'. Nothing outside the markers ever changes. */
final class MarkedBlock {
    private static final String BEGIN = "# llmstxt:begin";
    private static final String END = "# llmstxt:end";

    private MarkedBlock() {}

    static boolean isIn(String text) {
        return lineStarting(text, BEGIN, 0) >= 0;
    }

    /** Replaces the block, adds it at the end, or with no lines removes it. It takes the file's own line ends. */
    static String set(String text, List<String> lines, RepoPath path) {
        String newline = text.contains("\r\n") ? "\r\n" : "\n";
        String block = lines.isEmpty()
                ? ""
                : BEGIN + " (generated: edits up to the end marker are replaced)" + newline
                        + String.join(newline, lines) + newline + END + newline;
        int begin = lineStarting(text, BEGIN, 0);
        if (begin < 0) {
            String gap = text.endsWith("\n") ? newline : newline + newline;
            return text.isEmpty() || block.isEmpty() ? text + block : text + gap + block;
        }
        int end = lineStarting(text, END, begin);
        if (end < 0) {
            int line = (int) text.substring(0, begin + 1).lines().count();
            throw new InputException(path.value(), line, "this block has no end. Add the line `" + END + "` after it.");
        }
        int afterEnd = text.indexOf('\n', end);
        String before = text.substring(0, begin);
        String rest = block + (afterEnd < 0 ? "" : text.substring(afterEnd + 1));
        boolean endsInOurGap = rest.isEmpty() && before.endsWith(newline + newline);
        return before.substring(0, begin - (endsInOurGap ? newline.length() : 0)) + rest;
    }

    private static int lineStarting(String text, String marker, int from) {
        int at = text.indexOf(marker, from);
        while (at > 0 && text.charAt(at - 1) != '\n' && text.charAt(at - 1) != '\uFEFF') {
            at = text.indexOf(marker, at + 1);
        }
        return at;
    }
}
