package io.github.llmstxt.testing;

import java.util.Random;
import java.util.stream.Collectors;

/** A Python module whose docstrings are seeded noise in every style, each after a line that starts "Summary of". */
public final class Docstrings {
    public static final int COUNT = Integer.getInteger("fuzz.pages", 150);

    private static final String[] PIECES =
            ("\n|\n\n|\n  |\n    |\nArgs:\n  |\nReturns:\n  |\nNote:\n  |\nExample:\n  |\nSee Also\n---\n"
                            + "|\nParameters\n---\n|\n:param a: |\n:meta hide-value:|\n.. [1] |[1]_|\n# |\n===\n|:|: | : |::| (|)|`|``|\n```\n"
                            + "|\n>>> |:func:`f1`|[a][.]|[a][m.f1]|$1|\\|word|a, b|x = f()")
                    .split("\\|");

    private Docstrings() {}

    public static String random() {
        Random random = new Random(15);
        StringBuilder module = new StringBuilder();
        for (int i = 0; i < COUNT; i++) {
            String noise =
                    random.ints(20, 0, PIECES.length).mapToObj(at -> PIECES[at]).collect(Collectors.joining());
            module.append("def f%d():\n  r\"\"\"Summary of it.\n\n%s\n\"\"\"\n".formatted(i, noise));
        }
        return module.toString();
    }
}
