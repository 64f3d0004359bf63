package io.github.llmstxt.language.openapi;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Urls;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Reads JSON and YAML files once each, and follows the {@code $ref}s in them. Safe across threads. */
public final class References {
    private static final String REF = "$ref";

    private final Repository repository;
    private final Findings findings;
    private final Map<RepoPath, Data> files = new ConcurrentHashMap<>();

    public References(Repository repository, Findings findings) {
        this.repository = repository;
        this.findings = findings;
    }

    public RefNode open(RepoPath file) {
        return resolve(data(file), file);
    }

    /** A reference that leads nowhere is a finding, and leaves only the keys beside it. */
    RefNode resolve(Data written, RepoPath writtenIn) {
        RefNode node = new RefNode(written, writtenIn, "", this);
        for (int hops = 0; node.data().get(REF) instanceof Data.Text ref; hops++) {
            Map<String, Data> siblings = new LinkedHashMap<>(node.data().entries());
            siblings.remove(REF);
            Optional<RefNode> target = hops < Limit.INCLUDE_DEPTH.value()
                    ? target(ref, node.file())
                    : broken(ref, node.file(), "leads back to itself");
            if (target.isEmpty()) {
                return new RefNode(Data.of(siblings), node.file(), "", this);
            }
            node = siblings.isEmpty() ? target.get() : target.get().with(siblings);
        }
        return node;
    }

    private Optional<RefNode> target(Data.Text ref, RepoPath from) {
        if (Urls.hasScheme(ref.value()) || ref.value().startsWith("//")) {
            findings.add(OpenApiRule.REMOTE_REF.at(
                    from.value(),
                    ref.line(),
                    ref.value() + " is not fetched, so what it holds is missing. Commit a copy and refer to that."));
            return Optional.empty();
        }
        String[] parts = ref.value().split("#", 2);
        RepoPath file = parts[0].isEmpty() ? from : from.sibling(Urls.decode(parts[0]));
        if (repository.isForbidden(file)) {
            findings.add(SourceRule.UNSAFE_PATH.at(
                    from.value(),
                    ref.line(),
                    file + " is outside the repository or in .git, so it is not read. Commit a copy."));
            return Optional.empty();
        }
        if (!repository.isFile(file)) {
            return broken(ref, from, "names no file");
        }
        String pointer = parts.length > 1 ? Urls.decode(parts[1]) : "";
        Data value = at(data(file), pointer);
        return value.isAbsent()
                ? broken(ref, from, "names no value")
                : Optional.of(new RefNode(value, file, file + "#" + pointer, this));
    }

    private static Data at(Data document, String pointer) {
        Data value = document;
        for (String step : pointer.split("/")) {
            if (value.isSequence() && step.matches("\\d{1,9}")) {
                value = value.get(Integer.parseInt(step));
            } else if (!step.isEmpty()) {
                value = value.get(step.replace("~1", "/").replace("~0", "~"));
            }
        }
        return value;
    }

    private Optional<RefNode> broken(Data.Text ref, RepoPath from, String problem) {
        findings.add(OpenApiRule.BROKEN_REF.at(
                from.value(), ref.line(), "The $ref " + ref.value() + " " + problem + ". Correct it."));
        return Optional.empty();
    }

    private Data data(RepoPath file) {
        return files.computeIfAbsent(file, repository::data);
    }
}
