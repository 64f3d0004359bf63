package io.github.llmstxt.framework.starlight;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.markdown.Conversion;
import io.github.llmstxt.language.markdown.Edits;
import io.github.llmstxt.language.markdown.Element;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.markdown.Place;
import io.github.llmstxt.language.markdown.mdx.Mdx;
import io.github.llmstxt.language.script.PageScope;
import io.github.llmstxt.language.script.Script;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * The site's own {@code .astro} components. One that is used without content says what its template says, as far as
 * that can be worked out from its props and the site's UI strings.
 */
record AstroComponents(RepoPath root, Map<String, RepoPath> aliases, Data strings) implements Mdx.Templates {

    private static final String FENCE = "---";

    /** Astro keeps this as a space, where JSX would drop it. */
    private static final Pattern BREAK_BETWEEN_TAGS = Pattern.compile(">\\n\\s*+<");

    private static final String GLOBALS =
            "const Astro = {...unknown, props, locals: {t: key => strings[key] ?? unknown}}";

    @Override
    public Optional<String> render(RepoPath file, Element element) {
        Place place = element.place();
        return element.conversion()
                .context()
                .include(file, "", place.file(), place.line(), source -> expand(file, source, element))
                .flatMap(Function.identity());
    }

    /** A template that gives no text is decoration, unless it has a script that may fill it in the browser. */
    private Optional<String> expand(RepoPath file, String source, Element element) {
        String text = source.stripLeading();
        int scriptEnd = text.startsWith(FENCE) ? text.indexOf("\n" + FENCE) : -1;
        Conversion conversion = element.conversion();
        PageScope names =
                script(conversion).scope(file, Map.of("props", Data.of(element.properties()), "strings", strings));
        names.run(GLOBALS, 1);
        names.run(scriptEnd < 0 ? "" : text.substring(FENCE.length(), scriptEnd), 1);
        String template = scriptEnd < 0 ? text : text.substring(scriptEnd + 1 + FENCE.length());
        return names.evaluate(
                        "<>"
                                + BREAK_BETWEEN_TAGS
                                        .matcher(withoutUnseen(template))
                                        .replaceAll("> <") + "</>",
                        1)
                .text()
                .map(markup -> conversion.convert(Passage.at(markup, element.place())))
                .filter(markdown -> !markdown.isBlank() || !template.contains("<script"));
    }

    /** These parts are no JSX, and a reader sees none of them. */
    private static String withoutUnseen(String template) {
        String text = template;
        for (List<String> marks :
                List.of(List.of("<style", "</style>"), List.of("<script", "</script>"), List.of("<!--", "-->"))) {
            Edits edits = new Edits(text);
            for (int start = text.indexOf(marks.get(0)); start >= 0; ) {
                int close = text.indexOf(marks.get(1), start);
                int end = close < 0 ? text.length() : close + marks.get(1).length();
                edits.replace(start, end, "");
                start = text.indexOf(marks.get(0), end);
            }
            text = edits.apply();
        }
        return text;
    }

    private Script script(Conversion conversion) {
        return conversion.state(
                Script.class,
                () -> new Script(
                        conversion.context().repository(),
                        root,
                        conversion.context().settings().env(),
                        aliases));
    }
}
