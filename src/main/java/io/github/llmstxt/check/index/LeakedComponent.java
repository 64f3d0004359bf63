package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.language.markdown.LineScanner;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Syntax that only a docs generator understands, left outside code. Placeholders such as {@code <Your Name>} are not. */
final class LeakedComponent extends Check {
    private static final String COMPONENT = "[A-Z][a-z][\\w.]{0,60}+";
    private static final Pattern SYNTAX = Pattern.compile(
            "(?<!\\\\)(?:</" + COMPONENT + "(?=>)|<" + COMPONENT + "(?=\\s*+/>|\\s++[\\w:-]++=[\"'{])"
                    + "|\\{\\{[<%] *+/?[\\w-]++|\\{%-? *+\\w++)"
                    + "|^(?::::++ ?\\w++|(?:!!!|\\?\\?\\?\\+?) \\w++|--8<--|=== (?=\")|\\.\\. [\\w-]++::"
                    + "|import (?=[^\\n]{1,200} from [\"'][^\"'\\n]++[\"'];?$))",
            Pattern.MULTILINE);

    /** The start of some syntax, such as {@code <Tabs}, and the offset of the block that it is in. */
    record Leak(String syntax, int offset, int linesDown) {}

    LeakedComponent() {
        super(
                "leaked-component",
                Severity.WARNING,
                "A component, shortcode or import is left unconverted outside code. Convert it, or map it under `components`.");
    }

    /** The first use of each piece of syntax. */
    List<Leak> find(String text) {
        Map<String, Leak> leaks = new LinkedHashMap<>();
        StringBuilder block = new StringBuilder();
        int start = 0;
        for (LineScanner line = LineScanner.plain(text); line.next(); ) {
            if (line.kind() != LineScanner.Kind.CONTINUATION) {
                search(block, start, leaks);
                block.setLength(0);
                start = line.start();
            }
            if (!line.isCode()) {
                block.append(text, line.content(), line.end()).append('\n');
            }
        }
        search(block, start, leaks);
        return List.copyOf(leaks.values());
    }

    private static void search(StringBuilder block, int offset, Map<String, Leak> leaks) {
        if (!mayHoldSyntax(block)) {
            return;
        }
        blankCodeSpans(block);
        int linesDown = 0;
        int counted = 0;
        for (Matcher found = SYNTAX.matcher(block); found.find(); ) {
            for (; counted < found.start(); counted++) {
                linesDown += block.charAt(counted) == '\n' ? 1 : 0;
            }
            String syntax = found.group().strip().replace("</", "<");
            leaks.putIfAbsent(syntax, new Leak(syntax, offset, linesDown));
        }
    }

    /** Spares nearly all prose the pattern. */
    private static boolean mayHoldSyntax(StringBuilder block) {
        for (int i = 0; i < block.length(); i++) {
            char c = block.charAt(i);
            boolean startsLine = i == 0 || block.charAt(i - 1) == '\n';
            if (c == '<' || c == '{' || (startsLine && ":!?=.i".indexOf(c) >= 0)) {
                return true;
            }
        }
        return false;
    }

    private static void blankCodeSpans(StringBuilder block) {
        Map<Integer, Deque<Integer>> runsByLength = new HashMap<>();
        for (int at = block.indexOf("`"); at >= 0; at = block.indexOf("`", runEnd(block, at))) {
            runsByLength
                    .computeIfAbsent(runEnd(block, at) - at, length -> new ArrayDeque<>())
                    .add(at);
        }
        for (int at = block.indexOf("`"); at >= 0; ) {
            int end = runEnd(block, at);
            Deque<Integer> closers = runsByLength.getOrDefault(end - at, new ArrayDeque<>());
            while (!closers.isEmpty() && closers.peek() <= at) {
                closers.remove();
            }
            if (!closers.isEmpty() && (at == 0 || block.charAt(at - 1) != '\\')) {
                end = runEnd(block, closers.peek());
                for (int i = at; i < end; i++) {
                    block.setCharAt(i, block.charAt(i) == '\n' ? '\n' : '_');
                }
            }
            at = block.indexOf("`", end);
        }
    }

    private static int runEnd(StringBuilder block, int start) {
        int end = start;
        while (block.charAt(end) == '`') {
            end++;
        }
        return end;
    }
}
