package io.github.llmstxt.publish.output;

import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.language.markdown.Document;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the heading that a URL's fragment means. Generators differ in punctuation and accents, so neither counts. */
final class Anchors {
    private final String title;
    private final List<String> headings;
    private final Map<String, String> byLetters = new HashMap<>();

    Anchors(Document document) {
        this.title = letters(document.title().orElse(""));
        this.headings = document.headings().stream().map(Document.Heading::text).toList();
        headings.forEach(heading -> byLetters.putIfAbsent(letters(heading), heading));
        byLetters.remove("");
    }

    Optional<String> heading(String fragment) {
        return Optional.ofNullable(byLetters.get(letters(fragment)))
                // A repeated heading's anchor is numbered.
                .or(() -> Optional.ofNullable(byLetters.get(letters(fragment.replaceFirst("[-_]\\d+$", "")))))
                .or(() -> letters(fragment).equals(title) ? Optional.empty() : onlyOneWith(Names.slug(fragment)));
    }

    /** An id that the author chose is mostly some words of its heading. */
    private Optional<String> onlyOneWith(String words) {
        List<String> found = headings.stream()
                .filter(heading -> !words.isEmpty() && ("-" + Names.slug(heading) + "-").contains("-" + words + "-"))
                .limit(2)
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private static String letters(String text) {
        return Names.slug(Normalizer.normalize(text, Normalizer.Form.NFKD)).replace("-", "");
    }
}
