package org.isovol.io.internal;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isovol.model.BadInputException;
import org.isovol.model.Trace;

/**
 * The one-dimensional numeric variables of a classic netCDF file (CDF-1, CDF-2 or CDF-5), after Unidata's format
 * specification. The only library for this format would bring twenty others with it.
 */
final class ClassicNetCdf {
    /** Bytes per value, by the format's type number. */
    private static final int[] SIZES = {0, 1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8};

    private static final int CHARACTER = 2;

    private record Variable(List<Long> shape, int type, long begin, double scale, double offset) {
        /** A first dimension of length zero is the unlimited one, along which variables are interleaved. */
        boolean isRecord() {
            return !shape.isEmpty() && shape.getFirst() == 0;
        }

        long slabSize() {
            return shape.stream().skip(1).reduce((long) SIZES[type], Math::multiplyExact);
        }
    }

    private final ByteBuffer bytes;
    private final int version;
    private final long records;
    private final Map<String, Variable> variables = new LinkedHashMap<>();

    private ClassicNetCdf(ByteBuffer bytes) {
        this.bytes = bytes;
        version = bytes.position(3).get();
        records = count();
        List<Long> dimensions = new ArrayList<>();
        for (long i = listLength(); i > 0; i--) {
            name();
            dimensions.add(count());
        }
        attributes();
        for (long i = listLength(); i > 0; i--) {
            variables.put(name(), variable(dimensions));
        }
    }

    /** Those of the named variables that the file has. */
    static Map<String, double[]> read(Path file, Set<String> names) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            ClassicNetCdf content = new ClassicNetCdf(
                    channel.map(FileChannel.MapMode.READ_ONLY, 0, Math.min(channel.size(), Integer.MAX_VALUE)));
            Map<String, double[]> found = new HashMap<>();
            for (String name : names) {
                Variable variable = content.variables.get(name);
                if (variable != null && variable.shape().size() <= 1 && variable.type() != CHARACTER) {
                    found.put(name, content.values(variable, channel));
                }
            }
            return found;
        } catch (BadInputException e) {
            throw e;
        } catch (BufferUnderflowException
                | IndexOutOfBoundsException
                | IllegalArgumentException
                | ArithmeticException e) {
            throw new BadInputException("the netCDF file is damaged or cut short", e);
        }
    }

    private Variable variable(List<Long> dimensions) {
        List<Long> shape = new ArrayList<>();
        for (long i = count(); i > 0; i--) {
            shape.add(dimensions.get(Math.toIntExact(count())));
        }
        Map<String, Double> attributes = attributes();
        int type = bytes.getInt();
        count();
        long begin = version == 1 ? Integer.toUnsignedLong(bytes.getInt()) : bytes.getLong();
        // Some instruments write a scale factor of zero for "none".
        double scale = attributes.getOrDefault("scale_factor", 0.0);
        return new Variable(shape, type, begin, scale == 0 ? 1 : scale, attributes.getOrDefault("add_offset", 0.0));
    }

    /** The first value of each numeric attribute. */
    private Map<String, Double> attributes() {
        Map<String, Double> attributes = new HashMap<>();
        for (long i = listLength(); i > 0; i--) {
            String name = name();
            int type = bytes.getInt();
            long size = Math.multiplyExact(count(), SIZES[type]);
            if (size > 0 && type != CHARACTER) {
                attributes.put(name, value(bytes, bytes.position(), type));
            }
            skip(size);
        }
        return attributes;
    }

    /** Read through the channel, since spectra may put a variable beyond what one buffer can reach. */
    private double[] values(Variable variable, FileChannel channel) throws IOException {
        long length = variable.isRecord()
                ? records
                : variable.shape().stream().findFirst().orElse(1L);
        Trace.requireSize(length);
        int size = SIZES[variable.type()];
        long stride = variable.isRecord() ? recordSize() : size;
        if (length < 0 || length > 0 && variable.begin() + (length - 1) * stride + size > channel.size()) {
            throw new BufferUnderflowException();
        }
        double[] values = new double[(int) length];
        int perWindow = (int) Math.max(1, (1 << 28) / stride);
        for (int from = 0; from < length; from += perWindow) {
            int count = (int) Math.min(perWindow, length - from);
            ByteBuffer window = channel.map(
                    FileChannel.MapMode.READ_ONLY, variable.begin() + from * stride, (count - 1) * stride + size);
            for (int i = 0; i < count; i++) {
                values[from + i] =
                        value(window, (int) (i * stride), variable.type()) * variable.scale() + variable.offset();
            }
        }
        return values;
    }

    /** A lone record variable is not padded. */
    private long recordSize() {
        long[] slabs = variables.values().stream()
                .filter(Variable::isRecord)
                .mapToLong(Variable::slabSize)
                .toArray();
        return slabs.length == 1
                ? slabs[0]
                : Arrays.stream(slabs).map(ClassicNetCdf::padded).sum();
    }

    private static double value(ByteBuffer from, int at, int type) {
        return switch (type) {
            case 1 -> from.get(at);
            case 3 -> from.getShort(at);
            case 4 -> from.getInt(at);
            case 5 -> from.getFloat(at);
            case 6 -> from.getDouble(at);
            case 7 -> Byte.toUnsignedInt(from.get(at));
            case 8 -> Short.toUnsignedInt(from.getShort(at));
            case 9 -> Integer.toUnsignedLong(from.getInt(at));
            case 10, 11 -> from.getLong(at);
            default -> throw new IllegalArgumentException("not a numeric type");
        };
    }

    private long count() {
        return version == 5 ? bytes.getLong() : Integer.toUnsignedLong(bytes.getInt());
    }

    private long listLength() {
        bytes.getInt();
        return count();
    }

    private String name() {
        int length = Math.toIntExact(count());
        String name = StandardCharsets.UTF_8
                .decode(bytes.slice(bytes.position(), length))
                .toString();
        skip(length);
        return name;
    }

    private void skip(long size) {
        if (size < 0) {
            throw new BufferUnderflowException();
        }
        bytes.position(Math.toIntExact(bytes.position() + padded(size)));
    }

    private static long padded(long size) {
        return (size + 3) / 4 * 4;
    }
}
