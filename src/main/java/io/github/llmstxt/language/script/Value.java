package io.github.llmstxt.language.script;

import io.github.llmstxt.core.source.RepoPath;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** What a script's expression evaluates to. */
sealed interface Value {
    /** Strings keep their line, since they are what findings point to. */
    record Str(String value, int line) implements Value {}

    record Num(double value) implements Value {}

    record Bool(boolean value) implements Value {}

    enum Nothing implements Value {
        UNDEFINED,
        NULL
    }

    /** What only running the script would tell. Whatever is computed from it is unknown for the same reason. */
    record Unknown(String reason, int line) implements Value {}

    record Regex(String source, String flags) implements Value {}

    /** Rendered JSX. */
    record Markup(String text) implements Value {}

    /** An element of a page, not yet rendered. The type is a tag's name or a component. */
    record Element(String name, Value type, Obj props, Rendering.Origin origin) implements Value {}

    /** A function of our own. It is given the name of the method that is called on it, or empty text. */
    record Native(BiFunction<String, Arguments, Value> code) implements Value {}

    /** Something from a package, from Node or (with an empty module) a global, by its dotted path. */
    record External(String module, String path) implements Value {
        External member(String name) {
            return new External(module, path.isEmpty() ? name : path + "." + name);
        }
    }

    /** What a package's function made of this argument; mostly, as with {@code defineConfig}, the argument itself. */
    record Wrapped(String module, Value argument, int line) implements Value {
        @Override
        public Value unwrapped() {
            return argument.unwrapped();
        }
    }

    record Closure(Expr.Lambda code, Scope scope) implements Value {}

    /** {@code require} and {@code import}, which resolve paths from their file. */
    record Loader(RepoPath file, String member) implements Value {}

    /** An argument that notes the calls made on it. */
    record Recorder(String path, List<Script.Call> calls) implements Value {}

    /** An array, or a {@code Set}. */
    final class Arr implements Value {
        final List<Value> items;
        final int line;

        Arr(Collection<? extends Value> items, int line) {
            this.items = new ArrayList<>(items);
            this.line = line;
        }
    }

    /** An object, or a built-in one of the given kind. */
    final class Obj implements Value {
        enum Kind {
            PLAIN,
            MAP,
            ADDRESS,
            FILE_INFO,
            /** Vue's ref or Svelte's store, around its {@code value}. */
            REF,
            /** React's context, with the {@code value} of the nearest provider. */
            CONTEXT
        }

        final Map<String, Value> members = new LinkedHashMap<>();
        final Map<String, Integer> keyLines = new HashMap<>();
        private final Map<String, Value> otherKeys = new HashMap<>();
        final Kind kind;
        final int line;

        /** Set once something unknown was merged in, so that there may be more members. */
        Optional<Unknown> others = Optional.empty();

        Obj(int line) {
            this(Kind.PLAIN, line);
        }

        Obj(Kind kind, int line) {
            this.kind = kind;
            this.line = line;
        }

        Value get(String key) {
            return members.getOrDefault(key, others.isPresent() ? others.get() : Nothing.UNDEFINED);
        }

        /** The name of a key's member. In a {@code Map}, 1 and "1" are two keys. */
        Optional<String> nameOf(Value key) {
            Optional<String> name = Values.text(key);
            if (kind == Kind.MAP && !(key instanceof Str)) {
                name = name.map(text -> "\0" + text);
                name.ifPresent(marked -> otherKeys.put(marked, key));
            }
            return name;
        }

        Value keyNamed(String name) {
            return otherKeys.getOrDefault(name, Value.of(name));
        }

        Obj with(String key, Value value) {
            members.put(key, value);
            return this;
        }
    }

    static Value of(String text) {
        return new Str(text, 0);
    }

    static Value of(boolean flag) {
        return new Bool(flag);
    }

    static Value of(double number) {
        return new Num(number);
    }

    static Arr ofTexts(Collection<String> texts) {
        Arr array = new Arr(List.of(), 0);
        for (String text : texts) {
            array.items.add(of(text));
        }
        return array;
    }

    default Value unwrapped() {
        return this;
    }
}
