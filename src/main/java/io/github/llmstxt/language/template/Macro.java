package io.github.llmstxt.language.template;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A macro of Nunjucks or Jinja.
 *
 * @param parameters as they are written between the brackets
 * @param scope the variables of the template that defines it
 */
record Macro(String parameters, List<Node> body, RepoPath file, Map<String, Data> scope) {
    /** The variables that its body sees. */
    Map<String, Data> bind(Arguments arguments, Renderer renderer) {
        renderer.budget().spend(scope.size());
        renderer.budget().charged(Data.of(parameters));
        Map<String, Data> variables = new HashMap<>(scope);
        Cursor cursor = new Cursor(parameters);
        int index = 0;
        for (String name = cursor.word(""); !name.isEmpty(); name = cursor.take(",") ? cursor.word("") : "") {
            Data fallback = cursor.take("=") ? new Expression(cursor, renderer).value() : Data.ABSENT;
            boolean isPositional = index < arguments.positional().size();
            variables.put(
                    name,
                    isPositional ? arguments.get(index) : arguments.named().getOrDefault(name, fallback));
            index++;
        }
        return variables;
    }
}
