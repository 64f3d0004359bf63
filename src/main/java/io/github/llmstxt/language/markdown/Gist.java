package io.github.llmstxt.language.markdown;

import io.github.llmstxt.core.text.Sentences;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a page says that has no paragraph of its own, but only alerts, lists, tables or links. */
final class Gist {
    private static final int MOST_PHRASES = 20;
    private static final int LONGEST_BLOCK = 2000;
    private static final int LONGEST_LIST = 160;
    private static final Pattern ALERT_MARK = Pattern.compile("\\A\\[![A-Z]++]");
    private static final Pattern QUOTE_MARKS = Pattern.compile("\\n[ >]*+");
    private static final Pattern FIRST_CELL = Pattern.compile("\\|?+((?:\\\\.|[^|\\\\]){0,200}+)");

    private Gist() {}

    /** The first sentence of an alert or a quote; else the one phrase that there is, or a list of the first ones. */
    static Optional<String> of(String body) {
        Set<String> phrases = new LinkedHashSet<>();
        for (Outline block = new Outline(body); phrases.size() < MOST_PHRASES && block.next(); ) {
            String phrase = block.kind() == Outline.Kind.CODE ? "" : LeadSentence.first(plainText(block));
            if (block.asWritten().startsWith(">") && LeadSentence.isEnded(phrase)) {
                return Optional.of(phrase);
            }
            if (phrase.chars().anyMatch(Character::isLetterOrDigit)) {
                phrases.add(phrase);
            }
        }
        if (phrases.size() < 2) {
            return phrases.stream().findFirst();
        }
        String list = phrases.stream()
                .map(phrase -> phrase.split(": ", 2)[0].replaceFirst("[.:]$", ""))
                .distinct()
                .collect(Collectors.joining("; "));
        return Optional.of("Covers: " + Sentences.shortenList(list, "; ", LONGEST_LIST));
    }

    private static String plainText(Outline block) {
        String inline = block.inline();
        String start = inline.substring(0, Math.min(inline.length(), LONGEST_BLOCK));
        Matcher cell = FIRST_CELL.matcher(start);
        if (block.kind() == Outline.Kind.ROW && cell.lookingAt()) {
            return PlainText.of(cell.group(1));
        }
        return PlainText.of(
                QUOTE_MARKS.matcher(ALERT_MARK.matcher(start).replaceFirst("")).replaceAll(" "));
    }
}
