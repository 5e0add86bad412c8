package org.isovol.model;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.isovol.model.math.Vectors;

/**
 * {@link SparseVector}s as the rows of a matrix that is stored by columns. Another vector is compared with all of them
 * at once, which visits only the entries that they share with it.
 */
public final class SparseMatrix {
    /** A column is stored in full if more than one row in so many has it. */
    private static final int DENSE = 3;

    private final double[] sums;
    private final int[] keys;

    /** Each column's rows; none for one that is stored in full. */
    private final int[][] rowsOf;

    private final double[][] columns;

    public SparseMatrix(List<SparseVector> rows) {
        sums = rows.stream().mapToDouble(SparseVector::sum).toArray();
        keys = keys(rows);
        int[] counts = new int[keys.length];
        rows.forEach(row -> Arrays.stream(columnsOf(row)).forEach(column -> counts[column]++));
        rowsOf = new int[keys.length][];
        columns = new double[keys.length][];
        for (int column = 0; column < keys.length; column++) {
            boolean full = DENSE * counts[column] > rows.size();
            rowsOf[column] = new int[full ? 0 : counts[column]];
            columns[column] = new double[full ? rows.size() : counts[column]];
        }
        for (int row = 0; row < rows.size(); row++) {
            int[] own = columnsOf(rows.get(row));
            for (int entry = 0; entry < own.length; entry++) {
                int column = own[entry];
                int place = isFull(column) ? row : --counts[column];
                columns[column][place] = rows.get(row).value(entry);
                if (!isFull(column)) {
                    rowsOf[column][place] = row;
                }
            }
        }
    }

    private static int[] keys(List<SparseVector> rows) {
        Set<Integer> keys = new HashSet<>();
        SparseVector previous = SparseVector.NONE;
        for (SparseVector row : rows) {
            for (int entry = 0; entry < row.size(); entry++) {
                if (entry >= previous.size() || previous.key(entry) != row.key(entry)) {
                    keys.add(row.key(entry));
                }
            }
            previous = row;
        }
        return keys.stream().mapToInt(Integer::intValue).sorted().toArray();
    }

    private boolean isFull(int column) {
        return rowsOf[column].length == 0;
    }

    /** The column of each entry; negative where no row has its key. */
    private int[] columnsOf(SparseVector vector) {
        int[] found = new int[vector.size()];
        int next = 0;
        for (int entry = 0; entry < found.length; entry++) {
            int key = vector.key(entry);
            found[entry] =
                    next < keys.length && keys[next] == key ? next : Arrays.binarySearch(keys, next, keys.length, key);
            next = found[entry] < 0 ? -found[entry] - 1 : found[entry] + 1;
        }
        return found;
    }

    /** The dot product of each row with a vector. */
    public double[] times(SparseVector vector) {
        double[] products = new double[sums.length];
        int[] found = columnsOf(vector);
        double[][] full = new double[found.length][];
        double[] factors = new double[found.length];
        for (int entry = 0; entry < found.length; entry++) {
            int column = found[entry];
            if (column >= 0 && isFull(column)) {
                full[entry] = columns[column];
                factors[entry] = vector.value(entry);
            } else if (column >= 0) {
                int[] rows = rowsOf[column];
                double[] values = columns[column];
                double factor = vector.value(entry);
                for (int i = 0; i < rows.length; i++) {
                    products[rows[i]] += factor * values[i];
                }
            }
        }
        Vectors.addCombination(products, 0, products.length, full, factors);
        return products;
    }

    /** {@link SparseVector#tanimoto} of each row with a vector. */
    public double[] tanimoto(SparseVector vector) {
        double[] shared = new double[sums.length];
        int[] found = columnsOf(vector);
        for (int entry = 0; entry < found.length; entry++) {
            if (found[entry] >= 0) {
                int[] rows = rowsOf[found[entry]];
                double[] counts = columns[found[entry]];
                double count = vector.value(entry);
                for (int i = 0; i < counts.length; i++) {
                    // The smaller of the two, without a branch that the processor would often mispredict.
                    shared[rows.length == 0 ? i : rows[i]] += (count + counts[i] - Math.abs(count - counts[i])) / 2;
                }
            }
        }
        for (int row = 0; row < shared.length; row++) {
            shared[row] = SparseVector.tanimoto(shared[row], sums[row] + vector.sum());
        }
        return shared;
    }
}
