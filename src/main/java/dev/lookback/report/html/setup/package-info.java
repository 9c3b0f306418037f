/** The parts of the HTML report that are about waivers, and about how the run was made. */
@NullMarked
package dev.lookback.report.html.setup;

import org.jspecify.annotations.NullMarked;
