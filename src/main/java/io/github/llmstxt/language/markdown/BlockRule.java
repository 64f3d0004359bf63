package io.github.llmstxt.language.markdown;

import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A dialect's own kind of block, such as {@code !!! note}. Rules are tried before CommonMark's blocks, outside code
 * and at any depth.
 *
 * @param triggers the characters with which the opening line can start; no other line is matched against the pattern
 * @param opener must match the whole line, less its indentation and trailing space
 * @param interruptsParagraph whether it may follow a line of text directly
 * @param indentsContent whether the indented lines below it are its content, and so are not code
 * @param renderer takes the block's further lines from the {@link Block}, and gives finished Markdown, which is not
 *     scanned again. Empty text drops the block
 */
public record BlockRule(
        String triggers,
        Pattern opener,
        boolean interruptsParagraph,
        boolean indentsContent,
        Function<Block, String> renderer) {

    public static BlockRule of(String triggers, String opener, Function<Block, String> renderer) {
        return new BlockRule(triggers, Pattern.compile(opener), true, false, renderer);
    }

    /** The same rule, but only where a paragraph could start. */
    public BlockRule notInParagraph() {
        return new BlockRule(triggers, opener, false, indentsContent, renderer);
    }

    /** The same rule, for a renderer that calls {@link Block#takeIndented()}. */
    public BlockRule indenting() {
        return new BlockRule(triggers, opener, interruptsParagraph, true, renderer);
    }

    /** The match of the line whose first visible character is at an offset, or null. */
    @Nullable
    Matcher match(String text, int first) {
        Matcher line = opener.matcher(text).region(first, Lines.skipSpacesBack(text, Lines.end(text, first)));
        return line.matches() ? line : null;
    }
}
