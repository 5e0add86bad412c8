package org.isovol.ui.internal.widgets;

import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.osgi.util.NLS;
import org.isovol.model.BadInputException;

/** Rewords an error about a method file's fields, such as "lengthM", in the terms of the method page. */
public final class MethodFieldNames {
    private static final Pattern FIELD =
            Pattern.compile("\"(columns\\[(\\d+)]|modulator|transferLine|carrier|oven|columns)(?:\\.(\\w+))?\"");
    private static final Map<String, String> WORDS = Map.ofEntries(
            Map.entry("phase", WidgetsMessages.MethodFieldNames_thePhase),
            Map.entry("lengthM", WidgetsMessages.MethodFieldNames_theLength),
            Map.entry("diameterMm", WidgetsMessages.MethodFieldNames_theDiameter),
            Map.entry("filmUm", WidgetsMessages.MethodFieldNames_theFilmThickness),
            Map.entry("gas", WidgetsMessages.MethodFieldNames_theCarrierGas),
            Map.entry("outlet", WidgetsMessages.MethodFieldNames_theOutlet),
            Map.entry("flowMlPerMin", WidgetsMessages.MethodFieldNames_aFlow),
            Map.entry("inletGaugeKPa", WidgetsMessages.MethodFieldNames_theInletPressure),
            Map.entry("secondFlowMlPerMin", WidgetsMessages.MethodFieldNames_theSecondFlow),
            Map.entry("modulator", WidgetsMessages.MethodFieldNames_theModulator),
            Map.entry("transferLine", WidgetsMessages.MethodFieldNames_theTransferLine),
            Map.entry("carrier", WidgetsMessages.MethodFieldNames_carrierGasOutlet),
            Map.entry("oven", WidgetsMessages.MethodFieldNames_anOvenProgram),
            Map.entry("columns", WidgetsMessages.MethodFieldNames_aColumn));

    private MethodFieldNames() {}

    public static BadInputException reworded(BadInputException fault) {
        String text = FIELD.matcher(fault.getMessage()).replaceAll(found -> {
            String part = found.group(2) == null
                    ? WORDS.get(found.group(1))
                    : NLS.bind(WidgetsMessages.MethodFieldNames_column, found.group(2));
            if (found.group(3) == null) {
                return part;
            }
            String field = WORDS.getOrDefault(found.group(3), found.group(3));
            return found.group(1).equals("carrier")
                    ? field
                    : NLS.bind(WidgetsMessages.MethodFieldNames_of, field, part);
        });
        return new BadInputException(text.replace(" in the method", ""), fault);
    }
}
