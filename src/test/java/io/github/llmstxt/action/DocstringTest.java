package io.github.llmstxt.action;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.remote.github.fake.Topic;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Python files lie outside the docs' folder, and no page has one as its source. */
class DocstringTest extends StagedTest {
    private static final String MODULE = "src/acme/__init__.py";

    private static String module(String docstring) {
        return "def ship():\n    \"\"\"" + docstring + "\"\"\"\n";
    }

    @BeforeEach
    void addReference() {
        git.push("main", "docs/api.md", "# API\n\n::: acme\n", MODULE, module("Send a parcel."));
        stage.settled();
    }

    @Test
    void aChangedDocstringIsCommitted() {
        git.push("main", MODULE, module("Send a crate."));

        stage.run(stage.push("main")).succeeded();

        assertThat(git.text("main", "docs/llms-full.txt")).contains("Send a crate.");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPullRequestIsToldOfItEvenIfItIsNotCheckedOut(boolean isTarget) {
        Topic pull = stage.propose(MODULE, module("Send a crate."));

        stage.run(isTarget ? stage.pullRequestTarget(pull) : stage.pullRequest(pull), "mode", "comment")
                .succeeded();

        assertThat(pull.comments)
                .singleElement()
                .satisfies(
                        comment -> assertThat(comment.body()).contains("| Changed | [API](https://x.example/api/) |"));
    }

    @Test
    void aGeneratedPageIsMadeAgainForABranchThatMoved() {
        git.push(
                "main",
                "api/conf.py",
                "project = 'Acme'\nhtml_baseurl = 'https://x.example/'\nhtml_extra_path = ['extra']\n",
                "api/index.rst",
                "API\n===\n\n.. autosummary::\n   :toctree:\n\n   acme.ship\n");
        Stage.Trigger push = stage.push("main");
        git.push("main", MODULE, module("Send a crate."), "api/notes.txt", "Moved on.");

        stage.run(push, "path", "api").succeeded();

        assertThat(git.text("main", "api/extra/llms-full.txt"))
                .containsSubsequence("Source: https://x.example/acme.ship.html", "Send a crate.");
    }

    @Test
    void aChangeToTheCodeAloneIsNoDrift() {
        Topic pull = stage.propose(MODULE, module("Send a parcel.") + "    return 1\n");

        stage.run(stage.pullRequest(pull)).succeeded();

        assertThat(pull.comments).isEmpty();
    }
}
