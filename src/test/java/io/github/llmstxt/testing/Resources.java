package io.github.llmstxt.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The files in {@code src/test/resources}. */
public final class Resources {
    private Resources() {}

    public static String text(String path) {
        try (InputStream stream = Resources.class.getResourceAsStream("/" + path)) {
            return new String(Objects.requireNonNull(stream, path).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
