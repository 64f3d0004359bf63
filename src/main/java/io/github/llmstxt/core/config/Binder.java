package io.github.llmstxt.core.config;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.text.Names;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Fills a settings record from {@link Data}, refusing what does not fit with the line and the fix. */
public final class Binder {
    private final String file;

    private Binder(String file) {
        this.file = file;
    }

    /** Every component of {@code type} needs a {@link Key}. */
    public static <T extends Record> T bind(Class<T> type, Data data, String file) {
        return type.cast(new Binder(file).record(type, data, "the config", 1));
    }

    static Type lastArgument(ParameterizedType type) {
        Type[] arguments = type.getActualTypeArguments();
        return arguments[arguments.length - 1];
    }

    static List<String> choices(Class<?> enumType) {
        return Arrays.stream(enumType.getEnumConstants())
                .map(constant -> Names.kebab((Enum<?>) constant))
                .toList();
    }

    private Object record(Class<?> type, Data data, String name, int line) {
        requireMapping(data, name, line);
        RecordComponent[] components = type.getRecordComponents();
        List<String> keys = new ArrayList<>();
        Class<?>[] types = new Class<?>[components.length];
        for (RecordComponent component : components) {
            types[keys.size()] = component.getType();
            keys.add(Names.kebab(component.getName()));
        }
        for (String key : data.entries().keySet()) {
            if (!keys.contains(key) && !key.equals("$schema")) {
                String fix = Names.suggestion(key, keys, "The keys here are " + String.join(", ", keys) + ".");
                throw new InputException(file, data.lineOf(key), "unknown key `" + key + "`. " + fix);
            }
        }
        Object[] values = new Object[components.length];
        for (int i = 0; i < components.length; i++) {
            String key = keys.get(i);
            boolean blank = types[i] == String.class
                    && data.get(key).text().filter(String::isBlank).isPresent();
            values[i] = data.get(key).isAbsent() || blank
                    ? missing(components[i], key, line)
                    : value(components[i].getGenericType(), data.get(key), "`" + key + "`", data.lineOf(key));
        }
        try {
            return type.getDeclaredConstructor(types).newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot construct " + type, e);
        }
    }

    private Object missing(RecordComponent component, String key, int line) {
        Class<?> type = component.getType();
        if (type == Optional.class) {
            return Optional.empty();
        }
        if (type == List.class || type == Map.class) {
            return type == List.class ? List.of() : Map.of();
        }
        if (type.isRecord()) {
            return record(type, Data.ABSENT, key, line);
        }
        String fallback = component.getAnnotation(Key.class).fallback();
        if (fallback.isEmpty() && type != boolean.class) {
            throw new InputException(file, line, "`" + key + "` is missing here. Add it, with a value.");
        }
        return scalar(type, Data.of(fallback.isEmpty() ? "false" : fallback), key, line);
    }

    private Object value(Type type, Data data, String name, int line) {
        if (!(type instanceof ParameterizedType generic)) {
            Class<?> plain = (Class<?>) type;
            return plain.isRecord() ? record(plain, data, name, line) : scalar(plain, data, name, line);
        }
        Type element = lastArgument(generic);
        if (generic.getRawType() == Optional.class) {
            return Optional.of(value(element, data, name, line));
        }
        if (generic.getRawType() == List.class) {
            return (data.isSequence() ? data.items() : List.of(data))
                    .stream()
                            .map(item -> value(element, item, "each item of " + name, Math.max(line, item.line())))
                            .toList();
        }
        requireMapping(data, name, line);
        Map<String, Object> map = new LinkedHashMap<>();
        data.entries().forEach((key, item) -> map.put(key, value(element, item, "`" + key + "`", data.lineOf(key))));
        return Collections.unmodifiableMap(map);
    }

    private Object scalar(Class<?> type, Data data, String name, int line) {
        String text = data.text().orElseThrow(() -> wrong(name, line, "a single value, in quotes if it has symbols"));
        if (type == boolean.class || type == Boolean.class) {
            if (!(data.isTrue() || data.isFalse() || text.equals("true") || text.equals("false"))) {
                throw wrong(name, line, "true or false");
            }
            return data.isTrue() || text.equals("true");
        }
        if (type == int.class || type == Integer.class) {
            if (!text.matches("\\d{1,9}")) {
                throw wrong(name, line, "a whole number, such as 100");
            }
            return Integer.valueOf(text);
        }
        if (type.isEnum()) {
            int chosen = choices(type).indexOf(text);
            if (chosen < 0) {
                throw wrong(name, line, "one of " + String.join(", ", choices(type)));
            }
            return type.getEnumConstants()[chosen];
        }
        return text;
    }

    private void requireMapping(Data data, String name, int line) {
        if (!data.isMapping() && !data.isAbsent()) {
            throw wrong(name, line, "a mapping of `key: value` lines");
        }
    }

    private InputException wrong(String name, int line, String expected) {
        return new InputException(file, line, name + " must be " + expected + ".");
    }
}
