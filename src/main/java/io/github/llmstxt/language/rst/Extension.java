package io.github.llmstxt.language.rst;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.markdown.Place;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Directives that stand for other reStructuredText, such as a docstring. Called from several threads at once. */
public interface Extension {
    Extension NONE = call -> Optional.empty();

    /** A directive that has no meaning of its own, as written in a document or in what that includes. */
    record Call(
            String name,
            List<String> head,
            Map<String, String> options,
            List<String> body,
            Place place,
            RepoPath document,
            ObjectScope scope) {}

    /** A piece of what a directive stands for. */
    sealed interface Part {}

    /** The line that introduces an object, such as a function with its overloads. */
    record Heading(String kind, List<String> signatures) implements Part {}

    /** Makes this page the target of links to an object. {@code alias} is another name for it, or the same. */
    record Target(String name, String alias) implements Part {}

    /** reStructuredText, whose headings go below the current one. */
    record Text(String text, Place place, ObjectScope scope) implements Part {}

    /** The directive's own content. */
    record Body(ObjectScope scope) implements Part {}

    /** Makes a module the current one for the rest of the document. */
    record EnterModule(String name, boolean isTarget) implements Part {}

    /** Text that only the build can give, in words that follow "the text of". */
    record Missing(String what) implements Part {}

    /** A further document of the project, which is not in the repository. */
    record NewDocument(RepoPath file, String text) implements Part {}

    /** Empty if the directive is not this extension's. */
    Optional<List<Part>> expand(Call call);
}
