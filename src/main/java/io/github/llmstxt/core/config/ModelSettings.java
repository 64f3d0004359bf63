package io.github.llmstxt.core.config;

import java.util.Optional;

/** The model behind {@code describe} and {@code eval}, and their files. Its address and key never come from here. */
public record ModelSettings(
        @Key(
                value = "The API that the model is behind. `openai` also stands for any compatible one.",
                fallback = "anthropic")
        Provider provider,

        @Key("The model's name, as its provider spells it.") Optional<String> name,

        @Key(value = "How many pages or questions go into one request.", fallback = "10")
        int batchSize,

        @Key(value = "The most requests to send in a minute; 0 for no limit.", fallback = "30")
        int requestsPerMinute,

        @Key(value = "The file that `describe` writes.", fallback = "llmstxt-descriptions.json")
        String descriptions,

        @Key(value = "The file of questions that `eval` reads.", fallback = "llmstxt-questions.yml")
        String questions,

        @Key(value = "The worst rank at which `eval` counts a page as found.", fallback = "5")
        int top) {

    public enum Provider {
        ANTHROPIC,
        OPENAI
    }
}
