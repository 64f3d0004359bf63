package io.github.llmstxt.publish.describe;

import io.github.llmstxt.core.source.Parallel;
import io.github.llmstxt.core.text.Boilerplate;
import io.github.llmstxt.language.markdown.Document;
import io.github.llmstxt.language.markdown.TextBlock;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Describes pages by an opening sentence that informs, followed by the topics that it does not name.
 *
 * <p>A line depends on its own page alone, so that an edit changes no other. The one exception is text that many pages
 * repeat word for word, which tells none of them apart.
 */
public final class Descriptions {
    /** A page to describe; {@code language} is the code that the site gives for it, or empty. */
    public record Subject(String title, Document document, String language) {}

    /** What a line can be made of. The sentences come best first; {@code kind} is for a page with nothing else,
     * and {@code room} is in characters. */
    private record Material(
            Subject subject, Language language, List<Lead> leads, List<Topic> topics, String kind, int room) {}

    /** A line with no sentence is shorter by this much, since a bare list is harder to read. */
    private static final int ROOM_ONLY_FOR_A_LEAD = 40;
    /** Beyond the page's room, which headings would otherwise always fill. */
    private static final int ROOM_FOR_MENTIONS = 40;
    /** A line that its page's outline leaves shorter than this may be filled up to it with a second sentence. */
    private static final int USUAL_LINE = 190;

    private static final int FEW_TOPICS = 3;

    private static final int LANGUAGE_SAMPLE = 200;
    private static final Pattern FENCE_LANGUAGE = Pattern.compile("[`~]{3,} ?(?!text|none|plain)(?<name>[\\w+#]+)");

    /** A sentence on so many pages is a banner. */
    private static final int BANNER_USES = 4;
    /** A heading on so many pages, and on one in twenty, belongs to their template. */
    private static final int TEMPLATE_USES = 10;

    private final Map<String, Integer> uses = new HashMap<>();
    private final int templateUses;

    private Descriptions(List<Material> pages) {
        this.templateUses = Math.max(TEMPLATE_USES, pages.size() / 20);
        for (Material page : pages) {
            Set<String> texts = new HashSet<>();
            page.leads().forEach(lead -> texts.add(lead.text()));
            page.topics().forEach(topic -> texts.add(topic.phrase()));
            texts.forEach(text -> uses.merge(text, 1, Integer::sum));
        }
    }

    /** One description for each of the pages, which are those of one version and language of a site. */
    public static List<Description> of(List<Subject> pages, String siteTitle) {
        List<Material> materials = Parallel.map(pages, page -> read(page, siteTitle));
        return Parallel.map(materials, new Descriptions(materials)::describe);
    }

    private static Material read(Subject page, String siteTitle) {
        List<TextBlock> blocks = page.document().blocks();
        Language language = Language.of(sample(page.title(), blocks), page.language());
        Vocabulary vocabulary = new Vocabulary(blocks, siteTitle);
        Topics topics = new Topics(blocks, language, vocabulary);
        if (language == Language.ENGLISH && topics.areReleases()) {
            // Naming the releases would change the line with each new one.
            return new Material(page, language, List.of(), List.of(), "Lists the changes in each release.", 0);
        }
        List<Lead> leads = new Leads(page.title(), siteTitle, language, vocabulary).in(blocks);
        String kind = language == Language.ENGLISH && leads.isEmpty() ? asCode(page.title(), blocks) : "";
        return new Material(
                page, language, leads, topics.all(leads.stream().noneMatch(Lead::isGood)), kind, room(blocks.size()));
    }

    /** A page that covers more gets a longer line. Its size is counted in blocks, which fixing a word does not change. */
    private static int room(int blocks) {
        return blocks < 20 ? 200 : blocks < 50 ? 230 : blocks < 120 ? 270 : 320;
    }

    /** The start of the text, and as much of the headings, which are what the line would join. */
    private static String sample(String title, List<TextBlock> blocks) {
        StringBuilder text = new StringBuilder();
        StringBuilder headings = new StringBuilder(title);
        for (TextBlock block : blocks) {
            StringBuilder sample = block.kind() == TextBlock.Kind.HEADING ? headings : text;
            if (block.kind() != TextBlock.Kind.CODE && sample.length() < LANGUAGE_SAMPLE) {
                String start =
                        block.markdown().substring(0, Math.min(block.markdown().length(), LANGUAGE_SAMPLE));
                sample.append(' ').append(Document.plainText(start));
            }
        }
        return headings + " " + text + " ";
    }

    /** For a page that has nothing but code. */
    private static String asCode(String title, List<TextBlock> blocks) {
        return blocks.stream()
                .filter(block -> block.kind() == TextBlock.Kind.CODE)
                .findFirst()
                .map(code -> FENCE_LANGUAGE.matcher(code.markdown()))
                .map(fence -> fence.lookingAt()
                        ? "Example code in " + fence.group("name") + "."
                        : "The text of " + title + ".")
                .orElse("");
    }

    private Description describe(Material page) {
        List<Lead> leads = page.leads().stream()
                .filter(lead -> uses.getOrDefault(lead.text(), 0) < BANNER_USES)
                .toList();
        List<Topic> own = page.topics().stream()
                .filter(topic -> topic.source() != Topic.Source.ENTRY)
                .filter(topic -> uses.getOrDefault(topic.phrase(), 0) < templateUses)
                .toList();
        List<Topic> outline = own.stream().filter(topic -> !topic.isMention()).toList();
        Optional<Lead> lead = leads.stream()
                .filter(sentence -> sentence.standsAlone() && sentence.isWorth(outline, page.room()))
                .filter(sentence -> !Boilerplate.isSummary(sentence.text()))
                .findFirst();
        List<Topic> all =
                page.topics().stream().filter(topic -> !topic.isMention()).toList();
        boolean needsAll = lead.isEmpty() && outline.isEmpty() && (all.size() > 1 || leads.isEmpty());
        Description line = compose(
                page,
                lead,
                leads,
                needsAll ? all : outline,
                own.stream().filter(Topic::isMention).toList());
        return line.text().isEmpty() ? lastResort(page, leads) : line;
    }

    private static Description lastResort(Material page, List<Lead> leads) {
        String text = (leads.isEmpty() ? page.leads() : leads)
                .stream().filter(Lead::standsAlone).findFirst().map(Lead::text).orElse(page.kind());
        return Description.written(text);
    }

    /** Where the outline gives few topics, a second sentence makes up for it. What the prose repeats comes last. */
    private static Description compose(
            Material page, Optional<Lead> lead, List<Lead> others, List<Topic> outline, List<Topic> mentions) {
        String opening = lead.map(Lead::text).orElse("");
        Set<String> said = Words.terms(page.subject().title());
        lead.ifPresent(sentence -> said.addAll(sentence.terms()));
        TopicChoice choice = new TopicChoice(said);
        choice.takeFrom(outline, page.room() - Math.max(ROOM_ONLY_FOR_A_LEAD, Words.width(opening)));
        String sequel = "";
        if (choice.taken().size() < FEW_TOPICS) {
            int room = USUAL_LINE - Words.width(opening);
            Optional<Lead> next = others.stream()
                    .filter(sentence -> lead.filter(sentence::canFollow).isPresent() && choice.admits(sentence, room))
                    .findFirst();
            next.ifPresent(sentence -> said.addAll(sentence.terms()));
            sequel = next.map(Lead::text).orElse("");
        }
        choice.takeFrom(mentions, page.room() + ROOM_FOR_MENTIONS - Words.width(opening + sequel));
        return new Description(
                opening,
                sequel,
                choice.taken(),
                (int) outline.stream().filter(Topic::isName).count(),
                page.language());
    }
}
