package io.github.llmstxt.language.python.docstring;

import java.util.List;
import java.util.regex.Pattern;

/** A part of a docstring. Each {@code line} is where its text starts in the file. */
public sealed interface Section {
    record Prose(String text, int line) implements Section {}

    /** Text under a title such as {@code Examples} or {@code Note}. */
    record Titled(String title, String text, int line) implements Section {
        private static final Pattern STATEMENT = Pattern.compile(
                "(?:import|def|class|with|async|await) .*[^.]|from \\S+ import .*|(?:for|if|while|try|else|except)\\b.*:"
                        + "|[\\w.\\[\\], ]++= .*|[\\w.]++\\(.*[^.]|[@)\\]}].*");

        /** Whether it is an example that is all code, with no markup to say so. Read as prose, its lines would be joined. */
        public boolean isBareCode() {
            List<String> margin = text.lines()
                    .filter(line -> !line.isBlank() && !line.startsWith(" ") && !line.startsWith("#"))
                    .toList();
            return (title.startsWith("Example") || title.equals("Usage"))
                    && !margin.isEmpty()
                    && margin.stream().allMatch(STATEMENT.asMatchPredicate());
        }
    }

    record Listing(Topic topic, List<Item> items) implements Section {}

    /** A parameter, a result or the like. Its name or its type, or both, may be empty. */
    record Item(String name, String type, String description, int line) {}
}
