package io.github.llmstxt.remote.github.fake;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.llmstxt.remote.github.fake.Topic.Remark;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Pull requests, issues, comments and reviews. */
final class TopicRoutes {
    private static final String PULLS = "pull-requests";

    private final FakeGitHub hub;

    TopicRoutes(FakeGitHub hub) {
        this.hub = hub;
    }

    void register() {
        hub.route("GET /pulls", PULLS, (call, none) -> list(call, Topic::isPull));
        hub.route("POST /pulls", PULLS, (call, none) -> createPull(call));
        hub.route(
                "GET /pulls/(\\d+)",
                PULLS,
                (call, number) -> new Answer(200, topic(number).json()));
        hub.route("PATCH /pulls/(\\d+)", PULLS, (call, number) -> edit(200, call, topic(number)));
        hub.route(
                "GET /pulls/(\\d+)/files",
                PULLS,
                (call, number) -> hub.page(call, topic(number).files()));
        hub.route("GET /pulls/(\\d+)/comments", PULLS, (call, number) -> remarks(call, topic(number).inline));
        hub.route("POST /pulls/(\\d+)/reviews", PULLS, (call, number) -> review(call, topic(number)));
        hub.route("GET /issues/(\\d+)/comments", PULLS, (call, number) -> remarks(call, topic(number).comments));
        hub.route("POST /issues/(\\d+)/comments", PULLS, (call, number) -> comment(call, topic(number)));
        hub.route("PATCH /issues/comments/(\\d+)", PULLS, this::changeComment);
        hub.route("DELETE /issues/comments/(\\d+)", PULLS, this::changeComment);
        hub.route("POST /issues/(\\d+)/labels", PULLS, (call, number) -> label(call, topic(number)));
        hub.route("GET /issues", "issues", (call, none) -> list(call, topic -> true));
        hub.route("POST /issues", "issues", (call, none) -> create(call, "", ""));
        hub.route("PATCH /issues/(\\d+)", "issues", (call, number) -> edit(200, call, topic(number)));
    }

    private Topic topic(String number) {
        Answer.require(Integer.parseInt(number) <= hub.topics.size(), Answer.error(404, "Not Found"));
        return hub.topics.get(Integer.parseInt(number) - 1);
    }

    private static String body(JsonNode holder) {
        String body = holder.path("body").asText();
        Answer.require(
                body.codePointCount(0, body.length()) <= 65_536,
                Answer.invalid("Body is too long (maximum is 65536 characters)"));
        return body;
    }

    private Answer list(Call call, Predicate<Topic> kind) {
        Map<String, String> query = call.query();
        String state = query.getOrDefault("state", "open");
        return hub.page(
                call,
                hub.topics.stream()
                        .filter(kind)
                        .filter(topic -> state.equals("all") || topic.isOpen == state.equals("open"))
                        .filter(topic -> query.getOrDefault("base", topic.base).equals(topic.base))
                        // Without an owner, GitHub ignores the head.
                        .filter(topic -> !query.getOrDefault("head", "").contains(":")
                                || query.get("head").equals(topic.headRepository.split("/")[0] + ":" + topic.head))
                        .sorted(Comparator.comparing(topic -> -topic.number))
                        .map(Topic::json)
                        .toList());
    }

    private Answer createPull(Call call) {
        String head = call.text("head");
        String base = call.text("base");
        Answer.require(
                hub.mayCreatePulls,
                Answer.error(403, "GitHub Actions is not permitted to create or approve pull requests."));
        Answer.require(
                hub.git.branches.keySet().containsAll(List.of(head, base)), Answer.invalid("invalid head or base"));
        Answer.require(
                hub.topics.stream()
                        .noneMatch(topic -> topic.isOpen && topic.head.equals(head) && topic.base.equals(base)),
                Answer.invalid("A pull request already exists for acme:" + head + "."));
        Answer.require(
                !hub.git.history(base).contains(hub.git.branches.get(head)),
                Answer.invalid("No commits between " + base + " and " + head));
        return create(call, head, base);
    }

    private Answer create(Call call, String head, String base) {
        body(call.body());
        Answer.require(call.text("title").matches(".{1,256}"), Answer.invalid("title is too long or missing"));
        Topic topic = hub.open(hub.login, head, base);
        topic.title = call.text("title");
        label(call, topic);
        return edit(201, call, topic);
    }

    private static Answer edit(int status, Call call, Topic topic) {
        topic.follow();
        topic.body = call.body().has("body") ? body(call.body()) : topic.body;
        topic.isOpen = call.body().has("state") ? call.text("state").equals("open") : topic.isOpen;
        return new Answer(status, topic.json());
    }

    private static Answer label(Call call, Topic topic) {
        call.body().path("labels").forEach(label -> topic.labels.add(label.asText()));
        return new Answer(200, topic.json().get("labels"));
    }

    private Answer remarks(Call call, List<Remark> remarks) {
        return hub.page(call, remarks.stream().map(Remark::json).toList());
    }

    private Answer comment(Call call, Topic topic) {
        return new Answer(201, topic.comment(hub.login, body(call.body())).json());
    }

    private Answer changeComment(Call call, String id) {
        for (Topic topic : hub.topics) {
            for (Remark old : topic.comments) {
                if (old.id() != Long.parseLong(id)) {
                    continue;
                }
                if (call.method().equals("DELETE")) {
                    topic.comments.remove(old);
                    return new Answer(204, "");
                }
                Remark edited = new Remark(old.id(), old.author(), body(call.body()), "");
                topic.comments.set(topic.comments.indexOf(old), edited);
                return new Answer(200, edited.json());
            }
        }
        return Answer.error(404, "Not Found");
    }

    /** One bad anchor rejects the whole review. */
    private Answer review(Call call, Topic topic) {
        Answer.require(call.text("event").equals("COMMENT"), Answer.invalid("a bot's review must not stay pending"));
        Answer.require(!body(call.body()).isEmpty(), Answer.invalid("body is required"));
        Answer.require(
                hub.git.branches.get(topic.head).equals(call.text("commit_id")),
                Answer.invalid("The commitOID is not part of the pull request"));
        List<Remark> remarks = new ArrayList<>();
        for (JsonNode comment : call.body().path("comments")) {
            String path = comment.path("path").asText();
            int line = comment.path("line").asInt();
            Answer.require(
                    comment.path("side").asText().equals("RIGHT") && topic.shows(path, line),
                    new Answer(
                            422,
                            Map.of(
                                    "message",
                                    "Unprocessable Entity",
                                    "errors",
                                    List.of("Line could not be resolved"))));
            remarks.add(new Remark(topic.inline.size() + remarks.size(), hub.login, body(comment), path + ":" + line));
        }
        topic.inline.addAll(remarks);
        return new Answer(200, Map.of("id", ++topic.reviews));
    }
}
