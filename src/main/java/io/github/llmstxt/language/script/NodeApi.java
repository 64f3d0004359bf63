package io.github.llmstxt.language.script;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Urls;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** One call of Node's {@code path}, {@code url} or {@code fs}. Files are only read, and only the repository's. */
final class NodeApi {
    private final Interpreter interpreter;
    private final Repository repository;
    private final Arguments arguments;
    private final String first;

    NodeApi(Interpreter interpreter, Arguments arguments) {
        this.interpreter = interpreter;
        this.repository = interpreter.host.repository();
        this.arguments = arguments;
        this.first = arguments.text(0, "");
    }

    Value call(String name) {
        if (name.startsWith("fs.")) {
            return Values.text(arguments.get(0)).isPresent()
                    ? files(name.replace("Sync", ""))
                    : arguments.unknown(arguments.get(0));
        }
        arguments
                .values()
                .forEach(value -> interpreter.budget.spendOnText(
                        Values.text(value).orElse("").length()));
        return arguments.firstWithoutText().orElseGet(() -> paths(name));
    }

    private Value paths(String name) {
        RepoPath path = RepoPath.of(first);
        return switch (name) {
            case "process.cwd" -> text(Host.absolute(interpreter.host.workingFolder()));
            case "path.join", "path.normalize" -> text(join());
            case "path.resolve" -> text(resolve(arguments.values()));
            case "path.relative" ->
                text(RepoPath.of(resolve(List.of(arguments.get(1))))
                        .relativeTo(RepoPath.of(resolve(List.of(arguments.get(0))))));
            case "path.dirname" -> text(folderOf(path));
            case "path.basename" -> text(withoutEnding(path.name(), arguments.text(1, "")));
            case "path.extname" -> text(path.name().substring(path.stem().length()));
            case "path.isAbsolute" -> Value.of(first.startsWith("/"));
            case "path.parse" ->
                new Value.Obj(arguments.line())
                        .with("dir", text(first.contains("/") ? folderOf(path) : ""))
                        .with("base", text(path.name()))
                        .with("name", text(path.stem()))
                        .with("ext", text(path.name().substring(path.stem().length())));
            case "url.fileURLToPath" -> text(Urls.decode(first.replace(Host.FILE_SCHEME, "")));
            case "url.pathToFileURL" ->
                WebUrls.parse(Host.FILE_SCHEME + Urls.encodePath(resolve(arguments.values())), "", arguments.line());
            case "url.URL" -> WebUrls.parse(first, arguments.text(1, ""), arguments.line());
            case "module.createRequire" -> new Value.Loader(located(), "require");
            default -> arguments.unsupported(name);
        };
    }

    private Value files(String name) {
        RepoPath path = located();
        if (name.equals("fs.exists") || name.equals("fs.pathExists")) {
            return Value.of(repository.isFile(path) || repository.isFolder(path));
        }
        if (!repository.isFile(path) && !repository.isFolder(path)) {
            if (name.endsWith("stat") || name.equals("fs.access")) {
                // In a `try`, these only ask whether the file exists.
                interpreter.statements.throwIfCaught();
            }
            return new Value.Unknown("`" + path + "`, which is not in the repository", arguments.line());
        }
        if (name.equals("fs.readFile") && repository.isFile(path)) {
            String text = repository.text(path);
            interpreter.budget.spendOnText(text.length());
            return Value.of(text);
        }
        return switch (name) {
            case "fs.readdir" -> list(path);
            case "fs.stat", "fs.lstat" -> info(path);
            default -> arguments.unsupported(name);
        };
    }

    private Value list(RepoPath folder) {
        List<RepoPath> children = option("recursive") ? repository.walk(folder) : repository.list(folder);
        interpreter.budget.spend(children.size());
        return new Value.Arr(
                children.stream()
                        .map(child -> option("withFileTypes") ? info(child) : text(child.relativeTo(folder)))
                        .toList(),
                arguments.line());
    }

    private boolean option(String name) {
        return arguments.get(1) instanceof Value.Obj options
                && Values.truth(options.get(name)).orElse(false);
    }

    private Value info(RepoPath path) {
        Value.Obj info = new Value.Obj(Value.Obj.Kind.FILE_INFO, arguments.line());
        info.others = Optional.of(new Value.Unknown("a file's size or date", arguments.line()));
        return info.with("name", text(path.name()))
                .with("parentPath", text(Host.absolute(path.parent())))
                .with("isFile", Value.of(repository.isFile(path)))
                .with("isDirectory", Value.of(repository.isFolder(path)));
    }

    private RepoPath located() {
        return Host.locate(first, interpreter.host.workingFolder());
    }

    private String join() {
        String joined = arguments.values().stream()
                .map(part -> Values.text(part).orElseThrow())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("/"));
        RepoPath path = RepoPath.of(joined);
        String start = joined.startsWith("/") ? "/" + path.value() : path.toString();
        return joined.endsWith("/") && !start.endsWith("/") ? start + "/" : start;
    }

    private String resolve(List<Value> parts) {
        StringBuilder path = new StringBuilder(Host.absolute(interpreter.host.workingFolder()));
        for (Value value : parts) {
            String part = Values.text(value).orElseThrow();
            if (part.startsWith("/")) {
                path.setLength(0);
            }
            path.append('/').append(part);
        }
        return "/" + RepoPath.of(path.toString()).value();
    }

    private String folderOf(RepoPath path) {
        return first.startsWith("/")
                ? "/" + path.parent().value()
                : path.parent().toString();
    }

    private static String withoutEnding(String name, String ending) {
        return name.endsWith(ending) ? name.substring(0, name.length() - ending.length()) : name;
    }

    private Value text(String text) {
        return new Value.Str(text, arguments.line());
    }
}
