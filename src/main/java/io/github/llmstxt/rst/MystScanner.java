package io.github.llmstxt.rst;

import io.github.llmstxt.markdown.Document;
import io.github.llmstxt.markdown.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds in MyST what an {@link Outline} needs: headings, labels and directives. The rest counts as paragraphs. */
final class MystScanner {
    static final String HEADING_STYLE = "markdown";
    static final String LABEL = "\\(([^()]+)\\)=";
    static final Pattern DIRECTIVE = Pattern.compile("\\s*\\{([\\w:.+-]+)}(.*)");

    private static final Pattern TARGET = Pattern.compile(LABEL + "|\\{#([\\w:.-]+)[^{}]*}");
    private static final Pattern HEADING = Pattern.compile("#{1,6} +(.*)");
    private static final Pattern FENCE =
            Pattern.compile("(?:[-*+] +|\\d{1,9}[.)] +)?(`{3,}+(?!.*`)|~{3,}+|:{3,}+(?= *\\{))(.*)");
    private static final Pattern ROLE = Pattern.compile("\\{([\\w:+-]+)}`([^`]+)`");

    /** What starts a list item, a definition, a field or a footnote, whose further lines are indented. */
    private static final Pattern ITEM = Pattern.compile("[-*+] |\\d{1,9}[.)] |:[^:]|\\[\\^");

    private static final int CODE_INDENT = 4;

    private MystScanner() {}

    static List<Block> scan(SourceLines lines) {
        List<Block> blocks = new ArrayList<>();
        boolean inItem = false;
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at).strip();
            int indent = SourceLines.indentOf(lines.get(at));
            if (line.isEmpty() || line.startsWith("%") || (indent >= CODE_INDENT && !inItem)) {
                continue;
            }
            inItem = ITEM.matcher(line).lookingAt()
                    || (inItem && (indent > 0 || !lines.get(at - 1).isBlank()));
            int number = lines.firstLine() + at;
            Matcher match = FENCE.matcher(line);
            if (match.matches()) {
                int end = closingLine(lines, at, match.group(1));
                Matcher name = DIRECTIVE.matcher(match.group(2));
                SourceLines body =
                        lines.slice(at + 1, end).dedented(lines.get(at).indexOf(match.group(1)));
                blocks.add(name.matches() ? directive(name.group(1), name.group(2), body) : new Block.Literal("", ""));
                at = end;
            } else if (line.startsWith("<!--")) {
                while (at < lines.size() && !lines.get(at).contains("-->")) {
                    at++;
                }
            } else if (match.usePattern(TARGET).matches()) {
                blocks.add(new Block.Target(match.group(match.start(1) < 0 ? 2 : 1), ""));
            } else if (match.usePattern(HEADING).matches() && indent < CODE_INDENT) {
                blocks.add(new Block.Heading(
                        match.group(1).replaceFirst(" (#+|\\{#[^{}]*})$", ""), HEADING_STYLE, number));
            } else if (isUnderline(lines.get(at + 1))) {
                blocks.add(new Block.Heading(line, HEADING_STYLE, number));
                at++;
            } else {
                blocks.add(new Block.Paragraph(line, number));
            }
        }
        return blocks;
    }

    private static boolean isUnderline(String line) {
        return (line.startsWith("==") || line.startsWith("--")) && Markers.isAdornment(line.strip());
    }

    private static int closingLine(SourceLines lines, int opener, String fence) {
        int at = opener + 1;
        while (at < lines.size()
                && !(lines.get(at).strip().startsWith(fence)
                        && Markers.isAdornment(lines.get(at).strip()))) {
            at++;
        }
        return at;
    }

    /** The options come first in a directive's text, as {@code :key: value} lines or as YAML between dashes. */
    static Directive directive(String name, String argument, SourceLines text) {
        int end = 0;
        List<String> options = new ArrayList<>();
        if (text.get(0).startsWith("---")) {
            for (end = 1; end < text.size() && !text.get(end).startsWith("---"); end++) {
                options.add(
                        text.get(end).startsWith(" ")
                                ? text.get(end)
                                : ":" + text.get(end).stripTrailing());
            }
            end++;
        } else {
            for (; Markers.fieldNameEnd(text.get(end).strip()) > 0; end++) {
                options.add(text.get(end).strip());
            }
        }
        Map<String, String> values = Directive.options(new SourceLines(text.file(), text.firstLine(), options));
        values.replaceAll((key, value) -> value.replaceFirst("^[|>]-? ", "").replaceFirst("^([\"'])(.*)\\1$", "$2"));
        values.values().removeIf("false"::equals);
        SourceLines head = new SourceLines(text.file(), text.firstLine() - 1, List.of(argument.strip()));
        return new Directive(name.toLowerCase(Locale.ROOT), head, values, text.from(end));
    }

    static String plainText(String heading) {
        return Document.plainText(ROLE.matcher(heading)
                .replaceAll(
                        role -> Matcher.quoteReplacement(Markup.code(Roles.plainText(role.group(1), role.group(2))))));
    }
}
