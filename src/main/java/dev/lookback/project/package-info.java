/** The project file: a team's options and waivers. */
@NullMarked
package dev.lookback.project;

import org.jspecify.annotations.NullMarked;
