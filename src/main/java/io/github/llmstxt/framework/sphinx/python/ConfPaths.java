package io.github.llmstxt.framework.sphinx.python;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.language.python.PythonTokenizer;
import io.github.llmstxt.language.python.PythonTokenizer.Token;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The folders that {@code conf.py} names in code, as in {@code Path(__file__).parent.parent / "src"}. The strings of such
 * a statement are taken as a path from the nearest folder, at or above the file, where that path exists.
 */
final class ConfPaths {
    private final Repository repository;
    private final RepoPath folder;
    private final List<PythonTokenizer.LogicalLine> lines;

    ConfPaths(Repository repository, Conf config) {
        RepoPath file = config.file();
        this.repository = repository;
        this.folder = file.parent();
        this.lines =
                file.extension().equals("py") ? PythonTokenizer.split(repository.text(file), file.value()) : List.of();
    }

    List<RepoPath> systemPath() {
        return in(tokens ->
                tokens.size() > 3 && tokens.get(0).is("sys") && tokens.get(2).is("path"));
    }

    List<RepoPath> assignedTo(String variable) {
        return in(tokens -> tokens.get(0).is(variable));
    }

    private List<RepoPath> in(Predicate<List<Token>> isWanted) {
        return lines.stream()
                .map(PythonTokenizer.LogicalLine::tokens)
                .filter(isWanted)
                .flatMap(tokens -> folders(tokens).stream())
                .toList();
    }

    /** The strings are the parts of one path, else a path each. */
    private List<RepoPath> folders(List<Token> tokens) {
        List<String> strings = tokens.stream()
                .filter(token -> token.kind() == PythonTokenizer.Kind.STRING)
                .map(Token::text)
                .toList();
        return existing(String.join("/", strings))
                .map(List::of)
                .orElseGet(() -> strings.stream()
                        .flatMap(path -> existing(path).stream())
                        .toList());
    }

    private Optional<RepoPath> existing(String path) {
        return IntStream.rangeClosed(0, path.isEmpty() ? -1 : folder.segments().size())
                .mapToObj(up -> folder.resolve("../".repeat(up) + path))
                .filter(repository::isFolder)
                .findFirst();
    }
}
