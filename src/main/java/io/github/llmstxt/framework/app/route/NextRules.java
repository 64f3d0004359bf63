package io.github.llmstxt.framework.app.route;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.framework.app.project.App;
import java.util.List;
import java.util.Optional;

/** The redirects and rewrites of a Next.js config. */
final class NextRules {
    private final App app;
    private final Routing routing;

    NextRules(App app, Routing routing) {
        this.app = app;
        this.routing = routing;
    }

    void read() {
        if (app.isStaticExport()) {
            return;
        }
        for (Data rule : rules("redirects")) {
            boolean isPermanent = rule.get("permanent").isTrue()
                    || rule.get("statusCode").text().orElse("").matches("30[18]");
            boolean isConditional = !rule.get("has").or(rule.get("missing")).isAbsent();
            Optional<String> to = rule.get("destination").text();
            if (isPermanent && !isConditional && to.isPresent()) {
                routing.addRedirect(source(rule), to.get(), app.configFile());
            } else if (!onlyPicksByRequest(rule)) {
                answers(rule);
            }
        }
        rules("rewrites").stream().filter(rule -> !onlyPicksByRequest(rule)).forEach(this::answers);
    }

    /** Such as the rule that sends every path from {@code www} to the bare domain, or one that reads a header. */
    private static boolean onlyPicksByRequest(Data rule) {
        return !rule.get("has").isAbsent()
                && RoutePattern.ofColons(source(rule)).text().matches("\\[+\\.\\.\\.\\w+]+");
    }

    private void answers(Data rule) {
        routing.addOther(RoutePattern.ofColons(source(rule)), app.configFile());
    }

    private static String source(Data rule) {
        return rule.get("source").text().orElse("");
    }

    private List<Data> rules(String key) {
        if (!app.config().isMapping() || !app.config().entries().containsKey(key)) {
            return List.of();
        }
        Data result = app.code().evaluate(script -> {
            Data function = script.defaultExport(app.configFile()).get(key);
            return script.isFunction(function) ? script.call(function) : function;
        });
        if (result.isUnknown() || result.isAbsent()) {
            result = app.code().valueIn(app.configFile(), "nextConfig." + key + "()", 1);
        }
        // Rewrites may come in three lists, for three stages of a request.
        List<Data> lists = result.isMapping() ? List.copyOf(result.entries().values()) : List.of(result);
        List<Data> rules = lists.stream().flatMap(list -> list.items().stream()).toList();
        List<Data> known =
                rules.stream().filter(rule -> !source(rule).isEmpty()).toList();
        if (known.size() < rules.size() || lists.stream().anyMatch(Data::isUnknown)) {
            routing.addUnknown(
                    "The result of `" + key + "`",
                    app.configFile(),
                    app.config().lineOf(key));
        }
        return known;
    }
}
