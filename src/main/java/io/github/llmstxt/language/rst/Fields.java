package io.github.llmstxt.language.rst;

import io.github.llmstxt.language.markdown.Markup;

/**
 * Converts an entry of a field list, spelling out names such as {@code param}. Follows Sphinx's
 * {@code util/docfields.py}.
 */
final class Fields {
    private Fields() {}

    static String write(String name, SourceLines body, SyntaxWriter writer) {
        String[] words = name.split(" ", 2);
        String role = switch (words[0]) {
            case "param", "parameter", "arg", "argument", "key", "keyword" -> "Parameter";
            case "type", "vartype" -> words.length > 1 ? "Type of" : "Type";
            case "var", "ivar", "cvar" -> "Variable";
            case "raise", "raises", "except", "exception" -> "Raises";
            case "return", "returns" -> "Returns";
            case "rtype" -> "Return type";
            default -> "";
        };
        String subject = words.length > 1 ? " " + Markup.code(InlineParser.unescape(words[1])) : "";
        return Markup.card(
                role.isEmpty() ? writer.inline(name, body.place()) : role + subject, "", writer.blocks(body));
    }
}
