package io.github.llmstxt.report.review;

import io.github.llmstxt.check.drift.Drift;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.core.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;

/** Drift as two tables: what happens to pages, and to the size of the files. */
final class DriftTables {
    private DriftTables() {}

    static String tally(Drift drift) {
        StringJoiner tally = new StringJoiner(", ");
        for (Drift.Kind kind : Drift.Kind.values()) {
            int pages = drift.pages(kind).size();
            if (pages > 0) {
                String amount = tally.length() == 0 ? Wording.count(pages, "page") : Wording.number(pages);
                tally.add(amount + " " + Names.kebab(kind));
            }
        }
        return tally.setEmptyValue(Wording.count(drift.files().size(), "file") + " changed")
                .toString();
    }

    static String pages(Drift drift, Folding folding) {
        List<Drift.PageDrift> pages = drift.pages().stream()
                .sorted(Comparator.comparing(Drift.PageDrift::kind))
                .toList();
        return folding.list("| Change | Page |\n|:--|:--|\n", pages, DriftTables::row);
    }

    private static String row(Drift.PageDrift page) {
        String title = SafeMarkdown.text(page.title());
        String link = SafeMarkdown.link(title, page.url());
        String detail = switch (page.kind()) {
            case ADDED, REMOVED -> link + " " + SafeMarkdown.code(path(page.url()));
            case MOVED -> link + " " + move(page.before(), page.after());
            case RETITLED -> link + ", was “" + SafeMarkdown.text(page.before()) + "”";
            case REDESCRIBED ->
                link + (page.after().isEmpty() ? ": no description now" : ": " + SafeMarkdown.text(page.after()));
            case REORDERED, CHANGED -> link;
        };
        return "| " + Names.humanize(Names.kebab(page.kind())) + " | " + detail + " |";
    }

    private static String move(String from, String to) {
        boolean onlyHost = path(from).equals(path(to));
        return SafeMarkdown.code(onlyHost ? from : path(from)) + " → " + SafeMarkdown.code(onlyHost ? to : path(to));
    }

    private static String path(String url) {
        return url.replaceFirst("^https?://[^/]+(?=/)", "");
    }

    /** The manifest is bookkeeping, and page files are too many to be worth a row each. */
    static String sizes(Drift drift, Folding folding) {
        List<String> rows = new ArrayList<>();
        List<Drift.FileDrift> markdown = new ArrayList<>();
        List<Drift.FileDrift> indexesFirst = drift.files().stream()
                .sorted(Comparator.comparing(file -> !file.path().name().equals(FileNames.INDEX)))
                .toList();
        for (Drift.FileDrift file : indexesFirst) {
            if (file.path().extension().equals("md")) {
                markdown.add(file);
            } else if (!file.path().name().equals(FileNames.MANIFEST)) {
                rows.add(sizeRow(SafeMarkdown.code(file.path().value()), List.of(file)));
            }
        }
        if (!markdown.isEmpty()) {
            rows.add(sizeRow(Wording.count(markdown.size(), "Markdown file"), markdown));
        }
        return folding.list("| File | Characters | Change | Tokens, about |\n|:--|--:|--:|--:|\n", rows, row -> row);
    }

    private static String sizeRow(String name, List<Drift.FileDrift> files) {
        long before = files.stream().mapToLong(file -> file.before().orElse(0)).sum();
        long after = files.stream().mapToLong(file -> file.after().orElse(0)).sum();
        String change = (after > before ? "+" : "") + Wording.number(after - before);
        if (files.stream().allMatch(file -> file.before().isEmpty())) {
            change = "new";
        } else if (files.stream().allMatch(file -> file.after().isEmpty())) {
            change = "deleted";
        }
        String characters = (before == 0 ? "" : Wording.number(before) + " → ") + Wording.number(after);
        return "| " + String.join(" | ", name, characters, change, Wording.number(Wording.estimatedTokens(after)))
                + " |";
    }
}
