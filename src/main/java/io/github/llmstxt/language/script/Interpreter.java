package io.github.llmstxt.language.script;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates syntax trees without any effect outside itself. Each part has a class, and they reach each other here.
 *
 * <p>Code under a condition that is unknown runs "in doubt": whatever it assigns or returns becomes unknown, so that
 * the rest of the script stays exact. Functions are not entered in doubt, as recursion would have nothing to end it.
 */
final class Interpreter {
    /** A {@code throw} on its way to a {@code catch}. */
    static final class Thrown extends RuntimeException {
        Thrown() {
            super(null, null, false, false);
        }
    }

    final Budget budget = Budget.forScript();
    final Host host;
    final Expressions expressions;
    final Statements statements;
    final Assignments assignments;
    final Modules modules;
    final DataBridge data;

    /** Set while a page of components is evaluated, rather than a config. */
    final @Nullable Rendering rendering;

    private Optional<Value.Unknown> doubt = Optional.empty();
    private int doubtsRaised;

    Interpreter(Host host) {
        this(host, null);
    }

    Interpreter(Host host, @Nullable Rendering rendering) {
        this.rendering = rendering;
        this.host = host;
        expressions = new Expressions(this);
        statements = new Statements(this);
        assignments = new Assignments(this);
        modules = new Modules(this);
        data = new DataBridge(budget);
    }

    boolean isInDoubt() {
        return doubt.isPresent();
    }

    int doubtsRaised() {
        return doubtsRaised;
    }

    /** The value, unless the code that gives it may never run. */
    Value unlessInDoubt(Value value) {
        return doubt.isPresent() ? doubt.get() : value;
    }

    <T> T with(Optional<Value.Unknown> newDoubt, Supplier<T> work) {
        Optional<Value.Unknown> before = doubt;
        doubt = newDoubt;
        try {
            return work.get();
        } finally {
            doubt = before;
        }
    }

    <T> T inDoubt(Value condition, int line, Supplier<T> work) {
        doubtsRaised++;
        return with(Optional.of(Values.unknown(condition, line)), work);
    }

    Value call(Value callee, List<Value> arguments, int line) {
        return call(callee, Value.Nothing.UNDEFINED, new Arguments(arguments, line));
    }

    Value call(Value callee, Value self, Arguments arguments) {
        budget.spend(1);
        if (callee instanceof Value.Closure closure) {
            return doubt.isPresent() ? doubt.get() : enter(closure, self, arguments);
        }
        if (callee instanceof Value.Native function) {
            return doubt.isPresent() ? doubt.get() : function.code().apply("", arguments);
        }
        if (rendering != null
                && (callee instanceof Value.Element
                        || callee instanceof Value.Arr
                        || callee instanceof Value.Str
                        || callee instanceof Value.Markup)) {
            // Svelte calls its children to show them.
            return callee;
        }
        if (callee instanceof Value.External external) {
            Optional<Value> known = rendering == null || external.module().isEmpty()
                    ? Optional.empty()
                    : rendering.libraries.call(external, arguments);
            if (known.isPresent()) {
                return known.get();
            }
            return external.module().isEmpty()
                    ? new Globals(this, arguments).call(external.path())
                    : new Packages(this, arguments).call(external);
        }
        if (callee instanceof Value.Wrapped wrapped) {
            return wrapped.argument() instanceof Value.Closure closure
                    ? call(closure, self, arguments)
                    : new Packages(this, arguments).wrap(wrapped.module());
        }
        if (callee instanceof Value.Loader loader) {
            return modules.call(loader, arguments);
        }
        return callee instanceof Value.Recorder recorder ? record(recorder, arguments) : arguments.unknown(callee);
    }

    Value callMethod(Value receiver, String name, Arguments arguments) {
        Value target = receiver.unwrapped();
        boolean isOwn = target instanceof Value.Obj object
                && object.kind == Value.Obj.Kind.PLAIN
                && object.members.containsKey(name);
        if (!isOwn && (name.equals("then") || name.equals("catch") || name.equals("finally"))) {
            // A promise is its result here.
            return name.equals("then") ? call(arguments.get(0), List.of(receiver), arguments.line()) : receiver;
        }
        if (target instanceof Value.Native function) {
            return function.code().apply(name, arguments);
        }
        if (target instanceof Value.Arr array) {
            return new ArrayMethods(this, array, arguments).call(name);
        }
        if (target instanceof Value.Str text) {
            return new StringMethods(this, text.value(), arguments).call(name);
        }
        Value member = expressions.member(receiver, name, arguments.line());
        if (isOwn
                || receiver instanceof Value.External
                || receiver instanceof Value.Loader
                || receiver instanceof Value.Recorder) {
            return call(member, receiver, arguments);
        }
        return new ObjectMethods(this, receiver, arguments).call(name);
    }

    private Value enter(Value.Closure closure, Value self, Arguments arguments) {
        Scope scope = closure.scope().function();
        if (!closure.code().isArrow()) {
            scope.declare("this", self);
        }
        assignments.bindAll(closure.code().parameters(), arguments.values(), scope, scope);
        Stmt body = closure.code().body();
        return statements.runFunction(
                rendering != null && body instanceof Stmt.Block block
                        ? new Stmt.Block(LateState.hide(block.statements()))
                        : body,
                scope);
    }

    /** A function of the repository's own that is passed as a plugin gets the same argument in its turn. */
    private Value record(Value.Recorder recorder, Arguments arguments) {
        List<Data> values = new ArrayList<>();
        for (Value argument : arguments.values()) {
            values.add(data.toData(unlessInDoubt(argument)));
        }
        recorder.calls().add(new Script.Call(recorder.path(), values, arguments.line()));
        if (recorder.path().equals("addPlugin") && arguments.get(0) instanceof Value.Closure plugin) {
            call(plugin, List.of(new Value.Recorder("", recorder.calls()), arguments.get(1)), arguments.line());
        }
        return arguments.unsupported(recorder.path());
    }
}
