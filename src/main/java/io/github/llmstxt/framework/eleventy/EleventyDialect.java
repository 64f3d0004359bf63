package io.github.llmstxt.framework.eleventy;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.templated.CommonShortcodes;
import io.github.llmstxt.framework.templated.PageHost;
import io.github.llmstxt.framework.templated.UnknownShortcode;
import io.github.llmstxt.language.markdown.AttributeLists;
import io.github.llmstxt.language.markdown.ColonContainer;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Indentation;
import io.github.llmstxt.language.markdown.Place;
import io.github.llmstxt.language.template.Arguments;
import io.github.llmstxt.language.template.Cursor;
import io.github.llmstxt.language.template.Node;
import io.github.llmstxt.language.template.Renderer;
import io.github.llmstxt.language.template.Shortcode;
import io.github.llmstxt.language.template.Syntax;
import io.github.llmstxt.language.template.Values;
import java.util.List;
import java.util.Optional;

/** Eleventy's Liquid or Nunjucks, then Markdown or HTML, for one page. Follows {@code Engines/Markdown.js}. */
final class EleventyDialect extends PageHost {
    private static final Dialect MARKDOWN = Dialect.builder()
            .indentation(Indentation.FREE)
            .block(ColonContainer.rule(ColonContainer::asAlert))
            .with(AttributeLists::addTo)
            .build();

    /** What the pages of a site share. {@code collections} holds the pages by tag. */
    record Shared(EleventyConfig config, Extensions extensions, Data globals, Data collections) {}

    private final Shared site;
    private final Data data;
    private final Syntax syntax;

    private EleventyDialect(PageContext context, Shared site, Data data, Syntax syntax) {
        super(context);
        this.site = site;
        this.data = data;
        this.syntax = syntax;
    }

    /** Eleventy turns off indented code blocks, so its Markdown and its HTML are read alike. */
    static Content of(EleventyPage page, Shared site) {
        return context -> page.syntax()
                .map(syntax -> new EleventyDialect(context, site, page.data(), syntax).convert(syntax, MARKDOWN))
                .orElseGet(() -> MARKDOWN.toMarkdown(context));
    }

    @Override
    public Data variable(String name) {
        return switch (name) {
            case "collections" -> site.collections();
            case "pagination", "eleventy" -> new Data.Unknown(name, 0);
            default -> site.globals().get(name).overriddenBy(data.get(name));
        };
    }

    @Override
    public Optional<Data> filter(String name, Data input, Arguments arguments) {
        return name.equals("highlight") && input.text().isPresent()
                ? Optional.of(Data.of(inserts().code(arguments.text(0), CommonShortcodes.dedented(Values.text(input)))))
                : site.extensions()
                        .filter(name, input, arguments)
                        .filter(result -> !result.isUnknown() || !isProse(input));
    }

    @Override
    public String tag(Node.Tag tag, Renderer renderer) {
        if (tag.name().equals("css") || tag.name().equals("js")) {
            return "";
        }
        if (tag.name().equals("highlight")) {
            return highlight(tag, renderer);
        }
        Arguments arguments = renderer.arguments(new Cursor(tag.arguments()));
        if (List.of("include", "render", "renderFile").contains(tag.name())) {
            return include(tag, arguments, renderer);
        }
        Shortcode code = shortcode(tag, arguments, renderer);
        return CommonShortcodes.mapped(code, inserts())
                .or(() -> CommonShortcodes.known(code, inserts()))
                .or(() -> ownShortcode(code))
                .orElseGet(() -> UnknownShortcode.render(code, inserts()));
    }

    /** A result that has lost the content is of no use. */
    private Optional<String> ownShortcode(Shortcode code) {
        Optional<String> content = code.content().map(passage -> inserts().source(passage, passage.text()));
        return site.extensions()
                .shortcode(code.name(), content, code.arguments())
                .filter(text -> text.contains(content.orElse("")));
    }

    private String include(Node.Tag tag, Arguments arguments, Renderer renderer) {
        Place place = new Place(renderer.file(), tag.line());
        String name = arguments.get(0).text().orElseGet(() -> new Cursor(tag.arguments()).word("./-"));
        EleventyConfig config = site.config();
        List<RepoPath> folders = name.startsWith(".")
                ? List.of(place.file().parent(), config.root())
                : List.of(config.includes(), config.input(), config.root());
        Optional<RepoPath> found = folders.stream()
                .flatMap(folder -> context().repository().firstFile(folder, name, name + ".liquid").stream())
                .findFirst();
        if (found.isEmpty() && tag.arguments().contains("ignore missing")) {
            return "";
        }
        if (found.isEmpty()
                && syntax == Syntax.NUNJUCKS
                && arguments.get(0).text().isEmpty()) {
            return unknown(tag.written(), place);
        }
        return include(found.orElse(folders.get(0).resolve(name)), arguments.named(), place, renderer);
    }
}
