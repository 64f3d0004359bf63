package io.github.llmstxt.framework.templated;

import io.github.llmstxt.language.markdown.AttributeLists;
import io.github.llmstxt.language.markdown.Block;
import io.github.llmstxt.language.markdown.BlockRule;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Inline;
import io.github.llmstxt.language.markdown.LineScanner;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Passage;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** kramdown's attribute lists, and the callouts that themes make of them. Follows its {@code extensions.rb}. */
public final class Kramdown {
    private static final Pattern CALLOUT = Pattern.compile("\\{:.{0,200}\\.(?:prompt-|notice--|alert-|callout-)?"
            + "(note|notice|info|tip|success|important|warning|caution|danger|new|highlight"
            + "|deprecated|deprecation|obsolete|experimental)(?:-title)?(?![\\w-]).{0,200}}");
    private static final Pattern OTHER_BLOCK = Pattern.compile("\\s|[-*+|] |\\d{1,9}\\. |\\{:");

    private static final Pattern CONTENTS = Pattern.compile("\\{: ?toc ?}");

    private static final Pattern LABELLED_SPAN = Pattern.compile("<span>([^<]++)</span>\\{: ?\\.label[^}]*+}");

    private Kramdown() {}

    public static void addTo(Dialect.Builder dialect) {
        dialect.spacesInLinks()
                .pass((text, conversion) -> hoistAttributes(text))
                .block(BlockRule.of("{", CALLOUT.pattern(), Kramdown::callout).notInParagraph())
                .block(BlockRule.of("{", "\\{::comment}", block -> {
                    block.takeUntil(line -> line.strip().startsWith("{:/"));
                    return "";
                }))
                .block(BlockRule.of("{", "\\{:(:options .*/|:nomarkdown|/\\w*)}", block -> ""))
                .inline('<', Kramdown::label)
                .with(AttributeLists::addTo);
    }

    /** A block's attributes may follow it, so a callout's are moved above it. The list before {@code {:toc}} goes. */
    private static Passage hoistAttributes(Passage passage) {
        String text = passage.text();
        if (!text.contains("{:")) {
            return passage;
        }
        List<String> lines = new ArrayList<>();
        int blockStart = 0;
        LineScanner scanner = LineScanner.plain(text);
        while (scanner.next()) {
            String line = text.substring(scanner.start(), scanner.end());
            String bare = line.strip();
            boolean followsBlock = !scanner.isCode() && bare.startsWith("{:") && blockStart < lines.size();
            if (followsBlock && CONTENTS.matcher(bare).matches()) {
                lines.set(lines.size() - 1, "");
                lines.add("");
            } else if (followsBlock
                    && CALLOUT.matcher(bare).matches()
                    && isParagraphOrQuote(lines.get(blockStart), line)) {
                lines.add(blockStart, line);
                blockStart = lines.size();
            } else {
                lines.add(line);
            }
            blockStart = bare.isEmpty() || bare.startsWith("#") || (scanner.isCode() && !bare.startsWith(">"))
                    ? lines.size()
                    : blockStart;
        }
        return passage.withText(String.join("\n", lines) + "\n");
    }

    private static boolean isParagraphOrQuote(String firstLine, String attributes) {
        int margin = attributes.indexOf('{');
        return firstLine.regionMatches(0, attributes, 0, margin)
                && !OTHER_BLOCK
                        .matcher(firstLine)
                        .region(margin, firstLine.length())
                        .lookingAt();
    }

    /** A badge of Just the Docs, which is set off from the sentence that it stands in. */
    private static boolean label(Inline at) {
        Matcher span = at.startsWith("<span>") ? at.match(LABELLED_SPAN) : null;
        return span != null
                && at.replace(span.end(), Markup.bold(at.conversion().convertInline(span.group(1), at.place())));
    }

    private static String callout(Block block) {
        Passage body = block.takeWhile(line -> !line.isEmpty() && !LineScanner.opensFence(line));
        String markdown = block.conversion().convert(body);
        if (markdown.startsWith(">") && markdown.lines().allMatch(line -> line.startsWith(">"))) {
            markdown = markdown.lines()
                    .map(line -> line.substring(line.startsWith("> ") ? 2 : 1))
                    .collect(Collectors.joining("\n"));
        }
        String type = block.group(1);
        return Markup.alert(type.equals("highlight") || type.equals("notice") ? "note" : type, "", markdown);
    }
}
