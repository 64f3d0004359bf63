package io.github.llmstxt.core.config;

import io.github.llmstxt.core.data.JsonText;
import io.github.llmstxt.core.text.Names;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Describes the config from its records: as a JSON Schema for editors, and as the reference's table. */
final class ConfigKeys {
    private ConfigKeys() {}

    static Map<String, Object> schema() {
        Map<String, Object> schema = new LinkedHashMap<>();
        schema.put("$schema", "http://json-schema.org/draft-07/schema#");
        schema.put("title", ConfigFile.NAME);
        schema.putAll(object(Settings.class));
        return schema;
    }

    private static Map<String, Object> object(Class<?> type) {
        Map<String, Object> properties = new LinkedHashMap<>();
        List<String> required = new ArrayList<>();
        for (RecordComponent component : type.getRecordComponents()) {
            Key key = component.getAnnotation(Key.class);
            Map<String, Object> property = new LinkedHashMap<>(Map.of("description", key.value()));
            property.putAll(of(component.getGenericType()));
            if (!key.fallback().isEmpty()) {
                property.put("default", typed(component.getType(), key.fallback()));
            } else if (isRequired(component)) {
                required.add(Names.kebab(component.getName()));
            }
            properties.put(Names.kebab(component.getName()), property);
        }
        Map<String, Object> schema =
                JsonText.object("type", "object", "additionalProperties", false, "properties", properties);
        if (!required.isEmpty()) {
            schema.put("required", required);
        }
        return schema;
    }

    private static Object typed(Class<?> type, String fallback) {
        return type == int.class
                ? Integer.valueOf(fallback)
                : type == boolean.class ? Boolean.valueOf(fallback) : fallback;
    }

    private static boolean isRequired(RecordComponent component) {
        Class<?> type = component.getType();
        return component.getAnnotation(Key.class).fallback().isEmpty()
                && (type == String.class || type == int.class || type.isEnum());
    }

    private static Map<String, Object> of(Type type) {
        if (type instanceof ParameterizedType generic) {
            Map<String, Object> element = of(Binder.lastArgument(generic));
            if (generic.getRawType() == List.class) {
                return JsonText.object("anyOf", List.of(JsonText.object("type", "array", "items", element), element));
            }
            return generic.getRawType() == Map.class
                    ? JsonText.object("type", "object", "additionalProperties", element)
                    : element;
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isRecord()) {
            return plain == Settings.class ? Map.of("$ref", "#") : object(plain);
        }
        if (plain.isEnum()) {
            return Map.of("enum", Binder.choices(plain));
        }
        String name = scalarName(plain);
        return Map.of("type", name.equals("string") ? List.of("string", "number", "boolean") : name);
    }

    private static String scalarName(Class<?> type) {
        if (type == boolean.class || type == Boolean.class) {
            return "boolean";
        }
        return type == int.class || type == Integer.class ? "integer" : "string";
    }

    /** A Markdown table with a row for every key at every depth. */
    static String table() {
        StringBuilder table = new StringBuilder("| Key | Value | Meaning |\n|---|---|---|\n");
        addRows(Settings.class, "", table);
        return table.toString();
    }

    private static void addRows(Class<?> type, String prefix, StringBuilder table) {
        for (RecordComponent component : type.getRecordComponents()) {
            Key key = component.getAnnotation(Key.class);
            String name = prefix + Names.kebab(component.getName());
            Type element = component.getGenericType();
            String step = "";
            String container = "";
            while (element instanceof ParameterizedType generic) {
                step += generic.getRawType() == List.class ? "[]" : generic.getRawType() == Map.class ? ".NAME" : "";
                container += generic.getRawType() == List.class
                        ? "list of "
                        : generic.getRawType() == Map.class ? "map of " : "";
                element = Binder.lastArgument(generic);
            }
            Class<?> plain = (Class<?>) element;
            String value = plain.isRecord()
                    ? "group"
                    : plain.isEnum() ? "`" + String.join("`, `", Binder.choices(plain)) + "`" : scalarName(plain);
            String note = isRequired(component)
                    ? "; required"
                    : key.fallback().isEmpty() ? "" : "; default `" + key.fallback() + "`";
            String plural = container.isEmpty() || plain.isEnum() ? "" : "s";
            table.append("| `" + name + "` | " + container + value + plural + note + " | " + key.value() + " |\n");
            if (plain.isRecord() && plain != Settings.class) {
                addRows(plain, name + step + ".", table);
            }
        }
    }
}
