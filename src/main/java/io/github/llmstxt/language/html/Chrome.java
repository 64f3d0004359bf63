package io.github.llmstxt.language.html;

import java.util.Collections;
import java.util.Set;
import org.jsoup.nodes.Element;

/** Removes what a theme adds around and between a page's own words. */
final class Chrome {
    private static final Set<String> TAGS = Set.of(
            "script",
            "style",
            "noscript",
            "template",
            "svg",
            "canvas",
            "nav",
            "button",
            "select",
            "dialog",
            "link",
            "meta",
            "llm-exclude",
            "llms-ignore");

    private static final Set<String> ROLES = Set.of("navigation", "search", "banner", "contentinfo");

    private Chrome() {}

    static void remove(Element root) {
        root.traverse((node, depth) -> {
            if (depth > 0 && node instanceof Element element && isChrome(element)) {
                erase(element);
            }
        });
    }

    /** Leaves an empty span. Removing the element would renumber its siblings, which is quadratic in a long run. */
    static void erase(Element element) {
        element.empty().tagName("span").clearAttributes();
    }

    private static boolean isChrome(Element element) {
        String tag = element.normalName();
        if (tag.equals("footer")) {
            return element.closest("blockquote, figure") == null;
        }
        if (tag.equals("a") && element.attr("href").startsWith("#") && isPermalinkSign(element.text())) {
            return true;
        }
        // An accordion's question is often its button.
        if (tag.equals("button")
                && element.hasAttr("aria-expanded")
                && element.closest("h2, h3, h4, h5, h6, dt") != null) {
            return false;
        }
        return TAGS.contains(tag)
                || ROLES.contains(element.attr("role"))
                || element.hasAttr(DiscoveryTags.ATTRIBUTE)
                || isDecoration(element)
                || (element.hasAttr("class")
                        && !Collections.disjoint(Themes.CHROME, element.classNames())
                        && !isWrappedTitle(element));
    }

    /** Hidden panels hold real text, which a click would show; hidden spans and icons do not. */
    private static boolean isDecoration(Element element) {
        return !element.isBlock()
                && (element.hasAttr("hidden") || element.attr("aria-hidden").equals("true"));
    }

    /** Some themes make the whole of a heading its permalink. */
    private static boolean isWrappedTitle(Element element) {
        Element parent = element.parent();
        return parent != null
                && element.nameIs("a")
                && parent.normalName().matches("h[1-6]")
                && parent.text().equals(element.text());
    }

    private static boolean isPermalinkSign(String text) {
        return text.length() <= 2
                && text.codePoints().allMatch(sign -> "#¶§↩\uFE0E\u200B".indexOf(sign) >= 0 || sign == 0x1F517);
    }
}
