package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.Glob;
import io.github.llmstxt.core.source.IgnoreRules;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import java.util.ArrayList;
import java.util.List;

/** Finds the files that MkDocs makes pages of. Follows {@code structure/files.py}. */
final class DocsFolder {
    private static final String ALWAYS_EXCLUDED = ".*\n/templates/\n";

    private DocsFolder() {}

    /** The pages of a config's {@code docs_dir}, with paths below {@code prefix}. Drafts are among them. */
    static List<Doc> list(MkDocsConfig config, RepoPath prefix, Repository repository) {
        RepoPath folder = config.docsDir();
        if (!repository.isFolder(folder)) {
            throw new InputException(
                    config.file().value(),
                    config.data().lineOf("docs_dir"),
                    "the docs folder " + folder
                            + " is not in the repository. Set `docs_dir` to the folder of the pages.");
        }
        IgnoreRules excluded = IgnoreRules.parse(ALWAYS_EXCLUDED + patterns(config.get("exclude_docs")));
        List<Glob> excludedByPlugin = config.plugin("exclude").orElse(Data.ABSENT).get("glob").texts().stream()
                .map(Glob::fnmatch)
                .toList();
        List<Doc> docs = new ArrayList<>();
        for (RepoPath file : repository.walk(folder)) {
            String path = file.relativeTo(folder);
            if (Doc.isMarkdown(file)
                    && !excluded.ignores(path)
                    && excludedByPlugin.stream().noneMatch(glob -> glob.matches(path))) {
                docs.add(new Doc(prefix.resolve(path), file));
            }
        }
        return docs;
    }

    static IgnoreRules drafts(MkDocsConfig config) {
        return IgnoreRules.parse(patterns(config.get("draft_docs")));
    }

    private static String patterns(Data setting) {
        return String.join("\n", setting.texts());
    }
}
