/**
 * The GitHub Action: turns an event and its inputs into a commit, a pull request or a comment.
 * Start with {@link io.github.llmstxt.action.Action}.
 */
package io.github.llmstxt.action;
