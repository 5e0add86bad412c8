package org.isovol.io.internal.files;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isovol.model.Words;

/** A text file's characters in a form that gives back the same bytes, so that text can be added and none changed. */
public final class VerbatimText {
    private static final Pattern GREEK = Pattern.compile("GREEK (SMALL|CAPITAL) LETTER (?:FINAL )?(\\w+)");
    private static final Map<String, String> SIGNS = Map.of(
            "±", "+/-", "′", "'", "″", "''", "’", "'", "‘", "'", "→", "->", "×", "x", "·", ".", "ß", "ss", "µ", "mu");

    private final String characters;
    private final Charset encoding;

    /** The file's encoding, or Latin-1, with a character for each byte, if that cannot read all of the file. */
    private final Charset held;

    private VerbatimText(byte[] bytes, Charset encoding) {
        this.encoding = encoding;
        boolean wide = "a".getBytes(encoding).length > 1;
        held = wide || isLossless(bytes, encoding) ? encoding : StandardCharsets.ISO_8859_1;
        String decoded = new String(bytes, held);
        // The decoders of UTF-32 swallow the byte-order mark.
        boolean marked = wide && decoded.getBytes(held).length < bytes.length && !decoded.startsWith("\uFEFF");
        characters = marked ? "\uFEFF" + decoded : decoded;
    }

    /**
     * Finds the encoding as {@link TextFile} does. A file of ASCII alone stays ASCII, since the program that wrote it
     * may expect any code page.
     */
    public static VerbatimText of(byte[] bytes, Optional<Charset> named) {
        return new VerbatimText(
                bytes,
                TextFile.wideEncoding(bytes)
                        .or(() -> named.filter(Charset::canEncode))
                        .or(() -> Stream.of(StandardCharsets.US_ASCII, StandardCharsets.UTF_8)
                                .filter(encoding -> isLossless(bytes, encoding))
                                .findFirst())
                        .orElse(TextFile.WINDOWS));
    }

    private static boolean isLossless(byte[] bytes, Charset encoding) {
        return Arrays.equals(bytes, new String(bytes, encoding).getBytes(encoding));
    }

    public String characters() {
        return characters;
    }

    /** New text with what the encoding cannot hold spelled out, as in "alpha-Pinene", or failing that as "?". */
    public String spelled(String text) {
        CharsetEncoder encoder = encoding.newEncoder();
        return encoder.canEncode(text)
                ? text
                : text.codePoints()
                        .mapToObj(Character::toString)
                        .map(letter -> encoder.canEncode(letter) ? letter : inAscii(letter))
                        .collect(Collectors.joining());
    }

    private static String inAscii(String letter) {
        Matcher greek = GREEK.matcher(String.valueOf(Character.getName(letter.codePointAt(0))));
        if (greek.lookingAt()) {
            String name = greek.group(2).toLowerCase(Locale.ROOT).replace("lamda", "lambda");
            return greek.group(1).equals("SMALL") ? name : Words.capitalised(name);
        }
        return Normalizer.normalize(SIGNS.getOrDefault(letter, letter), Normalizer.Form.NFKD)
                .replaceAll("[\\p{M}\\p{Cf}]", "")
                .replaceAll("[\\p{Pd}−]", "-")
                .replaceAll("\\P{ASCII}", "?");
    }

    /** New text in the form of {@link #characters}. */
    public String asStored(String text) {
        return new String(text.getBytes(encoding), held);
    }

    /** The bytes of characters that are in that form. */
    public byte[] bytes(String stored) {
        return stored.getBytes(held);
    }
}
