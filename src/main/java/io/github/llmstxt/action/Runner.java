package io.github.llmstxt.action;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.Json;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.ServiceException;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.text.LogText;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.remote.github.Access;
import io.github.llmstxt.remote.github.Proxies;
import io.github.llmstxt.report.Annotations;
import io.github.llmstxt.report.review.Notice;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** The runner's side of the contract: its variables coming in; the log, outputs and job summary going out. */
record Runner(Map<String, String> environment, PrintStream log) {
    String required(String variable) {
        String value = environment.getOrDefault(variable, "");
        if (value.isEmpty()) {
            throw new InputException(variable + " is not set. `action` is for a GitHub workflow; elsewhere use"
                    + " `generate` or `check`.");
        }
        return value;
    }

    Path workspace() {
        return Path.of(required("GITHUB_WORKSPACE"));
    }

    Event event() {
        return new Event(
                required("GITHUB_EVENT_NAME"),
                environment.getOrDefault("GITHUB_REF", ""),
                environment.getOrDefault("GITHUB_SHA", ""),
                required("GITHUB_REPOSITORY"),
                environment.getOrDefault("GITHUB_ACTOR", ""),
                payload());
    }

    private Data payload() {
        Optional<Path> file = file("GITHUB_EVENT_PATH").filter(Files::isRegularFile);
        try {
            return file.isEmpty()
                    ? Data.ABSENT
                    : Json.parse(Files.readString(file.get()), file.get().toString(), 1);
        } catch (IOException e) {
            throw new ServiceException("The event in GITHUB_EVENT_PATH cannot be read (" + e + ").", e);
        }
    }

    /** There is no default host, so a token for GitHub Enterprise Server can never go to github.com. */
    Access access(String token) {
        return new Access(required("GITHUB_API_URL"), required("GITHUB_REPOSITORY"), token, new Proxies(environment));
    }

    /** A web page of the repository. */
    String webUrl(String path) {
        return environment.getOrDefault("GITHUB_SERVER_URL", "") + "/"
                + environment.getOrDefault("GITHUB_REPOSITORY", "") + "/" + Urls.encodePath(path);
    }

    boolean isDebugging() {
        return "1".equals(environment.get("RUNNER_DEBUG"));
    }

    /** The runner hides a secret by itself, but not a key that an earlier step fetched. */
    void maskModelKey() {
        environment
                .getOrDefault(Inputs.variable("model-key"), "")
                .lines()
                .filter(line -> !line.isBlank())
                .forEach(line -> log.print(Annotations.mask(line.strip())));
    }

    /** Prints text, in which the runner will see no command. */
    void print(String text) {
        text.lines().map(LogText::line).forEach(log::println);
    }

    void annotate(List<Notice> notices, List<Finding> findings) {
        for (Notice notice : notices) {
            if (notice.severity() == Severity.INFO) {
                print(notice.plainText());
            } else {
                log.print(Annotations.message(notice.severity(), notice.plainText()));
            }
        }
        log.print(Annotations.of(findings));
    }

    /** The delimiter cannot be guessed, so no value can end itself and set another output. */
    void setOutputs(Map<String, String> outputs) {
        String delimiter = "llmstxt_" + UUID.randomUUID();
        StringBuilder text = new StringBuilder();
        outputs.forEach((name, value) -> text.append(
                value.contains("\n") || value.contains("\r")
                        ? name + "<<" + delimiter + "\n" + value + "\n" + delimiter + "\n"
                        : name + "=" + value + "\n"));
        append("GITHUB_OUTPUT", text.toString());
    }

    void summarize(String markdown) {
        append("GITHUB_STEP_SUMMARY", markdown);
    }

    private void append(String variable, String text) {
        file(variable).ifPresent(file -> {
            try {
                Files.write(file, text.getBytes(UTF_8), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            } catch (IOException e) {
                throw new ServiceException("The file in " + variable + " cannot be written (" + e + ").", e);
            }
        });
    }

    private Optional<Path> file(String variable) {
        return Optional.ofNullable(environment.get(variable))
                .filter(path -> !path.isEmpty())
                .map(Path::of);
    }

    /** Without the environment, which holds the token. */
    @Override
    public String toString() {
        return "the runner";
    }
}
