package io.github.llmstxt.framework.app.page;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.script.ComponentSources;
import io.github.llmstxt.language.script.Rendering;
import io.github.llmstxt.language.script.Script;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Sets up the rendering of each page of an app, with what is worked out once for all. Safe across threads. */
final class Renderings {
    /** Components that hold no text of the page's own. */
    private static final Pattern OVERLAY = Pattern.compile(
            "\\w*(?:Modal|Dialog|Drawer|Popup|DropdownMenu|Toaster|Skeleton|Spinner)|Sheet|(?:Tooltip|Popover|HoverCard)Content|Script|Select|Label|SignedIn|ClientOnly");

    /** The same, unless they wrap something. */
    private static final Pattern FRAME = Pattern.compile(
            "\\w*(?:Nav|Navbar|NavBar|Navigation|Footer|Sidebar|Breadcrumbs?|Cookie\\w+|Loading\\w*|Loader|TableOfContents|Switcher|Toggle)|(?:Site|App|Main)Header");

    private final ComponentSources sources;
    private final Messages messages;
    private final Map<RepoPath, Set<String>> quietByLayout = new ConcurrentHashMap<>();
    private final Map<String, Boolean> isNoted = new ConcurrentHashMap<>();
    private final Map<String, Boolean> isOverlay = new ConcurrentHashMap<>();
    private final Map<String, Boolean> isFrame = new ConcurrentHashMap<>();

    Renderings(ComponentSources sources, Messages messages) {
        this.sources = sources;
        this.messages = messages;
    }

    Rendering start(List<RepoPath> layouts, Map<String, String> params) {
        Rendering rendering = blank(params);
        for (RepoPath layout : layouts) {
            // Next gives these nothing of the page's. Other layouts get its data, and may act on it.
            if (layout.name().matches("layout\\.[jt]sx?")) {
                rendering.skip(layout, quietByLayout.computeIfAbsent(layout, this::quietComponents));
            }
        }
        return rendering;
    }

    /** The language under its usual names, and any other parameter as an unknown. */
    Map<String, Data> defaultParams(Map<String, String> params) {
        Map<String, Data> values = new TreeMap<>(Map.of(Script.OTHER_KEYS, new Data.Unknown("a route's parameter", 0)));
        Data locale = Data.of(messages.localeOf(params));
        Stream.of("locale", "lang", "lng").forEach(name -> values.put(name, locale));
        return values;
    }

    /** The layout is tried with no page's parameters, so the answer does not depend on which page asks first. */
    private Set<String> quietComponents(RepoPath layout) {
        return blank(Map.of()).quietComponents(layout, Map.of("params", Data.of(defaultParams(Map.of()))));
    }

    private Rendering blank(Map<String, String> params) {
        String locale = messages.localeOf(params);
        return new Rendering(
                sources, new Rendering.Setting(params, locale, messages.of(locale), this::isNoted, this::isSkipped));
    }

    private boolean isNoted(String name) {
        return isNoted.computeIfAbsent(name, key -> Head.SETTERS.contains(key) || Access.isTelling(key));
    }

    private boolean isSkipped(String name, boolean hasChildren) {
        return isOverlay.computeIfAbsent(name, key -> OVERLAY.matcher(key).matches())
                || (!hasChildren
                        && isFrame.computeIfAbsent(
                                name, key -> FRAME.matcher(key).matches()));
    }
}
