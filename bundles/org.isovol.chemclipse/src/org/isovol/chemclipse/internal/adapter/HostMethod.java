package org.isovol.chemclipse.internal.adapter;

import static org.isovol.chemclipse.internal.adapter.Feature.CHART;
import static org.isovol.chemclipse.internal.adapter.Feature.FOLLOW;
import static org.isovol.chemclipse.internal.adapter.Feature.INDICES;
import static org.isovol.chemclipse.internal.adapter.Feature.NEW_PEAKS;
import static org.isovol.chemclipse.internal.adapter.Feature.PROCESS;
import static org.isovol.chemclipse.internal.adapter.Feature.READ;
import static org.isovol.chemclipse.internal.adapter.Feature.SPECTRA;
import static org.isovol.chemclipse.internal.adapter.Feature.UNDO;
import static org.isovol.chemclipse.internal.adapter.Feature.WRITE;
import static org.isovol.chemclipse.internal.adapter.HostType.AREA_CLASS;
import static org.isovol.chemclipse.internal.adapter.HostType.CATEGORY;
import static org.isovol.chemclipse.internal.adapter.HostType.CHROMATOGRAM;
import static org.isovol.chemclipse.internal.adapter.HostType.COLUMN;
import static org.isovol.chemclipse.internal.adapter.HostType.COLUMNS;
import static org.isovol.chemclipse.internal.adapter.HostType.COMPARISON;
import static org.isovol.chemclipse.internal.adapter.HostType.CONTEXT;
import static org.isovol.chemclipse.internal.adapter.HostType.CSD_APEX_CLASS;
import static org.isovol.chemclipse.internal.adapter.HostType.CSD_CHROMATOGRAM;
import static org.isovol.chemclipse.internal.adapter.HostType.CSD_MODEL;
import static org.isovol.chemclipse.internal.adapter.HostType.CSD_MODEL_CLASS;
import static org.isovol.chemclipse.internal.adapter.HostType.CSD_PEAK;
import static org.isovol.chemclipse.internal.adapter.HostType.EDIT;
import static org.isovol.chemclipse.internal.adapter.HostType.EDITOR;
import static org.isovol.chemclipse.internal.adapter.HostType.EDITOR_WIDGET;
import static org.isovol.chemclipse.internal.adapter.HostType.INFORMATION;
import static org.isovol.chemclipse.internal.adapter.HostType.ION;
import static org.isovol.chemclipse.internal.adapter.HostType.ION_CLASS;
import static org.isovol.chemclipse.internal.adapter.HostType.LADDER;
import static org.isovol.chemclipse.internal.adapter.HostType.MARKER;
import static org.isovol.chemclipse.internal.adapter.HostType.MARKER_CLASS;
import static org.isovol.chemclipse.internal.adapter.HostType.MSD_APEX;
import static org.isovol.chemclipse.internal.adapter.HostType.MSD_APEX_CLASS;
import static org.isovol.chemclipse.internal.adapter.HostType.MSD_CHROMATOGRAM;
import static org.isovol.chemclipse.internal.adapter.HostType.MSD_MODEL;
import static org.isovol.chemclipse.internal.adapter.HostType.MSD_MODEL_CLASS;
import static org.isovol.chemclipse.internal.adapter.HostType.MSD_PEAK;
import static org.isovol.chemclipse.internal.adapter.HostType.PEAK;
import static org.isovol.chemclipse.internal.adapter.HostType.PEAK_MODEL;
import static org.isovol.chemclipse.internal.adapter.HostType.PROFILE;
import static org.isovol.chemclipse.internal.adapter.HostType.PROFILE_CLASS;
import static org.isovol.chemclipse.internal.adapter.HostType.RUNG;
import static org.isovol.chemclipse.internal.adapter.HostType.SCAN;
import static org.isovol.chemclipse.internal.adapter.HostType.SELECTION;
import static org.isovol.chemclipse.internal.adapter.HostType.SETTINGS_PARSER;
import static org.isovol.chemclipse.internal.adapter.HostType.SPECTRUM;
import static org.isovol.chemclipse.internal.adapter.HostType.SUPPLIER;
import static org.isovol.chemclipse.internal.adapter.HostType.TARGET;
import static org.isovol.chemclipse.internal.adapter.HostType.TYPE_SUPPLIER;
import static org.isovol.chemclipse.internal.adapter.HostType.UNDO_CONTEXTS;

import java.io.File;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * Every method of the host that Isovol calls or implements, with the feature that needs it and what it must return.
 * Names that differ between hosts are separated by a bar, and "new" is a constructor.
 */
enum HostMethod {
    SELECTED_CHROMATOGRAM(READ, SELECTION, Object.class, "getChromatogram"),
    NAME(READ, CHROMATOGRAM, String.class, "getName"),
    FILE(READ, CHROMATOGRAM, File.class, "getFile"),
    CHANGES(READ, CHROMATOGRAM, Number.class, "getModCount"),
    HEADER(READ, CHROMATOGRAM, Map.class, "getHeaderDataMap"),
    PEAKS(READ, CHROMATOGRAM, List.class, "getPeaks"),
    SCANS(READ, CHROMATOGRAM, List.class, "getScans"),
    SCAN_TIME(READ, SCAN, Number.class, "getRetentionTime"),
    SCAN_SIGNAL(READ, SCAN, Number.class, "getTotalSignal"),
    SCAN_INDEX(READ, SCAN, Number.class, "getRetentionIndex"),
    TIME1(READ, SCAN, Number.class, "getRetentionTimeColumn1"),
    TIME2(READ, SCAN, Number.class, "getRetentionTimeColumn2"),
    MODEL(READ, PEAK, Object.class, "getPeakModel"),
    AREA(READ, PEAK, Number.class, "getIntegratedArea"),
    ACTIVE(READ, PEAK, Boolean.class, "isActiveForAnalysis"),
    TARGETS(READ, PEAK, Collection.class, "getTargets"),
    CLASSIFIERS(READ, PEAK, Collection.class, "getClassifiers|getClassifier"),
    DETECTOR(READ, PEAK, String.class, "getDetectorDescription"),
    DESCRIPTION(READ, PEAK, String.class, "getModelDescription"),
    APEX_TIME(READ, PEAK_MODEL, Number.class, "getRetentionTimeAtPeakMaximum"),
    APEX(READ, PEAK_MODEL, Object.class, "getPeakMaximum"),
    HEIGHT(READ, PEAK_MODEL, Number.class, "getPeakAbundance"),
    HEIGHT_AT(READ, PEAK_MODEL, Number.class, "getIntensity", int.class),
    PEAK_TIMES(READ, PEAK_MODEL, Collection.class, "getRetentionTimes"),
    RANKED(READ, TARGET, List.class, "getTargetsSorted", Collection.class, float.class),
    TARGET_INFORMATION(READ, TARGET, Object.class, "getLibraryInformation"),
    TARGET_COMPARISON(READ, TARGET, Object.class, "getComparisonResult"),
    IDENTIFIER(READ, TARGET, String.class, "getIdentifier"),
    VERIFIED(READ, TARGET, Boolean.class, "isVerified"),
    MATCH(READ, COMPARISON, Number.class, "getMatchFactor"),
    COMPOUND(READ, INFORMATION, String.class, "getName"),
    CAS(READ, INFORMATION, String.class, "getCasNumber"),
    SMILES(READ, INFORMATION, String.class, "getSmiles"),
    INCHI(READ, INFORMATION, String.class, "getInChI"),
    INCHI_KEY(READ, INFORMATION, String.class, "getInChIKey"),
    FORMULA(READ, INFORMATION, String.class, "getFormula"),
    COMMENTS(READ, INFORMATION, String.class, "getComments"),
    INDEX(READ, INFORMATION, Number.class, "getRetentionIndex"),

    MARKERS(INDICES, INFORMATION, Collection.class, "getColumnIndexMarkers"),
    MARKER_INDEX(INDICES, MARKER, Number.class, "getRetentionIndex"),
    MARKER_COLUMN(INDICES, MARKER, Object.class, "getSeparationColumn"),
    COLUMN_NAME(INDICES, COLUMN, String.class, "getName"),
    COLUMN_PHASE(INDICES, COLUMN, String.class, "getPhase"),
    COLUMN_TYPE(INDICES, COLUMN, Enum.class, "getSeparationColumnType"),
    RUNGS(INDICES, CHROMATOGRAM, Map.class, "getSeparationColumnIndices"),
    LADDER_COLUMN(INDICES, LADDER, Object.class, "getSeparationColumn"),
    RUNG_TIME(INDICES, RUNG, Number.class, "getRetentionTime"),
    RUNG_INDEX(INDICES, RUNG, Number.class, "getRetentionIndex"),

    IONS(SPECTRA, SPECTRUM, List.class, "getIons"),
    ION_MASS(SPECTRA, ION, Number.class, "getIon"),
    ION_ABUNDANCE(SPECTRA, ION, Number.class, "getAbundance"),

    EDITOR_SELECTION(FOLLOW, EDITOR, Object.class, "getChromatogramSelection"),
    SELECTED_PEAK(FOLLOW, SELECTION, Object.class, "getSelectedPeak"),
    SELECT_PEAK(FOLLOW, SELECTION, Object.class, "setSelectedPeak", PEAK),
    SHOWN_FROM(FOLLOW, SELECTION, Number.class, "getStartRetentionTime"),
    SHOWN_TO(FOLLOW, SELECTION, Number.class, "getStopRetentionTime"),
    SHOW(FOLLOW, SELECTION, Object.class, "setRangeRetentionTime", int.class, int.class),

    ADD_CLASSIFIER(WRITE, PEAK, Object.class, "addClassifier", String.class),
    REMOVE_CLASSIFIER(WRITE, PEAK, Object.class, "removeClassifier", String.class),
    SET_COMMENTS(WRITE, INFORMATION, Object.class, "setComments", String.class),
    SET_VERIFIED(WRITE, TARGET, Object.class, "setVerified", boolean.class),
    NEW_TARGET(
            WRITE, TARGET, Object.class, "createDefaultTarget", String.class, String.class, String.class, float.class),
    PUT_HEADER(WRITE, CHROMATOGRAM, Object.class, "putHeaderData", String.class, String.class),
    REMOVE_HEADER(WRITE, CHROMATOGRAM, Object.class, "removeHeaderData", String.class),
    HISTORY(WRITE, CHROMATOGRAM, Collection.class, "getEditHistory"),
    NEW_EDIT(WRITE, EDIT, Object.class, "new", String.class, String.class),
    SET_DIRTY(WRITE, CHROMATOGRAM, Object.class, "setDirty", boolean.class),

    NEW_ION(NEW_PEAKS, ION_CLASS, Object.class, "new", double.class, float.class),
    NEW_MSD_APEX(NEW_PEAKS, MSD_APEX_CLASS, Object.class, "new"),
    ADD_ION(NEW_PEAKS, MSD_APEX, Object.class, "addIon", ION, boolean.class),
    NEW_MSD_MODEL(NEW_PEAKS, MSD_MODEL_CLASS, Object.class, "new", MSD_APEX, PROFILE, float.class, float.class),
    NEW_MSD_PEAK(NEW_PEAKS, MSD_PEAK, Object.class, "new", MSD_MODEL, MSD_CHROMATOGRAM, String.class),
    NEW_CSD_APEX(NEW_PEAKS, CSD_APEX_CLASS, Object.class, "new", float.class),
    NEW_CSD_MODEL(NEW_PEAKS, CSD_MODEL_CLASS, Object.class, "new", SCAN, PROFILE, float.class, float.class),
    NEW_CSD_PEAK(NEW_PEAKS, CSD_PEAK, Object.class, "new", CSD_MODEL, CSD_CHROMATOGRAM, String.class),
    NEW_PROFILE(NEW_PEAKS, PROFILE_CLASS, Object.class, "new"),
    ADD_POINT(NEW_PEAKS, PROFILE, Object.class, "addIntensityValue", int.class, float.class),
    SET_TIME1(NEW_PEAKS, SCAN, Object.class, "setRetentionTimeColumn1", int.class),
    SET_TIME2(NEW_PEAKS, SCAN, Object.class, "setRetentionTimeColumn2", int.class),
    NEW_AREA(NEW_PEAKS, AREA_CLASS, Object.class, "new", double.class),
    SET_AREA(NEW_PEAKS, PEAK, Object.class, "setIntegratedArea", List.class, String.class),
    SET_DETECTOR(NEW_PEAKS, PEAK, Object.class, "setDetectorDescription", String.class),
    SET_DELETED(NEW_PEAKS, PEAK, Object.class, "setMarkedAsDeleted", boolean.class),
    SET_SMILES(NEW_PEAKS, INFORMATION, Object.class, "setSmiles", String.class),
    SET_INCHI(NEW_PEAKS, INFORMATION, Object.class, "setInChI", String.class),
    SET_INCHI_KEY(NEW_PEAKS, INFORMATION, Object.class, "setInChIKey", String.class),
    SET_FORMULA(NEW_PEAKS, INFORMATION, Object.class, "setFormula", String.class),
    SET_INDEX(NEW_PEAKS, INFORMATION, Object.class, "setRetentionIndex", float.class),
    NEW_COLUMN(NEW_PEAKS, COLUMNS, Object.class, "getSeparationColumn", String.class),
    NEW_MARKER(NEW_PEAKS, MARKER_CLASS, Object.class, "new", COLUMN, float.class),
    ADD_MARKER(NEW_PEAKS, INFORMATION, Object.class, "add", MARKER),
    ADD_PEAK(NEW_PEAKS, CHROMATOGRAM, Object.class, "addPeak", PEAK),
    CLEAR_PEAKS(NEW_PEAKS, CHROMATOGRAM, Object.class, "removeAllPeaks"),

    UNDO_CONTEXT(UNDO, UNDO_CONTEXTS, IUndoContext.class, "getUndoContext"),

    WIDGET_SELECTION(CHART, EDITOR_WIDGET, Object.class, "getChromatogramSelection"),

    SUPPLIERS(PROCESS, TYPE_SUPPLIER, Collection.class, "getProcessorSuppliers"),
    APPLY(PROCESS, SUPPLIER, Object.class, "apply", SELECTION, Object.class, CONTEXT),
    CATEGORY_OF(PROCESS, CATEGORY, Enum.class, "valueOf", String.class),
    NEW_PARSER(PROCESS, SETTINGS_PARSER, Object.class, "new", Class.class, Object.class),
    MONITOR(PROCESS, CONTEXT, IProgressMonitor.class, "getProgressMonitor"),
    INFORM(PROCESS, CONTEXT, Object.class, "addInfoMessage", String.class, String.class),
    WARN(PROCESS, CONTEXT, Object.class, "addWarnMessage", String.class, String.class),
    FAIL(PROCESS, CONTEXT, Object.class, "addErrorMessage", String.class, String.class);

    private final Feature feature;
    private final HostType type;
    private final Class<?> result;
    private final List<String> names;
    private final List<Object> parameters;

    /** Each parameter is a class or a {@link HostType}. */
    HostMethod(Feature feature, HostType type, Class<?> result, String names, Object... parameters) {
        this.feature = feature;
        this.type = type;
        this.result = result;
        this.names = List.of(names.split("\\|"));
        this.parameters = List.of(parameters);
    }

    Feature feature() {
        return feature;
    }

    /** The hosts of 2024 hand out a copy of their peaks, and have these methods. Later ones hand out the list. */
    boolean isOptional() {
        return this == ADD_PEAK || this == CLEAR_PEAKS;
    }

    HostType type() {
        return type;
    }

    Class<?> result() {
        return result;
    }

    List<String> names() {
        return names;
    }

    List<Object> parameters() {
        return parameters;
    }

    /** For messages, such as {@code IPeak.addClassifier(String)}. */
    String signature() {
        String name = names.contains("new") ? "new " + type.simpleName() : type.simpleName() + "." + names.getFirst();
        return parameters.stream()
                .map(parameter ->
                        parameter instanceof HostType own ? own.simpleName() : ((Class<?>) parameter).getSimpleName())
                .collect(Collectors.joining(", ", name + "(", ")"));
    }
}
