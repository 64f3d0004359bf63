package io.github.llmstxt.language.html;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The text of a listing, as it is collected. Highlighters end a line with a line feed, a {@code <br>} or the end of an
 * element, and some with two of them. So the end of an element only asks for a line feed, and the next text settles it.
 */
final class CodeLines {
    /** A comment that held nothing but an annotation's number. */
    private static final Pattern EMPTY_COMMENT = Pattern.compile("(?<!\\S)(?://|#|--|;;|<!--\\s*+-->)$");

    /** An offset, and its line, which counts from 1. */
    record Position(int offset, int line) {}

    private enum Ended {
        NOTHING,
        /** An inline element, which ends its line only if another line follows. */
        SPAN,
        BLOCK
    }

    private final StringBuilder text = new StringBuilder();
    private final BitSet endedInNumber = new BitSet();
    private Ended ended = Ended.NOTHING;
    private int line = 1;

    void append(String more) {
        if (more.isEmpty()) {
            return;
        }
        if (ended == Ended.BLOCK && more.charAt(0) != '\n') {
            breakLine();
        }
        ended = Ended.NOTHING;
        text.append(more);
        for (int at = more.indexOf('\n'); at >= 0; at = more.indexOf('\n', at + 1)) {
            line++;
        }
    }

    void startLine(boolean isBlock) {
        if (ended != Ended.NOTHING || (isBlock && !isAtLineStart())) {
            breakLine();
        }
    }

    void endLine(Position start, boolean isBlock) {
        if (!isAtLineStart() || text.length() == start.offset()) {
            ended = isBlock ? Ended.BLOCK : Ended.SPAN;
        }
    }

    /** Notes that a number stood here. After code, it takes the comment that held it along. */
    void leaveOutNumber() {
        if (!isAtLineStart()) {
            endedInNumber.set(line);
        }
    }

    Position position() {
        return new Position(text.length(), line);
    }

    int line() {
        return line;
    }

    /** The last line that has begun. */
    int lastLine() {
        return isAtLineStart() && ended == Ended.NOTHING ? Math.max(1, line - 1) : line;
    }

    String since(Position start) {
        return text.substring(start.offset());
    }

    void cutTo(Position start) {
        text.setLength(start.offset());
        line = start.line();
    }

    String finish() {
        if (endedInNumber.isEmpty()) {
            return text.toString().stripTrailing();
        }
        List<String> lines = List.of(text.toString().split("\n", -1));
        return IntStream.range(0, lines.size())
                .mapToObj(index -> endedInNumber.get(index + 1) ? withoutComment(lines.get(index)) : lines.get(index))
                .collect(Collectors.joining("\n"))
                .stripTrailing();
    }

    private static String withoutComment(String line) {
        return EMPTY_COMMENT.matcher(line.stripTrailing()).replaceFirst("").stripTrailing();
    }

    private boolean isAtLineStart() {
        return text.isEmpty() || text.charAt(text.length() - 1) == '\n';
    }

    private void breakLine() {
        text.append('\n');
        line++;
        ended = Ended.NOTHING;
    }
}
