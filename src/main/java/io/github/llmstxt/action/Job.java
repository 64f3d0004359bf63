package io.github.llmstxt.action;

import io.github.llmstxt.core.config.ConfigFile;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.core.text.Quoting;
import io.github.llmstxt.pipeline.Generation;
import io.github.llmstxt.pipeline.Pipeline;
import io.github.llmstxt.pipeline.Request;
import io.github.llmstxt.remote.github.Hashes;
import io.github.llmstxt.remote.github.Snapshot;
import io.github.llmstxt.report.review.AccountPage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** One run's circumstances: what was asked, by which event, of which sources. */
record Job(Runner runner, Inputs inputs, Event event, Repository workspace, Request request) {
    static Job of(Runner runner, Inputs inputs, Event event) {
        Path root = runner.workspace();
        Path folder = root.resolve(inputs.text("path").orElse(""));
        Repository whole = Repository.at(root);
        if (whole.pathOf(folder).isForbidden()) {
            throw new InputException("the `path` input leads out of the workspace. Name a folder of the repository.");
        }
        // The repository may have been checked out into a subfolder.
        Repository nearest = Repository.around(folder, root);
        Repository repository = nearest.root().startsWith(whole.root()) ? nearest : whole;
        RepoPath start = repository.pathOf(folder);
        Map<String, String> flags = new TreeMap<>();
        inputs.text("site-url").ifPresent(url -> flags.put("site-url", url));
        inputs.flag("pages").ifPresent(pages -> flags.put("pages", pages.toString()));
        inputs.text("html")
                .ifPresent(html ->
                        flags.put("html", repository.pathOf(root.resolve(html)).relativeTo(start)));
        Request request = new Request(
                start,
                inputs.text("config").map(config -> repository.pathOf(root.resolve(config))),
                flags,
                inputs.text("out").map(out -> root.resolve(out).normalize()),
                inputs.force(),
                Request.now(runner.environment()),
                event.homepage());
        return new Job(runner, inputs, event, repository, request);
    }

    /** Tells this run's comment and branch from those of a matrix job with another {@code path} or config. */
    String siteKey() {
        if (request.folder().isRoot() && request.config().isEmpty()) {
            return "root";
        }
        String name = Names.slug(request.folder().value().replaceAll("[^\\p{Alnum}]", " "));
        String hash = Hashes.brief(request.folder() + "\0" + request.config().orElse(RepoPath.ROOT));
        return (name.isEmpty() ? "" : name.substring(0, Math.min(name.length(), 40)) + "-") + hash.substring(0, 6);
    }

    /** The branch of the standing pull request into {@code base}. */
    String standingBranch(String base, String defaultBranch) {
        String site = siteKey().equals("root") ? "" : "-" + siteKey();
        String target = base.equals(defaultBranch) ? "" : "-for-" + base;
        return inputs.branch().orElse("llmstxt/update" + site + target);
    }

    String commitMessage() {
        return inputs.text("commit-message").orElse("Update " + subject());
    }

    /** Names the site in a title. */
    String subject() {
        return "llms.txt" + (request.folder().isRoot() ? "" : " in " + request.folder());
    }

    /** Whether the files go beside built HTML that the commit does not hold, as {@code html} has them by default. */
    boolean writesIntoBuild(Snapshot commit) {
        return ConfigFile.find(workspace, request.folder(), request.config()).sites(request.flags()).stream()
                .allMatch(site -> site.outputs().isEmpty()
                        && site.html()
                                .map(request.folder().resolve(site.path().orElse(""))::resolve)
                                .filter(built -> !commit.hasFolder(built))
                                .isPresent());
    }

    /** For the modes that ask GitHub nothing about commits. */
    Generation generateFromDisk() {
        return Pipeline.generate(workspace, workspace.stored(), request);
    }

    /** The layout for this site, with links to the files of a commit. */
    AccountPage page(String commit) {
        return new AccountPage(request.folder().value(), runner.webUrl("blob/" + commit + "/"));
    }

    /** The command that does locally, in the repository's root, what this run does. */
    String localCommand() {
        List<String> words = new ArrayList<>(List.of("llmstxt", "generate"));
        if (!request.folder().isRoot()) {
            words.add(request.folder().value());
        }
        request.config().ifPresent(config -> words.addAll(List.of("--config", config.value())));
        request.flags()
                .forEach((key, value) -> words.addAll(
                        switch (key) {
                            case "pages" -> value.equals("true") ? List.of("--pages") : List.<String>of();
                            case "html" ->
                                List.of(
                                        "--html",
                                        request.folder().resolve(value).toString());
                            default -> List.of("--" + key, value);
                        }));
        return words.stream()
                .map(word -> word.matches("[\\w./:-]+") ? word : Quoting.shell(word))
                .collect(Collectors.joining(" "));
    }
}
