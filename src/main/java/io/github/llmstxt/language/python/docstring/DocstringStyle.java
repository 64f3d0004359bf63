package io.github.llmstxt.language.python.docstring;

import java.util.ArrayList;
import java.util.List;

/** A way to mark the sections of a docstring. */
public enum DocstringStyle {
    /** {@code Args:} and the other standard titles, each above an indented block. */
    GOOGLE,
    /** The same, but any other title above an indented block is a notice. */
    GOOGLE_WITH_NOTICES,
    /** {@code Parameters} above a row of dashes. */
    NUMPY,
    /** {@code :param a:} and the other fields. */
    FIELDS;

    /** Each style in turn splits the prose that the earlier ones left. No text is dropped. */
    public static List<Section> parse(String text, int firstLine, List<DocstringStyle> styles) {
        List<Section> sections = text.isEmpty() ? List.of() : List.of(new Section.Prose(text, firstLine));
        for (DocstringStyle style : styles) {
            List<Section> split = new ArrayList<>();
            for (Section section : sections) {
                split.addAll(
                        section instanceof Section.Prose prose
                                ? style.split(TextLines.of(prose.text(), prose.line()))
                                : List.of(section));
            }
            sections = split;
        }
        return sections;
    }

    private List<Section> split(TextLines lines) {
        return switch (this) {
            case GOOGLE, GOOGLE_WITH_NOTICES -> GoogleSections.split(lines, this == GOOGLE_WITH_NOTICES);
            case NUMPY -> NumpySections.split(lines);
            case FIELDS -> FieldSections.split(lines);
        };
    }
}
