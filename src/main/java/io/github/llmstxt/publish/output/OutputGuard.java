package io.github.llmstxt.publish.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.source.RepoPath;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the tool may ever write or delete, whatever a config or a manifest, which a pull request can edit, says. */
public final class OutputGuard {
    private static final Set<String> SHARED_NAMES = Set.of("robots.txt", "ai.txt", "_headers");
    private static final Pattern PAGE_HEADING = Pattern.compile(
            "^# .*\\R\\R" + PageText.SOURCE + "\\S+\\R(\\R" + PageText.INDEX_POINTER + ")?", Pattern.MULTILINE);
    private static final int SIGNATURE_BYTES = 64 * 1024;

    private OutputGuard() {}

    /** Whether a manifest may list the path. */
    public static boolean mayOwn(RepoPath path) {
        return isSafePlace(path)
                && (path.extension().equals("txt") || path.extension().equals("md"));
    }

    /** Whether a file that a manifest lists is really ours: by its name, or else by the header that we write. */
    public static boolean isOurs(RepoPath path, byte[] content) {
        if (hasOurName(path)) {
            return true;
        }
        Matcher heading =
                PAGE_HEADING.matcher(new String(content, 0, Math.min(content.length, SIGNATURE_BYTES), UTF_8));
        return path.extension().equals("md") ? heading.lookingAt() && heading.group(1) != null : heading.find();
    }

    /** Only these can be replaced under {@code --force}, apart from page Markdown. */
    static boolean hasOurName(RepoPath path) {
        return path.name().equals(FileNames.INDEX)
                || (path.name().startsWith("llms-") && path.extension().equals("txt"));
    }

    public static OutputFile requireWritable(OutputFile file) {
        RepoPath path = file.path();
        boolean rightKind = switch (file.role()) {
            case MANIFEST -> path.name().equals(FileNames.MANIFEST);
            case SHARED ->
                SHARED_NAMES.contains(path.name()) || path.extension().equals("html");
            default -> mayOwn(path);
        };
        if (!isSafePlace(path) || !rightKind) {
            throw new InputException("will not write " + path + ": it is outside the repository, in .git or"
                    + " .github/workflows, or no kind of file that this tool makes. Correct `outputs`, or use --out.");
        }
        return file;
    }

    private static boolean isSafePlace(RepoPath path) {
        String lowerCase = "/" + path.value().toLowerCase(Locale.ROOT);
        return !path.isForbidden()
                && !lowerCase.contains("/.github/workflows/")
                && lowerCase.chars().noneMatch(Character::isISOControl);
    }
}
