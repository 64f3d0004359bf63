package io.github.llmstxt.framework.jekyll;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.framework.templated.CommonShortcodes;
import io.github.llmstxt.framework.templated.Kramdown;
import io.github.llmstxt.framework.templated.PageHost;
import io.github.llmstxt.framework.templated.UnknownShortcode;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Element;
import io.github.llmstxt.language.markdown.Indentation;
import io.github.llmstxt.language.markdown.Place;
import io.github.llmstxt.language.template.Arguments;
import io.github.llmstxt.language.template.Cursor;
import io.github.llmstxt.language.template.Node;
import io.github.llmstxt.language.template.Renderer;
import io.github.llmstxt.language.template.Shortcode;
import io.github.llmstxt.language.template.Syntax;
import io.github.llmstxt.language.template.Values;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Jekyll's Liquid, then kramdown, for one page. Follows {@code renderer.rb} and {@code tags/include.rb}. */
final class JekyllDialect extends PageHost {
    private static final Dialect KRAMDOWN =
            Dialect.builder().with(Kramdown::addTo).build();
    private static final Dialect HTML =
            Dialect.builder().indentation(Indentation.FREE).build();
    private static final Pattern INCLUDED_NAME = Pattern.compile("(?:\\{\\{[^{}]*+}}|\\S)*+");

    private final JekyllVariables variables;
    private final Data page;

    private JekyllDialect(PageContext context, JekyllVariables variables, Data page) {
        super(context);
        this.variables = variables;
        this.page = page;
    }

    static Content of(JekyllFile file, Route route, JekyllVariables variables) {
        return context -> {
            Dialect dialect = variables.config().isMarkdown(file.source()) ? KRAMDOWN : HTML;
            return file.fields().get("render_with_liquid").isFalse()
                    ? dialect.toMarkdown(context)
                    : new JekyllDialect(context, variables, variables.page(file, route))
                            .convert(Syntax.LIQUID, dialect);
        };
    }

    @Override
    public Data variable(String name) {
        return switch (name) {
            case "site" -> variables.site();
            case "page" -> page;
            case "jekyll" ->
                Data.of(Map.of(
                        "environment", Data.of(context().settings().env().getOrDefault("JEKYLL_ENV", "production"))));
            case "paginator" -> new Data.Unknown(name, 0);
            default -> Data.ABSENT;
        };
    }

    @Override
    public Optional<Data> filter(String name, Data input, Arguments arguments) {
        boolean absolute = name.equals("absolute_url");
        if (!absolute && !name.equals("relative_url")) {
            return Optional.empty();
        }
        String path = Values.text(input);
        SiteUrl url = context().site().url();
        String below = url.basePath() + (path.startsWith("/") ? path.substring(1) : path);
        return Optional.of(
                input.isAbsent() || Urls.hasScheme(path) ? input : Data.of((absolute ? url.origin() : "") + below));
    }

    @Override
    public String tag(Node.Tag tag, Renderer renderer) {
        Place place = new Place(renderer.file(), tag.line());
        return switch (tag.name()) {
            case "highlight" -> highlight(tag, renderer);
            case "link", "post_url" ->
                link(
                        tag,
                        renderer.render(tag.arguments(), place.file(), place.line(), Map.of())
                                .strip(),
                        place);
            case "include", "include_cached", "include_relative" -> include(tag, renderer, place);
            default -> pluginTag(shortcode(tag, looseArguments(tag, renderer), renderer));
        };
    }

    /** Plugins read their arguments as they like, and mostly take a bare word for itself. */
    private static Arguments looseArguments(Node.Tag tag, Renderer renderer) {
        Arguments evaluated = renderer.arguments(new Cursor(tag.arguments()));
        boolean isQuoted = tag.arguments().startsWith("\"") || tag.arguments().startsWith("'");
        return isQuoted && evaluated.positional().stream().noneMatch(Data::isAbsent)
                ? evaluated
                : new Arguments(Arguments.ofWords(tag.arguments()).positional(), evaluated.named());
    }

    private String pluginTag(Shortcode code) {
        return CommonShortcodes.mapped(code, inserts())
                .or(() -> CommonShortcodes.known(code, inserts()))
                .orElseGet(() -> UnknownShortcode.render(code, inserts()));
    }

    /** Jekyll 3, which GitHub Pages runs, leaves it to the author to put {@code baseurl} first. */
    private String link(Node.Tag tag, String target, Place place) {
        if (target.contains(Element.INSERT_MARK)) {
            return unknown(tag.written(), place);
        }
        Optional<Route> route = tag.name().equals("link") ? variables.link(target) : variables.post(target);
        if (route.isEmpty()
                && !context().repository().isFile(variables.config().source().resolve(target))) {
            context()
                    .report(SourceRule.BROKEN_LINK.at(
                            place.file().value(),
                            place.line(),
                            "`" + tag.written() + "` names no file. Correct its path."));
        }
        return "/" + Urls.encodePath(route.orElse(Route.of(target)).path());
    }

    private String include(Node.Tag tag, Renderer renderer, Place place) {
        Matcher written = INCLUDED_NAME.matcher(tag.arguments());
        int end = written.lookingAt() ? written.end() : 0;
        String name = renderer.render(tag.arguments().substring(0, end), place.file(), place.line(), Map.of());
        if (name.contains(Element.INSERT_MARK)) {
            return unknown(tag.written(), place);
        }
        Arguments arguments = renderer.arguments(new Cursor(tag.arguments().substring(end)));
        JekyllConfig config = variables.config();
        boolean relative = tag.name().equals("include_relative");
        RepoPath file = relative
                ? context().page().source().sibling(name)
                : config.folder("includes_dir", "_includes").resolve(name);
        Shortcode code = new Shortcode(file.stem(), arguments, Optional.empty(), tag.written(), place);
        boolean inTheme = !relative
                && !context().repository().isFile(file)
                && !context().repository().isForbidden(file)
                && !config.get("theme").or(config.get("remote_theme")).isAbsent();
        return CommonShortcodes.mapped(code, inserts())
                .or(() -> inTheme || CommonShortcodes.isAlert(code)
                        ? CommonShortcodes.known(code, inserts())
                        : Optional.empty())
                .orElseGet(() -> inTheme
                        ? UnknownShortcode.render(code, inserts())
                        : include(file, Map.of("include", Data.of(arguments.named())), place, renderer));
    }
}
