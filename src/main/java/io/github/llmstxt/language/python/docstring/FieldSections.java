package io.github.llmstxt.language.python.docstring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sphinx's fields, for a site whose markup has no field lists. They are gathered after the prose. */
final class FieldSections {
    private static final Pattern FIELD =
            Pattern.compile(":(?<field>[a-z]++)(?: ++(?<subject>[^:]++))?+:(?<text>(?: .*+)?+)");

    private final Map<Topic, Map<String, Section.Item>> topics = new TreeMap<>();

    private FieldSections() {}

    static List<Section> split(TextLines lines) {
        FieldSections fields = new FieldSections();
        List<Section> sections = new ArrayList<>();
        int prose = 0;
        for (int at = 0; at < lines.size(); at = lines.nextBlock(at)) {
            Matcher field = FIELD.matcher(lines.get(at));
            int end = lines.nextAtMargin(at);
            if (field.matches()
                    && fields.add(
                            field.group("field"),
                            Objects.requireNonNullElse(field.group("subject"), "")
                                    .strip(),
                            lines.hanging(field.group("text"), at, end),
                            lines.firstLine() + at)) {
                lines.addProse(prose, at, sections);
                prose = end;
            }
        }
        lines.addProse(prose, lines.size(), sections);
        fields.topics.forEach((topic, items) -> sections.add(new Section.Listing(topic, List.copyOf(items.values()))));
        return sections;
    }

    private boolean add(String field, String subject, String text, int line) {
        int space = subject.lastIndexOf(' ');
        String name = subject.substring(space + 1);
        Section.Item described = new Section.Item(name, subject.substring(0, Math.max(0, space)), text, line);
        Section.Item typed = new Section.Item(subject, text, "", line);
        switch (field) {
            case "param", "parameter", "arg", "argument", "key", "keyword" -> put(Topic.PARAMETERS, name, described);
            case "type" -> put(Topic.PARAMETERS, subject, typed);
            case "var", "ivar", "cvar" -> put(Topic.ATTRIBUTES, name, described);
            case "vartype" -> put(Topic.ATTRIBUTES, subject, typed);
            case "return", "returns" -> put(Topic.RETURNS, "", new Section.Item("", subject, text, line));
            case "rtype" -> put(Topic.RETURNS, subject, typed);
            case "yield", "yields" -> put(Topic.YIELDS, "", new Section.Item("", subject, text, line));
            case "raise", "raises", "except", "exception" ->
                put(Topic.RAISES, String.valueOf(line), new Section.Item("", subject, text, line));
            default -> {
                return false;
            }
        }
        return true;
    }

    private void put(Topic topic, String key, Section.Item item) {
        topics.computeIfAbsent(topic, unused -> new LinkedHashMap<>())
                .merge(
                        key,
                        item,
                        (old, added) -> new Section.Item(
                                old.name(),
                                Stream.of(old.type(), added.type())
                                        .filter(type -> !type.isEmpty())
                                        .distinct()
                                        .collect(Collectors.joining(", ")),
                                (old.description() + "\n\n" + added.description()).strip(),
                                old.line()));
    }
}
