package io.github.llmstxt.publish.describe;

import io.github.llmstxt.core.text.Sentences;
import io.github.llmstxt.language.markdown.Document;
import io.github.llmstxt.language.markdown.TextBlock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the sentences near the top of a page that could describe it, and scores each by how much it tells. */
final class Leads {
    private static final int MOST_SENTENCES = 7;
    private static final int MOST_PARAGRAPHS = 8;
    private static final int MOST_SECTIONS = 2;
    private static final int FEWEST_WORDS_UNENDED = 5;
    private static final int LONG_SENTENCE = 130;
    private static final int RUN_ON_SENTENCE = 240;
    private static final double GOOD_OPENING = 1;
    private static final double HARD_TO_BEAT = 3.5;
    private static final double DENSITY_SCORE = 3.5;
    /** Added to a sentence's length, or the shortest would always be the densest. */
    private static final int OVERHEAD = 50;

    private static final int MOST_ITEMS = 8;
    private static final int LONGEST_ITEM = 40;
    /** A definition has its verb within so many words. */
    private static final int LONGEST_SUBJECT = 7;

    private static final Phrases ON_THE_PAGE = new Phrases("""
            this page, this guide, this section, this document, this tutorial, this chapter, this article, this reference,
            this part, this post, this documentation, this directory, this topic, this quickstart, this manual,
            in this page, on this page, in this guide, in this section, in this document, in this tutorial, in this chapter,
            in this article, learn how, learn about, you will learn, you'll learn, 本文, 本章, 本页, 本頁, 本节, 本節, 本指南,
            このページ, このガイド""");

    /** A sentence that opens with one of these leans on the one before it. */
    private static final Phrases LEANING = new Phrases("""
            it, its, they, their, this, these, that, those, such, both, each of, either, he, she, there, here, then, next,
            now, first, second, finally, also, additionally, in addition, furthermore, moreover, however, but, and, or, so,
            yet, still, instead, otherwise, alternatively, therefore, thus, hence, as a result, in both, because of, in that,
            in this case, in other words, in fact, in contrast, on the other hand, to do this, to do so, for this,
            with that, with this, after that, afterwards, similarly, likewise, unfortunately, fortunately, luckily,
            of course, another, the same, the other, the latter, even so, once, again, at the end, to use this, 它, 这, 這, 其, 但, 然而, 因此, 所以, 此外, 另外,
            同时, 而, 然后, 首先, 不过, これ, それ, しかし, また""");

    private static final Set<String> DEFINITE = Words.set("the most each all your");

    /** The marks of a story or a sales pitch. */
    private static final Phrases CHATTER = new Phrases("""
            i, we, our, really, actually, pretty, quite, very, nice, good, great, cool, fun, awesome, amazing, love, loves,
            everybody, everyone, people, sometimes, probably, maybe, might, hard, curious, wondering, believe, heard, interested,
            interesting, thing, things, something, stuff, just, a lot, lots of, kind of, recommend, don't forget, you've, you'll, a number of, often,
            我们, 我們, 也许, 或许, 可能""");

    private static final Phrases BACK_REFERENCES = new Phrases("""
            also, too, the same, another, earlier, again, this, these, still, obviously, the tutorial, see the,
            as described, as documented""");

    private static final Set<String> DEFINING = Words.set("""
            is are provides provide allows allow lets let enables enable supports offers defines represents manages handles
            contains means refers 是 指""");

    private final Set<String> titleTerms;
    private final Set<String> known;
    private final Language language;
    private final Vocabulary vocabulary;
    private final List<Lead> leads = new ArrayList<>();
    private int order;
    /** Whether a sentence is good enough that none under a later heading need be read. */
    private boolean hasOpening;
    /** Whether the text is under a heading that narrows the subject. */
    private boolean isInSection;

    Leads(String title, String siteTitle, Language language, Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        this.known = Words.terms(title + " " + siteTitle);
        this.titleTerms = Words.terms(title);
        this.language = language;
        Set<String> siteTerms = Words.terms(siteTitle);
        // On a page with no subject of its own, such as "Introduction", the subject is the site's.
        if (siteTerms.containsAll(titleTerms)) {
            titleTerms.addAll(siteTerms);
        } else {
            titleTerms.removeAll(siteTerms);
        }
    }

    /** The best one first. */
    List<Lead> in(List<TextBlock> blocks) {
        int sections = 0;
        int paragraphs = 0;
        for (int i = 0; i < blocks.size() && paragraphs < MOST_PARAGRAPHS && !hasEnough(); i++) {
            TextBlock block = blocks.get(i);
            if (block.kind() == TextBlock.Kind.HEADING) {
                if (hasOpening || (sections >= MOST_SECTIONS && !leads.isEmpty())) {
                    break;
                }
                String heading = Headings.withoutNumber(Document.plainText(block.markdown()));
                boolean isIntroduction = isIntroduction(heading);
                // What is said of one class or option does not describe a page of them.
                if (!isIntroduction
                        && Headings.name(heading, block.markdown().startsWith("`"))
                                .isPresent()) {
                    break;
                }
                sections = isIntroduction && sections == 0 ? 0 : sections + 1;
            } else if (isText(block)) {
                paragraphs += block.kind() == TextBlock.Kind.ITEM ? 0 : 1;
                isInSection = sections > 0;
                read(block, blocks.subList(i + 1, blocks.size()), penalty(block, blocks) + Math.min(4, sections));
            }
        }
        return ranked();
    }

    /** The densest sentence gains, and one that is less than half as dense loses. */
    private List<Lead> ranked() {
        double[] densities = new double[leads.size()];
        double densest = 0;
        for (int i = 0; i < densities.length; i++) {
            // A lone sentence is the densest, and spares a count of the page's words.
            Lead lead = leads.get(i);
            densities[i] = leads.size() == 1 ? Words.countNew(lead.terms(), known) : density(lead);
            densest = Math.max(densest, densities[i]);
        }
        for (int i = 0; i < densities.length && densest > 0; i++) {
            leads.set(i, leads.get(i).scoring(DENSITY_SCORE * (densities[i] / densest - 0.5)));
        }
        leads.sort(Comparator.comparingDouble(Lead::score).reversed());
        return leads;
    }

    /** A definition or a statement of the page's purpose is hard to beat, and needs only a sentence to follow it. */
    private boolean hasEnough() {
        return leads.size() >= MOST_SENTENCES
                || (leads.size() > 2 && leads.get(0).score() >= HARD_TO_BEAT);
    }

    /** How much of what the page dwells on a sentence says, for its length. */
    private double density(Lead lead) {
        return vocabulary.emphasis(lead.terms(), known) / (double) (OVERHEAD + Words.width(lead.text()));
    }

    private boolean isIntroduction(String heading) {
        List<String> words = Words.of(heading);
        Set<String> terms = Words.terms(words);
        return Noise.headsIntroduction(words) || (!terms.isEmpty() && known.containsAll(terms));
    }

    private boolean isText(TextBlock block) {
        return switch (block.kind()) {
            case PARAGRAPH, QUOTE, NOTE -> true;
            case ITEM, DETAIL, WARNING -> leads.isEmpty();
            default -> false;
        };
    }

    /** A note is an aside, except on the few sites that put all their text in notes. */
    private static double penalty(TextBlock block, List<TextBlock> page) {
        return switch (block.kind()) {
            case PARAGRAPH -> 0;
            case NOTE -> isMostlyNotes(page) ? 0.5 : 3.5;
            // A quote in italics is a motto; a plain one is often the page's tagline.
            case QUOTE -> block.markdown().matches("(?s)[*_“\"][^*].*") ? 6 : 2;
            default -> 6;
        };
    }

    private static boolean isMostlyNotes(List<TextBlock> page) {
        int balance = 0;
        for (TextBlock block : page) {
            boolean isText = block.kind() == TextBlock.Kind.PARAGRAPH
                    && !block.markdown().startsWith("![");
            balance += block.kind() == TextBlock.Kind.NOTE ? 1 : isText ? -1 : 0;
        }
        return balance > 0;
    }

    private void read(TextBlock block, List<TextBlock> following, double penalty) {
        List<String> sentences = Sentences.split(block.prose());
        for (int i = 0; i < sentences.size() && !hasEnough(); i++, order++) {
            String sentence = sentences.get(i);
            boolean isUnended = !Sentences.isEnded(sentence);
            if (block.kind() == TextBlock.Kind.ITEM && isUnended) {
                continue;
            }
            // A paragraph's first sentence is the likeliest to state its point.
            double cost = penalty + (i > 0 ? 0.5 : 0) + (isUnended ? 1 : 0);
            finished(sentence, following)
                    .flatMap(whole -> Clauses.shortened(whole, language))
                    .ifPresent(whole -> add(language.ended(whole), cost));
        }
        // Only sentences of one paragraph are next to each other.
        order++;
    }

    private Optional<String> finished(String sentence, List<TextBlock> following) {
        if (Sentences.isLeadIn(sentence)) {
            return completed(sentence, following).or(() -> Clauses.statement(sentence, language));
        }
        if (Sentences.isEnded(sentence)) {
            return Optional.of(sentence).filter(text -> "?？؟".indexOf(text.charAt(text.length() - 1)) < 0);
        }
        // With no final mark it is a tagline, or else a label or the start of a sentence that code completes.
        List<String> words = Words.of(sentence);
        boolean isTagline = words.size() >= (language.isUnspaced() ? 2 : 1) * FEWEST_WORDS_UNENDED
                && !Words.GRAMMAR.contains(words.get(words.size() - 1))
                && !Character.isDigit(sentence.charAt(0))
                && !sentence.contains(": ");
        return isTagline ? Optional.of(sentence.replaceFirst("[,;，；]$", "")) : Optional.empty();
    }

    /** "It runs on:" with the short list after it. */
    private Optional<String> completed(String leadIn, List<TextBlock> following) {
        List<String> items = following.stream()
                .takeWhile(block -> block.kind() == TextBlock.Kind.ITEM)
                .limit(MOST_ITEMS + 1)
                .map(item -> Document.plainText(item.markdown()))
                .toList();
        boolean areShort = items.stream()
                .allMatch(item -> !item.isEmpty()
                        && Words.width(item) <= LONGEST_ITEM
                        && !Sentences.isEnded(item)
                        && ",;:，；：".indexOf(item.charAt(item.length() - 1)) < 0);
        return areShort && items.size() > 1 && items.size() <= MOST_ITEMS
                ? Optional.of(leadIn + (language.isUnspaced() ? "" : " ") + language.list(items))
                : Optional.empty();
    }

    private void add(String sentence, double penalty) {
        List<String> words = Words.of(sentence);
        if (words.isEmpty() || Noise.isSentence(sentence, words)) {
            return;
        }
        Set<String> terms = Words.terms(words);
        // Pairs of characters overlap, so there are about twice as many as there are words.
        int fresh = Words.countNew(terms, known) / (language.isUnspaced() ? 2 : 1);
        boolean isOnThePage = ON_THE_PAGE.occurIn(words);
        boolean isOnTopic = !Collections.disjoint(terms, titleTerms);
        int width = Words.width(sentence);
        boolean isFirst = leads.stream().noneMatch(lead -> lead.score() > 0);
        double score = 0.4 * Math.min(fresh, 4)
                + (isOnThePage && fresh > 2 ? 1.5 : 0)
                + (isOnTopic ? 1 : isInSection ? -3 : 0)
                + (defines(words) ? 1.5 : 0)
                - (fresh < 2 ? 3 : fresh == 2 ? 0.6 : 0)
                - Math.min(3, CHATTER.countIn(words))
                - (!isOnThePage && order > 0 && BACK_REFERENCES.occurIn(words) ? 1.5 : 0)
                - (sentence.endsWith("!") || sentence.endsWith("！") ? 2 : 0)
                - (width > RUN_ON_SENTENCE ? 8 : width > LONG_SENTENCE ? 0.5 : 0)
                - (Noise.isSmallTalk(sentence, words) ? 10 : 0)
                - (Character.getType(sentence.codePointAt(0)) == Character.OTHER_SYMBOL ? 2 : 0)
                - (isFirst ? 0 : 0.5)
                - 0.2 * leads.size()
                - penalty;
        boolean standsAlone = order == 0 || ON_THE_PAGE.open(words) || !leans(words);
        leads.add(new Lead(sentence, terms, order, score, standsAlone));
        hasOpening |= standsAlone && score >= GOOD_OPENING;
    }

    /** "The answer is" needs the sentence before it, where "The cache is" on a page about caching does not. */
    private boolean leans(List<String> words) {
        List<String> subject = words.subList(0, Math.min(words.size(), LONGEST_SUBJECT));
        return LEANING.open(words)
                || (DEFINITE.contains(words.get(0)) && Collections.disjoint(Words.terms(subject), known));
    }

    /** As in "A blueprint is" or "Signals let you". */
    private boolean defines(List<String> words) {
        for (int at = 1; at < Math.min(words.size(), LONGEST_SUBJECT); at++) {
            if (DEFINING.contains(words.get(at))) {
                return !Collections.disjoint(Words.terms(words.subList(0, at)), titleTerms);
            }
        }
        return false;
    }
}
