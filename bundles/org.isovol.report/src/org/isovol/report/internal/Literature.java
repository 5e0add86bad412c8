package org.isovol.report.internal;

import java.util.List;
import java.util.stream.Stream;

/** The publications that a methods paragraph can cite. */
enum Literature {
    INDEX_MODEL("Kakanopas et al., J. Chromatogr. A 1679 (2022) 463394.", ""),
    ASSIGNMENT("Williams and Lau, IEEE Trans. Aerosp. Electron. Syst. 50 (2014) 2942.", ""),
    ESSENTIAL_OILS(
            "Babushok et al., J. Phys. Chem. Ref. Data 40 (2011) 043101, as listed by Noviandy et al.",
            "Babushok et al. 2011"),
    FLAVOURS("Goodner, LWT 41 (2008) 951.", "Goodner 2008"),
    EXAMPLE_LISTS("P. Kakanopas, dissertation, Chulalongkorn University, 2021.", "Kakanopas 2021"),
    THERMODYNAMICS("K. Stevenson, thesis, University of Alberta, 2019.", ""),
    CONTAMINANTS("Veenaas, Linusson and Haglund, Anal. Bioanal. Chem. (2018), doi:10.1007/s00216-018-1415-x.", "");

    /** Those of the built-in predictor's training data that are publications. */
    static final List<Literature> TRAINING_DATA =
            List.of(ESSENTIAL_OILS, FLAVOURS, EXAMPLE_LISTS, THERMODYNAMICS, CONTAMINANTS);

    private final String citation;

    /** How the built-in library's values name it as their source; empty if none comes from it. */
    private final String label;

    Literature(String citation, String label) {
        this.citation = citation;
        this.label = label;
    }

    String citation() {
        return citation;
    }

    /** Those that the sources of some reference values name. */
    static List<Literature> namedIn(List<String> sources) {
        return Stream.of(values())
                .filter(work ->
                        !work.label.isEmpty() && sources.stream().anyMatch(source -> source.contains(work.label)))
                .toList();
    }
}
