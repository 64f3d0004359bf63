package io.github.llmstxt.language.template;

import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.language.markdown.ComponentCall;
import io.github.llmstxt.language.markdown.Conversion;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Element;
import io.github.llmstxt.language.markdown.Inline;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.markdown.Place;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One page's marks for what its templates gave. As in Hugo, a shortcode stands in the Markdown as one word and is
 * rendered apart, so its content may be indented in any way without breaking the list or table around it.
 */
public final class Inserts {
    private static final String OPEN = Element.INSERT_MARK;
    private static final Pattern MARK = Pattern.compile(Pattern.quote(OPEN) + "\\d{1,9}}");

    private record Insert(Function<Conversion, String> markdown, String inCode) {}

    private final Map<String, Insert> inserts = new HashMap<>();
    private final PageContext context;

    /** Text of the page that looks like a mark. No insert takes such a mark, so the text stays. */
    private final Set<String> lookalikes;

    private int nextNumber;

    public Inserts(PageContext context) {
        this.context = context;
        this.lookalikes = MARK.matcher(context.source().body())
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    public PageContext context() {
        return context;
    }

    /** A mark for source that is converted apart from the text around it. In code it stands for {@code inCode}. */
    public String source(Passage source, String inCode) {
        return finished(conversion -> conversion.convertFile(source, conversion.scope()), inCode);
    }

    /** A mark for a component that holds the shortcode's content. */
    public String component(ComponentCall call, Shortcode code) {
        Passage content = code.content().orElse(Passage.at("", code.place()));
        return finished(
                conversion -> conversion.render(call, content, code.place()),
                code.content().isPresent() ? code.text() : code.written());
    }

    /** Markdown of several lines is converted apart, so that its indentation and a template's leave each other alone. */
    public String markdown(Passage text) {
        return text.text().strip().contains("\n") ? source(text, text.text()) : text.text();
    }

    public String code(String info, String code) {
        return finished(conversion -> Markup.fence(info, plain(code)), code);
    }

    /** A mark for what only a build can give: a finding in prose, and in code left as it was written. */
    public String missing(String what, String written, Place place) {
        return finished(conversion -> conversion.needsBuild(what, place), written);
    }

    public String finished(Function<Conversion, String> markdown, String inCode) {
        String mark;
        do {
            mark = OPEN + nextNumber++ + "}";
        } while (lookalikes.contains(mark));
        inserts.put(mark, new Insert(markdown, plain(inCode)));
        return mark;
    }

    /** Converts the page's expanded text. */
    public String convert(Passage text, Dialect dialect) {
        if (inserts.isEmpty()) {
            return dialect.convert(text, context);
        }
        return plain(dialect.toBuilder()
                .inline('{', this::render)
                .code((block, conversion) ->
                        block.withCode(plain(block.code().text())).withInfo(plain(block.info())))
                .links((url, place, conversion) -> replaceMarks(
                        url, insert -> Markup.oneLine(insert.markdown().apply(conversion))))
                .build()
                .convert(text, context));
    }

    /** The text as code shows it. */
    public String plain(String text) {
        return replaceMarks(text, Insert::inCode);
    }

    private String replaceMarks(String text, Function<Insert, String> replacement) {
        if (!text.contains(OPEN)) {
            return text;
        }
        return MARK.matcher(text)
                .replaceAll(mark -> Matcher.quoteReplacement(
                        charged(find(mark).map(replacement).orElseGet(mark::group))));
    }

    private Optional<Insert> find(MatchResult mark) {
        return Optional.ofNullable(inserts.get(mark.group()));
    }

    private String charged(String text) {
        context.countExpansion(text.length(), context.page().source(), 1);
        return text;
    }

    private boolean render(Inline at) {
        Matcher mark = at.startsWith(OPEN) ? at.match(MARK) : null;
        if (mark == null) {
            return false;
        }
        String markdown = charged(find(mark)
                .map(insert -> insert.markdown().apply(at.conversion()))
                .orElseGet(mark::group));
        boolean isBlock = markdown.contains("\n")
                || (!markdown.isEmpty() && at.standsAlone(mark.end()) && "-*#>".indexOf(markdown.charAt(0)) >= 0);
        return isBlock ? at.replaceWithBlocks(mark.end(), markdown) : at.replace(mark.end(), markdown);
    }
}
