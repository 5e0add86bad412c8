package org.isovol.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PhasesTest {
    private static void assertFamily(PhaseFamily family, String... names) {
        for (String name : names) {
            assertEquals(Optional.of(family), Phases.family(name), name);
        }
    }

    @Test
    void knowsTradeNamesHoweverTheyAreWritten() {
        assertFamily(
                PhaseFamily.DIMETHYL,
                "ZB1ms",
                "se 30",
                "OV-101",
                "StdNP",
                "CP-Sil 5 CB",
                "DB-1MS UI",
                "Methyl Silicone");
        assertFamily(
                PhaseFamily.PHENYL_5,
                "HP-5MS",
                "Rxi®-5Sil MS",
                "RXI5SILMS",
                "SemiStdNP",
                "CP-SIL 8 CB LOW BLEED/MS",
                "SLB5ms",
                "Rxi-5 Sil",
                "VAR5");
        assertFamily(PhaseFamily.PHENYL_35, "DB-35ms UI", "Rxi-35Sil MS");
        assertFamily(PhaseFamily.PHENYL_50, "Rxi-17Sil MS", "BPX50", "DB–17", "HP-50+");
        assertFamily(PhaseFamily.CYANOPROPYLPHENYL_14, "DB-1701", "BP-10");
        assertFamily(PhaseFamily.TRIFLUOROPROPYL, "Rtx-200MS", "DB-210");
        assertFamily(
                PhaseFamily.WAX, "Stabilwax", "FFAP", "SUPELCOWAX 10", "StdPolar", "HP-INNOWAX", "BP20", "TRB-WAX");
    }

    @Test
    void findsThePhaseInAColumnsLabelOrChemistry() {
        assertFamily(
                PhaseFamily.PHENYL_5,
                "Agilent J&W DB-5ms Ultra Inert, 30 m x 0.25 mm, 0.25 µm",
                "InertCap 5MS/NP 0.25 mm x 30 m",
                "(5%-Phenyl)-methylpolysiloxane",
                "5 % diphenyl / 95 % dimethyl polysiloxane",
                "Semi-standard non-polar");
        assertFamily(PhaseFamily.DIMETHYL, "100% dimethylpolysiloxane", "HP-1 50 m", "30 m DB-1, 1 µm");
        assertFamily(PhaseFamily.PHENYL_50, "50% phenyl polysilphenylene-siloxane", "Restek Rxi-17 1.5 m");
        assertFamily(
                PhaseFamily.CYANOPROPYLPHENYL_14,
                "7% cyanopropyl 7% phenyl polysiloxane",
                "(14%-cyanopropyl-phenyl)-methylpolysiloxane");
        assertFamily(PhaseFamily.WAX, "polyethylene glycol, acid-modified");
    }

    @Test
    void doesNotGuess() {
        for (String name : List.of(
                "SLB-IL60",
                "DB-170",
                "Rt-βDEXsm",
                "DB-XLB",
                "65% phenyl methylpolysiloxane",
                "DB-5 x DB-Wax",
                "unknown",
                "")) {
            assertEquals(Optional.empty(), Phases.family(name), name);
        }
    }

    @Test
    void everyNameHasOneFamily() {
        assertTrue(Phases.names().size() > 300);
        Phases.names().forEach(name -> assertTrue(Phases.family(name).isPresent(), name));
        for (PhaseFamily family : PhaseFamily.values()) {
            assertFamily(family, family.label(), family.example().name());
        }
    }

    @Test
    void anUnknownNameGetsSuggestions() {
        assertEquals("Stabilwax", Phases.suggestions("Stabilwx").getFirst());
        assertEquals("Rxi-17Sil MS", Phases.suggestions("Rix-17Sil MS").getFirst());
        assertTrue(Phases.advice("BD-5").orElseThrow().contains("DB-5"));
        assertTrue(Phases.advice("something else").orElseThrow().contains("name an equivalent"));
        assertEquals(Optional.empty(), Phases.advice("DB-5"));
    }
}
