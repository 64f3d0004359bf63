package io.github.llmstxt.remote.github;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.RepoPath;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.kohsuke.github.GHTreeBuilder;

/**
 * Changes to generated files, and the commit that they were generated from.
 *
 * @param snapshot what {@code parent} holds
 * @param writes the new content of each file, made on demand
 */
public record CommitDraft(
        String parent, Snapshot snapshot, Map<RepoPath, Supplier<byte[]>> writes, List<RepoPath> deletions) {
    /** Text goes inline, a hundred files to a request: one request each would soon meet the rate limit. */
    private static final int ENTRIES_PER_TREE = 100;

    private static final int BYTES_PER_TREE = 1_000_000;

    public CommitDraft {
        for (RepoPath file : writes.keySet()) {
            snapshot.obstacle(file).ifPresent(obstacle -> {
                throw new InputException(
                        obstacle.value(),
                        1,
                        "committing " + file + " would replace this, which is a symlink, a submodule or of"
                                + " another kind in git. Set `outputs` to a real folder of this repository.");
            });
        }
    }

    /** Equal for two drafts that turn the same files into the same files, whatever else their parents hold. */
    String fingerprint() {
        StringBuilder all = new StringBuilder();
        Stream.concat(writes.keySet().stream(), deletions.stream())
                .sorted()
                .forEach(path -> all.append(path).append('\0').append(snapshot.sha(path)));
        writes.values().forEach(content -> all.append(Hashes.ofBlob(content.get())));
        return Hashes.brief(all.toString());
    }

    /** Creates the commit, on no branch yet. */
    public Commit create(Api api, String message) {
        return create(api, tree -> message);
    }

    /** With no author named, GitHub signs the commit. Only its own answer tells who the author became. */
    Commit create(Api api, UnaryOperator<String> messageForTree) {
        String tree = Api.call(() -> createTree(api));
        Map<String, ?> commit = Map.of("message", messageForTree.apply(tree), "tree", tree, "parents", List.of(parent));
        return Commit.of(api.send("POST", "git/commits", commit));
    }

    @SuppressWarnings("deprecation") // What replaces textEntry and shaEntry uploads each file by itself.
    private String createTree(Api api) throws IOException {
        TreeChain chain = new TreeChain(api, new GitData(api).commit(parent).tree());
        for (Map.Entry<RepoPath, Supplier<byte[]>> file : writes.entrySet()) {
            String path = file.getKey().value();
            byte[] content = file.getValue().get();
            boolean executable = snapshot.item(file.getKey())
                    .filter(item -> item.mode().equals("100755"))
                    .isPresent();
            if (content.length > BYTES_PER_TREE) {
                String blob = api.repository()
                        .createBlob()
                        .binaryContent(content)
                        .create()
                        .getSha();
                chain.withRoomFor(0).shaEntry(path, blob, executable);
            } else {
                chain.withRoomFor(content.length).textEntry(path, new String(content, UTF_8), executable);
            }
        }
        for (RepoPath path : deletions) {
            chain.withRoomFor(0).delete(path.value());
        }
        return chain.flush();
    }

    /** Trees of bounded size, each built on the one before. */
    private static final class TreeChain {
        private final Api api;
        private GHTreeBuilder tree;
        private int entries;
        private int bytes;

        TreeChain(Api api, String base) {
            this.api = api;
            this.tree = api.repository().createTree().baseTree(base);
        }

        GHTreeBuilder withRoomFor(int size) throws IOException {
            if (entries == ENTRIES_PER_TREE || bytes + size > BYTES_PER_TREE) {
                tree = api.repository().createTree().baseTree(flush());
            }
            entries++;
            bytes += size;
            return tree;
        }

        String flush() throws IOException {
            entries = 0;
            bytes = 0;
            return tree.create().getSha();
        }
    }
}
