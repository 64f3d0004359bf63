package io.github.llmstxt.remote.github;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.kohsuke.github.GHIssue;
import org.kohsuke.github.GHIssueState;

/** The one open issue that lists what the audit of a site found. */
public final class TrackingIssue {
    private final Api api;
    private final Marker marker;

    public TrackingIssue(Api api, String siteKey) {
        this.api = api;
        this.marker = new Marker("audit", siteKey);
    }

    /** Opens the issue or edits it in place, and returns its number. */
    public int keep(String title, String text, List<String> labels) {
        String body = marker.mark(text);
        return api.createOnce(() -> {
            Optional<GHIssue> open = find();
            if (open.isEmpty()) {
                var issue = api.repository().createIssue(title).body(body);
                labels.forEach(issue::label);
                return issue.create().getNumber();
            }
            if (!body.equals(open.get().getBody())) {
                open.get().setBody(body);
            }
            return open.get().getNumber();
        });
    }

    /** Closes the issue with these last words, if one is open. */
    public void close(String text) {
        Api.run(() -> {
            Optional<GHIssue> open = find();
            if (open.isPresent()) {
                open.get().setBody(marker.mark(text));
                open.get().close();
            }
        });
    }

    private Optional<GHIssue> find() throws IOException {
        for (GHIssue issue :
                api.repository().queryIssues().state(GHIssueState.OPEN).list().withPageSize(Api.PAGE_SIZE)) {
            if (!issue.isPullRequest()
                    && marker.marks(issue.getBody())
                    && api.isOurLogin(issue.getUser().getLogin())) {
                return Optional.of(issue);
            }
        }
        return Optional.empty();
    }
}
