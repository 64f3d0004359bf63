package io.github.llmstxt.markdown;

import io.github.llmstxt.source.RepoPath;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills an empty fence from its {@code file=./a.js#L3-L6}, as the remark-code-import plugin does. */
public record CodeImports(RepoPath root) implements CodeBlock.Filter {
    private static final Pattern FILE =
            Pattern.compile("\\sfile=((?:\\\\ |[^\\s#\"'])++)(?:#L(\\d{1,9})(-(?:L(\\d{1,9}))?)?)?(?!\\S)");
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
        String path = named.group(1).replace("\\ ", " ");
        RepoPath file = path.startsWith(ROOT)
                ? root.resolve(path.substring(ROOT.length()))
                : place.file().sibling(path);
        int first = named.group(2) == null ? 1 : Integer.parseInt(named.group(2));
        int openEnd = named.group(2) == null || named.group(3) != null ? Integer.MAX_VALUE : first;
        int last = named.group(4) == null ? openEnd : Integer.parseInt(named.group(4));
        return conversion
                .context()
                .include(file, "code", place.file(), place.line(), text -> Passage.of(text, file, 1))
                .map(code -> new CodeBlock(block.fence(), named.replaceFirst(""), code.lines(first, last), place))
                .orElse(block);
    }
}
