package io.github.llmstxt.language.rst;

import java.util.List;
import java.util.stream.Stream;

/** The Python module and class that short names are relative to. Either may be empty. */
public record ObjectScope(String module, String type) {
    public static final ObjectScope NONE = new ObjectScope("", "");

    /** The full names that a name may stand for, from the innermost scope out. */
    public List<String> candidates(String name) {
        String inModule = module.isEmpty() ? "" : module + ".";
        String inType = type.isEmpty() ? "" : type + ".";
        return Stream.of(inModule + inType + name, inModule + name, inType + name, name)
                .distinct()
                .toList();
    }
}
