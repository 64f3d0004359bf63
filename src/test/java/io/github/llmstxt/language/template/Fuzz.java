package io.github.llmstxt.language.template;

import java.util.Random;

/** Random text from pieces of a syntax. Set the system property {@code fuzz} to a factor to run longer. */
public final class Fuzz {
    private Fuzz() {}

    public static int rounds(int quick) {
        return quick * Integer.getInteger("fuzz", 1);
    }

    public static String text(Random random, String[] pieces, int most) {
        StringBuilder text = new StringBuilder();
        for (int count = random.nextInt(most + 1); count > 0; count--) {
            text.append(pieces[random.nextInt(pieces.length)]);
        }
        return text.toString();
    }
}
