package io.github.llmstxt.output;

import io.github.llmstxt.index.InlineText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Writes one llms.txt. */
final class IndexText {
    /** A heading with the lines of the entries under it. */
    record Block(String heading, List<String> lines) {}

    /** Everything before the first section. The paragraph is Markdown. */
    record Head(String title, String summary, String paragraph) {}

    private IndexText() {}

    static String of(Head head, List<Block> blocks) {
        StringBuilder text = new StringBuilder(opening(head.title(), head.summary()));
        text.append('\n').append(withoutHeadings(head.paragraph())).append('\n');
        Map<String, Integer> uses = new HashMap<>();
        for (Block block : blocks) {
            int use = uses.merge(block.heading(), 1, Integer::sum);
            text.append("\n## ").append(InlineText.of(block.heading()));
            text.append(use > 1 ? " (" + use + ")" : "").append("\n\n");
            block.lines().forEach(line -> text.append(line).append('\n'));
        }
        return text.toString();
    }

    static String opening(String title, String summary) {
        return "# " + InlineText.of(title) + "\n\n> " + InlineText.block(summary) + "\n";
    }

    /** The format allows no heading before the sections, so one in the user's intro becomes bold text. */
    private static String withoutHeadings(String markdown) {
        StringJoiner lines = new StringJoiner("\n");
        boolean inFence = false;
        for (String line : markdown.split("\n", -1)) {
            inFence ^= line.startsWith("```") || line.startsWith("~~~");
            boolean heading = !inFence && line.startsWith("#");
            lines.add(heading ? line.replaceFirst("^#{1,6} +(.*?)(?: +#+)? *$", "**$1**") : line);
        }
        return lines.toString();
    }

    /** The size of the entries alone, which shows that most drafts are far too long without writing them out. */
    static long roughSize(List<Block> blocks) {
        long size = 0;
        for (Block block : blocks) {
            for (String line : block.lines()) {
                size += line.length() + 1;
            }
        }
        return size;
    }
}
