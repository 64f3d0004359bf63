package io.github.llmstxt.core.data;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.Limit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads JSON as {@link Data}, allowing the comments and trailing commas that config files have. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    /** A value, and the offset just after it. */
    public record Leading(Data value, int end) {}

    private Json() {}

    public static Data parse(String text, String path, int firstLine) {
        return parseLeading(text, path, firstLine).value();
    }

    /** Reads the one value that {@code text} starts with. */
    public static Leading parseLeading(String text, String path, int firstLine) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            Data value = parser.nextToken() == null ? Data.ABSENT : read(parser, path, firstLine - 1, 0);
            return new Leading(value, (int) parser.currentLocation().getCharOffset());
        } catch (JsonProcessingException e) {
            throw invalid("JSON", e, path, firstLine);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static InputException invalid(String format, JsonProcessingException cause, String path, int firstLine) {
        int line = firstLine
                + (cause.getLocation() == null ? 0 : cause.getLocation().getLineNr() - 1);
        String problem = cause.getOriginalMessage().split(" \\((for |start marker)|\n")[0];
        return new InputException(
                path, line, "invalid " + format + ": " + problem + ". Check the quotes, commas and brackets there.");
    }

    /** Reads the value at the parser's current token; Jackson's other formats come through here too. */
    static Data read(JsonParser parser, String path, int lineOffset, int depth) throws IOException {
        int line = Math.max(0, parser.currentTokenLocation().getLineNr() + lineOffset);
        Limit.NESTING.check(depth, path, line);
        return switch (parser.currentToken()) {
            case START_OBJECT -> {
                Map<String, Data> members = new LinkedHashMap<>();
                while (parser.nextToken() == JsonToken.FIELD_NAME) {
                    String key = parser.currentName();
                    parser.nextToken();
                    members.put(key, read(parser, path, lineOffset, depth + 1));
                }
                yield new Data.Mapping(Collections.unmodifiableMap(members), Map.of(), line);
            }
            case START_ARRAY -> {
                List<Data> items = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    items.add(read(parser, path, lineOffset, depth + 1));
                }
                yield new Data.Sequence(Collections.unmodifiableList(items), line);
            }
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT ->
                new Data.Numeric(parser.getDoubleValue(), parser.getText(), line);
            case VALUE_TRUE, VALUE_FALSE -> new Data.Flag(parser.getBooleanValue(), parser.getText(), line);
            case VALUE_NULL -> Data.ABSENT;
            default -> new Data.Text(parser.getText(), line);
        };
    }
}
