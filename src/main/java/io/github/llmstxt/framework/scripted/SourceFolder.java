package io.github.llmstxt.framework.scripted;

import io.github.llmstxt.core.source.Glob;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A folder of sources as Node's glob libraries see it: without the files and folders whose names start with a dot. */
public record SourceFolder(Repository repository, RepoPath path) {

    /** The files whose path from here matches one of the patterns and none of the exclusions. */
    public List<RepoPath> files(List<String> patterns, List<String> exclusions) {
        Predicate<String> included = Glob.anyOf(patterns);
        Predicate<String> excluded = Glob.anyOf(exclusions);
        List<RepoPath> files = new ArrayList<>();
        for (RepoPath file :
                repository.walk(path, folder -> !isHidden(folder) && !excluded.test(folder.relativeTo(path)))) {
            String relative = file.relativeTo(path);
            if (!isHidden(file) && included.test(withLowerCaseExtension(relative, file)) && !excluded.test(relative)) {
                files.add(file);
            }
        }
        return files;
    }

    /** The way from here to a file, less its extension. */
    public String nameOf(RepoPath file) {
        return file.sibling(file.stem()).relativeTo(path);
    }

    private static String withLowerCaseExtension(String relative, RepoPath file) {
        String extension = file.extension();
        return relative.substring(0, relative.length() - extension.length()) + extension;
    }

    private static boolean isHidden(RepoPath path) {
        return path.name().startsWith(".");
    }
}
