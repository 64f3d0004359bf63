package io.github.llmstxt.action;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.remote.github.fake.Topic;
import java.util.List;
import org.junit.jupiter.api.Test;

class MonorepoTest extends StagedTest {
    private void twoSites(String config) {
        git.push("main", "llmstxt.yml", config + "sites: [{path: a}, {path: b}]\n");
        for (String site : List.of("a", "b")) {
            git.push("main", site + "/mkdocs.yml", Stage.CONFIG, site + "/docs/p.md", Stage.page(site));
        }
    }

    @Test
    void severalSitesGiveOneCommitAndThenNone() {
        twoSites("");
        stage.settled().settled();

        assertThat(stage.botCommits("main")).hasSize(1);
        assertThat(git.text("main", "a/" + Stage.INDEX)).contains("- [a]");
        assertThat(git.text("main", "b/" + Stage.INDEX)).contains("- [b]");
    }

    @Test
    void severalSitesGiveOneComment() {
        twoSites("");
        Topic pull = stage.settled().propose("a/docs/x.md", Stage.page("Alpha"), "b/docs/y.md", Stage.page("Beta"));
        stage.run(stage.pullRequest(pull)).succeeded();

        assertThat(pull.comments).hasSize(1);
        assertThat(pull.comments.get(0).body()).contains("2 pages added", "Alpha", "Beta");
    }

    @Test
    void whatIsNoLongerProducedLeavesTheCommit() {
        twoSites("full: {small: true}\ndiscovery: {robots: true}\n");
        stage.settled();
        assertThat(stage.run(stage.push("main")).writes()).isEmpty();
        assertThat(stage.workspace.resolve("b/docs/robots.txt")).exists();
        twoSites("");
        stage.settled().settled();

        assertThat(stage.botCommits("main")).hasSize(2);
        assertThat(stage.workspace.resolve("b/docs").toFile().list())
                .containsExactlyInAnyOrder("p.md", "llms.txt", "llms-full.txt");
    }
}
