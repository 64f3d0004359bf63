package io.github.llmstxt.language.rst;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The blocks that start with two dots, such as directives and targets. Follows docutils' {@code states.py}. */
final class ExplicitMarkup {
    private static final Pattern DIRECTIVE =
            Pattern.compile("(\\w[\\w.+:-]*?) ?::(?: +|$)", Pattern.UNICODE_CHARACTER_CLASS);
    private static final Pattern FOOTNOTE = Pattern.compile("\\[([^\\s\\]]+)](?: +|$)");
    private static final Pattern SUBSTITUTION = Pattern.compile("\\|([^|]+)\\|(?: +|$)");
    private static final Pattern TARGET = Pattern.compile("_(?:`([^`]+)`|(.+?)) ?(?<!\\\\):(?: +|$)");

    private ExplicitMarkup() {}

    /** The first line of {@code text} is what follows the dots. */
    static Block parse(SourceLines text) {
        String first = text.get(0);
        Matcher footnote = FOOTNOTE.matcher(first);
        if (footnote.lookingAt()) {
            return new Block.Footnote(footnote.group(1), rest(text, footnote));
        }
        if (first.startsWith("_")) {
            String whole = text.unwrapped();
            Matcher target = TARGET.matcher(whole);
            if (target.lookingAt()) {
                String name = target.group(target.start(1) < 0 ? 2 : 1).replace("\\", "");
                return target(name.equals("_") ? "" : name, whole.substring(target.end()));
            }
        }
        Matcher substitution = SUBSTITUTION.matcher(first);
        if (substitution.lookingAt()) {
            Optional<Directive> definition = directive(rest(text, substitution).trimmed());
            if (definition.isPresent()) {
                return new Block.Substitution(substitution.group(1), definition.get());
            }
        }
        Optional<Directive> directive = directive(text);
        return directive.isPresent() ? directive.get() : new Block.Comment(first);
    }

    static Block.Target target(String name, String link) {
        return new Block.Target(name, Targets.destination(link));
    }

    private static Optional<Directive> directive(SourceLines text) {
        Matcher name = DIRECTIVE.matcher(text.get(0));
        return name.lookingAt() ? Optional.of(Directive.parse(name.group(1), rest(text, name))) : Optional.empty();
    }

    private static SourceLines rest(SourceLines text, Matcher mark) {
        return text.from(1).dedented().after(text.get(0).substring(mark.end()));
    }
}
