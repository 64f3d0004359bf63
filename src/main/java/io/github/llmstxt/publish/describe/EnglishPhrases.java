package io.github.llmstxt.publish.describe;

import io.github.llmstxt.core.text.Sentences;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewords an English heading so that it can follow "Covers": "Create the Tables" becomes "creating the tables". */
final class EnglishPhrases {
    /** These are commands at the start of a heading. */
    private static final Set<String> VERBS = Words.set("""
            activate add adjust advance apply ask assign attach authenticate automate avoid become bring browse calculate cancel check choose
            collect combine compare compile configure confirm connect contribute convert create customize declare define
            delete deploy describe detect determine disable discover download edit embed enable ensure enter exclude execute explore
            extend extract fetch find fix follow generate get give go handle hide identify ignore implement improve include
            initialize initiate inspect install integrate invite join keep learn let maintain make manage migrate modify obtain
            optimize organize pay pick prefer prepare prevent protect provide publish receive reduce register reject remove
            rename replace require resolve restore retrieve revoke run save see select sell send serve show specify stay stop submit
            subscribe switch take tell transform translate treat troubleshoot try turn understand uninstall upload use validate verify
            wait withdraw write""");

    /** These are as often nouns, as in "Build options", so the next word decides. */
    private static final Set<String> VERBS_OR_NOUNS = Words.set("""
            access back build call change claim clean clear clone close copy debug export filter format import
            launch link list load lock log look mock monitor mount move open pass pin pull push read render report request
            reset restart return review scale search set share ship sign sort start store sync test track trigger update
            upgrade view watch work""");

    private static final Set<String> MOSTLY_VERBS =
            Words.set("copy export import load move pass pull return review set sort update");
    private static final Set<String> AFTER_NOUNS = Words.set("of case cases options progress command time job");
    private static final Set<String> DETERMINERS = Words.set("a an the your my all any every it up");
    private static final Set<String> PARTICLES = Words.set("with to from in into on out as for");
    private static final Set<String> QUALIFIERS = Words.set("and as at for in on or regarding via with without");
    private static final Set<String> DOUBLING = Words.set(
            "cancel debug drop embed get let log map pin plan put reset run set ship skip split stop submit swap wrap");

    /** A heading with one of these is a sentence, unless it opens as "How it is done" does. */
    private static final Set<String> FINITE = Words.set("""
            is are was were has have does do did can cannot could should must will would isn aren doesn don won fails
            seems i we works supports matters simplifies uses needs requires provides allows makes means happens receives
            keeps lets helps becomes takes gets gives""");

    private static final Set<String> SENTENCE_OPENERS = Words.set("always beware it never please remember there you");
    private static final Set<String> QUESTION_WORDS = Words.set("how what when where which who why");

    private static final Pattern HOW_TO =
            Pattern.compile("(?i)(?:how (?:do|can|should)|can) (?:i|you|we) (?<task>.+?)\\??");
    private static final Pattern WHAT_IS =
            Pattern.compile("(?i)what(?: is| are|['’]s) (?<thing>(?:(?! not\\b| and what)[^,(])+?)\\??");
    private static final Pattern REMARK = Pattern.compile(" \\((?![A-Z]{2})[^()]*\\)$");
    private static final Pattern ACTION =
            Pattern.compile("[a-z]+ing ((with|to|from|in|into|on|as|for|up|out|by|via) )?+(?!and |or |& )");
    private static final Pattern LABEL =
            Pattern.compile("(?<label>(?:[^: ]++|:(?! )| (?![-–—] ))++)(?:: | [-–—] )(?<rest>.+)");
    private static final Pattern CAPITALIZED = Pattern.compile("(?<![\\w.$@<'’])[A-Z][a-z]*+(?![\\w(]|\\.\\w)");

    private final Vocabulary vocabulary;

    EnglishPhrases(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** A sentence or a question comes back in quotes. {@code markdown} shows which words are code. */
    String of(String heading, String markdown) {
        String text = subject(heading);
        List<String> words = Words.of(text);
        if (words.isEmpty()) {
            return heading;
        }
        boolean isClause =
                QUESTION_WORDS.contains(words.get(0)) && (words.size() < 2 || !FINITE.contains(words.get(1)));
        boolean hasRelative = words.contains("that") || words.contains("which");
        boolean isSentence = text.endsWith("?")
                || SENTENCE_OPENERS.contains(words.get(0))
                || (!hasRelative && !Collections.disjoint(FINITE, words));
        boolean hasBreak = text.contains("? ")
                || (text.contains(". ") && Sentences.split(text).size() > 1);
        if (hasBreak || (isSentence && !(isClause && (!text.endsWith("?") || words.contains("to"))))) {
            return '"' + text.replace('"', '\'') + '"';
        }
        String[] parts = (text.endsWith("?") ? text.substring(0, text.length() - 1) : text).split(" ", -1);
        boolean isTitleCase = isTitleCase(parts, markdown);
        if (isCommand(parts) && !markdown.startsWith("`")) {
            parts[0] = gerund(parts[0]);
            for (int i = 2; i < parts.length; i++) {
                String word = parts[i].toLowerCase(Locale.ROOT);
                boolean isJoined = List.of("and", "or", "&").contains(parts[i - 1]);
                if (isJoined && (VERBS.contains(word) || (i == 2 && VERBS_OR_NOUNS.contains(word)))) {
                    parts[i] = gerund(word);
                }
            }
        }
        return inLowerCase(String.join(" ", parts), markdown, isTitleCase);
    }

    /** Says once the verb that neighbours share: "using Babel, using Vite" becomes "using Babel, Vite". */
    static List<String> withoutRepeatedVerbs(List<String> phrases) {
        List<String> shorter = new ArrayList<>();
        String previous = "";
        for (String phrase : phrases) {
            Matcher action = ACTION.matcher(phrase);
            String verb = phrase.contains("ing ") && action.lookingAt() ? action.group() : "";
            shorter.add(verb.equals(previous) ? phrase.substring(verb.length()) : phrase);
            previous = verb;
        }
        return shorter;
    }

    /** Says once the noun that two neighbours share: "domain routing, port routing" becomes "domain and port routing". */
    static List<String> withoutRepeatedNouns(List<String> phrases) {
        List<String> shorter = new ArrayList<>();
        for (int i = 0; i < phrases.size(); i++) {
            String[] own = phrases.get(i).split(" ", -1);
            String[] next = i + 1 < phrases.size() ? phrases.get(i + 1).split(" ", -1) : new String[0];
            boolean isShared = own.length == 2
                    && next.length == 2
                    && own[1].equals(next[1])
                    && own[0].endsWith("ing") == next[0].endsWith("ing")
                    && !Words.GRAMMAR.contains(own[0])
                    && !Words.GRAMMAR.contains(next[0])
                    && !own[0].startsWith("\"");
            shorter.add(isShared ? own[0] + " and " + phrases.get(++i) : phrases.get(i));
        }
        return shorter;
    }

    /** Whether a heading only qualifies the one above it, as "With Docker" does. */
    static boolean isQualifier(List<String> words) {
        return !words.isEmpty() && QUALIFIERS.contains(words.get(0));
    }

    /** What a question asks about, or the longer side of "Label: subject". */
    private static String subject(String heading) {
        String text = heading.endsWith(")") ? REMARK.matcher(heading).replaceFirst("") : heading;
        Matcher label = LABEL.matcher(text);
        if (label.matches()) {
            boolean isLabel = Words.terms(label.group("label")).size()
                    <= Math.max(1, Words.terms(label.group("rest")).size() - 1);
            text = label.group(isLabel ? "rest" : "label");
        }
        Matcher howTo = HOW_TO.matcher(text);
        if (howTo.matches()) {
            String task = howTo.group("task").replaceAll("\\b[Mm]y\\b", "your");
            return isCommand(task.split(" ", -1)) ? task : text.startsWith("How") ? "how to " + task : text;
        }
        Matcher whatIs = WHAT_IS.matcher(text);
        return whatIs.matches() ? whatIs.group("thing") : text;
    }

    private static boolean isCommand(String[] parts) {
        String first = parts[0].toLowerCase(Locale.ROOT);
        String next = parts.length > 1 ? parts[1].toLowerCase(Locale.ROOT) : "";
        if (VERBS.contains(first)) {
            return !AFTER_NOUNS.contains(next) && !parts[0].equals(parts[0].toUpperCase(Locale.ROOT));
        }
        boolean joinsVerb = next.equals("and") && parts.length > 2 && VERBS.contains(parts[2].toLowerCase(Locale.ROOT));
        return VERBS_OR_NOUNS.contains(first)
                && (DETERMINERS.contains(next)
                        || PARTICLES.contains(next)
                        || joinsVerb
                        || next.equals("using")
                        || (parts.length > 2 && MOSTLY_VERBS.contains(first)));
    }

    private static String gerund(String command) {
        String verb = command.toLowerCase(Locale.ROOT);
        if (DOUBLING.contains(verb)) {
            return verb + verb.charAt(verb.length() - 1) + "ing";
        }
        return (verb.endsWith("e") && !verb.endsWith("ee") ? verb.substring(0, verb.length() - 1) : verb) + "ing";
    }

    private static boolean isTitleCase(String[] parts, String markdown) {
        int capitals = 0;
        int lower = 0;
        for (int i = 1; i < parts.length; i++) {
            String word = parts[i];
            if (word.length() > 3 && Character.isLowerCase(word.charAt(word.length() - 1))) {
                boolean isCapital = Character.isUpperCase(word.charAt(0));
                capitals += isCapital ? 1 : 0;
                lower += isCapital || Words.GRAMMAR.contains(word) || markdown.contains("`" + word) ? 0 : 1;
            }
        }
        return lower == 0 || capitals > lower;
    }

    /** Where only some words have capitals, those after the first are names. */
    private String inLowerCase(String text, String markdown, boolean isTitleCase) {
        return CAPITALIZED.matcher(text).replaceAll(match -> {
            String word = match.group();
            boolean isLikelyName = word.equals(text) || followsPreposition(text, match.start(), match.end());
            boolean isKept = markdown.contains("`" + word)
                    || (match.start() > 0 && !isTitleCase && !vocabulary.isOrdinary(word))
                    || vocabulary.isInName(text, match.start(), match.end())
                    || vocabulary.isName(word, isLikelyName && !isVerb(word));
            return isKept ? word : word.toLowerCase(Locale.ROOT);
        });
    }

    private static boolean isVerb(String word) {
        return VERBS.contains(word.toLowerCase(Locale.ROOT)) || VERBS_OR_NOUNS.contains(word.toLowerCase(Locale.ROOT));
    }

    /** As the last word does in "Deploying to Netlify" and "Using Babel". */
    private static boolean followsPreposition(String text, int start, int end) {
        List<String> before = Words.of(text.substring(0, start));
        String last = before.isEmpty() ? "" : before.get(before.size() - 1);
        return end == text.length() && (PARTICLES.contains(last) || last.equals("using") || last.equals("via"));
    }
}
