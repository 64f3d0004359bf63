package io.github.llmstxt.framework.built;

import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.GitIgnore;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells a page that is ready to be served from the other HTML in a repository. It looks only at the text, since
 * detection must not load an HTML parser.
 */
final class FinishedPages {
    private static final int LEAST_LETTERS = 20;

    /** Folders of templates, tests and reports. */
    private static final Set<String> WORKSHOPS = Set.of(
            "node_modules",
            "_layouts",
            "_includes",
            "coverage",
            "htmlcov",
            "lcov-report",
            "playwright-report",
            "__tests__",
            "fixtures",
            "testdata");

    /** A site may have a section of such a name, but is not itself in one. */
    private static final Set<String> NOT_HOMES = Set.of("templates", "views", "layouts", "partials", "test", "tests");

    private static final Pattern DOCUMENT = Pattern.compile("(?i)<(?:!doctype html|html|body|title)[\\s>]|\\A<h1>");
    private static final Pattern TEMPLATE = Pattern.compile(
            "\\{%|<%|<\\?(?:php|=)|\\sth:text=|%PUBLIC_URL%|%sveltekit\\.|\\{\\{-?\\s*(?:[.#>]|define |template |block |url_for)|\\{\\{\\{");
    private static final Pattern BUNDLER_ENTRY =
            Pattern.compile("(?i)<script[^<>]{0,200}\\ssrc=[\"'][^\"']{0,200}\\.(?:tsx?|jsx)[\"']|<app-root");
    private static final Pattern REPORT = Pattern.compile(
            "(?i)<title>[^<]{0,40}(?:coverage report|LCOV - |Test Report|Test results)|jacoco-resources");
    private static final Pattern REFRESH =
            Pattern.compile("(?i)<meta[^<>]{0,200}content=[\"']\\d+\\s*;\\s*url=(?<target>[^\"':]{1,200})[\"']");
    private static final Pattern VERIFICATION =
            Pattern.compile("(?i)google[0-9a-f]{12,}|(?:yandex_|baidu_verify_|pinterest-|naver|zoho)[\\w-]*\\d[\\w-]*");
    private static final Pattern CODE =
            Pattern.compile("(?is)<(script|style|pre|code|textarea)[\\s>].*?(?:</\\1>|\\z)|<!--.*?(?:-->|\\z)");
    private static final Pattern MARKUP =
            Pattern.compile("(?is)<(title|noscript)[\\s>].*?(?:</\\1>|\\z)|<[^<>]*>|\\{\\{[^{}]*}}");

    private FinishedPages() {}

    static boolean hasHome(Repository repository, RepoPath folder) {
        RepoPath index = folder.resolve("index.html");
        if (!repository.isFile(index)
                || folder.segments().stream().anyMatch(name -> WORKSHOPS.contains(name) || NOT_HOMES.contains(name))
                || repository
                        .firstFile(folder, "vite.config.js", "vite.config.ts", "vite.config.mjs", "vite.config.mts")
                        .isPresent()
                || isExtension(repository, folder)
                || isExtension(repository, folder.parent())) {
            return false;
        }
        String html = repository.textOrEmpty(index);
        Matcher refresh = REFRESH.matcher(html);
        if (refresh.find()) {
            // The home page may only pass visitors on to a language's folder.
            html = new BuiltFolder(repository, folder)
                    .fileOf(Route.of(refresh.group("target")))
                    .map(repository::textOrEmpty)
                    .orElse(html);
        }
        return isPage(index, html)
                && !REPORT.matcher(html).find()
                && (hasWords(html) || (html.contains("<h1") && repository.isFile(folder.resolve("CNAME"))))
                && !new GitIgnore(repository).ignores(index);
    }

    /** False for a fragment, a template, a bundler's entry and a search engine's proof of ownership. */
    static boolean isPage(RepoPath file, String html) {
        return DOCUMENT.matcher(html).find()
                && !html.startsWith("---")
                && !VERIFICATION.matcher(file.stem()).matches()
                && !BUNDLER_ENTRY.matcher(withoutCode(html, "script")).find()
                && !TEMPLATE.matcher(withoutCode(html, "")).find();
    }

    static boolean isWorkshop(String folderName) {
        return WORKSHOPS.contains(folderName);
    }

    private static boolean hasWords(String html) {
        return MARKUP.matcher(withoutCode(html, ""))
                        .replaceAll("")
                        .chars()
                        .filter(Character::isLetter)
                        .count()
                >= LEAST_LETTERS;
    }

    private static String withoutCode(String html, String keptTag) {
        return CODE.matcher(html).replaceAll(code -> keptTag.equalsIgnoreCase(code.group(1)) ? "$0" : "");
    }

    private static boolean isExtension(Repository repository, RepoPath folder) {
        return repository
                .firstFile(folder, "manifest.json")
                .filter(file -> repository.textOrEmpty(file).contains("\"manifest_version\""))
                .isPresent();
    }
}
