package org.isovol.io.internal;

import java.util.List;
import java.util.stream.Stream;

/** The columns that Isovol reads, each with the headings it goes by. */
public enum Field {
    NAME("Name", "compound", "compoundname"),
    CAS("CAS", "casno", "casnumber", "casrn"),
    SMILES("SMILES"),
    TIME1("RT1", "1tr", "rt", "retentiontime"),
    TIME2("RT2", "2tr"),
    INDEX1("RI1", "ri", "retentionindex"),
    INDEX2("RI2"),
    AREA("Area"),
    WIDTH1("Width1", "fwhm1"),
    WIDTH2("Width2", "fwhm2"),
    CARBON("Carbon number", "carbons", "carbon"),
    TIME("Time", "rt", "retentiontime", "scanacquisitiontime"),
    INTENSITY("Intensity", "totalintensity", "tic", "signal", "abundance", "response");

    private final String title;
    private final List<String> keys;

    Field(String title, String... others) {
        this.title = title;
        keys = Stream.concat(Stream.of(Heading.of(0, title).key()), Stream.of(others))
                .toList();
    }

    /** The heading in the manual. */
    public String title() {
        return title;
    }

    /** The headings that match, by the best of its names that any has. */
    List<Heading> in(List<Heading> headings) {
        return keys.stream()
                .map(key -> headings.stream()
                        .filter(heading -> heading.key().equals(key))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    boolean isNumeric() {
        return this != NAME && this != CAS && this != SMILES;
    }
}
