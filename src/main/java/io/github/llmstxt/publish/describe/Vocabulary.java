package io.github.llmstxt.publish.describe;

import io.github.llmstxt.core.text.Sentences;
import io.github.llmstxt.language.markdown.TextBlock;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a page's prose uses its words. That shows which of them the page dwells on, and tells a name such as "Redis" from
 * a word that has a capital only in headings.
 */
final class Vocabulary {
    private static final int MOST_PROSE = 8_000;
    private static final int SLOTS = 512;

    private static final Pattern ORDINARY = Pattern.compile(
            ".{2,}(ing|ions?|ments?|ness|ism|it(y|ies)|[ae]nces?|ed|ly|ive"
                    + "|[ai]ble|ous|ful|less|ures?|ages?|al|ic|[^aiosu]s|[aeo]ry|cy|ize|up|out|ware|flow|[ae]nt|ate|work|ound|ute)");

    private static final Set<String> MONTHS =
            Words.set("january february march april june july august september october november december");

    /** How often a stem is used, and how it is written outside code. */
    private static final class Uses {
        private final int hash;
        private final @Nullable Uses next;
        private int all;
        private int lower;
        private int capital;
        /** At the start of a sentence, in a link or in bold, where any word may have one. */
        private int capitalAnyway;

        Uses(int hash, @Nullable Uses next) {
            this.hash = hash;
            this.next = next;
        }
    }

    /** A hash table by the hash of the stem: making a string of each word would slow down a large site. */
    private final @Nullable Uses[] table = new Uses[SLOTS];

    /** Neighbours that both have a capital within a sentence, as in "GitHub Actions". */
    private final Set<String> pairs = new HashSet<>();

    private final String siteTitle;

    private final List<TextBlock> blocks;
    private boolean isCounted;

    Vocabulary(List<TextBlock> blocks, String siteTitle) {
        this.blocks = blocks;
        this.siteTitle = siteTitle;
    }

    /** On first use, since a page with one sentence and no topics to choose among does not need it. */
    private void countOnce() {
        if (isCounted) {
            return;
        }
        isCounted = true;
        int read = 0;
        for (int i = 0; i < blocks.size() && read < MOST_PROSE; i++) {
            TextBlock block = blocks.get(i);
            if (block.kind() != TextBlock.Kind.CODE && block.kind() != TextBlock.Kind.HEADING) {
                count(block.markdown().substring(0, Math.min(block.markdown().length(), MOST_PROSE)));
                read += block.markdown().length();
            }
        }
    }

    /** Grows by one each time that the term's uses double, so that one more or less seldom changes it. */
    private int emphasis(String term) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, uses(term.hashCode()).all - 1));
    }

    /** That of all the terms that are not among the known ones. */
    int emphasis(Set<String> terms, Set<String> known) {
        int sum = 0;
        for (String term : terms) {
            sum += known.contains(term) ? 0 : emphasis(term);
        }
        return sum;
    }

    /** @param isLikelyName whether its place in a heading suggests a name, so that less evidence will do */
    boolean isName(String word, boolean isLikelyName) {
        String lower = word.toLowerCase(Locale.ROOT);
        if (Words.terms(List.of(lower)).isEmpty()) {
            return word.length() == 1 && !word.equals("A");
        }
        Uses seen = usesOf(word);
        if (MONTHS.contains(lower) || seen.capital > 2 * seen.lower) {
            return true;
        }
        return seen.lower == 0
                && (isLikelyName ? seen.all > 0 : seen.capitalAnyway > 1)
                && !ORDINARY.matcher(lower).matches();
    }

    /** Whether the prose writes it in lower case more often than not. */
    boolean isOrdinary(String word) {
        Uses seen = usesOf(word);
        return seen.lower > 2 * seen.capital;
    }

    /** Whether the word between those offsets is part of the site's name, or makes a name with a neighbour. */
    boolean isInName(String text, int start, int end) {
        int site = text.lastIndexOf(siteTitle, start);
        int next = text.indexOf(' ', end + 1);
        return (site >= 0 && end <= site + siteTitle.length())
                || isPair(text.substring(text.lastIndexOf(' ', start - 2) + 1, end))
                || isPair(text.substring(start, next < 0 ? text.length() : next));
    }

    /** Two ordinary words with capitals only quote a heading. */
    private boolean isPair(String words) {
        countOnce();
        int space = words.indexOf(' ');
        return pairs.contains(words)
                && !(isOrdinary(words.substring(0, space)) && isOrdinary(words.substring(space + 1)));
    }

    private Uses usesOf(String word) {
        return uses(hash(word, 0, Words.stemEnd(word, 0, word.length())));
    }

    private void count(String text) {
        boolean inCode = false;
        boolean inTitle = false;
        char[] letters = text.toCharArray();
        for (int at = 0; at < letters.length; at++) {
            char c = letters[at];
            if (c == ' ') {
                continue;
            }
            if (Sentences.isUnspaced(c)) {
                if (at > 0 && Sentences.isUnspaced(text.charAt(at - 1))) {
                    uses(hash(text, at - 1, at + 1)).all++;
                }
            } else if ((c >= 'a' && c <= 'z') || Character.isLetter(c)) {
                int end = at + 1;
                while (end < letters.length && isInWord(letters[end])) {
                    end++;
                }
                if (end - at > 2) {
                    tally(text, at, end, inCode, inTitle);
                }
                at = end - 1;
            } else if (c == ']') {
                inTitle = false;
                // A link's address is no prose.
                int close = text.startsWith("](", at) ? text.indexOf(')', at) : at;
                at = close < 0 ? text.length() : close;
            } else {
                inCode ^= c == '`';
                inTitle = c == '[' || (inTitle ^ (c == '*' && text.startsWith("**", at)));
            }
        }
    }

    private static boolean isInWord(char c) {
        return (c >= 'a' && c <= 'z') || (c != ' ' && Character.isLetterOrDigit(c) && !Sentences.isUnspaced(c));
    }

    /** That of the string in lower case. */
    private static int hash(String text, int start, int end) {
        int hash = 0;
        for (int at = start; at < end; at++) {
            char c = text.charAt(at);
            hash = 31 * hash + (c >= 'a' && c <= 'z' ? c : Character.toLowerCase(c));
        }
        return hash;
    }

    private Uses uses(int hash) {
        countOnce();
        int slot = hash & (SLOTS - 1);
        Uses seen = table[slot];
        while (seen != null && seen.hash != hash) {
            seen = seen.next;
        }
        if (seen == null) {
            seen = new Uses(hash, table[slot]);
            table[slot] = seen;
        }
        return seen;
    }

    private void tally(String text, int start, int end, boolean inCode, boolean inTitle) {
        Uses seen = uses(hash(text, start, Words.stemEnd(text, start, end)));
        seen.all++;
        if (inCode || (start > 0 && text.charAt(start - 1) > ' ' && "[*".indexOf(text.charAt(start - 1)) < 0)) {
            return;
        }
        char before = start < 2 ? '.' : text.charAt(start - 2);
        if (Character.isLowerCase(text.charAt(start))) {
            seen.lower++;
        } else if (inTitle || !(Character.isLetter(before) || before == ',')) {
            seen.capitalAnyway++;
        } else {
            seen.capital++;
            int previous = start - 2;
            while (previous > 0 && Character.isLetter(text.charAt(previous - 1))) {
                previous--;
            }
            if (Character.isUpperCase(text.charAt(previous)) && previous > 1 && text.charAt(previous - 2) != '.') {
                pairs.add(text.substring(previous, start - 1) + " " + text.substring(start, end));
            }
        }
    }
}
