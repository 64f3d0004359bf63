package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import java.util.Locale;
import java.util.function.Consumer;

/** What lies past an agent's limit is never seen. */
final class IndexTooLarge extends IndexCheck {

    IndexTooLarge() {
        super(
                "index-too-large",
                Severity.WARNING,
                "The index is over `budget.characters`, past which agents cut a fetch short. Split it into an index per section.");
    }

    @Override
    void check(IndexSubject index, Consumer<Finding> report) {

        String text = index.file().lines().text();
        int characters = text.codePointCount(0, text.length());
        if (characters > index.budget()) {
            int line = index.file().lines().numberAt(text.offsetByCodePoints(0, index.budget()));
            report.accept(at(
                    index.path(),
                    line,
                    String.format(
                            Locale.ROOT,
                            "The index has %,d characters, and agents that stop at %,d read no further than this line. Move sections into indexes of their own, and link to those.",
                            characters,
                            index.budget())));
        }
    }
}
