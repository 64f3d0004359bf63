package io.github.llmstxt.language.python;

import io.github.llmstxt.language.python.Definition.Import;
import io.github.llmstxt.language.python.PythonTokenizer.Kind;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;

/** Reads the statements that tie modules together: imports, and changes to {@code __all__}. */
final class Imports {
    static final String ALL = "__all__";

    private Imports() {}

    /** {@code import a.b, c as d}. */
    static List<Import> plain(Code statement) {
        List<Import> imports = new ArrayList<>();
        for (Code part : statement.from(1).split(",")) {
            int as = part.find("as");
            String first = part.get(0).text();
            imports.add(
                    as < part.size()
                            ? new Import(
                                    part.get(as + 1).text(), part.slice(0, as).text(), "")
                            : new Import(first, first, ""));
        }
        return imports;
    }

    /** {@code from ..a import b as c}, written in a module of that package. A wildcard has the name {@code *}. */
    static List<Import> from(Code statement, String inPackage) {
        int keyword = statement.find("import");
        int dots = 0;
        String base = "";
        while (statement.get(1 + dots).is(".")) {
            base = dots++ == 0 ? inPackage : Expressions.parentName(base);
        }
        String module =
                Expressions.dotted(base, statement.slice(1 + dots, keyword).text());
        Code names = statement.get(keyword + 1).is("(") ? statement.inside(keyword + 1) : statement.from(keyword + 1);
        return names.split(",").stream()
                .map(part -> new Import(
                        part.get(part.size() - 1).text(), module, part.get(0).text()))
                .toList();
    }

    /** A list that a comprehension or a function makes is taken as no list, so that every public name counts. */
    static void export(Code statement, Namespace module) {
        boolean isCall = statement.get(1).is(".");
        boolean grows = isCall || statement.get(1).is("+=");
        Code value = grows ? statement.from(isCall ? 3 : 2) : statement.from(statement.find("=") + 1);
        boolean isComputed =
                value.tokens().stream().anyMatch(token -> token.is("for") || token.is("dir") || token.is("globals"));
        if (value.isEmpty() || isComputed || (grows && module.exports == null)) {
            module.exports = grows || value.isEmpty() ? module.exports : null;
            return;
        }
        List<String> names = grows && module.exports != null ? module.exports : new ArrayList<>();
        if (isCall && statement.get(2).is("remove")) {
            names.removeAll(names(value, module));
        } else {
            names.addAll(names(value, module));
        }
        module.exports = names.isEmpty() && value.isName(0) ? null : names;
    }

    private static List<String> names(Code value, Namespace module) {
        List<String> names = new ArrayList<>();
        for (int at = 0; at < value.size(); at++) {
            if (value.get(at).kind() == Kind.STRING) {
                names.addAll(Stream.of(value.get(at).text().split("[\\s,]+"))
                        .filter(name -> !name.isEmpty())
                        .toList());
            } else if (value.isName(at)) {
                int start = at;
                while (value.get(at + 1).is(".") && value.isName(at + 2)) {
                    at += 2;
                }
                String name = value.slice(start, at + 1).text();
                if (name.endsWith("." + ALL)) {
                    names.add(name);
                } else if (name.equals(ALL) && module.exports != null) {
                    names.addAll(new LinkedHashSet<>(module.exports));
                } else if (module.get(name).stream()
                        .anyMatch(other ->
                                other instanceof Import list && list.member().equals(ALL))) {
                    names.add(name + "." + ALL);
                }
            }
        }
        return names;
    }
}
