package io.github.llmstxt.language.openapi;

import io.github.llmstxt.core.finding.Finding;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds what an operation leaves its callers to guess. */
final class OperationChecks {
    private static final Pattern PATH_PARAMETER = Pattern.compile("\\{([^{}]++)}");

    private OperationChecks() {}

    static boolean isSuccess(String status) {
        return status.startsWith("2") || status.startsWith("3") || status.equals("101");
    }

    static List<Finding> of(Operation operation) {
        List<Finding> findings = new ArrayList<>();
        String file = operation.node().file().value();
        int line = operation.pathItem().file().equals(operation.node().file())
                ? operation.pathItem().data().lineOf(operation.method().toLowerCase(Locale.ROOT))
                : operation.node().line();
        Set<String> declared = new HashSet<>();
        for (RefNode parameter : operation.parameters()) {
            declared.add(parameter.text("name"));
            if (parameter.text("description").isBlank()
                    && new Schema(Operation.schemaOf(parameter))
                            .get("description")
                            .nonBlankText()
                            .isEmpty()) {
                findings.add(OpenApiRule.UNDOCUMENTED_PARAMETER.at(
                        parameter.file().value(),
                        parameter.line(),
                        "The parameter `" + parameter.text("name") + "` has no description. Add one."));
            }
        }
        PATH_PARAMETER
                .matcher(operation.path())
                .results()
                .filter(name -> !declared.contains(name.group(1)))
                .forEach(name -> findings.add(OpenApiRule.UNDOCUMENTED_PARAMETER.at(
                        file,
                        line,
                        operation.signature() + " does not declare `" + name.group(1) + "`. Add it to `parameters`.")));
        if (!operation.webhook() && operation.responses().keySet().stream().noneMatch(OperationChecks::isSuccess)) {
            findings.add(OpenApiRule.MISSING_SUCCESS_RESPONSE.at(
                    file, line, operation.signature() + " has no success response. Add a 2xx one to `responses`."));
        }
        return findings;
    }
}
