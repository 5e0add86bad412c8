package org.isovol.chemclipse.internal.adapter;

/** The host's public types that Isovol uses. */
enum HostType {
    CHROMATOGRAM("model.core.IChromatogram"),
    PEAK("model.core.IPeak"),
    PEAK_MODEL("model.core.IPeakModel"),
    SCAN("model.core.IScan"),
    SPECTRUM("msd.model.core.IIonProvider"),
    ION("msd.model.core.IIon"),
    SELECTION("model.selection.IChromatogramSelection"),
    TARGET("model.identifier.IIdentificationTarget"),
    INFORMATION("model.identifier.ILibraryInformation"),
    COMPARISON("model.identifier.IComparisonResult"),
    MARKER("model.identifier.IColumnIndexMarker"),
    COLUMN("model.columns.ISeparationColumn"),
    LADDER("model.columns.ISeparationColumnIndices"),
    RUNG("model.columns.IRetentionIndexEntry"),
    MSD_CHROMATOGRAM("msd.model.core.IChromatogramMSD"),
    MSD_PEAK("msd.model.implementation.ChromatogramPeakMSD"),
    MSD_MODEL("msd.model.core.IPeakModelMSD"),
    MSD_MODEL_CLASS("msd.model.implementation.PeakModelMSD"),
    MSD_APEX("msd.model.core.IPeakMassSpectrum"),
    MSD_APEX_CLASS("msd.model.implementation.PeakMassSpectrum"),
    ION_CLASS("msd.model.implementation.Ion"),
    CSD_CHROMATOGRAM("csd.model.core.IChromatogramCSD"),
    CSD_PEAK("csd.model.implementation.ChromatogramPeakCSD"),
    CSD_MODEL("csd.model.core.IPeakModelCSD"),
    CSD_MODEL_CLASS("csd.model.implementation.PeakModelCSD"),
    CSD_APEX_CLASS("csd.model.implementation.ScanCSD"),
    PROFILE("model.core.IPeakIntensityValues"),
    PROFILE_CLASS("model.implementation.PeakIntensityValues"),
    AREA_CLASS("model.implementation.IntegrationEntry"),
    MARKER_CLASS("model.identifier.ColumnIndexMarker"),
    COLUMNS("model.columns.SeparationColumnFactory"),
    UNDO_CONTEXTS("rcp.app.undo.UndoContextFactory"),
    EDIT("support.history.EditInformation"),
    EDITOR("ux.extension.ui.editors.IChromatogramEditor"),
    EDITOR_WIDGET("ux.extension.xxd.ui.swt.editors.ExtendedChromatogramUI"),
    TYPE_SUPPLIER("processing.supplier.IProcessTypeSupplier"),
    SUPPLIER("model.supplier.IChromatogramSelectionProcessSupplier"),
    CONTEXT("processing.supplier.ProcessExecutionContext"),
    CATEGORY("processing.DataCategory"),
    SETTINGS_PARSER("support.settings.parser.SettingsClassParser");

    private final String path;

    HostType(String path) {
        this.path = path;
    }

    String className() {
        return "org.eclipse.chemclipse." + path;
    }

    String simpleName() {
        return path.substring(path.lastIndexOf('.') + 1);
    }
}
