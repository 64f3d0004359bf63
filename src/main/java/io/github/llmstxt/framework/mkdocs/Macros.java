package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.mkdocs.python.ApiReference;
import io.github.llmstxt.language.markdown.Conversion;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.markdown.Place;
import io.github.llmstxt.language.template.Arguments;
import io.github.llmstxt.language.template.Cursor;
import io.github.llmstxt.language.template.Delimiters;
import io.github.llmstxt.language.template.Host;
import io.github.llmstxt.language.template.Node;
import io.github.llmstxt.language.template.Renderer;
import io.github.llmstxt.language.template.Syntax;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The Jinja of the macros and markdownextradata plugins. A site's own macros and filters need a build. Follows
 * {@code mkdocs_macros/plugin.py}.
 */
final class Macros implements Dialect.Pass {
    /** A heading's {@code {#id}} is no comment, and so is hidden from Jinja. */
    private static final Pattern HEADING_ID = Pattern.compile("\\{(?=#[^\\s-])");

    /** So is a Go template's {@code {{ .Name }}}. */
    private static final Pattern GO_ACTION = Pattern.compile("\\{(?=\\{-? *+[}$.]|\\{[^{}\\n'\"]{0,200}? \\.\\p{L})");

    private static final String HIDDEN_BRACE = "\uFDD2";

    private final RepoPath root;
    private final RepoPath docsDir;
    private final Data config;
    private final Data options;
    private final Delimiters delimiters;

    Macros(RepoPath root, RepoPath docsDir, Data config, Features features) {
        this.root = root;
        this.docsDir = docsDir;
        this.config = config;
        this.options = features.macros();
        this.delimiters = features.delimiters();
    }

    void addTo(Dialect.Builder dialect) {
        dialect.pass(this);
        dropInProse(dialect, delimiters.output(), "([\\w.]++) *+\\(", "macro");
        dropInProse(dialect, delimiters.statement(), "(\\w++)", "tag");
    }

    @Override
    public Passage apply(Passage page, Conversion conversion) {
        String text = page.text();
        if (!isOn(conversion) || !hasTags(text)) {
            return page;
        }
        if (delimiters.comment().equals(Delimiters.STANDARD.comment())) {
            text = HEADING_ID.matcher(text).replaceAll(HIDDEN_BRACE);
        }
        if (delimiters.output().equals(Delimiters.STANDARD.output())) {
            text = GO_ACTION.matcher(text).replaceAll(HIDDEN_BRACE);
        }
        Passage rendered =
                new Renderer(Syntax.JINJA, delimiters, new Jinja(page, conversion)).render(page.withText(text));
        return rendered.withText(rendered.text().replace(HIDDEN_BRACE, "{"));
    }

    private boolean hasTags(String text) {
        return text.contains(delimiters.output().open())
                || text.contains(delimiters.statement().open())
                || text.contains(delimiters.comment().open() + " ");
    }

    private boolean isOn(Conversion conversion) {
        Data ofPage = conversion.context().page().frontMatter().get("render_macros");
        return !ofPage.or(options.get("render_by_default")).isFalse() && !ApiReference.isInDocstring(conversion);
    }

    /** What Jinja could not run stays in code. In prose a call or a tag is a finding, and a bare name a placeholder. */
    private void dropInProse(Dialect.Builder dialect, Delimiters.Pair pair, String name, String kind) {
        Pattern leftOver = Pattern.compile(
                Pattern.quote(pair.open()) + "-?\\s*+" + name + ".{0,800}?" + Pattern.quote(pair.close()),
                Pattern.DOTALL);
        if (!Dialect.isTrigger(pair.open().charAt(0))) {
            return;
        }
        dialect.inline(pair.open().charAt(0), at -> {
            Matcher tag = at.startsWith(pair.open()) ? at.match(leftOver) : null;
            return tag != null
                    && isOn(at.conversion())
                    && at.replace(
                            tag.end(),
                            at.conversion().needsBuild("the " + kind + " `" + tag.group(1) + "`", at.place()));
        });
    }

    /** {@code extra}, and each file of {@code include_yaml}: whole, or under the key that names it. */
    private Data siteVariables(Repository repository) {
        Function<Data, Data> read = path -> path.text()
                .map(root::resolve)
                .filter(repository::isFile)
                .map(repository::data)
                .orElse(Data.ABSENT);
        Data variables = config.get("extra");
        for (Data item : options.get("include_yaml").items()) {
            Map<String, Data> named = new LinkedHashMap<>();
            item.entries().forEach((key, path) -> named.put(key, read.apply(path)));
            variables = variables.overriddenBy(item.isMapping() ? Data.of(named) : read.apply(item));
        }
        return variables;
    }

    /** One page's variables and includes. */
    private final class Jinja implements Host {
        private final Passage page;
        private final Conversion conversion;
        private final Data variables;

        Jinja(Passage page, Conversion conversion) {
            this.page = page;
            this.conversion = conversion;
            Page own = conversion.context().page();
            Data title = own.title().map(Data::of).orElse(new Data.Unknown("page.title", 0));
            this.variables = siteVariables(conversion.context().repository())
                    .overriddenBy(own.frontMatter())
                    .overriddenBy(Data.of(new TreeMap<>(Map.of(
                            "config", config,
                            "extra", config.get("extra"),
                            "page",
                                    Data.of(new TreeMap<>(Map.of(
                                            "meta",
                                            own.frontMatter(),
                                            "title",
                                            title,
                                            "url",
                                            Data.of(own.route().path()))))))));
        }

        /** The site's Python module may define any name. */
        @Override
        public Data variable(String name) {
            return variables.get(name).or(new Data.Unknown(name, 0));
        }

        @Override
        public Optional<Data> filter(String name, Data input, Arguments arguments) {
            return Optional.empty();
        }

        @Override
        public String tag(Node.Tag tag, Renderer renderer) {
            Optional<String> name = tag.name().equals("include")
                    ? renderer.arguments(new Cursor(tag.arguments())).get(0).text()
                    : Optional.empty();
            if (name.isEmpty()) {
                return tag.children().map(renderer::render).orElse(tag.written());
            }
            Place place = origin(new Place(renderer.file(), tag.line()));
            List<RepoPath> files = includeFolders(root, docsDir, options).stream()
                    .map(folder -> folder.resolve(name.get()))
                    .toList();
            RepoPath file = files.stream()
                    .filter(conversion.context().repository()::isFile)
                    .findFirst()
                    .orElse(files.get(0));
            return conversion
                    .context()
                    .include(
                            file,
                            "",
                            place.file(),
                            place.line(),
                            text -> renderer.render(text.replaceFirst("\n\\z", ""), file, 1, Map.of()))
                    .orElse("");
        }

        @Override
        public String unknown(String written, Place place) {
            return written;
        }

        @Override
        public void undecided(String written, Place place) {
            conversion.needsBuild("`" + Markup.oneLine(written) + "`", origin(place));
        }

        /** Jinja counts the page's lines after other includes were spliced in. */
        private Place origin(Place place) {
            Place first = page.place();
            return place.file().equals(first.file()) && place.line() >= first.line()
                    ? page.placeOfLine(place.line() - first.line())
                    : place;
        }
    }

    /** The plugin reads {@code include_dir} from where MkDocs is run: beside the config, or at the repository's top. */
    static List<RepoPath> includeFolders(RepoPath root, RepoPath docsDir, Data options) {
        return options.get("include_dir")
                .nonBlankText()
                .map(folder -> List.of(root.resolve(folder), RepoPath.of(folder)))
                .orElse(List.of(docsDir));
    }
}
