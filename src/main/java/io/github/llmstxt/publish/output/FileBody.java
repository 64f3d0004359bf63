package io.github.llmstxt.publish.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStreamReader;
import java.nio.BufferOverflowException;
import java.util.function.Consumer;

/** A file's text, produced anew on each call so that large files need never be held whole. */
@FunctionalInterface
public interface FileBody {
    void writeTo(Consumer<String> sink);

    static FileBody of(String text) {
        return sink -> sink.accept(text);
    }

    default String text() {
        StringBuilder text = new StringBuilder();
        writeTo(text::append);
        return text.toString();
    }

    default byte[] bytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        writeTo(piece -> bytes.writeBytes(piece.getBytes(UTF_8)));
        return bytes.toByteArray();
    }

    default long characters() {
        long[] count = {0};
        writeTo(piece -> count[0] += piece.codePointCount(0, piece.length()));
        return count[0];
    }

    /** Stops producing the text as soon as the answer is known. */
    default boolean isLargerThan(long bytes) {
        long[] left = {bytes};
        try {
            writeTo(piece -> {
                left[0] -= piece.getBytes(UTF_8).length;
                if (left[0] < 0) {
                    throw new BufferOverflowException();
                }
            });
            return false;
        } catch (BufferOverflowException overflow) {
            return true;
        }
    }

    /** A stored file's text with LF line ends, decoded a line at a time. */
    static FileBody ofStored(byte[] bytes) {
        return sink -> new BufferedReader(new InputStreamReader(new ByteArrayInputStream(bytes), UTF_8))
                .lines()
                .forEach(line -> sink.accept(line + "\n"));
    }
}
