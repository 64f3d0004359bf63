package io.github.llmstxt.publish.describe;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Fills the room in a line, each time with the topic that adds most to what the line already says. */
final class TopicChoice {
    /** For "Covers", "and" and the full stop. */
    private static final int FRAME = 10;

    private static final int SEPARATOR = 2;
    /** A longer list is no longer a sentence that a person would write. */
    private static final int MOST_TOPICS = 20;

    /** Names say less than phrases, and get only so much of a line, or half of a long one. */
    private static final int ROOM_FOR_NAMES = 90;

    private static final int MOST_MENTIONS = 3;
    /** More new words than this do not make a heading more telling. */
    private static final int ENOUGH_TERMS = 3;
    /** Added to each topic's length, or single words would always win. */
    private static final int OVERHEAD = 30;

    private final Set<String> said;
    private final List<Topic> taken = new ArrayList<>();
    private int width;
    private int widthOfNames;
    private int mentions;

    /** {@code said} has the terms of the title and the lead, and gains those of what is taken. */
    TopicChoice(Set<String> said) {
        this.said = said;
    }

    /** The most telling one first. */
    List<Topic> taken() {
        return taken;
    }

    /** {@code room} is for the whole sentence, with what was taken before. */
    void takeFrom(List<Topic> topics, int room) {
        while (taken.size() < MOST_TOPICS && mentions < MOST_MENTIONS) {
            Topic best = null;
            double most = 0;
            for (Topic topic : topics) {
                double value = value(topic, room);
                if (value > most) {
                    best = topic;
                    most = value;
                }
            }
            if (best == null) {
                return;
            }
            width += best.width() + (taken.isEmpty() ? FRAME : SEPARATOR);
            widthOfNames += best.isName() ? best.width() + SEPARATOR : 0;
            mentions += best.isMention() ? 1 : 0;
            taken.add(best);
            said.addAll(best.terms());
        }
    }

    /** Whether a second sentence fits beside what was taken, and says something new. */
    boolean admits(Lead sentence, int room) {
        return width + Words.width(sentence.text()) < room && Words.countNew(sentence.terms(), said) >= ENOUGH_TERMS;
    }

    private double value(Topic topic, int room) {
        int own = topic.width();
        if (width + own + (taken.isEmpty() ? FRAME : SEPARATOR) > room
                || (topic.isName() && widthOfNames + own > Math.max(ROOM_FOR_NAMES, room / 2))) {
            return 0;
        }
        int fresh = Words.countNew(topic.terms(), said);
        // A short name is hardly more important than a long one.
        return topic.isName()
                ? topic.weight() * Math.min(fresh, 1) / (OVERHEAD + own / 4.0)
                : topic.weight() * Math.min(fresh, ENOUGH_TERMS) / (OVERHEAD + own);
    }
}
