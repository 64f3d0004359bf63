package io.github.llmstxt.language.script;

import io.github.llmstxt.core.data.Data;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The functions of next-intl, i18next, vue-i18n, svelte-i18n and Paraglide that look a message up by its key. */
final class Translations {
    private static final Pattern VARIABLE = Pattern.compile("\\{\\{?\\s*(?<name>\\w+)\\s*}}?");
    private static final Pattern RICH_TAG = Pattern.compile("</?\\w+\\s*/?>");

    private final Rendering rendering;

    Translations(Rendering rendering) {
        this.rendering = rendering;
    }

    /** Empty if the function is none of theirs. */
    Optional<Value> call(String name, String module, Arguments arguments) {
        Value first = arguments.get(0);
        Value scope = first instanceof Value.Obj options ? options.get("namespace") : first;
        scope = first instanceof Value.Arr several && !several.items.isEmpty() ? several.items.get(0) : scope;
        String namespace = scope instanceof Value.Str text ? text.value() : "";
        Value locale = rendering.libraries.locale();
        return Optional.ofNullable(
                switch (name) {
                    case "useTranslations", "getTranslations" -> translator(namespace);
                    case "useTranslation", "useI18n" ->
                        ViewLibraries.open(new Value.Obj(0)
                                .with("t", translator(namespace))
                                .with("i18n", ViewLibraries.open(new Value.Obj(0).with("language", locale)))
                                .with("locale", new Value.Obj(Value.Obj.Kind.REF, 0).with("value", locale)));
                    case "useLocale", "getLocale" -> locale;
                    case "$t" -> translate("", "", arguments);
                    case "t", "_" -> module.contains("i18n") ? translate("", "", arguments) : null;
                    default -> null;
                });
    }

    /** An export of the module that Paraglide's build makes of the messages, with a function for each. */
    Value compiled(String export) {
        return new Value.Native((method, arguments) -> translate(
                "",
                "",
                new Arguments(
                        List.of(Value.of(method.isEmpty() ? export : method), arguments.get(0)), arguments.line())));
    }

    private Value translator(String namespace) {
        return new Value.Native((method, arguments) -> translate(namespace, method, arguments));
    }

    private Value translate(String namespace, String method, Arguments arguments) {
        if (!(arguments.get(0) instanceof Value.Str key)) {
            return arguments.unknown(arguments.get(0));
        }
        Data message = find(namespace.isEmpty() ? key.value() : namespace + "." + key.value())
                .or(find(key.value()));
        if (message.isAbsent()) {
            return arguments.unsupported("t");
        }
        Value value = rendering.interpreter.data.toValue(message);
        if (method.equals("has")) {
            return Value.of(true);
        }
        if (method.equals("raw") || !(value instanceof Value.Str text)) {
            return value;
        }
        Value.Obj given = arguments.get(1) instanceof Value.Obj options ? options : new Value.Obj(0);
        Value.Obj values = given.get("values") instanceof Value.Obj nested ? nested : given;
        String filled = VARIABLE.matcher(text.value()).replaceAll(variable -> {
            Value known = values.get(variable.group(1));
            String replacement =
                    known instanceof Value.Nothing ? "{" : Values.text(known).orElse("{");
            rendering.interpreter.budget.spendOnText(replacement.length());
            return Matcher.quoteReplacement(replacement);
        });
        // A brace that is left is a variable with no value, or a plural.
        return filled.contains("{")
                ? arguments.unsupported("t")
                : Value.of(method.equals("rich") ? RICH_TAG.matcher(filled).replaceAll("") : filled);
    }

    private Data find(String key) {
        Data nested = rendering.setting.messages();
        for (String part : key.split("[.:]", -1)) {
            nested = nested.isSequence() && Values.index(part) >= 0 ? nested.get(Values.index(part)) : nested.get(part);
        }
        return nested.or(rendering.setting.messages().get(key));
    }
}
