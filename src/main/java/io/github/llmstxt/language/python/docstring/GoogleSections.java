package io.github.llmstxt.language.python.docstring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Google's style, as {@code sphinx/ext/napoleon/docstring.py} and griffe's {@code docstrings/google.py} read it. */
final class GoogleSections {
    private static final Pattern HEADER = Pattern.compile("(?<title>\\w[\\w -]{0,40}):(?: ++(?<caption>\\S.*+))?+ *+");
    private static final Pattern NAME_AND_TYPE = Pattern.compile("(?<name>[^(]*?) ?\\((?<type>.*)\\)");

    /** More words than this before a colon are the start of a sentence. */
    private static final int LONGEST_HEAD = 3;

    private GoogleSections() {}

    static List<Section> split(TextLines lines, boolean withNotices) {
        List<Section> sections = new ArrayList<>();
        int prose = 0;
        for (int at = 0; at < lines.size(); at = lines.nextBlock(at)) {
            Optional<Section> section = section(lines, at, withNotices);
            if (section.isPresent()) {
                lines.addProse(prose, at, sections);
                sections.add(section.get());
                prose = lines.nextAtMargin(at);
            }
        }
        lines.addProse(prose, lines.size(), sections);
        return sections;
    }

    private static Optional<Section> section(TextLines lines, int at, boolean withNotices) {
        Matcher header = HEADER.matcher(lines.get(at));
        TextLines body = header.matches() ? lines.block(at + 1, lines.nextAtMargin(at)) : null;
        if (body == null || body.size() == 0) {
            return Optional.empty();
        }
        String title = header.group("title");
        String caption = header.group("caption");
        Optional<Topic> topic = Topic.of(title).filter(known -> caption == null);
        if (topic.isPresent()) {
            return Optional.of(new Section.Listing(topic.get(), items(body, topic.get())));
        }
        // In Markdown, what is indented after a blank line is code.
        boolean isSection = withNotices
                ? !lines.get(at + 1).isBlank()
                        && (Topic.isStandard(title)
                                || (caption == null && lines.get(at - 1).isBlank()))
                : caption == null && Topic.isStandard(title);
        return isSection
                ? Optional.of(new Section.Titled(
                        caption == null ? title : title + ": " + caption.strip(), body.text(), body.firstLine()))
                : Optional.empty();
    }

    private static List<Section.Item> items(TextLines body, Topic topic) {
        List<Section.Item> items = new ArrayList<>();
        for (int at = 0; at < body.size(); ) {
            int end = body.nextBlock(at);
            while (end < body.size() && headEnd(body.get(end)) < 0) {
                end = body.nextBlock(end);
            }
            String line = body.get(at);
            int colon = headEnd(line);
            String head = line.substring(0, Math.max(0, colon)).strip();
            String text = colon < 0 && body.nextBlock(at) != body.nextAtMargin(at)
                    ? body.block(at, end).text()
                    : body.hanging(line.substring(colon + 1), at, end);
            Matcher typed = NAME_AND_TYPE.matcher(head);
            int number = body.firstLine() + at;
            if (typed.matches() && (!topic.listsTypes() || head.startsWith("(") || head.contains(" ("))) {
                items.add(new Section.Item(typed.group("name"), typed.group("type"), text, number));
            } else {
                items.add(
                        new Section.Item(topic.listsTypes() ? "" : head, topic.listsTypes() ? head : "", text, number));
            }
            at = end;
        }
        return items;
    }

    /** The offset of the colon after an item's name or type, or -1. */
    private static int headEnd(String line) {
        int brackets = 0;
        int words = 1;
        boolean inCode = false;
        for (int at = 0; at < line.length() && words <= LONGEST_HEAD; at++) {
            char c = line.charAt(at);
            char before = at == 0 ? ' ' : line.charAt(at - 1);
            char after = at + 1 < line.length() ? line.charAt(at + 1) : ' ';
            inCode ^= c == '`' && before != '`';
            brackets += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            if (!inCode && brackets == 0) {
                if (c == ':' && after == ' ') {
                    return at == 0
                                    || before == ':'
                                    || line.startsWith("- ")
                                    || line.startsWith("* ")
                                    || line.startsWith(">>>")
                            ? -1
                            : at;
                }
                words += c == ' ' && before != ',' && before != '|' && after != '|' ? 1 : 0;
            }
        }
        return -1;
    }
}
