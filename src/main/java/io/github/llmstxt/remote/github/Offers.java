package io.github.llmstxt.remote.github;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kohsuke.github.GHPullRequest;

/**
 * The model's descriptions that the standing pull request holds, and those that its closed forerunners held. Each
 * pull request lists its own in a hidden line of its body, by the pages' fingerprints. That outlasts its branch.
 *
 * @param waitingAt the standing branch's commit, if that is ours and nobody has merged or closed it
 * @param listed what the open pull request lists; nothing if there is none, or if a person opened it
 * @param isTakenOver whether the branch holds someone else's commit, so that nothing can be added
 */
public record Offers(Optional<String> waitingAt, Set<String> listed, List<Offer> closed, boolean isTakenOver) {
    /** So many fingerprints fit beside the longest body. */
    public static final int MOST = 300;

    private static final String KIND = "descriptions";

    /** One pull request, and the commit that it is or ended at. */
    public record Offer(Set<String> fingerprints, String head, boolean isMerged) {
        static Offer of(GHPullRequest pull) {
            Set<String> fingerprints = marker(pull.getBody())
                    .map(marker -> Set.copyOf(List.of(marker.key().split(","))))
                    .orElse(Set.of());
            return new Offer(fingerprints, pull.getHead().getSha(), pull.getMergedAt() != null);
        }
    }

    static String listedIn(String body, List<String> fingerprints) {
        return fingerprints.isEmpty() ? body.strip() : new Marker(KIND, String.join(",", fingerprints)).mark(body);
    }

    /** The body less its list; empty if it has none. */
    static Optional<String> unlisted(@Nullable String body) {
        return marker(body).map(marker -> String.valueOf(body).replaceFirst(".*\\R?", ""));
    }

    private static Optional<Marker> marker(@Nullable String body) {
        return Marker.of(body).filter(marker -> marker.kind().equals(KIND));
    }
}
