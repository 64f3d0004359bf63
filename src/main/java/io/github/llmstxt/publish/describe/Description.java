package io.github.llmstxt.publish.describe;

import java.util.Comparator;
import java.util.List;

/** What an index says of a page, as one line of plain text: a lead, and additions that can give way. */
public final class Description {
    public static final Description NONE = written("");

    /** Past this, a description is a pasted text, which could fill an index by itself. */
    private static final int LONGEST_WRITTEN = 1000;

    /** So much of its topics stays in a line that has nothing else. */
    private static final int SHORTEST_LIST = 80;

    private final String lead;
    private final String sequel;
    private final List<Topic> topics;
    private final int names;
    private final Language language;
    private final String text;

    /**
     * @param sequel a second sentence, or empty
     * @param topics the most telling one first
     * @param names how many the page documents, whether they are among the topics or not
     */
    Description(String lead, String sequel, List<Topic> topics, int names, Language language) {
        this.lead = lead;
        this.sequel = sequel;
        this.topics = List.copyOf(topics);
        this.names = names;
        this.language = language;
        this.text = language.joined(language.joined(lead, sequel), listing(topics.size()));
    }

    /** One that an author or a model wrote. Nothing is added to it. */
    public static Description written(String text) {
        String lead = text.length() <= LONGEST_WRITTEN ? text : Clauses.within(text, LONGEST_WRITTEN);
        return new Description(lead, "", List.of(), 0, Language.OTHER);
    }

    /** For a page whose text is not known. It says where the page is, and not what it is about. */
    public static Description standIn(String text) {
        return new Description("", text, List.of(), 0, Language.OTHER);
    }

    /** The first few of the titles, as a list within an English sentence. */
    public static String someOf(List<String> titles) {
        int count = 1;
        for (int length = titles.get(0).length(); count < titles.size(); count++) {
            length += titles.get(count).length() + ", ".length();
            if (length > SHORTEST_LIST) {
                return String.join(", ", titles.subList(0, count)) + " and more";
            }
        }
        return Language.ENGLISH.list(titles);
    }

    public boolean isStandIn() {
        return lead.isEmpty() && !sequel.isEmpty();
    }

    public String text() {
        return text;
    }

    /** What was written, or the page's opening sentence; empty if the line only lists topics. */
    public String lead() {
        return lead;
    }

    /** The line with at most so many characters added to what it cannot do without. */
    public String adding(int characters) {
        int needed = lead.isEmpty() ? SHORTEST_LIST : lead.length();
        if (text.length() - needed <= characters || isStandIn()) {
            return text;
        }
        if (characters == 0 && !lead.isEmpty()) {
            return lead;
        }
        for (int count = mostThatMayFit(needed + characters - lead.length()); count > 0; count--) {
            String shorter = language.joined(lead, listing(count));
            if (shorter.length() - needed <= characters || (count == 1 && lead.isEmpty())) {
                return shorter;
            }
        }
        return lead;
    }

    /** The line in at most so many characters, less whole topics, sentences or clauses; empty if nothing whole fits. */
    public String within(int limit) {
        String line = adding(0);
        if (line.length() <= limit || !lead.isEmpty() || topics.isEmpty()) {
            return Clauses.within(line, limit);
        }
        int count = mostThatMayFit(limit);
        while (listing(count).length() > limit) {
            count--;
        }
        return listing(count);
    }

    private int mostThatMayFit(int room) {
        int count = 0;
        for (int length = 0; count < topics.size() && length <= room; count++) {
            length += topics.get(count).phrase().length() + 1;
        }
        return count;
    }

    /** A sentence on the most telling topics, in the page's order. */
    private String listing(int count) {
        if (count == 0) {
            return "";
        }
        List<Topic> shown = topics.subList(0, count);
        List<String> phrases = shown.stream()
                .sorted(Comparator.comparing(Topic::isName).thenComparingInt(Topic::position))
                .map(Topic::phrase)
                .toList();
        if (language == Language.ENGLISH && shown.stream().allMatch(topic -> topic.source() == Topic.Source.NAME)) {
            return "Documents "
                    + (names > count + 2 ? String.join(", ", phrases) + " and more" : language.list(phrases)) + ".";
        }
        return language.covering(phrases, lead + sequel);
    }
}
