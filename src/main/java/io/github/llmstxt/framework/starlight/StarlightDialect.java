package io.github.llmstxt.framework.starlight;

import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.scripted.Hero;
import io.github.llmstxt.language.markdown.AttributeLists;
import io.github.llmstxt.language.markdown.BookIncludes;
import io.github.llmstxt.language.markdown.ColonContainer;
import io.github.llmstxt.language.markdown.Component;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Indentation;
import io.github.llmstxt.language.markdown.MarkingOptions;
import io.github.llmstxt.language.markdown.mdx.Mdx;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Starlight's Markdown, MDX and Markdoc, which share its asides and components. Follows {@code remark-asides.ts}. */
final class StarlightDialect implements Content {
    static final String FILE_TREE = "FileTree";

    private final Dialect markdown;
    private final Dialect mdx;
    private final Dialect markdoc;

    StarlightDialect(RepoPath root, Map<String, RepoPath> aliases, AstroComponents components) {
        Consumer<Dialect.Builder> common = dialect -> dialect.pass(Hero::prepend)
                .code(new BookIncludes(root))
                .block(ColonContainer.rule(ColonContainer::asAlert))
                .fence(MarkingOptions::render)
                .component(FILE_TREE, Component.DIVISION);
        this.markdown = Dialect.builder()
                .with(common)
                .with(AttributeLists::addHeadingIdsTo)
                .build();
        Map<String, RepoPath> imports = new TreeMap<>(aliases);
        imports.put("/", root);
        this.mdx = Mdx.builder(root, imports, components, List.of())
                .with(common)
                .component("PackageManagers", Component.block(PackageManagers::render))
                .build();
        this.markdoc = Dialect.builder()
                .indentation(Indentation.FREE)
                .pass(MarkdocTags::asElements)
                .with(common)
                .build();
    }

    @Override
    public String toMarkdown(PageContext context) {
        Dialect dialect = switch (context.page().source().extension()) {
            case "mdx" -> mdx;
            case "mdoc" -> markdoc;
            default -> markdown;
        };
        return dialect.toMarkdown(context);
    }
}
