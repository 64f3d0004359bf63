package io.github.llmstxt.action;

import io.github.llmstxt.core.config.ModelSettings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.report.FailOn;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The step's {@code with:} block. Paths are relative to the workspace.
 *
 * @param given each input that is not blank, by name
 */
record Inputs(Map<String, String> given) {
    /** Those of {@code action.yml}. */
    static final List<String> NAMES = List.of(
            "mode",
            "path",
            "config",
            "site-url",
            "token",
            "fail-on",
            "out",
            "pages",
            "html",
            "force",
            "branch",
            "commit-message",
            "labels",
            "describe",
            "describe-limit",
            "model",
            "model-provider",
            "model-key",
            "model-url");

    private static final int DEFAULT_DESCRIBE_LIMIT = 50;

    /** What git refuses in a branch's name. */
    private static final Pattern BAD_BRANCH =
            Pattern.compile("[\\x00-\\x20\\x7F~^:?*\\[\\\\]|\\.\\.|@\\{|//|(^|/)\\.|\\.lock(/|$)|^[/-]|[/.]$");

    /** Reads the inputs, and stops at a bad one before anything is done. */
    static Inputs from(Map<String, String> environment) {
        Map<String, String> given = new TreeMap<>();
        for (String name : NAMES) {
            String value = environment.getOrDefault(variable(name), "");
            if (!value.isBlank()) {
                given.put(name, value.strip());
            }
        }
        Inputs inputs = new Inputs(given);
        inputs.requireValid();
        return inputs;
    }

    /** The environment variable that holds an input. */
    static String variable(String name) {
        return "INPUT_" + name.toUpperCase(Locale.ROOT);
    }

    private void requireValid() {
        failOn();
        force();
        flag("pages");
        describe();
        describeLimit();
        modelProvider();
        if (!token().chars().allMatch(c -> c > ' ' && c < 0x7F)) {
            throw new InputException("the `token` input has a space or a character that no header can hold. Check the"
                    + " secret that it comes from.");
        }
        if (branch().filter(BAD_BRANCH.asPredicate()).isPresent()) {
            throw new InputException("the `branch` input, `" + branch().orElseThrow()
                    + "`, is no name that git allows. Choose another.");
        }
        if (text("out").isPresent()
                && EnumSet.of(Mode.COMMIT, Mode.PR, Mode.COMMENT).contains(mode())) {
            throw new InputException("`out` leaves the repository alone, so `mode: " + Names.kebab(mode())
                    + "` has nothing to do. Use `mode: write`, or set `outputs` in the config instead.");
        }
    }

    Mode mode() {
        return choice("mode", Mode.AUTO);
    }

    FailOn failOn() {
        return choice("fail-on", FailOn.ERROR);
    }

    boolean force() {
        return flag("force").orElse(false);
    }

    String token() {
        return text("token").orElse("");
    }

    boolean describe() {
        return flag("describe").orElse(false);
    }

    int describeLimit() {
        String limit = text("describe-limit").orElse(String.valueOf(DEFAULT_DESCRIBE_LIMIT));
        if (!limit.matches("\\d{1,9}")) {
            throw new InputException(
                    "the `describe-limit` input is `" + limit + "`. Set it to a number of pages, 0 or more.");
        }
        return Integer.parseInt(limit);
    }

    /** Empty where the input is not given, so that the config decides. */
    Optional<ModelSettings.Provider> modelProvider() {
        return text("model-provider").map(given -> choice("model-provider", ModelSettings.Provider.ANTHROPIC));
    }

    String modelKey() {
        return text("model-key").orElse("");
    }

    Optional<String> branch() {
        return text("branch").map(name -> name.replaceFirst("^refs/heads/", ""));
    }

    List<String> labels() {
        return Stream.of(text("labels").orElse("").split("[,\n]"))
                .map(String::strip)
                .filter(label -> !label.isEmpty())
                .toList();
    }

    Optional<String> text(String name) {
        return Optional.ofNullable(given.get(name));
    }

    /** Empty where the input is not given, so that the config decides. */
    Optional<Boolean> flag(String name) {
        return text(name).map(value -> oneOf(name, value, List.of("false", "true")) == 1);
    }

    private <E extends Enum<E>> E choice(String name, E fallback) {
        List<E> values = List.of(fallback.getDeclaringClass().getEnumConstants());
        List<String> spellings = values.stream().map(Names::kebab).toList();
        return text(name)
                .map(value -> values.get(oneOf(name, value, spellings)))
                .orElse(fallback);
    }

    private static int oneOf(String name, String value, List<String> allowed) {
        int index = allowed.indexOf(value.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new InputException("the `" + name + "` input is `" + value + "`. Set it to one of "
                    + String.join(", ", allowed) + ".");
        }
        return index;
    }

    /** Without the values, among which are the token and the model's key. */
    @Override
    public String toString() {
        return "inputs " + given.keySet();
    }
}
