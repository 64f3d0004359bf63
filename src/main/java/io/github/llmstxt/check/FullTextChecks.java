package io.github.llmstxt.check;

import io.github.llmstxt.finding.Finding;
import io.github.llmstxt.finding.Findings;
import io.github.llmstxt.finding.Rule;
import io.github.llmstxt.index.Lines;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The rules for llms-full.txt and the other files of whole pages. */
public final class FullTextChecks {
    static final UnclosedFence UNCLOSED_FENCE = new UnclosedFence();
    static final LeakedComponent LEAKED_COMPONENT = new LeakedComponent();
    static final List<Rule> ALL = List.of(UNCLOSED_FENCE, LEAKED_COMPONENT);

    private FullTextChecks() {}

    /** The findings for a text with LF line ends, at their rules' own levels. */
    public static List<Finding> run(String path, String text) {
        Optional<Finding> otherFile = IndexChecks.NOT_AN_INDEX.inspect(path, text);
        if (otherFile.isPresent()) {
            return List.of(otherFile.get());
        }
        Lines lines = new Lines(text);
        Findings findings = new Findings();
        OptionalInt fence = UNCLOSED_FENCE.find(text + "\n");
        fence.ifPresent(offset -> findings.add(UNCLOSED_FENCE.at(
                path,
                lines.numberAt(offset),
                "This code fence is never closed, so the text after it reads as code. Close it.")));
        for (LeakedComponent.Leak leak : LEAKED_COMPONENT.find(text.substring(0, fence.orElse(text.length())))) {
            findings.add(
                    LEAKED_COMPONENT.at(
                            path,
                            lines.numberAt(leak.offset()) + leak.linesDown(),
                            "`" + leak.syntax()
                                    + "` is the docs generator's syntax, and is first left unconverted here. Convert it to plain Markdown."));
        }
        return findings.sorted();
    }
}
