package io.github.llmstxt.framework.survey;

import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.Evidence;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Who makes a site's llms.txt, and so what the tool may write.
 *
 * @param file where the index is, or would go
 * @param isAlone whether the tool writes no file of its own for this site
 * @param fullTextMaker what makes llms-full.txt in the site's build, if anything does
 */
public record Authorship(Owner owner, RepoPath file, boolean isAlone, Optional<Maker> fullTextMaker, Answer answer) {
    public enum Owner {
        WE,
        PEOPLE,
        BUILD,
        NOBODY
    }

    /**
     * @param folders those that the site's files go in
     * @param elsewhere an index that people committed for the site outside those folders
     * @param ours what the site's manifest lists, if it has one
     */
    static Authorship of(
            Scope scope,
            List<RepoPath> folders,
            Optional<RepoPath> elsewhere,
            Optional<Set<RepoPath>> ours,
            List<Maker> found) {
        List<RepoPath> places = folders.stream()
                .map(folder -> scope.repository().real(folder.resolve(FileNames.INDEX)))
                .toList();
        Optional<Settings.IndexMode> mode = scope.settings().index();
        boolean isKept = ours.isPresent() || scope.insistsOnFiles();
        List<Maker> makers = isKept ? List.of() : found;
        Optional<Maker> maker = makers.stream().filter(Maker::makesIndex).findFirst();
        Optional<Maker> ofFullText = makers.stream().findFirst();
        Optional<RepoPath> listed = places.stream()
                .filter(place -> ours.stream()
                        .flatMap(Set::stream)
                        .anyMatch(file -> file.name().equals(FileNames.INDEX)
                                && scope.repository().real(file).equals(place)))
                .findFirst();
        Optional<RepoPath> theirs = places.stream()
                .filter(place ->
                        !listed.equals(Optional.of(place)) || mode.equals(Optional.of(Settings.IndexMode.CURATED)))
                .filter(place -> scope.stored().read(place).isPresent())
                .findFirst()
                .or(() -> elsewhere.filter(index -> !isKept))
                .filter(index -> !mode.equals(Optional.of(Settings.IndexMode.GENERATED)));
        if (theirs.isPresent()) {
            boolean isServed = places.contains(theirs.get());
            return new Authorship(
                    Owner.PEOPLE,
                    theirs.get(),
                    maker.isPresent() || !isServed,
                    ofFullText,
                    ofPeople(theirs.get(), isServed ? Optional.empty() : Optional.of(places.get(0)), maker));
        }
        if (maker.isPresent()) {
            String text = maker.get().isHost()
                    ? maker.get().name() + " makes llms.txt for the site, so this tool writes nothing. For an index of"
                            + " the repository's files, set `framework: plain`."
                    : "Your build makes llms.txt, with " + maker.get() + ", so this tool writes nothing. To hand it"
                            + " over, remove that.";
            return new Authorship(
                    Owner.BUILD,
                    places.get(0),
                    true,
                    ofFullText,
                    Answer.stated(text, Optional.of(maker.get().evidence())));
        }
        RepoPath file = listed.orElse(places.get(0));
        String text = scope.hasOutFolder() || scope.settings().html().isPresent()
                ? "This tool writes it into the folder that you named."
                : listed.isPresent()
                        ? "This tool keeps `" + file + "` up to date."
                        : "This tool writes `" + file + "`.";
        return new Authorship(
                listed.isPresent() ? Owner.WE : Owner.NOBODY,
                file,
                false,
                ofFullText,
                Answer.stated(
                        text
                                + ofFullText
                                        .map(other -> " Your build makes llms-full.txt, with " + other + ".")
                                        .orElse(""),
                        listed.map(index -> new Evidence(index, 1))));
    }

    private static Answer ofPeople(RepoPath index, Optional<RepoPath> servedAt, Optional<Maker> maker) {
        String text = "`" + index + "` is yours, so this tool checks it and never replaces it."
                + servedAt.filter(place -> maker.isEmpty())
                        .map(place -> " The site serves it only if your build copies it to `" + place + "`.")
                        .orElse("")
                + maker.map(other -> " Your build makes one too, with " + other + ".")
                        .orElse("");
        return Answer.stated(text, Optional.of(new Evidence(index, 1)));
    }

    /** Whether people or their build make the index. */
    public boolean isTheirs() {
        return owner == Owner.PEOPLE || owner == Owner.BUILD;
    }

    Authorship alone() {
        return new Authorship(owner, file, true, fullTextMaker, answer);
    }

    Authorship saying(String more) {
        return new Authorship(
                owner,
                file,
                isAlone,
                fullTextMaker,
                new Answer(answer.text() + " " + more, answer.certainty(), answer.evidence()));
    }
}
