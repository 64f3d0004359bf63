package io.github.llmstxt.pipeline;

import io.github.llmstxt.check.ComponentMappings;
import io.github.llmstxt.check.RuleCatalogue;
import io.github.llmstxt.config.ConfigFile;
import io.github.llmstxt.config.Settings;
import io.github.llmstxt.config.VariantSettings;
import io.github.llmstxt.finding.Findings;
import io.github.llmstxt.finding.InputException;
import io.github.llmstxt.framework.Detection;
import io.github.llmstxt.framework.Framework;
import io.github.llmstxt.framework.Frameworks;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.built.BuiltPages;
import io.github.llmstxt.openapi.OpenApiPages;
import io.github.llmstxt.output.Manifest;
import io.github.llmstxt.output.OutputGuard;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.publish.Publisher;
import io.github.llmstxt.publish.SettingsCheck;
import io.github.llmstxt.publish.SourceGlobs;
import io.github.llmstxt.site.Site;
import io.github.llmstxt.site.SiteUrl;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.source.Repository;
import io.github.llmstxt.source.StoredFiles;
import io.github.llmstxt.text.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Finds, loads and publishes each site that a request covers. */
final class SiteLoader {
    private final Repository repository;
    private final StoredFiles existing;
    private final Request request;
    private final Progress progress;

    SiteLoader(Repository repository, StoredFiles existing, Request request, Progress progress) {
        this.repository = repository;
        this.existing = existing;
        this.request = request;
        this.progress = progress;
    }

    List<SiteRun> loadAll() {
        RepoPath asked = request.folder();
        ConfigFile file = ConfigFile.find(repository, asked, request.config());
        List<ConfigFile> sites = file.perSite(request.flags());
        // The repository's list of sites also serves a run in the folder of one of them.
        List<ConfigFile> within = sites.stream()
                .filter(site -> folderOf(site, RepoPath.ROOT).isWithin(asked))
                .toList();
        boolean fromRoot =
                !within.isEmpty() && sites.stream().noneMatch(site -> repository.isFolder(folderOf(site, asked)));
        return fromRoot ? loadAll(within, RepoPath.ROOT) : loadAll(sites, asked);
    }

    private static RepoPath folderOf(ConfigFile site, RepoPath start) {
        return start.resolve(site.data().get("path").text().orElse(""));
    }

    /** A site's paths start at its folder, but a flag's starts at {@code DIR}. */
    private Map<String, String> flagsFrom(RepoPath folder) {
        Map<String, String> flags = new TreeMap<>(request.flags());
        flags.computeIfPresent(
                "html", (key, html) -> request.folder().resolve(html).relativeTo(folder));
        return flags;
    }

    private List<SiteRun> loadAll(List<ConfigFile> sites, RepoPath start) {
        List<SiteRun> runs = new ArrayList<>();
        for (ConfigFile config : sites) {
            RepoPath folder = folderOf(config, start);
            Settings settings = config.settings(flagsFrom(folder));
            RuleCatalogue.requireKnown(settings, config);
            config.relyingOn("site-url", () -> settings.siteUrl().map(SiteLoader::validUrl));

            Detection detection = config.relyingOn(
                    repository.isFolder(folder) ? "framework" : "path",
                    () -> Detection.in(repository, folder, settings));
            Optional<ConfigFile> beside =
                    repository.isFile(config.path()) ? Optional.empty() : configBeside(detection.root());
            if (beside.isPresent()) {
                runs.addAll(loadAll(beside.get().perSite(request.flags()), detection.root()));
            } else {
                runs.add(load(config, settings, folder, detection));
            }
        }
        return runs;
    }

    /** A config beside a site deeper in the repository is plainly meant for it. */
    private Optional<ConfigFile> configBeside(RepoPath site) {
        return Optional.of(ConfigFile.find(repository, site, Optional.empty()))
                .filter(found -> repository.isFile(found.path()));
    }

    private SiteRun load(ConfigFile config, Settings settings, RepoPath folder, Detection detection) {
        ComponentMappings.requireValid(
                settings, config, () -> detection.framework().components(repository, detection.root()));
        Optional<RepoPath> built = settings.html()
                .map(folder::resolve)
                .filter(html -> settings.outputs().isEmpty());
        Manifest manifest = Manifest.read(existing, detection.root());
        UnreadablePages unreadable = new UnreadablePages(new SourceGlobs(folder, settings.exclude())::matchesSource);
        Repository sources =
                repository.with(Map.of(), generatedMarkdown(manifest)).forgiving(unreadable::add);
        Findings findings = new Findings();
        List<Optional<VariantSettings>> variants = settings.variants().isEmpty()
                ? List.of(Optional.empty())
                : settings.variants().stream().map(Optional::of).toList();
        String pagesKey = settings.html().isPresent() ? "html" : "content";
        List<Publication> publications = variants.stream()
                .map(variant ->
                        new LoadContext(sources, detection.root(), folder, settings, variant, request.now(), findings))
                .map(context -> unreadable.requireUnlisted(
                        () -> config.relyingOn(pagesKey, () -> publish(detection.framework(), context))))
                .toList();
        findings.addAll(sources.findings());
        findings.addAll(unreadable.warnings());
        findings.addAll(SettingsCheck.unmatched(publications.get(0), config));
        List<RepoPath> folders = settings.outputs().isEmpty()
                ? List.of(publications.get(0).site().serving().folder())
                : settings.outputs().stream().map(folder::resolve).distinct().toList();
        return new SiteRun(publications, folders, built, config, manifest, findings.sorted());
    }

    private static SiteUrl validUrl(String url) {
        return SiteUrl.parse(url)
                .orElseThrow(() -> new InputException(
                        "site-url `" + url + "` is no URL. Write it in full, as in https://example.com/docs/."));
    }

    /** Our own Markdown files may lie among the sources, and must not come back as pages. */
    private Set<RepoPath> generatedMarkdown(Manifest manifest) {
        StoredFiles workspace = repository.stored();
        return manifest.files().stream()
                .filter(path -> path.extension().equals("md"))
                .filter(path -> workspace
                        .read(path)
                        .filter(bytes -> OutputGuard.isOurs(path, bytes))
                        .isPresent())
                .collect(Collectors.toSet());
    }

    private Publication publish(Framework framework, LoadContext context) {
        Site site = framework.load(context);
        if (context.variant().isPresent()) {
            VariantSettings variant = context.variant().get();
            String base = site.url().basePath() + variant.folder();
            site = site.toBuilder().url(site.url().withBasePath(base)).build();
        }
        if (context.settings().html().isPresent() && !framework.equals(Frameworks.BUILT)) {
            site = BuiltPages.over(site, context);
        }
        if (!context.settings().openapi().specs().isEmpty()) {
            site = OpenApiPages.addTo(site, context);
        }
        // An app whose URL is unknown is read as a plain repository.
        Framework used = site.url().isNone() ? Frameworks.PLAIN : framework;
        return new Publisher(context, progress).publish(used.id(), site);
    }
}
