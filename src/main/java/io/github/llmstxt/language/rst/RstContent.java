package io.github.llmstxt.language.rst;

import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.source.RepoPath;
import java.util.List;
import java.util.Optional;

/** A reStructuredText file outside any project, such as a {@code README.rst}. */
public final class RstContent implements Content {
    public static final Content STANDALONE = new RstContent();

    private RstContent() {}

    @Override
    public String toMarkdown(PageContext context) {
        RepoPath file = context.page().source();
        Outline outline = OutlineReader.read(
                context.repository(),
                ProjectSettings.NONE,
                Extension.NONE,
                file,
                Syntax.RST,
                context.repository().text(file));
        return new OneDocument(file, outline).content().toMarkdown(context);
    }

    private record OneDocument(RepoPath file, Outline outline) implements Project {
        @Override
        public ProjectSettings config() {
            return ProjectSettings.NONE;
        }

        @Override
        public Outline outline(RepoPath document) {
            return outline;
        }

        @Override
        public Optional<RepoPath> document(String name, RepoPath from) {
            return Optional.of(name.startsWith("/") ? RepoPath.of(name) : from.sibling(name))
                    .filter(file::equals);
        }

        @Override
        public boolean mayLinkElsewhere() {
            return true;
        }

        @Override
        public List<Toctree.Entry> entries(Toctree toctree, RepoPath from) {
            return toctree.entries().stream()
                    .map(Reference::parse)
                    .map(entry -> new Toctree.Entry(entry.title(), document(entry.target(), from), entry.target()))
                    .toList();
        }

        @Override
        public Optional<Location> label(String name) {
            return Optional.ofNullable(outline.labelsIn(file).get(name));
        }

        @Override
        public Optional<Location> term(String name) {
            return Optional.ofNullable(outline.termsIn(file).get(name));
        }
    }
}
