package io.github.llmstxt.check.drift;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.pipeline.Generation;
import io.github.llmstxt.pipeline.Pipeline;
import io.github.llmstxt.pipeline.Request;
import io.github.llmstxt.testing.Sites;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DriftTest {
    @TempDir
    Path scratch;

    private Workspace site;

    @BeforeEach
    void generate() {
        site = navigated("a", "b", "c", "d");
        Stream.of("a", "b", "c", "d").forEach(name -> site.write("docs/" + name + ".md", Sites.page(name)));
        site.succeed("generate");
    }

    private Workspace navigated(String... names) {
        return Sites.mkdocs(scratch, "nav: [" + String.join(".md, ", names) + ".md]\n");
    }

    private Generation generation() {
        Repository repository = Repository.at(site.root());
        Request request =
                new Request(RepoPath.ROOT, Optional.empty(), Map.of(), Optional.empty(), false, Instant.EPOCH);
        return Pipeline.generate(repository, repository.stored(), request);
    }

    private static List<String> told(Drift drift) {
        return drift.pages().stream()
                .map(page -> (page.kind() + " " + page.title() + " " + page.before()).strip())
                .toList();
    }

    @Test
    void freshFilesHaveNone() {
        assertThat(generation().drift()).isEqualTo(Drift.NONE);
    }

    @Test
    void addedAndRemoved() {
        navigated("a", "e", "b", "c").delete("docs/d.md").write("docs/e.md", Sites.page("e"));

        assertThat(told(generation().drift())).containsExactly("ADDED e", "REMOVED d");
    }

    @Test
    void aMovedPageIsKnownByItsTextOrItsTitle() {
        navigated("a", "b", "x", "y")
                .delete("docs/c.md")
                .delete("docs/d.md")
                .write("docs/x.md", Sites.page("c").replace("# c", "# New name"))
                .write("docs/y.md", Sites.page("d") + "\nMore.\n");

        assertThat(told(generation().drift()))
                .containsExactly(
                        "MOVED New name " + Sites.URL + "c/",
                        "MOVED d " + Sites.URL + "d/",
                        "RETITLED New name c",
                        "CHANGED d");
    }

    @Test
    void redescribed() {
        site.write("docs/b.md", "---\ndescription: Better.\n---\n" + Sites.page("b"));

        assertThat(told(generation().drift())).containsExactly("REDESCRIBED b This page explains b in full.");
    }

    @Test
    void movingOnePageInTheOrderNamesOnlyThatPage() {
        navigated("d", "a", "b", "c");

        assertThat(told(generation().drift())).containsExactly("REORDERED d");
    }

    @Test
    void aChangeInCodeIsAChangeWithItsSize() {
        long size = site.read("docs/llms-full.txt").length();
        String code = "\n```sh\n# a comment\n```\n";
        site.write("docs/d.md", Sites.page("d") + code);
        Drift drift = generation().drift();

        assertThat(told(drift)).containsExactly("CHANGED d");
        assertThat(drift.files())
                .containsExactly(new Drift.FileDrift(
                        RepoPath.of("docs/llms-full.txt"),
                        OptionalLong.of(size),
                        OptionalLong.of(size + code.length())));
    }

    @Test
    void driftSinceAnotherRunLeavesOutWhatWasAlreadyStale() {
        site.write("docs/e.md", Sites.page("e"));
        Generation base = generation();
        site.write("docs/f.md", Sites.page("f"));

        assertThat(told(generation().driftSince(base))).containsExactly("ADDED f");
    }

    @Test
    void splittingTheIndexReordersNothing() {
        IntStream.range(0, 30)
                .forEach(i -> site.write("docs/" + (i < 28 ? "big" : "small") + "/p" + i + ".md", Sites.page("p" + i)));
        site.succeed("generate");
        site.write("llmstxt.yml", "budget: {characters: 2300}");
        Drift drift = generation().drift();

        assertThat(drift.files()).map(file -> file.path().value()).contains("docs/big/llms.txt");
        assertThat(drift.pages()).isEmpty();
    }

    @Test
    void aPagesNewIndexIsNoChangeToItsText() {
        IntStream.range(0, 30).forEach(i -> site.write("docs/big/p" + i + ".md", Sites.page("p" + i)));
        site.write("llmstxt.yml", "pages: true").succeed("generate");
        site.write("llmstxt.yml", "pages: true\nbudget: {characters: 2300}");

        assertThat(generation().drift().pages(Drift.Kind.CHANGED)).isEmpty();
    }

    @Test
    void relativeLinksNameOnePageFromEveryFolder() {
        site.write("llmstxt.yml", "framework: plain\noutputs: [., docs]").succeed("generate");
        site.write("docs/e.md", Sites.page("e"));

        assertThat(told(generation().drift())).containsExactly("ADDED e");
    }

    @Test
    void theAppendixIsNoPartOfTheLastPage() {
        site.write("llmstxt.yml", "full: {appendix: Goodbye.}").succeed("generate");
        site.write("docs/e.md", Sites.page("e"));

        assertThat(told(generation().drift())).containsExactly("ADDED e");
    }
}
