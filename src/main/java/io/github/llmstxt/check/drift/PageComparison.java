package io.github.llmstxt.check.drift;

import io.github.llmstxt.language.llmstxt.Entry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Tells how the pages of one inventory differ from another's. */
final class PageComparison {
    private final Inventory before;
    private final Inventory after;
    private final List<Drift.PageDrift> found = new ArrayList<>();

    private PageComparison(Inventory before, Inventory after) {
        this.before = before;
        this.after = after;
    }

    static List<Drift.PageDrift> between(Inventory before, Inventory after) {
        PageComparison comparison = new PageComparison(before, after);
        comparison.compare();
        return comparison.found.stream()
                .sorted(Comparator.comparing(Drift.PageDrift::kind))
                .toList();
    }

    private void compare() {
        Map<String, String> formerKeys = pairPages();
        Set<String> stillInOrder = stillInOrder();
        after.listings().forEach((key, listing) -> {
            String formerKey = formerKeys.get(key);
            if (formerKey == null) {
                report(Drift.Kind.ADDED, listing.entry(), "", "");
                return;
            }
            Inventory.Listing former = Objects.requireNonNull(before.listings().get(formerKey));
            if (!former.address().equals(listing.address())) {
                report(
                        Drift.Kind.MOVED,
                        listing.entry(),
                        former.entry().url(),
                        listing.entry().url());
            }
            comparePart(Drift.Kind.RETITLED, former.entry(), listing.entry(), Entry::title);
            comparePart(Drift.Kind.REDESCRIBED, former.entry(), listing.entry(), Entry::description);
            if (staysInItsIndex(key) && !stillInOrder.contains(key)) {
                report(Drift.Kind.REORDERED, listing.entry(), "", "");
            }
            if (textChanged(formerKey, key)) {
                report(Drift.Kind.CHANGED, listing.entry(), "", "");
            }
        });
        Set<String> surviving = new HashSet<>(formerKeys.values());
        before.listings().forEach((key, listing) -> {
            if (!surviving.contains(key)) {
                report(Drift.Kind.REMOVED, listing.entry(), "", "");
            }
        });
    }

    private boolean textChanged(String formerKey, String key) {
        Optional<Long> was = before.textHash(formerKey);
        Optional<Long> is = after.textHash(key);
        return was.isPresent() && is.isPresent() && !was.equals(is);
    }

    /** Each page's former key: its own, or that of the one vanished page with its text, or else with its title. */
    private Map<String, String> pairPages() {
        Map<String, String> formerKeys = new HashMap<>();
        Set<String> gone = new LinkedHashSet<>(before.listings().keySet());
        Set<String> added = new LinkedHashSet<>();
        for (String key : after.listings().keySet()) {
            if (gone.remove(key)) {
                formerKeys.put(key, key);
            } else {
                added.add(key);
            }
        }
        List<BiFunction<Inventory, String, Optional<?>>> traits = List.of(
                (inventory, key) -> inventory.textHash(key).filter(hash -> hash != 0),
                (inventory, key) -> Optional.ofNullable(inventory.listings().get(key))
                        .map(listing -> listing.entry().title()));
        for (BiFunction<Inventory, String, Optional<?>> trait : traits) {
            Map<Optional<?>, List<String>> goneByTrait =
                    gone.stream().collect(Collectors.groupingBy(key -> trait.apply(before, key)));
            added.stream()
                    .collect(Collectors.groupingBy(key -> trait.apply(after, key)))
                    .forEach((value, keys) -> {
                        List<String> candidates = goneByTrait.getOrDefault(value, List.of());
                        if (value.isPresent() && keys.size() == 1 && candidates.size() == 1) {
                            formerKeys.put(keys.get(0), candidates.get(0));
                            gone.remove(candidates.get(0));
                        }
                    });
            added.removeAll(formerKeys.keySet());
        }
        return formerKeys;
    }

    /** The longest run of pages that kept their order, so that moving one page reports that page alone. */
    private Set<String> stillInOrder() {
        Map<String, Integer> formerPositions = new HashMap<>();
        before.listings().keySet().forEach(key -> formerPositions.put(key, formerPositions.size()));
        TreeMap<Integer, String> runEnds = new TreeMap<>();
        Map<String, String> predecessors = new HashMap<>();
        for (String key : after.listings().keySet()) {
            if (staysInItsIndex(key)) {
                int position = formerPositions.getOrDefault(key, 0);
                Optional.ofNullable(runEnds.lowerEntry(position))
                        .ifPresent(end -> predecessors.put(key, end.getValue()));
                Optional.ofNullable(runEnds.higherKey(position)).ifPresent(runEnds::remove);
                runEnds.put(position, key);
            }
        }
        Set<String> run = new HashSet<>();
        for (String key = runEnds.isEmpty() ? null : runEnds.lastEntry().getValue();
                key != null;
                key = predecessors.get(key)) {
            run.add(key);
        }
        return run;
    }

    /** A page that a split carries to another index has not been reordered. */
    private boolean staysInItsIndex(String key) {
        Inventory.Listing was = before.listings().get(key);
        Inventory.Listing is = after.listings().get(key);
        return was != null && is != null && was.index().equals(is.index());
    }

    private void comparePart(Drift.Kind kind, Entry former, Entry entry, Function<Entry, String> part) {
        if (!part.apply(former).equals(part.apply(entry))) {
            report(kind, entry, part.apply(former), part.apply(entry));
        }
    }

    private void report(Drift.Kind kind, Entry entry, String was, String is) {
        found.add(new Drift.PageDrift(kind, entry.title(), entry.url(), was, is));
    }
}
