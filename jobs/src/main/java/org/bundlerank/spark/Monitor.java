package org.bundlerank.spark;

/** Hears how a run is going. */
public interface Monitor {
    void note(String message);

    /** Reports how much of a piece of work is done. */
    void progress(String what, long done, long total);
}
