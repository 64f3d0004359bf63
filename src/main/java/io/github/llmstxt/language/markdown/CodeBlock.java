package io.github.llmstxt.language.markdown;

import java.util.Optional;

/**
 * A fenced block.
 *
 * @param fence its opening run of backticks or tildes
 * @param info the rest of the opening line
 * @param code its lines, dedented, each ending in a line feed
 * @param place that of the opening line
 */
public record CodeBlock(String fence, String info, Passage code, Place place) {
    /** Changes code as the generator does before it shows it, by expanding an include or hiding a marker. */
    @FunctionalInterface
    public interface Filter {
        CodeBlock apply(CodeBlock block, Conversion conversion);
    }

    /** Renders fences that are no code, such as directives. */
    @FunctionalInterface
    public interface Renderer {
        /** Finished Markdown, or empty to leave the block as code. */
        Optional<String> render(CodeBlock block, Conversion conversion);
    }

    /** The first word of the info, which ends at a space, brace, bracket or colon. */
    public String language() {
        String words = info.strip();
        int end = 0;
        while (end < words.length() && " \t{[:".indexOf(words.charAt(end)) < 0) {
            end++;
        }
        return words.substring(0, end);
    }

    /** The value of {@code name="value"} or {@code name=value} in the info. */
    public Optional<String> attribute(String name) {
        return Optional.ofNullable(AttributeLists.parse(info).get(name));
    }

    public CodeBlock withInfo(String value) {
        return new CodeBlock(fence, value, code, place);
    }

    public CodeBlock withCode(String value) {
        return new CodeBlock(fence, info, code.withText(value), place);
    }

    /** The block, with a longer fence if its code needs one. */
    public String toMarkdown() {
        return Markup.fence(fence, info, code.text());
    }
}
