package io.github.llmstxt.framework.sphinx;

import io.github.llmstxt.core.config.Settings.SphinxBuilder;
import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.LoadContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The Sphinx builder that makes a site, and so the shape of its URLs. Follows {@code builders/dirhtml.py}. */
record HtmlBuilder(SphinxBuilder kind) {
    /** In a shell's words, or in a list of quoted ones. */
    private static final Pattern COMMAND = Pattern.compile(
            "(?:[\\s\"']-[bM](?: ?|[\"'],\\s*+)|--builder[ =]|\\bmake\\b[^\\n&;|]{0,200}?\\s|\\bBUILDER *+\\??= *+)[\"']?(dirhtml|singlehtml|html)\\b(?![/=-])");

    /** Where a command such as {@code nox -s docs} is spelled out. */
    private static final List<String> TASK_FILES =
            List.of("netlify.toml", "noxfile.py", "tox.ini", "tox.toml", "pyproject.toml", "justfile", "Makefile");

    static HtmlBuilder of(LoadContext context, RepoPath root) {
        return new HtmlBuilder(context.settings().sphinxBuilder().orElseGet(() -> inBuild(context.repository(), root)));
    }

    /** What Read the Docs is told to run, else a GitHub workflow, else a task runner. {@code conf.py} does not say. */
    private static SphinxBuilder inBuild(Repository repository, RepoPath root) {
        List<RepoPath> folders = new ArrayList<>(List.of(root));
        for (RepoPath folder = root; !folder.isRoot(); folder = folder.parent()) {
            folders.add(folder.parent());
        }
        Optional<Data> readTheDocs = folders.stream()
                .flatMap(folder -> repository
                        .firstFile(
                                folder, ".readthedocs.yaml", ".readthedocs.yml", "readthedocs.yaml", "readthedocs.yml")
                        .stream())
                .findFirst()
                .map(repository::data);
        List<String> commands = readTheDocs.map(HtmlBuilder::ownCommands).orElse(List.of());
        if (readTheDocs.isPresent() && commands.isEmpty()) {
            return named(readTheDocs.get().get("sphinx").get("builder").text().orElse(""));
        }
        Stream<RepoPath> workflows =
                commands.isEmpty() ? repository.list(RepoPath.of(".github/workflows")).stream() : Stream.empty();
        Stream<String> scripts = Stream.concat(
                        workflows,
                        folders.stream().flatMap(folder -> TASK_FILES.stream().map(folder::resolve)))
                .filter(repository::isFile)
                .map(repository::text);
        return Stream.concat(commands.stream(), scripts)
                .map(COMMAND::matcher)
                .filter(Matcher::find)
                .findFirst()
                .map(command -> named(command.group(1)))
                .orElse(SphinxBuilder.HTML);
    }

    private static List<String> ownCommands(Data readTheDocs) {
        Data build = readTheDocs.get("build");
        return build.get("commands")
                .or(build.get("jobs").get("build").get("html"))
                .texts();
    }

    private static SphinxBuilder named(String name) {
        return switch (name) {
            case "dirhtml", "htmldir" -> SphinxBuilder.DIRHTML;
            case "singlehtml" -> SphinxBuilder.SINGLEHTML;
            default -> SphinxBuilder.HTML;
        };
    }

    Route route(String document, String rootDocument, Data conf) {
        String suffix = conf.get("html_link_suffix")
                .or(conf.get("html_file_suffix"))
                .text()
                .orElse(".html");
        return switch (kind) {
            case HTML -> Route.of(document + suffix);
            case DIRHTML ->
                Route.of(
                        ("/" + document).endsWith("/index")
                                ? document.substring(0, document.length() - "index".length())
                                : document + "/");
            case SINGLEHTML ->
                new Route(rootDocument + suffix, document.equals(rootDocument) ? "" : "document-" + document);
        };
    }
}
