package io.github.llmstxt.framework.starlight;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.language.markdown.Components;
import io.github.llmstxt.language.markdown.Element;
import io.github.llmstxt.language.markdown.Markup;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The widespread {@code starlight-package-managers} component: one command in a tab for each manager. */
final class PackageManagers {
    private static final Map<String, String> NPM = Map.of(
            "add",
            "npm i",
            "create",
            "npm create",
            "dlx",
            "npx",
            "exec",
            "npx",
            "install",
            "npm install",
            "run",
            "npm run",
            "remove",
            "npm uninstall");

    private PackageManagers() {}

    /** Gives npm's command, from which the others follow. A site's own component of that name has other props. */
    static String render(Element element) {
        String type = element.attribute("type").orElse("add");
        boolean isUnderstood = NPM.containsKey(type)
                && element.rawContent().isBlank()
                && (type.equals("install") || element.attribute("pkg", "args").isPresent())
                && element.properties().values().stream().noneMatch(Data::isUnknown);
        if (!isUnderstood) {
            return Components.UNKNOWN.render(element);
        }
        String beforeArguments = List.of("dlx", "exec", "run").contains(type) ? "" : "-- ";
        String command = Stream.of(
                        element.attribute("prefix"),
                        Optional.ofNullable(NPM.get(type)),
                        Optional.of("-D").filter(flag -> type.equals("add") && element.flag("dev")),
                        element.attribute("pkg"),
                        element.attribute("args").map(arguments -> beforeArguments + arguments))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
        String comment = element.attribute("comment")
                .map(text -> "# " + text.replace("{PKG}", "npm") + "\n")
                .orElse("");
        return Markup.fence("sh", comment + command);
    }
}
