/** The parts that many sections of a page use: badges, tables, filters and ladders. */
@NullMarked
package dev.lookback.report.html.widget;

import org.jspecify.annotations.NullMarked;
