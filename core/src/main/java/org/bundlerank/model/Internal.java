package org.bundlerank.model;

import java.lang.annotation.Documented;

/** Marks what is public only so that bundlerank's own packages can reach it. It may change in any release. */
@Documented
public @interface Internal {}
