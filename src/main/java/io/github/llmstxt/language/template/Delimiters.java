package io.github.llmstxt.language.template;

/** What a template's tags are written between. None of the marks is empty. */
public record Delimiters(Pair output, Pair statement, Pair comment) {
    public static final Delimiters STANDARD =
            new Delimiters(new Pair("{{", "}}"), new Pair("{%", "%}"), new Pair("{#", "#}"));

    public record Pair(String open, String close) {}
}
