package io.github.llmstxt.framework.sphinx.python;

import io.github.llmstxt.language.python.Docstring;
import io.github.llmstxt.language.python.Expressions;
import io.github.llmstxt.language.python.Library;
import io.github.llmstxt.language.python.PythonObject;
import io.github.llmstxt.language.python.PythonObject.Kind;
import io.github.llmstxt.language.rst.ObjectScope;
import java.util.Locale;
import java.util.Optional;

/**
 * An object under the name that the docs give it.
 *
 * @param path its name within that module, such as {@code Client.get}; empty for the module itself
 * @param docstring its own, or for a member of a class an inherited one
 */
record Subject(String module, String path, PythonObject object, Docstring docstring) {
    static Optional<Subject> ofModule(Library library, String name) {
        return library.module(name)
                .or(() -> library.find(name))
                .filter(found -> found.is(Kind.MODULE))
                .map(found -> new Subject(name, "", found, found.docstring()));
    }

    /** Empty unless the name leads to source. */
    static Optional<Subject> find(Library library, String name, boolean inheritsDocstrings) {
        return library.find(name).filter(found -> !found.is(Kind.FOREIGN)).map(found -> {
            if (found.is(Kind.MODULE)) {
                return new Subject(name, "", found, found.docstring());
            }
            String module = Expressions.parentName(name);
            while (module.contains(".") && ofModule(library, module).isEmpty()) {
                module = Expressions.parentName(module);
            }
            Docstring docstring = library.find(Expressions.parentName(name))
                    .filter(owner -> inheritsDocstrings && owner.is(Kind.CLASS))
                    .map(owner -> library.inheritedDocstring(owner, Expressions.lastName(name)))
                    .orElse(Docstring.NONE);
            return new Subject(
                    module,
                    name.substring(module.length() + 1),
                    found,
                    found.docstring().or(docstring));
        });
    }

    String fullName() {
        return Expressions.dotted(module, path);
    }

    String name() {
        return Expressions.lastName(fullName());
    }

    boolean is(Kind kind) {
        return object.is(kind);
    }

    /** What short names in its docstring are relative to. */
    ObjectScope scope() {
        return new ObjectScope(module, is(Kind.CLASS) ? path : Expressions.parentName(path));
    }

    /** The word for it in the names of Sphinx's directives. */
    String type(Library library) {
        return library.isException(object) ? "exception" : object.kind().name().toLowerCase(Locale.ROOT);
    }
}
