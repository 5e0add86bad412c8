package org.isovol.io.internal.libraries;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isovol.io.internal.tables.Sheet;
import org.isovol.io.internal.tables.SheetRow;
import org.isovol.io.internal.tables.SheetTable;
import org.isovol.io.text.Field;
import org.isovol.io.text.Heading;
import org.isovol.library.IndexPhase;
import org.isovol.library.Phases;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;
import org.isovol.model.ReferenceIndex;

/** Reads a library table: indices for the user's two columns, a row for each value, or a column for each phase. */
final class LibraryTable {
    private static final Field NAME = Field.text(
            "Name",
            "compound",
            "compound name",
            "analyte",
            "substance",
            "metabolite name",
            "chemical name",
            "common name",
            "analyte name",
            "substance name",
            "component name",
            "compounds",
            "component",
            "metabolite",
            "chemical",
            "molecule",
            "volatile compound",
            "volatile compounds",
            "identification",
            "IUPAC name",
            "Verbindung",
            "Substanz",
            "composé",
            "nom",
            "compuesto",
            "nombre");
    private static final Field INCHI_KEY = Field.text("InChIKey");
    private static final Field FORMULA = Field.text("Formula", "molecular formula");
    private static final Field SYNONYMS = Field.text("Synonyms", "synonym");
    private static final Field TITLE = Field.text("Title", "record title");
    private static final Field DERIVATIVE = Field.text("Derivative", "derivatization", "derivatisation");
    private static final Field PHASE = Field.text("Phase", "stationary phase", "column", "column name", "column type");
    private static final Field SCALE = Field.text(
            "RI type",
            "RI scale",
            "RI tag",
            "index type",
            "index scale",
            "retention index type",
            "type of index",
            "type of RI",
            "RI system",
            "index system",
            "RI kind",
            "RI standard",
            "RI standards",
            "scale");

    /** Columns of free text, which may name the scale among other things. */
    private static final Pattern REMARKS =
            Pattern.compile("comments?|notes?|remarks?|type|kind|method|system|source|ref.*");

    private static final Field SOURCE = Field.text("Source", "authors");
    private static final Field DEVIATION = Field.number("SD", "RI SD", "deviation", "uncertainty");
    private static final List<Field> FIELDS =
            List.of(NAME, Field.CAS, INCHI_KEY, SYNONYMS, TITLE, DERIVATIVE, PHASE, SCALE, SOURCE, DEVIATION);

    /** The headings that are an index's whatever their column holds. */
    private static final Field USUAL =
            Field.number("RI", "RI1", "RI2", "retention index", "LRI", "KI", "Kovats", "Kovats index", "Kovats RI");

    private final LibraryBuilder library;
    private final Sheet sheet;

    /** A workbook may have a sheet for each phase. */
    private final String sheetPhase;

    private final Map<Field, IndexHeading> columns = new LinkedHashMap<>();
    private final List<Field> remarks;

    private LibraryTable(LibraryBuilder library, Sheet sheet) {
        this.library = library;
        this.sheet = sheet;
        sheetPhase =
                sheet.name().filter(name -> Phases.family(name).isPresent()).orElse("");
        remarks = sheet.headings().stream()
                .filter(heading -> REMARKS.matcher(heading.key()).matches())
                .map(heading -> Field.text(heading.text()))
                .filter(field -> field.in(sheet.headings()).size() == 1)
                .toList();
        Map<String, List<Heading>> byPhase = new LinkedHashMap<>();
        for (Heading heading : indexColumns()) {
            IndexHeading kind = index(heading).orElseThrow();
            if (kind.otherScale()) {
                columns.put(Field.text(heading.text()), kind);
            } else {
                byPhase.computeIfAbsent(kind.phase(), phase -> new ArrayList<>())
                        .add(heading);
            }
        }
        if (byPhase.containsKey(IndexPhase.FIRST.name()) && !namesPhases()) {
            byPhase.remove("");
        }
        byPhase.values().forEach(this::choose);
    }

    /** If no column holds indices, all that are headed so count, and their cells are named as faulty. */
    private List<Heading> indexColumns() {
        List<Heading> headed = sheet.headings().stream()
                .filter(heading -> index(heading).isPresent())
                .toList();
        List<Heading> filled = headed.stream().filter(this::holdsIndices).toList();
        return filled.isEmpty() ? headed : filled;
    }

    private boolean namesPhases() {
        return !sheetPhase.isEmpty() || !PHASE.in(sheet.headings()).isEmpty();
    }

    private static Optional<IndexHeading> index(Heading heading) {
        return FIELDS.stream().allMatch(field -> field.in(List.of(heading)).isEmpty())
                ? IndexHeading.of(heading.text())
                : Optional.empty();
    }

    private static boolean isUsual(Heading heading) {
        return !USUAL.in(List.of(heading)).isEmpty();
    }

    /** An unusual heading counts if most of its cells start with an index, as citations and row numbers do not. */
    private boolean holdsIndices(Heading heading) {
        List<String> cells = sheet.column(heading).stream()
                .filter(cell -> cell.matches("(?s).*[1-9].*"))
                .toList();
        return isUsual(heading)
                || index(heading).orElseThrow().otherScale()
                || !cells.contains("1")
                        && 2
                                        * cells.stream()
                                                .filter(cell -> cell.matches("(?s)(?:\\w+=)?[1-9]\\W?\\d\\W?\\d.*"))
                                                .count()
                                > cells.size();
    }

    /** Takes one of the columns for a phase, and says which. Two with the same heading are an error later. */
    private void choose(List<Heading> rivals) {
        Heading chosen = Collections.min(
                rivals,
                Comparator.comparing((Heading heading) -> !isUsual(heading))
                        .thenComparing(heading -> index(heading).orElseThrow().kind()));
        IndexHeading kind = index(chosen).orElseThrow();
        boolean first = kind.phase().isEmpty() && isUsual(chosen) && !namesPhases();
        columns.put(
                Field.number(chosen.text()),
                first ? new IndexHeading(IndexPhase.FIRST.name(), kind.kind(), false) : kind);
        rivals.stream()
                .filter(other -> !other.equals(chosen))
                .forEach(other -> library.note("the column " + Faults.quote(chosen.text()) + " was used, and not "
                        + Faults.quote(other.text())));
    }

    /** Reads a text table, or every sheet of a workbook that has a column of names. */
    static void read(Path file, LibraryBuilder library) {
        List<Sheet> sheets = Sheet.read(file, LibraryTable::headerScore);
        List<Sheet> named = sheets.stream()
                .filter(sheet -> !NAME.in(sheet.headings()).isEmpty())
                .toList();
        for (Sheet sheet : named.isEmpty() ? sheets.subList(0, 1) : named) {
            library.noteEncoding(sheet.isCodePageGuessed());
            sheet.within(() -> new LibraryTable(library, sheet).read());
        }
    }

    private static int headerScore(List<Heading> headings) {
        int known = SheetTable.countFound(FIELDS, headings)
                + (headings.stream().anyMatch(heading -> index(heading).isPresent()) ? 1 : 0);
        return known == 0 ? 0 : known + Math.min(1, headings.size() - 1);
    }

    private LibraryBuilder read() {
        // The formula is optional, so it is ignored where two columns could hold it.
        Stream<Field> formula =
                Stream.of(FORMULA).filter(field -> field.in(sheet.headings()).size() == 1);
        SheetTable table = SheetTable.of(
                sheet,
                Stream.of(FIELDS.stream(), formula, remarks.stream(), columns.keySet().stream())
                        .flatMap(fields -> fields)
                        .toList());
        table.require(NAME, "\"Name\"");
        String titles = Stream.concat(
                        sheet.name().stream(), sheet.titles().stream().flatMap(List::stream))
                .collect(Collectors.joining(" "));
        table.forEach(row -> entryOrSkip(row).ifPresent(entry -> {
            entry.remark(titles);
            entry.addTo(library);
        }));
        return library;
    }

    private Optional<EntryBuilder> entryOrSkip(SheetRow row) {
        try {
            return Optional.of(sheet.within(() -> entry(row)));
        } catch (BadInputException fault) {
            library.skip(fault);
            return Optional.empty();
        }
    }

    private EntryBuilder entry(SheetRow row) {
        EntryBuilder entry = new EntryBuilder();
        entry.name(row.raw(NAME));
        row.text(SYNONYMS).ifPresent(names -> Stream.of(names.split("[;|\\n]")).forEach(entry::name));
        row.text(Field.CAS).ifPresent(entry::cas);
        row.text(INCHI_KEY).ifPresent(entry::inchiKey);
        row.text(FORMULA).ifPresent(entry::formula);
        row.text(DERIVATIVE).ifPresent(entry::derivative);
        row.text(TITLE).ifPresent(title -> entry.derivative(title.substring(title.indexOf(';') + 1)));
        row.text(SCALE).ifPresent(entry::scale);
        remarks.forEach(field -> row.text(field).ifPresent(entry::remark));
        row.text(SOURCE).ifPresent(entry::credit);
        entry.column(row.text(PHASE).orElse(sheetPhase), library);
        columns.forEach((field, kind) -> row.text(field).ifPresent(text -> {
            if (kind.otherScale() || IndexScale.isOther(text) && !text.contains("=") || entry.isOnOtherScale()) {
                library.skipOtherScale();
            } else {
                indices(row, field, text, kind).forEach(index -> entry.index(kind.qualified(index)));
            }
        }));
        return entry;
    }

    private List<StatedIndex> indices(SheetRow row, Field field, String text, IndexHeading kind) {
        Optional<IndexPhase> phase = kind.phase(library);
        if (IndexText.isGrouped(text) || text.chars().anyMatch(c -> c == '/' || c == '±' || c == '¡' || c == '=')) {
            return IndexText.field(text, phase, library)
                    .orElseThrow(() -> row.fault(field, Faults.quote(text) + " is not a retention index"));
        }
        double value = row.number(field).orElse(0);
        // Too small a value is a typing error or a time, and makes the row faulty. Too large a value is on another
        // scale and is counted as such, except in RI1 and RI2.
        boolean own = field.title().matches("(?i)ri\\W?[12]");
        if (value != 0 && value != -1 && (own || value < ReferenceIndex.MIN)) {
            row.build(field, () -> ReferenceIndex.literature(value, ""));
        }
        return List.of(new StatedIndex(
                phase,
                value,
                !own && columns.size() == 1 ? row.nonNegative(DEVIATION).orElse(0) : 0,
                false));
    }
}
