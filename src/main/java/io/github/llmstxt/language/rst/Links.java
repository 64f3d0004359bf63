package io.github.llmstxt.language.rst;

import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.markdown.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The URLs of a project's documents, labels, images and downloads, as one page sees them. */
final class Links {
    private static final List<String> IMAGE_TYPES = List.of("svg", "png", "gif", "jpg", "jpeg");

    /** The title is plain text, and may be empty. */
    record Link(String title, String url) {}

    private final PageContext context;
    private final Project project;
    private final PythonDomain python;

    Links(PageContext context, Project project, PythonDomain python) {
        this.context = context;
        this.project = project;
        this.python = python;
    }

    String written(String link, Place place) {
        return context.link(link, place.file(), place.line());
    }

    Optional<Link> document(String name) {
        return project.document(name, context.page().source()).flatMap(this::document);
    }

    Optional<Link> document(RepoPath file) {
        return to(new Project.Location(file, "", project.outline(file).title()));
    }

    Optional<Link> label(String name) {
        return project.label(Targets.normalize(name)).flatMap(this::to);
    }

    Optional<Link> term(String name) {
        return project.term(Targets.normalize(name)).flatMap(this::to);
    }

    Optional<Link> any(String name) {
        return label(name).or(() -> document(name)).or(() -> term(name)).or(() -> object(name));
    }

    /** What a role such as {@code :func:} links to, if it is one of Python's. */
    Optional<Link> object(String role, String target) {
        return python.hasRole(role) ? object(target) : Optional.empty();
    }

    /** Sphinx tries a name as it is first. After a dot, it tries the innermost scope first, and then any name that ends so. */
    Optional<Link> object(String written) {
        String target =
                written.substring(written.startsWith("~") ? 1 : 0, written.length() - (written.endsWith("()") ? 2 : 0));
        boolean isRelative = target.startsWith(".");
        List<String> names = new ArrayList<>(python.scope().candidates(target.substring(isRelative ? 1 : 0)));
        if (!isRelative) {
            Collections.reverse(names);
        }
        return names.stream()
                .flatMap(name -> project.object(name).stream())
                .findFirst()
                .or(() -> isRelative ? project.objectEndingIn(target) : Optional.empty())
                .flatMap(this::to);
    }

    /** A heading of a document, by the slug that Markdown links use. The page has docutils' id for it instead. */
    Optional<Link> heading(RepoPath document, String slug) {
        return Optional.ofNullable(project.outline(document).headingTitles.get(Outline.headingKey(slug)))
                .flatMap(title -> to(
                        new Project.Location(document, Targets.id(title).isEmpty() ? slug : Targets.id(title), title)));
    }

    /** Unless another project may have the document, the link is broken. */
    void reportMissingDocument(String name, Place place) {
        if (!name.contains(":") && !project.mayLinkElsewhere()) {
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
                .map(file -> project.imageRoute(file)
                        .map(context.site().url()::resolve)
                        .orElseGet(() ->
                                written("./" + file.relativeTo(place.file().parent()), place)))
                .orElseGet(() -> written(path, place));
    }

    String download(String path, Place place) {
        return Optional.of(locate(path, place))
                .filter(file -> !Urls.hasScheme(path) && context.repository().isFile(file))
                .flatMap(project::downloadRoute)
                .map(context.site().url()::resolve)
                .orElseGet(() -> written(path, place));
    }

    RepoPath locate(String path, Place place) {
        return project.config().locate(path, context.page().source(), place.file(), context.repository());
    }

    private Optional<Link> to(Project.Location location) {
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
