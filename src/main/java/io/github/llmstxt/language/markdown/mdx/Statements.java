package io.github.llmstxt.language.markdown.mdx;

import io.github.llmstxt.language.markdown.Indentation;
import io.github.llmstxt.language.markdown.JavaScript;
import io.github.llmstxt.language.markdown.LineScanner;
import io.github.llmstxt.language.markdown.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the {@code import} and {@code export} statements of an MDX file. */
final class Statements {
    private static final Pattern OPENER = Pattern.compile(
            "import\\s*+(?:[{*'\"]|type\\s|[\\w$]++\\s*+(?:,\\s*+[{*]|from\\s*+['\"]))"
                    + "|export\\s++(?:[{*]|(?:const|let|var)\\s++(?:[{\\[]|[\\w$]++\\s*+[=:])|default\\s|(?:async\\s++)?function\\b|class\\s++[A-Z])");

    /** A prop whose value opens a template literal. Statements in that text are shown, and are none of the page's. */
    private static final Pattern TEMPLATE_PROP = Pattern.compile("[ \\t]*+(?:<[A-Za-z][^`]{0,300}?\\s)?[\\w-]++=\\{`");

    /** A run of statements, which ends at a blank line outside any brackets. */
    record Run(int start, int end, int lineIndex) {}

    private Statements() {}

    static List<Run> in(String text) {
        List<Run> runs = new ArrayList<>();
        int last = Math.max(text.lastIndexOf("\nimport"), text.lastIndexOf("\nexport")) + 1;
        int counted = 0;
        int lineIndex = 0;
        boolean balanced = true;
        boolean afterTag = false;
        Matcher prop = TEMPLATE_PROP.matcher(text);
        LineScanner line = LineScanner.of(text, Indentation.FREE);
        while (line.end() < last + 1 && line.next()) {
            boolean startsBlock = line.kind() == LineScanner.Kind.TEXT || afterTag;
            afterTag = Lines.at(text, line.end() - 1) == '>' || Lines.at(text, line.end() - 1) == '}';
            if (startsBlock && !line.isCode() && opens(text, line.start())) {
                int end = balanced ? end(text, line.start()) : -1;
                // After one bracket that never closes, no further search may cross the whole file.
                balanced = end >= 0;
                end = balanced ? end : blankLine(text, line.start());
                lineIndex += Lines.count(text, counted, line.start());
                counted = line.start();
                runs.add(new Run(line.start(), end, lineIndex));
                line.skipTo(end);
            } else if (balanced
                    && !line.isCode()
                    && prop.region(line.start(), line.end()).lookingAt()) {
                int end = JavaScript.bracketsEnd(text, prop.end() - 2, text.length());
                balanced = end >= 0;
                if (end > line.end()) {
                    line.skipTo(Lines.end(text, end));
                }
            }
        }
        return runs;
    }

    private static boolean opens(String text, int at) {
        return (text.startsWith("import", at) || text.startsWith("export", at))
                && OPENER.matcher(text).region(at, text.length()).lookingAt();
    }

    private static int end(String text, int start) {
        int at = start;
        while (at >= 0 && at < text.length() && !endsRun(text, at)) {
            at = "{[(".indexOf(text.charAt(at)) >= 0
                    ? JavaScript.bracketsEnd(text, at, text.length())
                    : JavaScript.tokenEnd(text, at, text.length());
        }
        return Math.min(at, text.length());
    }

    /** MDX wants a blank line there, but a heading or a sentence straight after a finished import is no script. */
    private static boolean endsRun(String text, int at) {
        if (text.charAt(at) != '\n') {
            return false;
        }
        char next = Lines.at(text, at + 1);
        boolean finished = ";'\"".indexOf(Lines.at(text, Lines.skipSpacesBack(text, at) - 1)) >= 0;
        boolean isText = "#<:`-".indexOf(next) >= 0 || Character.isUpperCase(next);
        return Lines.isBlank(text, at + 1) || (finished && isText);
    }

    private static int blankLine(String text, int start) {
        int end = Lines.end(text, start);
        while (!Lines.isBlank(text, end + 1)) {
            end = Lines.end(text, end + 1);
        }
        return end;
    }
}
