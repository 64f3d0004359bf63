package io.github.llmstxt.language.script;

import java.util.List;
import java.util.Optional;

/** One call of a built-in method of anything but an array or a string. */
final class ObjectMethods {
    private final Interpreter interpreter;
    private final Value receiver;
    private final Arguments arguments;

    ObjectMethods(Interpreter interpreter, Value receiver, Arguments arguments) {
        this.interpreter = interpreter;
        this.receiver = receiver;
        this.arguments = arguments;
    }

    Value call(String name) {
        if (Values.isOpaque(receiver) || receiver instanceof Value.Wrapped) {
            return arguments.unknown(receiver);
        }
        if (receiver instanceof Value.Regex && (name.equals("test") || name.equals("exec"))) {
            return Values.text(arguments.get(0))
                    .map(text -> new Matching(interpreter, text, arguments).call(name, receiver))
                    .orElseGet(() -> arguments.unknown(arguments.get(0)));
        }
        if (receiver instanceof Value.Obj object && object.kind == Value.Obj.Kind.MAP) {
            return ofMap(object, name);
        }
        if (receiver instanceof Value.Obj object && object.kind == Value.Obj.Kind.FILE_INFO) {
            return object.members.getOrDefault(name, arguments.unsupported(name));
        }
        if (receiver instanceof Value.Closure && name.equals("call")) {
            return interpreter.call(receiver, arguments.get(0), new Arguments(arguments.from(1), arguments.line()));
        }
        if (name.equals("hasOwnProperty")) {
            return Operators.binary(arguments.get(0), "in", receiver, interpreter.budget, arguments.line());
        }
        Optional<String> text =
                name.equals("toString") && arguments.size() == 0 ? Values.text(receiver) : Optional.empty();
        return text.isPresent() ? Value.of(text.get()) : arguments.unsupported(name);
    }

    private Value ofMap(Value.Obj map, String name) {
        Value key = arguments.get(0);
        return switch (name) {
            case "get" -> map.nameOf(key).map(map::get).orElseGet(() -> arguments.unknown(key));
            case "has" -> Operators.binary(key, "in", map, interpreter.budget, arguments.line());
            case "set" -> {
                interpreter.assignments.store(map, key, interpreter.unlessInDoubt(arguments.get(1)), arguments.line());
                yield map;
            }
            case "delete" -> {
                Value had = Operators.binary(key, "in", map, interpreter.budget, arguments.line());
                interpreter.assignments.remove(map, key, arguments.line());
                yield had;
            }
            case "forEach" -> {
                Values.keys(map)
                        .forEach(each ->
                                interpreter.call(key, List.of(map.get(each), map.keyNamed(each)), arguments.line()));
                yield Value.Nothing.UNDEFINED;
            }
            default -> new Globals(interpreter, new Arguments(List.of(map), arguments.line())).call("Object." + name);
        };
    }
}
