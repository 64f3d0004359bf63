package io.github.llmstxt.framework.plain;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Names;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells what a team writes for itself from what it writes for its users. Some names are proof enough. Others, such as
 * {@code plan} and {@code audit}, are also the names of features, and need a second sign.
 */
final class WorkingNotes {
    private static final Pattern NOTES_FOLDER = Pattern.compile(
            "archived?|archives|backlog|brainstorms?|drafts|hand-?offs?|meeting-notes|meetings|memory-bank|planning"
                    + "|(?:exec|implementation)-plans|prds?|retros|scratch|scratchpad|sprints|superpowers|thoughts|tmp|todos?"
                    + "|wip|work-?logs?");

    /** Notes, unless the docs link into them. */
    private static final Pattern DOUBTFUL_FOLDER =
            Pattern.compile("audits|business|ideas|internal|marketing|notes|old|plans|private|strategy");

    private static final Pattern NOTE = Pattern.compile("""
            (?x) (?:to-?dos?|backlog|hand-?offs?|hand-?over|scratch|scratchpad|work-?log|prd|ideas|brainstorm)
            | (?:.*-)?(?:
                (?:implementation|action|launch|marketing|seo|growth|business|monetization|sprint|project|refactor(?:ing)?
                    |remediation|improvement|go-to-market|gtm|commercialization|outreach)-(?:plan|strategy|blueprint|roadmap)
              | competit(?:ive|or)-(?:analysis|intel|research) | (?:meeting|working|dev)-notes | session-(?:notes|summary|hand-?off)
              | (?:implementation|completion|progress)-(?:summary|report|status) | audit-(?:report|findings|results)
              | (?:launch|fix)-checklist
            )(?:-.*)?""");

    private static final Pattern DOUBTFUL = Pattern.compile("""
            (?x) (?:.*-)?(?:plans?|planning|to-?dos?|backlog|hand-?offs?|audits?|strategy|progress|next-steps|phase-?\\d++)(?:-.*)?
            | .+-roadmap|notes|tasks|status|done|finished|agents|claude|gemini|project-(?:context|status)""");

    /** Subjects of real docs that have a doubtful word in their name. */
    private static final Pattern FEATURE = Pattern.compile("""
            (?x) (?:.*-)?(?:pricing|billing|subscriptions?|query|audit-(?:logs?|logging|trail)|plan-mode|progress-bars?
              |(?:cache|caching|retry|branching|versioning|testing|backup)-strategy)(?:-.*)?""");

    /** Where a page called "todo" or "backlog" is about an example or a feature. */
    private static final Pattern MANUAL_FOLDER = Pattern.compile(
            "api|cli|commands|components|concepts|examples?|features|guides?|reference|samples|tools|tutorials?");

    /** Where dates in names are those of news or of decisions that still hold. */
    private static final Pattern DATED_FOLDER =
            Pattern.compile("adrs?|blog|change-?logs?|decisions|migrations?|news|posts|release-notes|releases|rfcs");

    private static final Pattern DATE = Pattern.compile("(?:.*-)?20\\d\\d-[01]\\d-[0-3]\\d(?:-.*)?");
    private static final Pattern TRACKING = Pattern.compile(
            "(?im)^\\s*+[-*] \\[[ x]] |^[>*\\- ]*+(?:status|date|owner|auditor)\\**+:|^#++ .{0,4}(?:phase|sprint|week) \\d");
    private static final int FEWEST_TRACKING_LINES = 2;

    private final Repository repository;
    private final RepoPath root;
    private final Set<RepoPath> linked;

    /** {@code linked} has the files that the README or the docs' own contents link to. */
    WorkingNotes(Repository repository, RepoPath root, Set<RepoPath> linked) {
        this.repository = repository;
        this.root = root;
        this.linked = linked;
    }

    /** Whether a glob is meant for notes, as {@code docs/plans/**} is and {@code docs/**} is not. */
    static boolean areNamedBy(String glob) {
        return RepoPath.of(glob).segments().stream()
                .map(segment -> Names.slug(RepoPath.of(segment).stem()))
                .anyMatch(name -> List.of(NOTES_FOLDER, DOUBTFUL_FOLDER, NOTE, DOUBTFUL).stream()
                        .anyMatch(pattern -> pattern.matcher(name).matches()));
    }

    boolean includes(RepoPath file) {
        List<String> folders = RepoPath.of(file.parent().relativeTo(root)).segments().stream()
                .map(Names::slug)
                .toList();
        String name = Names.slug(file.stem());
        if (!hasAny(folders, MANUAL_FOLDER)
                && (hasAny(folders, NOTES_FOLDER) || NOTE.matcher(name).matches())) {
            return true;
        }
        if (FEATURE.matcher(name).matches()) {
            return false;
        }
        boolean isDoubtful = DOUBTFUL.matcher(name).matches();
        if (file.stem().matches(".+[-_]PLAN") || (isDoubtful && isTracked(file))) {
            return true;
        }
        if (linked.contains(file) || hasAny(folders, MANUAL_FOLDER)) {
            return false;
        }
        return (isDoubtful && file.stem().equals(file.stem().toUpperCase(Locale.ROOT)))
                || (DATE.matcher(name).matches() && !hasAny(folders, DATED_FOLDER))
                || (hasAny(folders, DOUBTFUL_FOLDER)
                        && linked.stream().noneMatch(other -> other.parent().equals(file.parent())));
    }

    /** Whether it has check boxes, a status, phases or the like. */
    private boolean isTracked(RepoPath file) {
        return TRACKING.matcher(repository.text(file)).results().count() >= FEWEST_TRACKING_LINES;
    }

    private static boolean hasAny(List<String> folders, Pattern names) {
        return folders.stream().anyMatch(names.asMatchPredicate());
    }
}
