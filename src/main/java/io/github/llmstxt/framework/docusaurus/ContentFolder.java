package io.github.llmstxt.framework.docusaurus;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.site.Omission;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.Parallel;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.source.SourceFile;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.framework.scripted.ScriptedConfig;
import io.github.llmstxt.framework.scripted.SourceFolder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A plugin's sources in one language. A translation replaces the file of the same name. Follows
 * {@code dataFileUtils.ts}.
 */
record ContentFolder(ScriptedConfig config, Data options, RepoPath folder, RepoPath translated, Language language) {
    static final List<String> MARKDOWN = List.of("**/*.{md,mdx}");
    private static final List<String> EXCLUDED = List.of("**/_*", "**/*.test.{js,jsx,ts,tsx}");

    /** A source, and its path from the content folder less the extension. */
    record Source(String name, SourceFile file) {
        /** A part of a route from the front matter. Docusaurus gets {@code 1.10} as a number, and so as {@code 1.1}. */
        Optional<String> routePart(String key) {
            Data value = file.frontMatter().get(key);
            return value instanceof Data.Numeric number && Double.isFinite(number.value())
                    ? Optional.of(BigDecimal.valueOf(number.value())
                            .stripTrailingZeros()
                            .toPlainString())
                    : value.nonBlankText().map(Urls::decode);
        }
    }

    static ContentFolder of(ScriptedConfig config, Data options, String kind, String defaultPath, Language language) {
        RepoPath folder = CopiedFolders.origin(config, config.folder(options, "path", config.root(), defaultPath));
        return new ContentFolder(config, options, folder, translationsOf(options, kind, language), language);
    }

    static RepoPath translationsOf(Data options, String kind, Language language) {
        String id = Plugins.id(options);
        return language.translations()
                .resolve("docusaurus-plugin-content-" + kind + (id.equals("default") ? "" : "-" + id));
    }

    List<RepoPath> folders() {
        return config.repository().isFolder(translated) ? List.of(translated, folder) : List.of(folder);
    }

    String routeBase(String fallback) {
        return config.known(options, "routeBasePath").text().orElse(fallback);
    }

    /** Reads each source that is a page. One that is not Markdown is not opened. */
    <T> List<T> read(List<String> defaultPatterns, Function<Source, T> toPage) {
        Repository repository = config.repository();
        if (!language.isWanted() && !repository.isFolder(translated)) {
            return List.of();
        }
        SourceFolder sources = new SourceFolder(repository, folder);
        List<RepoPath> files =
                sources.files(patterns("include", defaultPatterns), patterns("exclude", EXCLUDED)).stream()
                        .filter(file -> language.isWanted() || !localized(file).equals(file))
                        .toList();
        return Parallel.map(files, file -> {
            RepoPath chosen = localized(file);
            SourceFile text = isMarkdown(chosen) ? repository.page(chosen) : new SourceFile(chosen, Data.ABSENT, "", 1);
            return toPage.apply(new Source(sources.nameOf(file), text));
        });
    }

    static boolean isMarkdown(RepoPath file) {
        return file.extension().startsWith("md") || file.extension().equals("markdown");
    }

    /** A page with the generator's reasons to hide it. */
    Page page(Source source, Route route, String version, Content dialect) {
        SourceFile file = source.file();
        return Page.of(file.path(), route, file.frontMatter(), dialect)
                .withEdition(language.edition(version))
                .omittedIf(file.frontMatter().get("draft").saysTrue(), Omission.DRAFT)
                .omittedIf(file.frontMatter().get("unlisted").saysTrue(), Omission.UNLISTED)
                .omittedIf(PageTags.forbidIndexing(file.body()), Omission.NOINDEX)
                .omittedIf(PageTags.redirect(file.body()), Omission.REDIRECT);
    }

    /** The dialect, with links between sources leading to this language's pages, translated or not. */
    Content localize(Content dialect) {
        if (!language.isWanted() || !config.repository().isFolder(translated)) {
            return dialect;
        }
        return DocusaurusDialect.of(
                config.root(), config.data(), (written, place, conversion) -> localizedLink(written, place.file()));
    }

    private String localizedLink(String written, RepoPath writtenIn) {
        int pathEnd = Urls.pathEnd(written);
        RepoPath target = writtenIn.sibling(Urls.decode(written.substring(0, pathEnd)));
        RepoPath original = target.isWithin(translated) ? folder.resolve(target.relativeTo(translated)) : target;
        if (pathEnd == 0
                || Urls.hasScheme(written)
                || !isMarkdown(original)
                || !config.repository().isFile(original)) {
            return written;
        }
        return "./" + Urls.encodePath(localized(original).relativeTo(writtenIn.parent())) + written.substring(pathEnd);
    }

    private RepoPath localized(RepoPath file) {
        RepoPath translation = translated.resolve(file.relativeTo(folder));
        return config.repository().isFile(translation) ? translation : file;
    }

    /** A list that is partly unknown has mostly had the defaults spread into it, from Docusaurus's own package. */
    private List<String> patterns(String key, List<String> defaults) {
        Data given = config.known(options, key);
        List<String> patterns = new ArrayList<>(given.texts());
        if (given.isAbsent() || given.items().stream().anyMatch(Data::isUnknown)) {
            patterns.addAll(defaults);
        }
        return patterns;
    }
}
