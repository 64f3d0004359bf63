package io.github.llmstxt.check.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.ServiceException;
import io.github.llmstxt.remote.http.LoopbackServer;
import io.github.llmstxt.remote.http.LoopbackServer.Answer;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditTest {
    private final SampleSite site = new SampleSite();

    @TempDir
    Path scratch;

    @AfterEach
    void stop() {
        site.close();
    }

    @Test
    void aBrokenLinkFailsTheCommandAndPointsAtItsLine() {
        site.link(site.url("/gone.md"));

        Workspace.Result result = new Workspace(scratch).run("audit", site.url("/llms.txt"));

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).startsWith(site.url("/llms.txt") + ":8").contains("/gone.md is broken (status 404)");
        assertThat(result.err()).contains("1 error");
    }

    @Test
    void theConfigSetsLevels() {
        site.link(site.url("/gone.md"));
        Workspace repo = new Workspace(scratch).write("llmstxt.yml", "rules: {unreachable-link: warning}\n");

        Data findings =
                repo.succeed("audit", site.url(""), "--format", "json").json().get("findings");

        assertThat(findings.get(0).get("severity").text()).contains("warning");
        assertThat(repo.run("audit", site.url(""), "--fail-on", "warning").status())
                .isEqualTo(1);
    }

    @Test
    void aRepositoryGivesTheUrlAndTheCommittedIndex() {
        Workspace repo = new Workspace(scratch)
                .write("mkdocs.yml", "site_name: Widgets\n")
                .write("llmstxt.yml", "site-url: " + site.url("/") + "\n")
                .write("docs/index.md", "# Widgets\n\nTools.\n")
                .write("docs/llms.txt", site.index().replace("\n", "\r\n"));
        assertThat(repo.succeed("audit").out()).isEmpty();

        repo.write("docs/llms.txt", site.index().replace("the engine", "it"));

        assertThat(repo.succeed("audit").out())
                .startsWith(site.url("/llms.txt") + ":7")
                .contains("deployed-index-differs");
    }

    @Test
    void aPreviewAnswersForLinksToThePublicSite() {
        String live = site.elsewhere("/v1/");
        site.server.on("/llms.txt", Answer.text(site.index().replace(site.url("/"), live)));

        assertThat(site.audit(new AuditTarget(live, Optional.empty(), Settings.parse(""), Optional.empty())
                        .previewedAt(site.url("/"))))
                .isEmpty();
        assertThat(site.server.calls("/v1/guide/index.md")).isEmpty();
    }

    @Test
    void aFolderIsCoveredByTheIndexAboveIt() {
        site.server.on("/guide/llms.txt", Answer.status(404));

        assertThat(site.audit(
                        new AuditTarget(site.url("/guide"), Optional.empty(), Settings.parse(""), Optional.empty())))
                .isEmpty();
    }

    @Test
    void aFaultOfEveryPageIsReportedOnce() {
        Stream.of("/", "/guide/").forEach(path -> site.page(path, answer -> answer.with("X-Robots-Tag", "noindex")));

        assertThat(site.audit())
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .endsWith("The same goes for /guide/.");
    }

    @Test
    void theSampleIsSpreadAndBounded() {
        String items = IntStream.range(0, 9)
                .mapToObj(i -> "- [P](" + site.url("/p" + i + "/index.md") + ")\n")
                .collect(Collectors.joining());
        site.server.on("/llms.txt", Answer.text(site.index() + items));
        IntStream.range(0, 9).forEach(i -> site.server.on("/p" + i + "/index.md", SampleSite.markdown("# P")));
        site.config = "audit: {sample: 2}";

        site.audit();

        assertThat(site.server.calls())
                .extracting(LoopbackServer.Call::path)
                .filteredOn(path -> path.matches("/p\\d/"))
                .containsExactly("/p4/");
    }

    @Test
    void aSilentSiteIsAFailureOfTheNetwork() {
        site.server.on("/", call -> Answer.never()).on("/llms.txt", call -> Answer.never());
        site.policy = site.policy.withTimeout(Duration.ofMillis(20));

        assertThatThrownBy(site::audit).isInstanceOf(ServiceException.class).hasMessageContaining("no answer in time");
    }

    @Test
    void whatIsNoUrlIsBadUsage() {
        Workspace.Result result = new Workspace(scratch).run("audit", "my site");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("`my site` is no site's URL");
    }

    @Test
    void anyLinkHeaderGivesAtMostOneRelationForEachTarget() {
        Random random = new Random(3);
        List<String> pieces = List.of("<", ">", "</a>", ";", ",", "rel", "type", "=", "\"", " ", "alternate", "\\");
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 2000); round++) {
            String header = random.ints(random.nextInt(20), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());

            assertThat(Relation.parseHeader(header))
                    .hasSizeLessThanOrEqualTo(
                            (int) header.chars().filter(c -> c == '>').count())
                    .allMatch(relation -> header.contains(relation.target()) && header.contains(relation.names()));
        }
    }
}
