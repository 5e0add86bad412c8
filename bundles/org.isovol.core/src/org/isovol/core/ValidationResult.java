package org.isovol.core;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.isovol.io.Methods;
import org.isovol.io.Models;
import org.isovol.io.Sources;
import org.isovol.io.peaks.ColumnMapping;
import org.isovol.library.Background;
import org.isovol.model.BadInputException;
import org.isovol.model.cache.Lazy;
import org.isovol.report.CsvReports;
import org.isovol.report.Provenance;
import org.isovol.report.Reports;
import org.isovol.structure.LibrarySuggester;
import org.isovol.validation.Judgement;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.isovol.validation.Suggestions;

/** The verdicts on a run, and the tables and reports that can be made of them. Immutable. */
public final class ValidationResult {
    private final Review review;
    private final ReferenceData references;
    private final Set<Background> hidden;
    private final List<Path> inputFiles;
    private final Optional<TableOrigin> origin;
    private final Supplier<Provenance> provenance;
    private final Lazy<Suggestions> suggestions;

    ValidationResult(
            Review review,
            ReferenceData references,
            Set<Background> hidden,
            List<Path> inputFiles,
            Optional<TableOrigin> origin,
            Supplier<Provenance> provenance) {
        this.review = review;
        this.references = references;
        this.hidden = hidden;
        this.inputFiles = inputFiles;
        this.origin = origin;
        this.provenance = provenance;
        suggestions = new Lazy<>(() -> Suggestions.of(review, LibrarySuggester.quick(references.references())));
    }

    /**
     * For a review that is at hand, such as a stored project's or one that was revised after a decision.
     *
     * @param hidden the kinds of peak that its reports leave out
     */
    public static ValidationResult of(Review review, ReferenceData references, Set<Background> hidden) {
        Provenance software = new Provenance(Provenance.thisSoftware(), List.of(), Optional.empty());
        return new ValidationResult(
                review, references, Set.copyOf(hidden), List.of(), Optional.empty(), () -> software);
    }

    /** With one more input at the head of those that its reports list. */
    public ValidationResult citing(Provenance.Input input) {
        return new ValidationResult(review, references, hidden, inputFiles, origin, () -> {
            Provenance others = provenance.get();
            return new Provenance(
                    others.software(),
                    Stream.concat(Stream.of(input), others.inputs().stream()).toList(),
                    others.command());
        });
    }

    /** Names the peak table that the project was read from, for {@link #cleaned}. */
    public ValidationResult from(Sources sources) {
        return from(sources, ColumnMapping.DETECTED);
    }

    /** The same for a table that was read with these choices. */
    public ValidationResult from(Sources sources, ColumnMapping mapping) {
        TableOrigin table = new TableOrigin(sources.peaks(), sources.peaksSha256(), mapping);
        return new ValidationResult(review, references, hidden, inputFiles, Optional.of(table), provenance);
    }

    /** The peak table with verdicts, probabilities and final names added. */
    public CleanedTable cleaned() {
        return cleaned(review.project());
    }

    /** The same with the decisions and the certainty of a later state of the project, which has not been judged yet. */
    public CleanedTable cleaned(Project latest) {
        return CleanedTable.of(review, latest, origin, inputFiles);
    }

    /** The project and its verdicts. {@link Review#revised} judges it again after a decision. */
    public Review review() {
        return review;
    }

    /** One judgement for each peak, in the order of the peak list. */
    public List<Judgement> judgements() {
        return review.validation().judgements();
    }

    /** The names that would fit each rejected peak. They are searched for when they are first wanted. */
    public Suggestions suggestions() {
        return suggestions.get();
    }

    /** The content of one file. */
    public byte[] content(ResultFile file) {
        return switch (file) {
            case VERDICTS_CSV -> CsvReports.verdicts(review, suggestions()).getBytes(StandardCharsets.UTF_8);
            case VERDICTS_XLSX -> Reports.xlsx(review, provenance.get(), suggestions());
            case REPORT_HTML -> Reports.htmlFile(review, provenance.get(), suggestions(), hidden);
            case REPORT_PDF -> Reports.pdf(review, provenance.get(), suggestions(), hidden);
            case MODEL -> Models.json(review.validation());
            case CALIBRATED_METHOD ->
                Methods.json(review.calibration()
                        .orElseThrow(() -> new BadInputException("the run was not judged by the thermodynamic model"))
                        .method());
        };
    }

    /** Writes what {@code isovol validate} does: verdicts.csv, report.html, model.json and any calibrated method. */
    public void write(Path folder) {
        output(folder).write();
    }

    /** The same files, not yet written, so that others can be written together with them. */
    public OutputSet output(Path folder) {
        Set<ResultFile> files = EnumSet.of(ResultFile.VERDICTS_CSV, ResultFile.REPORT_HTML, ResultFile.MODEL);
        review.calibration().ifPresent(any -> files.add(ResultFile.CALIBRATED_METHOD));
        return output(folder, files);
    }

    /** Writes these files into a folder, all or none. No input file is overwritten. */
    public void write(Path folder, Set<ResultFile> files) {
        output(folder, files).write();
    }

    private OutputSet output(Path folder, Set<ResultFile> files) {
        OutputSet output = new OutputSet(inputFiles);
        files.forEach(file -> output.add(folder.resolve(file.fileName()), content(file)));
        return output;
    }
}
