package org.isovol.cli;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.isovol.core.ValidationResult;
import org.isovol.io.peaks.RunTable;
import org.isovol.report.CsvReports;

/** The verdicts on all samples of one table, in the order of its rows. Several threads may add to it. */
final class CombinedVerdicts {
    /** By their row in the table. The header is row 0. */
    private final SortedMap<Integer, String> lines = new ConcurrentSkipListMap<>();

    void add(RunTable sample, ValidationResult result) {
        List<String> own = CsvReports.verdictLines(
                result.review(),
                result.suggestions(),
                sample::sourceRow,
                sample.sample().orElseThrow());
        for (int row = 0; row < own.size(); row++) {
            lines.put(row == 0 ? 0 : sample.sourceRow(row), own.get(row));
        }
    }

    /** Empty if no sample was added. */
    Optional<String> csv() {
        return lines.isEmpty() ? Optional.empty() : Optional.of(String.join("", lines.values()));
    }
}
