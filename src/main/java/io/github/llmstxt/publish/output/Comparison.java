package io.github.llmstxt.publish.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.source.TextDecoder;
import java.util.function.Consumer;

/** Tells whether a stored file already has a body's text, without holding that text whole. */
public final class Comparison implements Consumer<String> {
    private final byte[] stored;
    private int at;
    private boolean differs;

    private Comparison(byte[] stored) {
        this.stored = stored;
    }

    /** Git may check a file out with CRLF line ends; that is no difference. */
    public static boolean isCurrent(byte[] stored, OutputFile file) {
        if (file.role() == OutputFile.Role.MANIFEST) {
            return Manifest.listAlike(decoded(stored), file.body().text());
        }
        if (!file.role().isOwned()) {
            // Other people's files may be in any encoding, and are rewritten only if their text must change.
            return decoded(stored).equals(decoded(file.body().bytes()));
        }
        Comparison comparison = new Comparison(stored);
        file.body().writeTo(comparison);
        return !comparison.differs && comparison.at == stored.length;
    }

    private static String decoded(byte[] bytes) {
        return TextDecoder.decode(bytes, "", new Findings());
    }

    @Override
    public void accept(String piece) {
        byte[] wanted = differs ? new byte[0] : piece.getBytes(UTF_8);
        for (int i = 0; i < wanted.length && !differs; i++) {
            if (wanted[i] == '\n' && at < stored.length && stored[at] == '\r') {
                at++;
            }
            differs = at >= stored.length || stored[at++] != wanted[i];
        }
    }
}
