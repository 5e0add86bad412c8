package org.isovol.ui.internal.plane;

import org.eclipse.osgi.util.NLS;

/** The texts of this package, which {@link NLS} reads from {@code messages.properties}. */
final class PlaneMessages extends NLS {
    public static String FoldingControls_period;
    public static String FoldingControls_rightPeriodColumn;
    public static String FoldingControls_phaseShift;
    public static String FoldingControls_movesStartEach;
    public static String FoldingControls_theModulationPeriod;

    public static String NextSteps_exportPeaks;
    public static String NextSteps_signalNotShown;

    public static String PlaneView_resetZoom;

    public static String PreviewBar_method;
    public static String PreviewBar_closeTheSimulation;
    public static String PreviewBar_simulating;
    public static String PreviewBar_compound;
    public static String PreviewBar_simulatedModelIndices;

    public static String RunDrawing_drawing;

    public static String SimulationPart_rightClickPeak;
    public static String SimulationPart_scrollZoomDrag;
    public static String SimulationPart_scrollZoomDragPan;
    public static String SimulationPart_shiftDragMoves;
    public static String SimulationPart_resetZoom;
    public static String SimulationPart_export;
    public static String SimulationPart_whereWouldElute;
    public static String SimulationPart_typeCompoundsName;
    public static String SimulationPart_cannotPlacedLacks;
    public static String SimulationPart_cannotPlacedNeeds;
    public static String SimulationPart_pictureAsPng;
    public static String SimulationPart_pictureAsSvg;

    public static String Sliders_ramp;
    public static String Sliders_flow;
    public static String Sliders_period;

    public static String StyleControls_layers;
    public static String StyleControls_logIntensity;
    public static String StyleControls_sideBySide;
    public static String StyleControls_wrappedPeriod;
    public static String StyleControls_simulationAtOpacity;

    public static String Welcome_whichIdentificationsCannot;
    public static String Welcome_isovolFitsRetention;
    public static String Welcome_dropPeakList;
    public static String Welcome_newIsovolTutorial;
    public static String Welcome_methodLadderUse;
    public static String Welcome_simulateCompoundsUnder;
    public static String Welcome_openPeakList;

    static {
        initializeMessages(PlaneMessages.class.getPackageName() + ".messages", PlaneMessages.class);
    }

    private PlaneMessages() {}
}
