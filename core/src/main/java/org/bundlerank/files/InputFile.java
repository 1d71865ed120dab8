package org.bundlerank.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.bundlerank.model.BadInputException;
import org.bundlerank.model.Internal;
import org.jspecify.annotations.Nullable;

/** A file to read, wherever it lives, and the place for warnings about it. It can be opened more than once. */
@Internal
public final class InputFile {
    static final long MAX_BYTES = 1L << 30;
    private static final int MAX_PIPED_BYTES = 1 << 28;

    /** Opens the bytes from their start. */
    public interface Opener {
        InputStream open() throws IOException;
    }

    private final String name;
    private final Opener opener;
    private final Consumer<String> warnings;
    private @Nullable Charset encoding;
    private String sheet = "";
    private Consumer<String> notes = note -> {};

    private InputFile(String name, Opener opener, Consumer<String> warnings) {
        this.name = name;
        this.opener = opener;
        this.warnings = warnings;
    }

    /** Returns a file of a known size. */
    public static InputFile of(String name, long size, Opener opener, Consumer<String> warnings) {
        if (size > MAX_BYTES) {
            throw new BadInputException(name + ": the file is larger than the limit of 1 GiB");
        }
        return new InputFile(name, opener, warnings);
    }

    /** Returns a local file, or a pipe, which is read into memory. */
    public static InputFile of(Path path, Consumer<String> warnings) {
        String name = path.toString();
        if (Files.isDirectory(path)) {
            throw new BadInputException(name + ": this is a folder, not a file");
        }
        try {
            if (Files.isRegularFile(path)) {
                return of(name, Files.size(path), () -> Files.newInputStream(path), warnings);
            }
            try (InputStream in = Files.newInputStream(path)) {
                byte[] bytes = in.readNBytes(MAX_PIPED_BYTES);
                if (in.read() >= 0) {
                    throw new BadInputException(name + ": piped input is limited to 256 MiB");
                }
                return ofBytes(name, bytes, warnings);
            }
        } catch (IOException e) {
            throw new BadInputException(name + ": " + Failures.reason(e));
        }
    }

    public static InputFile ofBytes(String name, byte[] bytes, Consumer<String> warnings) {
        return of(name, bytes.length, () -> new ByteArrayInputStream(bytes), warnings);
    }

    /** Returns one of the product's own files, which is clean. */
    public static InputFile ofResource(Class<?> owner, String name) {
        InputFile file = new InputFile(name, () -> requireNonNull(owner.getResourceAsStream(name), name), warning -> {
            throw new IllegalStateException(warning);
        });
        return file.withEncoding(UTF_8);
    }

    /** Sets the encoding of text that has no byte-order mark. */
    public InputFile withEncoding(@Nullable Charset declared) {
        encoding = declared;
        return this;
    }

    /** Names the sheet to read, should this be a workbook that has several. */
    public InputFile withSheet(String sheetName) {
        sheet = sheetName;
        return this;
    }

    /** Sets the place for notes, such as which columns were used. */
    public InputFile withNotes(Consumer<String> listener) {
        notes = listener;
        return this;
    }

    String sheet() {
        return sheet;
    }

    public void note(String message) {
        notes.accept(name + ": " + message);
    }

    /** Returns the first bytes, each as one character. */
    public String beginning() {
        try {
            return new String(Encodings.head(this, 256), java.nio.charset.StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw error(e);
        }
    }

    public String name() {
        return name;
    }

    InputStream openBytes() throws IOException {
        return new BufferedInputStream(opener.open(), 1 << 16);
    }

    /** Opens the text, without any byte-order mark. */
    BufferedReader openText() throws IOException {
        Charset charset = Encodings.marked(this).orElse(encoding);
        if (charset == null) {
            charset = Encodings.detect(this);
            encoding = charset;
        }
        BufferedReader reader = new BufferedReader(new InputStreamReader(openBytes(), charset.newDecoder()), 1 << 16);
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    public void warn(String message) {
        warnings.accept(name + ": " + message);
    }

    public BadInputException error(String message) {
        return new BadInputException(name + ": " + message);
    }

    BadInputException error(IOException cause) {
        return error(
                cause instanceof CharacterCodingException
                        ? "the text is damaged, or not in the encoding given; save it as UTF-8"
                        : Failures.reason(cause));
    }
}
