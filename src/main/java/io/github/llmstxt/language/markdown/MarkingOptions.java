package io.github.llmstxt.language.markdown;

import io.github.llmstxt.core.data.Data;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The options, such as {@code del={1} ins="name"}, that mark code from a fence's info or a component's attributes. */
public final class MarkingOptions {
    private static final Map<String, CodeMarks.Kind> KINDS = Map.of(
            "del", CodeMarks.Kind.REMOVED,
            "rem", CodeMarks.Kind.REMOVED,
            "ins", CodeMarks.Kind.ADDED,
            "add", CodeMarks.Kind.ADDED);

    /** Options of every name are matched, so that a mark is never seen inside the value of another. */
    private static final Pattern OPTION = Pattern.compile("""
            \\s(?:(?<name>\\w++)=)?(?:
              \\{\\s*+(?:(?<labelQuote>["'])(?<label>.*?)\\k<labelQuote>\\s*+:)?(?<lines>[\\d\\s,-]*+)}
            | (?<quote>["'/])(?<text>.*?)(?<!\\\\)\\k<quote>(?!\\S)
            )""", Pattern.COMMENTS);

    private static final Pattern RANGE = Pattern.compile("(?<first>\\d{1,6})(?:\\s*+-\\s*+(?<last>\\d{1,6}))?");
    private static final int LONGEST_INFO = 2000;

    private final CodeMarks marks = new CodeMarks();
    private final int lineCount;

    private MarkingOptions(String code) {
        this.lineCount = (int) code.lines().count();
    }

    /** A {@link CodeBlock.Renderer} for the fences that have such options. */
    public static Optional<String> render(CodeBlock block, Conversion conversion) {
        if (block.info().indexOf('=') < 0) {
            return Optional.empty();
        }
        MarkingOptions options = new MarkingOptions(block.code().text());
        String info = options.takeFrom(block.info());
        return options.marks.isEmpty()
                ? Optional.empty()
                : Optional.of(options.marks.after(
                        conversion.filter(block.withInfo(info)).toMarkdown()));
    }

    static CodeMarks of(Element component, String code) {
        MarkingOptions options = new MarkingOptions(code);
        options.add(CodeMarks.Kind.REMOVED, component.data("del"), component);
        options.add(CodeMarks.Kind.ADDED, component.data("ins"), component);
        component.attribute("meta", "metastring").ifPresent(options::takeFrom);
        return options.marks;
    }

    /** A number is a line, a mapping has a range of lines, and text marks itself. */
    private void add(CodeMarks.Kind kind, Data mark, Element component) {
        mark.items().forEach(item -> add(kind, item, component));
        if (mark.isUnknown()) {
            component.conversion().needsBuild("the marks of <" + component.name() + ">", component.place());
        } else if (mark.isMapping()) {
            addLines(
                    kind,
                    mark.get("range").text().orElse(""),
                    mark.get("label").text().orElse(""));
        } else if (mark instanceof Data.Text) {
            mark.nonBlankText().ifPresent(text -> marks.markText(kind, Markup.code(text)));
        } else {
            addLines(kind, mark.text().orElse(""), "");
        }
    }

    /** Reads the marks, and gives the rest of the info. */
    private String takeFrom(String info) {
        if (info.length() > LONGEST_INFO) {
            return info;
        }
        Matcher option = OPTION.matcher(" " + info);
        StringBuilder rest = new StringBuilder();
        while (option.find()) {
            CodeMarks.Kind kind = option.group("name") == null ? null : KINDS.get(option.group("name"));
            if (kind == null) {
                continue;
            }
            if (option.group("lines") != null) {
                addLines(kind, option.group("lines"), option.group("label") == null ? "" : option.group("label"));
            } else if (option.group("quote").equals("/")) {
                marks.markText(kind, "what matches " + Markup.code("/" + option.group("text") + "/"));
            } else if (!option.group("text").isBlank()) {
                String quote = option.group("quote");
                marks.markText(kind, Markup.code(option.group("text").replace("\\" + quote, quote)));
            }
            option.appendReplacement(rest, "");
        }
        return option.appendTail(rest).toString().strip();
    }

    private void addLines(CodeMarks.Kind kind, String ranges, String label) {
        for (Matcher range = RANGE.matcher(ranges); range.find(); ) {
            int first = Integer.parseInt(range.group("first"));
            int last = range.group("last") == null ? first : Integer.parseInt(range.group("last"));
            marks.markLines(kind, first, Math.min(last, lineCount));
            marks.note("Label", first, Markup.escape(label));
        }
    }
}
