package org.isovol.io.internal.files;

import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.ByteArrayBuilder;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializable;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;
import org.isovol.model.Limit;
import org.isovol.model.Words;

/**
 * Reads and writes JSON with Jackson. Since people edit these files by hand, comments and trailing commas are allowed,
 * and a field that occurs twice is refused.
 */
public final class JsonTrees {
    private static final ObjectMapper MAPPER = new ObjectMapper(new JsonFactoryBuilder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Limit.CELL_LENGTH.most())
                    .maxNestingDepth(Limit.JSON_DEPTH.most())
                    .build())
            .build());

    private static final DefaultPrettyPrinter LAYOUT = new DefaultPrettyPrinter(
                    Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
            .withObjectIndenter(new DefaultIndenter("  ", "\n"));

    private JsonTrees() {}

    /** An empty object to write into. */
    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    /**
     * An object that is filled only when it is written, so that thousands of large ones are never in memory together.
     */
    public static JsonNode deferred(Consumer<ObjectNode> filling) {
        return new POJONode(new JsonSerializable.Base() {
            @Override
            public void serialize(JsonGenerator out, SerializerProvider provider) throws IOException {
                ObjectNode json = object();
                filling.accept(json);
                json.serialize(out, provider);
            }

            @Override
            public void serializeWithType(JsonGenerator out, SerializerProvider provider, TypeSerializer types)
                    throws IOException {
                serialize(out, provider);
            }
        });
    }

    /** How a constant is stored: in lower case, with hyphens. */
    public static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Parses a document. A syntax error becomes a message of one line, with the line and column. */
    public static JsonNode read(Reader text) throws IOException {
        try (JsonParser parser = MAPPER.createParser(text)) {
            JsonNode root = parser.nextToken() == null ? MAPPER.missingNode() : MAPPER.readTree(parser);
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "there is more after the closing bracket");
            }
            return root;
        } catch (JsonProcessingException e) {
            throw fault(e);
        }
    }

    private static BadInputException fault(JsonProcessingException failure) {
        String message = failure.getOriginalMessage().lines().findFirst().orElse("");
        // Jackson has one type of exception for all its limits.
        if (message.startsWith("Document nesting depth")) {
            return Limit.JSON_DEPTH.exceeded("the brackets are nested to");
        }
        if (message.startsWith("String value length")) {
            return Limit.CELL_LENGTH.exceeded("a text has");
        }
        JsonLocation at = failure.getLocation();
        String place = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
        // Jackson's messages end in advice for programmers.
        String cause = message.replaceFirst(
                        "[:(]? ?\\(?(start marker|for \\w+ starting|enable `|not recognized as one).*", "")
                .replaceFirst(", from `.*", ")");
        return new BadInputException("not valid JSON" + place + ": " + Words.abridged(cause, 200), failure);
    }

    /** Writes a tree, or plain maps and lists, in UTF-8. A result too large to be read again is refused. */
    public static byte[] bytes(Object root) {
        ByteArrayBuilder bytes = new ByteArrayBuilder();
        try (Writer out = new OutputStreamWriter(bytes, StandardCharsets.UTF_8)) {
            MAPPER.writer(LAYOUT).writeValue(out, root);
            out.write('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Limit.FILE_MEGABYTES.require(bytes.size() / (double) Limit.MEGABYTE, "the file would have");
        return bytes.toByteArray();
    }

    /** Replaces a stored file whole or not at all. One with a later format number than the given one is refused. */
    public static void save(Path file, int format, Supplier<ObjectNode> content) {
        byte[] bytes = Faults.in(file, () -> {
            Faults.requireFormat(Files.isRegularFile(file) ? statedFormat(file) : 0, format);
            return bytes(content.get());
        });
        AtomicWrite.write(Map.of(file, bytes), new AtomicWrite.Disk() {});
    }

    /** Reads a file only as far as its field "format". Zero if it has none, or is not JSON. */
    private static double statedFormat(Path file) {
        try {
            return InputFiles.streamed(
                    file,
                    in -> MAPPER.reader()
                            .at("/format")
                            .readTree(TextFile.of(in, Optional.empty()))
                            .asDouble());
        } catch (BadInputException unreadable) {
            return 0;
        }
    }
}
