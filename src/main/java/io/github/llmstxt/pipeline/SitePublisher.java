package io.github.llmstxt.pipeline;

import io.github.llmstxt.core.config.ConfigFile;
import io.github.llmstxt.core.config.VariantSettings;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.Content;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Progress;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.built.BuiltPages;
import io.github.llmstxt.framework.openapi.OpenApiPages;
import io.github.llmstxt.framework.survey.Loading;
import io.github.llmstxt.framework.survey.Surveyor;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.publish.Publisher;
import io.github.llmstxt.publish.SettingsCheck;
import io.github.llmstxt.publish.output.Manifest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Converts the pages of a surveyed site, once for each of its variants. */
final class SitePublisher {
    private final Surveyor.Result surveyed;
    private final Loading loading;
    private final ConfigFile config;
    private final Progress progress;
    /** Where the index is not ours, a page that cannot be read must not keep it from being checked. */
    private final boolean carriesOn;

    private final boolean skipsText;

    /** {@code skipsText} where only the pages' URLs are needed. */
    SitePublisher(
            Surveyor.Result surveyed, ConfigFile config, boolean hasOutFolder, boolean skipsText, Progress progress) {
        this.skipsText = skipsText;
        this.surveyed = surveyed;
        this.loading = surveyed.loading();
        this.config = config;
        this.progress = progress;
        this.carriesOn = surveyed.survey().index().isTheirs()
                && !hasOutFolder
                && loading.context().settings().html().isEmpty();
    }

    SiteRun publish(Manifest manifest, List<SiteRun> others) {
        LoadContext context = loading.context();
        List<Publication> variants = new ArrayList<>(List.of(publish(context, loading.site())));
        for (VariantSettings variant :
                context.settings().variants().stream().skip(1).toList()) {
            LoadContext own = context.withVariant(variant);
            Site site = loading.unreadable().blamedFor(() -> loading.framework().load(own));
            variants.add(publish(own, site));
        }
        Optional<InputException> failure = surveyed.failure()
                .or(() -> variants.stream()
                        .flatMap(variant -> loading.unreadable().neededBy(variant.site()).values().stream())
                        .findFirst());
        if (failure.isPresent() && !carriesOn) {
            throw failure.get();
        }
        Findings findings = context.findings();
        findings.addAll(context.repository().findings());
        findings.addAll(loading.unreadable().warnings());
        findings.addAll(SettingsCheck.unmatched(variants.get(0), config));
        Optional<RepoPath> built = context.settings()
                .html()
                .map(context.settingsFolder()::resolve)
                .filter(html -> context.settings().outputs().isEmpty());
        return new SiteRun(
                surveyed.survey(),
                variants,
                surveyed.folders(),
                built,
                config,
                manifest,
                failure,
                findings.sorted(),
                others);
    }

    private Publication publish(LoadContext context, Site loaded) {
        String pagesKey = context.settings().html().isPresent() ? "html" : "content";
        return loading.unreadable()
                .blamedFor(() -> config.relyingOn(
                        pagesKey,
                        () -> new Publisher(context, progress)
                                .publish(loading.framework().id(), complete(context, loaded))));
    }

    private Site complete(LoadContext context, Site loaded) {
        Site site = loaded;
        if (context.variant().isPresent()) {
            String base = site.url().basePath() + context.variant().get().folder();
            site = site.toBuilder().url(site.url().withBasePath(base)).build();
        }
        if (context.settings().html().isPresent() && !loading.framework().equals(Frameworks.ALL.built())) {
            site = BuiltPages.over(site, context);
        }
        if (!context.settings().openapi().specs().isEmpty()) {
            site = OpenApiPages.addTo(site, context);
        }
        if (skipsText) {
            return site.toBuilder()
                    .pages(site.pages().stream()
                            .map(page -> page.withContent(Content.EMPTY))
                            .toList())
                    .build();
        }
        return carriesOn ? forgiving(site) : site;
    }

    /** The front matter of an unreadable page may set its URL, so no link near it is certainly dead. */
    private Site forgiving(Site site) {
        List<RepoPath> unrouted = Stream.concat(
                        site.unrouted().stream(), loading.unreadable().neededBy(site).keySet().stream())
                .toList();
        return site.toBuilder()
                .pages(site.pages().stream().map(this::forgiving).toList())
                .unrouted(unrouted)
                .build();
    }

    private Page forgiving(Page page) {
        return page.withContent(context -> {
            try {
                return page.content().toMarkdown(context);
            } catch (InputException unreadable) {
                loading.unreadable().add(page.source(), unreadable);
                return Content.LEFT_OUT.toMarkdown(context);
            }
        });
    }
}
