package org.isovol.io.internal.libraries;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.isovol.io.internal.files.TextLines;
import org.isovol.library.IndexPhase;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;
import org.isovol.model.ReferenceIndex;

/** Reads records of "field: value" lines: NIST and MS-DIAL MSP, AMDIS MSL and MassBank. */
final class LibraryRecords {
    private static final int LONGEST_KEY = 40;
    private static final Set<String> NAMES = Set.of("name", "compoundname");
    private static final Pattern REMARK = Pattern.compile("(?<=[\\d)])\\s*+(?:\\(\\D++(?<=\\))|\\[\\D++|\\p{L}\\D*+)$");
    private static final Pattern INDEX =
            Pattern.compile("ri[12]?|lri|kovats|kovatsrti|kovatsindex|kovatsretentionindex|retentionindex");
    private static final Pattern SCALE =
            Pattern.compile("(?:ri|retentionindex|index)(?:type|scale|standards?|system|kind"
                    + "|method|markers?|calibration|reference)|scale");
    private static final Pattern WITHDRAWN = Pattern.compile("(?i)\\W*(?:deprecated|withdrawn|obsolete)\\b.*");
    private static final Pattern COMMENTED = Pattern.compile("(?i)\"([a-z"
            + " _]{2,40})=([^\"]*+)\"|"
            + "(?<![\\w\"])(ri|retention_?index|cas(?:no)?|inchikey|column)\\s?[=:]\\s?([^\\s\"|;]++)");

    private final LibraryBuilder library;
    private final UnaryOperator<BadInputException> place;
    private final Map<String, String> keys = new HashMap<>();
    private final Map<String, Optional<IndexHeading>> indexLabels = new HashMap<>();
    private EntryBuilder entry = new EntryBuilder();
    private IonLines ions = new IonLines();
    private Optional<BadInputException> fault = Optional.empty();
    private boolean deprecated;
    private boolean inSpectrum;
    private boolean spectrumEnded;

    private LibraryRecords(LibraryBuilder library, UnaryOperator<BadInputException> place) {
        this.place = place;
        this.library = library;
    }

    static boolean isFormat(List<String> start) {
        Set<String> labels = start.stream()
                .filter(line -> line.indexOf(':') > 0 && line.indexOf(':') <= LONGEST_KEY)
                .map(line -> line.substring(0, line.indexOf(':')))
                .collect(Collectors.toSet());
        Set<String> keys = labels.stream().map(LibraryRecords::key).collect(Collectors.toSet());
        return keys.contains("chname")
                || !Collections.disjoint(keys, NAMES)
                        && (keys.contains("numpeaks")
                                || labels.stream()
                                        .anyMatch(label ->
                                                IndexHeading.ofField(label).isPresent()));
    }

    /** Reads one file. {@code place} adds the file's name to an error, where the library is a folder of files. */
    static void read(Path file, LibraryBuilder library, UnaryOperator<BadInputException> place) {
        LibraryRecords records = new LibraryRecords(library, place);
        library.noteEncoding(TextLines.read(file, records::line));
        records.finish();
    }

    private static String key(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^a-z\\d]", "");
    }

    private void finish() {
        ions.spectrum().ifPresent(entry::spectrum);
        if (deprecated) {
            library.skipDeprecated();
        } else {
            fault.ifPresentOrElse(library::skip, () -> entry.addTo(library));
        }
        fault = Optional.empty();
        deprecated = false;
        ions = new IonLines();
        entry = new EntryBuilder();
        inSpectrum = false;
        spectrumEnded = false;
    }

    private void line(String line, int number) {
        if (inSpectrum && ions.add(line)) {
            return;
        }
        int colon = line.indexOf(':');
        if (colon < 1 || colon > LONGEST_KEY || Character.isDigit(line.charAt(0))) {
            spectrumEnded |= inSpectrum && line.isBlank();
            if (line.startsWith("//")) {
                finish();
            }
            return;
        }
        String label = line.substring(0, colon).strip();
        String key = keys.computeIfAbsent(label, LibraryRecords::key);
        String value = stripped(line.substring(colon + 1));
        if (startsRecord(key, value)) {
            finish();
        }
        try {
            field(label, key, value);
        } catch (BadInputException e) {
            fault = fault.or(() -> Optional.of(place.apply(e.in("line " + number))));
        }
    }

    /**
     * Whether a field starts the next record: it follows a finished spectrum, or is a second name or accession number.
     */
    private boolean startsRecord(String key, String value) {
        return spectrumEnded
                || NAMES.contains(key) && (entry.isNamed() || inSpectrum)
                || "accession".equals(key) && value.startsWith("MSBNK") && inSpectrum;
    }

    private static String stripped(String value) {
        return value.replace('\u00A0', ' ').strip();
    }

    private void field(String label, String key, String value) {
        switch (key) {
            case "name", "compoundname", "chname" -> name(value);
            case "synon", "synonym", "synonyms" -> synonym(value);
            case "numpeaks", "pknumpeak" -> {
                inSpectrum = true;
                ions.expect(value);
            }
            case "comment", "comments", "note", "notes", "remark", "remarks" -> comment(value);
            case "chlink", "acchromatography", "msfocusedion", "msdataprocessing", "acmassspectrometry" ->
                subfield(value);
            case "recordtitle" -> {
                deprecated |= WITHDRAWN.matcher(value).matches();
                entry.derivative(value.substring(value.indexOf(';') + 1));
            }
            case "columnindex" -> columnIndex(value.split("\t"));
            case "authors" -> entry.credit(value);
            default -> property(label, key, value);
        }
    }

    /**
     * Reads ChemClipse's ColumnIndex field: the index, the column's name, type and packing, the kind of index, two
     * sizes and the phase. Lee indices are skipped.
     */
    private void columnIndex(String[] parts) {
        if (parts.length < 2) {
            return;
        }
        if (parts.length > 4 && IndexScale.isOther(parts[4])) {
            library.skipOtherScale();
            return;
        }
        IndexPhase named = library.phase(parts[1]);
        IndexPhase coated = parts.length > 7 ? library.phase(parts[7]) : named;
        IndexPhase phase = named.family().isEmpty() && coated.family().isPresent() ? coated : named;
        indexIfReadable(parts[0].strip(), Optional.of(phase));
    }

    /** A title of the Golm Metabolome Database names the ladder that its index was measured against. */
    private void name(String title) {
        if (title.contains("_FAME_")) {
            entry.scale("FAME");
        }
        entry.name(title);
    }

    /** MassBank puts a second tag before the value. */
    private void subfield(String text) {
        String[] parts = text.split("\\s+", 2);
        property(parts[0], keys.computeIfAbsent(parts[0], LibraryRecords::key), parts.length > 1 ? parts[1] : "");
    }

    /** NIST and Golm keep other fields among the synonyms. */
    private void synonym(String value) {
        int colon = value.indexOf(": ");
        if (colon > 0) {
            property(
                    value.substring(0, colon),
                    key(value.substring(0, colon)),
                    value.substring(colon + 1).strip());
        } else if (value.startsWith("$:")) {
            entry.inchiKey(value);
        } else if (!value.startsWith("##") && entry.isNamed()) {
            entry.name(value);
        }
    }

    private void property(String label, String key, String value) {
        switch (key) {
            case "cas", "casno", "casnumber", "casrn" -> entry.cas(value);
            case "inchikey" -> entry.inchiKey(value);
            case "formula", "form", "chformula", "molecularformula" -> entry.formula(value);
            case "instrumenttype", "acinstrumenttype", "ionization", "ionisation", "spectrumtype", "mstype" ->
                ions.technique(value);
            case "mslevel" -> ions.technique("MS" + value);
            case "column", "columnname", "columntype", "phase", "stationaryphase" -> entry.column(value, library);
            case "derivative", "derivativetype", "derivatization", "derivatizationtype" -> entry.derivative(value);
            case "deprecated" -> deprecated |= !value.matches("(?i)|false|no|0");
            default -> {
                if (SCALE.matcher(key).matches()) {
                    entry.scale(value);
                } else {
                    indexLabels
                            .computeIfAbsent(label, IndexHeading::ofField)
                            .ifPresent(kind -> index(label, key, kind, value));
                }
            }
        }
    }

    /** A field with one of the usual names must hold an index. Any other is passed over if it does not. */
    private void index(String label, String key, IndexHeading kind, String value) {
        Matcher remark = REMARK.matcher(value);
        boolean remarked = remark.find();
        if (kind.otherScale() || remarked && IndexScale.isOther(remark.group())) {
            library.skipOtherScale();
            return;
        }
        Optional<IndexPhase> phase = kind.phase(library);
        Optional<List<StatedIndex>> indices =
                IndexText.field(remarked ? remark.replaceFirst("") : value, phase, library);
        if (INDEX.matcher(key).matches() && indices.isEmpty()) {
            throw new BadInputException(
                    "field " + Faults.quote(label) + ": " + Faults.quote(value) + " is not a retention index");
        }
        indices.orElse(List.of()).stream()
                .filter(index -> INDEX.matcher(key).matches() || index.value() >= ReferenceIndex.MIN)
                .forEach(index -> entry.index(kind.qualified(index)));
    }

    /** Reads "key=value" items from a comment. It is free text, so what cannot be read is ignored. */
    private void comment(String text) {
        entry.remark(text);
        deprecated |= WITHDRAWN.matcher(text).matches();
        if (text.indexOf('=') < 0 && text.indexOf(':') < 0) {
            return;
        }
        IndexText.within(text, library).forEach(entry::index);
        for (Matcher item = COMMENTED.matcher(text); item.find(); ) {
            int group = item.group(1) == null ? 3 : 1;
            String key = keys.computeIfAbsent(item.group(group), LibraryRecords::key);
            if (INDEX.matcher(key).matches()) {
                indexIfReadable(item.group(group + 1), Optional.empty());
            } else {
                property(item.group(group), key, item.group(group + 1));
            }
        }
    }

    private void indexIfReadable(String text, Optional<IndexPhase> phase) {
        IndexText.field(text, phase, library).ifPresent(indices -> indices.forEach(entry::index));
    }
}
