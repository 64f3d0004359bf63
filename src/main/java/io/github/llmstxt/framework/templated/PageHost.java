package io.github.llmstxt.framework.templated;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.markdown.Place;
import io.github.llmstxt.language.template.Arguments;
import io.github.llmstxt.language.template.Cursor;
import io.github.llmstxt.language.template.Host;
import io.github.llmstxt.language.template.Inserts;
import io.github.llmstxt.language.template.Node;
import io.github.llmstxt.language.template.Renderer;
import io.github.llmstxt.language.template.Shortcode;
import io.github.llmstxt.language.template.Syntax;
import io.github.llmstxt.language.template.Values;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What Jekyll and Eleventy share in rendering one page's templates. */
public abstract class PageHost implements Host {
    private static final Pattern TWO_WORDS = Pattern.compile("\\p{L} \\p{L}");
    private static final Pattern IDENTIFIER = Pattern.compile("\\p{Lu}[\\w:#.?!]*+");

    private final Inserts inserts;
    private final Set<String> reportedAsUndecided = new HashSet<>();

    protected PageHost(PageContext context) {
        this.inserts = new Inserts(context);
    }

    protected final Inserts inserts() {
        return inserts;
    }

    protected final PageContext context() {
        return inserts.context();
    }

    /** Runs the page's templates, then converts what they give. */
    public final String convert(Syntax syntax, Dialect dialect) {
        return inserts.convert(
                new Renderer(syntax, this).render(Passage.of(context().source())), dialect);
    }

    @Override
    public final String markdown(String text, Place place) {
        return inserts.markdown(Passage.at(text, place));
    }

    @Override
    public final String unknown(String written, Place place) {
        return inserts.missing("`" + Markup.oneLine(written) + "`", written, place);
    }

    @Override
    public final void undecided(String written, Place place) {
        if (!reportedAsUndecided.add(written)) {
            return;
        }
        context()
                .report(SourceRule.NEEDS_BUILD.at(
                        place.file().value(),
                        place.line(),
                        "Only the site's build can work out `" + Markup.oneLine(written)
                                + "`, so the text may differ from the site's. Build the site and pass --html."));
    }

    /** Words and names are worth more unfiltered than left out, whereas a path or a list would mislead. */
    @Override
    public final Data unknownFilter(String name, Data input, Place place) {
        if (!isProse(input) && !IDENTIFIER.matcher(input.text().orElse("")).matches()) {
            return new Data.Unknown(name, 0);
        }
        undecided("| " + name, place);
        return input;
    }

    protected static boolean isProse(Data value) {
        return value.text().filter(text -> TWO_WORDS.matcher(text).find()).isPresent();
    }

    protected final Shortcode shortcode(Node.Tag tag, Arguments arguments, Renderer renderer) {
        Place place = new Place(renderer.file(), tag.line());
        Optional<Passage> content =
                tag.children().map(children -> Passage.of(renderer.render(children), place.file(), place.line()));
        return new Shortcode(tag.name(), arguments, content, tag.written(), place);
    }

    /** {@code {% highlight ruby linenos %}}, whose language is a bare word. */
    protected final String highlight(Node.Tag tag, Renderer renderer) {
        String language = new Cursor(tag.arguments()).word("+#.-");
        return inserts.code(
                language,
                CommonShortcodes.dedented(renderer.render(tag.children().orElse(List.of()))));
    }

    /** Renders another file in place; one that cannot be read is a finding. */
    protected final String include(RepoPath file, Map<String, Data> locals, Place place, Renderer renderer) {
        // A file may include itself with other arguments, to render a tree; the limit on depth ends any that never
        // stops.
        boolean hasArguments = locals.values().stream().anyMatch(value -> Values.size(value) > 0);
        return context()
                .include(
                        file,
                        hasArguments ? "level " + renderer.depth() : "",
                        place.file(),
                        place.line(),
                        text -> renderer.render(text, file, 1, locals))
                .orElse("");
    }
}
