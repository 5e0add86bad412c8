package org.isovol.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.Thesis;
import org.isovol.model.BadInputException;
import org.isovol.model.Column;
import org.isovol.model.Method;
import org.isovol.model.Partition;
import org.isovol.model.SoluteParameters;
import org.isovol.model.Units;
import org.isovol.retention.thermo.MethodSearch;
import org.isovol.retention.thermo.ThermoModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files of thermodynamic parameters, shelves, and the method fields that go with them. */
class ParameterFilesTest {
    private static final Path FORMATS = Example.root().resolve("tests/org.isovol.io.test/formats");

    @TempDir
    private Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("table.csv"), text);
    }

    private String fault(String text) throws IOException {
        Path file = file(text);
        return assertThrows(BadInputException.class, () -> ParameterFiles.read(file))
                .getMessage();
    }

    @Test
    void theKCentricFormGivesItsOwnEquation() throws IOException {
        Path file =
                file("\uFEFFName;CAS;Phase;Tchar;thetachar;DeltaCp;phi0;Source\nX;;ZB1ms;120,5;32,25;90;0,002;mine\n");
        assertTrue(ParameterFiles.holdsParameters(file));
        Partition partition = ParameterFiles.read(file).getFirst().partition();
        double tchar = 393.65;
        double c = 90 / Partition.GAS_CONSTANT;
        double logK = (c + tchar / 32.25) * (tchar / 350 - 1) + c * Math.log(350 / tchar) + Math.log(0.001 / 0.002);
        assertEquals(logK, Math.log(partition.retentionFactor(350, 250)), 1e-9);
        Partition.Characteristic back = partition.characteristic(125).orElseThrow();
        assertEquals(tchar, back.temperature(), 1e-6);
        assertEquals(32.25, back.theta(), 1e-6);
    }

    @Test
    void theThesissLayoutIsReadAsItIs() throws IOException {
        SoluteParameters read = ParameterFiles.read(
                        file("Name,CAS as printed,Phase,A,B,C\n\"1,2-x\",93-04-09,Rtx-5MS,-76.5,9252,10\n"))
                .getFirst();
        assertEquals(new Partition(-76.5, 9252, 10), read.partition());
        assertEquals("1,2-x", read.compound().name());
        assertEquals("table.csv", read.source());
    }

    @Test
    void format1KeepsOpeningAndBothOfItsFormsAgree() {
        List<SoluteParameters> saved = ParameterFiles.read(FORMATS.resolve("parameters-1.csv"));
        assertEquals(5, saved.size());
        assertEquals(
                Double.parseDouble(
                        Thesis.rows(FORMATS.resolve("parameters-1.csv")).get(1).get(3)),
                Units.celsius(saved.get(1)
                        .partition()
                        .characteristic(250)
                        .orElseThrow()
                        .temperature()),
                1e-3);
    }

    @Test
    void anIndexLibraryIsNoParameterFile() throws IOException {
        assertFalse(ParameterFiles.holdsParameters(file("Name,Phase,RI,C\nLimonene,DB-5,1030,10\n")));
        assertFalse(ParameterFiles.holdsParameters(folder.resolve("missing.csv")));
    }

    @Test
    void faultsNameTheRowAndTheColumn() throws IOException {
        assertTrue(fault("Name,Phase,A,B,C\ny,DB-5,1,,3\nz,DB-5,,2,3\n")
                .endsWith("row 1, column \"B\": the value is missing"));
        assertTrue(fault("Name,Phase,Tchar,thetachar,DeltaCp,phi0\nx,DB-5,,30,80,0.001\n")
                .contains("column \"Tchar\""));
        assertTrue(fault("Name,A,B,C\nx,1,2,3\n").contains("no column \"Phase\""));
        assertTrue(
                fault("Name,Phase,Tchar,thetachar,DeltaCp\nx,DB-5,100,30,80\n").contains("no column \"phi0\""));
        assertTrue(fault("Name,Phase,Tchar,thetachar,DeltaCp,phi0\nx,DB-5,100,30,80,250\n")
                .contains("column \"phi0\""));
        assertTrue(fault("Name,Phase,Tchar,thetachar,DeltaCp,phi0\nx,DB-5,100,0,80,0.001\n")
                .contains("column \"thetachar\""));
        assertTrue(fault("Name,Phase,A,B,C,Format\nx,DB-5,1,2,3,2\n").contains("newer Isovol"));
    }

    @Test
    void aShelfIsReadInItsUnits() throws IOException {
        MethodSearch.Stocked first =
                ColumnInventories.read(Thesis.file("shelf.csv")).getFirst();
        assertEquals(250, first.column().phaseRatio().orElseThrow(), 1e-9);
        assertEquals(Units.kelvin(330), first.hottest());
        Path wrong = file("Phase,Length (m),Diameter (mm),Film (µm)\nDB-5,30,250,0.25\n");
        assertTrue(assertThrows(BadInputException.class, () -> ColumnInventories.read(wrong))
                .getMessage()
                .contains("row 1, column \"Diameter (mm)\""));
    }

    @Test
    void aMethodKeepsItsPlumbing() {
        Method method = Methods.read(FORMATS.resolve("method-1-thermo.json"));
        assertEquals(new Column.Broadening(0.8, 0.02), method.column(1).broadening());
        assertEquals(10, method.column(2).heating().offset());
        assertEquals(20, method.modulator().secondFlow().orElseThrow() / Units.MILLILITRE_PER_MINUTE, 1e-9);
        assertEquals(0.3, method.modulator().delay());
        assertEquals(
                OptionalDouble.of(0.2),
                method.modulator().capillary().orElseThrow().length());
        assertEquals(
                OptionalDouble.of(Units.kelvin(250)),
                method.transferLine().orElseThrow().heating().fixed());
        assertEquals(method, Methods.parse(new String(Methods.json(method), StandardCharsets.UTF_8)));
        ThermoModel.check(method);
    }
}
