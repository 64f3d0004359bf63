package io.github.llmstxt.check.eval;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.source.StoredFiles;
import io.github.llmstxt.pipeline.Generation;
import io.github.llmstxt.pipeline.Pipeline;
import io.github.llmstxt.pipeline.Request;
import io.github.llmstxt.publish.output.OutputFile;
import io.github.llmstxt.remote.model.FakeProvider;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EvalTest {
    private static final String QUESTIONS = "llmstxt-questions.yml";

    private Workspace repo;

    @BeforeEach
    void create(@TempDir Path scratch) {
        repo = new Workspace(scratch).write("mkdocs.yml", "site_name: W\nsite_url: https://w.test/v1/\n");
        page("index", "Welcome", "What widgets are for.");
        page("auth", "Authentication", "Create and rotate API keys.");
        page("limits", "Limits", "Rate limits for API calls.");
    }

    private void page(String name, String title, String description) {
        repo.write(
                "docs/" + name + ".md",
                "---\ndescription: " + description + "\n---\n# " + title + "\n\nInvoices and more.\n");
    }

    private void ask(String question, String page) {
        repo.write(QUESTIONS, "# Real questions\n- question: " + question + "\n  page: " + page + "\n");
    }

    private Data firstResult() {
        return repo.run("eval", "--format", "json").json().get("questions").get(0);
    }

    private Generation generation() {
        Repository sources = Repository.at(repo.root());
        return Pipeline.generate(
                sources,
                StoredFiles.NONE,
                new Request(RepoPath.ROOT, Optional.empty(), Map.of(), Optional.empty(), false, Instant.EPOCH));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "docs/auth.md",
                "auth/",
                "/auth",
                "/v1/auth/",
                "https://w.test/v1/auth/index.md",
                "[docs/index.md, docs/auth.md]"
            })
    void aPageMayBeNamedBySourcePathOrUrl(String page) {
        ask("How do I rotate an API key?", page);

        assertThat(firstResult().get("rank").text()).contains("1");
    }

    @Test
    void reportsRanksAndFailsOnWhatCannotBeFound() {
        repo.write(QUESTIONS, """
                - {question: Which API calls are rate limited, page: docs/auth.md}
                - {question: Where are my invoices, page: docs/limits.md}
                - {question: What are widgets, page: docs/gone.md}
                """);

        Workspace.Result result = repo.run("eval");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out())
                .contains(
                        "   2  Which API calls", "   -  Where are my invoices", "found 1 of 3 answers", "rank is 0.17")
                .containsPattern(QUESTIONS + ":2.*shares no word.*unfindable-answer")
                .containsPattern(QUESTIONS + ":3.*does not list.*unlisted-answer");
    }

    @Test
    void aTieIsLostAndTopSetsTheBar() {
        page("twin", "Authentication", "Create and rotate API keys.");
        ask("rotate keys", "docs/auth.md");
        assertThat(repo.succeed("eval").out()).contains("   2  rotate keys");

        repo.write("llmstxt.yml", "model: {top: 1}\n");

        assertThat(repo.run("eval").out()).contains("only at rank 2");
    }

    @Test
    void searchesAnyScript() {
        page("ja", "インストール", "サーバーの設定を変更する手順。");
        ask("サーバー設定を変えるには？", "docs/ja.md");

        assertThat(firstResult().get("first").text()).contains("https://w.test/v1/ja/");
    }

    @Test
    void searchesNestedIndexes() {
        IntStream.range(0, 40)
                .forEach(i -> page("api/call" + i, "Call " + i, "Sends request number" + i + " to the service."));
        repo.write("llmstxt.yml", "budget: {characters: 2000}\n");
        ask("number39", "docs/api/call39.md");

        assertThat(generation().files())
                .filteredOn(file -> file.role() == OutputFile.Role.INDEX)
                .hasSizeGreaterThan(1);
        assertThat(firstResult().get("rank").text()).contains("1");
    }

    @Test
    void aCuratedIndexIsSearchedInItsOwnWords() {
        repo.write("docs/llms.txt", "# W\n\n## Docs\n\n- [Signing in](https://w.test/v1/auth/): Passwords.\n");
        ask("I lost my password", "docs/auth.md");

        assertThat(firstResult().get("rank").text()).contains("1");
    }

    @Test
    void worksInARepositoryWithNoSite() {
        repo.delete("mkdocs.yml").write("README.md", "# W\n\nWidgets.\n");
        ask("rotate keys", "docs/auth.md");

        assertThat(firstResult().get("first").text()).contains("docs/auth.md");
        assertThat(firstResult().get("found").isTrue()).isTrue();
    }

    @Test
    void aBadFileOfQuestionsNamesTheLineAndTheFix() {
        assertThat(repo.run("eval").err()).contains(QUESTIONS + ":1", "Create it");

        Workspace.Result result =
                repo.write(QUESTIONS, "- question: Why\n  pages: a.md\n").run("eval");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(QUESTIONS + ":2", "Did you mean `page`?");
    }

    @Test
    void onlyWhatAChangeMadeUnfindableIsARegression() {
        Generation base = generation();
        page("auth", "Authentication", "Who you are.");
        Generation head = generation();
        assertThat(Regressions.between(Repository.at(repo.root()), base, head)).isEmpty();

        repo.write(QUESTIONS, """
                - {question: Where are my invoices, page: docs/limits.md}
                - {question: How do I rotate keys, page: docs/auth.md}
                - {question: Rate limits, page: docs/limits.md}
                """);

        assertThat(Regressions.between(Repository.at(repo.root()), base, head))
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.line()).isEqualTo(2);
                    assertThat(finding.message())
                            .startsWith("Before this change its page ranked 1, but now \"How do I rotate keys\"");
                });
    }

    @Test
    void aModelMayChooseThePage() {
        repo.write("llmstxt.yml", "model: {requests-per-minute: 0}\n").write(QUESTIONS, """
                - {question: Who am I, page: docs/auth.md}
                - {question: Rate limits, page: docs/limits.md}
                """);
        try (FakeProvider provider = new FakeProvider()) {
            provider.replyWith(input -> {
                Data auth = input.get("pages").items().stream()
                        .filter(page -> page.get("title").text().orElseThrow().startsWith("Auth"))
                        .findFirst()
                        .orElseThrow();
                return "{\"answers\": [{\"id\": 1, \"page\": "
                        + auth.get("page").text().orElseThrow() + "}, {\"id\": 2, \"page\": 999}]}";
            });

            Workspace.Result result = repo.env("ANTHROPIC_API_KEY", FakeProvider.KEY)
                    .run("eval", "--model", "m", "--base-url", provider.url());

            assertThat(result.out())
                    .contains(
                            "   -  right  Who am I", "   1  wrong  Rate limits", "chose no page", "The model chose 1.");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v1/auth/", "auth/", "./auth.md"})
    void findsAPageByARelativeLinkOfACuratedIndexAndByOneOfItsHeadings(String link) {
        repo.write("docs/llms.txt", "# W\n\n## Docs\n\n- [Keys](" + link + "): Rotate them.\n");
        for (String page : List.of("docs/auth.md", "https://w.test/v1/auth/#rotation")) {
            ask("How do I rotate a key?", page);
            assertThat(firstResult().get("rank").text()).as(page).contains("1");
        }
    }
}
