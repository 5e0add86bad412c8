package org.isovol.library.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isovol.library.IndexPhase;
import org.isovol.library.LibraryEntry;
import org.isovol.library.LibraryValue;

/** Reads {@code built-in.tsv}, whose head describes its rows. */
public final class BuiltIn {
    private BuiltIn() {}

    private record Source(IndexPhase phase, double uncertainty, String citation) {}

    public static List<LibraryEntry> entries() {
        Map<String, Source> sources = new HashMap<>();
        Map<List<String>, List<LibraryValue>> compounds = new LinkedHashMap<>();
        List<LibraryValue> values = new ArrayList<>();
        for (List<String> row : Resources.rows("built-in.tsv")) {
            switch (row.getFirst()) {
                case "source" ->
                    sources.put(
                            row.get(1),
                            new Source(IndexPhase.named(row.get(2)), Double.parseDouble(row.get(3)), row.get(4)));
                case "compound" -> {
                    values = new ArrayList<>();
                    compounds.put(row, values);
                }
                case "index" -> {
                    Source source = sources.get(row.get(1));
                    values.add(LibraryValue.measured(
                            source.phase, Double.parseDouble(row.get(3)), source.uncertainty, source.citation));
                }
                default -> {
                    /* A dropped value is there for the reader of the file. */
                }
            }
        }
        return compounds.entrySet().stream()
                .map(compound -> entry(compound.getKey(), compound.getValue()))
                .toList();
    }

    private static LibraryEntry entry(List<String> row, List<LibraryValue> values) {
        boolean numbered = row.size() > 2 && !row.get(2).isEmpty();
        return new LibraryEntry(
                row.get(1),
                row.subList(Math.min(3, row.size()), row.size()),
                numbered ? List.of(row.get(2).split(" ")) : List.of(),
                Optional.empty(),
                values);
    }
}
