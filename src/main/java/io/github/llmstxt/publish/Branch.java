package io.github.llmstxt.publish;

import io.github.llmstxt.core.text.InlineText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A section while it is being put together. */
final class Branch {
    /** An entry, or else a subsection. */
    record Child(Section.@Nullable Item entry, @Nullable Branch branch) {}

    private final String title;
    private final List<Child> children = new ArrayList<>();
    private final Map<String, Branch> branchesByTitle = new HashMap<>();

    Branch(String title) {
        this.title = title;
    }

    void add(Section.Item entry) {
        children.add(new Child(entry, null));
    }

    /** The subsection of that title, added at the end if it is new. Titles that differ only in case are one. */
    Branch branch(String label) {
        String name = InlineText.oneLine(label);
        if (name.isEmpty()) {
            return this;
        }
        return branchesByTitle.computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> {
            Branch branch = new Branch(name);
            children.add(new Child(null, branch));
            return branch;
        });
    }

    /** The finished section, less the subsections that stayed empty. */
    Section toSection() {
        List<Section.Item> items = new ArrayList<>();
        for (Child child : children) {
            if (child.entry() != null) {
                items.add(child.entry());
            } else if (child.branch() != null) {
                Section nested = child.branch().toSection();
                if (!nested.items().isEmpty()) {
                    items.add(new Section.Nested(nested));
                }
            }
        }
        return new Section(title, List.copyOf(items));
    }
}
