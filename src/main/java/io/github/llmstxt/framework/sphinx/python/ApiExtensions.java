package io.github.llmstxt.framework.sphinx.python;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.language.python.Library;
import io.github.llmstxt.language.rst.Extension;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One project's extensions that document Python code. */
public final class ApiExtensions implements Extension {
    private static final Pattern AUTODOC = Pattern.compile(
            "auto(?<static>api)?(?<kind>module|class|exception|function|decorator|method|attribute|property|data|type)");

    private final Library library;
    private final Conf config;
    private final Autosummary autosummary;
    private final Autoapi autoapi;

    /** Each directive is asked for twice: for its document's outline, and for its text. */
    private final Map<Call, List<Part>> expansions = new ConcurrentHashMap<>();

    public ApiExtensions(LoadContext context, Conf config) {
        ConfPaths paths = new ConfPaths(context.repository(), config);
        List<RepoPath> apiFolders = Autoapi.folders(context, config, paths);
        List<RepoPath> roots = new ArrayList<>(Autoapi.roots(context.repository(), config, apiFolders));
        roots.addAll(paths.systemPath());
        this.config = config;
        this.library = new Library(context.repository(), roots, config.file().parent(), context.findings());
        this.autosummary = new Autosummary(library, config, new StubPages(library, config, context));
        this.autoapi = new Autoapi(library, config, context.repository(), apiFolders);
    }

    /** The documents that are made whatever the others say.  */
    public List<NewDocument> documents() {
        return autoapi.documents();
    }

    /** The document that autoapi adds to the site's navigation. */
    public Optional<String> navigationEntry() {
        return autoapi.navigationEntry();
    }

    @Override
    public Optional<List<Part>> expand(Call call) {
        Matcher autodoc = AUTODOC.matcher(call.name());
        if (autodoc.matches()) {
            return Optional.of(expansions.computeIfAbsent(
                    call,
                    unused -> new Autodoc(library, config, new Options(call, config, autodoc.group("static") != null))
                            .expand(autodoc.group("kind"), call)));
        }
        boolean isSummary = call.name().equals("autosummary") || call.name().equals("autoapisummary");
        return isSummary ? Optional.of(expansions.computeIfAbsent(call, autosummary::expand)) : Optional.empty();
    }
}
