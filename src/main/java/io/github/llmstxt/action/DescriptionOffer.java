package io.github.llmstxt.action;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.StoredFiles;
import io.github.llmstxt.core.text.Wording;
import io.github.llmstxt.pipeline.Describer;
import io.github.llmstxt.publish.Article;
import io.github.llmstxt.publish.notes.DescriptionsFile;
import io.github.llmstxt.publish.notes.Note;
import io.github.llmstxt.remote.github.Offers;
import io.github.llmstxt.report.review.Notice;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The model's descriptions that one revision lacks: those that wait for review, and those that this run adds. */
final class DescriptionOffer {
    private final Job job;
    private final Revisions revisions;
    private final Revision revision;
    private final Offers offers;
    private final List<Describer> describers;
    private final Map<String, Set<String>> acceptedByCommit = new HashMap<>();

    DescriptionOffer(Job job, Revisions revisions, Revision revision, Offers offers) {
        this.job = job;
        this.revisions = revisions;
        this.revision = revision;
        this.offers = offers;
        this.describers = Describer.of(revision.sources(), revision.generation().publications());
        // The branch also has what its base had, some of which a person may have deleted since.
        offers.waitingAt()
                .ifPresent(commit -> adopt(notesAt(commit).stream()
                        .filter(note ->
                                offers.listed().isEmpty() || offers.listed().contains(note.content()))
                        .toList()));
    }

    /** Takes in the notes on pages that still need one, as far as the pull request has room. */
    void adopt(List<Note> notes) {
        for (Describer describer : describers) {
            describer.adopt(notes.stream().filter(note -> !isDeclined(note.content())), room());
        }
    }

    List<Note> notes() {
        return describers.stream()
                .flatMap(describer -> describer.added().stream())
                .toList();
    }

    /** How many more descriptions the pull request can take. */
    int room() {
        return Offers.MOST - notes().size();
    }

    boolean isTakenOver() {
        return offers.isTakenOver();
    }

    /** The pages to ask the model about, under the file that their descriptions go in. */
    Map<Describer, List<Article>> wanted() {
        Map<Describer, List<Article>> wanted = new LinkedHashMap<>();
        describers.forEach(describer -> wanted.put(describer, describer.pending(false, this::isDeclined)));
        wanted.values().removeIf(List::isEmpty);
        return wanted;
    }

    /** The descriptions, and the files generated with them, so that merging leaves no drift. */
    Proposal proposal() {
        List<String> described = notes().stream().map(Note::content).sorted().toList();
        if (described.isEmpty()) {
            return Proposal.ordinary(revision.draft(), revision.account());
        }
        Map<RepoPath, String> files = new LinkedHashMap<>();
        describers.stream()
                .filter(describer -> !describer.added().isEmpty())
                .forEach(describer -> files.put(describer.file(), describer.text()));
        Revision edited = revision.withSources(files, job.request());
        String names = files.keySet().stream().map(file -> "`" + file + "`").collect(Collectors.joining(", "));
        Notice review = Notice.info("A model wrote " + Wording.count(described.size(), "description") + " in " + names
                + ". A model can be wrong, so read each one. You can correct or delete an entry before you merge. If"
                + " you delete one or close this pull request, that page is not described again until it changes.");
        return new Proposal(edited.draftWith(files), edited.account().with(review), described);
    }

    /** Whether a pull request with this page's description was closed, or was merged without it. */
    private boolean isDeclined(String fingerprint) {
        return offers.closed().stream()
                .filter(offer -> offer.fingerprints().contains(fingerprint))
                .anyMatch(
                        offer -> !offer.isMerged() || !acceptedAt(offer.head()).contains(fingerprint));
    }

    private Set<String> acceptedAt(String commit) {
        return acceptedByCommit.computeIfAbsent(
                commit, sha -> notesAt(sha).stream().map(Note::content).collect(Collectors.toSet()));
    }

    private List<Note> notesAt(String commit) {
        StoredFiles files = revisions.committed(commit);
        return describers.stream()
                .map(Describer::file)
                .flatMap(file -> files.read(file).flatMap(bytes -> readable(bytes, file)).stream())
                .flatMap(List::stream)
                .toList();
    }

    /** A reviewer's edit may have damaged the file, and an old commit cannot be mended. */
    private static Optional<List<Note>> readable(byte[] bytes, RepoPath file) {
        return Revisions.ifPossible(() -> DescriptionsFile.parse(new String(bytes, UTF_8), file));
    }
}
