/** Simulated exams. An exam is a pure function of the seed, its scenario and its number. */
package org.bundlerank.simulation;
