package io.github.llmstxt.language.markdown;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Changes to a text by position, applied at once. One that overlaps an earlier one is left out. */
public final class Edits {
    private record Edit(int start, int end, String replacement) {}

    private final String text;
    private final List<Edit> edits = new ArrayList<>();

    public Edits(String text) {
        this.text = text;
    }

    public void replace(int start, int end, String replacement) {
        edits.add(new Edit(start, end, replacement));
    }

    /** Removes text but not its line feeds, so that the lines after it keep their numbers. */
    public void blank(int start, int end) {
        replace(start, end, "\n".repeat(Lines.count(text, start, end)));
    }

    public String apply() {
        return apply(0, text.length());
    }

    /** The text between two offsets, with the changes that lie between them. */
    String apply(int from, int to) {
        if (edits.isEmpty()) {
            return text.substring(from, to);
        }
        edits.sort(Comparator.comparingInt(Edit::start));
        StringBuilder edited = new StringBuilder(to - from);
        int copied = from;
        for (Edit edit : edits) {
            if (edit.start() >= copied && edit.end() <= to) {
                edited.append(text.substring(copied, edit.start())).append(edit.replacement());
                copied = edit.end();
            }
        }
        return edited.append(text.substring(copied, to)).toString();
    }
}
