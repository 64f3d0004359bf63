package io.github.llmstxt.publish.output;

import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.publish.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Gathers one edition's files that hold whole pages. */
final class TextFiles {
    private final Addresses addresses;
    private final List<OutputFile> files = new ArrayList<>();

    TextFiles(Addresses addresses) {
        this.addresses = addresses;
    }

    List<OutputFile> files() {
        return files;
    }

    void add(String path, OutputFile.Role role, Map<Route, String> breadcrumbs, Function<PageText, FileBody> body) {
        FileBody text = body.apply(new PageText(addresses.in(path), breadcrumbs));
        files.add(
                new OutputFile(RepoPath.of(path), role, role == OutputFile.Role.PAGE ? text : new MeasuredBody(text)));
    }

    /** An index's entry for one of these files. */
    Section.Item link(String title, String path, String description) {
        return new Section.Linked(new NavNode.Link(title, addresses.linkable(path), description));
    }
}
