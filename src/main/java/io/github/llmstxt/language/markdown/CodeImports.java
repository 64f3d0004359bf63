package io.github.llmstxt.language.markdown;

import io.github.llmstxt.core.source.RepoPath;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills an empty fence from its {@code file=./a.js#L3-L6}, as the remark-code-import plugin does. */
public record CodeImports(RepoPath root) implements CodeBlock.Filter {
    private static final Pattern FILE = Pattern.compile(
            "\\sfile=(?<path>(?:\\\\ |[^\\s#\"'])++)(?:#(?<lines>L\\d{1,9}(?:-(?:L\\d{1,9})?)?))?(?!\\S)");
    private static final String ROOT = "<rootDir>/";

    @Override
    public CodeBlock apply(CodeBlock block, Conversion conversion) {
        if (!block.code().text().isBlank()) {
            return block;
        }
        Matcher named = FILE.matcher(block.info());
        if (!named.find()) {
            return block;
        }
        Place place = block.place();
        String path = named.group("path").replace("\\ ", " ");
        RepoPath file = path.startsWith(ROOT)
                ? root.resolve(path.substring(ROOT.length()))
                : place.file().sibling(path);
        String lines = Objects.requireNonNullElse(named.group("lines"), "")
                .replace("L", "")
                .replace('-', ':');
        return conversion
                .context()
                .include(file, "code", place.file(), place.line(), text -> Passage.of(text, file, 1))
                .map(code -> new CodeBlock(block.fence(), named.replaceFirst(""), Excerpts.lines(code, lines), place))
                .orElse(block);
    }
}
