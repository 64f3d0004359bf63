package io.github.llmstxt.language.markdown.mdx;

import io.github.llmstxt.language.markdown.Component;
import io.github.llmstxt.language.script.PageScope;
import java.util.Optional;

/** The components of icon packages, whose names, such as {@code Info} and {@code Code}, say nothing of their kind. */
public final class Icons {
    private Icons() {}

    /** How to show an imported name, if it is one icon. A tick is kept, since tables compare features with it. */
    public static Optional<Component> of(String name, PageScope.Import imported) {
        String source = imported.source();
        boolean isIcon = !name.equals("Icon")
                && !source.startsWith(".")
                && (source.contains("icons") || source.contains("lucide"));
        return isIcon && Character.isUpperCase(name.charAt(0))
                ? Optional.of(Component.inline(icon -> name.contains("Check") ? "✓" : icon.content()))
                : Optional.empty();
    }
}
