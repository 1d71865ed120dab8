package org.bundlerank.model;

/** The sizes that bundlerank accepts. */
@Internal
public final class Limits {
    public static final int MAX_STUDENTS = 10_000_000;
    public static final int MAX_BUNDLE_SIZE = 8;

    private Limits() {}

    /** Refuses a bundle size that is not supported. */
    public static void checkBundleSize(int bundleSize) {
        if (bundleSize < 2 || bundleSize > MAX_BUNDLE_SIZE) {
            throw new BadInputException("the bundle size must be from 2 to " + MAX_BUNDLE_SIZE + ", not " + bundleSize);
        }
    }
}
