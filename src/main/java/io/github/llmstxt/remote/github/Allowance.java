package io.github.llmstxt.remote.github;

/**
 * The requests that a run may still make. Most runs find no drift, and all of a repository's workflows share one rate
 * limit, so such a run keeps to five. A request that is repeated after a fault counts once.
 */
public final class Allowance {
    public static final int WITHOUT_DRIFT = 5;

    /** Enough to list the comments, confirm the head and edit: a comment must never be left promising an update. */
    private static final int FOR_THE_COMMENT = 3;

    private int made;
    private int most = Integer.MAX_VALUE;

    /** From here on the run leaves out what it cannot afford. */
    public synchronized void noDriftFound() {
        most = Math.max(WITHOUT_DRIFT, made + FOR_THE_COMMENT);
    }

    /** After a fault, finding out what a write did matters more. */
    synchronized void lift() {
        most = Integer.MAX_VALUE;
    }

    synchronized void spend() {
        made++;
    }

    synchronized boolean covers(int requests) {
        return most - made >= requests;
    }

    /** For what must wait until the comment is seen to. */
    boolean hasSpare() {
        return covers(FOR_THE_COMMENT + 1);
    }
}
