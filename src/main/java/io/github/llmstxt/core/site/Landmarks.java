package io.github.llmstxt.core.site;

import io.github.llmstxt.core.source.RepoPath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * What a page's Markdown cannot show: the ids that the generator gives to places in it, and where text is left out.
 * Converters note them as they go. Each belongs to a section, which is the index of the heading above it.
 */
public final class Landmarks {
    /** The section before the first heading. */
    public static final int TOP = -1;

    private record Gap(int line, int sectionAtTheTime, boolean isInSource) {}

    private final RepoPath source;
    private final List<String> headings = new ArrayList<>();
    private final NavigableMap<Integer, Integer> sectionsByLine = new TreeMap<>();
    private final Map<String, Integer> sectionsById = new HashMap<>();
    private final List<String> waitingIds = new ArrayList<>();
    private final List<Gap> gaps = new ArrayList<>();

    public Landmarks(RepoPath source) {
        this.source = source;
    }

    /** An id names the next heading, unless other text comes first. */
    public void id(String id) {
        waitingIds.add(id);
    }

    /** A heading was written, with this text as Markdown. */
    public void heading(String text, RepoPath file, int line) {
        headings.add(text);
        if (file.equals(source)) {
            sectionsByLine.put(line, headings.size() - 1);
        }
        text();
    }

    /** Something other than a heading was written. */
    public void text() {
        waitingIds.forEach(id -> sectionsById.putIfAbsent(id, headings.size() - 1));
        waitingIds.clear();
    }

    /** The text that this place stands for is left out. */
    public void gap(RepoPath file, int line) {
        gaps.add(new Gap(line, headings.size() - 1, file.equals(source)));
    }

    public List<String> headings() {
        return Collections.unmodifiableList(headings);
    }

    public OptionalInt sectionOf(String id) {
        Integer section = sectionsById.get(id);
        return section == null ? OptionalInt.empty() : OptionalInt.of(section);
    }

    /** Includes and templates are expanded before any heading is met, so a gap is placed by its line if it can be. */
    public Set<Integer> sectionsWithGaps() {
        return gaps.stream()
                .map(gap -> gap.isInSource() ? sectionAt(gap.line()) : gap.sectionAtTheTime())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private int sectionAt(int line) {
        Map.Entry<Integer, Integer> above = sectionsByLine.floorEntry(line);
        return above == null ? TOP : above.getValue();
    }
}
