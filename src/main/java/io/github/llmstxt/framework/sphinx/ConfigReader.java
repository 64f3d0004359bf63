package io.github.llmstxt.framework.sphinx;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.language.python.ConfPy;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a project's settings, and the folder of documents that they are for. */
final class ConfigReader {
    private static final String CONF_PY = "conf.py";
    private static final Pattern CROSSREF_TYPE = Pattern.compile(
            "add_crossref_type\\(\\s*+(?:directivename\\s*+=\\s*+)?[\"']([\\w-]++)[\"']\\s*+,\\s*+(?:rolename\\s*+=\\s*+)?[\"']([\\w-]++)[\"']");
    private static final Pattern EXTENSION_FOLDER = Pattern.compile("_?(sphinx_?)?ext(ension)?s?");

    private final Repository repository;
    private final LoadContext context;

    ConfigReader(LoadContext context) {
        this.repository = context.repository();
        this.context = context;
    }

    SphinxConfig read() {
        RepoPath root = context.root();
        if (!repository.isFile(root.resolve(CONF_PY)) && JupyterBook.isIn(repository, root)) {
            RepoPath file = root.resolve(JupyterBook.CONFIG);
            return new SphinxConfig(file, root, JupyterBook.asConfPy(repository.data(file)), Map.of());
        }
        RepoPath file = nearestConfPy();
        Data values = ConfPy.read(
                repository.text(file), file.value(), context.settings().env());
        SphinxConfig config = new SphinxConfig(file, root, values, crossrefTypes(file));
        return file.parent().equals(root) ? config.withSourceFolder(sourceFolder(config)) : config;
    }

    /** Projects that share one have it above their folders. */
    private RepoPath nearestConfPy() {
        RepoPath folder = context.root();
        while (!repository.isFile(folder.resolve(CONF_PY))) {
            if (folder.isRoot()) {
                throw new InputException(context.root() + " has no conf.py. Set `path` to the folder that has one.");
            }
            folder = folder.parent();
        }
        return folder.resolve(CONF_PY);
    }

    /** With {@code -c}, the documents are not beside {@code conf.py}: the root document shows where they are. */
    private RepoPath sourceFolder(SphinxConfig config) {
        RepoPath root = config.sourceFolder();
        RepoPath home = root.resolve(config.rootName());
        boolean hasDocuments = repository.list(home.parent()).stream()
                .anyMatch(file -> file.name().startsWith(home.name() + ".")
                        || (config.syntaxOf(file).isPresent() && !file.stem().matches("[A-Z_-]+")));
        if (hasDocuments) {
            return root;
        }
        List<RepoPath> found = withRootDocument(repository.list(root), config);
        if (found.size() > 1) {
            throw new InputException(
                    config.file().value(),
                    1,
                    "this file serves several folders of documents, such as " + found.get(0) + " and " + found.get(1)
                            + ". Name one as DIR or `path`, and set `framework` to sphinx.");
        }
        return (found.isEmpty() && !root.isRoot() ? withRootDocument(List.of(root.parent()), config) : found)
                .stream().findFirst().orElse(root);
    }

    private List<RepoPath> withRootDocument(List<RepoPath> folders, SphinxConfig config) {
        return folders.stream()
                .filter(repository::isFolder)
                .filter(folder -> config.suffixes().stream()
                        .anyMatch(suffix -> repository.isFile(folder.resolve(config.rootName() + suffix))))
                .toList();
    }

    /** Projects register these in {@code conf.py}, or in an extension of their own beside it. */
    private Map<String, String> crossrefTypes(RepoPath confPy) {
        Stream<RepoPath> extensions = repository.list(confPy.parent()).stream()
                .filter(folder -> EXTENSION_FOLDER.matcher(folder.name()).matches() && repository.isFolder(folder))
                .flatMap(folder -> repository.walk(folder).stream())
                .filter(file -> file.extension().equals("py"));
        Map<String, String> directiveByRole = new TreeMap<>();
        Stream.concat(Stream.of(confPy), extensions)
                .flatMap(file -> CROSSREF_TYPE.matcher(repository.text(file)).results())
                .forEach(call -> directiveByRole.put(call.group(2), call.group(1)));
        return directiveByRole;
    }
}
