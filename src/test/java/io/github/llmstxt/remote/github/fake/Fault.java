package io.github.llmstxt.remote.github.fake;

import java.util.function.Supplier;

/** What happens to a request instead of, or around, its being served. */
@FunctionalInterface
public interface Fault {
    /** A answer that closes the connection without a word. */
    Answer SILENCE = new Answer(0, "");

    Answer apply(Supplier<Answer> serve);

    static Fault answer(Answer answer) {
        return serve -> answer;
    }

    /** The request takes effect, but the client is told otherwise. */
    static Fault afterServing(Answer answer) {
        return serve -> {
            serve.get();
            return answer;
        };
    }

    /** Someone else acts just before the request is served. */
    static Fault racedBy(Runnable other) {
        return serve -> {
            other.run();
            return serve.get();
        };
    }
}
