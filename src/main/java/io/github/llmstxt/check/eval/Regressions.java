package io.github.llmstxt.check.eval;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.publish.output.GeneratedFiles;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What a change does to the questions. */
public final class Regressions {
    private Regressions() {}

    /**
     * A finding for each question whose page is found in {@code base} and not in {@code head}. There are none without
     * a file of questions, and a file that cannot be read is itself the finding.
     */
    public static List<Finding> between(Repository headSources, GeneratedFiles base, GeneratedFiles head) {
        Findings findings = new Findings();
        Map<RepoPath, Evaluation> before = Evaluation.byFile(base, Optional.empty(), headSources::isFile);
        Evaluation.byFile(head, Optional.empty(), before::containsKey).forEach((file, after) -> {
            try {
                List<Finding> lost =
                        lost(Question.read(headSources, file), Objects.requireNonNull(before.get(file)), after);
                findings.addAll(after.settings().leveled(lost));
            } catch (InputException unreadable) {
                findings.add(unreadable.toFinding());
            }
        });
        return findings.sorted();
    }

    private static List<Finding> lost(List<Question> questions, Evaluation before, Evaluation after) {
        return questions.stream()
                .map(before::rank)
                .filter(Ranking::isFound)
                .flatMap(was -> after
                        .rank(was.question())
                        .finding("Before this change its page ranked "
                                + was.rank().getAsInt() + ", but now ")
                        .stream())
                .toList();
    }
}
