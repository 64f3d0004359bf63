package io.github.llmstxt.language.python;

import io.github.llmstxt.language.python.Definition.ClassDef;
import io.github.llmstxt.language.python.Definition.FunctionDef;
import io.github.llmstxt.language.python.Definition.Import;
import io.github.llmstxt.language.python.Definition.ModuleDef;
import io.github.llmstxt.language.python.Definition.Variable;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A definition, and the class or module that holds it. */
public final class PythonObject {
    public enum Kind {
        MODULE,
        CLASS,
        FUNCTION,
        METHOD,
        PROPERTY,
        /** A class's variable, or an instance's. */
        ATTRIBUTE,
        /** A module's variable. */
        DATA,
        /** An import that leads to no source: into a dependency, a compiled module, or a name made at run time. */
        FOREIGN
    }

    /** A longer value is a table of data rather than part of an interface. */
    private static final int LONGEST_VALUE = 400;

    private final Definition definition;
    private final @Nullable PythonObject parent;

    PythonObject(Definition definition, @Nullable PythonObject parent) {
        this.definition = definition;
        this.parent = parent;
    }

    public Definition definition() {
        return definition;
    }

    public Docstring docstring() {
        return definition.docstring();
    }

    Optional<PythonObject> parent() {
        return Optional.ofNullable(parent);
    }

    public PythonObject module() {
        return parent == null ? this : parent.module();
    }

    /** The dotted name of the place where it is defined, whatever names it is imported under. */
    public String canonicalName() {
        if (definition instanceof Import imported) {
            return imported.target();
        }
        return parent == null ? definition.name() : parent.canonicalName() + "." + definition.name();
    }

    public Kind kind() {
        boolean inClass = parent != null && parent.definition instanceof ClassDef;
        if (definition instanceof FunctionDef) {
            return !inClass ? Kind.FUNCTION : isProperty() ? Kind.PROPERTY : Kind.METHOD;
        } else if (definition instanceof Variable) {
            return inClass ? Kind.ATTRIBUTE : Kind.DATA;
        }
        return definition instanceof ClassDef
                ? Kind.CLASS
                : definition instanceof ModuleDef ? Kind.MODULE : Kind.FOREIGN;
    }

    public boolean is(Kind kind) {
        return kind() == kind;
    }

    /** Libraries have their own, such as {@code cached_property} and {@code classproperty}. */
    private boolean isProperty() {
        for (String decorator : definition.decorators()) {
            String name = Expressions.lastName(decorator).toLowerCase(Locale.ROOT);
            if (name.endsWith("property") || name.equals("setter") || name.equals("getter") || name.equals("reify")) {
                return true;
            }
        }
        return false;
    }

    public boolean isInstanceAttribute() {
        return definition instanceof Variable variable && variable.origin() == Variable.Origin.INSTANCE;
    }

    /** Such as {@code async classmethod}. */
    public String label() {
        String kind = kind().name().toLowerCase(Locale.ROOT);
        if (definition instanceof FunctionDef function) {
            return (function.isDecorated("abstractmethod") ? "abstract " : "")
                    + (function.isAsync() ? "async " : "")
                    + Stream.of("classmethod", "staticmethod")
                            .filter(function::isDecorated)
                            .filter(name -> is(Kind.METHOD))
                            .findFirst()
                            .orElse(kind);
        }
        return kind;
    }

    /** What follows the name of a variable or a property, such as {@code : int = 3}. */
    public String typeAndValue(boolean withValue) {
        if (definition instanceof FunctionDef getter) {
            return getter.signature().returns().isEmpty()
                    ? ""
                    : ": " + getter.signature().returns();
        }
        if (!(definition instanceof Variable variable)) {
            return "";
        }
        boolean needsColon = !variable.annotation().isEmpty() && variable.origin() != Variable.Origin.TYPE_ALIAS;
        // What __init__ assigns is made of its own local names.
        String value = withValue && !isInstanceAttribute() ? variable.value() : "";
        return (needsColon ? ": " : "")
                + variable.annotation()
                + (value.isEmpty() ? "" : " = " + (value.length() > LONGEST_VALUE ? "..." : value));
    }

    Optional<Namespace> namespace() {
        if (definition instanceof ClassDef type) {
            return Optional.of(type.members());
        }
        return definition instanceof ModuleDef module ? Optional.of(module.members()) : Optional.empty();
    }
}
