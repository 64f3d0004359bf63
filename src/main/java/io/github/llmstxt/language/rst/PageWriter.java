package io.github.llmstxt.language.rst;

import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.core.finding.Rule;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Place;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The conversion of one document: the state that its parts share, in whichever syntax each is written. */
final class PageWriter {
    final PageContext context;
    final Project project;
    final Outline outline;
    final Links links;
    final Roles roles;

    final PythonDomain python;
    final RstWriter rst;
    private final Set<String> reportedAsMissing = new HashSet<>();
    private final Deque<String> openSubstitutions = new ArrayDeque<>();
    private String language;

    PageWriter(PageContext context, Project project) {
        this.context = context;
        this.project = project;
        this.outline = project.outline(context.page().source());
        this.python = new PythonDomain(project.config());
        this.links = new Links(context, project, python);
        this.roles = new Roles(links, project.config(), outline.baseRoles);
        this.rst = new RstWriter(this);
        this.language =
                project.config().values().get("highlight_language").text().orElse("");
    }

    String document() {
        RepoPath source = context.page().source();
        SourceLines lines = outline.syntax.lines(source, project.text(source, context.repository()));
        return outline.syntax == Syntax.RST
                ? rst.document(lines)
                : writer(Syntax.MYST).blocks(lines);
    }

    SyntaxWriter writer(Syntax syntax) {
        return syntax == Syntax.RST ? rst : new MystWriter(this);
    }

    /** A fence in that language, or if it is empty in the document's. */
    String code(String named, String code) {
        String chosen = named.isEmpty() ? language : named;
        boolean session = code.startsWith(">>> ")
                && List.of("", "default", "python", "python3").contains(chosen);
        return Markup.fence(
                session ? "pycon" : chosen.equals("default") ? "" : chosen.equals("none") ? "text" : chosen, code);
    }

    /** A file that a directive only shows, so a page may name its own source. Empty, after a finding, if it is missing. */
    String read(String path, Directive directive, UnaryOperator<String> convert) {
        return context.include(
                        links.locate(path, directive.place()), "text", directive.file(), directive.line(), convert)
                .orElse("");
    }

    void setLanguage(String value) {
        language = value;
    }

    /** Expands a substitution, unless it is being expanded already. */
    Optional<String> substitute(String name, Place place, Supplier<String> expansion) {
        if (openSubstitutions.contains(name)) {
            report(
                    SourceRule.CYCLIC_INCLUDE,
                    place,
                    "The substitution " + name + " holds itself. Remove that use of it.");
            return Optional.empty();
        }
        Limit.INCLUDE_DEPTH.check(openSubstitutions.size(), place.file().value(), place.line());
        openSubstitutions.push(name);
        String expanded = expansion.get();
        openSubstitutions.pop();
        context.countExpansion(expanded.length(), place.file(), place.line());
        return Optional.of(expanded);
    }

    void report(Rule rule, Place place, String message) {
        context.report(rule.at(place.file().value(), place.line(), message));
    }

    void needsBuild(String what, Place place) {
        context.landmarks().gap(place.file(), place.line());
        if (reportedAsMissing.add(what)) {
            report(
                    SourceRule.NEEDS_BUILD,
                    place,
                    "Only the build can give the text of " + what
                            + ", so it is missing. Build the site and pass --html.");
        }
    }
}
