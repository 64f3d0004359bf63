package io.github.llmstxt.remote.github;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The hidden first line by which we know our own comments and issues. It carries a version, and every version is
 * recognised, so an upgrade edits the old comment rather than add a second.
 *
 * @param key which of its kind this is: the site, or the finding
 */
record Marker(String kind, String key) {
    private static final int VERSION = 1;
    private static final Pattern FIRST_LINE = Pattern.compile("<!-- llmstxt-action:v\\d+ (\\S+) (\\S+) -->");

    static Optional<Marker> of(@Nullable String body) {
        Matcher line = FIRST_LINE.matcher(body == null ? "" : body);
        return line.lookingAt() ? Optional.of(new Marker(line.group(1), line.group(2))) : Optional.empty();
    }

    boolean marks(@Nullable String body) {
        return of(body).filter(this::equals).isPresent();
    }

    String mark(String text) {
        return "<!-- llmstxt-action:v" + VERSION + " " + kind + " " + key + " -->\n" + text.strip();
    }
}
