package io.github.llmstxt.framework.sphinx.python;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import java.util.List;

/**
 * What these extensions need to know of a project.
 *
 * @param values the variables of {@code file}, which is {@code conf.py}
 * @param suffixes those of the project's documents
 */
public record Conf(RepoPath file, RepoPath sourceFolder, Data values, List<String> suffixes) {
    boolean uses(String extension) {
        return values.get("extensions").texts().contains(extension);
    }
}
