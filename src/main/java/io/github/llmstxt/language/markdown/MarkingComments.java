package io.github.llmstxt.language.markdown;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The comments, such as {@code // [!code ++]}, that only mark lines and that a site takes out of its code. */
public final class MarkingComments {
    private static final String MARK = "[!code ";
    private static final Pattern MEANINGFUL =
            Pattern.compile("\\[!code (?<name>\\+\\+|--|error|warning)(?::(?<count>\\d{1,6}))?]");
    private static final List<String> COMMENT_OPENERS =
            List.of("<!--", "{/*", "/*", "//", "--", "%%", ";;", "#", ";", "%");
    private static final List<String> COMMENT_CLOSERS = List.of("", "-->", "*/", "*/}");

    private final StringBuilder code = new StringBuilder();
    private final CodeMarks marks = new CodeMarks();
    private int lines;

    private MarkingComments() {}

    /** The block without those comments, and then what they said; or empty if it has none. */
    public static Optional<String> render(CodeBlock block) {
        String text = block.code().text();
        if (!text.contains(MARK)) {
            return Optional.empty();
        }
        MarkingComments read = new MarkingComments();
        text.lines().forEach(read::add);
        return Optional.of(read.marks.after(block.withCode(read.code.toString()).toMarkdown()));
    }

    /** A mark counts only in the comment that ends its line. Alone on a line, it applies to the next. */
    private void add(String line) {
        int first = line.indexOf(MARK);
        int last = first < 0 ? -1 : line.indexOf(']', line.lastIndexOf(MARK));
        String closer = last < 0 ? "" : line.substring(last + 1).strip();
        String before = line.substring(0, Math.max(0, first)).stripTrailing();
        if (last < 0
                || !COMMENT_CLOSERS.contains(closer)
                || COMMENT_OPENERS.stream().noneMatch(before::contains)) {
            append(line);
            return;
        }
        for (Matcher mark = MEANINGFUL.matcher(line).region(first, last + 1); mark.find(); ) {
            int count = mark.group("count") == null ? 1 : Integer.parseInt(mark.group("count"));
            marks.markLines(kindOf(mark.group("name")), lines + 1, lines + count);
        }
        String rest = COMMENT_OPENERS.stream()
                .filter(before::endsWith)
                .findFirst()
                .map(opener ->
                        before.substring(0, before.length() - opener.length()).stripTrailing())
                .orElse((before + " " + closer).stripTrailing());
        if (!rest.isEmpty()) {
            append(rest);
        }
    }

    private static CodeMarks.Kind kindOf(String name) {
        return switch (name) {
            case "++" -> CodeMarks.Kind.ADDED;
            case "--" -> CodeMarks.Kind.REMOVED;
            case "error" -> CodeMarks.Kind.ERROR;
            default -> CodeMarks.Kind.WARNING;
        };
    }

    private void append(String line) {
        code.append(line).append('\n');
        lines++;
    }
}
