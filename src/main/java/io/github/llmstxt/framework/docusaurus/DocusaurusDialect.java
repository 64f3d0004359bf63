package io.github.llmstxt.framework.docusaurus;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.SourceFile;
import io.github.llmstxt.language.markdown.AttributeLists;
import io.github.llmstxt.language.markdown.BookIncludes;
import io.github.llmstxt.language.markdown.CodeBlock;
import io.github.llmstxt.language.markdown.CodeImports;
import io.github.llmstxt.language.markdown.ColonContainer;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Edits;
import io.github.llmstxt.language.markdown.Indentation;
import io.github.llmstxt.language.markdown.LineScanner;
import io.github.llmstxt.language.markdown.Lines;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.markdown.mdx.Mdx;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Docusaurus's Markdown: MDX or CommonMark, with admonitions, magic comments and the theme's components. Follows the
 * MDX loader's {@code processor.ts}.
 */
public final class DocusaurusDialect implements Content {
    private static final Pattern NPM_TO_YARN = Pattern.compile("\\s+npm2yarn\\b");

    private final Dialect mdx;
    private final Dialect commonMark;
    private final String format;

    private DocusaurusDialect(RepoPath siteRoot, Data siteConfig, Dialect.LinkFilter links) {
        MagicComments magicComments =
                new MagicComments(siteConfig.get("themeConfig").get("prism").get("magicComments"));
        Consumer<Dialect.Builder> common = dialect -> dialect.block(ColonContainer.rule(ColonContainer::asAlert))
                .fence(magicComments::renderMarked)
                .code(new BookIncludes(siteRoot))
                .code(new CodeImports(siteRoot))
                .code((block, conversion) -> magicComments.hide(block))
                .code((block, conversion) -> withoutPluginFlag(block))
                .links(links)
                .links((url, place, conversion) ->
                        url.startsWith("pathname://") ? url.substring("pathname://".length()) : url);
        this.format = siteConfig.get("markdown").get("format").text().orElse("mdx");
        // The bundler looks for an import with a leading slash in the site's folder.
        Map<String, RepoPath> aliases = Map.of("@site/", siteRoot, "/", siteRoot);
        this.mdx = Mdx.builder(siteRoot, aliases, (text, conversion) -> unwrapMdxCodeBlocks(text))
                .with(common)
                .with(ThemeComponents::addTo)
                .build();
        this.commonMark = Dialect.builder()
                .with(common)
                .with(AttributeLists::addHeadingIdsTo)
                .build();
    }

    public static Content of(RepoPath siteRoot, Data siteConfig) {
        return of(siteRoot, siteConfig, (url, place, conversion) -> url);
    }

    /** {@code links} sees each link first. */
    static Content of(RepoPath siteRoot, Data siteConfig, Dialect.LinkFilter links) {
        return new DocusaurusDialect(siteRoot, siteConfig, links);
    }

    @Override
    public String toMarkdown(PageContext context) {
        SourceFile source = context.source();
        String chosen = source.frontMatter().get("mdx").get("format").text().orElse(format);
        boolean isPlain = chosen.equals("md")
                || (chosen.equals("detect") && !source.path().extension().equals("mdx"));
        return ApiPages.convert(source, context)
                .orElseGet(() -> (isPlain ? commonMark : mdx).convert(Passage.of(source), context));
    }

    private static CodeBlock withoutPluginFlag(CodeBlock block) {
        return block.info().contains("npm2yarn")
                ? block.withInfo(NPM_TO_YARN.matcher(block.info()).replaceFirst(""))
                : block;
    }

    /** Such a fence only hides MDX from other tools. A tag may open in one and close in another. */
    private static Passage unwrapMdxCodeBlocks(Passage page) {
        String text = page.text();
        if (!text.contains("mdx-code-block")) {
            return page;
        }
        Edits edits = new Edits(text);
        boolean unwrapping = false;
        for (LineScanner line = LineScanner.of(text, Indentation.FREE); line.next(); ) {
            if (line.kind() == LineScanner.Kind.FENCE_OPEN) {
                String info = text.substring(Lines.runEnd(text, line.content()), line.end());
                unwrapping = info.strip().equals("mdx-code-block");
            }
            if (unwrapping && line.isCode() && line.kind() != LineScanner.Kind.FENCED) {
                edits.blank(line.content(), line.end());
            }
        }
        return page.withText(edits.apply());
    }
}
