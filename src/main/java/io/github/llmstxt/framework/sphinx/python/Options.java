package io.github.llmstxt.framework.sphinx.python;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.language.rst.Extension;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A directive's options over the project's defaults, as {@code sphinx/ext/autodoc/directive.py} merges them. */
final class Options {
    private final Map<String, String> values = new HashMap<>();
    private final Data conf;
    private final boolean isStatic;

    /** {@code isStatic} is for autoapi, which reads the source rather than imports it, and has settings of its own. */
    Options(Extension.Call call, Conf config, boolean isStatic) {
        this.conf = config.values();
        this.isStatic = isStatic;
        conf.get("autodoc_default_flags").texts().forEach(flag -> values.put(flag, ""));
        (isStatic ? Data.ABSENT : conf.get("autodoc_default_options")).entries().forEach((name, value) -> {
            if (!value.isFalse() && !value.isUnknown()) {
                values.put(name, value.isTrue() ? "" : String.join(",", value.texts()));
            }
        });
        call.options().forEach((name, value) -> {
            if (name.startsWith("no-")) {
                values.remove(name.substring("no-".length()));
            }
            if (value.startsWith("+")) {
                values.merge(
                        name,
                        value.substring(1),
                        (inherited, added) -> inherited.isEmpty() ? "" : inherited + "," + added);
            } else {
                values.put(name, value);
            }
        });
    }

    boolean isStatic() {
        return isStatic;
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    /** Whether the option is there with no list, and so means every member. */
    boolean isForAll(String name) {
        return "".equals(values.get(name));
    }

    String get(String name) {
        return values.getOrDefault(name, "");
    }

    List<String> list(String name) {
        return Stream.of(get(name).split(","))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** The option, else the setting of {@code conf.py}, else the default. */
    String choice(String name, String setting, String fallback) {
        return get(name).isEmpty() ? conf.get(setting).text().orElse(fallback) : get(name);
    }

    Data setting(String name) {
        return conf.get(name);
    }

    boolean isIndexed() {
        return !has("no-index") && !has("noindex");
    }
}
