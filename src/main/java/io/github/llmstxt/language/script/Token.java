package io.github.llmstxt.language.script;

/** One token. The text of a string is its value, with escapes undone. */
record Token(Kind kind, String text, int start, int end, int line, boolean startsLine) {
    enum Kind {
        NAME,
        PUNCTUATION,
        NUMBER,
        STRING,
        END
    }

    /** Whether this is that keyword, name or punctuation, and not a string that spells it. */
    boolean is(String spelling) {
        return kind != Kind.STRING && text.equals(spelling);
    }

    boolean isName() {
        return kind == Kind.NAME;
    }

    boolean isString() {
        return kind == Kind.STRING;
    }

    boolean isEnd() {
        return kind == Kind.END;
    }
}
