package io.github.llmstxt.framework.mkdocs.python;

import io.github.llmstxt.language.markdown.Conversion;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Place;
import io.github.llmstxt.language.python.Docstring;
import io.github.llmstxt.language.python.Expressions;
import io.github.llmstxt.language.python.Library;
import io.github.llmstxt.language.python.PythonObject;
import io.github.llmstxt.language.python.PythonObject.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes a {@code :::} block with {@code :docstring:} and {@code :members:} lines, as {@code mkautodoc/extension.py} does. */
final class Mkautodoc {
    /** It has no headings of its own, and sites put it under their second level. */
    private static final int HEADING_LEVEL = 2;

    private final Library library;
    private final Conversion conversion;
    private final Place place;

    Mkautodoc(Library library, Conversion conversion, Place place) {
        this.library = library;
        this.conversion = conversion;
        this.place = place;
    }

    String write(String name, String options) {
        PythonObject object =
                library.find(name).filter(found -> !found.is(Kind.FOREIGN)).orElse(null);
        if (object == null) {
            return missing(name);
        }
        List<String> blocks = new ArrayList<>(List.of(signature(name, object)));
        for (String option : options.lines().map(String::strip).toList()) {
            if (option.startsWith(":docstring:")) {
                blocks.add(docstring(name, object));
            } else if (option.startsWith(":members:")) {
                List<String> listed = Stream.of(option.split("\\s+")).skip(1).toList();
                for (String member : listed.isEmpty() ? publicMembers(object) : listed) {
                    blocks.add(library.member(object, member)
                            .filter(found -> !found.is(Kind.FOREIGN))
                            .map(found -> Markup.blocks(
                                    signature(Expressions.lastName(name) + "." + member, found),
                                    docstring(name + "." + member, found)))
                            .orElseGet(() -> missing(name + "." + member)));
                }
            }
        }
        return Markup.blocks(blocks.toArray(String[]::new));
    }

    /** It asks the class, which knows nothing of what its instances are given. */
    private List<String> publicMembers(PythonObject owner) {
        return library.members(owner).stream()
                .map(Library.Member::name)
                .filter(name -> !name.startsWith("_"))
                .filter(name -> library.member(owner, name)
                        .filter(member -> !member.isInstanceAttribute() && !member.is(Kind.FOREIGN))
                        .isPresent())
                .sorted()
                .toList();
    }

    private String missing(String name) {
        return ApiReference.missing(name, 0, library.describeMissing(name), conversion, place);
    }

    private String signature(String name, PythonObject object) {
        List<String> calls = library.calls(object).stream()
                .map(call -> Markup.code(name + call.text()))
                .toList();
        String written = calls.isEmpty() ? Markup.code(name + object.typeAndValue(true)) : String.join(", ", calls);
        return Markup.bold(written) + " (" + object.label() + ")";
    }

    private String docstring(String name, PythonObject object) {
        Docstring docstring = object.docstring();
        conversion.context().countExpansion(docstring.text().length(), place.file(), place.line());
        return new DocstringWriter(conversion, name, HEADING_LEVEL)
                .text(docstring.text(), docstring.file(), docstring.line());
    }
}
