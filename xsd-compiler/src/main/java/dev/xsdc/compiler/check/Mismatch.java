package dev.xsdc.compiler.check;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Location;

/**
 * Why one component does not restrict another.
 *
 * @param location in the restriction
 * @param reason a clause that can follow a colon
 * @param baseLocation of what it fails to restrict
 */
record Mismatch(Location location, String code, String reason, Location baseLocation) {
  Diagnostic.Note baseNote() {
    return new Diagnostic.Note(baseLocation, "the base has this");
  }
}
