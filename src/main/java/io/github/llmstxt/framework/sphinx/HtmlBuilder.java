package io.github.llmstxt.framework.sphinx;

import io.github.llmstxt.data.Data;
import io.github.llmstxt.site.Route;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.source.Repository;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The Sphinx builders that make a site. They differ in the shape of its URLs. */
enum HtmlBuilder {
    HTML,
    DIRHTML,
    SINGLEHTML;

    private static final Pattern COMMAND = Pattern.compile(
            "(?:\\s-[bM] ?|--builder[ =]|\\bmake\\b[^\\n&;|]{0,200}?\\s|\\bBUILDER=)[\"']?(dirhtml|singlehtml|html)\\b(?![/=-])");

    /** What Read the Docs is told to run, else a GitHub workflow. {@code conf.py} does not say. */
    static HtmlBuilder of(Repository repository, RepoPath root) {
        for (RepoPath folder = root; ; folder = folder.parent()) {
            Optional<RepoPath> file = repository.firstFile(
                    folder, ".readthedocs.yaml", ".readthedocs.yml", "readthedocs.yaml", "readthedocs.yml");
            if (file.isPresent()) {
                return ofReadTheDocs(repository.data(file.get()));
            }
            if (folder.isRoot()) {
                return inCommands(repository.list(RepoPath.of(".github/workflows")).stream()
                        .filter(repository::isFile)
                        .map(repository::text));
            }
        }
    }

    private static HtmlBuilder ofReadTheDocs(Data config) {
        Data build = config.get("build");
        List<String> commands = Stream.of(
                        build.get("commands"), build.get("jobs").get("build").get("html"))
                .flatMap(list -> list.texts().stream())
                .toList();
        return commands.isEmpty()
                ? named(config.get("sphinx").get("builder").text().orElse(""))
                : inCommands(commands.stream());
    }

    private static HtmlBuilder inCommands(Stream<String> commands) {
        return named(commands.flatMap(command -> COMMAND.matcher(command).results())
                .map(match -> match.group(1))
                .findFirst()
                .orElse(""));
    }

    private static HtmlBuilder named(String name) {
        return switch (name) {
            case "dirhtml", "htmldir" -> DIRHTML;
            case "singlehtml" -> SINGLEHTML;
            default -> HTML;
        };
    }

    Route route(String document, String rootDocument, Data conf) {
        String suffix = conf.get("html_link_suffix")
                .or(conf.get("html_file_suffix"))
                .text()
                .orElse(".html");
        return switch (this) {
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
