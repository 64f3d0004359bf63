package io.github.llmstxt.language.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the start of a page says about it: its title, and a sentence that describes it. */
final class Opening {
    /** How many paragraphs may be passed over in search of a better sentence. */
    private static final int PATIENCE = 12;

    private static final int LONGEST_ITEM = 60;
    private static final int LONGEST_PARAGRAPH = 8000;
    private static final Pattern ASIDE = Pattern.compile(
            "(?i)(note|warning|tip|important|caution|deprecated|source|authors?|date|status|version|since|last updated"
                    + "|updated|added in|new in|available since|table of contents|see also)( [\\w.]{1,12})?:.*"
                    + "|(added|new|changed|deprecated) in:? v?(ersion )?\\d.{0,20}|https?://\\S+");

    private Opening() {}

    /** The page's H1, if nothing but banners and badges comes before it; else null. */
    static @Nullable Outline title(String markdown) {
        Outline block = new Outline(markdown);
        for (int seen = 0; seen < PATIENCE && block.next(); seen++) {
            if (block.depth() > 0) {
                continue;
            }
            if (block.kind() == Outline.Kind.HEADING) {
                return block.level() == 1 ? block : null;
            }
            if (block.kind() == Outline.Kind.CODE || LeadSentence.isEnded(prose(block))) {
                return null;
            }
        }
        return null;
    }

    /** A whole sentence beats a lead-in or a fragment, but only one in the paragraphs directly before it. */
    static Optional<String> firstSentence(String body) {
        String fragment = "";
        Outline block = new Outline(body);
        for (int seen = 0; seen < PATIENCE && block.next(); ) {
            if (block.kind() == Outline.Kind.PARAGRAPH && block.depth() == 0) {
                seen++;
                String sentence = LeadSentence.first(prose(block));
                if (LeadSentence.isEnded(sentence)) {
                    return Optional.of(sentence);
                }
                fragment = fragment.isEmpty() && LeadSentence.isProse(sentence) ? sentence : fragment;
            } else if (!fragment.isEmpty()) {
                return Optional.of(
                        LeadSentence.isLeadIn(fragment)
                                ? LeadSentence.completed(fragment, shortItems(block))
                                : fragment);
            }
        }
        return Optional.of(LeadSentence.isLeadIn(fragment) ? LeadSentence.completed(fragment, List.of()) : fragment)
                .filter(sentence -> !sentence.isEmpty());
    }

    /** The one line of code, or the items of the list, that a block starts; nothing if any of them is long. */
    private static List<String> shortItems(Outline block) {
        List<String> items = new ArrayList<>();
        if (block.kind() == Outline.Kind.CODE) {
            block.asWritten()
                    .lines()
                    .map(String::strip)
                    .filter(line -> Markers.fenceLength(line, 0) == 0)
                    .forEach(items::add);
            return items.size() == 1 && isShort(items.get(0)) ? items : List.of();
        }
        for (boolean more = true; more && block.depth() > 0 && items.size() <= PATIENCE; more = block.next()) {
            items.add(block.kind() == Outline.Kind.PARAGRAPH && block.depth() == 1 ? PlainText.of(block.inline()) : "");
        }
        return items.size() <= PATIENCE && items.stream().allMatch(Opening::isShort) ? items : List.of();
    }

    private static boolean isShort(String item) {
        return !item.isEmpty()
                && item.length() <= LONGEST_ITEM
                && !item.startsWith("[!")
                && !LeadSentence.isEnded(item);
    }

    /** A paragraph's plain text, or nothing if it is a label, a row of links, a formula or a remark on the side. */
    private static String prose(Outline paragraph) {
        String whole = paragraph.inline().strip();
        String inline = whole.substring(0, Math.min(whole.length(), LONGEST_PARAGRAPH));
        String plain = PlainText.of(inline);
        boolean isLabel = inline.startsWith("**")
                && inline.indexOf("**", 2) >= inline.length() - 3
                && !LeadSentence.isEnded(plain);
        boolean isOther = isLabel
                || inline.startsWith("$$")
                || !LeadSentence.isProse(plain)
                || !hasWordsOutsideLinks(inline)
                || ASIDE.matcher(plain).matches();
        return isOther ? "" : plain;
    }

    private static boolean hasWordsOutsideLinks(String inline) {
        List<Span> spans = new ArrayList<>();
        Span.collect(inline, 0, inline.length(), new Lookahead(inline), spans);
        Edits withoutLinks = new Edits(inline);
        spans.forEach(span -> withoutLinks.replace(span.start(), span.end(), ""));
        return withoutLinks.apply().chars().anyMatch(Character::isLetter);
    }
}
