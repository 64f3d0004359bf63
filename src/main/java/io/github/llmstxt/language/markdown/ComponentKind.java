package io.github.llmstxt.language.markdown;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The one table of the names that themes share. Each kind has its names as a tag, then those as a shortcode. The two
 * differ, since a shortcode's name here beats the site's own template of that name.
 */
public enum ComponentKind {
    /** An alert whose name is its type. */
    ALERT(
            "Note Info Tip Important Warning Caution Danger Check Success",
            "note info tip important warning caution danger"),
    /** An alert whose type is an attribute. */
    CALLOUT("Callout Aside Admonition Alert Hint Notice", "callout aside admonition alert hint notice pageinfo"),
    TAB("Tab TabItem TabPanel Tabs.Tab CodeGroupItem", "tab tab-item code-tab"),
    STEP("Step", "step"),
    DETAILS(
            "Accordion AccordionItem Details Collapse Collapsible Expandable Spoiler Update",
            "accordion accordion-item details collapse collapsible expand spoiler dropdown"),
    CARD("Card LinkCard Tile Cards.Card", "card link-card feature-card"),
    /** Only arranges what it holds. */
    GROUP(
            "Tabs Steps CardGrid CardGroup Cards Column AccordionGroup Accordions CodeGroup Grid",
            "tabs steps tabpane tab-group code-tabs cards cardpane card-grid grid feature-grid row markdown rawhtml html"
                    + " rendertemplate"),
    COLUMNS("Columns", "columns"),
    FIELD("ParamField ResponseField", ""),
    FILE_TREE("FileTree", ""),
    FOLDER("Folder Tree.Folder FileTree.Folder", ""),
    FILE("File Tree.File FileTree.File", ""),
    FIGURE("Frame Figure", "figure img image picture imgproc"),
    IMAGE("Image Img Picture", ""),
    BADGE("Badge", "badge label"),
    VERSION_NOTE("", "new-in deprecated-in added-in removed-in since"),
    TOOLTIP("Tooltip", ""),
    LINK("Link LinkButton", "button btn hero-button hero-badge button-link"),
    CODE("Code CodeBlock", "code code-block highlight sourcecode terminal"),
    /** Shows a file as code. */
    LISTING("", "include-code code-sample codenew code-file"),
    INCLUDE("", "include read-file include-file insert reuse snippet excerpt-include"),
    DIAGRAM("", "mermaid plantuml goat"),
    MATHS("", "katex math"),
    KEY("Kbd", ""),
    ICON("Icon", ""),
    YOUTUBE("YouTube Youtube LiteYouTubeEmbed lite-youtube", "youtube"),
    VIMEO("", "vimeo"),
    INSTAGRAM("", "instagram"),
    TWEET("", "x tweet twitter"),
    GIST("", "gist"),
    FRAGMENT("Fragment React.Fragment", ""),
    VISIBILITY("Visibility", ""),
    FOR_MODELS("llm-only llms-only LLMOnly", ""),
    LEFT_OUT(
            "llm-exclude llms-ignore llm-ignore llms-exclude",
            "comment icon toc table-of-contents children seo feed-meta");

    private static final Map<String, String> TAG_SPELLINGS = new HashMap<>();
    private static final Map<String, ComponentKind> BY_SHORTCODE = new HashMap<>();

    static {
        for (ComponentKind kind : values()) {
            kind.tags().forEach(tag -> TAG_SPELLINGS.putIfAbsent(folded(tag), tag));
            kind.shortcodes().forEach(name -> BY_SHORTCODE.put(folded(name), kind));
        }
    }

    private final String tags;
    private final String shortcodes;

    ComponentKind(String tags, String shortcodes) {
        this.tags = tags;
        this.shortcodes = shortcodes;
    }

    /** The kind of a shortcode, whatever the case and the hyphens of its name. */
    public static Optional<ComponentKind> ofShortcode(String name) {
        return Optional.ofNullable(BY_SHORTCODE.get(folded(name)));
    }

    /** The tag that a name stands for where case and hyphens are free: {@code tabitem} gives {@code TabItem}. */
    public static Optional<String> tagFor(String name) {
        return Optional.ofNullable(TAG_SPELLINGS.get(folded(name)));
    }

    public boolean hasShortcode(String name) {
        return BY_SHORTCODE.get(folded(name)) == this;
    }

    List<String> tags() {
        return tags.isEmpty() ? List.of() : List.of(tags.split(" "));
    }

    List<String> shortcodes() {
        return shortcodes.isEmpty() ? List.of() : List.of(shortcodes.split(" "));
    }

    private static String folded(String name) {
        return name.replace("-", "").toLowerCase(Locale.ROOT);
    }
}
