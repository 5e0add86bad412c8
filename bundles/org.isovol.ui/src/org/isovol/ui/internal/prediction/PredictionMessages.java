package org.isovol.ui.internal.prediction;

import org.eclipse.osgi.util.NLS;

/** The texts of this package, which {@link NLS} reads from {@code messages.properties}. */
final class PredictionMessages extends NLS {
    public static String PredictPage_typeCompoundOpen;
    public static String PredictPage_nameCasNumber;
    public static String PredictPage_predict;
    public static String PredictPage_openList;
    public static String PredictPage_openYourModel;
    public static String PredictPage_export;
    public static String PredictPage_compound;
    public static String PredictPage_phase;
    public static String PredictPage_index;
    public static String PredictPage_95Interval;
    public static String PredictPage_to;
    public static String PredictPage_modelWillAnswer;
    public static String PredictPage_openCompoundList;
    public static String PredictPage_openIndexModel;
    public static String PredictPage_readingTheModel;
    public static String PredictPage_readingTheModelLabel;
    public static String PredictPage_predicting;
    public static String PredictPage_predictingIndices;
    public static String PredictPage_structuresCompounds;
    public static String PredictPage_thesePredictionsNot;
    public static String PredictPage_nothingCouldPredicted;
    public static String PredictPage_exportPredictions;
    public static String PredictPage_tables;
    public static String PredictPage_exportingPredictions;
    public static String PredictPage_exportedTo;

    public static String PredictionPart_predict;
    public static String PredictionPart_trainOwnTable;

    public static String TrainPage_chooseTableIndices;
    public static String TrainPage_chooseTable;
    public static String TrainPage_phase;
    public static String TrainPage_suchDb5;
    public static String TrainPage_train;
    public static String TrainPage_stop;
    public static String TrainPage_predictWithIt;
    public static String TrainPage_saveModel;
    public static String TrainPage_saveUseValidation;
    public static String TrainPage_row;
    public static String TrainPage_compound;
    public static String TrainPage_measured;
    public static String TrainPage_predictedWithoutIt;
    public static String TrainPage_error;
    public static String TrainPage_remark;
    public static String TrainPage_openTrainingTable;
    public static String TrainPage_trainingOn;
    public static String TrainPage_training;
    public static String TrainPage_unusedRowsLargest;
    public static String TrainPage_trainingWasStopped;
    public static String TrainPage_enterPhaseThese;
    public static String TrainPage_saveIndexModel;
    public static String TrainPage_savingTheModel;
    public static String TrainPage_savedTo;
    public static String TrainPage_servesListsOpen;

    static {
        initializeMessages(PredictionMessages.class.getPackageName() + ".messages", PredictionMessages.class);
    }

    private PredictionMessages() {}
}
