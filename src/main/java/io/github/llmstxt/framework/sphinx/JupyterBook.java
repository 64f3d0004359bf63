package io.github.llmstxt.framework.sphinx;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.language.python.PythonValues;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Jupyter Book 1: Sphinx with a {@code _config.yml} in place of {@code conf.py}. Follows its {@code config.py}. */
final class JupyterBook {
    static final String CONFIG = "_config.yml";

    private JupyterBook() {}

    static boolean isIn(Repository repository, RepoPath folder) {
        return repository.isFile(folder.resolve(CONFIG)) && repository.isFile(folder.resolve(ExternalToc.NAME));
    }

    /** The book's settings under the names that they have in {@code conf.py}. */
    static Data asConfPy(Data book) {
        Data sphinx = book.get("sphinx");
        Map<String, Data> values = new TreeMap<>(Map.of(
                "project", book.get("title"),
                "html_baseurl", book.get("html").get("baseurl"),
                "exclude_patterns", book.get("exclude_patterns"),
                "external_toc_exclude_missing", book.get("only_build_toc_files"),
                "myst_substitutions", book.get("parse").get("myst_substitutions"),
                "myst_enable_extensions",
                        book.get("parse").get("myst_enable_extensions").or(list("colon_fence", "substitution")),
                "extensions",
                        PythonValues.add(
                                list("myst_nb", "sphinx_external_toc", "sphinx.ext.intersphinx"),
                                Data.of(sphinx.get("extra_extensions").items())),
                "html_static_path", list("_static")));
        values.putAll(sphinx.get("config").entries());
        return new Data.Mapping(Collections.unmodifiableMap(values), Map.of("html_baseurl", book.lineOf("html")), 1);
    }

    private static Data list(String... items) {
        return Data.of(Stream.of(items).map(Data::of).toList());
    }
}
