package io.github.llmstxt.check.validate;

import io.github.llmstxt.check.index.IndexChecks;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.ServiceException;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.TextDecoder;
import io.github.llmstxt.core.text.Progress;
import io.github.llmstxt.language.llmstxt.Lines;
import io.github.llmstxt.publish.output.Changes;
import io.github.llmstxt.publish.output.DiskWriter;
import io.github.llmstxt.publish.output.FileBody;
import io.github.llmstxt.publish.output.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** Applies the safe suggestions to a file, and changes no other byte of it. */
final class Repairs {
    /** A suggestion replaces a whole line, so each further fault on that line takes another pass. */
    private static final int MOST_PASSES = 20;

    private final Target target;
    private String text;
    private int count;

    /** Repairs in memory. {@code inspect} gives the findings for a text. */
    Repairs(Target target, Function<String, List<Finding>> inspect) {
        this.target = target;
        Path file = target.file()
                .filter(Files::isRegularFile)
                .orElseThrow(() ->
                        new InputException(target.name(), 1, "--fix cannot rewrite a pipe. Name the file itself."));
        byte[] bytes = DiskSource.bytes(target.name(), file);
        this.text = TextDecoder.exactUtf8(bytes)
                .filter(exact -> exact.indexOf('\0') < 0)
                .orElseThrow(() -> new InputException(
                        target.name(), 1, "--fix would garble this file, which is not UTF-8. Save it as UTF-8."));
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            SortedMap<Integer, String> replacements = new TreeMap<>();
            inspect.apply(text).stream()
                    .filter(IndexChecks::isSafeRepair)
                    .forEach(finding -> replacements.putIfAbsent(
                            finding.line(), finding.suggestion().orElseThrow()));
            if (replacements.isEmpty()) {
                break;
            }
            text = new Lines(text).replacing(replacements);
            count += replacements.size();
        }
    }

    int count() {
        return count;
    }

    String text() {
        return text;
    }

    void write() {
        try {
            Path file = target.file().orElseThrow().toRealPath();
            OutputFile repaired = new OutputFile(
                    RepoPath.of(file.getFileName().toString()), OutputFile.Role.CURATED_INDEX, FileBody.of(text));
            DiskWriter.apply(
                    file.resolve("..").normalize(),
                    new Changes(List.of(repaired), List.of()),
                    List.of(),
                    Progress.NONE);
        } catch (IOException e) {
            throw new ServiceException("cannot write " + target.name() + ": " + e.getMessage(), e);
        }
    }
}
