package io.github.llmstxt.language.html;

import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter.FilterResult;

/** Puts a space between the words that only a style sheet keeps apart, as in two badges side by side. */
final class WordGaps {
    private static final Set<String> CODE = Set.of("pre", "code", "kbd", "samp", "tt", "math", "ruby", Tex.TAG);

    /** These change the look of letters, and may do so within a word. */
    private static final Set<String> LETTERING = Set.of(
            "b", "strong", "i", "em", "u", "s", "del", "ins", "mark", "sub", "sup", "var", "abbr", "font", "wbr");

    /** The line feed stands where two elements meet. */
    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("(?:[\\p{L}\\d)]|\\p{L}[,:!?])\\n[\\p{L}\\d]|\\p{L}\\.\\n\\p{Lu}");

    private static final Pattern LETTERING_STYLE = Pattern.compile("font|color");
    private static final Pattern SPACING_STYLE =
            Pattern.compile("display:\\s*(?:block|flex|grid)|(?:margin|padding)-(?:left|right|inline)");
    private static final Pattern BOX_STYLE = Pattern.compile("display:\\s*(?:inline-)?(?:flex|grid)");

    /** Apps set nearly all their text in boxes. Other pages are mostly prose, where elements may touch on purpose. */
    private final boolean isApp;

    private final BiPredicate<String, String> wouldJoin;

    private WordGaps(boolean isApp) {
        this.isApp = isApp;
        this.wouldJoin = isApp ? WordGaps::wouldJoinText : WordGaps::wouldJoinWords;
    }

    static void addToApp(Element root) {
        new WordGaps(true).addBelow(root);
    }

    static void addToDocument(Element root) {
        new WordGaps(false).addBelow(root);
    }

    private void addBelow(Element root) {
        Set<Element> signatures = Set.copyOf(root.select(Themes.SIGNATURES));
        root.filter((node, depth) -> {
            if (node instanceof Element element) {
                if (CODE.contains(element.normalName()) || signatures.contains(element)) {
                    return FilterResult.SKIP_ENTIRELY;
                }
                addBetweenChildren(element);
            }
            return FilterResult.CONTINUE;
        });
    }

    private void addBetweenChildren(Element parent) {
        Node before = null;
        String left = "";
        boolean isParted = false;
        for (Node node : parent.childNodeSize() < 2 ? List.<Node>of() : parent.childNodes()) {
            if (node instanceof Element element && BlockWriter.isBlock(element)) {
                before = null;
                continue;
            }
            String right = node instanceof TextNode text
                    ? text.getWholeText()
                    : node instanceof Element element ? element.wholeText() : "";
            if (right.isEmpty()) {
                isParted |= isApp ? isBox(node) : node.nameIs("svg") || isSetApart(node);
                continue;
            }
            if (before != null && wouldJoin.test(left, right) && (isParted || areApart(before, node, parent))) {
                putSpaceFirst(node);
            }
            before = node;
            left = right;
            isParted = false;
        }
    }

    /** The space goes inside where it can, since a new sibling renumbers the others, which is slow in a long run. */
    private static void putSpaceFirst(Node node) {
        if (node instanceof TextNode text) {
            text.text(" " + text.getWholeText());
        } else if (node instanceof Element element && !CODE.contains(element.normalName())) {
            element.prependText(" ");
        } else {
            node.before(new TextNode(" "));
        }
    }

    private boolean areApart(Node left, Node right, Element parent) {
        boolean setsChildrenApart =
                Themes.SETS_CHILDREN_APART.matcher(parent.className()).find()
                        || BOX_STYLE.matcher(parent.attr("style")).find();
        return (isBox(left) && isBox(right))
                || (setsChildrenApart && (left instanceof Element || right instanceof Element))
                || isSetApart(left)
                || isSetApart(right);
    }

    private boolean isBox(Node node) {
        return node instanceof Element element
                && !element.nameIs("wbr")
                && (isApp
                        || !(LETTERING.contains(element.normalName())
                                || LETTERING_STYLE
                                        .matcher(element.attr("style"))
                                        .find()));
    }

    private static boolean isSetApart(Node node) {
        return node instanceof Element element
                && (Themes.SET_APART.matcher(element.className()).find()
                        || SPACING_STYLE.matcher(element.attr("style")).find());
    }

    /** Single letters are one word that is animated, and a sign or a unit belongs to its number. */
    private static boolean wouldJoinText(String left, String right) {
        char last = left.charAt(left.length() - 1);
        char first = right.charAt(0);
        return !(left.length() == 1 && right.length() == 1 && Character.isLetter(last))
                && !Character.isWhitespace(last)
                && !Character.isWhitespace(first)
                && "([“‘$€£/".indexOf(last) < 0
                && ".,;:!?)]”’%/".indexOf(first) < 0;
    }

    /** Signs stay with their neighbours, as those of a path, a price or a dotted name must. */
    private static boolean wouldJoinWords(String left, String right) {
        String seam = left.substring(Math.max(0, left.length() - 2)) + "\n" + right.charAt(0);
        return wouldJoinText(left, right) && BETWEEN_WORDS.matcher(seam).find();
    }
}
