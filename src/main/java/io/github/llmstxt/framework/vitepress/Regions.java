package io.github.llmstxt.framework.vitepress;

import io.github.llmstxt.markdown.Indentation;
import io.github.llmstxt.markdown.LineScanner;
import io.github.llmstxt.markdown.Lines;
import io.github.llmstxt.markdown.Passage;
import io.github.llmstxt.text.Names;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The named parts of a file: between {@code #region} comments in any language, or under a Markdown heading. */
final class Regions {
    private static final Pattern MARKER = Pattern.compile(
            "(?i)\\s*+(?://|--|::|@?rem|<!--|/\\*|\\(\\*|#(?:pragma)?)\\s*+#?\\s*+(end ?)?region\\b\\s*+\"?([\\w.-]*+).*");

    private Regions() {}

    /** Several regions of one name are joined. */
    static Optional<Passage> find(Passage file, String name) {
        String[] lines = file.text().split("\n", -1);
        Passage.Builder found = Passage.builder();
        boolean exists = false;
        int depth = 0;
        for (int i = 0; i < lines.length; i++) {
            Matcher marker = MARKER.matcher(lines[i]);
            boolean isMarker = marker.matches();
            boolean opens = isMarker && marker.group(1) == null;
            if (depth == 0) {
                depth = opens && marker.group(2).equals(name) ? 1 : 0;
                exists |= depth > 0;
                continue;
            }
            if (isMarker) {
                depth = opens ? depth + 1 : marker.group(2).equals(name) ? 0 : depth - 1;
            }
            if (depth > 0) {
                found.append(file.fromLine(i, lines[i] + "\n"));
            }
        }
        return exists ? Optional.of(found.build(file.place())) : section(file, name);
    }

    static String withoutMarkers(String code) {
        return code.lines().filter(line -> !MARKER.matcher(line).matches()).collect(Collectors.joining("\n"));
    }

    /** What lies under the heading with that anchor, up to the next heading of its level or above. */
    private static Optional<Passage> section(Passage file, String anchor) {
        String text = file.text();
        int start = -1;
        int level = 0;
        for (LineScanner line = LineScanner.of(text, Indentation.COMMONMARK); line.next(); ) {
            if (line.kind() != LineScanner.Kind.HEADING) {
                continue;
            }
            int marks = Lines.runEnd(text, line.content()) - line.content();
            String title = text.substring(line.content(), line.end());
            if (start >= 0 && marks <= level) {
                return Optional.of(file.slice(start, line.start()));
            }
            if (start < 0
                    && (title.contains("{#" + anchor + "}") || Names.slug(title).equals(Names.slug(anchor)))) {
                start = Lines.next(text, line.start());
                level = marks;
            }
        }
        return start < 0 ? Optional.empty() : Optional.of(file.slice(start, text.length()));
    }
}
