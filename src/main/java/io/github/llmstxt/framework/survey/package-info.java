/**
 * Answers four questions before anything is generated: which site, who owns its llms.txt, at what URL, and which
 * sources it serves. Start with {@link io.github.llmstxt.framework.survey.Surveyor}.
 */
package io.github.llmstxt.framework.survey;
