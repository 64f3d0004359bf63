package io.github.llmstxt.framework.sphinx;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.language.rst.Toctree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The {@code _toc.yml} of sphinx-external-toc, which Jupyter Book uses too. It replaces the documents' toctrees.
 * Follows its {@code parsing.py}.
 */
record ExternalToc(RepoPath file, Data toc) {
    static final String NAME = "_toc.yml";

    static Optional<ExternalToc> find(Repository repository, SphinxConfig config) {
        Optional<String> named = config.values().get("external_toc_path").nonBlankText();
        return repository
                .firstFile(config.sourceFolder(), named.orElse(NAME))
                .filter(file -> named.isPresent() || config.uses("sphinx_external_toc"))
                .map(file -> new ExternalToc(file, repository.data(file)));
    }

    Optional<String> root() {
        return toc.get("root").nonBlankText();
    }

    Map<RepoPath, List<Toctree>> toctrees(SphinxProject project) {
        Map<RepoPath, List<Toctree>> byDocument = new HashMap<>();
        collect(root().orElse(""), toc, project, byDocument);
        return byDocument;
    }

    /** A document with one subtree may hold its entries directly. */
    private void collect(String name, Data node, SphinxProject project, Map<RepoPath, List<Toctree>> byDocument) {
        Data subtrees = node.get("subtrees").or(node.get("parts"));
        List<Toctree> toctrees = new ArrayList<>();
        for (Data subtree : subtrees.isAbsent() ? List.of(node) : subtrees.items()) {
            List<String> entries = new ArrayList<>();
            for (Data item : subtree.get("entries")
                    .or(subtree.get("chapters"))
                    .or(subtree.get("sections"))
                    .items()) {
                item.get("file").or(item.get("glob")).nonBlankText().ifPresent(path -> {
                    entries.add(item.get("title")
                            .nonBlankText()
                            .map(title -> title + " </" + path + ">")
                            .orElse("/" + path));
                    collect(path, item, project, byDocument);
                });
            }
            Data options = subtree.get("options").or(subtree);
            String caption = options.get("caption").text().orElse("");
            toctrees.add(new Toctree(
                    caption, "", entries, true, options.get("reversed").isTrue(), file, subtree.line()));
        }
        project.document(name).ifPresent(document -> byDocument.putIfAbsent(document, toctrees));
    }
}
