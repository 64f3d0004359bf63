package io.github.llmstxt.core.data;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Reads TOML as {@link Data}. Dates are text, and values have no lines because the parser keeps none. */
public final class Toml {
    private static final TomlFactory FACTORY = new TomlFactory();

    private Toml() {}

    public static Data parse(String text, String path, int firstLine) {
        try (JsonParser parser = FACTORY.createParser(InlineTables.onOneLine(text))) {
            return parser.nextToken() == null ? Data.ABSENT : Json.read(parser, path, 0, 0);
        } catch (JsonProcessingException e) {
            throw Json.invalid("TOML", e, path, firstLine);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
