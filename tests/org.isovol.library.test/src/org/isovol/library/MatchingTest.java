package org.isovol.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isovol.fixtures.Runs;
import org.isovol.model.Compound;
import org.isovol.model.Identifiers;
import org.isovol.model.Method;
import org.isovol.model.PeakList;
import org.isovol.model.ReferenceIndex;
import org.junit.jupiter.api.Test;

class MatchingTest {
    private static LibraryEntry entry(String name, String cas, double index, String... synonyms) {
        return new LibraryEntry(
                name,
                List.of(synonyms),
                Names.cas(cas).stream().toList(),
                Optional.empty(),
                List.of(LibraryValue.measured(IndexPhase.FIRST, index, 10, "test")));
    }

    private static final References LIBRARY = ReferenceLibrary.references(List.of(ReferenceLibrary.of(
            "test",
            List.of(
                    entry("α-Terpinene", "99-86-5", 1017),
                    entry("γ-Terpinene", "99-85-4", 1060),
                    entry("(E)-2-Hexenal", "6728-26-3", 854, "Leaf aldehyde", "2-Hexenal"),
                    entry("Limonene", "138-86-3", 1030, "Dipentene"),
                    entry("p-Xylene", "106-42-3", 865),
                    entry("Glycine, 3TMS", "56-40-6", 1310, "Glycine"),
                    entry("Phenol, TMS derivative", "1529-17-5", 1055),
                    entry("Neral", "106-26-3", 1240, "Citral"),
                    entry("Geranial", "141-27-5", 1270, "Citral"),
                    entry("Linalool oxide", "5989-33-3", 1074),
                    entry("Linalool oxide", "14049-11-7", 1173),
                    entry("Myrcene", "78-70-6", 991),
                    entry("Linalool", "78-70-6", 1100),
                    entry("Permethrin", "52645-53-1", 2690),
                    entry("Naphthalene", "91-20-3", 1182),
                    entry("2,4,4'-Trichlorobiphenyl", "7012-37-5", 1860),
                    new LibraryEntry(
                            "Toluene",
                            List.of(),
                            List.of(),
                            Optional.of("YXFVVABEGXRONW-UHFFFAOYSA-N"),
                            entry("Toluene", "", 763).values())),
            List.of())));

    private static PeakList run(Compound... compounds) {
        return LIBRARY.complete(
                new PeakList(
                        "run",
                        Stream.of(compounds)
                                .map(compound -> Runs.peak(compound, 600, 1))
                                .toList()),
                Method.UNKNOWN);
    }

    private static Compound claim(String name, String cas) {
        return new Compound(name, Optional.of(cas), Optional.empty(), Optional.empty(), Optional.empty());
    }

    private static double index(Compound... compounds) {
        return run(compounds)
                .peaks()
                .getFirst()
                .compound()
                .index1()
                .map(ReferenceIndex::value)
                .orElse(0.0);
    }

    private static String remark(String name, String cas) {
        assertEquals(0, index(claim(name, cas)));
        return run(claim(name, cas)).reading().lookup().remarks().getOrDefault(name, "");
    }

    @Test
    void matchesByNumberNameAndSynonym() {
        assertEquals(1060, index(claim("?-Terpinene", "99854")));
        assertEquals(854, index(claim("leaf aldehyde", "")));
        assertEquals(1030, index(claim("Limonene", "138-86-4")));
        assertEquals(1030, index(claim("D-Limonene", "5989-27-5")));
        assertEquals(1055, index(claim("Silane, trimethylphenoxy-", "1529-17-5")));
        assertEquals(1310, index(claim("Glycine, 3TMS derivative", "5630-82-0")));
        assertEquals(1173, index(claim("Linalool oxide", "14049-11-7")));
        Identifiers key =
                new Identifiers(Optional.empty(), Optional.of("YXFVVABEGXRONW-UHFFFAOYSA-N"), Optional.empty());
        assertEquals(
                763,
                index(new Compound(
                        "Toluol", Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), key)));
    }

    @Test
    void anAmbiguousNameSaysSo() {
        assertEquals("the name is ambiguous: it could be α-Terpinene or γ-Terpinene", remark("?-Terpinene", ""));
        assertTrue(remark("Terpinene", "").contains("ambiguous"));
        assertTrue(remark("Xylene", "").contains("p-Xylene or another isomer"));
        assertTrue(remark("2-Hexenal", "").contains("(E)-2-Hexenal or another isomer"));
        assertTrue(remark("Citral", "").contains("Geranial (141-27-5) or Neral"));
        assertTrue(remark("Linalool oxide", "").contains("ambiguous"));
        assertTrue(remark("p-Xylene", "108-38-3").contains("under CAS 106-42-3, not 108-38-3"));
    }

    @Test
    void ofTwoEntriesWithOneNumberTheOneWithTheNameCounts() {
        assertEquals(1100, index(claim("Linalool", "78-70-6")));
        assertEquals(991, index(claim("Myrcene", "123-35-3")));
        assertEquals(1100, index(claim("Linalol", "78-70-6")));
        assertTrue(remark("Lavender alcohol", "78-70-6").contains("Linalool or Myrcene"));
        assertTrue(remark("Permethrin", "91-20-3").contains("not 91-20-3"));
    }

    @Test
    void findsTheNameWithinWhatIsWrittenAroundIt() {
        assertEquals(1030, index(Compound.named("Limonene (Dipentene)")));
        assertEquals(1030, index(Compound.named("Cinene $$ Dipentene")));
        assertEquals(1860, index(claim("13C12-PCB 28", "208263-76-7")));
        assertEquals(0, index(Compound.named("Limonene (dimer)")));
        assertEquals(0, index(Compound.named("Limonene isomer")));
    }

    @Test
    void anotherPeakOfACompoundGetsItsValueWithMoreRoom() {
        ReferenceIndex second = run(Compound.named("Permethrin (isomer 2)"))
                .peaks()
                .getFirst()
                .compound()
                .index1()
                .orElseThrow();
        assertEquals(2690, second.value());
        assertEquals(Math.hypot(10, 20), second.uncertainty(), 1e-9);
    }

    @Test
    void aDeuteratedStandardIsNotItsNativeFormEvenUnderThatNumber() {
        assertEquals(1182, index(claim("Naphthalene", "91-20-3")));
        assertEquals(0, index(claim("Naphthalene-d8", "91-20-3")));
    }

    @Test
    void windowsLosesOnlyTheGamma() {
        assertEquals(1060, index(Compound.named("?-Terpinene"), Compound.named("ß-Pinene")));
    }

    @Test
    void neverTakesAnIsomerOrADerivative() {
        assertEquals(0, index(claim("(Z)-2-Hexenal", "6728-26-3")));
        assertEquals(0, index(claim("β-Terpinene", "")));
        assertTrue(remark("α-Terpinene", "99-85-4").contains("not 99-85-4"));
        assertEquals(0, index(claim("Glycine", "56-40-6")));
        assertEquals(0, index(claim("Glycine, 2TMS", "56-40-6")));
        assertEquals(0, index(claim("Phenol", "108-95-2")));
    }
}
