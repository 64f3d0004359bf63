package io.github.llmstxt.core.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.SourceRule;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/** Turns a file, however it was saved, into text with LF line ends and no byte-order mark. */
public final class TextDecoder {
    private static final int SAMPLE_BYTES = 512;

    private TextDecoder() {}

    public static String decode(byte[] bytes, String path, Findings findings) {
        Charset charset = wideCharset(bytes).orElse(UTF_8);
        String text = new String(bytes, charset);
        if (charset.equals(UTF_8) && text.indexOf('\uFFFD') >= 0 && !Arrays.equals(text.getBytes(UTF_8), bytes)) {
            int line =
                    (int) text.substring(0, text.indexOf('\uFFFD') + 1).lines().count();
            findings.add(SourceRule.LEGACY_ENCODING.at(
                    path, line, "This is not UTF-8, so its other bytes were read as Windows-1252. Save it as UTF-8."));
            text = withLegacyBytes(bytes);
        }
        if (text.startsWith("\uFEFF")) {
            text = text.substring(1);
        }
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** The text with its mark and line ends untouched, if writing it as UTF-8 gives these bytes back. */
    public static Optional<String> exactUtf8(byte[] bytes) {
        return Optional.of(new String(bytes, UTF_8))
                .filter(text -> wideCharset(bytes).isEmpty() && Arrays.equals(text.getBytes(UTF_8), bytes));
    }

    /** One pasted byte must not garble the valid UTF-8 around it. */
    private static String withLegacyBytes(byte[] bytes) {
        Charset legacy = Charset.forName("windows-1252");
        CharsetDecoder strict = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (strict.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, legacy));
        }
        return out.flip().toString();
    }

    private static Optional<Charset> wideCharset(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        // Without a mark, UTF-16 shows in the zero byte beside each ASCII character.
        int sampled = Math.min(bytes.length, SAMPLE_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < sampled; i++) {
            zeros[i & 1] += bytes[i] == 0 ? 1 : 0;
        }
        if (bytes.length % 2 != 0 || Math.abs(zeros[0] - zeros[1]) <= sampled / 16) {
            return Optional.empty();
        }
        return Optional.of(zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
                return false;
            }
        }
        return true;
    }
}
