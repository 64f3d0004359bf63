package io.github.llmstxt.publish.output;

import java.util.function.Consumer;

/** A body that is costly to produce, and so notes its length the first time that it is. */
final class MeasuredBody implements FileBody {
    private final FileBody body;
    private volatile long characters = -1;

    MeasuredBody(FileBody body) {
        this.body = body;
    }

    @Override
    public void writeTo(Consumer<String> sink) {
        long[] count = {0};
        body.writeTo(piece -> {
            count[0] += piece.codePointCount(0, piece.length());
            sink.accept(piece);
        });
        characters = count[0];
    }

    @Override
    public long characters() {
        if (characters < 0) {
            writeTo(piece -> {});
        }
        return characters;
    }
}
