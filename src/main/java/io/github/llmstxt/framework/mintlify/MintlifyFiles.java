package io.github.llmstxt.framework.mintlify;

import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.source.IgnoreRules;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.source.Repository;
import io.github.llmstxt.source.SourceFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A site's files by what Mintlify makes of them.
 *
 * @param dataFiles the JSON and YAML files, any of which may describe an API
 */
record MintlifyFiles(List<RepoPath> pages, List<RepoPath> dataFiles) {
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
        context.readPages(markdown, source -> imports(source, root)).forEach(imported::addAll);
        markdown.removeIf(file ->
                imported.contains(file) || isReserved(file.relativeTo(root).toLowerCase(Locale.ROOT)));
        return new MintlifyFiles(markdown, dataFiles);
    }

    private static boolean isReserved(String path) {
        return path.startsWith("snippets/") || path.startsWith("_snippets/") || path.equals("skill.md");
    }

    private static List<RepoPath> imports(SourceFile source, RepoPath root) {
        List<RepoPath> files = new ArrayList<>();
        if (!source.body().contains(".md")) {
            return files;
        }
        String fence = "";
        for (String line : source.body().split("\n")) {
            String text = line.stripLeading();
            if (!fence.isEmpty()) {
                fence = text.startsWith(fence) ? "" : fence;
            } else if (text.startsWith("```") || text.startsWith("~~~")) {
                fence = text.startsWith("````") ? "````" : text.substring(0, 3);
            } else if (line.startsWith("import") || line.startsWith("} from")) {
                Matcher path = IMPORT.matcher(line);
                if (path.lookingAt()) {
                    files.add(
                            path.group(1).startsWith("/")
                                    ? root.resolve(path.group(1))
                                    : source.path().sibling(path.group(1)));
                }
            }
        }
        return files;
    }
}
