package io.github.llmstxt.publish.describe;

import io.github.llmstxt.core.text.Sentences;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a whole, short sentence of one that runs on or ends in a colon, by leaving out clauses and never by cutting one. */
final class Clauses {
    /** A longer sentence loses its asides and last clauses, if it has any. */
    private static final int LONG = 120;

    private static final int LONGEST = 390;
    private static final int SHORTEST_MAIN_CLAUSE = 45;

    private static final Pattern ASIDE =
            Pattern.compile(" \\((?![A-Z0-9-]{2,8}\\))[^()]*+(\\(\\)[^()]*+)*+\\)|（[^（）]*+）");
    private static final Pattern ELIDED_ARGUMENTS = Pattern.compile("(?<=\\w)\\([^()]*(\\.\\.\\.|…)[^()]*\\)");
    private static final Pattern BREAK = Pattern.compile("; |；|: |：| [—–-] |—");
    private static final Pattern ENGLISH_BREAK = Pattern.compile(BREAK.pattern()
            + "|, (which|where|while|whereas|but|so|because|since|although|though|as well as|such as|including|especially"
            + "|for example|e\\.g\\.|i\\.e\\.|rather than|without|(allow|enabl|mak|provid|ensur|giv|lett|offer|help)ing"
            + "|(?<and>and|or)) | (so that|in order to|because) ");

    private static final Pattern POINTER = Pattern.compile(
            ",? \\(?(such as|including|for example|for instance|e\\.g\\.|namely|like so|like this|as follows|as shown below)$");

    /** A sentence that opens with one of these has its main clause after a comma. */
    private static final Set<String> SUBORDINATORS = Words.set("""
            after although as because before by for given if in once since though to unless when whenever whether while
            with""");

    /** A lead-in that ends in one of these needs what follows it. */
    private static final Set<String> OPEN_ENDS = Words.set("""
            add call called command contain contains do example following get include includes like look looks mean means
            need needs provide provides require requires run say see support supports try type use using want write""");

    private static final Set<String> BEFORE_VERBS = Words.set("that which who to can will should must you we");
    private static final int FEWEST_WORDS = 7;

    private Clauses() {}

    /** Nothing if it stays too long. */
    static Optional<String> shortened(String sentence, Language language) {
        String text = sentence.contains("...") || sentence.contains("…")
                ? ELIDED_ARGUMENTS.matcher(sentence).replaceAll("()")
                : sentence;
        if (Words.width(text) > LONG) {
            text = mainClause(withoutAsides(text), language, LONG);
        }
        return Optional.of(text).filter(whole -> Words.width(whole) <= LONGEST);
    }

    /** The whole sentences that fit in so many characters, else the first one's main clause, else nothing. */
    static String within(String text, int limit) {
        if (text.length() <= limit) {
            return text;
        }
        List<String> sentences = Sentences.split(text);
        int end = 0;
        for (String sentence : sentences) {
            int next = text.indexOf(sentence, end) + sentence.length();
            if (next > limit) {
                break;
            }
            end = next;
        }
        if (end > 0 || sentences.isEmpty()) {
            return text.substring(0, end);
        }
        Language language = Language.of(sentences.get(0), "");
        String clause = language.ended(mainClause(withoutAsides(sentences.get(0)), language, limit - 1));
        return clause.length() <= limit ? clause : "";
    }

    private static String withoutAsides(String text) {
        return text.contains("(") || text.contains("（") ? ASIDE.matcher(text).replaceAll("") : text;
    }

    /** Up to the last break that leaves it no wider than {@code width}, else up to the first. */
    private static String mainClause(String sentence, Language language, int width) {
        if (Words.width(sentence) <= width) {
            return sentence;
        }
        boolean startsAside = SUBORDINATORS.contains(sentence.split(" ", 2)[0].toLowerCase(Locale.ROOT));
        String best = sentence;
        Matcher pause = (language == Language.ENGLISH ? ENGLISH_BREAK : BREAK).matcher(sentence);
        for (int at = SHORTEST_MAIN_CLAUSE / 2; at < Math.min(sentence.length() - 1, LONGEST); at++) {
            if (!mayBreak(sentence, at) || !pause.region(at, sentence.length()).lookingAt()) {
                continue;
            }
            String head = sentence.substring(0, pause.start()).stripTrailing();
            head = head.endsWith(",") ? head.substring(0, head.length() - 1) : head;
            boolean isDash = "—–-".contains(pause.group().strip());
            if (isDash && sentence.indexOf(pause.group()) != sentence.lastIndexOf(pause.group())) {
                // Between two dashes lies an aside, and the main clause goes on after it.
                break;
            }
            boolean endsList = language == Language.ENGLISH
                    && pause.group("and") != null
                    && head.lastIndexOf(", ") > (startsAside ? head.indexOf(", ") : -1);
            boolean isWhole = Words.width(head) >= SHORTEST_MAIN_CLAUSE
                    && (!startsAside || head.contains(", "))
                    && !endsList
                    && !endsOpen(Words.of(head))
                    && !head.contains("not only")
                    && head.lastIndexOf('(') <= head.lastIndexOf(')');
            if (isWhole && (best.equals(sentence) || Words.width(head) <= width)) {
                best = head;
            }
        }
        return best;
    }

    /** Spares the pattern most of the places in a sentence. */
    private static boolean mayBreak(String sentence, int at) {
        char c = sentence.charAt(at);
        return switch (c) {
            case ',', ';', ':', '；', '：', '—' -> true;
            case ' ' ->
                "—–-".indexOf(sentence.charAt(at + 1)) >= 0
                        || sentence.startsWith("so that", at + 1)
                        || sentence.startsWith("in order", at + 1)
                        || sentence.startsWith("because", at + 1);
            default -> false;
        };
    }

    /** A lead-in less its colon, if it is a statement without what follows it. */
    static Optional<String> statement(String leadIn, Language language) {
        if ((language != Language.ENGLISH && language != Language.CHINESE)
                || !(leadIn.endsWith(":") || leadIn.endsWith("："))) {
            return Optional.empty();
        }
        String text = POINTER.matcher(leadIn.substring(0, leadIn.length() - 1).strip())
                .replaceFirst("");
        List<String> words = Words.of(text);
        boolean lacksMainClause = !words.isEmpty()
                && SUBORDINATORS.contains(words.get(0))
                && !text.replace(", e.g.,", "").contains(", ");
        return Optional.of(text).filter(whole -> words.size() >= FEWEST_WORDS && !lacksMainClause && !endsOpen(words));
    }

    private static boolean endsOpen(List<String> words) {
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        return (Words.GRAMMAR.contains(last) && !last.equals("it") && !last.equals("them"))
                || OPEN_ENDS.contains(last)
                || (words.size() > 1 && BEFORE_VERBS.contains(words.get(words.size() - 2)))
                || "有是为為括含持如".contains(last);
    }
}
