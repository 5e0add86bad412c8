package org.isovol.library;

import org.isovol.model.Phase;

/** Stationary phases that are chemically the same, so that a compound has one retention index on all of them. */
public enum PhaseFamily {
    DIMETHYL("dimethyl", "DB-1"),
    PHENYL_5("5% phenyl", "DB-5"),
    PHENYL_20("20% phenyl", "Rtx-20"),
    PHENYL_35("35% phenyl", "DB-35"),
    PHENYL_50("50% phenyl", "DB-17"),
    CYANOPROPYLPHENYL_6("6% cyanopropylphenyl", "DB-624"),
    CYANOPROPYLPHENYL_14("14% cyanopropylphenyl", "DB-1701"),
    CYANOPROPYLPHENYL_50("50% cyanopropylphenyl", "DB-225"),
    CYANOPROPYL("biscyanopropyl", "SP-2560"),
    TRIFLUOROPROPYL("trifluoropropyl", "Rtx-200"),
    /** Polyethylene glycol, also where it is modified for acids (FFAP) or for amines. */
    WAX("wax", "DB-Wax");

    private final String label;
    private final String example;

    PhaseFamily(String label, String example) {
        this.label = label;
        this.example = example;
    }

    /** What a chemist calls the family. {@link Phases#family} knows it by this name too. */
    public String label() {
        return label;
    }

    /** Its best-known trade name. */
    public Phase example() {
        return new Phase(example);
    }
}
