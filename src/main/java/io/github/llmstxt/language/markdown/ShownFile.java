package io.github.llmstxt.language.markdown;

import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import java.util.Optional;
import java.util.Set;

/** What the {@code src} of an unknown component names: something to link to, or a file whose text it shows. */
final class ShownFile {
    private static final Set<String> MEDIA = Set.of(
            "png", "jpg", "jpeg", "gif", "svg", "webp", "avif", "mp4", "webm", "mov", "mp3", "wav", "ogg", "pdf");

    private static final Set<String> MARKDOWN = Set.of("md", "mdx");

    private ShownFile() {}

    /** A link or an image, or the file's text. Anything else is a finding, as a link to it would be dead. */
    static String of(Element element, String source) {
        Conversion conversion = element.conversion();
        PageContext context = conversion.context();
        String path = Urls.decode(source.substring(0, Urls.pathEnd(source)));
        RepoPath file = element.place().file().sibling(path);
        boolean isImage = !element.data("alt").isAbsent();
        if (isImage
                || Urls.hasScheme(source)
                || source.startsWith("//")
                || MEDIA.contains(file.extension())
                || (!MARKDOWN.contains(file.extension())
                        && context.serves(path, element.place().file()))) {
            return isImage ? HtmlElements.image(element) : HtmlElements.embedded(element, element.url("src"));
        }
        return context.fileNamed(path, element.place().file())
                .flatMap(found -> MARKDOWN.contains(found.extension())
                        ? Optional.of(conversion.include(found, conversion.scope(), element.place()))
                        : conversion
                                .read(found, element.place())
                                .filter(text -> text.indexOf('\0') < 0)
                                .map(text -> Markup.fence(found.extension(), text)))
                .orElseGet(() -> conversion.needsBuild("<" + element.name() + ">", element.place()));
    }
}
