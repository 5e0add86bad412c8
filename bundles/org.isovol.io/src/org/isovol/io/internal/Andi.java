package org.isovol.io.internal;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.isovol.model.BadInputException;
import org.isovol.model.Trace;

/** The total signal of an ANDI file: mass spectrometry (ASTM E2077) or chromatography (ASTM E1947). */
public final class Andi {
    private static final String SCAN_TIMES = "scan_acquisition_time";
    private static final String TOTALS = "total_intensity";
    private static final String ORDINATES = "ordinate_values";
    private static final String POINT_TIMES = "raw_data_retention";
    private static final String INTERVAL = "actual_sampling_interval";
    private static final String DELAY = "actual_delay_time";
    private static final Set<String> NAMES = Set.of(SCAN_TIMES, TOTALS, ORDINATES, POINT_TIMES, INTERVAL, DELAY);

    private Andi() {}

    /** Nothing if the file is not netCDF. */
    public static Optional<Trace> read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            String magic = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
            if (magic.matches("CDF[\\x01\\x02\\x05]")) {
                return Optional.of(trace(ClassicNetCdf.read(file, NAMES)));
            }
            return magic.equals("\211HDF") ? Optional.of(trace(netCdf4(file))) : Optional.empty();
        } catch (IOException e) {
            throw new BadInputException(Faults.cause(e), e);
        }
    }

    private static Map<String, double[]> netCdf4(Path file) {
        try (HdfFile hdf = new HdfFile(file)) {
            Map<String, double[]> found = new HashMap<>();
            for (String name : NAMES) {
                if (hdf.getChildren().get(name) instanceof Dataset dataset && !dataset.isEmpty()) {
                    Trace.requireSize(dataset.getSize());
                    found.put(name, numbers(dataset));
                }
            }
            return found;
        } catch (BadInputException e) {
            throw e;
        } catch (HdfException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new BadInputException("the netCDF-4 file is damaged or cut short", e);
        }
    }

    private static double[] numbers(Dataset dataset) {
        Object data = dataset.isScalar() ? dataset.getData() : dataset.getDataFlat();
        if (data instanceof Number number) {
            return new double[] {number.doubleValue()};
        }
        return IntStream.range(0, Array.getLength(data))
                .mapToDouble(i -> Array.getDouble(data, i))
                .toArray();
    }

    private static Trace trace(Map<String, double[]> variables) {
        if (variables.containsKey(SCAN_TIMES) && variables.containsKey(TOTALS)) {
            return Trace.of(variables.get(SCAN_TIMES), variables.get(TOTALS));
        }
        double[] values = variables.get(ORDINATES);
        if (values != null && variables.containsKey(POINT_TIMES)) {
            return Trace.of(variables.get(POINT_TIMES), values);
        }
        double interval = scalar(variables, INTERVAL);
        if (values != null && interval > 0) {
            double delay = Math.max(scalar(variables, DELAY), 0);
            return Trace.of(
                    IntStream.range(0, values.length)
                            .mapToDouble(i -> delay + i * interval)
                            .toArray(),
                    values);
        }
        throw new BadInputException("this netCDF file holds no chromatogram: it has neither " + SCAN_TIMES + " with "
                + TOTALS + " nor " + ORDINATES + " with " + INTERVAL);
    }

    /** Stored in single precision, where 0.01 is not quite 0.01; over a million points that would skew the folding. */
    private static double scalar(Map<String, double[]> variables, String name) {
        double value = Arrays.stream(variables.getOrDefault(name, new double[0]))
                .findFirst()
                .orElse(0);
        return (float) value == value ? Double.parseDouble(Float.toString((float) value)) : value;
    }
}
