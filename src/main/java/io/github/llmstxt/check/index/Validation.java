package io.github.llmstxt.check.index;

import io.github.llmstxt.check.curated.IndexTemplate;
import io.github.llmstxt.check.curated.SiteLinks;
import io.github.llmstxt.core.config.CuratedSettings;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.language.llmstxt.IndexFile;
import io.github.llmstxt.language.llmstxt.Lines;
import io.github.llmstxt.language.markdown.Document;
import io.github.llmstxt.language.markdown.Indentation;
import io.github.llmstxt.language.markdown.LineScanner;
import io.github.llmstxt.publish.Article;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.publish.output.OutputFile;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Validates a run's own files, for {@code check} and the Action. Nobody edits a generated file, so its findings point
 * at the page that they come from.
 */
public final class Validation {
    /** What a config's {@code intro} or external links can get wrong. The writer decides everything else. */
    private static final Set<Class<?>> FOR_GENERATED = Set.of(
            MissingTitle.class,
            MultipleTitles.class,
            DeepHeading.class,
            DuplicateSection.class,
            ItemWithoutLink.class,
            InvalidLink.class,
            IndexTooLarge.class);

    private static final int MOST_LEAKS_NAMED = 5;

    private final Publication publication;
    private final Repository repository;
    private final Findings findings = new Findings();

    private Validation(Publication publication, Repository repository) {
        this.publication = publication;
        this.repository = repository;
    }

    /** The findings at their rules' own levels. Those on a curated index's links come from {@link CuratedIndex}. */
    public static List<Finding> of(List<Publication> variants, List<OutputFile> files, Repository repository) {
        Validation validation = new Validation(variants.get(0), repository);
        Set<OutputFile.Role> roles = EnumSet.noneOf(OutputFile.Role.class);
        for (OutputFile file : files) {
            roles.add(file.role());
            if (file.role() == OutputFile.Role.INDEX) {
                validation.checkGenerated(file);
            } else if (file.role() == OutputFile.Role.CURATED_INDEX) {
                validation.checkCurated(file);
            }
        }
        List<Article> articles = variants.stream()
                .flatMap(variant -> variant.sections().stream())
                .flatMap(section -> section.articles().stream())
                .toList();
        if (roles.contains(OutputFile.Role.INDEX)) {
            articles.forEach(validation::checkDescription);
        }
        if (!Collections.disjoint(
                roles, List.of(OutputFile.Role.FULL_TEXT, OutputFile.Role.BUNDLE, OutputFile.Role.PAGE))) {
            articles.forEach(validation::checkText);
        }
        return validation.findings.sorted();
    }

    private IndexSubject subject(OutputFile file, String text, Surroundings surroundings) {
        String path = file.path().value();
        return new IndexSubject(
                path,
                IndexFile.parse(text, path),
                publication.settings().budget().characters(),
                surroundings);
    }

    private void checkCurated(OutputFile file) {
        CuratedSettings settings = publication.settings().curated();
        // A finding's line, and the one that its suggestion replaces, must be that of the file as its authors have it.
        boolean mayShift = (settings.addPages() || settings.removeDeadLinks()) && repository.isFile(file.path());
        String text = mayShift ? repository.text(file.path()) : file.body().text();
        Lines lines = new Lines(text);
        boolean isRendered = IndexTemplate.isRendered(publication, lines);
        if (!isRendered || !IndexTemplate.hasTags(text)) {
            findings.addAll(IndexChecks.run(subject(
                    file,
                    isRendered ? IndexTemplate.withoutFrontMatter(lines) : text,
                    Surroundings.of(new SiteLinks(publication, repository, file.path())))));
        }
    }

    private void checkGenerated(OutputFile file) {
        List<IndexCheck> checks = IndexChecks.ALL.stream()
                .filter(check -> FOR_GENERATED.contains(check.getClass()))
                .toList();
        for (Finding finding : IndexChecks.run(subject(file, file.body().text(), Surroundings.UNKNOWN), checks)) {
            String message = finding.message() + " This file is generated, so make the change in the config.";
            findings.add(new Finding(
                    finding.rule(), finding.severity(), finding.path(), finding.line(), message, Optional.empty()));
        }
    }

    private void checkDescription(Article article) {
        Page page = article.page();
        int line = page.frontMatter().get("description").isAbsent()
                ? 1
                : page.frontMatter().lineOf("description");
        String fix =
                "Set `description` in the page's front matter, or under `overrides`, to one sentence on what it answers.";
        for (IndexCheck check : IndexChecks.ALL) {
            if (check instanceof DescriptionCheck rule) {
                rule.message(article.title(), article.about().isStandIn() ? "" : article.description(), fix)
                        .ifPresent(message -> findings.add(rule.at(page.source().value(), line, message)));
            }
        }
    }

    /** Conversion closes every fence, so only leaks are left to find. */
    private void checkText(Article article) {
        RepoPath source = article.page().source();
        String text = article.document().body(Document.Replacement.Url::new, "");
        List<LeakedComponent.Leak> leaks = FullTextChecks.LEAKED_COMPONENT.find(text);
        if (!leaks.isEmpty()) {
            String named = leaks.stream()
                    .limit(MOST_LEAKS_NAMED)
                    .map(leak -> "`" + leak.syntax() + "`")
                    .collect(Collectors.joining(", "));
            findings.add(FullTextChecks.LEAKED_COMPONENT.at(
                    source.value(),
                    lineOf(leaks.get(0).syntax(), source),
                    "Syntax reaches the output unconverted: " + named + ". Put it in backticks if it is meant as text,"
                            + " or say how to convert it under `components`."));
        }
    }

    /** Line 1 if the text came from a partial or a template. */
    private int lineOf(String syntax, RepoPath source) {
        String text = repository.isFile(source) ? repository.text(source) : "";
        for (LineScanner line = LineScanner.of(text, Indentation.FREE); line.next(); ) {
            if (!line.isCode() && text.substring(line.content(), line.end()).contains(syntax)) {
                return new Lines(text).numberAt(line.start());
            }
        }
        return 1;
    }
}
