package org.bundlerank.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;

/** Finds out how a file's text is encoded. */
final class Encodings {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private Encodings() {}

    /** Returns the encoding that a byte-order mark declares. */
    static Optional<Charset> marked(InputFile file) throws IOException {
        String start = HexFormat.of().formatHex(head(file, 4));
        String[][] marks = {
            {"efbbbf", "UTF-8"},
            {"fffe0000", "UTF-32LE"},
            {"0000feff", "UTF-32BE"},
            {"fffe", "UTF-16LE"},
            {"feff", "UTF-16BE"}
        };
        return Arrays.stream(marks)
                .filter(mark -> start.startsWith(mark[0]))
                .findFirst()
                .map(mark -> Charset.forName(mark[1]));
    }

    /** Returns UTF-16 or UTF-8 where the bytes show it. Nothing shows which code page, so that choice is announced. */
    static Charset detect(InputFile file) throws IOException {
        byte[] head = head(file, 4096);
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (zeros[0] + zeros[1] > 0) {
            if (Math.min(zeros[0], zeros[1]) * 8 > Math.max(zeros[0], zeros[1])
                    || zeros[0] + zeros[1] < head.length / 16) {
                throw file.error("this is not a text file; save it as CSV");
            }
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        if (decodes(file, UTF_8)) {
            return UTF_8;
        }
        refuseDamagedUtf8(file);
        file.warn("the text is not UTF-8, so it was read as Windows-1252; if letters look wrong, give --encoding");
        // Latin-1 gives the five bytes that Windows-1252 leaves undefined a character each, so no two ids merge.
        return decodes(file, WINDOWS_1252) ? WINDOWS_1252 : StandardCharsets.ISO_8859_1;
    }

    /** A code page seldom forms valid UTF-8 by chance. Reading mostly valid UTF-8 as one would garble every accent. */
    private static void refuseDamagedUtf8(InputFile file) throws IOException {
        long valid = 0;
        long faults = 0;
        long line = 1;
        try (Reader text = new java.io.BufferedReader(new InputStreamReader(file.openBytes(), UTF_8))) {
            int previous = 0;
            for (int letter = text.read(); letter >= 0; letter = text.read()) {
                if (letter == '\uFFFD') {
                    faults++;
                } else if (letter > 0x7f) {
                    valid++;
                } else if (faults == 0 && (letter == '\r' || (letter == '\n' && previous != '\r'))) {
                    line++;
                }
                previous = letter;
            }
        }
        if (valid >= 3 * faults) {
            throw file.error("line " + line
                    + ": a letter here is damaged, in text that is otherwise UTF-8; retype it, or give --encoding");
        }
    }

    static byte[] head(InputFile file, int length) throws IOException {
        try (InputStream in = file.openBytes()) {
            return in.readNBytes(length);
        }
    }

    private static boolean decodes(InputFile file, Charset charset) throws IOException {
        try (Reader reader = new InputStreamReader(file.openBytes(), charset.newDecoder())) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
