package org.bundlerank.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;

/**
 * Hadoop's local file system, less its surprises: it writes no checksum files, starts no chmod process for each file,
 * and reports a full disk as an IOException that says so, not as an Error.
 */
final class PlainLocalFiles extends RawLocalFileSystem {
    @Override
    public FSDataOutputStream create(
            Path path,
            FsPermission permission,
            boolean overwrite,
            int bufferSize,
            short replication,
            long blockSize,
            Progressable progress)
            throws IOException {
        return create(path, overwrite);
    }

    @Override
    public FSDataOutputStream create(Path path, boolean overwrite) throws IOException {
        mkdirs(path.getParent());
        return new FSDataOutputStream(new BufferedOutputStream(Files.newOutputStream(local(path)), 1 << 16), null);
    }

    @Override
    public boolean mkdirs(Path path) throws IOException {
        if (!Files.isDirectory(local(path))) {
            Files.createDirectories(local(path));
        }
        return true;
    }

    /** The data is forced to disk first, so that a power cut cannot leave a whole name on a partial file. */
    void replace(Path draft, Path target) throws IOException {
        try (java.nio.channels.FileChannel file =
                java.nio.channels.FileChannel.open(local(draft), StandardOpenOption.WRITE)) {
            file.force(true);
        }
        Files.move(local(draft), local(target), StandardCopyOption.ATOMIC_MOVE);
    }

    private java.nio.file.Path local(Path path) {
        return pathToFile(path).toPath();
    }
}
