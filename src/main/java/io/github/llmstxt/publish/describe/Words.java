package io.github.llmstxt.publish.describe;

import io.github.llmstxt.core.text.Sentences;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The words of plain text, and which of them carry meaning. */
final class Words {
    static final Set<String> GRAMMAR = set("""
            a about above across after against all also an and any are as at be because been before behind being below
            between both but by can could did do does during each either for from had has have her his how i if in
            inside instead into is it its ll may me might more most must my no nor not of off on once only onto or other
            our out over own per re s same shall should so some such t than that the their them then there these they
            this those through to too under until up upon us ve versus via vs was we were what when where whether which
            while who why will with within without would you your""");

    private static final int SHORTEST_STEM = 3;

    /** These could stand on any page. */
    private static final Set<String> FILLER = stems("""
            able actually additional advanced allow already always another article available basic best better chapter
            common cover describe detail different doc document documentation easily easy even example explain few find
            first follow full further general gentle get give go good great guide help here idea important info
            information interesting intro introduce introduction just kind know learn let like list look lot made make
            many much need new next nice note now number often old one overview page part possible pretty problem
            provide quick quickly quite really reference section see several show simple simply sometimes start step
            summary take thing topic two understand usage use used useful uses using usually various very want way welcome well work""");

    private Words() {}

    static Set<String> set(String words) {
        return new HashSet<>(List.of(words.replace('\n', ' ').split(" ")));
    }

    /** In lower case. Each character of a script with no spaces counts as a word. */
    static List<String> of(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        char[] letters = lower.toCharArray();
        List<String> words = new ArrayList<>(letters.length / 4 + 1);
        for (int at = 0; at < letters.length; at++) {
            int start = at;
            if (isInWord(letters[at])) {
                while (at + 1 < letters.length && isInWord(letters[at + 1])) {
                    at++;
                }
            } else if (!Sentences.isUnspaced(letters[at])) {
                continue;
            }
            words.add(lower.substring(start, at + 1));
        }
        return words;
    }

    /** The stems of the words that carry meaning. In a script with no spaces, pairs of characters stand in for them. */
    static Set<String> terms(List<String> words) {
        Set<String> terms = new HashSet<>();
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            if (Sentences.isUnspaced(word.charAt(0))) {
                if (i > 0 && Sentences.isUnspaced(words.get(i - 1).charAt(0))) {
                    terms.add(words.get(i - 1) + word);
                }
            } else if (word.length() > 1 && !GRAMMAR.contains(word)) {
                String stem = stem(word);
                if (!FILLER.contains(stem)) {
                    terms.add(stem);
                }
            }
        }
        return terms;
    }

    static Set<String> terms(String text) {
        return terms(of(text));
    }

    static int countNew(Set<String> terms, Set<String> known) {
        int count = 0;
        for (String term : terms) {
            count += known.contains(term) ? 0 : 1;
        }
        return count;
    }

    /** A length that is fair to all scripts: a Chinese character says as much as two letters or more. */
    static int width(String text) {
        int width = text.length();
        for (int at = 0; at < text.length(); at++) {
            width += text.charAt(at) >= 0x3000 ? 1 : 0;
        }
        return width;
    }

    /** The same for "cache", "caches" and "caching". */
    static String stem(String word) {
        return word.substring(0, stemEnd(word, 0, word.length()));
    }

    /** Where the stem ends of the word between two offsets. */
    static int stemEnd(String text, int start, int end) {
        if (end - start <= SHORTEST_STEM) {
            return end;
        }
        char before = text.charAt(end - 2);
        char third = text.charAt(end - 3);
        int ending = switch (text.charAt(end - 1)) {
            case 'g' -> before == 'n' && third == 'i' ? 3 : 0;
            case 's' -> before == 'e' ? (third == 'i' ? 3 : 2) : before == 's' ? 0 : 1;
            case 'd' -> before == 'e' ? 2 : 0;
            case 'e', 'y' -> 1;
            default -> 0;
        };
        int stem = Math.max(end - ending, start + SHORTEST_STEM);
        return stem - start > SHORTEST_STEM && text.charAt(stem - 1) == text.charAt(stem - 2) ? stem - 1 : stem;
    }

    private static Set<String> stems(String words) {
        Set<String> stems = new HashSet<>();
        for (String word : set(words)) {
            stems.add(stem(word));
        }
        return stems;
    }

    private static boolean isInWord(char c) {
        return c < 0x80 ? (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') : isInForeignWord(c);
    }

    private static boolean isInForeignWord(char c) {
        int type = Character.getType(c);
        boolean isMark = type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
        return !Sentences.isUnspaced(c) && (Character.isLetterOrDigit(c) || (isMark && c < 0x2000));
    }
}
