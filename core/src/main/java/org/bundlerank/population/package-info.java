/** How graders behave. Get a population from {@code Populations}. */
package org.bundlerank.population;
