package io.github.llmstxt.language.rst;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.markdown.AttributeLists;
import io.github.llmstxt.language.markdown.Block;
import io.github.llmstxt.language.markdown.BlockRule;
import io.github.llmstxt.language.markdown.CodeBlock;
import io.github.llmstxt.language.markdown.ColonContainer;
import io.github.llmstxt.language.markdown.Conversion;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Indentation;
import io.github.llmstxt.language.markdown.Inline;
import io.github.llmstxt.language.markdown.Lines;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.markdown.Place;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * MyST, as a dialect of the Markdown engine whose directives and roles are those of reStructuredText. Follows
 * myst-parser's {@code mdit_to_docutils/base.py}.
 */
final class MystWriter implements SyntaxWriter {
    /** For raw HTML, where indentation means nothing. */
    static final Dialect HTML = Dialect.builder().indentation(Indentation.FREE).build();

    private static final Pattern ROLE = Pattern.compile("\\{([\\w:+-]+)}(?=`)");
    private static final Pattern SUBSTITUTION = Pattern.compile("\\{\\{\\s*([^{}]+?)\\s*}}");
    private static final Pattern SPAN = Pattern.compile("\\[([^\\[\\]]+)]\\{[.#][^{}]*}");
    private static final Pattern UNTITLED_LINK =
            Pattern.compile("\\[]\\(<?(?<url>[^()\\s<>]+)>?\\)|<(?<autolink>(?:project|path|inv):[^<>\\s]+)>");

    /** A link to a bare name, or into another project's inventory. With a file's suffix, it is left for the site to resolve. */
    private static final Pattern LINK_TO_NAME = Pattern.compile(
            "\\[(?<text>[^\\[\\]]++)]\\((?<name>inv:[^()\\s]++|\\w[\\w.-]*+)(?<!\\.(?:md|rst|ipynb|html|pdf|txt|xml|json|zip))\\)");

    private final PageWriter page;
    private final Dialect dialect;

    /** The conversion that called a hook, which nested text must join to see its link definitions and its depth. */
    private @Nullable Conversion running;

    MystWriter(PageWriter page) {
        this.page = page;
        Dialect.Builder builder = Dialect.builder()
                .fence(this::fence)
                .block(ColonContainer.rule(this::colonFence))
                .block(BlockRule.of(
                        "%",
                        "% *llms-txt-ignore-start", block -> {
                            block.takeUntil(line -> line.matches("% *llms-txt-ignore-end"));
                            return "";
                        }))
                .with(MystBlocks::addUnseenLines)
                .inline('{', this::role)
                .inline('[', this::untitledLink)
                .inline('[', this::unresolvedLink)
                .inline('<', this::untitledLink)
                .links((written, place, conversion) ->
                        resolve(written, place).map(Links.Link::url).orElse(written));
        addExtensions(
                builder,
                page.project.config().values().get("myst_enable_extensions").texts());
        this.dialect = builder.build();
    }

    private void addExtensions(Dialect.Builder builder, List<String> enabled) {
        if (enabled.contains("substitution")) {
            builder.inline('{', this::substitution);
        }
        if (enabled.contains("attrs_inline") || enabled.contains("attrs_block")) {
            builder.inline('[', MystWriter::span).with(AttributeLists::addTo);
        }

        if (enabled.contains("deflist")) {
            builder.block(BlockRule.of(":", "(?<marker>: +)(?<text>.*)", this::definition)
                    .indenting());
        }
        if (enabled.contains("fieldlist")) {
            builder.block(BlockRule.of(":", ":(?<name>[^:\\s][^:]*):(?: +(?<text>.*))?", this::field)
                    .indenting());
        }
    }

    private String definition(Block block) {
        SourceLines body =
                lines(block.takeIndented(block.group("marker").length())).after(block.group("text"));
        return Markup.item("-", within(block.conversion()).blocks(body));
    }

    private String field(Block block) {
        SourceLines body = lines(block.takeIndented()).after(block.group("text"));
        return Fields.write(block.group("name"), body, within(block.conversion()));
    }

    @Override
    public Syntax syntax() {
        return Syntax.MYST;
    }

    @Override
    public String blocks(SourceLines lines) {
        Passage text = Passage.of(lines.joined() + "\n", lines.file(), lines.firstLine());
        return running == null ? dialect.convert(text, page.context) : running.convertFile(text, running.scope());
    }

    @Override
    public String inline(String text, Place place) {
        return Objects.requireNonNull(running, "only a directive has inline text")
                .convertInline(text, place);
    }

    private MystWriter within(Conversion conversion) {
        running = conversion;
        return this;
    }

    private static SourceLines lines(Passage passage) {
        return SourceLines.of(passage.place().file(), passage.place().line(), passage.text());
    }

    private Optional<String> fence(CodeBlock block, Conversion conversion) {
        Matcher name = MystBlocks.DIRECTIVE.matcher(block.info());
        if (name.matches() && !name.group("name").startsWith(".")) {
            return Optional.of(directive(name.group("name"), name.group("argument"), block.code(), conversion));
        }
        // The spelling of recommonmark, which came before MyST.
        return block.language().equals("eval_rst")
                ? Optional.of(directive("eval-rst", "", block.code(), conversion))
                : Optional.empty();
    }

    private String colonFence(ColonContainer container) {
        Matcher name = MystBlocks.DIRECTIVE.matcher(container.block().group(0).replaceFirst("^:+", ""));
        return name.matches()
                ? directive(name.group("name"), name.group("argument"), container.body(), container.conversion())
                : Markup.custom(container.name(), "", container.content());
    }

    private String directive(String name, String argument, Passage text, Conversion conversion) {
        SourceLines lines = lines(text);
        Directive directive = name.equals("eval-rst")
                ? new Directive(name, lines.slice(0, 0), Map.of(), lines)
                : MystBlocks.directive(name, argument, lines);
        return new Directives(page, within(conversion)).write(directive);
    }

    private boolean role(Inline at) {
        Matcher name = at.match(ROLE);
        int end = name == null ? -1 : at.codeSpanEnd(name.end());
        if (name == null || end < 0) {
            return false;
        }
        int ticks = Lines.runEnd(at.text(), name.end()) - name.end();
        String text = Markup.oneLine(at.text().substring(name.end() + ticks, end - ticks));
        return at.replace(end, page.roles.write(name.group(1), text, at.place()));
    }

    /** A link with no text takes its target's title. */
    private boolean untitledLink(Inline at) {
        Matcher link = at.peek(-1) == '!' ? null : at.match(UNTITLED_LINK);
        if (link == null) {
            return false;
        }
        String written = link.group(at.startsWith("[") ? "url" : "autolink");
        String name = written.substring(written.lastIndexOf('#') + 1);
        return at.replace(
                link.end(),
                resolve(written, at.place())
                        .map(target -> Markup.link(
                                Markup.escape(target.title().isEmpty() ? name : target.title()), target.url()))
                        .orElseGet(() -> Urls.isHttp(written) || written.contains(".md")
                                ? Markup.link("", page.links.written(written, at.place()))
                                : Markup.code(name)));
    }

    /** Keeps only the text of a link to a name that only the build knows, such as a class. As a path it would be dead. */
    private boolean unresolvedLink(Inline at) {
        Matcher link = at.peek(-1) == '!' ? null : at.match(LINK_TO_NAME);
        return link != null
                && !page.project
                        .config()
                        .values()
                        .get("myst_all_links_external")
                        .isTrue()
                && resolve(link.group("name"), at.place()).isEmpty()
                && at.replace(link.end(), at.conversion().convertInline(link.group("text"), at.place()));
    }

    /** A link may name a label, a document with or without its suffix, or a file to download. */
    private Optional<Links.Link> resolve(String written, Place place) {
        String target = written.replaceFirst("^(project|path):", "");
        if (Urls.hasScheme(target) && page.links.label(target).isEmpty()) {
            return Optional.empty();
        }
        String[] parts = Urls.decode(target).split("#", 2);
        if (parts[0].isEmpty()) {
            return parts.length > 1 ? fragment(parts[1]) : Optional.empty();
        }
        RepoPath file = page.links.locate(parts[0], place);
        Optional<RepoPath> source = file.isWithin(page.project.config().sourceFolder())
                ? page.project.document(file.name(), file)
                : Optional.empty();
        Optional<Links.Link> document = source.flatMap(page.links::document);
        if (document.isPresent() && parts.length > 1) {
            return page.links
                    .heading(source.orElseThrow(), parts[1])
                    .or(() -> Optional.of(new Links.Link("", document.get().url() + "#" + Urls.encodePath(parts[1]))));
        }
        if (document.isEmpty() && page.context.repository().isFile(file)) {
            String url = Links.isImage(file) ? page.links.image(parts[0], place) : page.links.download(parts[0], place);
            return Optional.of(new Links.Link(file.name(), url));
        }
        return document.or(() -> page.links.any(parts[0]));
    }

    /** The page's own labels come first, then its headings, then what other documents define. */
    private Optional<Links.Link> fragment(String name) {
        Optional<Links.Link> heading = page.outline.labels.containsKey(Targets.normalize(name))
                ? Optional.empty()
                : page.links.heading(page.context.page().source(), name);
        return heading.or(() -> page.links.label(name))
                .or(() -> page.links.term(name))
                .or(() -> page.links.object(name));
    }

    /** Keeps the text of {@code [text]{.class}}. */
    private static boolean span(Inline at) {
        Matcher span = at.match(SPAN);
        return span != null && at.replace(span.end(), at.conversion().convertInline(span.group(1), at.place()));
    }

    private boolean substitution(Inline at) {
        Matcher use = at.match(SUBSTITUTION);
        if (use == null) {
            return false;
        }
        String name = use.group(1);
        Place place = at.place();
        Conversion conversion = at.conversion();
        boolean alone = at.standsAlone(use.end());
        Optional<String> value = substitutionValue(name)
                .text()
                .flatMap(text -> page.substitute(name, place, () -> conversion.convert(Passage.at(text, place))));
        if (value.isEmpty()) {
            page.needsBuild("{{ " + name + " }}", place);
            return at.keep(use.end());
        }
        return alone
                ? at.replaceWithBlocks(use.end(), value.get())
                : at.replace(use.end(), Markup.flatten(value.get()));
    }

    private Data substitutionValue(String name) {
        Data conf = page.project.config().values();
        if (name.startsWith("env.config.")) {
            return conf.get(name.substring("env.config.".length()));
        }
        Data frontMatter = page.outline.metadata();
        return frontMatter
                .get("myst")
                .get("substitutions")
                .get(name)
                .or(frontMatter.get("substitutions").get(name))
                .or(conf.get("myst_substitutions").get(name));
    }
}
