package io.github.llmstxt.framework.vitepress;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.markdown.Component;
import io.github.llmstxt.language.markdown.Conversion;
import io.github.llmstxt.language.markdown.Edits;
import io.github.llmstxt.language.markdown.Indentation;
import io.github.llmstxt.language.markdown.Inline;
import io.github.llmstxt.language.markdown.LineScanner;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.markdown.Place;
import io.github.llmstxt.language.markdown.mdx.Icons;
import io.github.llmstxt.language.script.PageScope;
import io.github.llmstxt.language.script.Script;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** One page's {@code <script>} blocks, and the expressions that use what they declare. */
final class VueScripts {
    private static final String CLOSING_TAG = "</script>";

    private final Conversion conversion;
    private final PageScope names;

    private boolean isVerbatim;

    VueScripts(Conversion conversion, RepoPath root, RepoPath sourceFolder) {
        PageContext context = conversion.context();
        Data frontMatter = context.page().frontMatter().or(Data.of(Map.of()));
        this.conversion = conversion;
        Map<String, RepoPath> aliases =
                Map.of("@/", sourceFolder, "@theme/", root.resolve(VitePressFramework.FOLDER + "/theme"));
        this.names = new Script(context.repository(), root, context.settings().env(), aliases)
                .scope(context.page().source(), Map.of("$frontmatter", frontMatter));
    }

    /** Runs the scripts at the top level of a file, and gives its text without them. */
    Passage load(Passage file) {
        String text = file.text();
        if (!text.contains(CLOSING_TAG)) {
            return file;
        }
        Edits edits = new Edits(text);
        for (LineScanner line = LineScanner.of(text, Indentation.COMMONMARK); line.next(); ) {
            if (!line.isCode() && text.startsWith("<script", line.start())) {
                int end = text.indexOf(CLOSING_TAG, line.start());
                if (end < 0) {
                    break;
                }
                names.run(
                        text.substring(Math.min(end, text.indexOf('>', line.start()) + 1), end),
                        file.place().line());
                edits.blank(line.start(), end + CLOSING_TAG.length());
                line.skipTo(end);
            }
        }
        names.imports().forEach((name, imported) -> {
            Icons.of(name, imported).ifPresent(icon -> conversion.scope().define(name, icon));
            names.fileOf(imported).ifPresent(path -> define(name, path));
        });
        return file.withText(edits.apply());
    }

    private void define(String name, RepoPath file) {
        if (file.extension().equals("md")) {
            conversion
                    .scope()
                    .define(
                            name,
                            Component.flow(element -> conversion.include(file, conversion.scope(), element.place())));
        } else if (file.extension().equals("vue") && conversion.builtIn(name).isEmpty()) {
            conversion.scope().define(name, VueComponents.of(file));
        }
    }

    Data evaluate(String expression, Place place) {
        conversion.scope().values().forEach(names::define);
        return names.evaluate(expression, place.line());
    }

    /** Converts something in which Vue leaves braces alone. */
    String verbatim(Supplier<String> work) {
        boolean before = isVerbatim;
        isVerbatim = true;
        String result = work.get();
        isVerbatim = before;
        return result;
    }

    /** Replaces {@code {{ expression }}} by its value. One that only the build knows stays as it is written. */
    boolean interpolate(Inline at) {
        int close = at.startsWith("{{") ? at.find("}}", at.start(), at.limit()) : -1;
        if (close < 0) {
            return false;
        }
        Optional<String> value = valueOf(at.text().substring(at.start() + 2, close), at.place());
        return value.isPresent()
                ? at.replace(close + 2, Markup.escape(Markup.oneLine(value.get())))
                : at.keep(close + 2);
    }

    /** The same in the code of a fence that asks for it. */
    String interpolate(String code, Place place) {
        Edits edits = new Edits(code);
        for (int open = code.indexOf("{{"); open >= 0; ) {
            int start = open;
            int close = code.indexOf("}}", open);
            if (close < 0) {
                break;
            }
            valueOf(code.substring(open + 2, close), place).ifPresent(value -> edits.replace(start, close + 2, value));
            open = code.indexOf("{{", close);
        }
        return edits.apply();
    }

    private Optional<String> valueOf(String expression, Place place) {
        if (isVerbatim) {
            return Optional.empty();
        }
        Data value = evaluate(expression, place);
        if (value.isUnknown()) {
            conversion.needsBuild("{{ " + Markup.oneLine(expression) + " }}", place);
        }
        value.text().ifPresent(text -> conversion.context().countExpansion(text.length(), place.file(), place.line()));
        return value.isAbsent() ? Optional.of("") : value.text();
    }
}
