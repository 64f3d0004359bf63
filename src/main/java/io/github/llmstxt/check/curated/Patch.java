package io.github.llmstxt.check.curated;

import io.github.llmstxt.language.llmstxt.IndexFile.Link;
import io.github.llmstxt.language.llmstxt.Lines;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Edits to an index, which leave every other byte as it was. */
final class Patch {
    private final Lines lines;
    private final NavigableMap<Integer, Map.Entry<Link, String>> urls = new TreeMap<>();
    private final Set<Integer> deleted = new HashSet<>();
    private final Map<Integer, Map<String, List<String>>> added = new HashMap<>();
    private final Map<Integer, String> relinked = new HashMap<>();

    Patch(Lines lines) {
        this.lines = lines;
    }

    void replaceUrl(Link link, String url) {
        urls.put(link.urlStart(), Map.entry(link, url));
        relinked.remove(lines.numberAt(link.urlStart()));
    }

    void delete(int firstLine, int lastLine) {
        IntStream.rangeClosed(firstLine, lastLine).forEach(deleted::add);
    }

    /** Additions after one line that share a lead go under one copy of it. */
    void add(NewPages.Addition addition) {
        added.computeIfAbsent(addition.afterLine(), line -> new LinkedHashMap<>())
                .computeIfAbsent(addition.lead(), lead -> new ArrayList<>())
                .add(addition.line());
    }

    /** One line with its URLs replaced. */
    String line(int line) {
        return relinked.computeIfAbsent(line, this::relink);
    }

    String apply() {
        SortedMap<Integer, String> replacements = new TreeMap<>();
        urls.keySet().stream().map(lines::numberAt).forEach(line -> replacements.put(line, line(line)));
        deleted.forEach(line -> replacements.put(line, ""));
        added.forEach((line, groups) -> {
            StringJoiner text = new StringJoiner("\n");
            if (!deleted.contains(line)) {
                text.add(line(line));
            }
            // Lines that continue the list go before any that open a section.
            groups.keySet().stream()
                    .sorted(Comparator.comparingInt(String::length))
                    .forEach(lead -> text.add(lead + String.join("\n", groups.getOrDefault(lead, List.of()))));
            replacements.put(line, text.toString());
        });
        return lines.replacing(replacements);
    }

    private String relink(int line) {
        StringBuilder text = new StringBuilder();
        int copied = lines.start(line);
        for (Map.Entry<Link, String> edit : urls.subMap(copied, lines.end(line)).values()) {
            text.append(lines.text(), copied, edit.getKey().urlStart()).append(edit.getValue());
            copied = edit.getKey().urlEnd();
        }
        return text.append(lines.text(), copied, lines.end(line)).toString();
    }
}
