package io.github.llmstxt.core.finding;

/** A failure of the network, GitHub, a model or the disk: the run stops with status 3. */
public class ServiceException extends RuntimeException {
    public ServiceException(String message) {
        super(message);
    }

    public ServiceException(String message, Throwable cause) {
        super(message, cause);
    }
}
