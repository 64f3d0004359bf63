package io.github.llmstxt.framework.mkdocs.python;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.language.python.Docstring;
import io.github.llmstxt.language.python.Expressions;
import io.github.llmstxt.language.python.Library;
import io.github.llmstxt.language.python.Library.Member;
import io.github.llmstxt.language.python.Library.Origin;
import io.github.llmstxt.language.python.PythonObject;
import io.github.llmstxt.language.python.PythonObject.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The objects that an instruction shows, in order, as mkdocstrings-python's {@code children.html.jinja} picks them. */
final class Selection {
    private static final int COST_OF_AN_ENTRY = 256;

    /**
     * One object on the page.
     *
     * @param id its dotted name by the way that the instruction reached it, which is its anchor
     * @param title the same from its module on
     * @param depth 0 for the object that the instruction names
     */
    record Entry(String id, String title, PythonObject object, Docstring docstring, int depth) {
        String name() {
            return Expressions.lastName(id);
        }
    }

    private final Library library;
    private final Instruction instruction;
    private final List<Entry> entries = new ArrayList<>();
    private final List<String> missing = new ArrayList<>();
    private final Set<String> open = new HashSet<>();
    private long visits;

    Selection(Library library, Instruction instruction) {
        this.library = library;
        this.instruction = instruction;
        String name = instruction.name();
        library.module(name)
                .or(() -> library.find(name))
                .filter(root -> !root.is(Kind.FOREIGN))
                .ifPresent(root -> {
                    PythonObject owner =
                            library.find(Expressions.parentName(name)).orElse(root);
                    Entry entry = new Entry(
                            name,
                            Expressions.lastName(name),
                            root,
                            docstring(owner, Expressions.lastName(name), root),
                            0);
                    entries.add(entry);
                    addMembers(entry);
                });
    }

    /** Empty if the instruction's object has no source. */
    List<Entry> entries() {
        return entries;
    }

    /** Words for each member that is asked for and has no source. */
    List<String> missing() {
        return missing;
    }

    private void addMembers(Entry owner) {
        PythonObject object = owner.object();
        if (!(object.is(Kind.MODULE) || object.is(Kind.CLASS)) || !open.add(object.canonicalName())) {
            return;
        }
        Limit.NESTING.check(
                owner.depth(),
                instruction.place().file().value(),
                instruction.place().line());
        Data asked = owner.depth() == 0 ? instruction.options().get("members") : Data.ABSENT;
        if (instruction.isOn("inherited_members")) {
            library.foreignBases(object)
                    .forEach(base -> missing.add("the members that `" + owner.id() + "` inherits from `" + base + "`"));
        }
        List<Entry> members = candidates(owner, asked);
        members.sort(order(object, asked.isSequence() ? asked.texts() : List.of()));
        for (Entry member : members) {
            int index = entries.size();
            entries.add(member);
            addMembers(member);
            boolean isWanted = !asked.isAbsent()
                    || instruction.isOn("show_if_no_docstring")
                    || instruction.options().get("inherited_members").texts().contains(member.name())
                    || !member.docstring().isEmpty()
                    || entries.size() > index + 1
                    || (member.object().is(Kind.CLASS)
                            && !library.inheritedDocstring(member.object(), "__init__")
                                    .isEmpty());
            if (!isWanted) {
                entries.remove(index);
            }
        }
        open.remove(object.canonicalName());
    }

    private List<Entry> candidates(Entry owner, Data asked) {
        PythonObject object = owner.object();
        Optional<Set<String>> exports = library.exports(object);
        Map<String, PythonObject> found = new LinkedHashMap<>();
        for (Member member : library.members(object)) {
            boolean isMerged = member.name().equals("__init__") && instruction.isOn("merge_init_into_class");
            if (!isMerged && isPicked(member, asked, exports)) {
                library.member(object, member.name())
                        // To griffe, `b = a` is a variable with no docstring.
                        .filter(target -> member.origin() == Origin.IMPORTED
                                || !asked.isAbsent()
                                || target.definition().name().equals(member.name()))
                        .filter(target -> !target.is(Kind.MODULE))
                        .ifPresent(target -> found.put(member.name(), target));
            }
        }
        if (object.is(Kind.MODULE) && instruction.isOn("show_submodules")) {
            for (String module : library.submodules(object.canonicalName())) {
                if (isPicked(new Member(Expressions.lastName(module), Origin.OWN), asked, Optional.empty())) {
                    library.module(module).ifPresent(target -> found.put(Expressions.lastName(module), target));
                }
            }
        }
        if (asked.isSequence()) {
            asked.texts().stream()
                    .filter(name -> library.member(object, name).isEmpty() && !name.equals("__init__"))
                    .forEach(name -> missing.add(library.describeMissing(owner.id() + "." + name)));
        }
        List<Entry> members = new ArrayList<>();
        found.forEach((name, target) -> {
            Limit.INCLUDE_EXPANSION.check(
                    ++visits * COST_OF_AN_ENTRY,
                    instruction.place().file().value(),
                    instruction.place().line());
            String id = owner.id() + "." + name;
            if (!target.is(Kind.FOREIGN)) {
                String title = object.is(Kind.CLASS) ? owner.title() + "." + name : name;
                members.add(new Entry(id, title, target, docstring(object, name, target), owner.depth() + 1));
            } else if (!asked.isTrue()) {
                missing.add(library.describeMissing(id));
            }
        });
        return members;
    }

    private boolean isPicked(Member member, Data asked, Optional<Set<String>> exports) {
        boolean isInherited = member.origin() == Origin.INHERITED;
        if (isInherited && !instruction.isOn("inherited_members")) {
            return instruction.options().get("inherited_members").texts().contains(member.name());
        }
        if (asked.isTrue()) {
            return true;
        }
        if (!asked.isAbsent()) {
            return asked.items().isEmpty() ? isInherited : asked.texts().contains(member.name());
        }
        boolean isPublic = exports.map(names -> names.contains(member.name()))
                .orElse(member.origin() != Origin.IMPORTED && !member.isPrivate());
        if (instruction.options().get("filters").text().filter("public"::equals).isPresent()) {
            return isPublic;
        }
        return (isPublic || member.origin() != Origin.IMPORTED) && instruction.passesFilters(member.name());
    }

    private Docstring docstring(PythonObject owner, String name, PythonObject member) {
        boolean inherits = owner.is(Kind.CLASS) && instruction.hasExtension("griffe_inherited_docstrings");
        Docstring found = member.docstring().or(inherits ? library.inheritedDocstring(owner, name) : Docstring.NONE);
        return found.isComment() && !instruction.hasExtension("griffe_sphinx") ? Docstring.NONE : found;
    }

    private Comparator<Entry> order(PythonObject owner, List<String> listed) {
        List<String> methods = instruction.options().get("members_order").texts();
        List<String> names = listed.isEmpty() && methods.contains("__all__")
                ? List.copyOf(library.exports(owner).orElse(Set.of()))
                : listed;
        Comparator<Entry> byCategory =
                Comparator.comparingInt(entry -> instruction.isOff("group_by_category") ? 0 : category(entry.object()));
        if (!names.isEmpty()) {
            return byCategory.thenComparingInt(
                    entry -> names.contains(entry.name()) ? names.indexOf(entry.name()) : names.size());
        }
        return methods.contains("source") ? byCategory : byCategory.thenComparing(Entry::name);
    }

    private static int category(PythonObject object) {
        return switch (object.kind()) {
            case ATTRIBUTE, DATA, PROPERTY -> 0;
            case CLASS -> 1;
            case FUNCTION, METHOD -> 2;
            case MODULE, FOREIGN -> 3;
        };
    }
}
