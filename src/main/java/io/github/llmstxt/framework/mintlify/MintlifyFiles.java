package io.github.llmstxt.framework.mintlify;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.IgnoreRules;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.source.SourceFile;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.language.markdown.Indentation;
import io.github.llmstxt.language.markdown.LineScanner;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A site's files by what Mintlify makes of them.
 *
 * @param pages with their front matter: a site of many versions is too large to read twice
 * @param dataFiles the JSON and YAML files, any of which may describe an API
 */
record MintlifyFiles(Map<RepoPath, Data> pages, List<RepoPath> dataFiles) {
    private static final String ALWAYS_IGNORED =
            ".github\n.claude\n.agents\n.idea\n.vscode\n.cursor\n.mintlify/**/*.md*\nCHANGELOG.md\n";
    private static final Set<String> REPOSITORY_NOTES =
            Set.of("readme.md", "license.md", "contributing.md", "contribute.md");
    private static final Pattern IMPORT = Pattern.compile("(?:import|})\\s[^'\"]*+['\"]([^'\"]+\\.mdx?)['\"]");

    static MintlifyFiles read(LoadContext context) {
        Repository repository = context.repository();
        RepoPath root = context.root();
        IgnoreRules ignored = IgnoreRules.parse(ALWAYS_IGNORED
                + repository
                        .firstFile(root, ".mintignore")
                        .map(repository::text)
                        .orElse(""));
        List<RepoPath> markdown = new ArrayList<>();
        List<RepoPath> dataFiles = new ArrayList<>();
        for (RepoPath file : repository.walk(root)) {
            if (!ignored.ignores(file.relativeTo(root))) {
                switch (file.extension()) {
                    case "md", "mdx" -> markdown.add(file);
                    case "json", "yaml", "yml" -> dataFiles.add(file);
                    default -> {}
                }
            }
        }
        markdown.removeIf(file -> REPOSITORY_NOTES.contains(file.name().toLowerCase(Locale.ROOT)));
        Set<RepoPath> imported = new HashSet<>();
        Map<RepoPath, Data> pages = new LinkedHashMap<>();
        record Read(RepoPath file, Data frontMatter, List<RepoPath> imports) {}
        for (Read page : context.readPages(
                markdown, source -> new Read(source.path(), source.frontMatter(), imports(source, root)))) {
            pages.put(page.file(), page.frontMatter());
            imported.addAll(page.imports());
        }
        pages.keySet()
                .removeIf(file -> imported.contains(file)
                        || isReserved(file.relativeTo(root).toLowerCase(Locale.ROOT)));
        return new MintlifyFiles(pages, dataFiles);
    }

    private static boolean isReserved(String path) {
        return path.startsWith("snippets/") || path.startsWith("_snippets/") || path.equals("skill.md");
    }

    private static List<RepoPath> imports(SourceFile source, RepoPath root) {
        List<RepoPath> files = new ArrayList<>();
        String text = source.body();
        if (!text.contains(".md")) {
            return files;
        }
        Matcher path = IMPORT.matcher(text);
        for (LineScanner line = LineScanner.of(text, Indentation.FREE); line.next(); ) {
            boolean mayImport = text.startsWith("import", line.start()) || text.startsWith("} from", line.start());
            if (mayImport
                    && !line.isCode()
                    && path.region(line.start(), line.end()).lookingAt()) {
                files.add(
                        path.group(1).startsWith("/")
                                ? root.resolve(path.group(1))
                                : source.path().sibling(path.group(1)));
            }
        }
        return files;
    }
}
