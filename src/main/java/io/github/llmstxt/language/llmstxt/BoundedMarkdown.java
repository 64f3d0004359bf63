package io.github.llmstxt.language.llmstxt;

import com.vladsch.flexmark.ast.Paragraph;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.parser.core.ReferencePreProcessorFactory;
import com.vladsch.flexmark.parser.internal.CommonmarkInlineParser;
import com.vladsch.flexmark.util.ast.Block;
import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.Limit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** flexmark, kept from the inputs that it cannot take: very deep nesting and very long blocks. */
final class BoundedMarkdown {
    /** The inline parser's time grows faster than a block's length, so a longer block is read in pieces. */
    private static final int LONGEST_PIECE = 2000;

    /** The block parser's time grows with the square of a paragraph's lines, so a blank line ends a longer run. */
    private static final int LONGEST_RUN = 100;

    private static final Pattern TAG_OR_RULE =
            Pattern.compile("[-+*>.)\\d\\s]*+<[A-Za-z][\\w-]*+\\s|[\\s>]*+[-*_][-*_\\s]{100}");
    private static final Pattern TITLED_DEFINITION = Pattern.compile(" {0,3}\\[[^\\[\\]]++]: *+\\S++ ++(?=[\"'(])");
    private static final Pattern BRACKETED_URL = Pattern.compile("]\\(<[^<>]*+>");

    private static final Parser PARSER = Parser.builder()
            .paragraphPreProcessorFactory(new ReferencePreProcessorFactory())
            .customInlineParserFactory((options, special, delimiters, processors, references, extensions) ->
                    new CommonmarkInlineParser(options, special, delimiters, processors, references, extensions) {
                        @Override
                        public void parse(BasedSequence content, Node block) {
                            if (content.length() <= LONGEST_PIECE) {
                                super.parse(content, block);
                                return;
                            }
                            for (BasedSequence piece : pieces(content, block)) {
                                Node holder = new Paragraph();
                                super.parse(piece, holder);
                                block.takeChildren(holder);
                            }
                        }
                    })
            .build();

    private final Lines lines;
    private final StringBuilder padded = new StringBuilder();
    /** Where in the padded text each added line break stands. */
    private final List<Integer> padding = new ArrayList<>();

    BoundedMarkdown(Lines lines) {
        this.lines = lines;
    }

    /** Parses the text, once. */
    Document parse(String path) {
        int run = 0;
        for (int line = 1; line <= lines.count(); line++) {
            Limit.NESTING.check(depth(lines.text(), lines.start(line), lines.end(line)), path, line);
            run = lines.start(line) == lines.end(line) ? 0 : run + 1;
            if (run > LONGEST_RUN) {
                padding.add(padded.length());
                padded.append(padded.charAt(padded.length() - 1));
                run = 1;
            }
            padded.append(withoutSpacesInUrls(
                    withoutRepeats(lines.text().substring(lines.start(line), lines.start(line + 1)))));
        }
        try {
            return PARSER.parse(padded.toString());
        } catch (StackOverflowError e) {
            // What is left that its patterns recur on is a huge tag with a bracket in it, or a title of many lines.
            throw new InputException(path, longestLine(), "this line is too long to read as Markdown. Shorten it.");
        }
    }

    /** The offset in the original text of one in the tree. */
    int offset(int inTree) {
        int found = Collections.binarySearch(padding, inTree);
        return lines.start(1) + inTree - (found >= 0 ? found : -found - 1);
    }

    /** flexmark's patterns recur on each repeat in a tag, a rule or a definition's title, which tell nothing here. */
    private static String withoutRepeats(String line) {
        if (line.length() <= LONGEST_PIECE) {
            return line;
        }
        Matcher definition = TITLED_DEFINITION.matcher(line);
        if (definition.lookingAt()) {
            int end = line.stripTrailing().length();
            return definition.group() + " ".repeat(end - definition.end()) + line.substring(end);
        }
        if (line.contains("]") || !TAG_OR_RULE.matcher(line).lookingAt()) {
            return line;
        }
        int kept = LONGEST_PIECE / 10;
        return line.substring(0, kept) + "x".repeat(line.length() - 2 * kept) + line.substring(line.length() - kept);
    }

    /** flexmark predates spaces in {@code <...>} destinations. URLs are read from the original text. */
    private static String withoutSpacesInUrls(String line) {
        return line.contains("](<")
                ? BRACKETED_URL
                        .matcher(line)
                        .replaceAll(url -> Matcher.quoteReplacement(url.group().replace(' ', '_')))
                : line;
    }

    private int longestLine() {
        return IntStream.rangeClosed(1, lines.count())
                .boxed()
                .max(Comparator.comparingInt(line -> lines.end(line) - lines.start(line)))
                .orElse(1);
    }

    /** At least as many as the quotes and lists that the line's last marker lies in. */
    private static int depth(String text, int start, int end) {
        int columns = 0;
        int depth = 0;
        for (int i = start; i < end; i++) {
            char c = text.charAt(i);
            boolean bullet = "-+*.)".indexOf(c) >= 0 && (i + 1 == end || text.charAt(i + 1) <= ' ');
            if (c == '>' || bullet) {
                depth += 1 + columns / 2;
                columns = 0;
            } else if (c == ' ' || c == '\t') {
                columns += c == '\t' ? 4 : 1;
            } else if (c < '0' || c > '9') {
                break;
            }
        }
        return depth;
    }

    private static List<BasedSequence> pieces(BasedSequence content, Node block) {
        List<BasedSequence> pieces = new ArrayList<>();
        for (BasedSequence line : block instanceof Paragraph ? ((Block) block).getContentLines() : List.of(content)) {
            for (int start = 0; start < line.length(); ) {
                int end = pieceEnd(line, start);
                pieces.add(line.subSequence(start, end));
                start = end;
            }
        }
        return pieces;
    }

    /** Cuts before a link where there is one, so that no link is cut in two. */
    private static int pieceEnd(BasedSequence line, int start) {
        int limit = start + LONGEST_PIECE;
        if (limit >= line.length()) {
            return line.length();
        }
        for (int at = limit; at > start + LONGEST_PIECE / 2; at--) {
            if (line.charAt(at) == '[' && line.charAt(at - 1) != '!' && line.charAt(at - 1) != '\\') {
                return at;
            }
        }
        return limit;
    }
}
