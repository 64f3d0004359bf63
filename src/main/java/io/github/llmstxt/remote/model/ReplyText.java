package io.github.llmstxt.remote.model;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.text.InlineText;
import java.util.Optional;
import java.util.regex.Pattern;

/** Admits a model's sentence to a committed file. A page can tell a model what to say, so this trusts none of it. */
public final class ReplyText {
    private static final int MAX_LENGTH = 250;

    private static final Pattern LINK_OR_MARKUP =
            Pattern.compile("://|\\bwww\\.|]\\(|<[a-z/!?]|```|\\{\\{|\\{%", Pattern.CASE_INSENSITIVE);
    /** Invisible and direction-changing characters hide text from a reviewer. The joiners are part of some scripts. */
    private static final Pattern INVISIBLE =
            Pattern.compile("[\\p{Cf}\\p{Co}\\p{Cs}\\x{E0000}-\\x{E0FFF}&&[^\\u200C\\u200D]]");

    private ReplyText() {}

    /** One line of plain text of a sensible length, with no link and no markup; else nothing. */
    public static Optional<String> description(Data value) {
        if (!(value instanceof Data.Text text)) {
            return Optional.empty();
        }
        String line = InlineText.oneLine(INVISIBLE.matcher(text.value()).replaceAll(""));
        String plain = line.replace("`", "");
        boolean fits = plain.codePointCount(0, plain.length()) <= MAX_LENGTH
                && plain.codePoints().anyMatch(Character::isLetter);
        boolean harmless = !LINK_OR_MARKUP.matcher(line).find()
                && !LINK_OR_MARKUP.matcher(plain).find();
        return fits && harmless ? Optional.of(InlineText.oneLine(plain)) : Optional.empty();
    }
}
