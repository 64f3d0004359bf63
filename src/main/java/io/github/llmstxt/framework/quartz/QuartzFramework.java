package io.github.llmstxt.framework.quartz;

import io.github.llmstxt.core.config.ContentSettings;
import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.LinkRules;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.Serving;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.GitIgnore;
import io.github.llmstxt.core.source.Glob;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.source.SourceFile;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.framework.Framework;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.plain.FolderGroups;
import io.github.llmstxt.language.markdown.Dialect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Quartz 4 and 5, which publish a folder of Obsidian notes. */
public final class QuartzFramework implements Framework {
    /** The address in the config that every site starts from, which many never change. */
    private static final String STARTER_HOST = "quartz.jzhao.xyz";

    private static final Pattern DIRECTORY_FLAG =
            Pattern.compile("quartz build\\b.*?(?:-d|--directory)[ =]([\\w./-]+)");

    @Override
    public String id() {
        return "quartz";
    }

    @Override
    public boolean detects(Repository repository, RepoPath folder) {
        return QuartzConfig.find(repository, folder).isPresent();
    }

    @Override
    public Site load(LoadContext context) {
        RepoPath file = QuartzConfig.find(context.repository(), context.root())
                .orElseThrow(() -> new InputException(
                        context.root() + " has no Quartz config. Set `path` to the folder that has one."));
        QuartzConfig config = QuartzConfig.read(file, context);
        RepoPath folder = contentFolder(context);
        SiteUrl url = siteUrl(config, folder, context);
        List<RepoPath> files = files(folder, config, context.repository());
        Vault vault = new Vault(folder, files, config);
        Dialect dialect = QuartzDialect.of(vault);
        List<Page> pages = new ArrayList<>(context.readPages(
                files.stream().filter(note -> note.extension().equals("md")).toList(),
                note -> page(note, vault.routeOf(note.path()), config, dialect)));
        pages.sort(Comparator.comparing(page -> page.source().value().toLowerCase(Locale.ROOT)));
        Map<Route, String> redirects = new TreeMap<>();
        for (Page page : pages) {
            for (String alias : page.omission().isEmpty() ? aliasesOf(page.frontMatter()) : List.<String>of()) {
                vault.addAlias(alias, page.source());
                redirects.put(vault.routeOf(alias), url.resolve(page.route()));
            }
        }
        pages.forEach(page -> redirects.remove(page.route()));
        return Site.builder(context.root(), url, Serving.sourceFolder(folder))
                .title(config.configuration().get("pageTitle").text().orElse(""))
                .pages(pages)
                .navigation(FolderGroups.of(folder, pages))
                .redirects(redirects)
                .linkRules(new LinkRules(List.of(), List.of(), Map.of(), true, false))
                .build();
    }

    /** A note with no title in its front matter is called by its file's name, whatever headings it has. */
    private static Page page(SourceFile note, Route route, QuartzConfig config, Dialect dialect) {
        Page page = Page.of(note.path(), route, note.frontMatter(), dialect);
        boolean isIndex = note.path().stem().matches("_?index");
        Page titled = isIndex
                ? page
                : page.withTitle(page.title().or(() -> Optional.of(note.path().stem())));
        return config.omissionOf(note.frontMatter()).map(titled::omitted).orElse(titled);
    }

    private static List<String> aliasesOf(Data meta) {
        return Stream.of("aliases", "alias", "permalink")
                .flatMap(key -> meta.get(key).texts().stream())
                .toList();
    }

    private static SiteUrl siteUrl(QuartzConfig config, RepoPath folder, LoadContext context) {
        Optional<String> detected = config.configuration()
                .get("baseUrl")
                .nonBlankText()
                .filter(base -> !base.equals(STARTER_HOST) || !folder.name().equals("content"))
                .map(base -> Urls.isHttp(base) ? base : "https://" + base);
        return context.siteUrl(
                detected, "", config.file(), config.configuration().lineOf("baseUrl"), "baseUrl");
    }

    /** The user's folder, else the usual one, else the one that a script of the package builds. */
    private static RepoPath contentFolder(LoadContext context) {
        Repository repository = context.repository();
        List<ContentSettings.Folder> configured = context.settings().content().folders();
        if (!configured.isEmpty()) {
            return context.settingsFolder().resolve(configured.get(0).path());
        }
        RepoPath usual = context.root().resolve("content");
        if (repository.walk(usual).stream().anyMatch(file -> file.extension().equals("md"))) {
            return usual;
        }
        Data scripts = repository
                .firstFile(context.root(), "package.json")
                .map(repository::data)
                .orElse(Data.ABSENT)
                .get("scripts");
        return scripts.entries().values().stream()
                .flatMap(script ->
                        DIRECTORY_FLAG.matcher(script.text().orElse("")).results())
                .map(flag -> context.root().resolve(flag.group(1)))
                .findFirst()
                .orElse(usual);
    }

    private static List<RepoPath> files(RepoPath folder, QuartzConfig config, Repository repository) {
        Predicate<String> isIgnored = Glob.anyOf(config.configuration().get("ignorePatterns").texts().stream()
                .map(pattern -> RepoPath.of(pattern).value())
                .toList());
        GitIgnore gitIgnore = new GitIgnore(repository);
        Predicate<RepoPath> isRead = path ->
                !path.name().startsWith(".") && !isIgnored.test(path.relativeTo(folder)) && !gitIgnore.ignores(path);
        return repository.walk(folder, isRead).stream().filter(isRead).toList();
    }
}
