package io.github.llmstxt.publish.describe;

import io.github.llmstxt.language.markdown.TextBlock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what a page's prose keeps coming back to: names in code, and things such as "the session cookie". */
final class Mentions {
    private static final int MOST_PROSE = 30_000;
    private static final int MOST_OF_A_KIND = 40;
    /** With fewer, a name is mostly one that an example made up. */
    private static final int USES_OF_A_NAME = 3;
    /** More uses than this make a thing no more telling, so that a typo in one of them seldom matters. */
    private static final int ENOUGH_USES = 5;

    private static final Pattern NAME = Pattern.compile("(?<name>-{0,2}[A-Za-z][\\w.-]{2,30}[A-Za-z])(?:\\(\\))?");
    private static final Pattern PLAIN_WORD_OR_FILE =
            Pattern.compile("\\.?[A-Z]?[a-z]+|[A-Z]+|.*\\.(py|[jt]sx?|html|css|vue|go|rs|java|md|txt)");

    /** After "the" or "a", the two words before any of these name a thing. */
    private static final Set<String> AFTER_NOUNS = Words.set("and are can for from in is of or that to will with");

    /** These pick a thing out without naming it, as in "the current project". */
    private static final Set<String> VAGUE = Words.set("""
            actual corresponding current default entire existing final given last latest main original previous resulting
            returned second single specific specified total whole""");

    private final List<Topic> topics = new ArrayList<>();
    private final Map<String, Integer> names = new LinkedHashMap<>();
    private final Map<String, Integer> things = new LinkedHashMap<>();

    private Mentions() {}

    static List<Topic> in(List<TextBlock> blocks, Language language) {
        Mentions mentions = new Mentions();
        for (int i = 0, read = 0; i < blocks.size() && read < MOST_PROSE; i++) {
            TextBlock block = blocks.get(i);
            if (block.kind() != TextBlock.Kind.CODE) {
                read += block.markdown().length();
                mentions.countNames(block.markdown());
                if (language == Language.ENGLISH && block.kind() == TextBlock.Kind.PARAGRAPH) {
                    mentions.countThings(block.markdown());
                }
            }
        }
        mentions.things.forEach((thing, uses) -> mentions.addThing(thing, uses, blocks.size()));
        mentions.names.forEach((code, uses) -> mentions.addName(code, uses, blocks.size()));
        return mentions.topics;
    }

    /** Whether a name is plainly one without its backticks, unlike "true" or "POST", and is no example's file. */
    static boolean isRecognisable(String name) {
        return !PLAIN_WORD_OR_FILE.matcher(name).matches();
    }

    private void addName(String code, int uses, int pageEnd) {
        Matcher mention = uses >= USES_OF_A_NAME ? NAME.matcher(code) : null;
        if (mention != null && mention.matches() && isRecognisable(mention.group("name"))) {
            add(mention.group("name"), Topic.Source.MENTIONED_NAME, Math.min(uses, ENOUGH_USES), pageEnd);
        }
    }

    private void addThing(String thing, int uses, int pageEnd) {
        List<String> words = uses > 1 ? Words.of(thing) : List.of();
        if (!words.isEmpty() && Words.terms(words).size() == words.size() && !VAGUE.contains(words.get(0))) {
            add("the " + thing, Topic.Source.MENTIONED_THING, Math.min(uses, ENOUGH_USES), pageEnd);
        }
    }

    private void add(String phrase, Topic.Source source, int weight, int pageEnd) {
        if (topics.size() < (source == Topic.Source.MENTIONED_NAME ? 2 : 1) * MOST_OF_A_KIND) {
            topics.add(new Topic(phrase, source, Words.terms(phrase), pageEnd + topics.size(), weight));
        }
    }

    private void countNames(String text) {
        for (int open = text.indexOf('`'); open >= 0; ) {
            int close = text.indexOf('`', open + 1);
            if (close > 0) {
                names.merge(text.substring(open + 1, close), 1, Integer::sum);
            }
            open = close < 0 ? -1 : text.indexOf('`', close + 1);
        }
    }

    private void countThings(String paragraph) {
        char[] text = paragraph.toCharArray();
        for (int start = 0, end; start < text.length; start = end + 1) {
            end = wordEnd(text, start);
            if (end < text.length && text[end] <= ' ' && isArticle(text, start, end)) {
                int first = wordEnd(text, end + 1);
                int last = first < text.length && text[first] <= ' ' ? wordEnd(text, first + 1) : first;
                if (first > end + 1 && last > first + 1 && endsThing(text, last)) {
                    things.merge(paragraph.substring(end + 1, last).replace('\n', ' '), 1, Integer::sum);
                }
            }
        }
    }

    private static boolean isArticle(char[] text, int start, int end) {
        return switch (end - start) {
            case 1 -> text[start] == 'a';
            case 2 -> text[start] == 'a' && text[start + 1] == 'n';
            case 3 -> (text[start] == 't' || text[start] == 'T') && text[start + 1] == 'h' && text[start + 2] == 'e';
            default -> false;
        };
    }

    private static boolean endsThing(char[] text, int at) {
        if (at + 1 >= text.length) {
            return true;
        }
        return text[at] <= ' '
                ? AFTER_NOUNS.contains(new String(text, at + 1, wordEnd(text, at + 1) - at - 1))
                : ".,:".indexOf(text[at]) >= 0 && text[at + 1] <= ' ';
    }

    private static int wordEnd(char[] text, int start) {
        int end = start;
        while (end < text.length && isInWord(text[end])) {
            end++;
        }
        return end;
    }

    private static boolean isInWord(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '-';
    }
}
