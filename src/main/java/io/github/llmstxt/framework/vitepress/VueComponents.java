package io.github.llmstxt.framework.vitepress;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.scripted.SourceFolder;
import io.github.llmstxt.language.markdown.Component;
import io.github.llmstxt.language.markdown.Components;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Element;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.markdown.Place;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The site's own Vue components. One that is used without content gives its template's text, if that is fixed. */
final class VueComponents {
    private static final String OPENING = "<template>";
    private static final String CLOSING = "</template>";
    private static final List<String> SIGNS_OF_CODE = List.of("{{", " v-", "<script");

    private VueComponents() {}

    /** Sites register the components under {@code .vitepress} by their files' names. */
    static void addTo(Dialect.Builder dialect, Repository repository, RepoPath root) {
        for (RepoPath file : new SourceFolder(repository, root.resolve(VitePressFramework.FOLDER))
                .files(List.of("**/*.vue"), List.of("cache", "dist"))) {
            if (Character.isUpperCase(file.name().charAt(0))
                    && Components.named(file.stem()).isEmpty()) {
                dialect.component(file.stem(), of(file));
            }
        }
    }

    static Component of(RepoPath file) {
        return Component.flow(element -> {
            Place place = element.place();
            boolean isBare =
                    element.rawContent().isBlank() && element.properties().isEmpty();
            Optional<String> fixed = isBare
                    ? element.conversion()
                            .context()
                            .include(file, "", place.file(), place.line(), source -> fixedText(source, element))
                            .flatMap(Function.identity())
                    : Optional.empty();
            return fixed.orElseGet(() -> Components.UNKNOWN.render(element));
        });
    }

    private static Optional<String> fixedText(String source, Element element) {
        int start = source.indexOf(OPENING);
        int end = source.lastIndexOf(CLOSING);
        if (start < 0 || end < start) {
            return Optional.empty();
        }
        // A template is HTML, where indentation and line breaks mean nothing.
        String template = Markup.oneLine(source.substring(start + OPENING.length(), end));
        if (SIGNS_OF_CODE.stream().anyMatch(template::contains)) {
            return Optional.empty();
        }
        String markdown = element.conversion().convert(Passage.at(template, element.place()));
        return markdown.isEmpty() && source.contains("<script") && !template.contains("<svg")
                ? Optional.empty()
                : Optional.of(markdown);
    }
}
