package io.github.llmstxt.language.script;

import io.github.llmstxt.core.source.Budget;
import io.github.llmstxt.core.source.RepoPath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the functions of React, Svelte, Vue and their routers give when a page is first shown. */
final class ViewLibraries {
    /** The functions that Svelte and Nuxt provide without an import, besides those that start with {@code use}. */
    private static final Set<String> GLOBAL = Set.of(
            "$state",
            "$derived",
            "$bindable",
            "ref",
            "shallowRef",
            "reactive",
            "computed",
            "unref",
            "onMounted",
            "$t",
            "defineComponent",
            VueTemplate.RENDER_LIST);

    private static final Pattern HOOK = Pattern.compile("use[A-Z]\\w*");

    private final Rendering rendering;
    private final Interpreter interpreter;
    private final Map<String, Value> contexts = new HashMap<>();

    ViewLibraries(Rendering rendering) {
        this.rendering = rendering;
        this.interpreter = rendering.interpreter;
    }

    Value params() {
        Value.Obj params = new Value.Obj(0);
        new TreeMap<>(rendering.setting.params()).forEach((name, value) -> params.with(name, Value.of(value)));
        return params;
    }

    Value locale() {
        return Value.of(rendering.setting.locale());
    }

    /** The value of a name that a component does not declare, if it has one. */
    Optional<Value> global(String name, Scope scope) {
        Optional<Value> store = name.startsWith("$") ? scope.find(name.substring(1)) : Optional.empty();
        if (store.isPresent() && (name.equals("$t") || !GLOBAL.contains(name))) {
            return store.map(ViewLibraries::unref);
        }
        Optional<RepoPath> file = rendering.sources.autoImports.apply(name);
        if (file.isPresent()) {
            boolean isComponent = ComponentFile.EXTENSIONS.contains(file.get().extension());
            return Optional.of(interpreter.modules.imported(
                    scope.file(),
                    "./" + file.get().relativeTo(scope.file().parent()),
                    isComponent ? "default" : name,
                    0));
        }
        boolean isProvided = GLOBAL.contains(name)
                || HOOK.matcher(name).matches()
                || rendering.setting.isNoted().test(name);
        return isProvided ? Optional.of(new Value.External("the framework", name)) : Optional.empty();
    }

    /** Empty for a function that is like that of any other package. */
    Optional<Value> call(Value.External function, Arguments arguments) {
        String path = function.path().isEmpty() ? function.module() : function.path();
        String name = path.substring(path.lastIndexOf('.') + 1);
        if (rendering.setting.isNoted().test(name)) {
            rendering.note(
                    name,
                    arguments.values().stream().map(this::withGettersCalled).toList(),
                    rendering.origin);
        }
        if (function.module().equals("marked") && (name.equals("marked") || name.equals("parse"))) {
            return Optional.of(rendering.markdown(arguments.get(0), rendering.origin.file()));
        }
        if (LateState.EFFECTS.contains(name)) {
            rendering.later(arguments.get(0));
            return Optional.of(Value.Nothing.UNDEFINED);
        }
        return Optional.ofNullable(state(name, arguments))
                .or(() -> Optional.ofNullable(structure(name, arguments)))
                .or(() -> new Translations(rendering).call(name, function.module(), arguments));
    }

    private @Nullable Value state(String name, Arguments arguments) {
        Value first = arguments.get(0);
        return switch (name) {
            case "useState" -> pair(called(first));
            case "useReducer" -> pair(arguments.get(1));
            case "useMemo", "by" -> called(first);
            case "useSyncExternalStore" -> arguments.has(2) ? called(arguments.get(2)) : null;
            case "useCallback", "$state", "$derived", "$bindable", "reactive", "cache", "unstable_cache" -> first;
            case "ref", "shallowRef", "writable", "readable" -> holder(Value.Obj.Kind.REF, first);
            case "computed" -> holder(Value.Obj.Kind.REF, called(first));
            case "derived" -> holder(Value.Obj.Kind.REF, interpreter.call(arguments.get(1), List.of(unref(first)), 0));
            case "unref" -> unref(first);
            case "createContext" -> {
                Value.Obj context = holder(Value.Obj.Kind.CONTEXT, first);
                yield context.with("Provider", context);
            }
            case "useContext", "use" ->
                first instanceof Value.Obj context && context.kind == Value.Obj.Kind.CONTEXT
                        ? context.get("value")
                        : first;
            case "setContext" -> {
                Values.text(first).ifPresent(key -> contexts.put(key, arguments.get(1)));
                yield arguments.get(1);
            }
            case "getContext" -> Values.text(first).map(contexts::get).orElse(null);
            default -> null;
        };
    }

    private @Nullable Value structure(String name, Arguments arguments) {
        Value first = arguments.get(0);
        return switch (name) {
            case "useParams" -> params();
            case "useRoute" -> open(new Value.Obj(0).with("params", params()));
            case "useRouter" -> new Value.External("the router", "");
            case "useNavigate" -> new Value.External("the router", "navigate");
            case "dynamic", "next/dynamic", "lazy" -> {
                Value loaded = called(first);
                yield loaded instanceof Value.Obj module ? module.get("default") : loaded;
            }
            case "cloneElement" -> first;
            case "toArray" ->
                interpreter.callMethod(new Value.Arr(List.of(first), 0), "flat", new Arguments(List.of(), 0));
            case "clsx", "classnames", "twMerge" ->
                Value.of(classNames(new Value.Arr(arguments.values(), 0), interpreter.budget));
            case VueTemplate.RENDER_LIST -> renderList(unref(first), arguments.get(1));
            default -> null;
        };
    }

    private Value renderList(Value source, Value body) {
        List<Value> shown = new ArrayList<>();
        if (source instanceof Value.Num count) {
            for (int i = 0; i < count.value(); i++) {
                shown.add(interpreter.call(body, List.of(Value.of(i + 1), Value.of(i)), 0));
            }
        } else if (source instanceof Value.Obj object) {
            Values.keys(object)
                    .forEach(key -> shown.add(interpreter.call(body, List.of(object.get(key), Value.of(key)), 0)));
        } else {
            return interpreter.callMethod(source, "map", new Arguments(List.of(body), 0));
        }
        return new Value.Arr(shown, 0);
    }

    /** The classes that are known to be set. */
    static String classNames(Value value, Budget budget) {
        if (!(value instanceof Value.Arr list)) {
            return value instanceof Value.Str text ? text.value() : "";
        }
        budget.enter();
        String joined =
                list.items.stream().map(item -> classNames(item, budget)).collect(Collectors.joining(" "));
        budget.spendOnText(joined.length());
        budget.leave();
        return joined;
    }

    static Value unref(Value value) {
        return value instanceof Value.Obj ref && ref.kind == Value.Obj.Kind.REF ? ref.get("value") : value;
    }

    /** The object, with any other member unknown. */
    static Value.Obj open(Value.Obj object) {
        object.others = Optional.of(new Value.Unknown("the framework's state", 0));
        return object;
    }

    /** Vue takes a ref or a function wherever it takes a value. */
    private Value withGettersCalled(Value value) {
        if (!(called(unref(value)) instanceof Value.Obj object)) {
            return unref(value);
        }
        Value.Obj plain = new Value.Obj(object.line);
        new LinkedHashMap<>(object.members).forEach((name, member) -> plain.with(name, called(unref(member))));
        return plain;
    }

    private Value called(Value value) {
        return value instanceof Value.Closure ? interpreter.call(value, List.of(), 0) : value;
    }

    private static Value pair(Value state) {
        return new Value.Arr(List.of(state, new Value.Unknown("a setter", 0)), 0);
    }

    private static Value.Obj holder(Value.Obj.Kind kind, Value value) {
        return new Value.Obj(kind, 0).with("value", value);
    }
}
