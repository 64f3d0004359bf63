package io.github.llmstxt.framework.sphinx.python;

import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.python.Expressions;
import io.github.llmstxt.language.python.Library;
import io.github.llmstxt.language.rst.Extension;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Expands {@code autosummary} to a list of names with their first sentences, and to the pages that it generates. */
final class Autosummary {
    private static final Pattern ENTRY =
            Pattern.compile("\\s*+(?<short>~?)(?<name>[\\p{L}_][\\w.]*+)(?:\\s.*+)?+", Pattern.UNICODE_CHARACTER_CLASS);
    private static final Pattern SENTENCE_END = Pattern.compile("(?<!\\be\\.g|\\bi\\.e|\\bet al|\\bvs)\\.\\s");

    private final Library library;
    private final Conf config;
    private final StubPages stubs;

    Autosummary(Library library, Conf config, StubPages stubs) {
        this.library = library;
        this.config = config;
        this.stubs = stubs;
    }

    List<Extension.Part> expand(Extension.Call call) {
        List<Extension.Part> parts = new ArrayList<>();
        StringJoiner items = new StringJoiner("\n");
        StringJoiner toctree = new StringJoiner(
                        "\n   ",
                        ".. toctree::\n   :hidden:\n   :caption: "
                                + call.options().getOrDefault("caption", "") + "\n\n   ",
                        "")
                .setEmptyValue("");
        for (String line :
                Stream.concat(call.head().stream(), call.body().stream()).toList()) {
            Matcher entry = ENTRY.matcher(line);
            if (!entry.matches()) {
                continue;
            }
            String name = entry.group("name");
            String shown = entry.group("short").isEmpty() ? name : Expressions.lastName(name);
            List<String> candidates = call.scope().candidates(name);
            Subject subject = candidates.stream()
                    .flatMap(full -> Subject.find(library, full, true).stream())
                    .findFirst()
                    .orElse(null);
            if (subject == null) {
                items.add("* ``" + shown + "``");
                String module = call.scope().module();
                parts.add(new Extension.Missing(library.describeMissing(
                        name.startsWith(module + ".") ? name : Expressions.dotted(module, name))));
            } else {
                items.add(item(shown, subject));
                stubs.of(subject, call).ifPresent(stub -> {
                    parts.add(stub);
                    toctree.add("/" + stub.file().relativeTo(config.sourceFolder()));
                });
            }
        }
        parts.add(0, new Extension.Text(items + "\n\n" + toctree, call.place(), call.scope()));
        return parts;
    }

    static String item(String shown, Subject subject) {
        String summary = summary(subject);
        return "* :py:obj:`" + shown + " <" + subject.fullName() + ">`" + (summary.isEmpty() ? "" : ": " + summary);
    }

    /** The first sentence, past any heading or signature. */
    private static String summary(Subject subject) {
        List<String> paragraph = subject.docstring()
                .text()
                .lines()
                .dropWhile(line -> line.isBlank() || line.startsWith(subject.name() + "(") || isRule(line))
                .takeWhile(line -> !line.isBlank()
                        && !isRule(line)
                        && !line.startsWith(".. ")
                        && !line.startsWith(">>>")
                        && !line.matches(":[\\w ]+:( .*)?"))
                .toList();
        String text = Markup.oneLine(String.join(" ", paragraph));
        for (Matcher end = SENTENCE_END.matcher(text); end.find(); ) {
            String sentence = text.substring(0, end.start() + 1);
            if (sentence.replace("``", "`").chars().filter(c -> c == '`').count() % 2 == 0) {
                return sentence;
            }
        }
        return text.endsWith("::") ? text.substring(0, text.length() - 2) + "." : text;
    }

    private static boolean isRule(String line) {
        return line.matches("[-=~*^#]{3,}");
    }
}
