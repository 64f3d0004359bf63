package io.github.llmstxt.remote.github;

import io.github.llmstxt.core.finding.Finding;
import java.util.regex.Pattern;

/** Recognises a finding from one commit to the next, while the lines around it shift and its file grows. */
public final class FindingKey {
    private static final Pattern DRIFTING_NUMBER = Pattern.compile("(?i)\\bline \\d+|[\\d,]+ characters");

    private FindingKey() {}

    public static String of(Finding finding) {
        String message = DRIFTING_NUMBER.matcher(finding.message()).replaceAll("#");
        return Hashes.brief(finding.rule() + "\0" + finding.path() + "\0" + message);
    }
}
