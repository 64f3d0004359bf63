package io.github.llmstxt.framework.hugo;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.source.Budget;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.templated.CommonShortcodes;
import io.github.llmstxt.framework.templated.UnknownShortcode;
import io.github.llmstxt.language.gotemplate.GoTemplate;
import io.github.llmstxt.language.markdown.AttributeLists;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Indentation;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.markdown.Place;
import io.github.llmstxt.language.markdown.TitledAlerts;
import io.github.llmstxt.language.template.Arguments;
import io.github.llmstxt.language.template.Inserts;
import io.github.llmstxt.language.template.Node;
import io.github.llmstxt.language.template.Shortcode;
import io.github.llmstxt.language.template.Values;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Expands one page's shortcodes, then converts it as Goldmark reads it. Follows {@code hugolib/shortcode.go}. */
final class HugoDialect {
    private static final Dialect GOLDMARK = Dialect.builder()
            .block(TitledAlerts.RULE)
            .with(AttributeLists::addTo)
            .build();
    private static final Dialect HTML =
            Dialect.builder().indentation(Indentation.FREE).build();
    private static final Pattern SHOWS_CODE =
            Pattern.compile("\\b(highlight|transform\\.Highlight|transform\\.Remarshal) [^\"]|<pre\\b");

    private final HugoSite site;
    private final HugoPage page;
    private final Inserts inserts;
    private final PageContext context;
    private final References references;
    private final FileShortcodes files;
    private final Budget budget = Budget.forTemplates();

    private HugoDialect(HugoSite site, HugoPage page, PageContext context) {
        this.site = site;
        this.page = page;
        this.context = context;
        this.inserts = new Inserts(context);
        this.references = new References(site, page, context);
        this.files = new FileShortcodes(site, page, inserts, this::expand);
    }

    static Content of(HugoSite site, HugoPage page) {
        return context -> new HugoDialect(site, page, context).convert();
    }

    private String convert() {
        RepoPath source = page.file().source();
        String format = page.fields().get("markup").nonBlankText().orElse(source.extension());
        boolean isHtml = format.startsWith("htm");
        if (!isHtml && !Set.of("md", "markdown", "mdown", "goldmark").contains(format)) {
            context.report(
                    SourceRule.NEEDS_BUILD.at(
                            source.value(),
                            1,
                            "Only Markdown and HTML content is converted, so this page's text is left out. Build the site and pass --html."));
            return "";
        }
        Dialect dialect = (isHtml ? HTML : GOLDMARK)
                .toBuilder()
                        .links((url, place, conversion) -> references.link(url))
                        .inline('[', references::dropPrivateLink)
                        .build();
        return inserts.convert(expand(Passage.of(context.source())), dialect);
    }

    private Passage expand(Passage text) {
        return text.text().contains("{{") ? expand(ShortcodeScanner.scan(text), text.place(), Optional.empty()) : text;
    }

    private Passage expand(List<Node> nodes, Place start, Optional<Shortcode> parent) {
        Passage.Builder expanded = Passage.builder();
        String margin = "";
        int ordinal = 0;
        for (Node node : nodes) {
            if (node instanceof Node.Text text) {
                expanded.append(Passage.of(text.text(), start.file(), text.line()));
                String lastLine = text.text().substring(text.text().lastIndexOf('\n') + 1);
                margin = lastLine.isBlank() ? lastLine : "";
            } else if (node instanceof Node.Tag tag) {
                Passage result = shortcode(tag, new Place(start.file(), tag.line()), parent, ordinal++);
                // Hugo indents the whole of what an indented shortcode gives.
                boolean indents = tag.children().isEmpty() && !margin.isEmpty();
                Passage placed =
                        indents ? result.withText(Values.replace(result.text(), "\n", "\n" + margin, budget)) : result;
                context.countExpansion(placed.text().length(), start.file(), tag.line());
                expanded.append(placed);
            }
        }
        return expanded.build(start);
    }

    private Passage shortcode(Node.Tag tag, Place place, Optional<Shortcode> parent, int ordinal) {
        char delimiter = tag.arguments().charAt(0);
        String rest = tag.arguments().substring(1);
        Shortcode head = new Shortcode(tag.name(), Arguments.ofWords(rest), Optional.empty(), tag.written(), place);
        if (tag.name().equals("comment") || (isVariant(head) && !picksVariant(head))) {
            return Passage.at("", place);
        }
        Optional<Passage> content = tag.children().map(children -> expand(children, place, Optional.of(head)));
        budget.moveTo(place.file(), place.line());
        budget.spend(1);
        Shortcode code = new Shortcode(tag.name(), head.arguments(), content, tag.written(), place);
        Optional<String> mapped = CommonShortcodes.mapped(code, inserts);
        if (mapped.isEmpty() && isVariant(code) && content.isPresent()) {
            return content.get()
                    .fromLine(
                            code.text().startsWith("\n") ? 1 : 0,
                            code.text().contains("\n") ? code.text().strip() : code.text());
        }
        return mapped.or(() -> value(code))
                .map(text -> Passage.at(text, place))
                .or(() -> files.expand(code))
                .orElseGet(() -> Passage.at(
                        component(
                                parent.map(group -> asTabOf(group, code, ordinal))
                                        .orElse(code),
                                delimiter == '%'),
                        place));
    }

    private boolean isVariant(Shortcode code) {
        return code.name().equals("variant") && site.variant().isPresent();
    }

    private boolean picksVariant(Shortcode code) {
        String name = site.variant().orElseThrow().name();
        return code.arguments().positional().stream()
                .anyMatch(names -> List.of(Values.text(names).split("\\s+")).contains(name));
    }

    /** The shortcodes that stand for a piece of text, and so work in links and in code too. */
    private Optional<String> value(Shortcode code) {
        String first = code.arguments().text(0);
        String key = first.toLowerCase(Locale.ROOT);
        Data params = page.config().get("params");
        return switch (code.name().toLowerCase(Locale.ROOT)) {
            case "ref", "relref" ->
                Optional.of(references.ref(
                        code.arguments().first(0, "path").orElse(""),
                        code.arguments().first("lang"),
                        code.place()));
            case "param", "siteparam" ->
                Values.at(page.params(), key).or(Values.at(params, key)).text();
            case "section" -> code.content().isEmpty() ? Optional.of("") : Optional.empty();
            case "key" ->
                site.variant()
                        .flatMap(variant -> Optional.ofNullable(variant.values().get(first))
                                .or(() -> params.get("key")
                                        .get(key)
                                        .get(variant.name())
                                        .text()));
            default -> Optional.empty();
        };
    }

    /** Hextra lists the labels on the group; Docsy's tabs hold code unless they say that they hold text. */
    private static Shortcode asTabOf(Shortcode group, Shortcode code, int ordinal) {
        if (!code.name().equals("tab")) {
            return code;
        }
        Arguments shared = group.arguments();
        Data label = Values.texts(List.of(Values.text(shared.get("items")).split(",")))
                .get(ordinal);
        Shortcode tab = label.nonBlankText().isPresent() ? code.with("name", label) : code;
        Function<String, String> option =
                name -> Values.text(code.arguments().get(name).or(shared.get(name)));
        if (!group.name().equals("tabpane")
                || option.apply("text").equals("true")
                || option.apply("code").equals("false")) {
            return tab;
        }
        String header = option.apply("langEqualsHeader").equals("true")
                ? code.arguments().first(0, "header").orElse("")
                : "text";
        return tab.with(
                "codelang",
                Data.of(option.apply("lang").isEmpty() ? header.toLowerCase(Locale.ROOT) : option.apply("lang")));
    }

    private String component(Shortcode code, boolean givesMarkdown) {
        Optional<ShortcodeTemplates.Template> template = site.templates().shortcode(code.name(), page.type());
        boolean showsCode = !code.text().isBlank()
                && template.filter(own -> SHOWS_CODE.matcher(own.source()).find())
                        .isPresent();
        return CommonShortcodes.known(code, inserts)
                .or(() -> showsCode ? Optional.of(CommonShortcodes.code(code, inserts)) : Optional.empty())
                .or(() -> ownTemplate(code, givesMarkdown))
                .orElseGet(() -> code.name().endsWith(".inline")
                        ? inserts.missing("<" + code.name() + ">", code.written(), code.place())
                        : UnknownShortcode.render(code, inserts));
    }

    /** What the site's own template gives, if all that it uses is known and the content is part of it. */
    private Optional<String> ownTemplate(Shortcode code, boolean givesMarkdown) {
        boolean isInline = code.name().endsWith(".inline");
        String inner = isInline || code.text().isBlank() ? "" : code.text();
        String mark = inner.contains("\n")
                ? inserts.source(code.content().orElseThrow().withText(inner.replaceFirst("^[ \t]+", "")), inner)
                : inner;
        Optional<ShortcodeTemplates.Template> template = isInline
                ? Optional.of(ShortcodeTemplates.Template.parse(
                        code.text(), code.place().file()))
                : site.templates().shortcode(code.name(), page.type());
        TemplateObjects objects = new TemplateObjects(site, page, inserts, references, files, code.place());

        return template.flatMap(own -> GoTemplate.run(own.nodes(), objects.shortcode(code, mark), objects, budget))
                .filter(output -> output.contains(mark.strip()))
                .map(String::strip)
                .map(output -> givesMarkdown || !output.contains("<") ? output : html(output, code.place()));
    }

    /** A template's indentation would make code of its HTML, so it goes unless some of it is code's own. */
    private String html(String output, Place place) {
        boolean keepsLayout = Stream.of("<pre", "<textarea", "```", "~~~").anyMatch(output::contains);
        String flush = keepsLayout ? output : output.lines().map(String::strip).collect(Collectors.joining("\n"));
        return inserts.source(Passage.at(flush, place), output);
    }
}
