package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.Rule;
import io.github.llmstxt.language.llmstxt.Lines;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The rules for llms-full.txt and the other files of whole pages. */
public final class FullTextChecks {
    static final UnclosedFence UNCLOSED_FENCE = new UnclosedFence();
    static final LeakedComponent LEAKED_COMPONENT = new LeakedComponent();
    public static final List<Rule> ALL = List.of(UNCLOSED_FENCE, LEAKED_COMPONENT);

    private static final Pattern PAGE_START = Pattern.compile("\\n# [^\\n]++\\n{1,2}+(?:Source|URL): *+<?https?://");

    private final String path;
    private final Lines lines;
    private final Findings findings = new Findings();
    private final Set<String> leaked = new HashSet<>();

    private FullTextChecks(String path, String text) {
        this.path = path;
        this.lines = new Lines(text);
    }

    /** The findings for a text with LF line ends, at their rules' own levels. */
    public static List<Finding> run(String path, String text) {
        return IndexChecks.NOT_AN_INDEX
                .inspect(path, text)
                .map(List::of)
                .orElseGet(() -> new FullTextChecks(path, text).run());
    }

    /** Each page is read by itself, or one open fence would make code and prose swap places in all that follow. */
    private List<Finding> run() {
        String text = lines.text();
        Matcher pageStart = PAGE_START.matcher(text);
        String carried = "";
        int opening = 0;
        for (int start = 0, end; start < text.length(); start = end) {
            end = pageStart.find() ? pageStart.start() + 1 : text.length();
            String page = carried + text.substring(start, end) + "\n";
            int shift = start - carried.length();
            OptionalInt fence = UNCLOSED_FENCE.find(page);
            reportLeaks(page.substring(0, fence.orElse(page.length())), shift);
            if (fence.isPresent() && fence.getAsInt() >= carried.length()) {
                opening = shift + fence.getAsInt();
            }
            carried = fence.isPresent() && end < text.length()
                    ? UnclosedFence.ifQuotingPages(page, fence.getAsInt())
                    : "";
            if (fence.isPresent() && carried.isEmpty()) {
                findings.add(UNCLOSED_FENCE.at(
                        path,
                        lines.numberAt(opening),
                        "This code fence is never closed, so the text after it reads as code. Close it."));
            }
        }
        return findings.sorted();
    }

    private void reportLeaks(String page, int shift) {
        for (LeakedComponent.Leak leak : LEAKED_COMPONENT.find(page)) {
            if (leaked.add(leak.syntax())) {
                findings.add(
                        LEAKED_COMPONENT.at(
                                path,
                                lines.numberAt(shift + leak.offset()) + leak.linesDown(),
                                "`" + leak.syntax()
                                        + "` is the docs generator's syntax, and is first left unconverted here. Convert it to plain Markdown."));
            }
        }
    }
}
