package io.github.llmstxt.language.markdown;

import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;

/** The line that a {@link BlockRule} matched. The rule takes the lines that belong to it with the methods here. */
public final class Block {
    private final Reading reading;
    private final String text;
    private final Matcher opener;
    private final int start;
    private final int indent;
    private int end;

    Block(Reading reading, int start, Matcher opener) {
        this.reading = reading;
        this.text = reading.text;
        this.opener = opener;
        this.start = start;
        this.indent = Lines.indent(text, start);
        this.end = Lines.next(text, start);
    }

    public Conversion conversion() {
        return reading.conversion;
    }

    public Place place() {
        return reading.place(start);
    }

    /** A group of the rule's pattern, empty if it took no part. Group 0 is the whole line. */
    public String group(int number) {
        return Objects.requireNonNullElse(opener.group(number), "");
    }

    /** A named group of the rule's pattern, empty if it took no part. */
    public String group(String name) {
        return Objects.requireNonNullElse(opener.group(name), "");
    }

    /** Converts a title or label from the opening line. */
    public String inline(String markdown) {
        return conversion().convertInline(markdown, place());
    }

    /** Takes the following lines that are indented further than the opening one, and dedents them. */
    public Passage takeIndented() {
        return takeIndented(Lines.TAB);
    }

    /** The same, where content is indented by at most so many columns, and any more make it code. */
    public Passage takeIndented(int columns) {
        int from = end;
        for (int line = from; line < text.length(); line = Lines.next(text, line)) {
            if (!Lines.isBlank(text, line)) {
                if (Lines.indent(text, line) < indent + 2) {
                    break;
                }
                end = Lines.next(text, line);
            }
        }
        // In a list item, the content may be indented by fewer columns than the dialect asks for.
        return taken(from, end, Math.min(indent + columns, Lines.commonIndent(text, from, end)));
    }

    /** Takes the following lines for as long as they pass a test, which gets each without its indentation. */
    public Passage takeWhile(Predicate<String> belongs) {
        int from = end;
        while (end < text.length()
                && belongs.test(text.substring(end, Lines.end(text, end)).strip())) {
            end = Lines.next(text, end);
        }
        return taken(from, end, Math.min(indent, Lines.commonIndent(text, from, end)));
    }

    /**
     * Takes lines through the first one outside a fence that passes a test, else to the end of the enclosing block,
     * and gives those before it. The test gets each line in order, indented relative to the opening one and without
     * trailing space, so it may count nested openers.
     */
    public Passage takeUntil(Predicate<String> closes) {
        int from = end;
        int to = text.length();
        end = to;
        LineScanner line =
                LineScanner.of(text, reading.dialect.indentation()).restartAt(from, LineScanner.Kind.DIALECT);
        while (line.next()) {
            if (!line.isCode()
                    && closes.test(
                            Lines.dedent(text, line.start(), line.end(), indent).stripTrailing())) {
                to = line.start();
                end = Lines.next(text, to);
                break;
            }
        }
        return taken(from, to, Math.min(indent, Lines.commonIndent(text, from, to)));
    }

    /** For a rule that {@code >} triggers: takes the rest of the quote, and gives it without its marks. */
    public Passage takeQuoted() {
        Container quote = Container.quoteAt(reading, start);
        String lines = quote.unquoted();
        Passage rest = reading.passageAt(end, lines.substring(Lines.next(lines, 0)));
        end = Math.max(end, quote.end());
        return rest;
    }

    int end() {
        return end;
    }

    private Passage taken(int from, int to, int columns) {
        return reading.passageAt(from, Lines.dedent(text, from, to, columns));
    }
}
