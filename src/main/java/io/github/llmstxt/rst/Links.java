package io.github.llmstxt.rst;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.llmstxt.data.Data;
import io.github.llmstxt.finding.SourceRule;
import io.github.llmstxt.markdown.Place;
import io.github.llmstxt.site.PageContext;
import io.github.llmstxt.site.Route;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.text.Urls;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The URLs of a project's documents, labels, images and downloads, as one page sees them. */
final class Links {
    private static final List<String> IMAGE_TYPES = List.of("svg", "png", "gif", "jpg", "jpeg");

    /** The title is plain text, and may be empty. */
    record Link(String title, String url) {}

    private final PageContext context;
    private final SphinxProject project;

    Links(PageContext context, SphinxProject project) {
        this.context = context;
        this.project = project;
    }

    String written(String link, Place place) {
        return context.link(link, place.file(), place.line());
    }

    Optional<Link> document(String name) {
        return project.document(name, context.page().source()).flatMap(this::document);
    }

    Optional<Link> document(RepoPath file) {
        return to(project.top(file));
    }

    Optional<Link> label(String name) {
        return project.label(name).flatMap(this::to);
    }

    Optional<Link> term(String name) {
        return project.term(name).flatMap(this::to);
    }

    Optional<Link> any(String name) {
        return label(name).or(() -> document(name)).or(() -> term(name));
    }

    /** A heading of a document, by the slug that Markdown links use. The page has docutils' id for it instead. */
    Optional<Link> heading(RepoPath document, String slug) {
        return Optional.ofNullable(project.outline(document).headingTitles.get(Outline.headingKey(slug)))
                .flatMap(title -> to(new SphinxProject.Location(
                        document, Targets.id(title).isEmpty() ? slug : Targets.id(title), title)));
    }

    /** Another project may have the document, through intersphinx; without that, the link is broken. */
    void reportMissingDocument(String name, Place place) {
        Data values = project.config().values();
        boolean mayBeElsewhere = name.contains(":")
                || project.config().uses("sphinx.ext.intersphinx")
                || values.get("extensions").isUnknown()
                || !values.get("intersphinx_mapping").isAbsent();
        if (!mayBeElsewhere && !values.isAbsent()) {
            context.report(SourceRule.BROKEN_LINK.at(
                    place.file().value(), place.line(), "No document is named " + name + ". Correct the link."));
        }
    }

    static boolean isImage(RepoPath file) {
        return IMAGE_TYPES.contains(file.extension()) || file.extension().equals("webp");
    }

    String image(String path, Place place) {
        if (Urls.hasScheme(path) || path.startsWith("//")) {
            return written(path, place);
        }
        return (path.endsWith(".*")
                        ? IMAGE_TYPES.stream().map(type -> path.substring(0, path.length() - 1) + type)
                        : Stream.of(path))
                .map(candidate -> locate(Urls.decode(candidate), place))
                .filter(context.repository()::isFile)
                .findFirst()
                .map(file -> project.keepsName(file)
                        ? context.site().url().resolve("_images/" + file.name())
                        : written("./" + file.relativeTo(place.file().parent()), place))
                .orElseGet(() -> written(path, place));
    }

    /** Sphinx copies each download to a folder that is named by the MD5 hash of its path. */
    String download(String path, Place place) {
        RepoPath file = locate(path, place);
        if (Urls.hasScheme(path)
                || project.config().values().isAbsent()
                || !context.repository().isFile(file)) {
            return written(path, place);
        }
        try {
            byte[] hash = MessageDigest.getInstance("MD5")
                    .digest(file.relativeTo(project.config().sourceFolder()).getBytes(UTF_8));
            return context.site().url().resolve("_downloads/" + HexFormat.of().formatHex(hash) + "/" + file.name());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has MD5", e);
        }
    }

    RepoPath locate(String path, Place place) {
        return project.config().locate(path, context.page().source(), place.file(), context.repository());
    }

    private Optional<Link> to(SphinxProject.Location location) {
        return context.pages()
                .bySource(location.document(), context.page().edition())
                .map(page -> {
                    Route route = location.anchor().isEmpty()
                            ? page.route()
                            : new Route(page.route().path(), location.anchor());
                    return new Link(
                            location.title().isEmpty() && location.anchor().isEmpty()
                                    ? page.fallbackTitle()
                                    : location.title(),
                            context.site().url().resolve(route));
                });
    }
}
