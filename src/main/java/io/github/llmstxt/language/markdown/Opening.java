package io.github.llmstxt.language.markdown;

import io.github.llmstxt.core.text.Sentences;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the start of a page says about it: its title, and a sentence that describes it. */
final class Opening {
    /** How many blocks may come before the title. */
    private static final int PATIENCE = 12;

    private static final int LONGEST_PARAGRAPH = 8000;
    /** The line that introduces a function or the like, with its kind. */
    private static final Pattern SIGNATURE = Pattern.compile("\\*\\*`.*`\\*\\* \\([a-z ]++\\)");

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
            if (block.kind() == Outline.Kind.CODE || Sentences.isEnded(prose(block.inline()))) {
                return null;
            }
        }
        return null;
    }

    static Optional<String> firstSentence(List<TextBlock> blocks) {
        return blocks.stream()
                .filter(block -> block.kind() == TextBlock.Kind.PARAGRAPH)
                .flatMap(block -> Sentences.split(block.prose()).stream())
                .findFirst()
                .filter(sentence -> !Sentences.isLeadIn(sentence));
    }

    /** A paragraph's plain text, or nothing if it is a label, a row of links, a formula or a remark on the side. */
    static String prose(String paragraph) {
        String whole = paragraph.strip();
        String inline = whole.substring(0, Math.min(whole.length(), LONGEST_PARAGRAPH));
        String plain = PlainText.of(inline);
        boolean isLabel =
                inline.startsWith("**") && inline.indexOf("**", 2) >= inline.length() - 3 && !Sentences.isEnded(plain);
        boolean isOther = isLabel
                || SIGNATURE.matcher(whole).matches()
                || inline.startsWith("$$")
                || !Sentences.isProse(plain)
                || !(Character.isLetter(inline.charAt(0)) || hasWordsOutsideLinks(inline))
                || ASIDE.matcher(plain).matches();
        return isOther || CodeMarks.wrote(plain) ? "" : plain;
    }

    private static boolean hasWordsOutsideLinks(String inline) {
        List<Span> spans = new ArrayList<>();
        Span.collect(inline, 0, inline.length(), new Lookahead(inline), spans);
        Edits withoutLinks = new Edits(inline);
        spans.forEach(span -> withoutLinks.replace(span.start(), span.end(), ""));
        return withoutLinks.apply().chars().anyMatch(Character::isLetter);
    }
}
