package io.github.llmstxt.language.python.docstring;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** NumPy's style, as numpydoc's {@code docscrape.py} reads it. A title that it does not define stays in the prose. */
final class NumpySections {
    private static final Pattern UNDERLINE = Pattern.compile("(?:-{3,}+|={3,}+) *+");
    private static final Pattern NAME_AND_TYPE = Pattern.compile("(?<name>[^:`]{1,200}?) ?:(?: ++(?<type>.*+))?+");

    private NumpySections() {}

    static List<Section> split(TextLines lines) {
        List<Section> sections = new ArrayList<>();
        int prose = 0;
        for (int at = nextTitle(lines, 0); at < lines.size(); ) {
            int end = nextTitle(lines, at + 2);
            String title = lines.get(at).strip();
            if (Topic.isStandard(title)) {
                lines.addProse(prose, at, sections);
                TextLines body = lines.block(at + 2, end);
                sections.add(Topic.of(title)
                        .<Section>map(topic -> new Section.Listing(topic, items(body, topic)))
                        .orElseGet(() -> new Section.Titled(title, body.text(), body.firstLine())));
                prose = end;
            }
            at = end;
        }
        lines.addProse(prose, lines.size(), sections);
        return sections;
    }

    private static int nextTitle(TextLines lines, int from) {
        int at = from;
        while (at < lines.size()
                && !(lines.isAtMargin(at)
                        && Character.isLetter(lines.get(at).charAt(0))
                        && UNDERLINE.matcher(lines.get(at + 1)).matches())) {
            at = lines.nextBlock(at);
        }
        return Math.min(at, lines.size());
    }

    private static List<Section.Item> items(TextLines body, Topic topic) {
        List<Section.Item> items = new ArrayList<>();
        for (int at = 0; at < body.size(); ) {
            int end = body.nextBlock(at);
            String head = body.get(at).strip();
            String text = body.block(at + 1, end).text();
            Matcher typed = NAME_AND_TYPE.matcher(head);
            int line = body.firstLine() + at;
            boolean isMarkup = head.startsWith(".. ")
                    || head.startsWith(">>>")
                    || head.endsWith("::")
                    || end != body.nextAtMargin(at);
            if (!isMarkup && typed.matches()) {
                items.add(new Section.Item(
                        typed.group("name"), Objects.requireNonNullElse(typed.group("type"), ""), text, line + 1));
            } else if (isMarkup || (text.isEmpty() && head.contains(" "))) {
                // A remark between the items runs to the next blank line.
                while (end < body.size()
                        && !body.get(end - 1).isBlank()
                        && (isMarkup || !NAME_AND_TYPE.matcher(body.get(end)).matches())) {
                    end = body.nextBlock(end);
                }
                items.add(new Section.Item("", "", body.block(at, end).text(), line));
            } else {
                items.add(new Section.Item(
                        topic.listsTypes() ? "" : head, topic.listsTypes() ? head : "", text, line + 1));
            }
            at = end;
        }
        return items;
    }
}
