package io.github.llmstxt.cli;

import io.github.llmstxt.core.data.JsonText;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.Omission;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.LogText;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.framework.Evidence;
import io.github.llmstxt.framework.survey.Survey;
import io.github.llmstxt.pipeline.Pipeline;
import io.github.llmstxt.pipeline.SurveyedSite;
import io.github.llmstxt.publish.Article;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.report.ReportFormat;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "inspect", description = "Show the survey, and each page's URL and fate.")
final class InspectCommand implements Callable<Integer> {
    private static final String UNROUTED = "its URL needs a build";

    private final Console console;

    @Mixin
    private SharedOptions options;

    @Parameters(arity = "0..1", paramLabel = "DIR", description = "The repository or the site's folder.")
    private String dir = ".";

    /** A page's fate. It is included if there is no reason against it. */
    private record Row(
            RepoPath source, Optional<String> url, String title, Optional<String> reason, Optional<String> markdown) {}

    InspectCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (options.format() != ReportFormat.TEXT && options.format() != ReportFormat.JSON) {
            throw new InputException("inspect has no findings to format that way. Use --format text or json.");
        }
        SharedOptions.Job job = options.job(console, dir);
        List<SurveyedSite> sites = Pipeline.survey(job.repository(), job.request(), options.progress(console));
        if (options.format() == ReportFormat.JSON) {
            List<Map<String, @Nullable Object>> all = sites.stream()
                    .flatMap(site -> site.variants().stream().map(variant -> json(site.survey(), variant)))
                    .toList();
            Map<String, @Nullable Object> json = new LinkedHashMap<>(all.get(0));
            if (all.size() > 1) {
                json.put("sites", all);
            }
            console.out().print(JsonText.of(json));
        } else {
            console.out()
                    .print(sites.stream()
                            .flatMap(site -> site.variants().stream().map(variant -> text(site.survey(), variant)))
                            .collect(Collectors.joining("\n")));
        }
        sites.stream().filter(site -> !site.survey().index().isTheirs()).forEach(SurveyedSite::requireUrl);
        return ExitStatus.FINE;
    }

    private static List<Row> rows(Publication publication) {
        List<Row> rows = new ArrayList<>();
        SiteUrl site = publication.site().url();
        for (Page page : publication.site().pages()) {
            Optional<Article> article = publication.article(page);
            rows.add(new Row(
                    page.source(),
                    Optional.of(publication.htmlUrl(page))
                            .map(url -> site.isUnknown()
                                    ? url.substring(site.origin().length())
                                    : url),
                    article.map(Article::title).or(page::title).orElse(page.fallbackTitle()),
                    page.omission().map(Omission::reason),
                    article.filter(included -> publication.writesPageMarkdown())
                            .map(included -> publication
                                    .variantFolder()
                                    .resolve(page.route().markdownPath())
                                    .value())));
        }
        for (RepoPath source : publication.site().unrouted()) {
            rows.add(new Row(source, Optional.empty(), source.stem(), Optional.of(UNROUTED), Optional.empty()));
        }
        return rows;
    }

    private static Map<String, @Nullable Object> json(Survey survey, Publication publication) {
        Site site = publication.site();
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("framework", publication.framework());
        json.put("root", site.root().toString());
        json.put(
                "siteUrl",
                site.url().isNone() || site.url().isUnknown()
                        ? null
                        : site.url().toString());
        json.put("survey", json(survey));
        json.put("pages", rows(publication).stream().map(InspectCommand::json).toList());
        return json;
    }

    private static Map<String, @Nullable Object> json(Survey survey) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("owner", Names.kebab(survey.index().owner()));
        survey.answers().forEach((label, answer) -> {
            Map<String, @Nullable Object> members = new LinkedHashMap<>();
            members.put("text", answer.text());
            members.put("certainty", Names.kebab(answer.certainty()));
            members.put(
                    "path",
                    answer.evidence().map(place -> place.file().toString()).orElse(null));
            members.put("line", answer.evidence().map(Evidence::line).orElse(null));
            json.put(label.toLowerCase(Locale.ROOT), members);
        });
        return json;
    }

    private static Map<String, @Nullable Object> json(Row row) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("source", row.source().value());
        json.put("url", row.url().orElse(null));
        json.put("title", row.title());
        json.put("included", row.reason().isEmpty());
        json.put("reason", row.reason().orElse(null));
        json.put("markdown", row.markdown().orElse(null));
        return json;
    }

    private static String text(Survey survey, Publication publication) {
        List<Row> rows = rows(publication);
        StringBuilder text = new StringBuilder();
        survey.lines().forEach(line -> text.append(LogText.line(line)).append('\n'));
        if (!rows.isEmpty()) {
            text.append("Pages:   " + publication.articles().size() + " of " + rows.size() + " included\n\n");
        }
        for (Row row : rows) {
            text.append(row.reason().isEmpty() ? "+ " : "- ").append(row.source());
            row.url().ifPresent(url -> text.append("  ").append(url));
            row.reason().ifPresent(reason -> text.append("  (").append(reason).append(')'));
            text.append('\n');
        }
        return text.toString();
    }
}
