package org.isovol.core;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.isovol.fixtures.ExampleExport;
import org.junit.jupiter.api.Test;

/** The report knows where an index came from by the words that the libraries and the predictor give it. */
class MethodsTextTest {
    @Test
    void anExportWithNamesAloneCreditsTheLibraryAndThePredictor() {
        String page = new String(
                ValidationRequest.of(ExampleExport.file()).call().content(ResultFile.REPORT_HTML),
                StandardCharsets.UTF_8);
        for (String part : List.of(
                "taken from libraries [",
                "predicted from the structure (",
                "index predictor was trained on published values [",
                "from the match factor, ")) {
            assertTrue(page.contains(part), part);
        }
    }
}
