package io.github.llmstxt.core.site;

import io.github.llmstxt.core.source.RepoPath;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Everything that a generator's sources say of a site.
 *
 * @param summary empty to take the home page's description
 * @param intro Markdown for the index from the site's own config, or empty
 * @param pages every page of every edition, omitted ones too, in the order for pages outside the navigation
 * @param unrouted sources whose URL only a build can tell
 * @param openRoutes what the site may serve besides its pages
 * @param knownRoutes how much of what the site serves is known
 * @param redirects old routes that the site sends on, each to a URL
 * @param linkNames other source paths by which links name a page, as {@code b.md} names {@code b.fr.md}
 * @param translations the site's title and summary in each other language that has its own
 * @param current the names of the current version and the default language, where the site has them
 */
public record Site(
        RepoPath root,
        SiteUrl url,
        Serving serving,
        String title,
        String summary,
        String intro,
        List<Page> pages,
        List<RepoPath> unrouted,
        List<OpenRoutes> openRoutes,
        KnownRoutes knownRoutes,
        List<NavNode> navigation,
        Map<Route, String> redirects,
        Map<Route, List<RepoPath>> linkNames,
        LinkRules linkRules,
        Map<String, Translation> translations,
        Edition current,
        OutputHints hints) {

    /** Either part may be empty. */
    public record Translation(String title, String summary) {
        public static final Translation NONE = new Translation("", "");
    }

    /**
     * What another llms.txt tool's settings in the site's config ask for. Our own settings beat them.
     *
     * @param fixedSections whether the navigation is that tool's list of sections, so no page moves to Optional by name
     */
    public record OutputHints(
            Optional<String> fullTextName,
            boolean pageMarkdown,
            Optional<String> contentSelector,
            boolean fixedSections) {
        public static final OutputHints NONE = new OutputHints(Optional.empty(), false, Optional.empty(), false);
    }

    public static Builder builder(RepoPath root, SiteUrl url, Serving serving) {
        return new Builder(root, url, serving);
    }

    public boolean isOpen(Route route) {
        return openRoutes.stream().anyMatch(open -> open.includes(route));
    }

    public Builder toBuilder() {
        return builder(root, url, serving)
                .title(title)
                .summary(summary)
                .intro(intro)
                .pages(pages)
                .unrouted(unrouted)
                .openRoutes(openRoutes)
                .knownRoutes(knownRoutes)
                .navigation(navigation)
                .redirects(redirects)
                .linkNames(linkNames)
                .linkRules(linkRules)
                .translations(translations)
                .current(current)
                .hints(hints);
    }

    /** Each setter replaces what was set before. */
    public static final class Builder {
        private final RepoPath root;
        private SiteUrl url;
        private Serving serving;
        private String title = "";
        private String summary = "";
        private String intro = "";
        private List<Page> pages = List.of();
        private List<RepoPath> unrouted = List.of();
        private List<OpenRoutes> openRoutes = List.of();
        private KnownRoutes knownRoutes = KnownRoutes.DOCS_SITE;
        private List<NavNode> navigation = List.of();
        private Map<Route, String> redirects = Map.of();
        private Map<Route, List<RepoPath>> linkNames = Map.of();
        private LinkRules linkRules = LinkRules.BROWSER;
        private Map<String, Translation> translations = Map.of();
        private Edition current = Edition.DEFAULT;
        private OutputHints hints = OutputHints.NONE;

        private Builder(RepoPath root, SiteUrl url, Serving serving) {
            this.root = root;
            this.url = url;
            this.serving = serving;
        }

        public Builder url(SiteUrl value) {
            url = value;
            return this;
        }

        public Builder serving(Serving value) {
            serving = value;
            return this;
        }

        public Builder title(String value) {
            title = value;
            return this;
        }

        public Builder summary(String value) {
            summary = value;
            return this;
        }

        public Builder intro(String value) {
            intro = value;
            return this;
        }

        public Builder pages(List<Page> value) {
            pages = List.copyOf(value);
            return this;
        }

        public Builder unrouted(List<RepoPath> value) {
            unrouted = List.copyOf(value);
            return this;
        }

        public Builder openRoutes(List<OpenRoutes> value) {
            openRoutes = List.copyOf(value);
            return this;
        }

        public Builder knownRoutes(KnownRoutes value) {
            knownRoutes = value;
            return this;
        }

        public Builder navigation(List<NavNode> value) {
            navigation = List.copyOf(value);
            return this;
        }

        public Builder redirects(Map<Route, String> value) {
            redirects = Collections.unmodifiableMap(new TreeMap<>(value));
            return this;
        }

        public Builder linkNames(Map<Route, List<RepoPath>> value) {
            linkNames = Map.copyOf(value);
            return this;
        }

        public Builder linkRules(LinkRules value) {
            linkRules = value;
            return this;
        }

        public Builder translations(Map<String, Translation> value) {
            translations = Map.copyOf(value);
            return this;
        }

        public Builder current(Edition value) {
            current = value;
            return this;
        }

        public Builder hints(OutputHints value) {
            hints = value;
            return this;
        }

        public Site build() {
            return new Site(
                    root,
                    url,
                    serving,
                    title,
                    summary,
                    intro,
                    pages,
                    unrouted,
                    openRoutes,
                    knownRoutes,
                    navigation,
                    redirects,
                    linkNames,
                    linkRules,
                    translations,
                    current,
                    hints);
        }
    }
}
