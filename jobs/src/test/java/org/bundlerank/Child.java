package org.bundlerank;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A real process, with its output in files. Closing it ends it. */
public final class Child implements AutoCloseable {
    public static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
    public static final String LAUNCHER = CHECKOUT.resolve("bundlerank").toString();
    private static final Duration PATIENCE = Duration.ofMinutes(6);

    private final Process process;
    private final Path out;
    private final Path err;

    public Child(Path directory, Map<String, String> environment, List<String> command) throws IOException {
        out = Files.createTempFile("bundlerank", ".out");
        err = Files.createTempFile("bundlerank", ".err");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().remove("SPARK_LOCAL_IP");
        builder.environment().putAll(environment);
        process = builder.start();
    }

    public static Child start(
            Path directory, Map<String, String> environment, Object program, String words, Object... more)
            throws IOException {
        return new Child(
                directory,
                environment,
                Stream.concat(Stream.of(program.toString()), Cli.arguments(words, more).stream())
                        .toList());
    }

    public static Cli run(Path directory, Map<String, String> environment, Object program, String words, Object... more)
            throws Exception {
        try (Child child = start(directory, environment, program, words, more)) {
            return child.finish();
        }
    }

    public Process process() {
        return process;
    }

    /** Waits for a condition while the process lives. */
    public void await(Callable<Boolean> condition) throws Exception {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!condition.call()) {
            if (!process.isAlive() || Instant.now().isAfter(deadline)) {
                throw new AssertionError("the awaited moment never came: " + Files.readString(err));
            }
            Thread.sleep(2);
        }
    }

    public void signal(String name) throws Exception {
        assertThat(new ProcessBuilder("bash", "-c", "kill -" + name + " " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
    }

    public Cli finish() throws Exception {
        assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as("the process ends")
                .isTrue();
        return new Cli(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    @Override
    public void close() throws IOException {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
        Files.deleteIfExists(out);
        Files.deleteIfExists(err);
    }
}
