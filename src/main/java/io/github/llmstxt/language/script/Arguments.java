package io.github.llmstxt.language.script;

import java.util.List;
import java.util.Optional;

/** The arguments of one call, read as a built-in function reads them. */
record Arguments(List<Value> values, int line) {
    int size() {
        return values.size();
    }

    Value get(int index) {
        return index < values.size() ? values.get(index) : Value.Nothing.UNDEFINED;
    }

    List<Value> from(int index) {
        return values.subList(Math.min(index, values.size()), values.size());
    }

    boolean has(int index) {
        return get(index) != Value.Nothing.UNDEFINED;
    }

    /** The unknown that stands for the first argument with no text, if there is one. */
    Optional<Value> firstWithoutText() {
        for (Value value : values) {
            if (Values.text(value).isEmpty()) {
                return Optional.of(unknown(value));
            }
        }
        return Optional.empty();
    }

    String text(int index, String fallback) {
        return has(index) ? Values.text(get(index)).orElse(fallback) : fallback;
    }

    int integer(int index, int fallback) {
        return has(index) ? (int) Values.number(get(index)).orElse(fallback) : fallback;
    }

    /** An offset that counts from the end if it is negative, kept within the length. */
    int offset(int index, int fallback, int length) {
        int offset = integer(index, fallback);
        return offset < 0 ? Math.max(0, length + offset) : Math.min(offset, length);
    }

    Value unknown(Value cause) {
        return Values.unknown(cause, line);
    }

    Value unsupported(String function) {
        return new Value.Unknown("the result of `" + function + "`", line);
    }
}
