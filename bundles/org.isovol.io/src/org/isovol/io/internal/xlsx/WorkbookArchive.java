package org.isovol.io.internal.xlsx;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.isovol.model.Limit;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The parts of a workbook, to be changed and packed again. A part that is never opened keeps its bytes. */
public final class WorkbookArchive {
    /** Every part gets this date, so that the same input gives the same bytes. */
    private static final LocalDateTime PACKED = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final Map<String, byte[]> parts = new LinkedHashMap<>();
    private final Map<String, Document> opened = new HashMap<>();

    private WorkbookArchive() {}

    /** Unpacks the parts whose names are wanted. */
    public static WorkbookArchive of(byte[] bytes, Predicate<String> wanted) throws IOException {
        WorkbookArchive archive = new WorkbookArchive();
        try (ZipFile zip = zip(bytes)) {
            double unpacked = 0;
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                if (wanted.test(part.getName())) {
                    unpacked += part.getSize();
                    Limit.WORKBOOK_MEGABYTES.require(unpacked / Limit.MEGABYTE, "the workbook unpacks to");
                    try (InputStream in = zip.getInputStream(part)) {
                        archive.parts.put(part.getName(), in.readNBytes((int) part.getSize()));
                    }
                }
            }
        }
        return archive;
    }

    public static ZipFile zip(byte[] bytes) throws IOException {
        return ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
    }

    /** The part that lists the sheets. */
    String workbook() throws IOException {
        return related("", "officeDocument").values().stream().findFirst().orElse("xl/workbook.xml");
    }

    /** The part of each sheet, by the sheet's name. */
    public Map<String, String> sheets() throws IOException {
        Map<String, String> targets = related(workbook(), "sheet");
        Map<String, String> sheets = new LinkedHashMap<>();
        for (Element sheet : Elements.all(root(workbook()), "sheet")) {
            NamedNodeMap attributes = sheet.getAttributes();
            for (int i = 0; i < attributes.getLength(); i++) {
                String target = targets.get(attributes.item(i).getNodeValue());
                if (attributes.item(i).getLocalName().equals("id") && target != null) {
                    sheets.put(sheet.getAttribute("name"), target);
                }
            }
        }
        return sheets;
    }

    /** Opens a sheet for changes. */
    public SheetEditor edit(String sheet) throws IOException {
        return new SheetEditor(this, sheet);
    }

    /** The parts that a part refers to, by their ids, if the type of the reference ends in a word. */
    Map<String, String> related(String part, String type) throws IOException {
        Map<String, String> targets = new LinkedHashMap<>();
        if (parts.containsKey(relationships(part))) {
            for (Element reference : Elements.children(root(relationships(part)), "Relationship")) {
                if (reference.getAttribute("Type").endsWith(type)) {
                    targets.put(reference.getAttribute("Id"), resolved(part, reference.getAttribute("Target")));
                }
            }
        }
        return targets;
    }

    private static String relationships(String part) {
        return part.replaceFirst("([^/]*)$", "_rels/$1.rels");
    }

    private static String resolved(String part, String target) {
        Deque<String> path = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : part + "/../" + target).split("/")) {
            if (step.equals("..")) {
                path.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                path.add(step);
            }
        }
        return String.join("/", path);
    }

    List<String> names() {
        return List.copyOf(parts.keySet());
    }

    /** A part's root element. Changes to it are kept. */
    Element root(String part) throws IOException {
        if (!parts.containsKey(part)) {
            throw new IOException(part + " is missing");
        }
        if (!opened.containsKey(part)) {
            try {
                DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
                factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
                factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
                DocumentBuilder builder = factory.newDocumentBuilder();
                // The default prints each error besides throwing it.
                builder.setErrorHandler(new DefaultHandler());
                opened.put(part, builder.parse(new ByteArrayInputStream(parts.get(part))));
            } catch (ParserConfigurationException | SAXException e) {
                throw new IOException(part + " is damaged", e);
            }
        }
        return opened.get(part).getDocumentElement();
    }

    /** Changes a part that need not be well-formed XML. */
    void changeText(String part, UnaryOperator<String> change) {
        parts.computeIfPresent(
                part,
                (name, bytes) -> change.apply(new String(bytes, StandardCharsets.ISO_8859_1))
                        .getBytes(StandardCharsets.ISO_8859_1));
    }

    /** Removes the workbook's parts of a type, and what refers to them. */
    void remove(String type) throws IOException {
        for (Map.Entry<String, String> part : related(workbook(), type).entrySet()) {
            parts.remove(part.getValue());
            Elements.children(root(relationships(workbook())), "Relationship").stream()
                    .filter(reference -> reference.getAttribute("Id").equals(part.getKey()))
                    .forEach(Elements::remove);
            Elements.children(root("[Content_Types].xml"), "Override").stream()
                    .filter(entry -> entry.getAttribute("PartName").equals("/" + part.getValue()))
                    .forEach(Elements::remove);
        }
    }

    public byte[] bytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTimeLocal(PACKED);
                zip.putNextEntry(entry);
                zip.write(opened.containsKey(part.getKey()) ? serialised(opened.get(part.getKey())) : part.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] serialised(Document part) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        part.setXmlStandalone(true);
        try {
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(part), new StreamResult(bytes));
        } catch (TransformerException e) {
            throw new IOException(e);
        }
        return bytes.toByteArray();
    }
}
