package io.github.llmstxt.check.curated;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Progress;
import io.github.llmstxt.pipeline.Pipeline;
import io.github.llmstxt.pipeline.Request;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a small MkDocs site to guard an index against. */
abstract class CuratedSiteTest {
    static final String MKDOCS = "site_name: Acme\nsite_url: https://x.example/p/\n";
    /** Six lines, so that the first item is on line 7. */
    static final String HEAD = "# Acme\n\n> Ours.\n\n## Start\n\n";

    Workspace repo;

    @BeforeEach
    void site(@TempDir Path scratch) {
        repo = new Workspace(scratch).write("mkdocs.yml", MKDOCS).write("docs/index.md", "# Acme\n\nHome.\n");
    }

    void page(String path, String title) {
        repo.write("docs/" + path, "# " + title + "\n\nTells all about the subject.\n");
    }

    static Publication publish(Repository repository) {
        Request request =
                new Request(RepoPath.ROOT, Optional.empty(), Map.of(), Optional.empty(), false, Instant.EPOCH);
        return Pipeline.publish(repository, request, Progress.NONE).get(0);
    }

    CuratedIndex guard(String text) {
        Repository repository = Repository.at(repo.root());
        Publication publication = publish(repository);
        return CuratedIndex.guard(
                text, publication.site().serving().folder().resolve("llms.txt"), publication, repository);
    }

    static List<String> places(CuratedIndex index) {
        return index.findings().stream()
                .map(finding -> finding.rule() + ":" + finding.line())
                .toList();
    }

    static String item(String title, String route) {
        return "- [" + title + "](https://x.example/p/" + route + ")\n";
    }
}
