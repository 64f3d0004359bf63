package io.github.llmstxt.framework.survey;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.framework.Framework;
import java.util.List;
import java.util.stream.Stream;

/**
 * The frameworks that a survey chooses among. Where one folder has the marks of two, the earlier one wins.
 *
 * @param generators docs generators
 * @param unread generators that are recognised, but not read
 * @param folder a committed folder of plain HTML
 * @param built the folder that {@code html} names, where its sources are unknown
 * @param plain the repository itself, with no site
 */
public record Lineup(
        List<Framework> generators,
        List<Framework> unread,
        Framework app,
        Framework folder,
        Framework built,
        Framework plain) {

    /** The kinds of site, the likeliest to be a project's docs first. */
    enum Kind {
        GENERATOR,
        UNREAD,
        APP,
        FOLDER,
        REPOSITORY
    }

    Kind kindOf(Framework framework) {
        if (generators.contains(framework)) {
            return Kind.GENERATOR;
        }
        if (unread.contains(framework)) {
            return Kind.UNREAD;
        }
        return framework.equals(app) ? Kind.APP : framework.equals(plain) ? Kind.REPOSITORY : Kind.FOLDER;
    }

    List<Framework> detectable() {
        return Stream.of(generators, unread, List.of(app, folder))
                .flatMap(List::stream)
                .toList();
    }

    Framework named(String id) {
        List<Framework> all = Stream.concat(generators.stream(), Stream.of(app, folder, built, plain))
                .toList();
        List<String> ids = all.stream().map(Framework::id).toList();
        if (!ids.contains(id)) {
            String fix = Names.suggestion(id, ids, "Choose from " + String.join(", ", ids) + ".");
            throw new InputException("unknown framework `" + id + "`. " + fix);
        }
        return all.get(ids.indexOf(id));
    }
}
