package io.github.llmstxt.language.script;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Evaluates a repository's JavaScript and TypeScript statically: nothing is run, written or fetched.
 *
 * <p>What cannot be known is a {@link Data.Unknown} in its place, beside the values that can. The argument of a
 * package's function, as in {@code defineConfig({...})}, is a {@link Data.Tagged} with the package's name; so is
 * anything else from a package, around an unknown. {@code process.env} holds only the given variables, and
 * {@code NODE_ENV=production} unless they say otherwise.
 *
 * <p>An instance is cheap to make, and remembers the modules that it has loaded. Use one for a config, or for a page.
 */
public final class Script {
    /** The tag of text that is rendered JSX, such as {@code <li>One</li>}. */
    public static final String JSX = "jsx";

    /** The key under which a mapping holds an unknown that was spread into it, and so may set any other key. */
    public static final String OTHER_KEYS = "...";

    /** A call on a config function's argument. The name is dotted, as in {@code ignores.add}. */
    public record Call(String name, List<Data> arguments, int line) {
        public Data argument(int index) {
            return index < arguments.size() ? arguments.get(index) : Data.ABSENT;
        }
    }

    /** The calls that a config function made on its argument, in order, and what it returned. */
    public record Recording(List<Call> calls, Data result) {}

    private final Interpreter interpreter;

    /** {@code workingFolder} is where the generator would be run: mostly the site's root. */
    public Script(Repository repository, RepoPath workingFolder, Map<String, String> env) {
        this(repository, workingFolder, env, Map.of());
    }

    /** {@code aliases} are prefixes of imports, such as {@code @site/}, and the folders that they stand for. */
    public Script(
            Repository repository, RepoPath workingFolder, Map<String, String> env, Map<String, RepoPath> aliases) {
        this(new Host(repository, workingFolder, env, aliases));
    }

    private Script(Host host) {
        interpreter = new Interpreter(host);
    }

    /** A new instance, which shares no value with this one but need not parse the same files again. */
    public Script afresh() {
        return new Script(interpreter.host);
    }

    /** The absolute path by which a script names a place in the repository. */
    public static String absolute(RepoPath path) {
        return Host.absolute(path);
    }

    /** The place that a path in a script's value names, whether it is relative to {@code base} or absolute. */
    public static RepoPath path(String value, RepoPath base) {
        return Host.locate(value, base);
    }

    /**
     * A module's default export or {@code module.exports}; if that is a function, what it returns. JSON and YAML
     * files are modules too.
     *
     * @throws InputException for a syntax error in this file; one in a file that it imports gives an unknown
     */
    public synchronized Data defaultExport(RepoPath file) {
        Value value = interpreter.modules.entry(file, "default");
        if (value.unwrapped() instanceof Value.Closure function) {
            value = interpreter.call(function, List.of(Host.buildContext()), 0);
        }
        return interpreter.data.toData(value);
    }

    /** One export by name, or all as a mapping for {@code *}. A function is not called. */
    public synchronized Data export(RepoPath file, String name) {
        return interpreter.data.toData(interpreter.modules.entry(file, name));
    }

    /** Calls the module's default export with an argument that notes what is called on it. */
    public synchronized Recording record(RepoPath file) {
        List<Call> calls = new ArrayList<>();
        Value value = interpreter.modules.entry(file, "default");
        if (value.unwrapped() instanceof Value.Closure function) {
            value = interpreter.call(function, List.of(new Value.Recorder("", calls)), 0);
        }
        return new Recording(List.copyOf(calls), interpreter.data.toData(value));
    }

    /** Whether an unknown that this instance gave stands for a function that {@link #call} can follow. */
    public synchronized boolean isFunction(Data value) {
        return interpreter.data.isFunction(value);
    }

    /** The result of such a function. Each call adds a little to the limit on steps, so one may be made for every page. */
    public synchronized Data call(Data function, Data... arguments) {
        interpreter.budget.allowCall();
        List<Value> values =
                Arrays.stream(arguments).map(interpreter.data::toValue).toList();
        return interpreter.data.toData(interpreter.call(interpreter.data.toValue(function), values, function.line()));
    }

    /** Lets evaluation go on after a limit has stopped a call that the caller can do without. */
    public synchronized void resetLimits() {
        interpreter.budget.reset();
    }

    /** The groups of a regular expression from a config, found within the limit on steps; absent if it does not match. */
    public synchronized Data match(String expression, String text, RepoPath writtenIn, int line) {
        interpreter.budget.allowCall();
        interpreter.budget.moveTo(writtenIn, line);
        Matching matching = new Matching(interpreter, text, new Arguments(List.of(), line));
        return interpreter.data.toData(matching.call("match", new Value.Regex(expression, "i")));
    }

    /** A scope for the scripts inside a page or template, where the {@code variables} are defined. */
    public PageScope scope(RepoPath file, Map<String, Data> variables) {
        return new PageScope(interpreter, file, variables);
    }
}
