package io.github.llmstxt.publish.notes;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.language.markdown.Document;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;

/**
 * What a model said about one state of one page.
 *
 * @param page the page's source, with the fragment if it is only part of that
 * @param content the {@link #fingerprint} of the page as the model saw it
 * @param description the model's own, which for a reviewed page is only a suggestion; empty if the page's is good
 */
public record Note(String page, String content, String model, Verdict verdict, String description) {
    private static final int FINGERPRINT_BYTES = 8;

    /** The state in which the model found the page's own description. */
    public enum Verdict {
        MISSING,
        GOOD,
        VAGUE,
        OUTDATED;

        public static Optional<Verdict> named(String name) {
            return Arrays.stream(values())
                    .filter(verdict -> verdict.name().equalsIgnoreCase(name))
                    .findFirst();
        }
    }

    public static String nameOf(Page page) {
        String fragment = page.route().fragment();
        return page.source().value() + (fragment.isEmpty() ? "" : "#" + fragment);
    }

    /**
     * Covers the letters and digits of the page's title, description and text. So it outlasts a move, another site
     * URL and a change of layout, none of which can make a description wrong.
     */
    public static String fingerprint(Page page, Document document) {
        String text =
                page.title().or(document::title).orElse("") + page.description().orElse("") + textOf(document);
        StringBuilder words = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isLetterOrDigit(c) || Character.isSurrogate(c)) {
                words.append(c);
            }
        }
        try {
            byte[] digest =
                    MessageDigest.getInstance("SHA-256").digest(words.toString().getBytes(UTF_8));
            return HexFormat.of().formatHex(digest, 0, FINGERPRINT_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    /** The page's Markdown with no URLs in its links. */
    public static String textOf(Document document) {
        return document.body(url -> new Document.Replacement.Url("#"), "");
    }
}
