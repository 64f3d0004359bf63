package io.github.llmstxt.publish.output;

import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.TextDecoder;

/** One generated file. Its path is relative to the repository, or to the {@code --out} folder. */
public record OutputFile(RepoPath path, Role role, FileBody body) {

    public enum Role {
        INDEX,
        FULL_TEXT,
        /** Any other file of several pages: a section's, a named one, the abridged one, a context file. */
        BUNDLE,
        PAGE,
        /** Someone else's llms.txt, of which only links are patched. */
        CURATED_INDEX,
        /** Someone else's file, of which only our marked block changes. */
        SHARED,
        MANIFEST;

        /** Whether the manifest lists such files, so that a later run may replace or delete them. */
        public boolean isOwned() {
            return this == INDEX || this == FULL_TEXT || this == BUNDLE || this == PAGE;
        }
    }

    public OutputFile at(RepoPath otherPath) {
        return new OutputFile(otherPath, role, body);
    }

    /** This file as it already stands, so that it is checked but not rewritten. */
    public OutputFile withStored(byte[] bytes) {
        return new OutputFile(path, role, FileBody.of(TextDecoder.decode(bytes, path.value(), new Findings())));
    }
}
