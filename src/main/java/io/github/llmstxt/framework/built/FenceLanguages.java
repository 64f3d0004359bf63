package io.github.llmstxt.framework.built;

import io.github.llmstxt.language.markdown.Indentation;
import io.github.llmstxt.language.markdown.LineScanner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives code its language back from the page's source. Material, for one, leaves it out of the HTML by default. */
final class FenceLanguages {
    private static final Pattern LANGUAGE = Pattern.compile("[`~]++[\\s{.]*+([\\w+#-]++)(?!=)");

    /** {@code infoAt} is where the opening line ends; {@code code} has no white space, which nesting changes. */
    private record Fence(int infoAt, String language, String code) {}

    private FenceLanguages() {}

    static String restore(String markdown, String source) {
        Map<String, String> languages = new HashMap<>();
        for (Fence fence : fences(source, LineScanner.of(source, Indentation.FREE))) {
            languages.putIfAbsent(fence.code(), fence.language());
        }
        StringBuilder restored = new StringBuilder();
        int from = 0;
        for (Fence fence : fences(markdown, LineScanner.plain(markdown))) {
            if (fence.language().isEmpty()) {
                restored.append(markdown, from, fence.infoAt()).append(languages.getOrDefault(fence.code(), ""));
                from = fence.infoAt();
            }
        }
        return restored.append(markdown, from, markdown.length()).toString();
    }

    private static List<Fence> fences(String text, LineScanner line) {
        List<Fence> fences = new ArrayList<>();
        StringBuilder code = new StringBuilder();
        Matcher info = LANGUAGE.matcher(text);
        String language = "";
        int infoAt = 0;
        while (line.next()) {
            if (line.kind() == LineScanner.Kind.FENCE_OPEN) {
                language = info.region(line.content(), line.end()).lookingAt() ? info.group(1) : "";
                infoAt = line.end();
                code.setLength(0);
            } else if (line.kind() == LineScanner.Kind.FENCE_CLOSE) {
                fences.add(new Fence(infoAt, language, code.toString()));
            } else if (line.isCode()) {
                for (int at = line.content(); at < line.end(); at++) {
                    if (text.charAt(at) > ' ') {
                        code.append(text.charAt(at));
                    }
                }
            }
        }
        return fences;
    }
}
