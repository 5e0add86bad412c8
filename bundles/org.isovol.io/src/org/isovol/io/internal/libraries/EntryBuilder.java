package org.isovol.io.internal.libraries;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.isovol.library.LibraryEntry;
import org.isovol.library.LibraryValue;
import org.isovol.library.Names;
import org.isovol.model.Spectrum;

/** Collects the fields of one record of a library, which may come in any order. */
final class EntryBuilder {
    private static final Pattern CAS = Pattern.compile("\\d++(?:\\p{Pd}\\d\\d\\p{Pd}\\d)?(?![\\d-])");
    private static final Pattern INCHI_KEY = Pattern.compile("(?i)[A-Z]{14}-[A-Z]{10}-[A-Z]");
    private static final Pattern FORMULA = Pattern.compile("(?!NA$)(?:[A-Z][a-z]?\\d{0,3} ?){1,20}+");
    private static final Pattern GROUPS = Pattern.compile("(?i)(?<![a-z\\d])(\\d+|[nx])? ?(TMS|TBDMS|MEOX)(?![a-z])");

    private final List<String> names = new ArrayList<>();
    private final List<String> cas = new ArrayList<>();
    private final List<StatedIndex> indices = new ArrayList<>();
    private Optional<String> inchiKey = Optional.empty();
    private Optional<String> formula = Optional.empty();
    private Optional<Spectrum> spectrum = Optional.empty();
    private String column = "";
    private String derivative = "";
    private String credit = "";
    private boolean otherScale;
    private boolean mayBeLee;

    /** Adds a name. The first is the entry's name, and later ones are synonyms. */
    void name(String name) {
        if (!name.isBlank() && !names.contains(name.strip())) {
            names.add(name.strip());
        }
    }

    boolean isNamed() {
        return !names.isEmpty();
    }

    /** Adds every valid CAS number in a field, up to where another field starts, as in "64-17-5; NIST#: 230". */
    void cas(String text) {
        int other = text.toUpperCase(Locale.ROOT).indexOf("NIST");
        for (Matcher number = CAS.matcher(other < 0 ? text : text.substring(0, other)); number.find(); ) {
            Names.cas(number.group()).filter(valid -> !cas.contains(valid)).ifPresent(cas::add);
        }
    }

    void inchiKey(String text) {
        Matcher key = INCHI_KEY.matcher(text);
        if (key.find()) {
            inchiKey = Optional.of(key.group().toUpperCase(Locale.ROOT));
        }
    }

    void formula(String text) {
        if (FORMULA.matcher(text).matches()) {
            formula = Optional.of(text.replace(" ", ""));
        }
    }

    void spectrum(Spectrum ions) {
        spectrum = Optional.of(ions);
    }

    /**
     * Sets the GC column. Of several fields, such as its type and its name, the first that names a known phase is kept.
     */
    void column(String text, LibraryBuilder library) {
        remark(text);
        if (column.isEmpty()
                || library.phase(column).family().isEmpty()
                        && library.phase(text).family().isPresent()) {
            column = text;
        }
    }

    /** Takes groups such as "2 TMS" from a title or a field. "0 TMS" is the compound itself. */
    void derivative(String text) {
        if (derivative.isEmpty()) {
            derivative = GROUPS.matcher(text)
                    .results()
                    .filter(group -> !"0".equals(group.group(1)))
                    .map(group -> ", "
                            + Objects.requireNonNullElse(group.group(1), "n")
                                    .toLowerCase(Locale.ROOT)
                                    .replace('x', 'n') + group.group(2).toUpperCase(Locale.ROOT))
                    .collect(Collectors.joining());
        }
    }

    /** Reads a field that names the scale or the series of standards. */
    void scale(String text) {
        otherScale |= IndexScale.isOther(text);
    }

    boolean isOnOtherScale() {
        return otherScale;
    }

    /** Reads free text that may say which scale the indices are on. */
    void remark(String text) {
        otherScale |= IndexScale.mentionsEsters(text);
        mayBeLee |= IndexScale.mentionsLee(text);
    }

    void credit(String text) {
        credit = text;
    }

    void index(StatedIndex index) {
        if (!indices.contains(index)) {
            indices.add(index);
        }
    }

    private List<LibraryValue> values(LibraryBuilder library) {
        List<LibraryValue> values = new ArrayList<>();
        for (StatedIndex index : indices) {
            boolean offScale = otherScale || mayBeLee && index.value() < IndexScale.LARGEST_LEE_INDEX;
            library.value(index, index.phase().orElseGet(() -> library.phase(column)), offScale, credit)
                    .ifPresent(values::add);
        }
        return values;
    }

    void addTo(LibraryBuilder library) {
        List<LibraryValue> values = values(library);
        List<String> all = names.isEmpty() ? cas : names;
        if (all.isEmpty() || values.isEmpty() && spectrum.isEmpty()) {
            return;
        }
        // A derivative's record may bear its parent's name, CAS number and key. Only the index and the spectrum are
        // then the derivative's own.
        boolean parentNamed = !derivative.isEmpty()
                && !GROUPS.matcher(all.getFirst()).find()
                && !all.getFirst().contains("silyl");
        List<String> own =
                parentNamed ? all.stream().map(name -> name + derivative).toList() : all;
        library.add(new LibraryEntry(
                own.getFirst(),
                own.subList(1, own.size()),
                parentNamed ? List.of() : cas,
                parentNamed ? Optional.empty() : inchiKey,
                values,
                formula.filter(atoms -> !parentNamed
                        && (atoms.contains("Si")
                                || !GROUPS.matcher(own.getFirst()).find())),
                spectrum));
    }
}
