package io.github.llmstxt.framework.hugo;

import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.SourceFile;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.markdown.ComponentKind;
import io.github.llmstxt.language.markdown.Excerpts;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.markdown.Place;
import io.github.llmstxt.language.template.Inserts;
import io.github.llmstxt.language.template.Shortcode;
import io.github.llmstxt.language.template.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The shortcodes that bring in another page, or a file as code. */
final class FileShortcodes {
    private static final Pattern FRAGMENT_MARK = Pattern.compile("\\{\\{(?<end>/)?docs-fragment ?(?<name>[^{}]*+)");

    private final HugoSite site;
    private final HugoPage page;
    private final Inserts inserts;
    private final PageContext context;
    private final UnaryOperator<Passage> expander;

    FileShortcodes(HugoSite site, HugoPage page, Inserts inserts, UnaryOperator<Passage> expander) {
        this.site = site;
        this.page = page;
        this.inserts = inserts;
        this.context = inserts.context();
        this.expander = expander;
    }

    /** Empty for any other shortcode. */
    Optional<Passage> expand(Shortcode code) {
        boolean isListing = code.plainName().equals("code") || ComponentKind.LISTING.hasShortcode(code.plainName());
        Optional<String> name = code.arguments().first(0, "file", "path", "src", "page");
        if (name.isEmpty()
                || !code.text().isBlank()
                || !(isListing || ComponentKind.INCLUDE.hasShortcode(code.plainName()))) {
            return Optional.empty();
        }
        Place place = code.place();
        Optional<RepoPath> found = find(name.get(), place);
        if (Urls.hasScheme(name.get())
                || (found.isEmpty()
                        && site.templates().shortcode(code.name(), page.type()).isPresent())) {
            return Optional.empty();
        }
        RepoPath file = found.orElse(
                name.get().startsWith("/")
                        ? site.root().resolve(name.get())
                        : place.file().sibling(name.get()));
        boolean isCode = isListing
                || Values.text(code.arguments().get("code")).equals("true")
                || !(ContentFiles.isContent(file) || file.extension().equals("txt"));
        return Optional.of(isCode ? listing(file, code) : included(file, place));
    }

    Passage page(HugoPage other, Place place) {
        return included(other.file().source(), place);
    }

    private Passage included(RepoPath file, Place place) {
        return context.include(
                        file,
                        "",
                        place.file(),
                        place.line(),
                        text -> expander.apply(Passage.of(SourceFile.parse(file, text))))
                .map(text -> text.withText(text.text().stripTrailing()))
                .orElse(Passage.at("", place));
    }

    private Passage listing(RepoPath file, Shortcode code) {
        Place place = code.place();
        String language = code.arguments().first("lang", "language").orElse(file.extension());
        Optional<String> fragment = code.arguments().first("fragment");
        Optional<String> text = context.include(file, "text", place.file(), place.line(), Function.identity());
        Optional<String> shown =
                fragment.isEmpty() ? text : text.flatMap(whole -> fragment(Passage.of(whole, file, 1), fragment.get()));
        if (text.isPresent() && shown.isEmpty()) {
            context.report(SourceRule.MISSING_INCLUDE.at(
                    place.file().value(),
                    place.line(),
                    file + " has no fragment " + fragment.orElse("") + ". Correct its name."));
        }
        return Passage.at(shown.map(lines -> inserts.code(language, lines)).orElse(""), place);
    }

    private static Optional<String> fragment(Passage file, String name) {
        return Excerpts.regions(file, FRAGMENT_MARK, name).stream()
                .findFirst()
                .map(lines -> lines.text().replaceFirst("\\n\\z", ""));
    }

    /** Each theme has its own idea of what the path is relative to. */
    private Optional<RepoPath> find(String name, Place place) {
        List<RepoPath> folders = new ArrayList<>(
                name.startsWith("/") ? List.of() : List.of(place.file().parent()));
        for (RepoPath content : site.contentFolders(page.file().source())) {
            folders.addAll(List.of(content, content.resolve("includes"), content.resolve("examples")));
        }
        folders.addAll(
                List.of(site.root(), site.root().resolve("assets"), site.root().resolve("static")));
        return Stream.concat(
                        folders.stream().map(folder -> folder.resolve(name)),
                        site.mountedAt(RepoPath.of(name)).stream())
                .filter(context.repository()::isFile)
                .findFirst()
                .or(() -> site.tree(page.file().language())
                        .find(name, page.file())
                        .map(other -> other.file().source()));
    }
}
