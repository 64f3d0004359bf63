package io.github.llmstxt.publish.output;

import io.github.llmstxt.core.text.InlineText;
import io.github.llmstxt.language.markdown.Edits;
import io.github.llmstxt.language.markdown.LineScanner;
import io.github.llmstxt.publish.Section;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes one llms.txt. */
final class IndexText {
    /** A heading with the lines of the entries under it. */
    record Block(String heading, List<String> lines) {}

    /** Everything before the first section. The paragraph is Markdown. */
    record Head(String title, String summary, String paragraph) {
        /** The descriptions of sections stand here, since strict readers fail on anything but links under a heading. */
        Head describing(List<Section> sections) {
            String list = sections.stream()
                    .filter(section -> !section.description().isEmpty())
                    .map(section ->
                            "\n- **" + InlineText.of(section.title()) + "**: " + InlineText.of(section.description()))
                    .collect(Collectors.joining());
            return list.isEmpty() ? this : new Head(title, summary, paragraph + "\n\nAbout the sections:\n" + list);
        }
    }

    private IndexText() {}

    static String of(Head head, List<Block> blocks) {
        StringBuilder text = new StringBuilder(opening(head.title(), head.summary()));
        text.append('\n').append(withoutHeadings(head.paragraph())).append('\n');
        // Blocks that would have the same heading are one.
        Map<String, Block> byHeading = new LinkedHashMap<>();
        for (Block block : blocks) {
            byHeading
                    .computeIfAbsent(
                            block.heading().toLowerCase(Locale.ROOT),
                            key -> new Block(block.heading(), new ArrayList<>()))
                    .lines()
                    .addAll(block.lines());
        }
        for (Block block : byHeading.values()) {
            text.append("\n## ").append(InlineText.of(block.heading())).append("\n\n");
            block.lines().forEach(line -> text.append(line).append('\n'));
        }
        return text.toString();
    }

    static String opening(String title, String summary) {
        return "# " + InlineText.of(title) + "\n\n> " + InlineText.block(summary) + "\n";
    }

    /** The format allows no heading before the sections, so one in the user's intro becomes bold text. */
    private static String withoutHeadings(String markdown) {
        Edits edits = new Edits(markdown);
        for (LineScanner line = LineScanner.plain(markdown); line.next(); ) {
            if (line.kind() == LineScanner.Kind.HEADING) {
                String heading = markdown.substring(line.content(), line.end());
                edits.replace(line.content(), line.end(), heading.replaceFirst("^#+\\s+(.*?)(?: +#+)? *$", "**$1**"));
            }
        }
        return edits.apply();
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
