package io.github.llmstxt.language.rst;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.Json;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.markdown.Markup;
import java.util.List;

/** Restates a Jupyter notebook as MyST: its text cells as they are, and its code cells as fences. */
public final class Notebook {
    public static final String SUFFIX = ".ipynb";

    private Notebook() {}

    static boolean is(RepoPath file) {
        return file.name().endsWith(SUFFIX);
    }

    static String toMyst(RepoPath file, String json) {
        Data notebook = Json.parse(json, file.value(), 1);
        Data metadata = notebook.get("metadata");
        String language = metadata.get("language_info")
                .get("name")
                .or(metadata.get("kernelspec").get("language"))
                .text()
                .orElse("python");
        return Markup.blocks(notebook.get("cells").items().stream()
                .map(cell -> cell(cell, language))
                .toArray(String[]::new));
    }

    static boolean hidesInput(List<String> tags) {
        return tags.stream().anyMatch(tag -> tag.matches("remove[-_](cell|input)"));
    }

    private static String cell(Data cell, String language) {
        Data metadata = cell.get("metadata");
        String source = String.join("", cell.get("source").texts());

        if (source.isBlank()
                || hidesInput(metadata.get("tags").texts())
                || metadata.get("nbsphinx").texts().contains("hidden")) {
            return "";
        }
        boolean isRst = metadata.get("raw_mimetype").texts().contains("text/restructuredtext");
        return switch (cell.get("cell_type").text().orElse("")) {
            case "markdown" -> source;
            case "code" -> Markup.fence(language, source);
            default -> isRst ? Markup.fence("{eval-rst}", source) : "";
        };
    }
}
