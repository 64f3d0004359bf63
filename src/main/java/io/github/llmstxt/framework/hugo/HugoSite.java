package io.github.llmstxt.framework.hugo;

import io.github.llmstxt.core.config.VariantSettings;
import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.templated.DataFolder;
import io.github.llmstxt.language.template.Values;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A Hugo site's config and content, in every language. Immutable once made. */
final class HugoSite {
    private record Language(ContentTree tree, Permalinks permalinks, String prefix) {}

    private final HugoConfig config;
    private final Mounts mounts;
    private final SiteUrl url;
    private final RepoPath root;
    private final List<Mounts.Mount> contentMounts;
    private final ShortcodeTemplates templates;
    private final Data data;
    private final Data translations;
    private final Optional<VariantSettings> variant;
    private final String defaultLanguage;
    private final boolean isWhole;
    private final Instant now;
    private final Map<String, Language> languages = new LinkedHashMap<>();

    HugoSite(LoadContext context) {
        config = HugoConfig.read(context);
        mounts = new Mounts(context.repository(), context.root(), config);
        defaultLanguage = config.defaultLanguage();
        url = siteUrl(context);
        root = context.root();
        now = context.now();
        contentMounts = mounts.content();
        templates = new ShortcodeTemplates(context.repository(), mounts.layouts());
        data = DataFolder.of(context.repository(), mounts.own("data", "datadir").get(0));
        translations = DataFolder.of(
                context.repository(), mounts.own("i18n", "i18ndir").get(0));
        variant = context.variant();
        List<String> gaps = mounts.gaps(contentMounts);
        gaps.forEach(gap -> context.report(SourceRule.UNKNOWN_ROUTE.at(
                config.file().toString(), config.values().lineOf("module"), gap)));
        isWhole = gaps.isEmpty();
        readContent(context).forEach((code, frontMatter) -> {
            ContentTree tree = new ContentTree(config.in(code), frontMatter);
            languages.put(code, new Language(tree, new Permalinks(tree, config.prefix(code)), config.prefix(code)));
        });
    }

    private SiteUrl siteUrl(LoadContext context) {
        Data baseUrl = config.in(defaultLanguage).get("baseurl");
        String written = Values.text(baseUrl);
        Optional<String> detected = Optional.of(written.startsWith("//") ? "https:" + written : written)
                .filter(Urls::isHttp)
                .or(() -> context.cname(mounts.staticFolders().get(0)))
                .or(() -> context.cname(context.root()));
        boolean isPath = written.startsWith("/") && !written.startsWith("//");
        return context.siteUrl(detected, isPath ? written : "", config.file(), baseUrl.line(), "baseURL");
    }

    private Map<String, Map<ContentFile, Data>> readContent(LoadContext context) {
        List<ContentFile> files = ContentFiles.list(context, config, contentMounts);
        List<Data> frontMatter = context.readPages(
                files.stream().map(ContentFile::source).toList(), page -> HugoConfig.lowerCased(page.frontMatter()));
        Map<String, Map<ContentFile, Data>> byLanguage = new LinkedHashMap<>();
        byLanguage.put(defaultLanguage, new LinkedHashMap<>());
        for (int i = 0; i < files.size(); i++) {
            byLanguage
                    .computeIfAbsent(files.get(i).language(), code -> new LinkedHashMap<>())
                    .put(files.get(i), frontMatter.get(i));
        }
        return byLanguage;
    }

    HugoConfig config() {
        return config;
    }

    Mounts mounts() {
        return mounts;
    }

    SiteUrl url() {
        return url;
    }

    RepoPath root() {
        return root;
    }

    /** The folders of the content mounts that hold a file. */
    List<RepoPath> contentFolders(RepoPath file) {
        return contentMounts.stream()
                .map(Mounts.Mount::source)
                .filter(file::isWithin)
                .toList();
    }

    /** The files that a path below {@code content} may stand for, strongest first. */
    List<RepoPath> mountedAt(RepoPath path) {
        return contentMounts.stream()
                .filter(mount -> path.isWithin(mount.target()))
                .map(mount -> mount.source().resolve(path.relativeTo(mount.target())))
                .toList();
    }

    ShortcodeTemplates templates() {
        return templates;
    }

    Data data() {
        return data;
    }

    /** The {@code i18n} files, by language. */
    Data translations() {
        return translations;
    }

    Optional<VariantSettings> variant() {
        return variant;
    }

    /** Whether every page that the config mounts is in the repository. */
    boolean isWhole() {
        return isWhole;
    }

    boolean isDefault(String language) {
        return language.equals(defaultLanguage);
    }

    List<ContentTree> trees() {
        return languages.values().stream().map(Language::tree).toList();
    }

    /** The default language's, for a language that has no pages. */
    ContentTree tree(String code) {
        return language(code).tree();
    }

    boolean isListed(HugoPage page) {
        return page.omission(now).isEmpty();
    }

    Route route(HugoPage page) {
        return language(page.file().language()).permalinks().route(page);
    }

    /** A path from the site's base, below the language's own folder unless it is there already. */
    String inLanguage(String path, String code) {
        String prefix = "/" + language(code).prefix();
        return path.startsWith(prefix) ? path : Urls.resolvePath("/", prefix + path);
    }

    private Language language(String code) {
        return Objects.requireNonNull(languages.getOrDefault(code, languages.get(defaultLanguage)));
    }
}
