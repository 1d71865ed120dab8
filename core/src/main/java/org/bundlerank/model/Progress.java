package org.bundlerank.model;

/** Hears how much of a long computation is done. It may be called from several threads. */
@Internal
public interface Progress {
    Progress NONE = (done, total) -> {};

    void report(long done, long total);
}
