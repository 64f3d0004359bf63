package io.github.llmstxt.core.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Patterns in the syntax of {@code .gitignore}, which several generators borrow. */
public final class IgnoreRules {
    private record Pattern(Glob glob, boolean negated, boolean foldersOnly) {}

    private final List<Pattern> patterns;

    private IgnoreRules(List<Pattern> patterns) {
        this.patterns = patterns;
    }

    public static IgnoreRules parse(String text) {
        List<Pattern> patterns = new ArrayList<>();
        for (String written : text.split("\n")) {
            String line = written.stripTrailing();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            boolean negated = line.startsWith("!");
            boolean foldersOnly = line.endsWith("/");
            String glob = line.substring(negated ? 1 : 0, line.length() - (foldersOnly ? 1 : 0));
            String anchored = glob.contains("/") ? glob.substring(glob.startsWith("/") ? 1 : 0) : "**/" + glob;
            patterns.add(new Pattern(Glob.of(anchored.replace('{', '?').replace('}', '?')), negated, foldersOnly));
        }
        return new IgnoreRules(patterns);
    }

    /** Whether the file, or a folder above it, is ignored. The path is relative to the rules' folder. */
    public boolean ignores(String file) {
        for (int slash = file.indexOf('/'); slash >= 0; slash = file.indexOf('/', slash + 1)) {
            if (verdict(file.substring(0, slash), true).orElse(false)) {
                return true;
            }
        }
        return verdict(file, false).orElse(false);
    }

    /** What the last matching pattern says of this very path. */
    Optional<Boolean> verdict(String path, boolean isFolder) {
        for (int i = patterns.size() - 1; i >= 0; i--) {
            Pattern pattern = patterns.get(i);
            if ((isFolder || !pattern.foldersOnly()) && pattern.glob().matches(path)) {
                return Optional.of(!pattern.negated());
            }
        }
        return Optional.empty();
    }
}
