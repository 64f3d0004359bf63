package io.github.llmstxt.language.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * Tidies markup that was written for a style sheet rather than for reading, as that of apps and landing pages is. It
 * removes controls, and parts the words that only the layout keeps apart.
 */
final class AppMarkup {
    private static final Pattern WAITING = Pattern.compile(
            "(?iu)(?:loading|please wait|redirecting|chargement|cargando|carregando|wird geladen)(?:[^.…]{0,40}(?:\\.{3}|…))?");

    /** In any language, a few words that trail off in a box of their own say that something is under way. */
    private static final Pattern UNDER_WAY = Pattern.compile("\\p{L}[\\p{L} ]{0,30}(?:\\.{3}|…)");

    private static final Pattern SMALL_SCREENS_ONLY = Pattern.compile("(?:^|\\s)(?:sm|md|lg|xl):hidden(?:\\s|$)");
    private static final Pattern SHOWN_ON_LARGE_SCREENS = Pattern.compile("(?:sm|md|lg|xl):(?:inline|block|flex)");

    private static final Pattern STEP_NUMBER = Pattern.compile("(?<zero>0)?(?<number>[1-9]\\d?)\\.?");
    private static final int LETTERS_IN_A_SENTENCE = 25;
    private static final Set<String> CODE = Set.of("pre", "code");
    private static final Set<String> CELLS = Set.of("td", "th");
    private static final Set<String> SECTIONS = Set.of("article", "section");
    private static final Set<String> TITLES = Set.of("h1", "h2", "h3", "h4", "h5", "h6", "dt");
    private static final Set<String> LINES = Set.of("p", "h1", "h2", "h3", "h4", "h5", "h6", "span", "button");

    private AppMarkup() {}

    /**
     * Leaves out each run of text that holds that element, since a sentence with a hole would pass for the whole.
     *
     * @return whether a sentence was among them, and not only labels such as "3 results"
     */
    static boolean dropTextAround(Element root, String gapTag) {
        boolean lostSentence = false;
        for (Element gap : root.getElementsByTag(gapTag)) {
            Node top = gap;
            while (top.parent() != null && !isBlock(top.parent())) {
                top = top.parent();
            }
            List<Node> run = new ArrayList<>(List.of(top));
            for (Node node = top.previousSibling(); node != null && !isBlock(node); node = node.previousSibling()) {
                run.add(node);
            }
            for (Node node = top.nextSibling(); node != null && !isBlock(node); node = node.nextSibling()) {
                run.add(node);
            }
            lostSentence = lostSentence || isSentence(run);
            run.forEach(Node::remove);
        }
        return lostSentence;
    }

    private static boolean isSentence(List<Node> run) {
        long letters = run.stream()
                .flatMap(node -> node.nodeStream(TextNode.class))
                .flatMapToInt(text -> text.getWholeText().codePoints())
                .filter(Character::isLetter)
                .count();
        return letters >= LETTERS_IN_A_SENTENCE;
    }

    /** Elements of an unknown kind are blocks, unless they stand in a line of text. */
    static void settle(Element root, String unknownTag) {
        for (Element element : root.getElementsByTag(unknownTag)) {
            if (isWithin(element, CELLS) && element.childNodeSize() == 0) {
                // In a table that compares things, the icon is the value.
                element.text(signOf(element.attr("data-name")));
            }
            Element parent = element.parent();
            boolean isInline = isWithin(element, CELLS)
                    || !element.hasText()
                    || isWithin(element, LINES)
                    || (parent != null && !parent.ownText().isBlank());
            element.tagName(isInline ? "span" : "div");
        }
    }

    /** What a click would open is kept only as the answer to a question; the rest are menus and dialogs. */
    static void unfold(Element root, String foldedTag) {
        for (Element folded : root.getElementsByTag(foldedTag)) {
            Element before = folded.previousElementSibling();
            if (before != null && isQuestion(before)) {
                folded.tagName("div");
            } else {
                Chrome.erase(folded);
            }
        }
    }

    static void tidy(Element root) {
        for (Element element : root.getAllElements()) {
            if (element.nameIs("button") && (isQuestion(element) || element.selectFirst("h2, h3, h4, p") != null)) {
                element.tagName("div");
            } else if (isControl(element) || isFrame(element) || isOrnament(element)) {
                Chrome.erase(element);
            }
        }
        WordGaps.addToApp(root);
    }

    /** Removes the headings and tables that are left with nothing below them, as above a list that the browser loads. */
    static void dropEmptyParts(Element root) {
        root.select("tr, table").stream()
                .filter(part -> !part.hasText() || (part.nameIs("table") && part.selectFirst("td") == null))
                .toList()
                .forEach(Node::remove);
        for (Element section : root.getElementsByTag("section")) {
            Element heading = section.selectFirst("h2, h3");
            if (heading != null && heading.text().equals(section.text())) {
                Chrome.erase(heading);
            }
        }
    }

    /** Makes the whole body the content. A landing page's main element often starts below its heading, and a lone article is a card. */
    static void unmarkMain(Element root) {
        root.select("main, article, [role=main], header:has(h1)")
                .forEach(part -> part.tagName("section").removeAttr("role"));
        root.select("#content, #main-content").removeAttr("id");
    }

    private static boolean isQuestion(Element element) {
        String text = element.text();
        return text.indexOf('?') > 0 || text.indexOf('？') > 0;
    }

    private static String signOf(String icon) {
        return icon.contains("Check") ? "✓" : icon.matches("X|X(?:Icon|Circle|Mark\\w*)|CircleX|Minus\\w*") ? "✗" : "";
    }

    private static boolean isControl(Element element) {
        return switch (element.normalName()) {
            case "label", "legend" -> !isQuestion(element) || isWithin(element, Set.of("form"));
            case "textarea" -> true;
            case "button" -> !isWithin(element, Set.of("a")) && !isWithin(element, TITLES);
            default -> element.attr("role").equals("dialog");
        };
    }

    private static boolean isFrame(Element element) {
        return element.nameIs("header")
                && element.selectFirst("h1, h2, h3") == null
                && (element.selectFirst("a") != null || element.selectFirst("p") == null)
                && !isWithin(element, SECTIONS);
    }

    private static boolean isOrnament(Element element) {
        String classes = element.className();
        boolean isHidden =
                element.attr("aria-hidden").equals("true") && element.selectFirst("p, h1, h2, h3, li") == null;
        return isHidden
                || (SMALL_SCREENS_ONLY.matcher(classes).find()
                        && !SHOWN_ON_LARGE_SCREENS.matcher(classes).find())
                || classes.contains("material-symbols")
                || classes.contains("material-icons")
                || (element.nameIs("img") && isIcon(element))
                || (element.childrenSize() == 0
                        && !isWithin(element, CODE)
                        && (isFiller(element) || isStepNumber(element)));
    }

    /** A badge that repeats its item's number, or the "01" above a heading. A plain number above one may be a figure. */
    private static boolean isStepNumber(Element badge) {
        Element parent = badge.parent();
        if (parent == null
                || !(badge.nameIs("span") || badge.nameIs("div"))
                || badge.previousElementSibling() != null) {
            return false;
        }
        Matcher step = STEP_NUMBER.matcher(badge.ownText());
        Element next = badge.nextElementSibling();
        if (next == null || !step.matches() || !parent.ownText().isBlank()) {
            return false;
        }
        if (parent.nameIs("li") && parent.parent() != null && parent.parent().nameIs("ol")) {
            return Integer.parseInt(step.group("number")) == parent.elementSiblingIndex() + 1;
        }
        while (next != null && next.nameIs("div")) {
            next = next.firstElementChild();
        }
        return step.group("zero") != null && next != null && TITLES.contains(next.normalName());
    }

    /** Also an image whose file is not known, of which only a stray label would be left. */
    private static boolean isIcon(Element image) {
        String alt = image.attr("alt").strip().toLowerCase(Locale.ROOT);
        return alt.isEmpty() || alt.endsWith("icon") || !(image.hasAttr("src") || image.hasAttr("data-src"));
    }

    /** A loading message, or a box that holds only an arrow or an emoji. In a table, a tick is a value. */
    private static boolean isFiller(Element element) {
        String text = element.ownText();
        boolean isGlyph = (element.nameIs("div") || (element.nameIs("span") && isAloneInLine(element)))
                && !text.isEmpty()
                && text.codePoints().noneMatch(Character::isLetterOrDigit)
                && !isWithin(element, CELLS);
        boolean isWaiting = WAITING.matcher(text).matches()
                || ((element.nameIs("div") || element.nameIs("p"))
                        && UNDER_WAY.matcher(text).matches());
        return isGlyph
                || (isWaiting
                        && !TITLES.contains(element.normalName())
                        && !Set.of("li", "a", "td").contains(element.normalName()));
    }

    private static boolean isAloneInLine(Element element) {
        return Stream.of(element.previousElementSibling(), element.nextElementSibling())
                        .allMatch(other -> other == null || isBlock(other))
                && element.parent() != null
                && element.parent().ownText().isBlank();
    }

    private static boolean isWithin(Element element, Set<String> tags) {
        Element above = element;
        while (above != null && !tags.contains(above.normalName())) {
            above = above.parent();
        }
        return above != null;
    }

    private static boolean isBlock(Node node) {
        return node instanceof Element element
                && (BlockWriter.isBlock(element) || element.children().stream().anyMatch(AppMarkup::isBlock));
    }
}
