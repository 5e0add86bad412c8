package org.isovol.io.internal.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.isovol.io.text.Field;
import org.isovol.io.text.Heading;

/** The columns to add to a table that was read, and the rows to leave out of it, by their lines in the file. */
public final class AddedCells {
    private final Sheet sheet;
    private final List<Field> columns;
    private final Map<Integer, List<String>> cells = new HashMap<>();
    private final SortedSet<Integer> headerLines;
    private final Set<Integer> omitted = new TreeSet<>();

    /** Starts with no cells. The sheet gives the header and the separator. */
    public AddedCells(Sheet sheet, List<Field> columns) {
        this.sheet = sheet;
        headerLines = new TreeSet<>(sheet.headerLines());
        this.columns = List.copyOf(columns);
    }

    /** Gives a line its cells. Numbers have a decimal point. */
    public void put(int line, List<String> added) {
        cells.put(line, List.copyOf(added));
    }

    /** Gives a line the headings, as the header of a later sample with other columns needs them. */
    public void head(int line) {
        headerLines.add(line);
    }

    SortedSet<Integer> headerLines() {
        return headerLines;
    }

    public void omit(int line) {
        omitted.add(line);
    }

    Sheet sheet() {
        return sheet;
    }

    List<Field> columns() {
        return columns;
    }

    Map<Integer, List<String>> cells() {
        return cells;
    }

    Set<Integer> omitted() {
        return omitted;
    }

    /** Where each column goes: where the table has it from an earlier time, or else in the next free place. */
    List<Integer> places(int firstFree) {
        List<Integer> places = new ArrayList<>();
        int free = firstFree;
        for (Field column : columns) {
            List<Heading> earlier = column.in(sheet.headings());
            places.add(earlier.isEmpty() ? free++ : earlier.getLast().column());
        }
        return places;
    }
}
