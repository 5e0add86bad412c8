package org.isovol.io.internal.tables;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Scanner;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.codehaus.stax2.XMLInputFactory2;
import org.isovol.io.internal.xlsx.FormulaResults;
import org.isovol.io.internal.xlsx.WorkbookArchive;
import org.isovol.model.Limit;

/**
 * Checks a workbook's XML before fastexcel reads it. That library allocates memory for whatever a cell reference asks
 * for, so the size limits are enforced here. It also fails on two things that the standard allows, which are rewritten
 * here.
 */
final class WorkbookParts {
    private static final Pattern XML = Pattern.compile("(?is).*\\.(?:xml|rels)");
    private static final Pattern FORMULA = Pattern.compile("<((?:\\w+:)?f)(?:\\s[^<>]*?)?(?:/>|>[^<]*+</\\1>)");
    private static final Pattern DATE_CELL = Pattern.compile("(<(?:\\w+:)?c\\s(?:[^<>]*?\\s)?t=[\"'])d(?=[\"'])");
    private static final Pattern MERGED_ROWS = Pattern.compile("([A-Z]+)\\d+:\\1\\d+");
    private static final Set<String> TEXTS = Set.of("si", "c", "row", "v");
    private static final int LETTERS = 26;

    private final byte[] archive;

    /** The parts that fastexcel cannot read as they are: those with ISO dates as text, or with shared formulae. */
    private final Set<String> partsToRewrite = new HashSet<>();

    private boolean styled;

    /** Whether a formula lacks its result, or may, or a merged range spans rows. */
    private boolean incomplete;

    private String cellType = "";
    private boolean inFormulaCell;
    private long sharedStrings;
    private long lastString = -1;
    private long cellsSpanned;
    private int column;
    private long textLength;

    WorkbookParts(byte[] archive) throws IOException {
        this.archive = archive;
        try (ZipFile zip = WorkbookArchive.zip(archive)) {
            List<ZipArchiveEntry> parts = parts(zip);
            Limit.WORKBOOK_MEGABYTES.require(
                    parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum() / Limit.MEGABYTE,
                    "the workbook unpacks to");
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = content(zip, part)) {
                    scan(part.getName(), in);
                }
            }
        }
        if (lastString >= sharedStrings) {
            throw new IOException("a cell refers to a text that is not there");
        }
    }

    /** Whether it has number formats, which are optional. */
    boolean isStyled() {
        return styled;
    }

    /** Whether cells lack values that a spreadsheet would show in them. */
    boolean isIncomplete() {
        return incomplete;
    }

    static boolean isXml(String part) {
        return XML.matcher(part).matches();
    }

    /** The workbook with the same values, in a form that the library reads. */
    byte[] readable() throws IOException {
        if (partsToRewrite.isEmpty()) {
            return archive;
        }
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        try (ZipFile zip = WorkbookArchive.zip(archive);
                ZipOutputStream out = new ZipOutputStream(plain)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry part : parts(zip)) {
                out.putNextEntry(new ZipEntry(part.getName()));
                try (InputStream in = content(zip, part)) {
                    if (partsToRewrite.contains(part.getName())) {
                        simplify(in, out);
                    } else {
                        in.transferTo(out);
                    }
                }
            }
        }
        return plain.toByteArray();
    }

    /**
     * Removes formulae and marks date cells as text. It works row by row and in Latin-1, which leaves all other bytes
     * unchanged.
     */
    private static void simplify(InputStream in, OutputStream out) throws IOException {
        try (Scanner rows = new Scanner(in, StandardCharsets.ISO_8859_1)) {
            rows.useDelimiter("(?<=row>)");
            while (rows.hasNext()) {
                String values = FORMULA.matcher(rows.next()).replaceAll("");
                out.write(DATE_CELL.matcher(values).replaceAll("$1str").getBytes(StandardCharsets.ISO_8859_1));
            }
        }
    }

    private static List<ZipArchiveEntry> parts(ZipFile zip) {
        return Collections.list(zip.getEntries()).stream()
                .filter(part -> isXml(part.getName()))
                .toList();
    }

    /** A part's content. Reading fails if it is longer than the archive's directory declares. */
    private static InputStream content(ZipFile zip, ZipArchiveEntry part) throws IOException {
        return BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(part))
                .setMaxCount(part.getSize() + 1)
                .setOnMaxCount((most, count) -> {
                    throw new IOException(part.getName() + " is longer than declared");
                })
                .get();
    }

    private void scan(String name, InputStream in) throws IOException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext() && !xml.isStartElement()) {
                xml.next();
            }
            String root = xml.isStartElement() ? xml.getLocalName() : "";
            styled |= root.equals("styleSheet");
            while ((root.equals("worksheet") || root.equals("sst")) && xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    element(name, xml);
                } else if (xml.isEndElement() && xml.getLocalName().equals("c")) {
                    endValue(Optional.empty());
                } else if (xml.hasText()) {
                    textLength += xml.getTextLength();
                    Limit.CELL_LENGTH.require(textLength, "a cell has");
                }
            }
        } catch (XMLStreamException e) {
            // Broken XML is left for fastexcel to report, if it needs this part at all.
            textLength = 0;
        }
        in.transferTo(OutputStream.nullOutputStream());
    }

    private void element(String part, XMLStreamReader xml) throws XMLStreamException {
        String type = Objects.requireNonNullElse(xml.getAttributeValue(null, "t"), "");
        switch (xml.getLocalName()) {
            case "si" -> sharedStrings++;
            case "row" -> column = 0;
            case "c" -> cell(Objects.requireNonNullElse(xml.getAttributeValue(null, "r"), ""), type);
            case "f" -> inFormulaCell = true;
            case "v" -> value(xml);
            case "mergeCell" ->
                incomplete |= MERGED_ROWS
                        .matcher(String.valueOf(xml.getAttributeValue(null, "ref")))
                        .matches();
            default -> {}
        }
        // The length is reset for each cell, but not for each differently formatted piece of its text.
        textLength = TEXTS.contains(xml.getLocalName()) ? 0 : textLength;
        if (type.equals("d") || type.equals("shared")) {
            partsToRewrite.add(part);
        }
    }

    private void value(XMLStreamReader xml) throws XMLStreamException {
        if (inFormulaCell || cellType.equals("s")) {
            String stored = xml.getElementText();
            Limit.CELL_LENGTH.require(stored.length(), "a cell has");
            if (cellType.equals("s") && !stored.isEmpty()) {
                lastString = Math.max(lastString, Long.parseLong(stored));
            }
            endValue(Optional.of(stored));
        }
    }

    private void endValue(Optional<String> stored) {
        incomplete |= inFormulaCell && FormulaResults.lacksResult(cellType, stored, true);
        inFormulaCell = false;
    }

    private void cell(String reference, String type) {
        double number = 0;
        for (char c : reference.toUpperCase(Locale.ROOT).toCharArray()) {
            number = c >= 'A' && c <= 'Z' ? number * LETTERS + c - 'A' + 1 : number;
        }
        double next = number == 0 ? column + 1 : number;
        Limit.COLUMNS.require(next, "a sheet has");
        cellsSpanned += (long) Math.max(1, next - column);
        Limit.WORKBOOK_SPAN.require(cellsSpanned, "the rows of the workbook reach over");
        column = (int) next;
        cellType = type;
        inFormulaCell = false;
    }
}
