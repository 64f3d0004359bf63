package io.github.llmstxt.language.markdown;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Text that knows where each of its lines was written, however it was cut, dedented or spliced. */
public final class Passage {
    private final String text;
    private final IntFunction<Place> origins;
    private final int firstLine;

    private Passage(String text, IntFunction<Place> origins, int firstLine) {
        this.text = text;
        this.origins = origins;
        this.firstLine = firstLine;
    }

    /** Text that stands in a file from that line on. */
    public static Passage of(String text, RepoPath file, int firstLine) {
        return new Passage(withLineFeeds(text), line -> new Place(file, line), firstLine);
    }

    /** A file's text after its front matter. */
    public static Passage of(SourceFile file) {
        return of(file.body(), file.path(), file.bodyLine());
    }

    /** Text with no lines of its own, such as an attribute's value: all of it counts as written at one place. */
    public static Passage at(String text, Place place) {
        return new Passage(withLineFeeds(text), line -> place, 0);
    }

    public static Builder builder() {
        return new Builder();
    }

    public String text() {
        return text;
    }

    /** Where the first line was written. */
    public Place place() {
        return placeOfLine(0);
    }

    /** Where a line was written; the first is 0. */
    public Place placeOfLine(int index) {
        return origins.apply(firstLine + index);
    }

    /** Other text whose lines correspond to these, one for one. */
    public Passage withText(String replacement) {
        return fromLine(0, replacement);
    }

    /** Other text whose lines correspond to these from line {@code index} on. */
    public Passage fromLine(int index, String replacement) {
        return new Passage(replacement, origins, firstLine + index);
    }

    /** The text between two offsets. Takes time in proportion to {@code to}. */
    public Passage slice(int from, int to) {
        return fromLine(Lines.count(text, 0, from), text.substring(from, to));
    }

    private static String withLineFeeds(String text) {
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Splices text from several places. A line counts as written where its first visible character was. */
    public static final class Builder {
        private final StringBuilder text = new StringBuilder();
        private final List<Place> places = new ArrayList<>();
        private boolean lineIsBlank = true;

        private Builder() {}

        public Builder append(Passage part) {
            String added = part.text;
            int index = 0;
            for (int start = 0; start < added.length(); start = Lines.end(added, start) + 1) {
                if (text.isEmpty() || text.charAt(text.length() - 1) == '\n') {
                    places.add(part.placeOfLine(index));
                    lineIsBlank = true;
                } else if (lineIsBlank) {
                    places.set(places.size() - 1, part.placeOfLine(index));
                }
                lineIsBlank &= Lines.isBlank(added, start);
                text.append(added, start, Lines.next(added, start));
                index++;
            }
            return this;
        }

        /** Adds generated text, all of which counts as written at one place. */
        public Builder append(String generated, Place place) {
            return append(at(generated, place));
        }

        /** The passage, whose place is {@code whenEmpty} if nothing was added. */
        public Passage build(Place whenEmpty) {
            List<Place> known = places.isEmpty() ? List.of(whenEmpty) : List.copyOf(places);
            return new Passage(text.toString(), line -> known.get(Math.min(line, known.size() - 1)), 0);
        }
    }
}
