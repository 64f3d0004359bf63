package io.github.llmstxt.framework.sphinx;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.rst.Notebook;
import io.github.llmstxt.language.rst.ProjectSettings;
import io.github.llmstxt.language.rst.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The settings in {@code conf.py} that change how documents are converted. Follows {@code sphinx/config.py}.
 *
 * @param file {@code conf.py}, or what stands in for it
 * @param sourceFolder what a path with a leading slash is relative to
 * @param values the file's variables; absent for a document outside any Sphinx project
 * @param crossrefTypes for each role that the project adds with {@code add_crossref_type}, the directive that marks its targets
 */
public record SphinxConfig(RepoPath file, RepoPath sourceFolder, Data values, Map<String, String> crossrefTypes)
        implements ProjectSettings {
    public SphinxConfig withSourceFolder(RepoPath folder) {
        return new SphinxConfig(file, folder, values, crossrefTypes);
    }

    public String rootName() {
        return values.get("root_doc").or(values.get("master_doc")).text().orElse("index");
    }

    public boolean uses(String extension) {
        return values.get("extensions").texts().contains(extension);
    }

    /** A document's path from the source folder, less its suffix. */
    public String nameOf(RepoPath document) {
        String path = document.relativeTo(sourceFolder);
        int suffixLength = document.extension().length() + 1;
        for (String suffix : suffixes()) {
            suffixLength = path.endsWith(suffix) ? Math.max(suffixLength, suffix.length()) : suffixLength;
        }
        return path.substring(0, Math.max(0, path.length() - suffixLength));
    }

    /** The syntax of a file, if its suffix makes it a document. */
    public Optional<Syntax> syntaxOf(RepoPath file) {
        String name = file.name().toLowerCase(Locale.ROOT);
        return suffixes().stream().filter(name::endsWith).findFirst().map(suffix -> {
            String parser = values.get("source_suffix").get(suffix).text().orElse("");
            boolean markdown = parser.contains("markdown")
                    || parser.contains("myst")
                    || suffix.equals(".md")
                    || suffix.equals(".markdown")
                    || suffix.equals(Notebook.SUFFIX);
            return markdown ? Syntax.MYST : Syntax.RST;
        });
    }

    public List<String> suffixes() {
        Data configured = values.get("source_suffix");
        List<String> suffixes =
                new ArrayList<>(configured.isMapping() ? configured.entries().keySet() : configured.texts());
        if (suffixes.isEmpty()) {
            suffixes.add(".rst");
        }
        if (values.get("extensions").isUnknown()
                || !values.get("myst_enable_extensions").isAbsent()
                || Stream.of("myst_parser", "myst_nb", "recommonmark", "m2r", "m2r2")
                        .anyMatch(this::uses)) {
            suffixes.add(".md");
        }
        if (uses("nbsphinx") || uses("myst_nb")) {
            suffixes.add(Notebook.SUFFIX);
        }
        return suffixes;
    }

    @Override
    public String sharedText() {
        return values.get("rst_prolog").text().orElse("") + "\n\n"
                + values.get("rst_epilog").text().orElse("");
    }

    @Override
    public Optional<String> substitution(String name) {
        boolean builtIn = name.equals("version") || name.equals("release") || name.equals("today");
        return builtIn ? values.get(name).nonBlankText() : ProjectSettings.super.substitution(name);
    }

    /** The label that {@code autosectionlabel} gives a heading. */
    @Override
    public Optional<String> sectionLabel(RepoPath document, String title) {
        if (!uses("sphinx.ext.autosectionlabel")) {
            return Optional.empty();
        }
        return Optional.of(
                values.get("autosectionlabel_prefix_document").isTrue() ? nameOf(document) + ":" + title : title);
    }
}
