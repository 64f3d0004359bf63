package io.github.llmstxt.language.markdown;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * What a site shows on a code block with colours, badges and pop-ups. It is written in sentences after the block, so
 * that the code stays fit to copy. Without them, a sample would read as if its old and new lines both belonged.
 * Lines count from 1.
 */
public final class CodeMarks {
    /** What the colour of a line says. */
    public enum Kind {
        REMOVED("to remove", Set.of("del", "deleted", "deletion", "remove", "removed")),
        ADDED("to add", Set.of("ins", "inserted", "insertion", "add", "added", "addition")),
        ERROR("with an error", Set.of("error")),
        WARNING("with a warning", Set.of("warning"));

        private static final Pattern BETWEEN_WORDS = Pattern.compile("[^a-z]+");

        private final String phrase;
        private final Set<String> words;

        Kind(String phrase, Set<String> words) {
            this.phrase = phrase;
            this.words = words;
        }

        /** The kind that an option or a CSS class names, such as {@code del} or {@code diff-add-line}. */
        public static Optional<Kind> namedIn(String name) {
            for (String word : BETWEEN_WORDS.split(name.toLowerCase(Locale.ROOT))) {
                for (Kind kind : values()) {
                    if (kind.words.contains(word)) {
                        return Optional.of(kind);
                    }
                }
            }
            return Optional.empty();
        }
    }

    private static final Pattern WRITTEN =
            Pattern.compile("(?:Lines|Text) (?:to add|to remove|with an? \\w+): |\\w+(?: \\d+ is)? at line \\d+[:.]");

    private final Map<Kind, BitSet> lines = new EnumMap<>(Kind.class);
    private final Map<Kind, Set<String>> texts = new EnumMap<>(Kind.class);
    private final List<String> annotations = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();

    /** Whether a paragraph's plain text is such sentences, which do not describe a page. */
    static boolean wrote(String paragraph) {
        return WRITTEN.matcher(paragraph).lookingAt();
    }

    public void markLines(Kind kind, int first, int last) {
        if (first > 0 && first <= last) {
            lines.computeIfAbsent(kind, unused -> new BitSet()).set(first, last + 1);
        }
    }

    /** Marks a part of a line, which {@code inline} shows or describes. */
    public void markText(Kind kind, String inline) {
        texts.computeIfAbsent(kind, unused -> new LinkedHashSet<>()).add(inline);
    }

    /** A number that refers to the list after the block. */
    public void annotate(String number, int line) {
        annotations.add("Note " + number + " is at line " + line + ".");
    }

    /** Text that the site shows at a line. {@code label} says what it is, such as "Error". */
    public void note(String label, int line, String inline) {
        if (!inline.isBlank()) {
            notes.add(label + " at line " + line + ": " + inline);
        }
    }

    /** A sentence about the whole block. */
    public void remark(String sentence) {
        notes.add("Note: " + sentence);
    }

    public boolean isEmpty() {
        return lines.isEmpty() && texts.isEmpty() && annotations.isEmpty() && notes.isEmpty();
    }

    /** The fenced block, and then what its marks say. */
    public String after(String fence) {
        return Markup.blocks(fence, toMarkdown());
    }

    public String toMarkdown() {
        List<String> sentences = new ArrayList<>();
        lines.forEach((kind, marked) -> sentences.add("Lines " + kind.phrase + ": " + ranges(marked) + "."));
        texts.forEach((kind, marked) -> sentences.add("Text " + kind.phrase + ": " + String.join(", ", marked) + "."));
        sentences.addAll(annotations);
        return Markup.blocks(String.join(" ", sentences), String.join("\n\n", notes));
    }

    private static String ranges(BitSet marked) {
        StringJoiner ranges = new StringJoiner(", ");
        for (int first = marked.nextSetBit(0); first >= 0; ) {
            int last = marked.nextClearBit(first) - 1;
            ranges.add(first + (last > first ? "-" + last : ""));
            first = marked.nextSetBit(last + 1);
        }
        return ranges.toString();
    }
}
