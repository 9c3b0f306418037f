/** What a definition says of an HTTP API: its services, operations and JSON members. */
@NullMarked
package dev.lookback.protocol.http.api;

import org.jspecify.annotations.NullMarked;
