package io.github.llmstxt.pipeline;

import io.github.llmstxt.check.audit.AuditRule;
import io.github.llmstxt.check.curated.CuratedRule;
import io.github.llmstxt.check.eval.EvalRule;
import io.github.llmstxt.check.expand.ExpandRule;
import io.github.llmstxt.check.index.FullTextChecks;
import io.github.llmstxt.check.index.IndexChecks;
import io.github.llmstxt.core.config.ConfigFile;
import io.github.llmstxt.core.config.ConfigLines;
import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.finding.Rule;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.framework.survey.SurveyRule;
import io.github.llmstxt.language.openapi.OpenApiRule;
import io.github.llmstxt.publish.PublishRule;
import io.github.llmstxt.publish.notes.DescriptionRule;
import io.github.llmstxt.remote.http.LinkRule;
import io.github.llmstxt.report.ReportRule;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The list of every rule of the product. */
public final class RuleCatalogue {
    /** Rules that the reference lists under one heading. */
    public record Group(String title, List<Rule> rules) {}

    private RuleCatalogue() {}

    /** Built on each call, so that a run that names no rule loads none. */
    public static List<Group> groups() {
        return List.of(
                new Group("Any llms.txt", List.copyOf(IndexChecks.ALL)),
                new Group("An index against the site's pages", List.of(CuratedRule.values())),
                new Group("Whole pages", FullTextChecks.ALL),
                new Group("Fetched links", List.of(LinkRule.values())),
                new Group("The live site", List.of(AuditRule.values())),
                new Group("Context files", List.of(ExpandRule.values())),
                new Group("The survey", List.of(SurveyRule.values())),
                new Group("Sources", List.of(SourceRule.values())),
                new Group("OpenAPI", List.of(OpenApiRule.values())),
                new Group("Output", List.of(PublishRule.values())),
                new Group("Drift", List.of(ReportRule.values())),
                new Group("Questions", List.of(EvalRule.values())),
                new Group("Model-written descriptions", List.of(DescriptionRule.values())));
    }

    public static Optional<Rule> find(String id) {
        return rules().filter(rule -> rule.id().equals(id)).findFirst();
    }

    /**
     * Stops on an id under {@code rules} that names no rule.
     *
     * @param config only tells where the id was written
     */
    public static void requireKnown(Settings settings, ConfigFile config) {
        for (String id : settings.rules().keySet()) {
            if (find(id).isEmpty()) {
                String fix = Names.suggestion(id, rules().map(Rule::id).toList(), "docs/rules.md lists the ids.");
                throw ConfigLines.error(config, "rules", id, "there is no rule `" + id + "`. " + fix);
            }
        }
    }

    private static Stream<Rule> rules() {
        return groups().stream().flatMap(group -> group.rules().stream());
    }
}
