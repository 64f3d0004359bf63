package io.github.llmstxt.language.script;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Urls;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The machine as a script sees it. The repository lies in a folder of a fixed name, so that no value depends on where
 * it was checked out.
 */
record Host(Repository repository, RepoPath workingFolder, Map<String, String> env, ModuleFiles files) {
    private static final String MOUNT = "/repository";
    static final String FILE_SCHEME = "file://";

    Host(Repository repository, RepoPath workingFolder, Map<String, String> env, Map<String, RepoPath> aliases) {
        this(repository, workingFolder, env, new ModuleFiles(repository, aliases));
    }

    static String absolute(RepoPath path) {
        return path.isRoot() ? MOUNT : MOUNT + "/" + path.value();
    }

    /** What a path or file URL names; a place outside the repository gives a path that is forbidden. */
    static RepoPath locate(String pathOrUrl, RepoPath base) {
        String path =
                pathOrUrl.startsWith(FILE_SCHEME) ? Urls.decode(pathOrUrl.substring(FILE_SCHEME.length())) : pathOrUrl;
        if (!path.startsWith("/")) {
            return base.resolve(path);
        }
        return RepoPath.of((path + "/").startsWith(MOUNT + "/") ? path.substring(MOUNT.length()) : ".." + path);
    }

    /** What Vite passes to a config that is a function. */
    static Value buildContext() {
        Value.Obj context = new Value.Obj(0).with("command", Value.of("build")).with("mode", Value.of("production"));
        context.others = Optional.of(new Value.Unknown("the generator's context", 0));
        return context;
    }

    /** Every generator that reads a script sets {@code NODE_ENV} for its build, or is run with it set. */
    Value.Obj environment() {
        Value.Obj variables = new Value.Obj(0).with("NODE_ENV", Value.of("production"));
        new TreeMap<>(env).forEach((name, value) -> variables.with(name, Value.of(value)));
        return variables;
    }
}
