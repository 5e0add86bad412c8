package org.isovol.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class ColumnMappingTest extends WorkbenchCase {
    @Test
    void columnsAndUnitsAreChosenWhereTheHeaderDoesNotTell() throws IOException {
        ui.choosing(Files.writeString(folder.resolve("run.csv"), "Stoff;Zeit\nHexanal;120\nNonanal;300\n"))
                .click("Open peak list…");
        ui.sees("name the column of times");
        ui.choose("column-rt1", "Zeit");
        ui.sees("name the column of compounds");
        ui.choose("column-name", "Stoff");
        ui.sees("needs a unit");
        assertFalse(ui.isEnabled("Next >"));
        ui.choose("rt1Unit", "s");
        ui.sees("2 peaks, of which 2 are named");
        assertEquals(List.of("2.00", "5.00"), ui.column("preview", 1));
        assertTrue(ui.isEnabled("Next >"));
        ui.click("Cancel");
    }
}
