package io.github.llmstxt.core.finding;

import io.github.llmstxt.core.text.Names;
import java.util.Locale;

/** Bounds on input, far above real use. Past one the run stops and names it, rather than hang or exhaust memory. */
public enum Limit {
    FILE_SIZE(32 * 1024 * 1024, "bytes in one source file"),
    NESTING(200, "levels of nesting in a page, a config or a folder tree"),
    FOLDER_ALIASES(500, "paths that symlinks give to one folder"),
    INCLUDE_DEPTH(32, "levels of includes within includes"),
    INCLUDE_EXPANSION(32 * 1024 * 1024, "characters that includes and templates add to one page"),
    YAML_VALUES(2_000_000, "values in one YAML document once its aliases are expanded"),
    EVALUATION_STEPS(5_000_000, "steps to evaluate one script or template"),
    REF_EXPANSION(200_000, "values that `$ref` expands to in one API operation or navigation file"),
    RESPONSE_SIZE(64 * 1024 * 1024, "bytes in one HTTP response");

    private final int value;
    private final String unit;

    Limit(int value, String unit) {
        this.value = value;
        this.unit = unit;
    }

    public int value() {
        return value;
    }

    public void check(long amount, String path, int line) {
        if (amount > value) {
            throw exceeded(path, line);
        }
    }

    public InputException exceeded(String path, int line) {
        return new InputException(
                path,
                line,
                String.format(
                        Locale.ROOT,
                        "past the %s limit of %,d %s. Simplify or split it, or leave it out with `exclude`.",
                        Names.kebab(this),
                        value,
                        unit));
    }
}
