package io.github.llmstxt.config;

/** The model behind {@code describe} and {@code eval}, and their files. */
public record ModelSettings(
        @Key(value = "The file of questions that `eval` reads.", fallback = "llmstxt-questions.yml")
        String questions,

        @Key(value = "The file that `describe` writes.", fallback = "llmstxt-descriptions.json")
        String descriptions) {}
