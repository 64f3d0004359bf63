package io.github.llmstxt.report;

import io.github.llmstxt.check.drift.Drift;
import io.github.llmstxt.core.text.LogText;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.core.text.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Drift as a maintainer thinks of it: which pages changed and how, then what that does to each file's size. */
public final class DriftText {
    private static final int MOST_LINES = 20;

    private DriftText() {}

    static String of(Drift drift) {
        if (drift.isEmpty()) {
            return "";
        }
        StringBuilder text = new StringBuilder();
        for (Drift.Kind kind : Drift.Kind.values()) {
            List<Drift.PageDrift> pages = drift.pages(kind);
            if (!pages.isEmpty()) {
                list(text, Wording.count(pages.size(), "page") + " " + verb(kind), pages, DriftText::describe);
            }
        }
        // The indexes lie above the page files, so the shallowest files are the ones to show.
        List<Drift.FileDrift> files = drift.files().stream()
                .sorted(Comparator.comparing((Drift.FileDrift file) ->
                                !file.path().extension().equals("txt"))
                        .thenComparingInt(file -> file.path().segments().size()))
                .toList();
        String heading = Wording.count(files.size(), "file") + " to update";
        list(text, heading, files, file -> file.path() + ": " + DriftText.sizeChange(file));
        return text.toString();
    }

    private static <T> void list(StringBuilder text, String heading, List<T> items, Function<T, String> describe) {
        text.append(heading).append(":\n");
        for (T item : items.subList(0, Math.min(items.size(), MOST_LINES))) {
            text.append("  ").append(LogText.line(describe.apply(item))).append('\n');
        }
        if (items.size() > MOST_LINES) {
            text.append("  and " + Wording.number(items.size() - MOST_LINES) + " more (--format json lists all)\n");
        }
    }

    private static String verb(Drift.Kind kind) {
        return kind == Drift.Kind.CHANGED ? "changed in content" : Names.kebab(kind);
    }

    private static String describe(Drift.PageDrift page) {
        String quotedChange = "\"" + page.before() + "\" -> \"" + page.after() + "\"";
        return switch (page.kind()) {
            case ADDED, REMOVED, REORDERED, CHANGED -> page.title() + " (" + page.url() + ")";
            case MOVED -> page.title() + ": " + page.before() + " -> " + page.after();
            case RETITLED -> quotedChange + " (" + page.url() + ")";
            case REDESCRIBED -> page.title() + ": " + quotedChange;
        };
    }

    /** How a file's size changes, or that it is new or no longer wanted. */
    public static String sizeChange(Drift.FileDrift file) {
        if (file.before().isEmpty()) {
            return "new, " + Wording.size(file.after().orElse(0));
        }
        long before = file.before().getAsLong();
        if (file.after().isEmpty()) {
            return "no longer generated, was " + Wording.size(before);
        }
        long after = file.after().getAsLong();
        return Wording.number(before) + " -> " + Wording.number(after) + " characters (about "
                + Wording.number(Wording.estimatedTokens(before)) + " -> "
                + Wording.number(Wording.estimatedTokens(after)) + " tokens)";
    }
}
