package io.github.llmstxt.report;

import io.github.llmstxt.drift.Drift;
import io.github.llmstxt.finding.Finding;
import io.github.llmstxt.finding.Severity;
import java.util.List;
import java.util.StringJoiner;

/** Numbers and sizes as every report words them. */
public final class Wording {
    private Wording() {}

    /** {@code 1 page}, {@code 1,200 pages}. */
    public static String count(long amount, String noun) {
        return number(amount) + " " + noun + (amount == 1 ? "" : "s");
    }

    /** With a comma between thousands, whatever the locale. */
    public static String number(long amount) {
        StringBuilder digits = new StringBuilder(Long.toString(Math.abs(amount)));
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return (amount < 0 ? "-" : "") + digits;
    }

    /** {@code 4,000 characters (about 1,000 tokens)}. */
    public static String size(long characters) {
        return count(characters, "character") + " (about " + count(Drift.estimatedTokens(characters), "token") + ")";
    }

    /** How a file's size changes, or that it is new or no longer wanted. */
    public static String sizeChange(Drift.FileDrift file) {
        if (file.before().isEmpty()) {
            return "new, " + size(file.after().orElse(0));
        }
        long before = file.before().getAsLong();
        if (file.after().isEmpty()) {
            return "no longer generated, was " + size(before);
        }
        long after = file.after().getAsLong();
        return number(before) + " -> " + number(after) + " characters (about " + number(Drift.estimatedTokens(before))
                + " -> " + number(Drift.estimatedTokens(after)) + " tokens)";
    }

    /** {@code 2 errors, 1 warning, 3 notes}, less the levels that do not occur; {@code no findings} if none does. */
    public static String tally(List<Finding> findings) {
        StringJoiner tally = new StringJoiner(", ").setEmptyValue("no findings");
        Report report = new Report(findings, Drift.NONE);
        for (Severity severity : List.of(Severity.ERROR, Severity.WARNING, Severity.INFO)) {
            long amount = report.count(severity);
            if (amount > 0) {
                tally.add(count(amount, severity == Severity.INFO ? "note" : severity.id()));
            }
        }
        return tally.toString();
    }
}
