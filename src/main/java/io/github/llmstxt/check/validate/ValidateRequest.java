package io.github.llmstxt.check.validate;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What {@code validate} is asked to do.
 *
 * @param targets paths and URLs, as the user wrote them
 * @param sitemap a path or URL
 * @param siteUrlFlag the site's URL if the user gave it; a config's may be someone else's, so its host is not trusted
 * @param checksLinks whether to request every link
 */
public record ValidateRequest(
        List<String> targets,
        Path workingDirectory,
        Optional<String> sitemap,
        Optional<String> siteUrlFlag,
        boolean followsNested,
        boolean checksLinks,
        Fix fix) {

    public enum Fix {
        NO,
        DRY_RUN,
        WRITE
    }

    Path resolve(String path) {
        return workingDirectory.resolve(path).normalize();
    }
}
