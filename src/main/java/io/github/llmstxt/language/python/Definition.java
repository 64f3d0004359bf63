package io.github.llmstxt.language.python;

import java.util.List;

/** What a statement binds a name to, as written. Expressions are kept as text, which is empty where there is none. */
public sealed interface Definition {
    String name();

    default Docstring docstring() {
        return Docstring.NONE;
    }

    /** Without the {@code @}. */
    default List<String> decorators() {
        return List.of();
    }

    /** Whether a decorator has that name, whichever module it is from and whatever its arguments. */
    default boolean isDecorated(String name) {
        for (String decorator : decorators()) {
            if (Expressions.lastName(decorator).equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** The name is the whole dotted one. */
    record ModuleDef(String name, Docstring docstring, Namespace members) implements Definition {}

    record ClassDef(
            String name,
            Docstring docstring,
            List<String> decorators,
            String typeParameters,
            List<String> bases,
            Namespace members)
            implements Definition {}

    record FunctionDef(
            String name,
            Docstring docstring,
            List<String> decorators,
            boolean isAsync,
            Signature signature,
            List<Signature> overloads)
            implements Definition {
        /** The overloads if there are any, since they are what a caller may use. */
        public List<Signature> signatures() {
            return overloads.isEmpty() ? List.of(signature) : overloads;
        }
    }

    /** An assignment, an annotation or a {@code type} statement. */
    record Variable(String name, Docstring docstring, String annotation, String value, Origin origin)
            implements Definition {
        public enum Origin {
            ASSIGNMENT,
            /** Set on {@code self} in {@code __init__}. */
            INSTANCE,
            TYPE_ALIAS
        }
    }

    /** {@code member} is empty where the name stands for the module itself. */
    record Import(String name, String module, String member) implements Definition {
        public String target() {
            return member.isEmpty() ? module : module + "." + member;
        }
    }
}
