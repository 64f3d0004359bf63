package io.github.llmstxt.language.template;

import io.github.llmstxt.core.data.Data;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The tags that define, import and call one page's macros. Follows Nunjucks' {@code compiler.js}. */
final class Macros {
    private static final String CALLER = "caller";
    private static final int DEEPEST_CALL = 12;

    /** A macro is unknown as data, but that very unknown leads back to it. */
    private final IdentityHashMap<Data, Macro> defined = new IdentityHashMap<>();

    private final Renderer renderer;
    private final Deque<Macro> running = new ArrayDeque<>();

    Macros(Renderer renderer) {
        this.renderer = renderer;
    }

    boolean isMacro(Data value) {
        return defined.containsKey(value);
    }

    /** Unknown for anything but a macro, and for a recursion that may lack its end only because we lack its data. */
    Data call(Data callee, Arguments arguments) {
        Macro macro = defined.get(callee);
        boolean hasUnknown = Stream.concat(arguments.positional().stream(), arguments.named().values().stream())
                .anyMatch(value -> value.isUnknown() && !isMacro(value));
        if (macro == null
                || running.size() >= DEEPEST_CALL
                || (hasUnknown
                        && running.stream().anyMatch(outer -> outer.body().equals(macro.body())))) {
            return new Data.Unknown("a call", 0);
        }
        Map<String, Data> variables = macro.bind(arguments, renderer);
        variables.put(CALLER, arguments.get(CALLER).or(macro.scope().getOrDefault(CALLER, Data.ABSENT)));
        running.push(macro);
        String text = renderer.apart(macro.file(), variables, () -> renderer.render(macro.body()));
        running.pop();
        return Data.of(text);
    }

    /** {@code {% macro name(a, b=1) %}} */
    String define(Node.Tag tag, Cursor cursor) {
        String name = cursor.word("");
        cursor.take("(");
        renderer.variables().put(name, macro(tag.arguments().substring(cursor.position()), tag));
        return "";
    }

    /** {@code {% call name(a) %}}, whose content the macro gets as {@code caller()}. Empty for an unknown macro. */
    Optional<String> callWithContent(Node.Tag tag, Cursor cursor) {
        Data callee = renderer.variable(cursor.word(""));
        while (cursor.take(".")) {
            callee = callee.get(cursor.word(""));
        }
        cursor.take("(");
        Arguments arguments = renderer.arguments(cursor);
        Map<String, Data> named = new LinkedHashMap<>(arguments.named());
        named.put(CALLER, macro("", tag));
        return call(callee, new Arguments(arguments.positional(), named)).text();
    }

    /** {@code {% import "file" as name %}} and {@code {% from "file" import a, b as c %}} */
    String importFile(Node.Tag tag, Cursor cursor, Host host) {
        new Expression(cursor, renderer).value();
        // A file that is not there is mostly a package's, and each use of its macros is a finding already.
        String arguments = tag.arguments().substring(0, cursor.position()) + " ignore missing";
        Node.Tag include = new Node.Tag("include", arguments, tag.written(), tag.line(), Optional.empty());
        renderer.budget().spend(renderer.variables().size());
        Map<String, Data> module =
                new HashMap<>(tag.arguments().endsWith("with context") ? renderer.variables() : Map.of());
        renderer.apart(renderer.file(), module, () -> host.tag(include, renderer));
        if (cursor.take("as")) {
            Data members = module.isEmpty() ? new Data.Unknown("an import", 0) : Data.of(new TreeMap<>(module));
            renderer.variables().put(cursor.word(""), members);
        }
        for (boolean more = cursor.take("import"); more; more = cursor.take(",")) {
            String name = cursor.word("");
            renderer.variables()
                    .put(
                            cursor.take("as") ? cursor.word("") : name,
                            module.getOrDefault(name, new Data.Unknown(name, 0)));
        }
        return "";
    }

    private Data macro(String parameters, Node.Tag tag) {
        Data handle = new Data.Unknown("a macro", 0);
        defined.put(
                handle, new Macro(parameters, tag.children().orElse(List.of()), renderer.file(), renderer.variables()));
        return handle;
    }
}
