package io.github.llmstxt.publish.describe;

import io.github.llmstxt.core.text.Sentences;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The language of a page, and its words for joining topics into a sentence. */
enum Language {
    ENGLISH(
            "en",
            "Covers %s.",
            " and ",
            "the and of to is are with you your that this for from can be it by how "
                    + "not or if when will has have which use using each all into its what"),
    GERMAN("de", "Themen: %s.", " und ", "der die das und ist sie mit für nicht ein eine werden wird von zu auf den"),
    FRENCH("fr", "Sujets : %s.", " et ", "le la les des et est vous pour une dans avec sur du de un qui que à"),
    SPANISH("es", "Temas: %s.", " y ", "el la los las y es para una con del de un que en por se cómo su"),
    PORTUGUESE("pt", "Tópicos: %s.", " e ", "o os e é para uma com do da de um que em não você dos ao seu"),
    ITALIAN("it", "Argomenti: %s.", " e ", "il la gli le e è per una con del di un che della non sono si"),
    DUTCH("nl", "Onderwerpen: %s.", " en ", "de het een en van voor met je niet zijn wordt op te dat deze"),
    RUSSIAN("ru", "Темы: %s.", " и ", "и в на с для не что это как из или если можно вы по к от при его который был"),
    UKRAINIAN("uk", "Теми: %s.", " та ", "і в на з для не що це як та або якщо можна ви у"),
    /** The verb is written alike in simplified and traditional characters. */
    CHINESE("zh", "包括%s。", "、", ""),
    JAPANESE("ja", "%sについて説明します。", "、", ""),
    KOREAN("ko", "주요 내용: %s.", ", ", ""),
    /** Gets no joining words. */
    OTHER("", "%s.", "; ", "");

    /** In a language's prose, at least one word in so many is among its commonest. */
    private static final int WORDS_PER_MARKER = 14;

    private static final int PLAINLY_ENGLISH = 7;
    private static final int FEW_WORDS = 15;

    private final String code;
    private final String frame;
    private final String and;

    @SuppressWarnings("ImmutableEnumChecker") // Nothing changes it.
    private final Set<String> markers;

    Language(String code, String frame, String and, String markers) {
        this.code = code;
        this.frame = frame;
        this.and = and;
        this.markers = markers.isEmpty() ? Set.of() : Words.set(markers);
    }

    /**
     * The text decides, since a translated site often has pages that nobody translated.
     *
     * @param declared the site's code for the page's language, or empty; it settles a page with too little text
     */
    static Language of(String sample, String declared) {
        List<String> words = Words.of(sample);
        int han = 0;
        int kana = 0;
        int hangul = 0;
        int foreign = 0;
        for (String word : words) {
            char first = word.charAt(0);
            han += first >= 0x3400 && first <= 0x9FFF ? 1 : 0;
            kana += first >= 0x3040 && first <= 0x30FF ? 1 : 0;
            hangul += first >= 0xAC00 && first <= 0xD7AF ? 1 : 0;
            foreign += isAscii(word) ? 0 : 1;
        }
        if (4 * (han + kana + hangul) > words.size()) {
            return hangul > han + kana ? KOREAN : 10 * kana > han ? JAPANESE : CHINESE;
        }
        if (foreign == 0 && ENGLISH.markersIn(words) * PLAINLY_ENGLISH > words.size()) {
            return ENGLISH;
        }
        Language stated = withCode(declared);
        Language best = stated;
        int most = stated.markersIn(words);
        List<String> distinct = words.stream().distinct().toList();
        for (Language language : values()) {
            int count = language.markersIn(words);
            if (count > most && language.markersIn(distinct) > 1) {
                best = language;
                most = count;
            }
        }
        boolean isForeign = 10 * foreign > words.size();
        if (best == ENGLISH) {
            // English is only a guess where the site states no language, and sentences with none of its words refute
            // it.
            boolean isRefuted = declared.isEmpty()
                    && sample.contains(". ")
                    && words.size() > FEW_WORDS
                    && Collections.disjoint(Words.GRAMMAR, words);
            return isForeign || isRefuted ? OTHER : ENGLISH;
        }
        if (most * WORDS_PER_MARKER >= words.size() || best == stated) {
            return best;
        }
        return words.size() <= FEW_WORDS && !isForeign ? stated : OTHER;
    }

    private static boolean isAscii(String word) {
        for (int at = 0; at < word.length(); at++) {
            if (word.charAt(at) > 0x7F) {
                return false;
            }
        }
        return true;
    }

    private static Language withCode(String declared) {
        String code = declared.toLowerCase(Locale.ROOT).replace('_', '-').split("-", 2)[0];
        for (Language language : values()) {
            if (code.isEmpty() || language.code.equals(code)) {
                return language;
            }
        }
        return OTHER;
    }

    private int markersIn(List<String> words) {
        int count = 0;
        for (int i = 0; i < words.size() && !markers.isEmpty(); i++) {
            count += markers.contains(words.get(i)) ? 1 : 0;
        }
        return count;
    }

    boolean isUnspaced() {
        return this == CHINESE || this == JAPANESE;
    }

    /** Gives a sentence its final mark, if it lacks one. */
    String ended(String sentence) {
        return Sentences.isEnded(sentence) ? sentence : sentence + (isUnspaced() ? "。" : ".");
    }

    /** Two sentences, either of which may be empty, one after the other. */
    String joined(String first, String second) {
        return first.isEmpty() || second.isEmpty() || first.endsWith("。") ? first + second : first + " " + second;
    }

    /** A question needs quotes to stand in a list. */
    String quotedIfAsked(String heading) {
        if (!heading.endsWith("?") && !heading.endsWith("？")) {
            return heading;
        }
        return this == JAPANESE ? "「" + heading + "」" : this == CHINESE ? "“" + heading + "”" : '"' + heading + '"';
    }

    /** A sentence that says that a page is about these things, with another verb than the one before it has. */
    String covering(List<String> topics, String before) {
        String list = list(
                this == ENGLISH
                        ? EnglishPhrases.withoutRepeatedVerbs(EnglishPhrases.withoutRepeatedNouns(topics))
                        : topics);
        if (this == CHINESE) {
            return (before.contains("包括") ? "另有%s。" : frame).replace("%s", list.charAt(0) < 0x7F ? " " + list : list);
        }
        return (this == ENGLISH && before.contains(" covers") ? "Includes %s." : frame).replace("%s", list);
    }

    String list(List<String> items) {
        int last = items.size() - 1;
        boolean hasCommas = items.stream().anyMatch(item -> item.contains(", ") && !item.startsWith("\""));
        String comma = hasCommas || this == OTHER ? "; " : ", ";
        if (isUnspaced()) {
            comma = items.stream().anyMatch(item -> item.contains("、")) ? "；" : "、";
        }
        if (last == 0 || !and.startsWith(" ")) {
            return String.join(comma, items);
        }
        boolean isAmbiguous = hasCommas
                || items.get(last).contains(and)
                || items.get(last - 1).contains(and);
        String beforeLast = this == ENGLISH && isAmbiguous ? comma.strip() + and : and;
        return String.join(comma, items.subList(0, last)) + beforeLast + items.get(last);
    }
}
