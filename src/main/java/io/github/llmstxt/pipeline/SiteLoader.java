package io.github.llmstxt.pipeline;

import io.github.llmstxt.core.config.ConfigFile;
import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.site.SourceGlobs;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.source.StoredFiles;
import io.github.llmstxt.core.text.Progress;
import io.github.llmstxt.framework.Framework;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.SiteAddress;
import io.github.llmstxt.framework.UnplacedSite;
import io.github.llmstxt.framework.built.BuiltPages;
import io.github.llmstxt.framework.survey.Authorship;
import io.github.llmstxt.framework.survey.Candidate;
import io.github.llmstxt.framework.survey.Loading;
import io.github.llmstxt.framework.survey.Scope;
import io.github.llmstxt.framework.survey.Surveyor;
import io.github.llmstxt.framework.survey.UnreadablePages;
import io.github.llmstxt.publish.output.Manifest;
import io.github.llmstxt.publish.output.OutputGuard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Surveys, loads and publishes each site that a request covers. */
final class SiteLoader {
    private final Repository repository;
    private final StoredFiles existing;
    private final Request request;
    private final boolean isForFiles;
    private final Progress progress;
    private final Map<RepoPath, Optional<Set<RepoPath>>> manifests = new HashMap<>();

    /** {@code isForFiles} if the run goes on to write or check files, and does not only look at pages. */
    SiteLoader(Repository repository, StoredFiles existing, Request request, boolean isForFiles, Progress progress) {
        this.isForFiles = isForFiles;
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

            Surveyor surveyor = config.relyingOn(
                    repository.isFolder(folder) ? "framework" : "path",
                    () -> new Surveyor(scope(folder, settings), Frameworks.ALL, loader(config, folder)));
            Optional<RepoPath> site =
                    surveyor.favourite().map(Candidate::root).filter(root -> !repository.isFile(config.path()));
            Optional<ConfigFile> beside = site.flatMap(this::configBeside);
            if (beside.isPresent()) {
                runs.addAll(loadAll(beside.get().perSite(request.flags()), site.orElseThrow()));
            } else {
                runs.add(load(config, settings, surveyor, sites.size() == 1));
            }
        }
        return runs;
    }

    /** A config beside a site deeper in the repository is plainly meant for it. */
    private Optional<ConfigFile> configBeside(RepoPath site) {
        return Optional.of(ConfigFile.find(repository, site, Optional.empty()))
                .filter(found -> repository.isFile(found.path()));
    }

    private Scope scope(RepoPath folder, Settings settings) {
        // A view of its own, so that what the survey reads in passing leaves no finding.
        Repository view = repository.with(Map.of(), Set.of());
        return new Scope(
                view, existing, folder, settings, request.out().isPresent(), request.homepage(), this::listedIn);
    }

    private Optional<Set<RepoPath>> listedIn(RepoPath folder) {
        return manifests.computeIfAbsent(folder, key -> {
            try {
                return existing.read(folder.resolve(FileNames.MANIFEST))
                        .map(bytes -> Manifest.read(existing, folder).files());
            } catch (InputException damaged) {
                // It stops the run only if its site is the one that is chosen.
                return Optional.of(Set.of());
            }
        });
    }

    private Loading.Loader loader(ConfigFile config, RepoPath folder) {
        return (site, settings, assumed, isBuildsOwn) -> {
            UnreadablePages unreadable = new UnreadablePages(SourceGlobs.unused(folder, settings));
            LoadContext context = new LoadContext(
                    repository.with(Map.of(), generatedMarkdown()).forgiving(unreadable::add),
                    site.root(),
                    folder,
                    settings,
                    settings.variants().stream().findFirst(),
                    request.now(),
                    new Findings(),
                    new SiteAddress(assumed, BuiltPages::siteUrl));
            String pagesKey = settings.html().isPresent() ? "html" : "content";
            return unreadable.blamedFor(() -> config.relyingOn(pagesKey, () -> {
                Framework framework = site.framework();
                Optional<UnplacedSite> unplaced = framework.loadUnplaced(context, isForFiles && isBuildsOwn);
                Site loaded = unplaced.map(read -> read.place(context)).orElseGet(() -> framework.load(context));
                return new Loading(framework, context, loaded, unreadable, unplaced);
            }));
        };
    }

    /** Where the config lists several sites, another index is likely to be one of theirs. */
    private SiteRun load(ConfigFile config, Settings settings, Surveyor surveyor, boolean isOnlySite) {
        Surveyor.Result main = surveyor.survey();
        ComponentMappings.requireValid(
                settings,
                config,
                () -> main.loading()
                        .framework()
                        .components(repository, main.loading().site().root()));
        ConfigFile none = new ConfigFile(config.path(), Data.ABSENT);
        List<SiteRun> others = (isOnlySite && isForFiles ? surveyor.others(main) : List.<Surveyor.Result>of())
                .stream()
                        .map(other -> new SitePublisher(other, none, false, true, progress)
                                .publish(Manifest.read(StoredFiles.NONE, other.home()), List.of()))
                        .toList();
        boolean skipsText = isForFiles && main.survey().index().owner() == Authorship.Owner.BUILD;
        return new SitePublisher(main, config, request.out().isPresent(), skipsText, progress)
                .publish(Manifest.read(existing, main.home()), others);
    }

    private static SiteUrl validUrl(String url) {
        return SiteUrl.parse(url)
                .orElseThrow(() -> new InputException(
                        "site-url `" + url + "` is no URL. Write it in full, as in https://example.com/docs/."));
    }

    /** Our own Markdown files may lie among the sources, and must not come back as pages. */
    private Set<RepoPath> generatedMarkdown() {
        StoredFiles workspace = repository.stored();
        return manifests.values().stream()
                .flatMap(Optional::stream)
                .flatMap(Set::stream)
                .filter(path -> path.extension().equals("md"))
                .filter(path -> workspace
                        .read(path)
                        .filter(bytes -> OutputGuard.isOurs(path, bytes))
                        .isPresent())
                .collect(Collectors.toSet());
    }
}
