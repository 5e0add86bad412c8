package org.isovol.ui.internal.widgets;

import org.eclipse.osgi.util.NLS;

/** The texts of this package, which {@link NLS} reads from {@code messages.properties}. */
final class WidgetsMessages extends NLS {
    public static String CompoundField_noReferenceIndices;
    public static String CompoundField_typedIn;
    public static String CompoundField_index;

    public static String MethodFieldNames_thePhase;
    public static String MethodFieldNames_theLength;
    public static String MethodFieldNames_theDiameter;
    public static String MethodFieldNames_theFilmThickness;
    public static String MethodFieldNames_theCarrierGas;
    public static String MethodFieldNames_theOutlet;
    public static String MethodFieldNames_aFlow;
    public static String MethodFieldNames_theInletPressure;
    public static String MethodFieldNames_theSecondFlow;
    public static String MethodFieldNames_theModulator;
    public static String MethodFieldNames_theTransferLine;
    public static String MethodFieldNames_carrierGasOutlet;
    public static String MethodFieldNames_anOvenProgram;
    public static String MethodFieldNames_aColumn;
    public static String MethodFieldNames_column;
    public static String MethodFieldNames_of;

    public static String PhaseField_unknownPhase;

    public static String TableColumns_verdict;
    public static String TableColumns_name;
    public static String TableColumns_firstIRef;
    public static String TableColumns_secondIRef;
    public static String TableColumns_probability;
    public static String TableColumns_evidence;

    public static String TextDialog_copy;
    public static String TextDialog_close;

    public static String Widgets_mustNumber;
    public static String Widgets_enter;

    static {
        initializeMessages(WidgetsMessages.class.getPackageName() + ".messages", WidgetsMessages.class);
    }

    private WidgetsMessages() {}
}
