package org.isovol.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NamesTest {
    private static final String SAME = """
            α-Pinene | a-Pinene | .alpha.-Pinene | ALPHA-PINENE | alpha pinene
            α-Pinene | Î±-Pinene | à-Pinene | Pinene <alpha-> | Pinene, α-
            α-Pinene | (-)-α-Pinene | (1R)-(+)-alpha-Pinene | (±)-α-Pinene
            α-Pinene | Α-PINENE | α‑Pinene | (.+/-.)-.alpha.-Pinene
            β-Myrcene | ß-Myrcene | b-Myrcene | SS-MYRCENE | â-Myrcene | ¦Â-Myrcene | &beta;-Myrcene | Myrcene (beta)
            γ-Terpinene | g-Terpinene | ç-Terpinene | gamma-Terpinene
            δ-Cadinene | d-Cadinene | (+)-δ-Cadinene
            τ-Cadinol | t-Cadinol | .tau.-Cadinol
            Limonene | D-Limonene | dl-Limonene | (R)-(+)-Limonene | l-limonene | Limonene, (S)- | Limonene (CAS)
            (E)-2-Hexenal | 2-Hexenal, (E)- | trans-2-Hexenal | (2E)-hex-2-enal
            (E)-2-Hexenal | 2E-Hexenal | Hexenal <2E-> | 2-Hexenal (E) | E-2-hexenal
            (E,Z)-2,6-Nonadienal | 2,6-Nonadienal, (2E,6Z)- | trans-2,cis-6-Nonadienal
            (E,Z)-2,6-Nonadienal | (2E,6Z)-nona-2,6-dienal | trans,cis-2,6-nonadienal
            (Z)-3-Hexenyl acetate | 3-Hexen-1-ol, acetate, (Z)- | cis-3-Hexenyl acetate | (Z)-hex-3-en-1-yl acetate
            Ethyl 2-methylbutanoate | Butanoic acid, 2-methyl-, ethyl ester
            Ethyl 2-methylbutanoate | ethyl 2-methylbutyrate | 2-Methylbutanoic acid ethyl ester
            Methyl palmitate | Hexadecanoic acid, methyl ester | Palmitic acid methyl ester
            Isoamyl acetate | 1-Butanol, 3-methyl-, acetate | 3-Methylbutyl acetate | Acetic acid, 3-methylbutyl ester
            2-Ethyl-5-methylpyrazine | Pyrazine, 2-ethyl-5-methyl-
            2-Ethyl-5-methylpyrazine | 5-Methyl-2-ethyl pyrazine | PYRAZINE,2-ETHYL-5-METHYL
            1-Octen-3-ol | Oct-1-en-3-ol | 1-octen-3-ol, (R)-
            1-Hexanol | Hexan-1-ol | n-Hexanol
            Hexadecanoic acid | n-Hexadecanoic acid | palmitic  acid
            2,4-Di-tert-butylphenol | Phenol, 2,4-bis(1,1-dimethylethyl)- | 2,4-di-t-butylphenol
            1,4-Dichlorobenzene | p-Dichlorobenzene | Benzene, 1,4-dichloro-
            4-Ethylphenol | p-Ethylphenol | Phenol, 4-ethyl-
            Benzo[a]pyrene | Benzo(a)pyrene | benzo [a] pyrene
            L-Alanine, 2TMS derivative | Alanine (2TMS) | alanine 2 TMS | DL-Alanine_2TMS
            Hexanoic acid, TMS derivative | Hexanoic acid, trimethylsilyl ester | Hexanoic acid (1TMS)
            (1R,2S,5R)-Menthol | (1S,2R,5S)-Menthol
            α-Pinene | ÃŽÂ±-Pinene | Œ±-Pinene | &#945;-Pinene | <U+03B1>-Pinene | <i>α</i>-Pinene
            α-Pinene | $\\alpha$-Pinene | α-Pinene<sup>a</sup>
            p-Cymene | *p*-Cymene | _p_-Cymene | \\textit{p}-Cymene
            Octanal | Octanal (CAS 124-13-0) | Octanal: 2 | blob12_g48_Octanal | Octanal (tentative) | Octanal?
            Octanal | NIST: Octanal | Wiley9_Octanal | Library hit: Octanal
            Octanal | Octanal - confirmed by standard | Octanal_Standard | Octanal [NIST] | 12. Octanal | Octanal $$ C8
            Octanal | Putative octanal | Octanal (IS) | Octanal RI 1004 | [454] octanal [7.5] | Octanal, n- | z octanal
            Alanine, 2TMS | L-Alanine; GC-EI-TOF; MS; 2 TMS | alanine TMS2x | alanine 2TMS major
            Alanine, 2TMS | M900001_A110901-101-xxx_NA_1104,00_TRUE_VAR5_ALK_Alanine (2TMS)
            Glucose (1MEOX) (5TMS) MP | D-Glucose, 5TMS, methyloxime | Glucose MeOX 5TMS
            PCB 33 | CB-033 | 2',3,4-Trichlorobiphenyl | 1,1'-Biphenyl, 2,3',4'-trichloro- | 2',3,4-TriCB
            BDE-47 | PBDE 47 | 2,2',4,4'-Tetrabromodiphenyl ether | 2,2',4,4'-TetraBDE
            2,3,7,8-TCDD | 2378-TCDD | PCDD 48 | Dibenzo[b,e][1,4]dioxin, 2,3,7,8-tetrachloro-
            C18:1n9c | Methyl oleate | 9-Octadecenoic acid (Z)-, methyl ester | FAME 18:1 Δ9c
            D5 | Cyclopentasiloxane, decamethyl- | Siloxane D5
            Docosane-d46 | dC22 | C22D46 | (2H46)Docosane | d46-n-Docosane
            (2R,3R)-Butanediol | (2S,3S)-Butanediol
            """;

    private static final String DIFFERENT = """
            α-Pinene | β-Pinene | á-Pinene | Pinene | α-Pinene oxide
            (E)-2-Hexenal | (Z)-2-Hexenal | 2-Hexenal | (E)-3-Hexenal | (E)-2-Hexenol | Hexanal
            (E,Z)-2,4-Decadienal | (Z,E)-2,4-Decadienal | (E,E)-2,4-Decadienal | 2,4-Decadienal
            (1R,2S,5R)-Menthol | (1S,2S,5R)-Menthol | Isomenthol | Menthol
            (2R,3R)-Butanediol | (2R,3S)-Butanediol | meso-Butanediol
            o-Xylene | m-Xylene | p-Xylene | Xylene
            1,2-Dimethylnaphthalene | 12-Dimethylnaphthalene | 1,3-Dimethylnaphthalene | 2-Ethylnaphthalene
            2-Ethyl-5-methylpyrazine | 2-Ethyl-6-methylpyrazine | 2-Methyl-6-propylpyrazine
            1-Ethyl-2,4-dimethylbenzene | 2-Ethyl-1,4-dimethylbenzene | 4-Ethyl-1,2-dimethylbenzene
            Ethyl butanoate | Butyl acetate | Butanoic acid | Ethyl isobutyrate | Butanoic acid, 2-ethyl-
            Methyl phenylacetate | Acetic acid, methylphenyl ester | Benzyl acetate
            2-Methylthiophenol | Phenol, 2-(methylthio)-
            N-Methylaniline | Methylaniline | 2-Methylaniline | O-Methylaniline hydrochloride
            N-Methylpyrrole | Methylpyrrole
            N-Acetylglucose | Acetylglucose
            Alanine | Alanine, 2TMS | Alanine, 3TMS | β-Alanine, 2TMS | Alanine, 2TBDMS
            Benzo[a]pyrene | Benzo[e]pyrene | Benzopyrene
            Benzo[b]fluoranthene | Benzo[k]fluoranthene | Benzo[j]fluoranthene
            Germacrene A | Germacrene B | Germacrene D | Germacrene
            endo-Borneol | exo-Borneol
            Butylbenzene | tert-Butylbenzene | sec-Butylbenzene | Isobutylbenzene
            o,p'-DDT | p,p'-DDT
            PCB 28 | PCB 2 | PCB 128
            Toluene | Toluene-d8 | Toluene-d3 | Toluene-13C6
            Glucose (1MEOX) (5TMS) MP | Glucose (1MEOX) (5TMS) BP | Glucose (5TMS) | Glucose, nTMS
            Permethrin isomer 1 | Permethrin isomer 2 | Permethrin
            Peak 1 | Peak 2 | Unknown 1 | Unknown 2 | Unknown_12 | Unknown_13 | Peak #12 | Peak #13
            Glycine, N-(trimethylsilyl)- | Glycine, trimethylsilyl ester
            Vitamin D2 | Vitamin D3
            C18:1n9c | C18:1n9t | C18:1n7c | C18:0 | C18
            2-Hexanol | 3-Hexanol | 1-Hexanol | Cyclohexanol | Hexanol
            2-Hexen-1-ol | 1-Hexen-2-ol | 2-Hexen-4-ol
            Decalin, cis- | Decalin, trans- | Decalin
            """;

    private static List<String> keys(String line) {
        return Stream.of(line.split(" \\| ")).map(Names::key).distinct().toList();
    }

    @Test
    void spellingsOfOneCompoundShareAKey() {
        assertEquals(
                List.of(),
                SAME.lines()
                        .map(NamesTest::keys)
                        .filter(keys -> keys.size() > 1)
                        .toList());
    }

    @Test
    void isomersAndDerivativesNeverDo() {
        assertEquals(
                List.of(),
                DIFFERENT
                        .lines()
                        .filter(line -> keys(line).size() < line.split(" \\| ").length)
                        .toList());
    }

    @Test
    void anyTextHasAKey() {
        SplittableRandom random = new SplittableRandom(5);
        List<String> parts = List.of(
                "(",
                ")",
                ",",
                "-",
                " ",
                "E",
                "R",
                "2",
                "cis",
                "α",
                "ester",
                "ic acid",
                "ol",
                "<",
                ">",
                "$",
                "\\",
                "?",
                "n",
                "methyl",
                "TMS",
                "_",
                "C18:1",
                "PCB",
                "-d8",
                "isomer",
                "[",
                "]",
                "; ",
                "boronate");
        for (int i = 0; i < 5000; i++) {
            String name = random.ints(random.nextInt(12), 0, parts.size())
                    .mapToObj(parts::get)
                    .collect(Collectors.joining());
            assertEquals(Names.key(name), Names.key(" " + name.toUpperCase(Locale.ROOT)), name);
            assertEquals(name.isBlank(), Names.shown(name).isBlank(), name);
        }
    }

    @Test
    void aReaderSeesGreekLettersAndNoLibraryCodes() {
        assertEquals(
                List.of(
                        "β-Pinene",
                        "α-Pinene (tentative)",
                        "Cholest-5-en-3β-ol",
                        "Alanine (2TMS)",
                        "L-Valine, 2 TMS",
                        "Limonene",
                        "Deltamethrin",
                        "Bisphenol A"),
                Stream.of(
                                "ß-Pinene",
                                "a-Pinene (tentative)",
                                "Cholest-5-en-3.beta.-ol",
                                "M900001_A110901-101-xxx_NA_1104,00_TRUE_VAR5_ALK_Alanine (2TMS)",
                                "L-Valine; GC-EI-TOF; MS; 2 TMS",
                                "Limonene (CAS) $$ Dipentene",
                                "Deltamethrin",
                                "Bisphenol A")
                        .map(Names::shown)
                        .toList());
    }

    @Test
    void aReaderSeesGreekLettersAndMarkupAsTheyWereTyped() {
        for (String name : List.of("Δ9-THC", "18:2 Δ9c,11t", "C18:3 ω3", "α Pinene", "<i>α</i>-Pinene", "<B>x</B>")) {
            assertEquals(name, Names.shown(name));
        }
        assertEquals("<i>trans</i>-β-Ocimene", Names.shown("<i>trans</i>-.beta.-Ocimene (CAS)"));
    }

    @Test
    void theOtherNamesOfAFileTellALostLetter() {
        assertEquals("β-Pinene", Names.among(List.of("à-Thujene")).apply("á-Pinene"));
        assertEquals("α-Pinene", Names.among(List.of("â-Myrcene")).apply("á-Pinene"));
        assertEquals("γ-Terpinene", Names.among(List.of("a-Thujene")).apply("?-Terpinene"));
        assertEquals("?-Terpinene", Names.among(List.of("?-Thujene")).apply("?-Terpinene"));
    }

    @Test
    void casNumbersNeedTheirCheckDigit() {
        for (String text : List.of("7732-18-5", "7732185", "007732-18-5", " 7732–18–5 ", "'7732-18-5")) {
            assertEquals(Optional.of("7732-18-5"), Names.cas(text), text);
        }
        for (String text : List.of("7732-18-4", "0-00-0", "0-0-0", "-1", "", "water")) {
            assertEquals(Optional.empty(), Names.cas(text), text);
        }
    }
}
