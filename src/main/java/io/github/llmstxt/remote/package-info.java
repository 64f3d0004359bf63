/**
 * The only code that uses the network, in one package for each kind of server.
 */
package io.github.llmstxt.remote;
