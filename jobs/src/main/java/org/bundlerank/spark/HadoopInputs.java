package org.bundlerank.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.bundlerank.files.Failures;
import org.bundlerank.files.InputFile;
import org.bundlerank.model.BadInputException;
import org.bundlerank.store.Storage;

/** Opens input files on any Hadoop file system. */
public final class HadoopInputs {
    private HadoopInputs() {}

    public static InputFile open(String location, Consumer<String> warnings) {
        try {
            Storage file = Storage.at(location, Sessions.hadoop());
            if (!file.isFile("")) {
                throw new BadInputException(location + ": no such file");
            }
            return InputFile.of(location, file.size(""), () -> file.open(""), warnings);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot reach " + location + ": " + Failures.reason(e), e);
        }
    }
}
