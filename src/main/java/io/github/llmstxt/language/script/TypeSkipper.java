package io.github.llmstxt.language.script;

import java.util.Set;

/** Reads past TypeScript's types, which have no bearing on values. */
final class TypeSkipper {
    private static final Set<String> PREFIXES =
            Set.of("typeof", "keyof", "readonly", "unique", "infer", "asserts", "abstract", "new");

    private final Tokens tokens;

    TypeSkipper(Tokens tokens) {
        this.tokens = tokens;
    }

    void annotation() {
        if (tokens.take(":")) {
            type();
        }
    }

    void type() {
        tokens.enter();
        if (!tokens.take("|")) {
            tokens.take("&");
        }
        do {
            operand();
        } while (tokens.take("|") || tokens.take("&"));
        if (!tokens.current().startsLine() && (tokens.take("is") || tokens.take("extends"))) {
            type();
            if (tokens.take("?")) {
                type();
                annotation();
            }
        }
        tokens.leave();
    }

    /** Type parameters or arguments, if there are any here. */
    void generics() {
        if (tokens.take("<")) {
            while (!tokens.take(">")) {
                tokens.take("const");
                type();
                if (tokens.take("=")) {
                    type();
                }
                tokens.separator(">");
            }
        }
    }

    /** From an opening bracket to after its partner. */
    void brackets() {
        int open = 0;
        do {
            if (tokens.current().isEnd()) {
                throw tokens.unexpected("a closing bracket");
            } else if (tokens.at("`")) {
                template();
            } else {
                open += atOpener() ? 1 : tokens.at(")") || tokens.at("]") || tokens.at("}") ? -1 : 0;
                tokens.next();
            }
        } while (open > 0);
    }

    private void operand() {
        while (tokens.current().isName() && PREFIXES.contains(tokens.current().text())) {
            tokens.next();
        }
        generics();
        if (atOpener()) {
            boolean mayBeFunction = tokens.at("(") && startsParameters();
            brackets();
            if (mayBeFunction && tokens.take("=>")) {
                type();
            }
        } else if (tokens.at("`")) {
            template();
        } else if (tokens.take("import")) {
            brackets();
        } else {
            tokens.take("-");
            if (tokens.current().isEnd() || tokens.current().kind() == Token.Kind.PUNCTUATION) {
                throw tokens.unexpected("a type");
            }
            tokens.next();
        }
        suffixes();
    }

    /** In {@code (): (() => T) => x} the last arrow is the function's, not the type's. */
    private boolean startsParameters() {
        return !tokens.peek().is("(");
    }

    private void suffixes() {
        while (!tokens.current().startsLine()) {
            if (tokens.take(".")) {
                tokens.name();
            } else if (tokens.at("[")) {
                brackets();
            } else if (tokens.at("<")) {
                generics();
            } else {
                return;
            }
        }
    }

    private void template() {
        Lexer lexer = tokens.raw();
        lexer.rawUntil("`", "this template string");
        lexer.take("`");
        tokens.next();
    }

    private boolean atOpener() {
        return tokens.at("(") || tokens.at("[") || tokens.at("{");
    }
}
