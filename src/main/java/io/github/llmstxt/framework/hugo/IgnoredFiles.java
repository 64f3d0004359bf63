package io.github.llmstxt.framework.hugo;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.Budget;
import io.github.llmstxt.core.source.RepoPath;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** The regular expressions of {@code ignoreFiles}. Follows {@code source/sourceSpec.go}. */
final class IgnoredFiles implements Predicate<RepoPath> {
    private final List<Pattern> patterns = new ArrayList<>();
    private final RepoPath config;
    private final int line;

    IgnoredFiles(HugoConfig config) {
        this.config = config.file();
        this.line = config.values().lineOf("ignorefiles");
        for (String pattern : config.get("ignorefiles").texts()) {
            try {
                patterns.add(Pattern.compile(pattern));
            } catch (PatternSyntaxException e) {
                throw new InputException(
                        this.config.toString(),
                        line,
                        "`" + pattern + "` in ignoreFiles is no regular expression. Correct it.");
            }
        }
    }

    @Override
    public boolean test(RepoPath file) {
        return patterns.stream().anyMatch(pattern -> {
            Budget budget = Budget.forMatch();
            budget.moveTo(config, line);
            return pattern.matcher(budget.metered("/" + file)).find();
        });
    }
}
