package io.github.llmstxt.framework.quartz;

import io.github.llmstxt.language.markdown.Excerpts;
import io.github.llmstxt.language.markdown.Lines;
import io.github.llmstxt.language.markdown.Passage;
import java.util.Locale;
import java.util.regex.Pattern;

/** Finds the part of a note that an embed names. Follows {@code components/renderPage.tsx}. */
final class NoteParts {
    private static final Pattern NOT_IN_ANCHOR = Pattern.compile("[^\\p{L}\\p{M}\\p{N}_ -]");

    private NoteParts() {}

    /** The fragment of a heading or a {@code ^block}. */
    static String anchorOf(String name) {
        return NOT_IN_ANCHOR
                .matcher(name.strip().toLowerCase(Locale.ROOT))
                .replaceAll("")
                .replace(' ', '-');
    }

    /** The whole note, a heading's section or a {@code ^block}; no text if the note has no such part. */
    static Passage of(Passage note, String anchor) {
        if (anchor.isEmpty()) {
            return note;
        }
        return anchor.startsWith("^")
                ? block(note, anchor)
                : Excerpts.section(note, false, title -> anchorOf(title).equals(anchorOf(anchor)))
                        .orElse(note.withText(""));
    }

    /** An id ends its paragraph or list item, or stands on a line after the block that it names. */
    private static Passage block(Passage note, String id) {
        String text = note.text();
        int at = (text + "\n").indexOf(id + "\n");
        if (at < 0) {
            return note.withText("");
        }
        int end = text.substring(0, at).stripTrailing().length();
        int lineStart = text.lastIndexOf('\n', end - 1) + 1;
        boolean isItem = Lines.count(text, end, at) == 0
                && text.substring(lineStart, end).matches("\\s*([-*+]|\\d+\\.) .*");
        int gap = text.lastIndexOf("\n\n", end - 1);
        return note.slice(isItem ? Lines.skipSpaces(text, lineStart) : gap + (gap < 0 ? 1 : 2), end);
    }
}
