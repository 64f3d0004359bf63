package io.github.llmstxt.language.markdown.mdx;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.SourceFile;
import io.github.llmstxt.language.markdown.Component;
import io.github.llmstxt.language.markdown.Components;
import io.github.llmstxt.language.markdown.Conversion;
import io.github.llmstxt.language.markdown.Edits;
import io.github.llmstxt.language.markdown.Element;
import io.github.llmstxt.language.markdown.JavaScript;
import io.github.llmstxt.language.markdown.Lines;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.markdown.Place;
import io.github.llmstxt.language.markdown.Scope;
import io.github.llmstxt.language.script.PageScope;
import io.github.llmstxt.language.script.Script;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The scripts of one page and of its partials: what they import, and what their expressions give. */
final class Modules {
    private static final Set<String> MARKDOWN = Set.of("md", "mdx", "markdown");
    private static final Set<String> ASSETS =
            Set.of("png", "jpg", "jpeg", "gif", "svg", "webp", "avif", "mp4", "webm", "mp3", "pdf", "zip");
    private static final Pattern REQUIRED_ASSET =
            Pattern.compile("\\s*require\\(\\s*(['\"`])([^'\"`$]+)\\1\\s*\\)(?:\\.default)?(?:\\.src)?\\s*");

    private final Conversion conversion;
    private final Script script;
    private final ImportedFiles files;
    private final FunctionComponents functions;
    private final Mdx.Templates templates;
    private final IdentityHashMap<Scope, PageScope> scripts = new IdentityHashMap<>();

    Modules(Conversion conversion, RepoPath root, Map<String, RepoPath> aliases, Mdx.Templates templates) {
        PageContext context = conversion.context();
        this.conversion = conversion;
        this.script = new Script(context.repository(), root, context.settings().env(), aliases);
        this.files = new ImportedFiles(conversion, aliases);
        this.functions = new FunctionComponents(script);
        this.templates = templates;
    }

    /** Runs a file's statements, and gives its text without them. */
    Passage load(Passage file) {
        List<Statements.Run> runs = Statements.in(file.text());
        if (runs.isEmpty()) {
            return file;
        }
        Scope scope = conversion.scope();
        PageScope names = run(file, runs, scope);
        names.declarations().entries().forEach((name, value) -> define(scope, name, value));
        Edits text = new Edits(file.text());
        runs.forEach(run -> text.blank(run.start(), run.end()));
        return file.withText(text.apply());
    }

    Data evaluate(String expression, Place place) {
        Matcher asset = REQUIRED_ASSET.matcher(expression);
        if (asset.matches()) {
            String path = asset.group(2);
            return ImportedFiles.isRaw(path)
                    ? files.rawText(path, place)
                    : Data.of(path.substring(path.lastIndexOf('!') + 1));
        }
        String written = expression.strip();
        if (written.endsWith(".src")) {
            Data image = conversion.scope().get(written.substring(0, written.length() - ".src".length()));
            if (image instanceof Data.Text) {
                return image;
            }
        }
        Data value = scriptOf(conversion.scope(), place.file()).evaluate(expression, place.line());
        // Code with one value that is unknown is still worth showing as it is written.
        return value.isUnknown() && isLongTemplate(written)
                ? Data.of(written.substring(1, written.length() - 1))
                : value;
    }

    /** A value as a fence, if it is code: a source file's text, or a template whose lines React would run together. */
    Optional<String> asCode(String expression, Data value) {
        return isLongTemplate(expression)
                ? value.nonBlankText().map(code -> Markup.fence("", Lines.dedent(Lines.trim(code))))
                : files.asCode(value);
    }

    private static boolean isLongTemplate(String expression) {
        return expression.startsWith("`")
                && expression.endsWith("`")
                && expression.contains("\n")
                && JavaScript.tokenEnd(expression, 0, expression.length()) == expression.length();
    }

    /** Whether a name has a meaning in the current file, and so is no placeholder. */
    boolean declares(String name) {
        PageScope names = scripts.get(conversion.scope());
        return name.equals("props")
                || name.equalsIgnoreCase("frontmatter")
                || conversion.scope().values().containsKey(name)
                || (names != null && names.imports().containsKey(name));
    }

    private PageScope scriptOf(Scope scope, RepoPath file) {
        return scripts.computeIfAbsent(scope, unused -> {
            Data frontMatter = conversion.context().page().frontMatter().or(Data.of(Map.of()));
            Map<String, Data> variables = new LinkedHashMap<>();
            variables.put("props", Data.of(Map.of()));
            variables.put("frontMatter", frontMatter);
            variables.put("frontmatter", frontMatter);
            variables.putAll(scope.values());
            return script.scope(file, variables);
        });
    }

    private PageScope run(Passage file, List<Statements.Run> runs, Scope scope) {
        RepoPath path = file.place().file();
        PageScope names = scriptOf(scope, path);
        Set<String> bound = new HashSet<>();
        for (Statements.Run run : runs) {
            int line = file.placeOfLine(run.lineIndex()).line();
            names.run(file.text().substring(run.start(), run.end()), line);
            names.imports().forEach((name, imported) -> {
                if (bound.add(name)) {
                    bind(scope, names, name, imported, new Place(path, imported.line()));
                }
            });
        }
        return names;
    }

    private void bind(Scope scope, PageScope names, String name, PageScope.Import imported, Place place) {
        String source = files.withMarkdownEnding(imported.source(), place);
        String extension = RepoPath.of(source).extension();
        Data value = Data.ABSENT;
        Optional<Component> icon = Icons.of(name, imported);
        if (ImportedFiles.isRaw(source)) {
            value = files.rawText(source, place);
        } else if (ASSETS.contains(extension)) {
            value = Data.of(source);
            scope.define(name, Component.inline(image -> ""));
        } else if (MARKDOWN.contains(extension) && isContent(imported)) {
            scope.define(name, Component.flow(element -> partial(source, place, element)));
        } else if (MARKDOWN.contains(extension)) {
            value = markdownExport(scope, name, imported, place);
        } else if (icon.isPresent()) {
            scope.define(name, icon.get());
        } else if (isComponentName(name) && conversion.builtIn(name).isEmpty()) {
            names.fileOf(imported)
                    .ifPresent(
                            file -> scope.define(name, Component.flow(element -> siteComponent(names, file, element))));
        }
        if (!value.isAbsent()) {
            names.define(name, value);
            define(scope, name, value);
        }
    }

    private static boolean isContent(PageScope.Import imported) {
        return imported.name().equals("default") || imported.name().equals("Content");
    }

    private String partial(String source, Place importedAt, Element element) {
        return files.resolve(source, importedAt)
                .map(file -> Mdx.partial(file, element))
                .orElseGet(element::content);
    }

    /** A named export of another MDX file. If it has none of that name, the file itself is meant. */
    private Data markdownExport(Scope scope, String name, PageScope.Import imported, Place place) {
        Data value = files.resolve(imported.source(), place)
                .flatMap(file -> conversion
                        .context()
                        .include(file, "exports", place.file(), place.line(), text -> exportsOf(file, text)))
                .orElse(Data.ABSENT)
                .get(imported.name());
        if (value.isAbsent()) {
            scope.define(name, Component.flow(element -> partial(imported.source(), place, element)));
        }
        return value;
    }

    private Data exportsOf(RepoPath file, String text) {
        SourceFile source = SourceFile.parse(file, text);
        return Data.of(Map.of("frontMatter", source.frontMatter()))
                .overriddenBy(run(Passage.of(source), Statements.in(source.body()), new Scope())
                        .declarations());
    }

    private void define(Scope scope, String name, Data value) {
        scope.set(name, value);
        if (isComponentName(name)
                && script.isFunction(value)
                && conversion.builtIn(name).isEmpty()) {
            scope.define(
                    name,
                    Component.flow(element ->
                            functions.render(() -> value, scope, element).orElseGet(() -> withCode(element))));
        }
    }

    /** With content or a title, a site's component is surely a frame around them, and its own markup is noise. */
    private String siteComponent(PageScope names, RepoPath file, Element element) {
        boolean speaksForItself = !element.rawContent().isBlank()
                || element.attribute("title", "href", "src").isPresent();
        if (speaksForItself) {
            return withCode(element);
        }
        Optional<String> own = file.extension().equals("astro")
                ? templates.render(file, element)
                : functions.render(
                        () -> names.evaluate(element.name(), element.place().line()), partialsOf(file), element);
        return own.orElseGet(() -> withCode(element));
    }

    /** A component that cannot be followed surely shows a source file that it is given. */
    private String withCode(Element element) {
        String code = Markup.blocks(element.properties().values().stream()
                .flatMap(value -> files.asCode(value).stream())
                .toArray(String[]::new));
        conversion
                .context()
                .countExpansion(
                        code.length(), element.place().file(), element.place().line());
        return code.isEmpty()
                ? Components.UNKNOWN.render(element)
                : Markup.labelled(element.label("title"), Markup.blocks(element.content(), code));
    }

    /** The Markdown files that a script imports, which its components may show. */
    private Scope partialsOf(RepoPath file) {
        Scope scope = new Scope();
        PageScope names = script.scope(file, Map.of());
        String text = conversion.context().repository().text(file);
        for (Statements.Run run : Statements.in(text)) {
            if (text.startsWith("import", run.start())) {
                names.run(text.substring(run.start(), run.end()), run.lineIndex() + 1);
            }
        }
        names.imports().forEach((name, imported) -> {
            if (MARKDOWN.contains(RepoPath.of(imported.source()).extension())) {
                bind(scope, names, name, imported, new Place(file, imported.line()));
            }
        });
        return scope;
    }

    private static boolean isComponentName(String name) {
        return Character.isUpperCase(name.charAt(0));
    }
}
