package io.github.llmstxt.core.site;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Names;
import java.util.Optional;

/**
 * A page that the generator serves, or would but for its omission.
 *
 * @param title a title that beats the page's H1: from front matter, or from the navigation where the generator says so
 * @param fallbackTitle for a page with neither
 * @param description beats one made from the page's text
 * @param omission the generator's own reason to hide it. Versions, translations, posts and the user's exclusions are
 *     decided later, from the other components
 */
public record Page(
        RepoPath source,
        Route route,
        Kind kind,
        Edition edition,
        Optional<String> title,
        String fallbackTitle,
        Optional<String> description,
        Optional<Omission> omission,
        Data frontMatter,
        Content content) {

    public enum Kind {
        DOC,
        POST,
        /** An API operation. Guides stay in the root index before these do. */
        ENDPOINT,
        /** Belongs under Optional, whatever its name. */
        OPTIONAL
    }

    /** A doc of the default edition, with the {@code title} and {@code description} of its front matter. */
    public static Page of(RepoPath source, Route route, Data frontMatter, Content content) {
        String stem = source.stem();
        boolean isIndex = stem.equalsIgnoreCase("index") || stem.equals("_index") || stem.equalsIgnoreCase("readme");
        String name = isIndex ? source.parent().name() : stem;
        return new Page(
                source,
                route,
                Kind.DOC,
                Edition.DEFAULT,
                frontMatter.get("title").nonBlankText(),
                route.path().isEmpty() || name.isEmpty() ? "Home" : Names.humanize(name),
                frontMatter.get("description").nonBlankText(),
                Optional.empty(),
                frontMatter,
                content);
    }

    public Page withRoute(Route value) {
        return new Page(
                source, value, kind, edition, title, fallbackTitle, description, omission, frontMatter, content);
    }

    public Page withKind(Kind value) {
        return new Page(
                source, route, value, edition, title, fallbackTitle, description, omission, frontMatter, content);
    }

    public Page withEdition(Edition value) {
        return new Page(source, route, kind, value, title, fallbackTitle, description, omission, frontMatter, content);
    }

    public Page withTitle(Optional<String> value) {
        return new Page(
                source, route, kind, edition, value, fallbackTitle, description, omission, frontMatter, content);
    }

    public Page withFallbackTitle(String value) {
        return new Page(source, route, kind, edition, title, value, description, omission, frontMatter, content);
    }

    public Page withDescription(Optional<String> value) {
        return new Page(source, route, kind, edition, title, fallbackTitle, value, omission, frontMatter, content);
    }

    public Page withContent(Content value) {
        return new Page(source, route, kind, edition, title, fallbackTitle, description, omission, frontMatter, value);
    }

    /** The first reason given is the one that stays. */
    public Page omitted(Omission reason) {
        Optional<Omission> first = Optional.of(omission.orElse(reason));
        return new Page(source, route, kind, edition, title, fallbackTitle, description, first, frontMatter, content);
    }

    public Page omittedIf(boolean condition, Omission reason) {
        return condition ? omitted(reason) : this;
    }
}
