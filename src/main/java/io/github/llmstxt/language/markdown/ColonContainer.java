package io.github.llmstxt.language.markdown;

import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A block between lines of three or more colons, as Docusaurus, Starlight, VitePress and MyST have them. A longer
 * run, or less indentation, goes around a nested one.
 *
 * @param name the first word, such as {@code tip}; MyST's {@code {note}} comes without its braces
 * @param argument the rest of the opening line as written, less brackets around it and attributes after it
 * @param attributes from {@code {key="value"}} on the opening line
 */
public record ColonContainer(String name, String argument, Map<String, String> attributes, Passage body, Block block) {
    private static final String OPENER =
            "(?<colons>:{3,}+)[ \\t]*+(?:\\{(?<braced>[\\w:-]+)}|(?<bare>[\\w-]*+))(?<rest>.*)";

    /** The rule for such blocks. A closing line with no opening one is dropped. */
    public static BlockRule rule(Function<ColonContainer, String> renderer) {
        return BlockRule.of(":", OPENER, block -> {
            String name = block.group("braced") + block.group("bare");
            String rest = block.group("rest").strip();
            return name.isEmpty() && rest.isEmpty() ? "" : renderer.apply(read(block, name, rest));
        });
    }

    private static ColonContainer read(Block block, String name, String rest) {
        String colons = block.group("colons");
        boolean isOneLine = rest.endsWith(colons);
        String line =
                isOneLine ? rest.substring(0, rest.length() - colons.length()).strip() : rest;
        int brace = line.lastIndexOf('{');
        boolean hasAttributes = brace >= 0 && AttributeLists.end(line, brace, true) == line.length();
        String argument = hasAttributes ? line.substring(0, brace).strip() : line;
        if (block.group("rest").startsWith("[") && argument.endsWith("]")) {
            argument = argument.substring(1, argument.length() - 1);
        }
        Map<String, String> attributes = hasAttributes ? AttributeLists.parse(line.substring(brace)) : Map.of();
        return isOneLine
                ? new ColonContainer(name, "", attributes, Passage.at(argument, block.place()), block)
                : new ColonContainer(name, argument, attributes, block.takeUntil(new Closer(colons.length())), block);
    }

    public Conversion conversion() {
        return block.conversion();
    }

    /** The argument, or the {@code title} attribute, as one line of finished Markdown. */
    public String title() {
        return block.inline(argument.isEmpty() ? attributes.getOrDefault("title", "") : argument);
    }

    /** The body as finished Markdown. Each call converts it anew. */
    public String content() {
        return conversion().convert(body);
    }

    /** An alert of the type that the name gives; or for {@code details}, a label and the content. */
    public String asAlert() {
        return name.equals("details") ? Markup.labelled(title(), content()) : Markup.alert(name, title(), content());
    }

    /** Gets the lines below an opening one in order, and finds the closing one, past those that are indented further. */
    public static final class Closer implements Predicate<String> {
        private final int colons;
        private int nested;

        public Closer(int colons) {
            this.colons = colons;
        }

        @Override
        public boolean test(String line) {
            int first = Lines.skipSpaces(line, 0);
            if (!line.startsWith(":::", first)) {
                return false;
            }
            int runEnd = Lines.runEnd(line, first);
            if (runEnd < line.length()) {
                nested += first > 0 ? 1 : 0;
                return false;
            }
            if (first > 0 && nested > 0) {
                nested--;
                return false;
            }
            return runEnd - first >= colons;
        }
    }
}
