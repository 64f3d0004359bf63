package io.github.llmstxt.framework.docusaurus;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.site.Omission;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.framework.scripted.ScriptedConfig;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The docs of one plugin, version and language. Follows the docs plugin's {@code docs.ts} and {@code slug.ts}. */
final class Docs {
    /**
     * A doc as sidebars see it.
     *
     * @param folder its folder, from the docs folder
     * @param isIndex whether it is its folder's own page
     */
    record Doc(String id, RepoPath folder, boolean isIndex, OptionalDouble position, Page page) {}

    private final ScriptedConfig config;
    private final DocsVersion version;
    private final ContentFolder content;
    private final String base;
    private final Data prefixParser;
    private final List<Doc> docs;
    private final Map<String, Doc> byId = new HashMap<>();

    Docs(ScriptedConfig config, DocsVersion version, Language language, Content dialect) {
        this.config = config;
        this.version = version;
        RepoPath translated = ContentFolder.translationsOf(version.options(), "docs", language)
                .resolve(version.translationFolder());
        this.content = new ContentFolder(config, version.options(), version.folder(), translated, language);
        this.base = content.routeBase("docs") + "/"
                + config.known(version.settings(), "path").text().orElse(version.editionName());
        this.prefixParser = config.known(version.options(), "numberPrefixParser");
        Content localized = content.localize(dialect);
        this.docs = content.read(ContentFolder.MARKDOWN, source -> read(source, localized));
        docs.forEach(doc -> byId.putIfAbsent(doc.id(), doc));
    }

    DocsVersion version() {
        return version;
    }

    ContentFolder content() {
        return content;
    }

    List<Doc> all() {
        return docs;
    }

    List<Page> pages() {
        return docs.stream().map(Doc::page).toList();
    }

    /** Sidebars that Docusaurus 2 froze for a version have that version before each id. */
    Optional<Doc> find(String id) {
        String legacyPrefix = "version-" + version.name() + "/";
        return Optional.ofNullable(byId.get(id.startsWith(legacyPrefix) ? id.substring(legacyPrefix.length()) : id));
    }

    Route route(String slug) {
        return content.language().route(base, slug);
    }

    NumberPrefix split(String name) {
        if (config.script().isFunction(prefixParser)) {
            Data parts = config.script().call(prefixParser, Data.of(name));
            return new NumberPrefix(
                    config.known(parts, "filename").text().orElse(name),
                    parts.get("numberPrefix").number());
        }
        return prefixParser.isFalse() ? NumberPrefix.none(name) : NumberPrefix.parse(name);
    }

    private Doc read(ContentFolder.Source source, Content dialect) {
        Data frontMatter = source.file().frontMatter();
        RepoPath path = RepoPath.of(source.name());
        boolean keepsPrefixes = frontMatter.get("parse_number_prefixes").saysFalse();
        NumberPrefix name = keepsPrefixes ? NumberPrefix.none(path.name()) : split(path.name());
        StringBuilder folder = new StringBuilder("/");
        for (String segment : path.parent().segments()) {
            folder.append(keepsPrefixes ? segment : split(segment).name()).append('/');
        }
        String localId = source.routePart("id").orElse(name.name());
        boolean isIndex = Stream.of("index", "readme", path.parent().name()).anyMatch(path.name()::equalsIgnoreCase);
        String slug = source.routePart("slug").orElse(isIndex ? "" : localId);
        Page page = content.page(
                        source, route(Urls.resolvePath(folder.toString(), slug)), version.editionName(), dialect)
                .omittedIf(version.settings().get("noIndex").isTrue(), Omission.NOINDEX);
        String fallbackTitle = frontMatter
                .get("sidebar_label")
                .nonBlankText()
                .orElseGet(() -> isIndex ? page.fallbackTitle() : Names.humanize(localId));
        OptionalDouble position = frontMatter.get("sidebar_position").number();
        return new Doc(
                folder.substring(1) + localId,
                path.parent(),
                isIndex,
                position.isPresent() ? position : name.position(),
                page.withFallbackTitle(fallbackTitle));
    }
}
