package io.github.llmstxt.publish.describe;

import io.github.llmstxt.core.text.Sentences;
import io.github.llmstxt.language.markdown.Document;
import io.github.llmstxt.language.markdown.TextBlock;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gathers what a page is about: its telling headings, the terms and names that it defines, and what it repeats. */
final class Topics {
    /** By how many telling headings a heading is under. */
    private static final double[] HEADING_WEIGHTS = {1, 0.6, 0.35};

    private static final double DEFINITION_WEIGHT = 0.35;
    private static final int MOST_OF_A_KIND = 60;
    private static final int MOST_ENTRIES = 20;
    private static final int LONGEST_PHRASE = 70;
    private static final int LONGEST_HEADING = 85;
    private static final int LONGEST_TERM = 40;
    private static final int LONGEST_BLOCK = 400;
    private static final int FEW_HEADINGS = 4;
    private static final int FEW_NAMES = 3;
    private static final int MANY_HEADINGS = 10;
    private static final int RELEASES_TO_SEE = 3;

    /** A term in bold or code that opens a block, and is all of it or is followed by what it means. */
    private static final Pattern DEFINITION = Pattern.compile(
            "(?:\\| *)?\\[?(?<term>\\*\\*[^*\\n]{2,80}\\*\\*|`[^`\\n]{2,80}`)(?:]\\([^)]*\\))?(?:$| *[:：|(\\n]| [-–—] |(?<=[:：]\\*\\*))");

    /** What follows a colon, a dash or a link only explains an entry. */
    private static final List<String> ENTRY_ENDS = List.of(": ", "：", " - ", " – ", " — ", "\n", ") ");

    private static final Pattern FIRST_CELL = Pattern.compile("\\|?+(?<cell>(?:\\\\.|[^|\\\\])*+)");

    private final List<TextBlock> blocks;
    private final Language language;
    private final Vocabulary vocabulary;
    private final EnglishPhrases english;
    private final List<Topic> topics = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();
    /** The blocks on one function or the like. What they define is its parameters, which are no topics of the page. */
    private final BitSet isUnderName = new BitSet();

    Topics(List<TextBlock> blocks, Language language, Vocabulary vocabulary) {
        this.blocks = blocks;
        this.language = language;
        this.vocabulary = vocabulary;
        this.english = new EnglishPhrases(vocabulary);
    }

    /** Whether the main headings are versions or dates, but for one such as "Changelog". */
    boolean areReleases() {
        int level = 0;
        int releases = 0;
        int others = 0;
        for (int i = 0; i < blocks.size() && others < 2 && releases < RELEASES_TO_SEE; i++) {
            TextBlock block = blocks.get(i);
            if (block.kind() == TextBlock.Kind.HEADING && (releases == 0 || block.level() <= level)) {
                boolean isRelease = Headings.isRelease(plain(block.markdown()));
                level = block.level();
                releases += isRelease ? 1 : 0;
                others += isRelease ? 0 : 1;
            }
        }
        return releases > 1 && others < 2;
    }

    /** @param needsEntries whether list items and table rows may have to stand in for a sentence */
    List<Topic> all(boolean needsEntries) {
        addHeadings();
        // On a page with many headings, what it defines under them is mostly their parameters.
        if (topics.size() < MANY_HEADINGS) {
            addDefinitions(topics.size() < FEW_HEADINGS);
        }
        dropMembers();
        dropSharedModule();
        if (topics.isEmpty() && needsEntries) {
            addEntries();
        }
        if (!areNames()) {
            topics.addAll(Mentions.in(blocks, language));
        }
        return topics;
    }

    /** Such a page is told by its names, and its prose mostly repeats their parameters. */
    private boolean areNames() {
        long names = topics.stream().filter(Topic::isName).count();
        return names > 0 && topics.size() >= FEW_NAMES && topics.size() - names < FEW_NAMES;
    }

    /** Beside many classes, a few of their methods would be a chance pick. */
    private void dropMembers() {
        Predicate<Topic> isMember = topic -> isUnderName.get(topic.position());
        if (topics.stream().filter(isMember.negate()).filter(Topic::isName).count() >= MANY_HEADINGS) {
            topics.removeIf(isMember.and(Topic::isName));
        }
    }

    /** Of many names in one module or object, "acme.Client" is "Client". */
    private void dropSharedModule() {
        List<String> names = topics.stream()
                .map(Topic::phrase)
                .filter(phrase -> phrase.indexOf('.') > 0 && phrase.indexOf(' ') < 0)
                .toList();
        if (names.size() < FEW_HEADINGS) {
            return;
        }
        String module = names.get(0).substring(0, names.get(0).indexOf('.') + 1);
        if (names.stream().allMatch(name -> name.startsWith(module))) {
            topics.replaceAll(topic -> topic.phrase().startsWith(module)
                    ? topic.renamed(topic.phrase().substring(module.length()))
                    : topic);
        }
    }

    private void addHeadings() {
        Deque<Integer> above = new ArrayDeque<>();
        int[] counts = new int[HEADING_WEIGHTS.length];
        for (int i = 0; i < blocks.size(); i++) {
            TextBlock heading = blocks.get(i);
            if (heading.kind() != TextBlock.Kind.HEADING) {
                continue;
            }
            while (!above.isEmpty() && above.element() >= heading.level()) {
                above.pop();
            }
            int depth = above.size();
            int before = topics.size();
            if (depth >= counts.length
                    || (depth == counts.length - 1 && topics.size() >= MANY_HEADINGS)
                    || ++counts[depth] > MOST_OF_A_KIND) {
                above.push(heading.level());
            } else if (add(heading.markdown(), Topic.Source.HEADING, i, HEADING_WEIGHTS[depth] * importance(i))) {
                // What lies under "Methods" or "Usage" takes that heading's place.
                above.push(heading.level());
                if (topics.size() > before && topics.get(before).isName()) {
                    isUnderName.set(i + 1, end(i));
                }
            }
        }
    }

    /** The block after a heading's section. */
    private int end(int heading) {
        int end = heading + 1;
        while (end < blocks.size()
                && (blocks.get(end).kind() != TextBlock.Kind.HEADING
                        || blocks.get(end).level() > blocks.get(heading).level())) {
            end++;
        }
        return end;
    }

    /** Grows with the number of blocks in a section, which fixing a word does not change. */
    private double importance(int heading) {
        int doublings = Integer.SIZE - Integer.numberOfLeadingZeros(end(heading) - heading);
        return 0.6 + 0.12 * doublings;
    }

    private void addDefinitions(boolean takesTerms) {
        int count = 0;
        for (int i = 0; i < blocks.size() && count < MOST_OF_A_KIND; i++) {
            TextBlock block = blocks.get(i);
            boolean mayDefine = switch (block.kind()) {
                case ITEM, ROW -> true;
                // A label above code is a tab's or a file's name.
                case PARAGRAPH -> i + 1 < blocks.size() && blocks.get(i + 1).kind() != TextBlock.Kind.CODE;
                default -> false;
            };
            if (!mayDefine || "*`|[".indexOf(block.markdown().charAt(0)) < 0 || isUnderName.get(i)) {
                continue;
            }
            Matcher definition = DEFINITION.matcher(block.markdown());
            if (definition.lookingAt() && !isHeaderRow(i)) {
                String term = definition.group("term").replace("**", "");
                if (term.startsWith("`")
                        ? takesTerms || Mentions.isRecognisable(term.replace("`", ""))
                        : takesTerms && !Sentences.isEnded(term)) {
                    add(term, Topic.Source.TERM, i, DEFINITION_WEIGHT);
                    count++;
                }
            }
        }
    }

    private boolean isHeaderRow(int index) {
        return blocks.get(index).kind() == TextBlock.Kind.ROW
                && (index == 0 || blocks.get(index - 1).kind() != TextBlock.Kind.ROW);
    }

    private void addEntries() {
        int count = 0;
        for (int i = 0; i < blocks.size() && count < MOST_ENTRIES; i++) {
            TextBlock block = blocks.get(i);
            boolean isEntry = switch (block.kind()) {
                case ITEM -> true;
                case ROW -> !isHeaderRow(i);
                case PARAGRAPH -> block.markdown().startsWith("[");
                default -> false;
            };
            if (isEntry) {
                add(entry(block), Topic.Source.ENTRY, i, 1.0 / Math.max(1, block.level()));
                count++;
            }
        }
    }

    private static String entry(TextBlock block) {
        String text = block.markdown().substring(0, Math.min(block.markdown().length(), LONGEST_BLOCK));
        Matcher cell = FIRST_CELL.matcher(text);
        if (block.kind() == TextBlock.Kind.ROW && cell.lookingAt()) {
            return cell.group("cell").strip();
        }
        for (String end : ENTRY_ENDS) {
            int at = text.indexOf(end);
            text = at < 0 ? text : text.substring(0, end.startsWith(")") ? at + 1 : at);
        }
        return text;
    }

    /** False if it tells nothing. */
    private boolean add(String markdown, Topic.Source source, int position, double weight) {
        boolean isCode = markdown.startsWith("`") || markdown.startsWith("[`") || markdown.startsWith("**`");
        String plain = plain(markdown);
        // Only a signature can be this long and still name a topic.
        if (plain.length() > LONGEST_HEADING && !isCode && !plain.contains("(")) {
            return false;
        }
        String text = Headings.withoutNumber(plain);
        if (Headings.isBareVersion(text)) {
            return false;
        }
        Optional<String> name = Headings.name(text, isCode);
        if (name.isPresent()) {
            return addName(
                    name.get(),
                    isCode || name.get().contains("-"),
                    source == Topic.Source.ENTRY ? source : Topic.Source.NAME,
                    position,
                    weight);
        }
        if (Words.width(text) > (source == Topic.Source.TERM ? LONGEST_TERM : LONGEST_PHRASE)) {
            return false;
        }
        List<String> words = Words.of(text);
        Set<String> terms = Words.terms(words);
        boolean isTelling = terms.stream().anyMatch(term -> Character.isLetter(term.charAt(0)))
                && !(isCode && source == Topic.Source.TERM)
                && !(language == Language.ENGLISH && EnglishPhrases.isQualifier(words))
                && !Noise.isHeading(text, words);
        if (isTelling && seen.add(text)) {
            String phrase = language == Language.ENGLISH ? english.of(text, markdown) : language.quotedIfAsked(text);
            // A sentence, or a list within the list, reads less well than a plain phrase.
            boolean isAwkward = phrase.startsWith("\"") || phrase.contains(", ");
            topics.add(new Topic(phrase, source, terms, position, (isAwkward ? 0.7 : 1) * weight * centrality(terms)));
        }
        return isTelling;
    }

    private boolean addName(String name, boolean isCode, Topic.Source source, int position, double weight) {
        String own = name.substring(name.lastIndexOf('.') + 1);
        boolean isTelling = name.length() > 2 && !own.startsWith("_");
        if (isTelling && seen.add(name)) {
            Set<String> terms = Words.terms(name);
            if (terms.isEmpty() && isCode) {
                // As names, "v-if" and "provide" tell as much as any other.
                terms.add(name);
            }
            topics.add(new Topic(name, source, terms, position, weight * centrality(Words.terms(own))));
        }
        return isTelling;
    }

    /** From 1 up, by how much the prose dwells on the words. */
    private double centrality(Set<String> terms) {
        return Math.sqrt(Math.max(1.0, vocabulary.emphasis(terms, Set.of()) / Math.max(1.0, terms.size())));
    }

    private static String plain(String markdown) {
        return Document.plainText(markdown.substring(0, Math.min(markdown.length(), LONGEST_BLOCK)));
    }
}
